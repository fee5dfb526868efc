// "million" -> { power: 6 }; "lakh crore" -> { power: 12, words: "lakh crore" }
import { codeAt, isDigit, isLetter, lettersEnd, skipSpace } from "../support/characters.js";
import type { Conventions, Parsed } from "./conventions.js";
import { longestKey } from "./lookup.js";

/** What multiplies an amount. */
export interface Scale {
  readonly power: number;
  /** Set where it is said as it is written: a loan word, a declined form, or several words in a row. */
  readonly words?: string;
}

const SHORTEST_WORD = 3;
const MOST_WORDS = 3;
/** "$5 T-shirt", "$5 M&M's" and "$5 B.C." have no scale. */
const STARTS_NAME = /^(?:[-&'’/]|\.\p{L})/u;

/** A scale that an ending is written onto. Where that is a particle, it stays behind: "5만입니다". */
function parseStem(text: string, at: number, { scaleStems }: Conventions): Parsed<Scale> | undefined {
  for (const { stem, power, keepsEnding } of scaleStems) {
    if (text.slice(at, at + stem.length).toLowerCase() !== stem) continue;
    const end = keepsEnding ? lettersEnd(text, at) : at + stem.length;
    return power > 0 ? { value: { power, words: text.slice(at, end) }, end } : undefined;
  }
  return undefined;
}

function parseWord(
  text: string,
  at: number,
  conventions: Conventions,
  abbreviated: boolean,
): Parsed<Scale> | undefined {
  const start = text[at] === "-" && isLetter(codeAt(text, at + 3)) ? at + 1 : skipSpace(text, at);
  const found = longestKey(conventions.scales, text, start);
  if (!found) {
    const stem = parseStem(text, start, conventions);
    // After a space, the rest of a word is no particle: "$5 만들기".
    return stem && start > at && isLetter(codeAt(text, stem.end)) ? undefined : stem;
  }
  const { value: power, end } = found;
  if (isDigit(codeAt(text, end))) return undefined;
  const length = isLetter(codeAt(text, start)) ? end - start : Number.POSITIVE_INFINITY;
  const written = conventions.writtenScales.size > 0 ? text.slice(start, end) : "";
  // What is said as it is written is a word, however short: "tỷ".
  const words = conventions.writtenScales.has(written) ? written : undefined;
  if (length < SHORTEST_WORD && !abbreviated && !words) return undefined;
  if (length === 1 && start > at && STARTS_NAME.test(text.slice(end, end + 2))) return undefined;
  return { value: { power, words }, end };
}

/** A word such as "million", or several: "hundred million". Abbreviations ("m", "bn") count only where `abbreviated`. */
export function parseScale(
  text: string,
  at: number,
  conventions: Conventions,
  abbreviated: boolean,
): Parsed<Scale> | undefined {
  let scale = parseWord(text, at, conventions, abbreviated);
  for (let count = 1; scale && count < MOST_WORDS && isLetter(codeAt(text, scale.end - 1)); count++) {
    const next = parseWord(text, scale.end, conventions, false);
    if (!next || next.value.power <= scale.value.power) break;
    const isShort = lettersEnd(text, skipSpace(text, at)) - skipSpace(text, at) < SHORTEST_WORD;
    const words = isShort ? undefined : text.slice(at, next.end).replace(/^[- ]/, "");
    scale = { value: { power: scale.value.power + next.value.power, words }, end: next.end };
  }
  return scale;
}
