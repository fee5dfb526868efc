// "2:15" -> "dos y cuarto"; "20:05" -> "veinte cero cinco"
import type { TimeValue } from "../../classes/time.js";
import { ALONE, FEMININE } from "../romance/nouns.js";
import { speakPadded } from "../romance/speak/numbers.js";
import type { CalendarWords, Numerals, TimeSetting } from "../romance/vocabulary.js";
import { table, wordSet } from "../shared/tables.js";

function speakClock({ hour, minute = 0 }: TimeValue, setting: TimeSetting, numerals: Numerals): string {
  const hours = numerals.cardinal(String(hour), FEMININE);
  const isOfficial = hour > 12 || hour === 0;
  const saysHours = !setting.hoursFollow && (setting.marked || (isOfficial && minute === 0 && !setting.zoneFollows));
  const unit = saysHours ? (hour === 1 && minute === 0 ? " hora" : " horas") : "";
  if (minute === 0) return hours + unit;
  // "veinte y cinco" would sound like 25.
  if (isOfficial || saysHours || setting.hoursFollow)
    return `${hours} ${speakPadded(numerals, String(minute).padStart(2, "0"))}${unit}`;
  return `${hours} y ${minute === 15 ? "cuarto" : minute === 30 ? "media" : numerals.cardinal(String(minute), ALONE)}`;
}

function speakPeriod(hour: number): string {
  if (hour === 12) return "del mediodía";
  if (hour === 0 || hour >= 20) return "de la noche";
  return hour < 12 ? "de la mañana" : "de la tarde";
}

export const CALENDAR: CalendarWords = {
  link: " de ",
  first: "primero",
  time: speakClock,
  period: speakPeriod,
  weekdays: table({
    lun: "lunes",
    mar: "martes",
    "mié|mie|miér": "miércoles",
    jue: "jueves",
    vie: "viernes",
    "sáb|sab": "sábado",
    dom: "domingo",
  }),
  wordlikeMonths: wordSet("mar set"),
};
