// A word's length and four of its letters as one number: enough to rule most words out without hashing them.
import { ASCII, isIdeograph, LOWER_CASE_BIT } from "../support/characters.js";

export const SKETCHES: number = 1 << 14;
/** Primes that spread the parts over the whole range. */
const [FIRST, SECOND, MIDDLE, LENGTH] = [1543, 389, 53, 6151];

const [DOTTED_CAPITAL_I, SMALL_I] = [0x130, 0x69];

/** The same for both cases of a letter. */
function caseless(code: number): number {
  if (code < ASCII) return code | LOWER_CASE_BIT;
  return code === DOTTED_CAPITAL_I ? SMALL_I : isIdeograph(code) ? code : 0;
}

export function sketchOf(text: string, start: number = 0, end: number = text.length): number {
  const first = caseless(text.charCodeAt(start));
  const second = end - start > 1 ? caseless(text.charCodeAt(start + 1)) : 0;
  const middle = caseless(text.charCodeAt((start + end) >> 1));
  const last = caseless(text.charCodeAt(end - 1));
  return (first * FIRST + second * SECOND + middle * MIDDLE + last + (end - start) * LENGTH) & (SKETCHES - 1);
}
