// The say-as values for dates, times and durations.

import type { Parsed } from "../../classes/conventions.js";
import {
  type DateFormat,
  type DateValue,
  parseCountedDate,
  parseDateFormat,
  parseFormattedDate,
  parseNumericDate,
} from "../../classes/date.js";
import {
  parseColonDuration,
  parseDurationFormat,
  parseLetteredDuration,
  parsePrimedDuration,
} from "../../classes/duration.js";
import { parseMonth, parseNamedDate } from "../../classes/named-date.js";
import { runsUpTo } from "../../classes/number.js";
import { parseOrdinal } from "../../classes/ordinal.js";
import { onClock, parseTime, parseVoiceXmlTime } from "../../classes/time.js";
import type { Match } from "../../classes/value.js";
import { codeAt, isJoiningLetter } from "../../support/characters.js";
import { foundDate, foundDuration, foundTime } from "../matches.js";
import type { Place } from "../place.js";
import { withDateEnding } from "../rules/named-dates.js";
import { readMilitaryTime } from "../rules/times.js";
import { choose, type Hints, plainType, rejectGiven, type SayAsType, type ValueReader } from "./types.js";

/** Google's details. */
const DATE_ORDERS: ReadonlyMap<string, DateValue["order"]> = new Map([
  ["1", "day-first"],
  ["2", "month-first"],
]);
const SPOKEN_CLOCKS: ReadonlyMap<string, 12 | 24> = new Map([
  ["1", 24],
  ["2", 12],
]);

/** A month's name says more than any format can. */
function parseWordedDate({ text, at, language }: Place): Parsed<DateValue> | undefined {
  return parseCountedDate(text, at) ?? parseNamedDate(text, at, language.conventions);
}

function parseDigitDate(
  { text, at, language, number }: Place,
  format: DateFormat | undefined,
): Parsed<DateValue> | undefined {
  const date = format ? parseFormattedDate(text, at, format) : parseNumericDate(text, at, language.conventions, true);
  if (!date || !isJoiningLetter(codeAt(text, date.end)) || text[date.end] === "T") return date;
  // "21st" is a day; "1980s" is for the language's own rules.
  const ordinal = date.value.day && number ? parseOrdinal(text, number, language.conventions) : undefined;
  return ordinal?.value.suffix ? { value: date.value, end: ordinal.end } : undefined;
}

function parseMonthAlone({ text, at, language }: Place): Parsed<DateValue> | undefined {
  const month = parseMonth(text, at, language.conventions);
  return month && { value: { month: month.value }, end: month.end };
}

const USUAL_FORMATS: ReadonlyMap<string, DateFormat | undefined> = new Map(
  ["mdy", "dmy", "ymd", "ydm", "md", "dm", "ym", "my", "d", "m", "y", "yyyymmdd"].map(
    (format: string): [string, DateFormat | undefined] => [format, parseDateFormat(format)],
  ),
);

export const date: SayAsType = {
  kinds: ["date"],
  formats: [...USUAL_FORMATS.keys()],
  readers(hints: Hints): ValueReader[] {
    const format =
      hints.format === undefined ? undefined : (USUAL_FORMATS.get(hints.format) ?? parseDateFormat(hints.format));
    if (hints.format !== undefined && !format) hints.reject("format");
    const order = choose(hints, "detail", DATE_ORDERS);
    const reader =
      (parse: (place: Place) => Parsed<DateValue> | undefined): ValueReader =>
      (place: Place): Match | undefined => {
        const parsed = parse(place);
        if (parsed && order) parsed.value.order = order;
        return parsed && withDateEnding(place, parsed);
      };
    const parseFull = (place: Place): Parsed<DateValue> | undefined => {
      const parsed = parseWordedDate(place) ?? parseDigitDate(place, format);
      // Without a format, a lone number among other text is as likely a count.
      const isLone = parsed && !format && /^\d{1,2}$/.test(place.text.slice(place.at, parsed.end));
      return isLone && hints.content.length > 3 ? undefined : parsed;
    };
    return [reader(parseFull), reader(parseMonthAlone)];
  },
};

const VOICE_XML_DATE: DateFormat = { order: "ymd", widths: [4, 2, 2] };

export const voiceXmlDate: SayAsType = plainType((place: Place): Match | undefined =>
  foundDate(place, parseFormattedDate(place.text, place.at, VOICE_XML_DATE)),
);

/** The Note's "hms12" and "hms24", and Google's runs of h, m, s, Z, 12 and 24. */
const TIME_FORMAT = /^(?=.)(?:[hms][-:. ]?)*z? ?(?<clock>12|24)? ?z?$/i;

export const time: SayAsType = {
  kinds: ["time"],
  formats: ["hms12", "hms24"],
  readers(hints: Hints): ValueReader[] {
    const format = hints.format === undefined ? undefined : TIME_FORMAT.exec(hints.format.trim());
    if (format === null) hints.reject("format");
    const clock = format?.groups?.clock ? (Number(format.groups.clock) as 12 | 24) : undefined;
    const spokenClock = choose(hints, "detail", SPOKEN_CLOCKS);
    const hasNoHours = format && /^m+\W?s+$/i.test(format[0]);
    const reader =
      (marked: boolean): ValueReader =>
      (place: Place): Match | undefined => {
        const { text, at, language } = place;
        const duration = parsePrimedDuration(text, at) ?? (hasNoHours ? parseColonDuration(text, at) : undefined);
        if (duration) return foundDuration(place, duration);
        const military = clock === 12 || spokenClock ? undefined : readMilitaryTime(place, true);
        if (military) return military;
        const parsed = runsUpTo(text, at, ",")
          ? undefined
          : parseTime(text, at, language.conventions, {
              marked,
              clock,
              spacedAm: language.habits.spacedAm,
            });
        if (!parsed || (isJoiningLetter(codeAt(text, parsed.end)) && text[parsed.end] !== "Z" && language.spaced))
          return undefined;
        return foundTime(place, { value: onClock(parsed.value, spokenClock), end: parsed.end });
      };
    // In "5:30 for 2 people" only what looks like a time is one.
    return /\d:\d\d.*\p{L}{3}/u.test(hints.content.slice(0, 200)) ? [reader(false), reader(true)] : [reader(true)];
  },
};

export const voiceXmlTime: SayAsType = plainType((place: Place): Match | undefined =>
  foundTime(place, parseVoiceXmlTime(place.text, place.at)),
);

export const duration: SayAsType = {
  kinds: ["duration"],
  formats: ["hms", "hm", "ms", "h:m", "h:m:s", "m:s", "h:m:s:ms"],
  readers(hints: Hints): ValueReader[] {
    const units = hints.format === undefined ? undefined : parseDurationFormat(hints.format);
    if (hints.format !== undefined && !units) hints.reject("format");
    rejectGiven(hints, "detail");
    return [
      (place: Place): Match | undefined => {
        const { text, at } = place;
        return foundDuration(
          place,
          parsePrimedDuration(text, at) ?? parseLetteredDuration(text, at, true) ?? parseColonDuration(text, at, units),
        );
      },
    ];
  },
};
