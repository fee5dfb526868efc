// Numbers by CLDR's rule sets. A series is the name of one after "spellout-", or a row of numerals.tsv that changes one.
import type { Locale } from "../../locale/locale.js";
import { LONGEST_NUMBER, ruleSetNames, ruleSets, strictSpeller } from "../../locale/numbers.js";
import { cellsOf, listOf, type Row } from "../../locale/tables.js";
import { type Case, type Form, type Gender, PLAIN } from "../../speak/form.js";
import { wordOf } from "../../speak/grammar/word-lists.js";
import type { NumeralKind } from "../../speak/morphology.js";
import { lazily, remembered } from "../../support/lazy.js";

type Speller = (digits: string) => string | undefined;

const PREFIX = "spellout-";
const COUNTING = "numbering";
/** The rule sets to try for each gender. */
const GENDER_SETS: Readonly<Record<Gender, readonly string[]>> = {
  masculine: ["-masculine", "-common", ""],
  feminine: ["-feminine", "-common", ""],
  neuter: ["-neuter", "-masculine", ""],
  common: ["-common", "-reale", "-masculine", ""],
};
const GENDERS: readonly Gender[] = ["masculine", "feminine", "neuter"];
/** Bulgarian counts men with words of their own. */
const PERSONAL = "cardinal-masculine-personal";
const PLAINEST_ORDINALS: readonly string[] = ["ordinal-masculine", "ordinal-common"];

/** Cells of `pattern, replacement, pattern…` as one change. A replacement of "-" is nothing. */
export function changeBy(cells: readonly string[]): (words: string) => string {
  const changes = cells.flatMap((cell, index) =>
    index % 2 ? [] : [{ pattern: new RegExp(cell, "gu"), replacement: cells[index + 1]?.replace(/^-$/, "") ?? "" }],
  );
  return (words) => changes.reduce((text, { pattern, replacement }) => text.replace(pattern, replacement), words);
}

/** The pattern in the last row with this key. */
export function patternOf(rows: readonly Row[], key: string): RegExp | undefined {
  const source = wordOf(rows, key);
  return source ? new RegExp(source, "u") : undefined;
}

export class CldrNumerals {
  /** Every series of ordinals, the plainest first. */
  readonly ordinalSeries: () => readonly string[] = lazily(() => this.listOrdinals());
  private readonly speller: (series: string) => Speller = remembered((series) => this.makeSpeller(series));
  private readonly doubtfulFrom: number;
  private readonly beforeNoun: readonly { gender?: string; noun: RegExp; change(words: string): string }[];

  constructor(
    private readonly locale: Locale,
    private readonly rows: readonly Row[],
  ) {
    this.doubtfulFrom = Number(wordOf(rows, "doubtful-from") || Number.POSITIVE_INFINITY);
    this.beforeNoun = cellsOf(rows, "before-noun").map(([gender, noun = "", ...change]) => ({
      gender: gender === "-" ? undefined : gender,
      noun: new RegExp(noun, "u"),
      change: changeBy(change),
    }));
  }

  has(ruleSet: string): boolean {
    return ruleSets(this.locale).has(PREFIX + ruleSet);
  }

  /** The cardinals before a noun. Undefined where the language has none in that case. */
  cardinalSet(gender: Gender = "masculine", grammaticalCase?: Case): string | undefined {
    const names = GENDER_SETS[gender].map((infix) => `cardinal${infix}${grammaticalCase ? `-${grammaticalCase}` : ""}`);
    return names.find((name) => this.has(name)) ?? (grammaticalCase ? undefined : COUNTING);
  }

  /** Whether a noun changes this number's words whatever its gender: Hungarian "két", not "kettő". */
  changesBefore(noun: string, digits: string): boolean {
    if (this.beforeNoun.length === 0) return false;
    return this.cardinal(digits, { counter: noun }) !== this.cardinal(digits, PLAIN);
  }

  isDoubtful(digits: string): boolean {
    return Number(digits) >= this.doubtfulFrom;
  }

  /** Whether all the series of ordinals have the same words for this number. */
  hasOneOrdinal(digits: string): boolean {
    return new Set(this.ordinalSeries().map((series) => this.speller(series)(digits))).size === 1;
  }

  /** Whether the gender of a noun changes this number's words. */
  variesByGender(digits: string): boolean {
    if (this.has("cardinal")) return false;
    const series = [
      ...GENDERS.map((gender) => this.cardinalSet(gender) ?? COUNTING),
      ...(this.has(PERSONAL) ? [PERSONAL] : []),
    ];
    return new Set(series.map((name) => this.speller(name)(digits))).size > 1;
  }

  say(digits: string, kind: NumeralKind, form: Form): string | undefined {
    if (kind === "cardinal") return this.cardinal(digits, form);
    if (kind === "ordinal") return this.ordinal(digits, form);
    return kind === "year" && digits[0] !== "0" ? this.speller(form.series ?? COUNTING)(digits) : undefined;
  }

  decimal(integer: string, decimals: string, { gender, case: grammaticalCase }: Form): string | undefined {
    if (Math.max(integer.length, decimals.length) > LONGEST_NUMBER) return undefined;
    const ruleSet = (grammaticalCase && this.cardinalSet(gender, grammaticalCase)) || COUNTING;
    return ruleSets(this.locale).decimal(PREFIX + ruleSet, BigInt(integer), decimals) || undefined;
  }

  private cardinal(digits: string, { series, gender, case: grammaticalCase, counter }: Form): string | undefined {
    const declined = grammaticalCase && this.cardinalSet(gender, grammaticalCase);
    const counted = counter === undefined ? undefined : this.cardinalSet(gender);
    const words = this.speller(series ?? declined ?? counted ?? COUNTING)(digits) ?? this.speller(COUNTING)(digits);
    if (!words || counter === undefined) return words;
    const rule = this.beforeNoun.findLast((row) => (!row.gender || row.gender === gender) && row.noun.test(counter));
    return rule ? rule.change(words) : words;
  }

  private ordinal(digits: string, { series, ending, gender }: Form): string | undefined {
    if (series) return this.speller(series)(digits);
    const all = this.ordinalSeries();
    const plainest = all[0] && this.speller(all[0])(digits);
    if (!plainest) return undefined;
    if (ending)
      return all.map((name) => this.speller(name)(digits)).find((words) => words?.endsWith(ending)) ?? plainest;
    const isMarked = gender === "feminine" || gender === "neuter";
    return (isMarked && this.speller(`ordinal-${gender}`)(digits)) || plainest;
  }

  private listOrdinals(): string[] {
    const names = ruleSetNames(this.locale).map((name) => name.slice(PREFIX.length));
    const plainest = ["ordinal", ...PLAINEST_ORDINALS].filter((name) => this.has(name));
    const others = names.filter((name) => name.startsWith("ordinal"));
    return [...new Set([...plainest, ...others, ...listOf(this.rows, "further-ordinals")])];
  }

  private makeSpeller(series: string): Speller {
    const [, ruleSet = series, ...changes] = cellsOf(this.rows, "series").findLast(([name]) => name === series) ?? [];
    if (!this.has(ruleSet)) return () => undefined;
    const [spell, change] = [strictSpeller(this.locale, PREFIX + ruleSet), changeBy(changes)];
    return (digits) => {
      const words = spell(digits);
      return words && change(words);
    };
  }
}
