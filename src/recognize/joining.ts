import { isWordChar } from "../characters.js";

const LAST_LATIN = 0x24f;

/** Whether two spoken texts that were written without a space between them need one, so as not to fuse. */
export function wouldFuse(last: number, first: number, spaced: boolean): boolean {
  return isWordChar(last) && isWordChar(first) && (spaced || (last <= LAST_LATIN && first <= LAST_LATIN));
}

/** Builds one spoken text from several, spaced as they were written. */
export class Phrase {
  text: string = "";
  private lastCode: number = Number.NaN;
  private spacePending: boolean = false;

  constructor(private readonly spaced: boolean) {}

  add(words: string, spaceBefore: boolean): void {
    this.spacePending ||= spaceBefore;
    if (words === "") return;
    const apart = this.spacePending || wouldFuse(this.lastCode, words.charCodeAt(0), this.spaced);
    this.text += apart && this.text !== "" ? ` ${words}` : words;
    this.lastCode = words.charCodeAt(words.length - 1);
    this.spacePending = false;
  }
}
