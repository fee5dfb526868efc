import { isHangul, isWordChar } from "../support/characters.js";

const LAST_LATIN = 0x24f;
const OPENING = [40, 91];
const CLOSING = [41, 93];

const PAUSE_MARKS = ".,;:!?…。、，；：！？｡．،؛؟۔।॥։።፣။၊។៕፧།᙮᠃";

/** Whether a voice pauses after these words. */
export function endsInPause(words: string): boolean {
  const last = words.length - 1;
  return last >= 0 && !isWordChar(words.charCodeAt(last)) && PAUSE_MARKS.includes(words.charAt(last));
}

/** The end of the spoken text so far, and whether what comes next needs a space that was not written. */
export class Seam {
  private code: number = Number.NaN;
  private kind: string = "";

  /** Two words would fuse; and the words for a symbol stand clear of a bracket's outer side: "(a+b)*(c)". */
  needsSpace(kind: string, words: string, spaced: boolean): boolean {
    const { code } = this;
    const first = words.charCodeAt(0);
    // The particle of a word that a lexicon has replaced.
    if (this.kind === "alias" && kind === "word" && isHangul(first)) return false;
    if (isWordChar(code) && isWordChar(first)) return spaced || (code <= LAST_LATIN && first <= LAST_LATIN);
    if (kind === "symbol") return spaced && CLOSING.includes(code) && isWordChar(first);
    return this.kind === "symbol" && spaced && isWordChar(code) && OPENING.includes(first);
  }

  /** Only a word that stays as written can be the rest of the one before it. */
  mayContinue(kind: string): boolean {
    return kind === "word" && this.kind === "word";
  }

  moveTo(kind: string, words: string): void {
    this.code = words.charCodeAt(words.length - 1);
    this.kind = kind;
  }
}

/** Builds one spoken text from several, spaced as they were written. */
export class SpokenText {
  text: string = "";
  private readonly seam: Seam = new Seam();
  private spacePending: boolean = false;

  constructor(private readonly spaced: boolean) {}

  space(): void {
    this.spacePending = true;
  }

  /** A comma that is not written, with any space that the language puts after it. */
  pause(mark: string): void {
    if (this.text === "") return;
    this.text += mark.trimEnd();
    this.seam.moveTo("punctuation", mark.trimEnd());
    this.spacePending = mark.endsWith(" ");
  }

  add(kind: string, words: string, joins: boolean = false): void {
    if (words === "") return;
    const apart = !joins && (this.spacePending || this.seam.needsSpace(kind, words, this.spaced));
    this.text += apart && this.text !== "" ? ` ${words}` : words;
    this.seam.moveTo(kind, words);
    this.spacePending = false;
  }
}
