// "d MMMM y 'г'." -> "{d} {M} {y} г."

import { localeData, perLocale } from "./cldr.js";
import type { Locale } from "./locale.js";

/** "{d}" is the day, "{y}" the year, "{M}" the month inside a date, "{L}" the month alone and "{m}" its number. */
export interface DateTemplates {
  full: string;
  monthDay: string;
  yearMonth: string;
}

const FIELD = /'(?<quoted>[^']*)'|(?<field>d+|y+|M+|L+)|G+ ?/g;

function toTemplate(pattern: string): string {
  return pattern.replace(FIELD, (_match: string, quoted?: string, field?: string): string => {
    if (!field) return quoted ?? "";
    return /^[ML]{1,2}$/.test(field) ? "{m}" : `{${field[0]}}`;
  });
}

/** How dates with the month's name are written. */
export const writtenDates: (locale: Locale) => DateTemplates = perLocale((locale: Locale): DateTemplates => {
  const { full, monthDay, yearMonth } = localeData(locale).datePatterns;
  return { full: toTemplate(full), monthDay: toTemplate(monthDay), yearMonth: toTemplate(yearMonth) };
});
