// Parts for spelling numbers. CLDR has the words below a thousand; above that its rules miss agreement and plurals.

import type { Locale } from "../../locale/locale.js";
import { numberSpeller } from "../../locale/numbers.js";

export type SmallSpeller = (value: number) => string;

/** 0 to 999 by one of CLDR's rule sets, each spelled once. */
export function smallNumbers(locale: Locale, ruleSet: string, respell?: (words: string) => string): SmallSpeller {
  const known: string[] = new Array(1000);
  let spell: ((digits: string) => string) | undefined;
  const make = (value: number): string => {
    spell ??= numberSpeller(locale, `spellout-${ruleSet}`);
    const words = spell(String(value));
    known[value] = respell?.(words) ?? words;
    return known[value];
  };
  return (value: number): string => known[value] ?? make(value);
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

export interface OrdinalTables {
  /** Each from one to nine, with spaces between. */
  readonly units: string;
  readonly tens: string;
  readonly hundreds: string;
  /** Numbers below a hundred that are one word. */
  readonly fused?: ReadonlyMap<number, string>;
  /** The thousandth, the millionth and so on. */
  readonly scales: readonly string[];
  multiple(count: number, scale: string): string;
}

/** Spanish and Portuguese have an ordinal for each digit: "centésimo", "trigésimo", "cuarto". Empty past the tables. */
export function ordinalsByDigit(tables: OrdinalTables): (digits: string) => string[] {
  const [units, tens, hundreds] = [tables.units, tables.tens, tables.hundreds].map((list: string): string[] => [
    "",
    ...list.split(" "),
  ]) as [string[], string[], string[]];
  const small = (value: number): (string | undefined)[] => {
    const fused = tables.fused?.get(value % 100);
    const rest = fused ? [fused] : [tens[Math.floor(value / 10) % 10], units[value % 10]];
    return [hundreds[Math.floor(value / 100)], ...rest];
  };
  return (digits: string): string[] => {
    if (digits.length > 3 * (tables.scales.length + 1)) return [];
    const words = digitGroups(digits, 3).flatMap(({ value, rank }: DigitGroup): (string | undefined)[] => {
      const scale = tables.scales[rank - 1];
      return scale ? [value === 1 ? scale : tables.multiple(value, scale)] : small(value);
    });
    return words.filter((word: string | undefined): word is string => !!word);
  };
}

export function withoutAccents(words: string): string {
  return words.normalize("NFD").replace(/[\u0300-\u0302]/g, "");
}
