// "9:21:30 p.m." -> { hour: 9, minute: 21, second: { integer: "30" }, period: "pm" }

import { codeAt, isDigit, isLetter, matchAt, skipSpace } from "../support/characters.js";
import { copyWith } from "../support/copy.js";
import type { Conventions, Parsed } from "./conventions.js";
import { wordEnd } from "./lookup.js";
import { isZero, type NumberValue, runsOn, runsUpTo, withoutLeadingZeros } from "./number.js";

export interface TimeValue {
  hour: number;
  minute?: number;
  /** Without its leading zero; absent where it is zero. */
  second?: NumberValue;
  period?: "am" | "pm";
  /** Set where the markup or the writing ("00:10", "19:00", "7h30") says which clock it is. */
  clock?: 12 | 24;
  /** Said as four digits: "0800 hours", "1430 UTC". */
  military?: boolean;
  /** An hour that leaves its noun or half of the day to the other end of a range: the 9 of "9–17 Uhr". */
  elided?: boolean;
}

export interface TimeOptions {
  /** The text is known to be a time, so "115", "3.00" and "243P" are. */
  marked?: boolean;
  clock?: 12 | 24;
  /** Whether "5 am" is a time; in German and others "am" is a word. */
  spacedAm?: boolean;
}

const SEPARATED =
  /(?<hour>\d{1,2})(?<separator>[:.])(?<minute>\d\d)(?:\k<separator>(?<second>\d\d)(?:[.,](?<decimals>\d+))?)?(?!\d)/y;
const RUN_TOGETHER = /(?<hour>\d{1,2}?)(?:(?<minute>\d\d)(?:(?<second>\d\d)(?:[.,](?<decimals>\d+))?)?)?(?!\d)/y;
/** Most numbers are no times, and are spared the patterns. */
const MAY_BE_CLOCK = /\d{1,4}(?:[:.]\d| ?[ap](?![b-ln-z]))/iy;
const HOUR = /(?<hour>\d{1,2})(?!\d)/y;
const COUNTED = /(?<hour>\d{1,2}) ?[時时点點시](?: ?(?<minute>\d{1,2}) ?[分분](?: ?(?<second>\d{1,2}) ?[秒초])?)?/y;
const PERIOD = /(?<gap> ?)(?<letter>[ap])(?<rest>\. ?m\b\.?|m(?![\p{sc=Latin}\d])|(?![\p{L}\d]))/iuy;
const MINUTES = / ?(?<minute>\d\d)(?!\d)(?: ?(?:min|mn|m)(?:(?<second>\d\d)s?)?(?![\p{L}\d]))?/uy;

function toTime(fields: Record<string, string | undefined>): TimeValue | undefined {
  const { hour, minute, second, decimals } = fields;
  const time: TimeValue = { hour: Number(hour) };
  if (minute !== undefined) time.minute = Number(minute);
  if (!isZero(second) || !isZero(decimals)) {
    time.second = { integer: withoutLeadingZeros(second ?? "0") };
    if (!isZero(decimals)) time.second.decimals = decimals;
  }
  const endsDay = time.hour === 24 && !time.minute && !time.second;
  return (time.hour < 24 || endsDay) && (time.minute ?? 0) < 60 && Number(second ?? 0) <= 60 ? time : undefined;
}

function parsePeriod(
  text: string,
  at: number,
  hasMinutes: boolean,
  options: TimeOptions,
): Parsed<"am" | "pm"> | undefined {
  const match = matchAt(PERIOD, text, at);
  if (!match?.groups) return undefined;
  const { gap, letter = "", rest } = match.groups;
  const end = at + match[0].length;
  // A lone letter is a period only where nothing else can follow: "2:30 a day" has none.
  if (rest === "" && (gap ? !options.marked || isLetter(codeAt(text, end + 1)) : !options.marked && !hasMinutes))
    return undefined;
  if (gap && letter + rest === "am" && !options.spacedAm && !(options.marked && end === text.length)) return undefined;
  return { value: letter.toLowerCase() === "a" ? "am" : "pm", end };
}

