// "2021" in the genitive -> "двух тысяч двадцати одного"; as an ordinal only its last word is declined.
import type { NumberValue } from "../../classes/number.js";
import type { PluralCategory } from "../../locale/plurals.js";
import { cellsOf, listOf, meaningsOf, type Row } from "../../locale/tables.js";
import { type Form, PLAIN } from "../../speak/form.js";
import { type CardinalWord, cardinalWords, wordValues } from "../../speak/grammar/cases/cardinal-words.js";
import { COUNTING, RANKING } from "../../speak/grammar/cases/case-agreement.js";
import type { Declension } from "../../speak/grammar/cases/declension.js";
import { type DigitGroup, digitGroups } from "../../speak/grammar/digit-groups.js";
import { wordOf } from "../../speak/grammar/word-lists.js";
import type { NumeralKind } from "../../speak/morphology.js";
import { nameOf } from "../../speak/nouns.js";

const GENITIVE: Form = { case: "genitive" };
const ONE_AND_A_HALF = 1.5;
/** Past millionths the decimals are said one by one. */
const MOST_DECIMALS = 6;

function categoryOf(value: number): PluralCategory {
  const [last, isTeen] = [value % 10, Math.floor(value / 10) % 10 === 1];
  return isTeen || last === 0 || last > 4 ? "many" : last === 1 ? "one" : "few";
}

function isOneAndAHalf({ integer, decimals }: NumberValue): boolean {
  return integer === "1" && decimals === "5";
}

/** "Полтора" counts as two does. */
export function plural(number: NumberValue): PluralCategory {
  if (number.decimals) return isOneAndAHalf(number) ? "few" : "other";
  return categoryOf(Number(number.integer.slice(-2)));
}

export class RussianNumerals {
  private readonly word: CardinalWord;
  private readonly scales: readonly string[];
  private readonly inCompound: ReadonlyMap<string, string>;
  private readonly ordinals: Readonly<Record<"units" | "tens" | "hundreds" | "scales", readonly string[]>>;
  private readonly whole: string;

  constructor(
    rows: readonly Row[],
    private readonly declension: Declension,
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
    this.whole = wordOf(rows, "whole");
  }

  say(digits: string, kind: NumeralKind, form: Form): string | undefined {
    if (kind === "label" || kind === "denominator") return undefined;
    const ranks = form.series === RANKING || (kind !== "cardinal" && form.series !== COUNTING);
    return ranks ? this.ordinal(digits, form) : this.cardinal(digits, form);
  }

  /** "две целых пять десятых". */
  decimal(integer: string, decimals: string, form: Form): string | undefined {
    if (isOneAndAHalf({ integer, decimals }) && form.counter !== undefined) return this.word(ONE_AND_A_HALF, form);
    if (decimals.length > MOST_DECIMALS || integer.length > 3 * (this.scales.length + 1)) return undefined;
    const parts = this.ordinalLemma(`1${"0".repeat(decimals.length)}`);
    return `${this.countingParts(integer, this.whole, form)} ${this.countingParts(decimals, parts, form)}`;
  }

  /** The first part of a word: "двадцатипяти" for "25-летний". */
  stem(digits: string): string {
    const words = this.withoutFirstOne(digits, GENITIVE).split(" ");
    return words.map((word) => this.inCompound.get(word) ?? word).join("");
  }

  private countingParts(digits: string, adjective: string, { case: own }: Form): string {
    const category = plural({ integer: digits });
    const form = this.declension.formsAfter(category, own).adjective;
    const number = this.cardinal(digits, { gender: "feminine", case: own });
    return `${number} ${this.declension.adjective(adjective, { ...form, gender: "feminine" })}`;
  }

  private group({ value, rank }: DigitGroup, form: Form): string {
    const scale = rank > 0 ? this.declension.noun(this.scales[rank - 1] ?? "") : undefined;
    const own = scale ? { gender: scale.gender, case: form.case } : form;
    const words = wordValues(value).map((one) => this.word(one, own));
    return (scale ? [...words, nameOf(scale, categoryOf(value), form.case)] : words).join(" ");
  }

  private cardinal(digits: string, form: Form): string {
    return (
      digitGroups(digits, 3)
        .map((group) => this.group(group, form))
        .join(" ") || this.word(0, form)
    );
  }

  /** "тысяча девятьсот", as years and ordinals begin. */
  private withoutFirstOne(digits: string, form: Form): string {
    const words = this.cardinal(digits, form);
    const isOne = digits.length > 1 && digits.length % 3 === 1 && digits[0] === "1";
    return isOne ? words.slice(words.indexOf(" ") + 1) : words;
  }

  private ordinalLemma(digits: string): string {
    const { units, tens, hundreds, scales } = this.ordinals;
    const { value = 0, rank = 0 } = digitGroups(digits, 3).at(-1) ?? {};
    const last = rank > 0 ? value : (wordValues(value).at(-1) ?? 0);
    const lead = String(BigInt(digits) - BigInt(last) * 1000n ** BigInt(rank));
    const small = units[last] ?? (last < 100 ? tens[last / 10 - 2] : hundreds[last / 100 - 1]);
    const word = rank > 0 ? (value === 1 ? "" : this.stem(String(value))) + scales[rank - 1] : small;
    return lead === "0" ? (word ?? "") : `${this.withoutFirstOne(lead, PLAIN)} ${word}`;
  }

  private ordinal(digits: string, form: Form): string {
    const words = this.declension.adjective(this.ordinalLemma(digits), form);
    return digits.length > 1 && digits[0] === "0" ? `${this.word(0, PLAIN)} ${words}` : words;
  }
}
