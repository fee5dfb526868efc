// Month and weekday names, and date patterns.
import type { LocaleData, NameForm } from "../../src/locale/schema.js";
import { clean, readSource, type Texts } from "./source.js";

type Names = Record<"format" | "stand-alone", Record<"wide" | "abbreviated", Texts>>;

interface Calendar {
  months: Names;
  days: Names;
  dayPeriods: Names;
  dateFormats: Record<string, string | { _value: string }>;
  dateTimeFormats: { availableFormats: Texts };
}

function gregorian(id: string): Calendar {
  return readSource(`cldr-dates-full/main/${id}/ca-gregorian.json`, "main", id, "dates", "calendars", "gregorian");
}

const ROOT = gregorian("und");

function names(own: Names, root: Names): Record<NameForm, string[]> {
  const list = (context: keyof Names, width: "wide" | "abbreviated"): string[] => {
    const texts = Object.values(own[context][width]);
    return texts.join() === Object.values(root[context][width]).join() ? [] : texts.map(clean);
  };
  return {
    format: list("format", "wide"),
    standalone: list("stand-alone", "wide"),
    formatShort: list("format", "abbreviated"),
    standaloneShort: list("stand-alone", "abbreviated"),
  };
}

export function calendarFacts(
  id: string,
): Pick<LocaleData, "dateOrder" | "datePatterns" | "months" | "weekdays" | "dayPeriods"> {
  const { months, days, dayPeriods, dateFormats, dateTimeFormats } = gregorian(id);
  const format = (length: string): string => {
    const pattern = dateFormats[length] ?? "";
    return clean(typeof pattern === "string" ? pattern : pattern._value);
  };
  const { MMMMd = "", yMMMM = "" } = dateTimeFormats.availableFormats;
  const firstField = /[dMy]/.exec(format("short"))?.[0];
  // "AM" and "a.m." are no words of the language.
  const period = (text: string = ""): string | undefined =>
    /\.|^[A-Za-z]{2}$|^.$/.test(text) ? undefined : clean(text);
  return {
    dateOrder: firstField === "d" ? "dmy" : firstField === "M" ? "mdy" : "ymd",
    datePatterns: { full: format("long"), monthDay: clean(MMMMd), yearMonth: clean(yMMMM) },
    months: names(months, ROOT.months),
    weekdays: names(days, ROOT.days),
    dayPeriods: { am: period(dayPeriods.format.wide.am), pm: period(dayPeriods.format.wide.pm) },
  };
}
