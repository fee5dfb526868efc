// Parts for numerals that count in thousands. CLDR has the words below a thousand; above, its rules miss agreement.
import type { Locale } from "../../locale/locale.js";
import { numberSpeller } from "../../locale/numbers.js";
import { cellsOf, type Row } from "../../locale/tables.js";
import { lazily } from "../../support/lazy.js";
import { lastRow } from "./word-lists.js";

export type SmallSpeller = (value: number) => string;

/** 0 to 999 by one of CLDR's rule sets, each spelled once. */
export function smallNumbers(locale: Locale, ruleSet: string, respell?: (words: string) => string): SmallSpeller {
  const known: string[] = new Array(1000);
  const speller = lazily(() => numberSpeller(locale, `spellout-${ruleSet}`));
  const make = (value: number): string => {
    const words = speller()(String(value));
    known[value] = respell?.(words) ?? words;
    return known[value];
  };
  return (value) => known[value] ?? make(value);
}

export interface DigitGroup {
  readonly value: number;
  /** 0 for the last group. */
  readonly rank: number;
}

/** The groups of `size` digits that are not zero, highest first. */
export function digitGroups(digits: string, size: number): DigitGroup[] {
  const groups: DigitGroup[] = [];
  for (let end = digits.length, rank = 0; end > 0; end -= size, rank++) {
    const value = Number(digits.slice(Math.max(0, end - size), end));
    if (value > 0) groups.unshift({ value, rank });
  }
  return groups;
}

/** The noun for a power of ten in the `scale` rows, in the singular or the plural as `count` asks. */
export function scaleNames(rows: readonly Row[]): (power: number, count: number) => string {
  const names = new Map(cellsOf(rows, "scale").map(([power, , ...forms]) => [Number(power), forms]));
  return (power, count) => names.get(power)?.at(count === 1 ? 0 : -1) ?? "";
}

/**
 * An ordinal for each digit: "centésimo", "trigésimo", "cuarto". Empty past the rows.
 * `multiple` says so many thousandths.
 */
export function ordinalsByDigit(
  rows: readonly Row[],
  multiple: (count: number, scale: string) => string,
): (digits: string) => string[] {
  const fromOne = (key: string): string[] => ["", ...lastRow(rows, key)];
  const [units, teens] = [fromOne("ordinal-units"), fromOne("ordinal-teens")];
  const [tens, hundreds] = [fromOne("ordinal-tens"), fromOne("ordinal-hundreds")];
  const scales = fromOne("ordinal-scales");
  const small = (value: number): (string | undefined)[] => {
    const teen = teens[(value % 100) - 10];
    const rest = teen ? [teen] : [tens[Math.floor(value / 10) % 10], units[value % 10]];
    return [hundreds[Math.floor(value / 100)], ...rest];
  };
  return (digits) => {
    if (digits.length > 3 * scales.length) return [];
    const words = digitGroups(digits, 3).flatMap(({ value, rank }) => {
      const scale = scales[rank];
      return scale ? [value === 1 ? scale : multiple(value, scale)] : small(value);
    });
    return words.filter((word): word is string => !!word);
  };
}

export function withoutAccents(words: string): string {
  return words.normalize("NFD").replace(/[\u0300-\u0302]/g, "");
}
