// "6 July" -> { day: 6, month: 7, order: "day-first" }

import { codeAt, digitsEnd, isDigit, isLetter, lettersEnd, matchAt, skipSpace } from "../support/characters.js";
import type { Conventions, Parsed } from "./conventions.js";
import type { DateValue } from "./date.js";
import { longestKey, wordEnd } from "./lookup.js";
import { runsOn } from "./number.js";
import { ordinalSuffixEnd } from "./ordinal.js";

/** A month's name. The dot of an abbreviation is not included, since it may be the sentence's. */
export function parseMonth(text: string, at: number, { months }: Conventions): Parsed<number> | undefined {
  const end = lettersEnd(text, at);
  const value = end > at ? months.get(text.slice(at, end).toLowerCase()) : undefined;
  // A name may have two words: "تشرين الأول".
  return value === undefined ? longestKey(months, text, at) : { value, end };
}

function parseDay(text: string, at: number, conventions: Conventions): Parsed<number> | undefined {
  const digits = digitsEnd(text, at);
  const value = Number(text.slice(at, digits));
  if (digits - at > 2 || value < 1 || value > 31 || runsOn(text, digits, ".:")) return undefined;
  // ",000" makes it a count, but ",2020" is a year without its space.
  if (text[digits] === "," && digitsEnd(text, digits + 1) - digits === 4) return undefined;
  return { value, end: ordinalSuffixEnd(text, digits, conventions) ?? digits };
}

/** Past what may stand between two fields: a hyphen, a slash, or a space and a linking word. */
function nextField(text: string, at: number, { dateLinks }: Conventions): number {
  if (text[at] === "-" || text[at] === "/") return at + 1;
  const start = skipSpace(text, at);
  const link = start > at ? wordEnd(dateLinks, text, start) : undefined;
  return link === undefined ? start : skipSpace(text, link);
}

const NAMED_YEAR = /(?:[12]\d{3}|(?<=[-/])\d\d)(?![\d%]|[.,:]\d)/y;

function withYear(text: string, date: Parsed<DateValue>, conventions: Conventions): Parsed<DateValue> {
  const { value, end } = date;
  const start = nextField(text, text[end] === "," ? end + 1 : end, conventions);
  const year = matchAt(NAMED_YEAR, text, start)?.[0];
  // Only "6-Jul-99" has a short year; "July 6-10" is a range.
  const isShort =
    year?.length === 2 && !(value.order === "day-first" || text[end - String(value.day).length - 1] !== " ");
  // "1 April-30 June" has a second day.
  const isDay = year?.length === 2 && parseMonth(text, skipSpace(text, start + 2), conventions) !== undefined;
  if (!year || isShort || isDay || isLetter(codeAt(text, start + year.length))) return date;
  value.year = year;
  value.yearLink = text.slice(end, start);
  return { value, end: start + year.length };
}

/** A month with the dot of its abbreviation, or else with its name as written. */
function parseWrittenMonth(text: string, at: number, conventions: Conventions): Parsed<DateValue> | undefined {
  const month = parseMonth(text, at, conventions);
  if (!month) return undefined;
  const name = text.slice(at, month.end);
  if (!conventions.shortMonths.has(name.toLowerCase()))
    return { value: { month: month.value, monthName: name }, end: month.end };
  return {
    value: { month: month.value },
    end: text[month.end] === "." || text[month.end] === "॰" ? month.end + 1 : month.end,
  };
}

function parseDayFirst(text: string, at: number, conventions: Conventions): Parsed<DateValue> | undefined {
  const day = parseDay(text, at, conventions);
  if (!day) return undefined;
  const start = nextField(text, day.end, conventions);
  const date = parseWrittenMonth(text, start, conventions);
  if (!date) return undefined;
  date.value.order = "day-first";
  date.value.day = day.value;
  return withYear(text, date, conventions);
}

function parseMonthFirst(text: string, at: number, conventions: Conventions): Parsed<DateValue> | undefined {
  const month = parseWrittenMonth(text, at, conventions);
  if (!month) return undefined;
  const { value } = month;
  const start = text[month.end] === "-" || text[month.end] === "/" ? month.end + 1 : skipSpace(text, month.end);
  const day = parseDay(text, start, conventions);
  if (day && isLetter(codeAt(text, day.end))) return undefined;
  value.order = "month-first";
  value.day = day?.value;
  const date = withYear(text, { value, end: day?.end ?? month.end }, conventions);
  return day || value.year ? date : undefined;
}

/** A date with the month's name: "6th of July, 1999", "Jul. 6", "July 1999", "6-Jul-99", "6 de julio de 1999". */
export function parseNamedDate(text: string, at: number, conventions: Conventions): Parsed<DateValue> | undefined {
  return isDigit(codeAt(text, at)) ? parseDayFirst(text, at, conventions) : parseMonthFirst(text, at, conventions);
}
