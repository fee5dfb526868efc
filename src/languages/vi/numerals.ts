// "2021" -> "hai nghìn không trăm hai mươi mốt"; "105" -> "một trăm linh năm"; as a rank "4" is "tư".
import { listOf, meaningsOf, type Row } from "../../locale/tables.js";
import { digitGroups, scaleNames } from "../../speak/grammar/digit-groups.js";
import { wordOf } from "../../speak/grammar/word-lists.js";
import type { Morphology } from "../../speak/morphology.js";

/** The largest scale with a word of its own. What counts it is a number like any other: "hai nghìn tỷ". */
const BILLION = 9;

export function createNumeral(rows: readonly Row[]): Morphology["numeral"] {
  const units = listOf(rows, "units");
  const [ten, tens, hundred, noTens] = ["ten", "tens", "hundred", "no-tens"].map((key) => wordOf(rows, key));
  const [afterTen, afterTens] = [meaningsOf(rows, "after-ten"), meaningsOf(rows, "after-tens")];
  const ownWords = { ordinal: meaningsOf(rows, "rank"), denominator: meaningsOf(rows, "denominator") };
  const scaleName = scaleNames(rows);

  const belowHundred = (value: number, followsHundreds: boolean): (string | false | undefined)[] => {
    const [count, unit] = [Math.floor(value / 10), value % 10];
    if (count === 0) return unit > 0 ? [followsHundreds && noTens, units[unit]] : [];
    const last = unit > 0 && ((count === 1 ? afterTen : afterTens).get(String(unit)) ?? units[unit]);
    return count === 1 ? [ten, last] : [units[count], tens, last];
  };

  // After a larger scale, a group says its hundreds even where there are none.
  const belowBillion = (digits: string, followsScale: boolean): string =>
    digitGroups(digits, 3)
      .flatMap(({ value, rank }, position) => {
        const hasHundreds = value >= 100 || position > 0 || followsScale;
        const hundreds = hasHundreds ? [units[Math.floor(value / 100)], hundred] : [];
        return [...hundreds, ...belowHundred(value % 100, hasHundreds), scaleName(3 * rank, value)];
      })
      .filter(Boolean)
      .join(" ");

  const cardinal = (digits: string): string => {
    if (digits.length <= BILLION) return belowBillion(digits, false) || (units[0] ?? "");
    const billions = `${cardinal(digits.slice(0, -BILLION))} ${scaleName(BILLION, 1)}`;
    return `${billions} ${belowBillion(digits.slice(-BILLION), true)}`.trimEnd();
  };

  return (digits, kind) => {
    if (kind === "year" || kind === "label") return undefined;
    return (kind === "cardinal" ? undefined : ownWords[kind].get(digits)) ?? cardinal(digits);
  };
}
