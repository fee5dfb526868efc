// "2023" in the genitive -> "ألفين وثلاثة وعشرين"; "21" as a feminine ordinal -> "الحادية والعشرون"
import { withoutLeadingZeros } from "../../classes/number.js";
import { cellsOf, listOf, type Row } from "../../locale/tables.js";
import type { Case, Form } from "../../speak/form.js";
import { type DigitGroup, digitGroups } from "../../speak/grammar/digit-groups.js";
import { lastRow, wordOf } from "../../speak/grammar/word-lists.js";
import type { NumeralKind } from "../../speak/morphology.js";
import { countingOf, isOblique, type Nouns } from "./morphology/nouns.js";

/** The series of a number that is said as an ordinal, and of a cardinal with the article. */
export const RANKING = "ranking";
export const DEFINITE = "definite";

/** "ثمانٍ" has its last letter again with the article. */
const WEAK_ENDING = /\u064d/g;
const MOST_NAMED_DECIMALS = 4;
const GENITIVE: Form = { case: "genitive" };

type ByGender = (form: Form) => readonly string[];

function byGender(rows: readonly Row[], key: string): ByGender {
  const words = (gender: string): string[] =>
    cellsOf(rows, key).flatMap(([own, ...rest]) => (own === gender ? rest : []));
  const [masculine, feminine] = [words("masculine"), words("feminine")];
  return ({ gender }) => (gender === "feminine" ? feminine : masculine);
}

function changes(rows: readonly Row[], key: string): Map<string, string> {
  return new Map(cellsOf(rows, key).map(([word = "", changed = ""]) => [word, changed]));
}

export class ArabicNumerals {
  private readonly units: ByGender;
  private readonly ordinals: ByGender;
  private readonly oneBeforeTen: ByGender;
  private readonly firstBeforeTen: ByGender;
  private readonly teen: ByGender;
  private readonly tens: readonly string[];
  private readonly hundreds: readonly string[];
  private readonly scales: readonly string[];
  private readonly denominators: readonly string[];
  private readonly oblique: Map<string, string>;
  private readonly accusative: ReadonlyMap<string, string>;
  private readonly annexed: Map<string, string>;
  private readonly words: Readonly<Record<"and" | "article" | "past" | "outOf", string>>;

  constructor(
    rows: readonly Row[],
    grammar: readonly Row[],
    private readonly nouns: Nouns,
  ) {
    this.units = byGender(rows, "units");
    this.ordinals = byGender(rows, "ordinals");
    this.oneBeforeTen = byGender(rows, "one-before-ten");
    this.firstBeforeTen = byGender(rows, "first-before-ten");
    this.teen = byGender(rows, "teen");
    this.tens = listOf(rows, "tens");
    this.hundreds = listOf(rows, "hundreds");
    this.scales = cellsOf(rows, "scale").map(([, , name = ""]) => name);
    this.denominators = listOf(rows, "denominators");
    this.oblique = changes(rows, "oblique");
    this.accusative = changes(rows, "accusative");
    this.annexed = changes(rows, "before-noun");
    this.words = {
      and: ` ${wordOf(grammar, "and")}`,
      article: wordOf(grammar, "definite"),
      past: wordOf(rows, "past"),
      outOf: wordOf(rows, "out-of"),
    };
    this.learnEndings(grammar);
  }

  say(digits: string, kind: NumeralKind, form: Form): string | undefined {
    if (kind === "denominator") return this.denominators[Number(digits) - 2];
    if (kind === "label" || kind === "year") return undefined;
    if (digits !== "0" && (kind === "ordinal" || form.series === RANKING)) return this.ordinal(digits, form);
    return form.series === DEFINITE ? this.definite(digits, form) : this.cardinal(digits, form);
  }

  /** A number's words before the noun that they are annexed to: "مئتا", "عشرون ألف". */
  beforeNoun(words: string): string {
    const start = words.lastIndexOf(" ") + 1;
    const { and } = this.words;
    const from = start > 0 && words.startsWith(and, start - 1) ? start - 1 + and.length : start;
    return words.slice(0, from) + (this.annexed.get(words.slice(from)) ?? words.slice(from));
  }

