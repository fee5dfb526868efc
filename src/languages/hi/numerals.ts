// "123456" -> "एक लाख तेईस हज़ार चार सौ छप्पन"; as a year "1947" is "उन्नीस सौ सैंतालीस".
import { cellsOf, listOf, type Row } from "../../locale/tables.js";
import type { Form } from "../../speak/form.js";
import { scaleNames } from "../../speak/grammar/digit-groups.js";
import { wordOf } from "../../speak/grammar/word-lists.js";
import type { NumeralKind } from "../../speak/morphology.js";

/** The centuries in which "दो हज़ार" or "एक हज़ार" is shorter are said so. */
const YEAR_IN_HUNDREDS = /^[12][1-9]\d\d$/;
const HUNDRED = 2;
const LAST_WITH_HALF = 19;

export class HindiNumerals {
  private readonly small: readonly string[];
  private readonly powers: readonly number[];
  private readonly scaleName: ReturnType<typeof scaleNames>;
  private readonly irregular: ReadonlyMap<string, readonly string[]>;
  private readonly suffixes: readonly string[];

  constructor(private readonly rows: readonly Row[]) {
    this.small = listOf(rows, "below-hundred");
    this.powers = listOf(rows, "counted-in").map(Number);
    this.scaleName = scaleNames(rows);
    this.irregular = new Map(cellsOf(rows, "irregular-ordinal").map(([digits = "", ...forms]) => [digits, forms]));
    this.suffixes = listOf(rows, "ordinal-suffix");
  }

  say(digits: string, kind: NumeralKind, form: Form): string | undefined {
    if (kind === "cardinal") return this.counted(digits, this.powers);
    if (kind === "ordinal") return this.ordinal(digits, form);
    return kind === "year" && YEAR_IN_HUNDREDS.test(digits) ? this.counted(digits, [HUNDRED]) : undefined;
  }

  /** A small whole number and a half: "डेढ़", "साढ़े सात". */
  withHalf(whole: number): string | undefined {
    if (whole < 1 || whole > LAST_WITH_HALF) return undefined;
    return listOf(this.rows, "own-halves")[whole - 1] ?? `${wordOf(this.rows, "and-a-half")} ${this.small[whole]}`;
  }

  /** No power is more than two above the next, so each counts less than a hundred. */
  private counted(digits: string, powers: readonly number[]): string {
    const words: (string | undefined)[] = [];
    let rest = digits;
    for (const power of powers) {
      const count = Number(rest.slice(0, -power));
      if (count > 0) words.push(this.small[count], this.scaleName(power, count));
      rest = rest.slice(-power);
    }
    if (Number(rest) > 0 || words.length === 0) words.push(this.small[Number(rest)]);
    return words.join(" ");
  }

  /** Past the end of its series, an ordinal is an ordinary one. */
  private ordinal(digits: string, { series, gender, plural }: Form): string {
    const position = gender === "feminine" ? 1 : plural ? 2 : 0;
    const own = series ? listOf(this.rows, series)[Number(digits) - 1] : undefined;
    // Nobody says "एक सौवाँ".
    const cardinal = digits === "100" ? this.scaleName(HUNDRED, 1) : this.counted(digits, this.powers);
    return own ?? this.irregular.get(digits)?.[position] ?? cardinal + this.suffixes[position];
  }
}