/** "14h30", "14 h", "14 Uhr 30". */
function parseHourMarked(text: string, at: number, { hourMarks }: Conventions): Parsed<TimeValue> | undefined {
  const hour = hourMarks.length > 0 ? matchAt(HOUR, text, at)?.[0] : undefined;
  const markEnd = hour && wordEnd(hourMarks, text, skipSpace(text, at + hour.length));
  if (!markEnd) return undefined;
  const minutes = matchAt(MINUTES, text, markEnd);
  const end = markEnd + (minutes?.[0].length ?? 0);
  const withMinutes = minutes && !runsOn(text, end, ".,:/") ? toTime({ hour, ...minutes.groups }) : undefined;
  const value = withMinutes ?? (isDigit(codeAt(text, markEnd)) ? undefined : toTime({ hour }));
  return value && { value: copyWith(value, { clock: 24 }), end: withMinutes ? end : markEnd };
}

function parseClock(
  text: string,
  at: number,
  conventions: Conventions,
  options: TimeOptions,
): Parsed<TimeValue> | undefined {
  const { marked } = options;
  const match =
    matchAt(SEPARATED, text, at) ?? (marked ? matchAt(COUNTED, text, at) : null) ?? matchAt(RUN_TOGETHER, text, at);
  const value = match?.groups && toTime(match.groups);
  if (!value || !match.groups) return undefined;
  const digitsEnd = at + match[0].length;
  if (runsOn(text, digitsEnd, ":.")) return undefined;
  const period = parsePeriod(text, digitsEnd, match.groups.separator === ":", options);
  const { hour = "", separator } = match.groups;
  // "14:30 PM" says the same thing twice; "14:30 AM" is no time.
  if (period && (value.hour > 12 ? period.value === "am" || !separator : !marked && !separator && match[0].length > 4))
    return undefined;
  if (period)
    return {
      value: copyWith(value, { hour: value.hour > 12 ? value.hour - 12 : value.hour || 12, period: period.value }),
      end: period.end,
    };
  const markEnd = separator || marked ? wordEnd(conventions.hourMarks, text, skipSpace(text, digitsEnd)) : undefined;
  if (!marked && separator !== ":" && !markEnd) return undefined;
  if (value.hour > 12 || isZero(hour) || markEnd) value.clock = 24;
  return { value, end: markEnd ?? digitsEnd };
}

export function parseTime(
  text: string,
  at: number,
  conventions: Conventions,
  options: TimeOptions = {},
): Parsed<TimeValue> | undefined {
  if (runsUpTo(text, at, ":.")) return undefined;
  MAY_BE_CLOCK.lastIndex = at;
  if (!options.marked && conventions.hourMarks.length === 0 && !MAY_BE_CLOCK.test(text)) return undefined;
  const time = parseHourMarked(text, at, conventions) ?? parseClock(text, at, conventions, options);
  const { clock } = options;
  if (!time || !clock) return time;
  // The vendors let a 12-hour time start at 0, so only its upper end is checked.
  if (clock === 24 ? time.value.period : time.value.hour > 12) return undefined;
  if (clock === 24 || time.value.hour > 0) time.value.clock = clock;
  return time;
}

/** The same time as the other clock shows it. */
export function onClock(time: TimeValue, clock: 12 | 24 | undefined): TimeValue {
  const { period, ...rest } = time;
  if (clock === 24)
    return period ? { ...rest, hour: (time.hour % 12) + (period === "pm" ? 12 : 0), clock } : { ...time, clock };
  if (clock !== 12 || time.clock !== 24 || period) return time;
  return { ...time, hour: time.hour % 12 || 12, period: time.hour % 24 < 12 ? "am" : "pm", clock };
}

const VOICE_XML = /(?<hour>\d\d)(?<minute>\d\d)(?<clock>[aph?]?)(?![\p{L}\d])/iuy;

/** VoiceXML's "0600a", "0600p", "2310h" and "0600?". IBM leaves the last character out. */
export function parseVoiceXmlTime(text: string, at: number): Parsed<TimeValue> | undefined {
  const groups = matchAt(VOICE_XML, text, at)?.groups;
  const value = groups && toTime(groups);
  if (!value) return undefined;
  const mark = groups.clock?.toLowerCase() ?? "";
  const end = at + "hhmm".length + mark.length;
  if (mark === "h" || (mark === "" && (value.hour > 12 || value.hour === 0)))
    return { value: copyWith(value, { clock: 24 }), end };
  if (value.hour > 12) return undefined;
  if (mark === "a" || mark === "p") value.period = mark === "a" ? "am" : "pm";
  return { value: copyWith(value, { hour: value.hour || 12, clock: 12 }), end };
}

export const HOURS_IN_HALF_DAY: number = 12;
