import { isWordChar } from "../support/characters.js";

/** Where a value stands. In `text`, white space is single spaces and digits of any script are ASCII. */
export interface Context {
  /** The whole sentence, without markup. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** Adds a warning that points at the value. */
  warn(code: string, message: string): void;
  /** Reads other text, such as the rest of an address, as unmarked text in the same language. */
  read(text: string): string;
}

/** No cue is longer, and the bound keeps context rules linear. */
const LONGEST_WORD = 40;

/** The `distance`th word before `index`, as written, or "" where anything but a space comes between. */
export function wordBefore(text: string, index: number, distance: number = 1): string {
  const end = text.charCodeAt(index - 1) === 32 ? index - 1 : index;
  let start = end;
  while (start > 0 && end - start < LONGEST_WORD && isWordChar(text.charCodeAt(start - 1))) start--;
  return distance === 1 || start === end ? text.slice(start, end) : wordBefore(text, start, distance - 1);
}

/** The `distance`th word from `index` on, as written, or "" where anything but a space comes between. */
export function wordAfter(text: string, index: number, distance: number = 1): string {
  const start = text.charCodeAt(index) === 32 ? index + 1 : index;
  let end = start;
  while (end < text.length && end - start < LONGEST_WORD && isWordChar(text.charCodeAt(end))) end++;
  return distance === 1 || start === end ? text.slice(start, end) : wordAfter(text, end, distance - 1);
}

/** The few words before `index`, for a pattern that ends in `$`. */
export function textBefore(text: string, index: number, length: number = LONGEST_WORD): string {
  return text.slice(Math.max(0, index - length), index);
}

/** The same place for warnings, with no words around it for a value to agree with. */
export function withoutNeighbours(context: Context): Context {
  return { text: "", start: 0, end: 0, warn: context.warn.bind(context), read: context.read.bind(context) };
}
