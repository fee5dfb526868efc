// Which triggers a word meets, from one pass over its letters.
import {
  ASCII,
  codeAt,
  FULL_STOP,
  isDigit,
  isHangul,
  isHangulEdge,
  isLetter,
  isUpper,
  isWordChar,
  SPACE,
} from "../support/characters.js";
import type { Trigger } from "./rule.js";

/** In the order of their bits in a shape. */
export const WORD_TRIGGERS: readonly Trigger[] = ["capitals", "numeral", "joined", "mixed", "dotted"];
const [CAPITALS, NUMERAL, JOINED, MIXED, DOTTED] = [1, 2, 4, 8, 16];

const codesOf = (characters: string): number[] => [...characters].map((character) => character.charCodeAt(0));
const [SMALL_A, SMALL_Z] = codesOf("az") as [number, number];
/** These belong to the word before them even at its end: "US$", "C#", "C++". */
const CLOSES_WORD: readonly number[] = codesOf("$#+");
const CLOSES_PHRASE: readonly number[] = codesOf(",.:;!?)");
const SLASHES: readonly number[] = codesOf("/\\");
const NUMERAL_LETTERS: readonly number[] = codesOf("IVXLCDM");
const LONGEST_MIXED = 30;

/** Where a run of letters ends, and the bits of its triggers. */
export interface WordShape {
  readonly end: number;
  readonly shape: number;
}

/** Whether what follows a word at `end`, without a space, is more than the punctuation that closes a phrase. */
function runsOn(text: string, end: number): boolean {
  const code = codeAt(text, end);
  if (code === SPACE || end === text.length) return false;
  if (isDigit(code) || CLOSES_WORD.includes(code)) return true;
  const next = codeAt(text, end + 1);
  return isWordChar(next) || SLASHES.includes(next);
}

function hasDigitAhead(text: string, end: number): boolean {
  for (let index = end; index < end + LONGEST_MIXED && codeAt(text, index) > SPACE; index++)
    if (isDigit(codeAt(text, index))) return true;
  return false;
}

function startsAsNumeral(text: string, at: number, end: number): boolean {
  return (
    NUMERAL_LETTERS.includes(codeAt(text, at)) && (end === at + 1 || NUMERAL_LETTERS.includes(codeAt(text, at + 1)))
  );
}

export function wordShape(text: string, at: number): WordShape {
  const inHangul = isHangul(text.charCodeAt(at));
  let shape = 0;
  let end = at + 1;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code >= SMALL_A && code <= SMALL_Z && !inHangul) continue;
    if (!isLetter(code) || isHangul(code) !== inHangul) break;
    if (isUpper(code)) shape = CAPITALS;
  }
  if (end === at + 1 && isUpper(text.charCodeAt(at))) shape = CAPITALS;
  if (shape === CAPITALS && startsAsNumeral(text, at, end)) shape |= NUMERAL;
  if (runsOn(text, end)) shape |= hasDigitAhead(text, end) ? JOINED | MIXED : JOINED;
  if (codeAt(text, end) === FULL_STOP) shape |= DOTTED;
  return { end, shape };
}

/** Where the word at `at` ends if it meets no trigger but `dotted`, as most words do; otherwise `at`. */
export function shapelessEnd(text: string, at: number): number {
  const { length } = text;
  const first = text.charCodeAt(at);
  if (!isLetter(first)) return at;
  let code = SPACE;
  let end = at + 1;
  for (; end < length; end++) {
    code = text.charCodeAt(end);
    if (
      (code < SMALL_A || code > SMALL_Z) &&
      (code < ASCII || isUpper(code) || !isLetter(code) || isHangulEdge(text, end))
    )
      break;
  }
  if (end === at + 1 && isUpper(first)) return at;
  if (end === length || code === SPACE) return end;
  return CLOSES_PHRASE.includes(code) && (end + 1 === length || text.charCodeAt(end + 1) === SPACE) ? end : at;
}
