// "am 3.5.1984" -> am dritten Mai neunzehnhundertvierundachtzig, "14:30" -> vierzehn Uhr dreißig
import type { DateValue } from "../../../classes/date.js";
import type { TimeValue } from "../../../classes/time.js";
import { type Context, wordAfter } from "../../../recognize/context.js";
import { ordinalEnding } from "../grammar/agreement.js";
import { sayCounted, toNoun } from "./counted.js";
import { combining, ordinalStem, sayWhole, sayYear } from "./numerals.js";

export const MONTHS: readonly string[] =
  "Januar Februar März April Mai Juni Juli August September Oktober November Dezember".split(" ");

const REGIONAL_MONTH = /Januar|Jänner|Feber/;

function monthName(month: number, isAustrian: boolean, { text, start, end }: Context): string {
  // A name that is written out stays the writer's.
  const written = month <= 2 ? REGIONAL_MONTH.exec(text.slice(start, end))?.[0] : undefined;
  return written ?? (month === 1 && isAustrian ? "Jänner" : (MONTHS[month - 1] as string));
}

export function sayDate({ year, month, day }: DateValue, isAustrian: boolean, context: Context): string {
  const words: string[] = [];
  if (day) words.push(ordinalStem(String(day)) + ordinalEnding(context, "masculine"));
  if (month) words.push(monthName(month, isAustrian, context));
  if (year !== undefined) words.push(sayYear(year));
  return words.join(" ");
}

function halfOfDay({ hour, period }: TimeValue): string {
  if (period === "am") return hour % 12 < 5 ? "nachts" : hour < 10 ? "morgens" : "vormittags";
  return hour === 12 ? "mittags" : hour < 6 ? "nachmittags" : "abends";
}

export function sayTime(time: TimeValue, { text, end }: Context): string {
  const { hour, minute, second, period } = time;
  const hours = combining(sayWhole(String(hour)));
  // "Uhr" may stand after the markup, where it cannot be moved before the minutes.
  const hasOwnWord = !period && wordAfter(text, end) === "Uhr";
  if (hasOwnWord && !minute && !second) return hours;
  const words = [hours, "Uhr"];
  if (minute) words.push(sayWhole(String(minute)));
  if (second) words.push("und", sayCounted({ amount: second }, toNoun("die Sekunde Sekunden"), "nominative"));
  if (period) words.push(halfOfDay(time));
  return words.join(" ");
}
