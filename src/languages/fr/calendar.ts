// "21h05" -> "vingt et une heures cinq"; "0:30" -> "minuit trente"
import type { TimeValue } from "../../classes/time.js";
import { FEMININE } from "../romance/nouns.js";
import type { CalendarWords, Numerals, TimeSetting } from "../romance/vocabulary.js";
import { table } from "../shared/tables.js";

function speakClock({ hour, minute = 0 }: TimeValue, { hoursFollow }: TimeSetting, numerals: Numerals): string {
  const count = numerals.cardinal(String(hour), FEMININE);
  if (minute === 0 && hoursFollow) return count;
  const hours = hour === 0 ? "minuit" : `${count} ${hour === 1 ? "heure" : "heures"}`;
  return minute === 0 ? hours : `${hours} ${numerals.cardinal(String(minute), FEMININE)}`;
}

function speakPeriod(hour: number): string {
  if (hour === 0) return "de la nuit";
  if (hour < 12) return "du matin";
  return hour < 18 ? "de l'après-midi" : "du soir";
}

export const CALENDAR: CalendarWords = {
  link: " ",
  first: "premier",
  time: speakClock,
  period: speakPeriod,
  weekdays: table({
    lun: "lundi",
    mar: "mardi",
    mer: "mercredi",
    jeu: "jeudi",
    ven: "vendredi",
    sam: "samedi",
    dim: "dimanche",
  }),
  wordlikeMonths: new Set(),
};
