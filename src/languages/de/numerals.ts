// "1250" -> eintausendzweihundertfünfzig; "1" in the dative before a feminine noun -> einer
import { cellsOf, meaningsOf, type Row } from "../../locale/tables.js";
import type { Form } from "../../speak/form.js";
import { scaleNames } from "../../speak/grammar/digit-groups.js";
import { EndingChanges } from "../../speak/grammar/endings.js";
import { lastRow, wordOf } from "../../speak/grammar/word-lists.js";
import type { NumeralKind } from "../../speak/morphology.js";
import { capitalized } from "../../support/characters.js";
import type { Declension } from "./morphology/declension.js";

/** The series of a number that is the first part of a word or does not agree: "einmal", "ein Uhr". */
export const COMBINING: string = "combining";
const MILLION_DIGITS = 6;
/** 1100 to 1999 are said in hundreds. */
const YEAR_IN_HUNDREDS = /^1[1-9]\d\d$/;
const POWER_OF_TEN = /^10+$/;

export class GermanNumerals {
  readonly longest: number;
  private readonly small: readonly string[];
  private readonly tens: readonly string[];
  private readonly and: string;
  private readonly hundred: string;
  private readonly thousand: string;
  private readonly scaleName: (power: number, count: number) => string;
  private readonly scaleWords: ReadonlySet<string>;
  private readonly combined: EndingChanges;
  private readonly stems: EndingChanges;
  private readonly parts: EndingChanges;
  private readonly halves: ReadonlyMap<string, string>;

  constructor(
    rows: readonly Row[],
    private readonly declension: Declension,
  ) {
    const scales = cellsOf(rows, "scale").filter(([power]) => Number(power) >= MILLION_DIGITS);
    this.longest = MILLION_DIGITS + 3 * scales.length;
    this.small = lastRow(rows, "small");
    this.tens = ["", "", ...lastRow(rows, "tens")];
    this.and = wordOf(rows, "and");
    this.hundred = wordOf(rows, "hundred");
    this.thousand = wordOf(rows, "thousand");
    this.scaleName = scaleNames(rows);
    this.scaleWords = new Set(scales.flatMap((cells) => cells.slice(2)));
    this.combined = new EndingChanges(rows, "combining");
    this.stems = new EndingChanges(rows, "to-ordinal");
    this.parts = new EndingChanges(rows, "to-part");
    this.halves = meaningsOf(rows, "halves");
  }

  say(digits: string, kind: NumeralKind, form: Form): string | undefined {
    if (kind === "cardinal") return this.cardinal(digits, form);
    if (kind === "ordinal") return this.ordinalStem(digits) + (form.ending ?? this.declension.strong(form));
    if (kind === "denominator") return this.part(digits, form);
    return kind === "year" && YEAR_IN_HUNDREDS.test(digits) ? this.inHundreds(Number(digits)) : undefined;
  }

  /** Inside a word, "eins" is "ein". */
  combining(words: string): string {
    return this.combined.apply(words);
  }

  private cardinal(digits: string, form: Form): string {
    const { counter, series, opensRange, attributive } = form;
    if (series === COMBINING || attributive) return this.combining(this.whole(digits, form));
    if (digits !== "1" || counter === undefined) return this.whole(digits, form);
    // "ein bis zwei Stunden", but "eine bis zwei Millionen".
    return opensRange && !this.scaleWords.has(counter)
      ? this.combining(this.whole(digits, form))
      : this.declension.one(form);
  }

  /** Numbers below a million are one word. */
  private belowMillion(number: number): string {
    if (number < 20) return this.small[number] ?? "";
    if (number < 100) {
      const unit = number % 10 ? this.combining(this.belowMillion(number % 10)) + this.and : "";
      return unit + this.tens[Math.floor(number / 10)];
    }
    const [size, name] = number < 1000 ? [100, this.hundred] : [1000, this.thousand];
    const rest = number % size ? this.belowMillion(number % size) : "";
    return this.combining(this.belowMillion(Math.floor(number / size))) + name + rest;
  }

  private inHundreds(year: number): string {
    return this.belowMillion(Math.floor(year / 100)) + this.hundred + (year % 100 ? this.belowMillion(year % 100) : "");
  }

  private whole(digits: string, form: Form): string {
    if (digits.length <= MILLION_DIGITS) return this.belowMillion(Number(digits));
    const words: string[] = [];
    for (let power = MILLION_DIGITS; power < digits.length; power += 3) {
      const group = Number(digits.slice(Math.max(0, digits.length - power - 3), -power));
      // Only the first word shows the case: "mit einer Million".
      const own = power + 3 >= digits.length ? form.case : undefined;
      const count = group === 1 ? this.declension.one({ gender: "feminine", case: own }) : this.belowMillion(group);
      if (group > 0) words.unshift(`${count} ${this.scaleName(power, group)}`);
    }
    const rest = Number(digits.slice(-MILLION_DIGITS));
    return (rest > 0 ? [...words, this.belowMillion(rest)] : words).join(" ");
  }

  /** An ordinal without its ending, in one word: "dritt", "zweimillionst". */
  private ordinalStem(digits: string): string {
    const [first = "", ...rest] = this.whole(digits, {}).split(" ");
    const isOne = first === this.declension.one({ gender: "feminine" });
    const lead = isOne ? this.declension.one({ gender: "neuter" }) : first;
    return this.stems.apply((lead + rest.join("")).toLowerCase());
  }

  private part(digits: string, { plural }: Form): string | undefined {
    if (digits === "2") return this.halves.get(plural ? "plural" : "singular");
    const stem = this.ordinalStem(digits);
    // "Hundertstel" has no "ein".
    const one = this.combining(this.belowMillion(1));
    const isBare =
      POWER_OF_TEN.test(digits) && (digits.length === 3 || digits.length % 3 === 1) && stem.startsWith(one);
    return capitalized(this.parts.apply(isBare ? stem.slice(one.length) : stem));
  }
}
