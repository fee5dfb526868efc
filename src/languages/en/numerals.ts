// "1234" -> one thousand two hundred thirty four; as a year, twelve thirty four

import { withoutLeadingZeros } from "../../classes/number.js";
import { meaningsOf, type Row } from "../../locale/tables.js";
import type { Form } from "../../speak/form.js";
import { EndingChanges } from "../../speak/grammar/endings.js";
import { lastRow, wordOf } from "../../speak/grammar/word-lists.js";
import type { NumeralKind } from "../../speak/morphology.js";
import { ZERO } from "../../support/characters.js";

/** The series of an amount that is written in millions where people count in lakhs. */
export const IN_MILLIONS: string = "millions";
/** Past a lakh of crores, India too counts in thousands. */
const LONGEST_IN_LAKHS = 14;
const LONGEST_IN_PAIRS = 4;
/** 2001 is "two thousand one". */
const NEAR_MILLENNIUM = /^\d00\d$/;
/** Other parts would be heard as another number: "twenty one hundred firsts". */
const NAMED_DENOMINATOR = /^(?:\d\d?|10{2,3}|10{6})$/;

export class EnglishNumerals {
  readonly longest: number;
  readonly countsInLakhs: boolean;
  private readonly belowHundred: readonly string[];
  private readonly thousands: readonly string[];
  private readonly lakhs: readonly string[];
  private readonly hundred: string;
  private readonly oh: string;
  /** With its space, or nothing. */
  private readonly and: string;
  private readonly ordinals: EndingChanges;
  private readonly plurals: EndingChanges;
  private readonly ownParts: ReadonlyMap<string, string>;

  constructor(rows: readonly Row[]) {
    const small = lastRow(rows, "small");
    const units = small.slice(1, 10);
    this.belowHundred = [
      ...small,
      ...lastRow(rows, "tens").flatMap((ten) => [ten, ...units.map((one) => `${ten} ${one}`)]),
    ];
    this.thousands = ["", ...lastRow(rows, "thousands")];
    this.longest = 3 * this.thousands.length;
    this.lakhs = lastRow(rows, "lakhs");
    this.countsInLakhs = this.lakhs.length > 0;
    this.hundred = wordOf(rows, "hundred");
    this.oh = wordOf(rows, "oh");
    this.and = wordOf(rows, "and") && `${wordOf(rows, "and")} `;
    this.ordinals = new EndingChanges(rows, "to-ordinal");
    this.plurals = new EndingChanges(rows, "to-plural");
    this.ownParts = meaningsOf(rows, "denominator");
  }

  say(digits: string, kind: NumeralKind, form: Form): string | undefined {
    switch (kind) {
      case "cardinal":
        return this.cardinal(digits, form);
      case "ordinal":
        return this.ordinals.apply(this.cardinal(digits, form));
      case "denominator":
        return this.part(digits, form);
      case "year":
        return this.year(digits, form);
      case "label":
        return this.inPairs(digits);
    }
  }

  /** "eighty" -> "eighties". */
  toPlural(words: string): string {
    return this.plurals.apply(words);
  }

  /** "one hundred" -> "hundred". */
  withoutOne(words: string): string {
    const one = `${this.small(1)} `;
    return words.startsWith(one) ? words.slice(one.length) : words;
  }

  private small(number: number): string {
    return this.belowHundred[number] ?? "";
  }

  /** Two digits as the second half of a year: "oh five", "forty two". */
  private pair(number: number): string {
    return number < 10 ? `${this.oh} ${number === 0 ? this.oh : this.small(number)}` : this.small(number);
  }

  private oneByOne(digits: string): string {
    let words = this.small(digits.charCodeAt(0) - ZERO);
    for (let index = 1; index < digits.length; index++) words += ` ${this.small(digits.charCodeAt(index) - ZERO)}`;
    return words;
  }

  /** As years, houses and rooms are said: "nineteen oh six", "three twenty". Longer numbers go digit by digit. */
  private inPairs(digits: string): string {
    if (digits.length > LONGEST_IN_PAIRS || (digits.length > 1 && digits[0] === "0")) return this.oneByOne(digits);
    const number = Number(digits);
    if (number < 100) return this.small(number);
    if (number % 1000 === 0) return `${this.small(number / 1000)} ${this.thousands[1]}`;
    return `${this.small(Math.floor(number / 100))} ${number % 100 === 0 ? this.hundred : this.pair(number % 100)}`;
  }

  private year(written: string, form: Form): string | undefined {
    if (written.length === 2) return this.pair(Number(written));
    const digits = withoutLeadingZeros(written);
    if (digits.length > this.longest) return undefined;
    return digits.length > LONGEST_IN_PAIRS || NEAR_MILLENNIUM.test(digits)
      ? this.cardinal(digits, form)
      : this.inPairs(digits);
  }

  private part(digits: string, { plural }: Form): string | undefined {
    if (!NAMED_DENOMINATOR.test(digits)) return undefined;
    const name = this.ownParts.get(digits) ?? this.ordinals.apply(this.withoutOne(this.integer(digits, false)));
    return plural ? this.toPlural(name) : name;
  }

  private cardinal(digits: string, { series }: Form): string {
    return this.integer(digits, this.countsInLakhs && digits.length <= LONGEST_IN_LAKHS && series !== IN_MILLIONS);
  }

  private belowThousand(number: number): string {
    if (number < 100) return this.small(number);
    const hundreds = `${this.small(Math.floor(number / 100))} ${this.hundred}`;
    return number % 100 === 0 ? hundreds : `${hundreds} ${this.and}${this.small(number % 100)}`;
  }

  private inThousands(digits: string): string {
    let words = "";
    for (let end = digits.length, group = 1; end > 0; end -= 3, group++) {
      const number = Number(digits.slice(Math.max(0, end - 3), end));
      if (number > 0) words = `${this.belowThousand(number)} ${this.thousands[group]}${words && ` ${words}`}`;
    }
    return words;
  }

  private inLakhs(thousands: number): string {
    const [crores, lakhs, rest] = [Math.floor(thousands / 10000), Math.floor(thousands / 100) % 100, thousands % 100];
    const [lakh, crore] = this.lakhs;
    const parts = [
      crores > 0 && `${this.integer(String(crores), true)} ${crore}`,
      lakhs > 0 && `${this.small(lakhs)} ${lakh}`,
      rest > 0 && `${this.small(rest)} ${this.thousands[1]}`,
    ];
    return parts.filter(Boolean).join(" ");
  }

  private integer(digits: string, inLakhs: boolean): string {
    if (digits.length < 4) return this.belowThousand(Number(digits));
    const thousands = digits.slice(0, -3);
    const head = inLakhs ? this.inLakhs(Number(thousands)) : this.inThousands(thousands);
    const rest = Number(digits.slice(-3));
    return rest === 0 ? head : `${head} ${rest < 100 ? this.and : ""}${this.belowThousand(rest)}`;
  }
}
