// "02/01/1960" -> February first nineteen sixty; "9:05pm" -> nine oh five P M

import type { DateValue } from "../../../classes/date.js";
import type { DurationUnit, DurationValue } from "../../../classes/duration.js";
import type { NumberValue } from "../../../classes/number.js";
import { withoutLeadingZeros } from "../../../classes/number.js";
import type { TimeValue } from "../../../classes/time.js";
import { type Context, wordBefore } from "../../../recognize/context.js";
import type { Region } from "../region.js";
import { MONTHS } from "../words/calendar.js";
import { DETERMINERS } from "../words/grammar.js";
import { describesNoun } from "./agreement.js";
import { belowHundred, inPairs, isOne, numberWords, pairWords, toOrdinal, wholeWords } from "./numbers.js";

export function yearWords(year: string, region: Region): string {
  if (year.length === 2) return pairWords(Number(year));
  const digits = withoutLeadingZeros(year);
  return digits.length > 4 || /^\d00\d$/.test(digits) ? wholeWords(digits, region) : inPairs(digits);
}

export function dayWords(day: number): string {
  return toOrdinal(belowHundred(day));
}

/** "the ", unless the sentence has its own word for that place. */
export function articleFor({ text, start }: Context): string {
  const before = wordBefore(text, start).toLowerCase();
  return DETERMINERS.has(before) && before !== "that" && before !== "her" ? "" : "the ";
}

export function dateWords({ year, month, day, order }: DateValue, region: Region, context: Context): string {
  const name = month === undefined ? "" : (MONTHS[month - 1] ?? "");
  let words = name;
  if (day !== undefined) {
    const monthFirst = name !== "" && (order ? order === "month-first" : region.northAmerican);
    words = monthFirst ? `${name} ${dayWords(day)}` : `${articleFor(context)}${dayWords(day)}${name && ` of ${name}`}`;
  }
  if (year === undefined) return words;
  // Without its month, a day would run into the year.
  return `${words}${words && (name ? " " : ", ")}${yearWords(year, region)}`;
}

/** The writer has said it already: "12:00 noon", "5:00 o'clock". */
const NAMES_THE_HOUR = /^ (?:o['’]clock|noon|midday|midnight|[ap]\.?m)\b/i;

function clockWords({ hour, minute, second, period, clock }: TimeValue, context: Context): string {
  if (minute) return `${belowHundred(hour || 12)} ${pairWords(minute)}`;
  if (period || NAMES_THE_HOUR.test(context.text.slice(context.end, context.end + 10)))
    return belowHundred(hour % 24 || 12);
  if (hour % 24 === 0) return second ? "twelve" : "midnight";
  if (hour === 12 && clock === 24 && !second) return "noon";
  return `${belowHundred(hour)} ${hour > 12 ? "hundred" : "o'clock"}`;
}

export function timeWords(time: TimeValue, region: Region, context: Context): string {
  const { hour, minute, second } = time;
  const period = time.period ?? (hour === 0 && (minute || second) ? "am" : undefined);
  const seconds = second ? ` and ${numberWords(second, region)} second${isOne(second) ? "" : "s"}` : "";
  return `${clockWords(time, context)}${seconds}${period ? (period === "am" ? " A M" : " P M") : ""}`;
}

export function durationWords({ parts }: DurationValue, region: Region, context: Context): string {
  const describes = describesNoun(context);
  const words = parts.map(
    ({ amount, unit }: { amount: NumberValue; unit: DurationUnit }): string =>
      `${numberWords(amount, region)} ${unit}${isOne(amount) || describes ? "" : "s"}`,
  );
  const last = words.pop() ?? "";
  return words.length > 0 ? `${words.join(" ")}${describes ? "" : " and"} ${last}` : last;
}
