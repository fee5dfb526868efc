import type { Words } from "./words.js";

/** Where a value stands. In `text`, white space is single spaces and digits of any script are ASCII. */
export interface Context {
  /** The whole sentence, without markup. */
  readonly text: string;
  readonly words: Words;
  readonly start: number;
  readonly end: number;
  /** The context of one part of the value. */
  at(start: number, end: number): Context;
  /**
   * Makes the text up to `end` part of the token, for words that are said together with it: "un'ora", "года" for "г.".
   * False where markup stands in the way, and the text will be read by itself.
   */
  take(end: number): boolean;
  /** Adds a warning that points at the value. */
  warn(code: string, message: string): void;
  /** Reads other text, such as the rest of an address, as unmarked text in the same language. */
  read(text: string): string;
}
