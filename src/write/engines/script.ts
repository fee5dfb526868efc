// Lays out the pieces of the sentence in hand. It is held until the next begins, which may bring its full stop.
import { endsInPause } from "../../sentence/joining.js";
import { codeAt, isWordChar } from "../../support/characters.js";
import type { Engine, Wrapper } from "./engine.js";
import { pauseSign } from "./pauses.js";
import { isSameWrapper, type Piece, Requests } from "./requests.js";

/** A sentence of more pieces fits no request anyway. */
const MOST_HELD = 5000;
const CLOSING = /^[\p{Pe}\p{Pf}"']+$/u;
const STARTS_SMALL = /^[\p{Ll}[]/u;

/** The space to put after a sentence or a pause, so that the engine hears its full stop. */
export function gapAfterStop(engine: Engine, before: string, gap: string, after: string): string {
  return engine.endsSentencesByLine && gap === " " && before.endsWith(".") && STARTS_SMALL.test(after) ? "\n" : gap;
}

/** The wrappers that may hold a pause or a mark. */
export function unsealed(wrappers: readonly Wrapper[]): readonly Wrapper[] {
  const depth = wrappers.findIndex(({ sealed }) => sealed);
  return depth < 0 ? wrappers : wrappers.slice(0, depth);
}

export class Script {
  private readonly requests: Requests;
  private pieces: Piece[] = [];
  /** The last piece with words in it, and those words as the answer has them. */
  private last: { piece: Piece; words: string; lang: string; isClosed: boolean } | undefined = undefined;
  /** Tags that stand directly before the next words, after the space. */
  private leading: Piece[] = [];
  /** A pause that is to be punctuation, unless some follows. */
  private pauseMs: number = 0;

  constructor(
    private readonly engine: Engine,
    send: (request: string) => void,
  ) {
    this.requests = new Requests(engine, send);
  }

  get lastWrappers(): readonly Wrapper[] | undefined {
    return this.last?.piece.wrappers;
  }

  get endsInWord(): boolean {
    const words = this.last?.words ?? "";
    return isWordChar(codeAt(words, words.length - 1));
  }

  get isLong(): boolean {
    return this.pieces.length + this.leading.length > MOST_HELD;
  }

  lead(wrappers: readonly Wrapper[], body: string): void {
    this.leading.push({ gap: "", wrappers, body });
  }

  /** A pause or a sound. */
  addSilent(wrappers: readonly Wrapper[], body: string): void {
    this.add(" ", wrappers, body);
  }

  addPause(ms: number): void {
    this.pauseMs += ms;
  }

  /** Punctuation that belongs to no token goes with the words before it, ahead of any tag. */
  addSign(sign: string): void {
    if (!this.last || sign === "") return;
    this.last.piece.body += sign;
    this.last.words = sign;
    this.last.isClosed = true;
  }

  /** Writes the pause that waits as punctuation, and tells whether it did. */
  settlePause(): boolean {
    const { last, pauseMs } = this;
    this.pauseMs = 0;
    if (!last || pauseMs === 0) return false;
    if (!last.isClosed) this.addSign(pauseSign(last.words, pauseMs, last.lang));
    return true;
  }

  /** `tag` is the engine's pause between paragraphs, which the document's own replaces. */
  endParagraph(tag: string, next: readonly Wrapper[]): void {
    const last = this.last?.piece;
    if (!last || last !== this.pieces.at(-1)) return;
    // To leave a clip that goes on would be to play it twice.
    const goesOn = next.some((wrapper) => wrapper.sealed && last.wrappers.some((one) => isSameWrapper(one, wrapper)));
    this.pieces.push({ gap: "", wrappers: goesOn ? last.wrappers : unsealed(last.wrappers), body: tag });
  }

  gapAfterStop(gap: string, words: string): string {
    return gapAfterStop(this.engine, this.last?.words ?? "", gap, words);
  }

  addWords(gap: string, wrappers: readonly Wrapper[], parts: readonly string[], words: string, lang: string): void {
    // A quotation mark or a bracket after a full stop leaves the pause there.
    const isClosed = endsInPause(words) || (gap === "" && CLOSING.test(words) && this.last?.isClosed === true);
    let space = gap;
    for (const part of parts) {
      const body = part.trimStart();
      space ||= part.slice(0, part.length - body.length);
      if (body === "") continue;
      this.last = { piece: this.add(space, wrappers, body), words, lang, isClosed };
      space = "";
    }
  }

  /** Hands on the sentence in hand. */
  endSentence(): void {
    if (this.isLong) this.placeLeading("");
    this.requests.addSentence(this.pieces);
    this.pieces = [];
    this.last = undefined;
  }

  endRequest(): void {
    this.settlePause();
    this.placeLeading("");
    this.endSentence();
    this.requests.cut();
  }

  private add(gap: string, wrappers: readonly Wrapper[], body: string): Piece {
    const piece = { gap: this.placeLeading(gap), wrappers, body };
    this.pieces.push(piece);
    return piece;
  }

  /** Returns the gap, unless the first of them has taken it. */
  private placeLeading(gap: string): string {
    const [first] = this.leading;
    if (!first) return gap;
    first.gap = gap;
    for (const piece of this.leading) this.pieces.push(piece);
    this.leading = [];
    return "";
  }
}
