// "14h30" -> "catorze horas e trinta"
import type { TimeValue } from "../../classes/time.js";
import type { Locale } from "../../locale/locale.js";
import { ALONE, FEMININE } from "../romance/nouns.js";
import type { CalendarWords, Numerals, TimeSetting } from "../romance/vocabulary.js";
import { table, wordSet } from "../shared/tables.js";

function speakClock({ hour, minute = 0, period }: TimeValue, setting: TimeSetting, numerals: Numerals): string {
  const unit = setting.hoursFollow || period ? "" : hour === 1 ? " hora" : " horas";
  const hours = numerals.cardinal(String(hour), FEMININE) + unit;
  return minute === 0 ? hours : `${hours} e ${numerals.cardinal(String(minute), ALONE)}`;
}

function speakPeriod(hour: number): string {
  if (hour === 0 || hour >= 19) return "da noite";
  return hour < 12 ? "da manhã" : "da tarde";
}

export function portugueseCalendar({ region }: Locale): CalendarWords {
  return {
    link: " de ",
    first: region === "BR" ? "primeiro" : "um",
    time: speakClock,
    period: speakPeriod,
    weekdays: table({
      seg: "segunda",
      ter: "terça",
      qua: "quarta",
      qui: "quinta",
      sex: "sexta",
      "sáb|sab": "sábado",
      dom: "domingo",
    }),
    wordlikeMonths: wordSet("mar set dez marco"),
  };
}
