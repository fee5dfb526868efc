// "2021" in the genitive -> "двух тысяч двадцати одного"; as an ordinal only its last word is declined.
import type { NumberValue } from "../../classes/number.js";
import type { PluralCategory } from "../../locale/plurals.js";
import type { Row } from "../../locale/tables.js";
import { type Form, PLAIN } from "../../speak/form.js";
import type { Declension } from "../../speak/grammar/cases/declension.js";
import { DeclinedNumerals } from "../../speak/grammar/cases/declined-numerals.js";
import { wordOf } from "../../speak/grammar/word-lists.js";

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

export class RussianNumerals extends DeclinedNumerals {
  private readonly whole: string;

  constructor(rows: readonly Row[], declension: Declension) {
    super(rows, declension, categoryOf);
    this.whole = wordOf(rows, "whole");
  }

  /** "две целых пять десятых". */
  decimal(integer: string, decimals: string, form: Form): string | undefined {
    if (isOneAndAHalf({ integer, decimals }) && form.counter !== undefined) return this.word(ONE_AND_A_HALF, form);
    if (decimals.length > MOST_DECIMALS || integer.length > 3 * (this.scales.length + 1)) return undefined;
    const parts = this.ordinalLemma(`1${"0".repeat(decimals.length)}`);
    return `${this.countingParts(integer, this.whole, form)} ${this.countingParts(decimals, parts, form)}`;
  }

  private countingParts(digits: string, adjective: string, { case: own }: Form): string {
    const category = plural({ integer: digits });
    const form = this.declension.formsAfter(category, own).adjective;
    const number = this.cardinal(digits, { gender: "feminine", case: own });
    return `${number} ${this.declension.adjective(adjective, { ...form, gender: "feminine" })}`;
  }

  protected override withoutFirstOne(digits: string, form: Form): string {
    const words = this.cardinal(digits, form);
    const isOne = digits.length > 1 && digits.length % 3 === 1 && digits[0] === "1";
    return isOne ? words.slice(words.indexOf(" ") + 1) : words;
  }

  private ordinalLemma(digits: string): string {
    const { lead, word } = this.ordinalParts(digits);
    return lead === "0" ? word : `${this.withoutFirstOne(lead, PLAIN)} ${word}`;
  }

  protected override ordinal(digits: string, form: Form): string {
    return this.declension.adjective(this.ordinalLemma(digits), form);
  }
}
