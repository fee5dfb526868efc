// "100000001000" -> 一千亿零一千
import { withoutLeadingZeros } from "../../classes/number.js";
import { cellsOf, type Row } from "../../locale/tables.js";
import { lastRow, wordOf } from "../../speak/grammar/word-lists.js";

export const LONGEST_NUMBER: number = 20;

export class ChineseNumerals {
  readonly pair: string;
  private readonly digits: readonly string[];
  /** The highest first. */
  private readonly places: readonly (readonly [power: number, name: string])[];
  private readonly pairPlaces: readonly string[];

  constructor(rows: readonly Row[]) {
    this.digits = lastRow(rows, "digits");
    const places = new Map(cellsOf(rows, "place").map(([power, name = ""]) => [Number(power), name]));
    this.places = [...places].sort(([one], [other]) => other - one);
    this.pair = wordOf(rows, "pair");
    this.pairPlaces = lastRow(rows, "pair-before");
  }

  /** With 二 throughout, as after 第. */
  rank(digits: string): string {
    const words = this.spell(digits);
    // 十五, not 一十五.
    return digits[0] === "1" && words[1] === this.places.at(-1)?.[1] ? words.slice(1) : words;
  }

  whole(digits: string): string {
    const words = this.rank(digits);
    return digits[0] === "2" && this.pairPlaces.includes(words.charAt(1)) ? this.pair + words.slice(1) : words;
  }

  /** One 零 stands for each run of zeros that a digit follows. */
  private spell(digits: string): string {
    const place = this.places.find(([power]) => digits.length > power);
    if (!place) return this.digits[Number(digits)] ?? "";
    const [power, name] = place;
    const rest = withoutLeadingZeros(digits.slice(-power));
    const tail = rest === "0" ? "" : `${rest.length < power ? this.digits[0] : ""}${this.spell(rest)}`;
    return this.spell(digits.slice(0, -power)) + name + tail;
  }
}
