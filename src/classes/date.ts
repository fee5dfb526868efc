// "09/21/2001" -> { month: 9, day: 21, year: "2001" }
import { charAt, digitsEnd, matchAt } from "../support/characters.js";
import type { Conventions, Parsed } from "./conventions.js";
import { runsOn, runsUpTo } from "./number.js";

export interface DateValue {
  /** As written: "02" is not "2002". */
  year?: string;
  month?: number;
  day?: number;
  /** Set where the month was written as a name, or the markup asks for an order. */
  order?: "month-first" | "day-first";
  /** The month as it is written, where that is its name in full: "Mayo", "Jänner", "марте". */
  monthName?: string;
  /** Beside a month's name, what is written before the year: " de ", " del ", ", ". */
  yearLink?: string;
  /** The word for "year" that follows the date and gives the year its form, as written: "году", "г.". */
  yearNoun?: { written: string; end: number };
}

/** The fields in order ("dmy"), and how many digits each has where nothing separates them. */
export interface DateFormat {
  order: string;
  widths?: number[];
}

const FIELDS =
  /(?<first>[\d?]{1,4})(?:(?<separator>[-/.·・]|\. )(?<second>[\d?]{1,4})(?:\k<separator>(?<third>[\d?]{1,4}))?)?/y;
const SPACED_FIELDS = /(?<first>\d{1,4}),? (?<second>\d{1,4})(?:,? (?<third>\d{1,4}))?/y;
const UNSEPARATED = /[\d?]{1,8}/y;
const COUNTED = /(?:(?<year>\d{1,4}) ?[年년] ?)?(?:(?<month>\d{1,2}) ?[月월] ?)?(?:(?<day>\d{1,2}) ?[日일号號])?/y;

/** "mdy", or as Google writes it "yyyymmdd" and "dd-mm-yyyy". */
export function parseDateFormat(format: string): DateFormat | undefined {
  const runs =
    format
      .toLowerCase()
      .replace(/[-/. ]/g, "")
      .match(/y+|m+|d+|[\s\S]/g) ?? [];
  const order = runs.map((run: string): string => run.charAt(0)).join("");
  if (!/^[ymd]{1,3}$/.test(order) || new Set(order).size < order.length) return undefined;
  return { order, widths: runs.map((run: string): number => (run.length > 1 ? run.length : run === "y" ? 4 : 2)) };
}

/** February 31 passes: the Note asks for dates that no calendar has. Question marks blank a field. */
function toDate(order: string, fields: string[]): DateValue | undefined {
  if (fields.length !== order.length) return undefined;
  const date: DateValue = {};
  for (const [position, field] of fields.entries()) {
    if (field.startsWith("?") && /^\?+$/.test(field)) continue;
    const number = Number(field);
    if (Number.isNaN(number)) return undefined;
    if (order[position] === "y") date.year = field;
    else if (field.length > 2 || number < 1 || number > (order[position] === "m" ? 12 : 31)) return undefined;
    else date[order[position] === "m" ? "month" : "day"] = number;
  }
  return Object.keys(date).length > 0 ? date : undefined;
}

function fieldsAt(pattern: RegExp, text: string, at: number): Parsed<string[]> | undefined {
  const match = matchAt(pattern, text, at);
  if (!match?.groups) return undefined;
  const { first = "", second, third, separator } = match.groups;
  // The hyphen of "5/5/2020-6/6/2020" is a range's.
  if (runsUpTo(text, at, separator === "/" ? "/." : "/.-")) return undefined;
  const value = [first, second, third].filter((field: string | undefined): field is string => field !== undefined);
  // A question mark after the last digit is the sentence's.
  const last = (value.pop() ?? "").replace(/(?<=\d)\?+$/, "");
  const end = at + match[0].replace(/(?<=\d)\?+$/, "").length;
  return runsOn(text, end, separator ?? "/.-") ? undefined : { value: [...value, last], end };
}

function parseUnseparated(text: string, at: number, { order, widths = [] }: DateFormat): Parsed<DateValue> | undefined {
  const digits = matchAt(UNSEPARATED, text, at)?.[0] ?? "";
  const length = widths.reduce((sum: number, width: number): number => sum + width, 0);
  // "mdy" with six digits has a short year.
  const short = digits.length === 6 && length === 8;
  if ((digits.length !== length && !short) || runsOn(text, at + digits.length, "/.-")) return undefined;
  let from = 0;
  const fields = widths.map((width: number): string => {
    const field = digits.slice(from, from + (short ? 2 : width));
    from += field.length;
    return field;
  });
  const value = toDate(order, fields);
  return value && { value, end: at + digits.length };
}

/** A date whose field order is known. */
export function parseFormattedDate(text: string, at: number, format: DateFormat): Parsed<DateValue> | undefined {
  for (const pattern of [FIELDS, SPACED_FIELDS]) {
    const fields = fieldsAt(pattern, text, at);
    const value = fields && toDate(format.order, fields.value);
    if (value) return { value, end: fields.end };
  }
  return runsUpTo(text, at, "/.-") ? undefined : parseUnseparated(text, at, format);
}

/** The orders that the fields may be in, likeliest first. */
function possibleOrders(fields: string[], { dateOrder, dayFirst }: Conventions, separator: string): string[] {
  const [first = "", second = "", third = ""] = fields;
  const monthFirst = !dayFirst;
  if (fields.length === 1) return first.length > 2 ? ["y"] : ["d", "y"];
  if (fields.length === 2) {
    if (first.length > 2 || second.length > 2) return [first.length > 2 ? "ym" : "my"];
    return monthFirst ? ["md", "dm", "my"] : ["dm", "md", "my"];
  }
  if (first.length > 2) return ["ymd"];
  // Swedish writes "25-03-05", but "5/3/25" and "05.03.25".
  if (dateOrder === "ymd" && third.length <= 2 && (monthFirst || separator === "-")) return ["ymd"];
  // Where the year leads by custom, dots before a last year are borrowed from those who put the day first.
  return monthFirst && !(separator === "." && dateOrder === "ymd") ? ["mdy", "dmy"] : ["dmy", "mdy"];
}

/**
 * An all-numeric date in the locale's order, or in another where that cannot be. Unmarked text must show three
 * fields and a year of two or four digits.
 */
export function parseNumericDate(
  text: string,
  at: number,
  conventions: Conventions,
  marked: boolean = false,
): Parsed<DateValue> | undefined {
  if (!marked && !"-/.·・".includes(charAt(text, digitsEnd(text, at)) || " ")) return undefined;
  const fields = fieldsAt(FIELDS, text, at);
  if (!fields) return marked ? parseFormattedDate(text, at, { order: "ymd", widths: [4, 2, 2] }) : undefined;
  for (const order of possibleOrders(fields.value, conventions, charAt(text, digitsEnd(text, at)))) {
    const value = toDate(order, fields.value);
    if (value && (marked || (order.length === 3 && /^(?:\d\d|[12]\d{3})$/.test(value.year ?? ""))))
      return { value, end: fields.end };
  }
  return undefined;
}

/** "2024年3月5日", or any part of it. */
export function parseCountedDate(text: string, at: number): Parsed<DateValue> | undefined {
  const match = matchAt(COUNTED, text, at);
  if (!match?.[0] || !match.groups) return undefined;
  const { year = "?", month = "?", day = "?" } = match.groups;
  const value = toDate("ymd", [year, month, day]);
  return value && { value, end: at + match[0].trimEnd().length };
}

export const LAST_DAY: number = 31;
