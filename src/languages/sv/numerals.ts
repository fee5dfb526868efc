// "2321" -> "tvåtusen trehundratjugoett", or "…tjugoen" before a noun with "en"; the year "2025" -> "tjugohundratjugofem"
import { cellsOf, listOf, type Row } from "../../locale/tables.js";
import type { Form } from "../../speak/form.js";
import { digitGroups, scaleNames } from "../../speak/grammar/digit-groups.js";
import { EndingChanges } from "../../speak/grammar/endings.js";
import { wordOf } from "../../speak/grammar/word-lists.js";
import type { NumeralKind } from "../../speak/morphology.js";

/** The series of a bare number that ranks, "den 25", and of a number as a noun, "en trea". */
export const RANKING: string = "ranking";
export const AS_NOUN: string = "noun";

const YEAR_IN_HUNDREDS = /^(?:1\d|2[01])\d\d$/;
const SCALE_ALONE = /^1(?:000){2,}$/;
const TRIPLE_LETTER = /(\p{L})\1\1/u;

/** Two parts as one word, which never has a letter three times: "ettusen". */
export function compound(first: string, second: string): string {
  return (first + second).replace(TRIPLE_LETTER, "$1$1");
}

export class SwedishNumerals {
  readonly longest: number;
  private readonly small: readonly string[];
  private readonly tens: readonly string[];
  private readonly hundred: string;
  private readonly scaleName: (power: number, count: number) => string;
  private readonly changes: Readonly<Record<"common" | "ordinal" | "masculine" | "part" | "noun", EndingChanges>>;
  private readonly parts: string;

  constructor(rows: readonly Row[]) {
    this.small = listOf(rows, "small");
    this.tens = ["", "", ...listOf(rows, "tens")];
    this.hundred = wordOf(rows, "hundred");
    this.scaleName = scaleNames(rows);
    this.longest = 3 * (cellsOf(rows, "scale").length + 1);
    const to = (name: string): EndingChanges => new EndingChanges(rows, `to-${name}`);
    this.changes = {
      common: to("common"),
      ordinal: to("ordinal"),
      masculine: to("masculine"),
      part: to("part"),
      noun: to("noun"),
    };
    this.parts = wordOf(rows, "parts-ending");
  }

  say(digits: string, kind: NumeralKind, { series, gender, plural }: Form): string | undefined {
    const { changes } = this;
    if (kind === "label") return undefined;
    if (kind === "year") return YEAR_IN_HUNDREDS.test(digits) ? this.inHundreds(Number(digits)) : undefined;
    if (kind === "denominator") return changes.part.apply(this.ordinal(digits)) + (plural ? this.parts : "");
    if (series === AS_NOUN) return this.asNoun(this.cardinal(digits));
    if (kind === "cardinal" && series !== RANKING)
      return gender === "common" ? this.common(this.cardinal(digits)) : this.cardinal(digits);
    return gender === "masculine" ? changes.masculine.apply(this.ordinal(digits)) : this.ordinal(digits);
  }

  /** "ett" as "en". */
  common(words: string): string {
    return this.changes.common.apply(words);
  }

  /** "tre" as "trea". */
  asNoun(words: string): string {
    return this.changes.noun.apply(words);
  }

  private belowHundred(number: number): string {
    return this.small[number] ?? `${this.tens[Math.floor(number / 10)]}${number % 10 ? this.small[number % 10] : ""}`;
  }

  private inHundreds(number: number): string {
    const [hundreds, rest] = [Math.floor(number / 100), number % 100];
    const lead = hundreds === 0 ? "" : (hundreds > 1 ? this.belowHundred(hundreds) : "") + this.hundred;
    return lead && rest === 0 ? lead : lead + this.belowHundred(rest);
  }

  private cardinal(digits: string): string {
    const groups = digitGroups(digits, 3).map(({ value, rank }, position) => {
      const [count, scale] = [this.inHundreds(value), this.scaleName(3 * rank, value)];
      if (rank > 1) return `${this.common(count)} ${scale}`;
      return rank === 1 && value === 1 && position === 0 ? scale : compound(count, scale);
    });
    return groups.join(" ") || this.belowHundred(0);
  }

  private ordinal(digits: string): string {
    const words = this.cardinal(digits);
    return this.changes.ordinal.apply(SCALE_ALONE.test(digits) ? words.slice(words.indexOf(" ") + 1) : words);
  }
}
