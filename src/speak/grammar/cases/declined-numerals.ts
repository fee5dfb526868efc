// The words of numerals.tsv that every language with cases has: cardinals by thousands, and an ordinal's last word.
import type { PluralCategory } from "../../../locale/plurals.js";
import { cellsOf, listOf, meaningsOf, type Row } from "../../../locale/tables.js";
import type { Form } from "../../form.js";
import type { NumeralKind } from "../../morphology.js";
import { nameOf } from "../../nouns.js";
import { type DigitGroup, digitGroups } from "../digit-groups.js";
import { type CardinalWord, cardinalWords, wordValues } from "./cardinal-words.js";
import type { Declension } from "./declension.js";

/** The series of a number that ranks although nothing is written on it, and of an ordinal that counts: "2-х". */
export const RANKING: string = "ranking";
export const COUNTING: string = "counting";

/** An ordinal before it is declined: the digits that are said as a cardinal, and the word after them. */
export interface OrdinalParts {
  readonly lead: string;
  readonly word: string;
}

export abstract class DeclinedNumerals {
  protected readonly word: CardinalWord;
  protected readonly scales: readonly string[];
  private readonly inCompound: ReadonlyMap<string, string>;
  private readonly ordinals: Readonly<Record<"units" | "tens" | "hundreds" | "scales", readonly string[]>>;

  constructor(
    rows: readonly Row[],
    protected readonly declension: Declension,
    private readonly categoryOf: (value: number) => PluralCategory,
  ) {
    this.word = cardinalWords(rows, declension);
    this.scales = cellsOf(rows, "scale").map(([, , name = ""]) => name);
    this.inCompound = meaningsOf(rows, "in-compound");
    const ordinals = (key: string): string[] => listOf(rows, `ordinal-${key}`);
    this.ordinals = {
      units: ordinals("units"),
      tens: ordinals("tens"),
      hundreds: ordinals("hundreds"),
      scales: ordinals("scales"),
    };
  }

  say(digits: string, kind: NumeralKind, form: Form): string | undefined {
    if (kind === "label" || kind === "denominator") return undefined;
    const ranks = form.series === RANKING || (kind !== "cardinal" && form.series !== COUNTING);
    if (!ranks) return this.cardinal(digits, form);
    const words = this.ordinal(digits, form);
    return digits.length > 1 && digits[0] === "0" ? `${this.word(0, {})} ${words}` : words;
  }

  /** The first part of a word: "двадцатипяти" for "25-летний". */
  stem(digits: string): string {
    const words = this.withoutFirstOne(digits, { case: "genitive" }).split(" ");
    return words.map((word) => this.inCompound.get(word) ?? word).join("");
  }

  protected abstract ordinal(digits: string, form: Form): string;

  /** The words for a group of three digits, without its scale. */
  protected groupWords({ value }: DigitGroup, form: Form, _digits: string): string[] {
    return wordValues(value).map((one) => this.word(one, form));
  }

  /** "тысяча девятьсот", as years and ordinals begin. */
  protected withoutFirstOne(digits: string, form: Form): string {
    return this.cardinal(digits, form);
  }

  protected cardinal(digits: string, form: Form): string {
    const say = (group: DigitGroup): string[] => {
      if (group.rank === 0) return this.groupWords(group, form, digits);
      const scale = this.declension.noun(this.scales[group.rank - 1] ?? "");
      const words = this.groupWords(group, { gender: scale.gender, case: form.case }, digits);
      return [...words, nameOf(scale, this.categoryOf(group.value), form.case)];
    };
    return digitGroups(digits, 3).flatMap(say).join(" ") || this.word(0, form);
  }

  protected ordinalParts(digits: string): OrdinalParts {
    const { units, tens, hundreds, scales } = this.ordinals;
    const { value = 0, rank = 0 } = digitGroups(digits, 3).at(-1) ?? {};
    const last = rank > 0 ? value : (wordValues(value).at(-1) ?? 0);
    const lead = String(BigInt(digits) - BigInt(last) * 1000n ** BigInt(rank));
    const small = units[last] ?? (last < 100 ? tens[last / 10 - 2] : hundreds[last / 100 - 1]);
    const word = rank > 0 ? (value === 1 ? "" : this.stem(String(value))) + scales[rank - 1] : small;
    return { lead, word: word ?? "" };
  }
}
