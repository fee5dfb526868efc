// "d MMMM y 'г'." -> "{d} {M} {y} г."
import type { Locale } from "../language.js";
import { localeData, perLocale } from "./files.js";
import type { DateTemplates } from "./grammar.js";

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
