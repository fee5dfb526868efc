// "14:30" -> "quattordici e trenta"; "8:03" -> "otto e tre minuti"
import type { TimeValue } from "../../classes/time.js";
import { ALONE, FEMININE } from "../romance/nouns.js";
import type { CalendarWords, Numerals, TimeSetting } from "../romance/vocabulary.js";
import { table, wordSet } from "../shared/tables.js";

function speakMinutes(hour: number, minute: number, numerals: Numerals): string {
  const isEveryday = hour >= 1 && hour <= 12;
  if (isEveryday && (minute === 15 || minute === 30)) return minute === 15 ? "un quarto" : "mezza";
  if (minute === 1) return "un minuto";
  const words = numerals.cardinal(String(minute), ALONE);
  // A timetable's "quattordici e trentotto" is plain enough; on the twelve-hour clock odd minutes are named.
  return isEveryday && minute % 5 !== 0 ? `${words} minuti` : words;
}

function speakClock({ hour, minute = 0 }: TimeValue, _setting: TimeSetting, numerals: Numerals): string {
  const hours = numerals.cardinal(String(hour), FEMININE);
  return minute === 0 ? hours : `${hours} e ${speakMinutes(hour, minute, numerals)}`;
}

function speakPeriod(hour: number): string {
  if (hour < 5) return "di notte";
  if (hour < 12) return "del mattino";
  return hour < 18 ? "del pomeriggio" : "di sera";
}

export const CALENDAR: CalendarWords = {
  link: " ",
  first: "primo",
  time: speakClock,
  period: speakPeriod,
  weekdays: table({
    lun: "lunedì",
    mar: "martedì",
    mer: "mercoledì",
    gio: "giovedì",
    ven: "venerdì",
    sab: "sabato",
    dom: "domenica",
  }),
  wordlikeMonths: wordSet("mar set sett ago"),
};
