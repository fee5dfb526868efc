// The rows that CLDR's facts make. They outrank a table's rows for all languages, and a language's own outrank them.
import { localeData } from "../../../locale/cldr.js";
import { writtenDates } from "../../../locale/date-templates.js";
import type { Locale } from "../../../locale/locale.js";
import { COUNTING, isSpaced, numberSpeller, ruleSets } from "../../../locale/numbers.js";
import type { Row } from "../../../locale/tables.js";

/** Where a table takes CLDR's rows in. */
const PLACE = "cldr";
/** Abbreviations such as "г." and punctuation are not said, but for the comma that keeps a day from its year. */
const UNSAID = /\p{L}+[.․]|[.-]|,(?<!\{d\},(?= \{y))/gu;
const DATE_FIELD = /\{(.)\}/g;
const DATE_FIELDS: ReadonlyMap<string, string> = new Map([
  ["d", "{the-day}"],
  ["y", "{the-year}"],
  ["M", "{the-month}"],
  ["L", "{month-alone}"],
  ["m", "{month}"],
]);

function rowIf(key: string, conditions: string, template: string | undefined): Row[] {
  return template ? [[key, conditions, template]] : [];
}

function numeralRows(locale: Locale): Row[] {
  const sets = ruleSets(locale);
  const negative = sets.negative(COUNTING, "{number}");
  const point = sets.decimalWord(COUNTING) ?? ` {symbol:${localeData(locale).decimal}} `;
  return [
    ...rowIf("negative", "-", negative),
    ...rowIf("sign", "sign=-", negative),
    ["decimal", "-", `{whole}${point}{decimals}`],
  ];
}

function calendarRows(locale: Locale): Row[] {
  const { months, dayPeriods } = localeData(locale);
  const gap = isSpaced(locale) ? " " : "";
  const spoken = (template: string): string =>
    template
      .replace(UNSAID, " ")
      .trim()
      .split(/ +/)
      .join(gap)
      .replace(DATE_FIELD, (field, name) => DATE_FIELDS.get(name) ?? field);
  const inWords = (names: string[]): string[] => names.map((name) => name.replace(/\d+/, numberSpeller(locale)));
  const { full, monthDay, yearMonth } = writtenDates(locale);
  return [
    ["months", ...inWords(months.format)],
    ["months-alone", ...inWords(months.standalone.length > 0 ? months.standalone : months.format)],
    ["date", "month day", spoken(monthDay)],
    ["date", "month year", spoken(yearMonth)],
    ["date", "month day year", spoken(full)],
    ...Object.entries(dayPeriods).flatMap(([period, name]): Row[] => [
      ["hours", `period=${period}`, "{hour}"],
      ["time", `period=${period}`, `{with-seconds}${gap}${name}{lacks:time}`],
    ]),
  ];
}

function unitRows(locale: Locale): Row[] {
  const per = localeData(locale).per?.replace("{0}", "{dividend}").replace("{1}", "{divisor}");
  return rowIf("per", "-", isSpaced(locale) ? per : per?.replaceAll(" ", ""));
}

function symbolRows(locale: Locale): Row[] {
  const { yes, no } = localeData(locale);
  return [...rowIf("boolean", "truth", yes), ...rowIf("boolean", "!truth", no)];
}

const MAKERS: ReadonlyMap<string, (locale: Locale) => Row[]> = new Map([
  ["numerals", numeralRows],
  ["calendar", calendarRows],
  ["units", unitRows],
  ["symbols", symbolRows],
]);

export function withBorrowedRows(locale: Locale, table: string, rows: Row[]): Row[] {
  return rows.flatMap((row) => (row[0] === PLACE ? (MAKERS.get(table)?.(locale) ?? []) : [row]));
}
