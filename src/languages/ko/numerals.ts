// "21" -> "이십일", and before a counter that takes the native series "스물한".
import { cellsOf, listOf, type Row } from "../../locale/tables.js";
import type { Form } from "../../speak/form.js";
import { digitGroups } from "../../speak/grammar/digit-groups.js";
import { wordOf } from "../../speak/grammar/word-lists.js";
import type { Counters } from "./morphology/counters.js";

const MYRIAD_DIGITS = 4;
const HIGHEST_NATIVE = 99;

export class KoreanNumerals {
  readonly longest: number;
  readonly ordinalCounter: string;
  private readonly monthCounter: string;
  private readonly units: readonly string[];
  private readonly places: readonly string[];
  private readonly myriads: readonly string[];
  private readonly nativeUnits: readonly string[];
  private readonly nativeTens: readonly string[];
  /** By the counter and the number: "월 6". */
  private readonly irregular: ReadonlyMap<string, string | undefined>;

  constructor(
    rows: readonly Row[],
    private readonly counters: Counters,
  ) {
    const fromOne = (key: string): string[] => ["", ...listOf(rows, key)];
    this.units = listOf(rows, "units");
    this.places = fromOne("places");
    this.myriads = fromOne("myriads");
    this.nativeUnits = fromOne("native-units");
    this.nativeTens = fromOne("native-tens");
    this.irregular = new Map(cellsOf(rows, "irregular").map(([counter, value, word]) => [`${counter} ${value}`, word]));
    this.ordinalCounter = wordOf(rows, "ordinal-counter");
    this.monthCounter = wordOf(rows, "month-counter");
    this.longest = MYRIAD_DIGITS * this.myriads.length;
  }

  /** The first end of a range says the counter too, which a native numeral cannot do without. */
  whole(digits: string, form: Form): string {
    const { series, opensRange } = form;
    const counter = series === "month" ? this.monthCounter : (form.counter ?? "");
    const value = Number(digits);
    const highest =
      series === "native" ? HIGHEST_NATIVE : series === "chinese" ? 0 : this.counters.highestNative(counter);
    const isNative = value > 0 && value <= highest;
    const words = this.irregular.get(`${counter} ${digits}`) ?? (isNative ? this.native(value) : this.chinese(digits));
    if (!opensRange) return words;
    if (counter === this.monthCounter) return words + counter;
    return this.counters.has(counter) ? `${words} ${counter}` : words;
  }

  private native(value: number): string {
    return (
      this.irregular.get(`- ${value}`) ?? `${this.nativeTens[Math.floor(value / 10)]}${this.nativeUnits[value % 10]}`
    );
  }

  /** A space follows each myriad. Only a leading 만 goes without its "one". */
  private chinese(digits: string): string {
    const groups = digitGroups(digits, MYRIAD_DIGITS).map(
      ({ value, rank }, index) =>
        (value === 1 && rank === 1 && index === 0 ? "" : this.group(value)) + this.myriads[rank],
    );
    return groups.join(" ") || (this.units[0] ?? "");
  }

  private group(value: number): string {
    const spell = (digit: string, place: number): string =>
      digit === "0" ? "" : `${digit === "1" && place > 0 ? "" : this.units[Number(digit)]}${this.places[place]}`;
    return [...String(value)].reverse().map(spell).reverse().join("");
  }
}
