// "12345000" -> 一千二百三十四万五千
import type { Row } from "../../locale/tables.js";
import type { Form } from "../../speak/form.js";
import { digitGroups } from "../../speak/grammar/digit-groups.js";
import { lastRow, setOf } from "../../speak/grammar/word-lists.js";

const MYRIAD_DIGITS = 4;
const THOUSANDS_PLACE = 3;

export class JapaneseNumerals {
  readonly longest: number;
  /** Zero among them is the 零 of a counter. */
  private readonly digits: readonly string[];
  private readonly zero: string;
  private readonly places: readonly string[];
  private readonly myriads: readonly string[];
  private readonly zeroCounters: ReadonlySet<string>;

  constructor(rows: readonly Row[]) {
    this.digits = lastRow(rows, "decimal-digits");
    this.zero = lastRow(rows, "digits")[0] ?? "";
    this.places = ["", ...lastRow(rows, "places")];
    this.myriads = ["", ...lastRow(rows, "myriads")];
    this.longest = MYRIAD_DIGITS * this.myriads.length;
    this.zeroCounters = setOf(rows, "zero-counter");
  }

  whole(digits: string, { counter = "" }: Form): string {
    const next = counter.charAt(0);
    if (digits === "0") return this.zeroCounters.has(next) ? (this.digits[0] ?? "") : this.zero;
    // "1000万" reaches 万 too.
    const isLarge = digits.length > MYRIAD_DIGITS || (next !== "" && this.myriads.includes(next));
    let words = "";
    for (const { value, rank } of digitGroups(digits, MYRIAD_DIGITS))
      words += this.group(String(value), isLarge) + this.myriads[rank];
    return words;
  }

  /** "One" is silent before 十 and 百, and before 千 unless the number reaches 万. */
  private group(digits: string, isLarge: boolean): string {
    let words = "";
    for (let index = 0; index < digits.length; index++) {
      const digit = Number(digits[index]);
      const place = digits.length - 1 - index;
      const isSilent = digit === 1 && place > 0 && !(place === THOUSANDS_PLACE && isLarge);
      if (digit > 0) words += `${isSilent ? "" : this.digits[digit]}${this.places[place]}`;
    }
    return words;
  }
}
