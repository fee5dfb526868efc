// "XLIX" -> 49
import { codeAt, isJoiningChar, matchAt } from "../support/characters.js";
import type { Parsed } from "./conventions.js";

const CANDIDATE = /[IVXLCDM]{1,15}|[ivxlcdm]{1,15}|[Ⅰ-ⅿ]{1,15}/y;
const WELL_FORMED = /^M{0,3}(?:CM|CD|D?C{0,3})(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})$/;
const VALUES: ReadonlyMap<string, number> = new Map(
  Object.entries({ I: 1, V: 5, X: 10, L: 50, C: 100, D: 500, M: 1000 }),
);

/** The value of a whole word as a Roman numeral, in either case or in Unicode's own characters. */
export function romanValue(word: string): number | undefined {
  const numeral = WELL_FORMED.test(word) ? word : word.normalize("NFKC").toUpperCase();
  if (numeral === "" || !WELL_FORMED.test(numeral)) return undefined;
  let total = 0;
  for (let index = 0; index < numeral.length; index++) {
    const value = VALUES.get(numeral.charAt(index)) ?? 0;
    total += value < (VALUES.get(numeral.charAt(index + 1)) ?? 0) ? -value : value;
  }
  return total;
}

export function parseRoman(text: string, at: number): Parsed<number> | undefined {
  const written = matchAt(CANDIDATE, text, at)?.[0] ?? "";
  const end = at + written.length;
  const value = isJoiningChar(codeAt(text, end)) ? undefined : romanValue(written);
  return value === undefined ? undefined : { value, end };
}
