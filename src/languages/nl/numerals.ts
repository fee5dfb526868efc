// "2321" -> "tweeduizend driehonderdeenentwintig"; the year "1984" -> "negentienhonderdvierentachtig"
import { cellsOf, listOf, type Row } from "../../locale/tables.js";
import { digitGroups } from "../../speak/grammar/digit-groups.js";
import { EndingChanges } from "../../speak/grammar/endings.js";
import { wordOf } from "../../speak/grammar/word-lists.js";
import type { NumeralKind } from "../../speak/morphology.js";

const YEAR_IN_HUNDREDS = /^1[1-9]\d\d$/;
/** Nobody says "duizend vijfhonderd". */
const COUNT_IN_HUNDREDS = /^1[1-9]00$/;

export class DutchNumerals {
  readonly longest: number;
  private readonly small: readonly string[];
  private readonly beforeTens: readonly string[];
  private readonly tens: readonly string[];
  private readonly hundred: string;
  private readonly scales: readonly string[];
  private readonly inCompound: EndingChanges;
  private readonly toOrdinal: EndingChanges;

  constructor(rows: readonly Row[]) {
    this.small = listOf(rows, "small");
    this.beforeTens = ["", ...listOf(rows, "before-tens")];
    this.tens = ["", "", ...listOf(rows, "tens")];
    this.hundred = wordOf(rows, "hundred");
    this.scales = ["", ...cellsOf(rows, "scale").map(([, , name = ""]) => name)];
    this.longest = 3 * this.scales.length;
    this.inCompound = new EndingChanges(rows, "in-compound");
    this.toOrdinal = new EndingChanges(rows, "to-ordinal");
  }

  say(digits: string, kind: NumeralKind): string | undefined {
    if (kind === "cardinal")
      return COUNT_IN_HUNDREDS.test(digits) ? this.inHundreds(Number(digits)) : this.cardinal(digits);
    if (kind === "year") return YEAR_IN_HUNDREDS.test(digits) ? this.inHundreds(Number(digits)) : undefined;
    return kind === "label" ? undefined : this.ordinal(digits);
  }

  /** Inside a word "één" needs no accents. */
  combining(words: string): string {
    return this.inCompound.apply(words);
  }

  private belowHundred(number: number): string {
    return this.small[number] ?? `${this.beforeTens[number % 10]}${this.tens[Math.floor(number / 10)]}`;
  }

  private inHundreds(number: number): string {
    const [hundreds, rest] = [Math.floor(number / 100), number % 100];
    const lead = hundreds === 0 ? "" : (hundreds > 1 ? this.belowHundred(hundreds) : "") + this.hundred;
    return lead && rest === 0 ? lead : lead + this.belowHundred(rest);
  }

  /** A space follows "duizend", and stands on both sides of the larger scales. */
  private cardinal(digits: string): string {
    const groups = digitGroups(digits, 3).map(({ value, rank }) => {
      const count = this.inHundreds(value);
      if (rank === 1) return (value === 1 ? "" : count) + this.scales[rank];
      return rank === 0 ? count : `${count} ${this.scales[rank]}`;
    });
    return groups.join(" ") || this.belowHundred(0);
  }

  private ordinal(digits: string): string {
    const words = this.cardinal(digits);
    const isScaleAlone = /^1(?:000){2,}$/.test(digits);
    return this.toOrdinal.apply(isScaleAlone ? words.slice(words.indexOf(" ") + 1) : words);
  }
}