  /** "ثلاثة وخمسة من عشرة". Undefined before a noun, which the last number would seem to count, and in a name. */
  decimal(integer: string, decimals: string, form: Form): string | undefined {
    const parts = withoutLeadingZeros(decimals);
    const isTooLong = decimals.length > MOST_NAMED_DECIMALS || integer.length > 3 * (this.scales.length + 1);
    if (form.counter !== undefined || form.names || isTooLong || integer === "0" || parts === "0") return undefined;
    const own = { case: form.case };
    const whole = this.terms(integer, own);
    const rest = this.terms(parts, own);
    // "مئة وخمسة وعشرون من مئة" is both 100.25 and 105.20.
    const sum = String(BigInt(integer) + BigInt(parts));
    const words = [...whole, ...rest].join(this.words.and);
    const mayPartElsewhere = rest.length > 1 || decimals[0] === "0" || !integer.endsWith("00") || decimals.length > 2;
    if (mayPartElsewhere && this.cardinal(sum, own) === words) return undefined;
    return `${words} ${this.words.outOf} ${this.cardinal(`1${"0".repeat(decimals.length)}`, GENITIVE)}`;
  }

  private learnEndings(grammar: readonly Row[]): void {
    const change = (words: readonly (string | undefined)[], [from = "", to = ""]: readonly string[]): void => {
      for (const word of words) if (word) this.oblique.set(word, word.slice(0, -from.length) + to);
    };
    change(this.tens, lastRow(grammar, "plural-ending"));
    const twos = [this.units({})[2], this.units({ gender: "feminine" })[2], this.hundreds[1]];
    change(twos, lastRow(grammar, "dual-ending"));
    for (const scale of this.scales) {
      this.annexed.set(this.nouns.accusative(scale), scale);
      for (const own of ["nominative", "genitive"] as const)
        this.annexed.set(this.nouns.dual(scale, own), this.nouns.dual(scale, own, true));
    }
  }

  private inCase(word: string | undefined = "", own: Case | undefined): string {
    if (!isOblique(own)) return word;
    return (own === "accusative" ? this.accusative.get(word) : undefined) ?? this.oblique.get(word) ?? word;
  }

  /** From 1 to 999, as the words that "and" joins. */
  private smallTerms(value: number, form: Form): string[] {
    const [rest, unit] = [value % 100, value % 10];
    const words = value >= 100 ? [this.hundreds[Math.floor(value / 100) - 1]] : [];
    if (rest >= 20 && unit > 0) words.push(unit === 1 ? this.oneBeforeTen(form)[0] : this.units(form)[unit]);
    if (rest > 0) words.push(rest < 20 ? this.units(form)[rest] : this.tens[Math.floor(rest / 10) - 2]);
    return words.map((word) => this.inCase(word, form.case));
  }

  /** A scale is a masculine noun, and is counted as any other. */
  private groupTerms({ value, rank }: DigitGroup, form: Form): string[] {
    if (rank === 0) return this.smallTerms(value, form);
    const own = { case: form.case };
    const name = this.nouns.name(this.scales[rank - 1] ?? "", countingOf(String(value)), own) ?? "";
    if (value <= 2) return [name];
    const terms = this.smallTerms(value, own);
    return [...terms.slice(0, -1), `${this.beforeNoun(terms.at(-1) ?? "")} ${name}`];
  }

  private terms(digits: string, form: Form): string[] {
    return digitGroups(digits, 3).flatMap((group) => this.groupTerms(group, form));
  }

  private cardinal(digits: string, form: Form): string {
    const words = this.terms(digits, form).join(this.words.and) || (this.units(form)[0] ?? "");
    return form.counter === undefined ? words : this.beforeNoun(words);
  }

  /** The article goes on each term, and leaves no room for the accusative's alif. */
  private definite(digits: string, form: Form): string {
    const { article, and } = this.words;
    const words = this.cardinal(digits, { ...form, case: isOblique(form.case) ? "genitive" : undefined });
    return article + words.replaceAll(and, and + article).replace(WEAK_ENDING, "ي");
  }

  /** Past a hundred only the last two digits rank: "الخامس بعد المئة". */
  private ordinal(digits: string, form: Form): string {
    const rest = Number(digits.slice(-2));
    const own = { case: form.case };
    if (rest === 0) return this.definite(digits, own);
    const unit = rest % 10 === 1 && rest > 1 ? this.firstBeforeTen(form)[0] : this.ordinals(form)[(rest - 1) % 10];
    const ten = (): string => this.definite(String(rest - (rest % 10)), own);
    let words = unit ?? "";
    if (rest > 10 && rest < 20) words += ` ${this.teen(form)[0]}`;
    else if (rest >= 20) words = rest % 10 === 0 ? ten() : words + this.words.and + ten();
    return digits.length > 2
      ? `${words} ${this.words.past} ${this.definite(`${digits.slice(0, -2)}00`, GENITIVE)}`
      : words;
  }
}
