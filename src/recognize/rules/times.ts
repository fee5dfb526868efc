// Times of day: "9:05", "3:45pm", "14h30", "um 14.30", "0800 hours".
import type { Parsed } from "../../classes/conventions.js";
import type { DurationValue } from "../../classes/duration.js";
import { parseLetteredDuration } from "../../classes/duration.js";
import { wordEnd } from "../../classes/lookup.js";
import { runsUpTo, withoutLeadingZeros } from "../../classes/number.js";
import type { TimeValue } from "../../classes/time.js";
import type { Match, Value } from "../../classes/value.js";
import { shortWordBefore } from "../../sentence/neighbours.js";
import { codeAt, isAt, isDigit, matchAt, skipSpace } from "../../support/characters.js";
import { foundDuration, foundTime, part, phrase, SILENT, withPhrase } from "../matches.js";
import { isAmount, isLabelled, nounAfter, pastOwnDot, standsAlone } from "../neighbours.js";
import type { Place } from "../place.js";
import type { Rule } from "../rule.js";

const LASTING_REACH = 2;
const SCHEDULE_REACH = 6;
const ONLY_HOUR = /^\d+ ?\p{L}+$/u;

function isHourCued({ before, words, at }: Place): boolean {
  return before.is("hour") && !words.near("lasting", at, LASTING_REACH);
}

/** Whether the time's mark is a unit too, as "h" is and "Uhr" is not. */
function endsInUnit({ text, at, language }: Place, end: number): boolean {
  const mark = /^\d+ ?(?<mark>\p{L}+)/u.exec(text.slice(at, end))?.groups?.mark;
  return mark !== undefined && (mark.toLowerCase() === "h" || language.conventions.units.has(mark));
}

function asDuration({ value: { hour, minute = 0 }, end }: Parsed<TimeValue>): Parsed<DurationValue> {
  const parts: DurationValue["parts"] = [{ amount: { integer: String(hour) }, unit: "hour" }];
  if (minute > 0) parts.push({ amount: { integer: String(minute) }, unit: "minute" });
  return { value: { parts }, end };
}

const RANGE_TO_HOUR = /[-–]\d/y;

/** "2 h" alone or in "1-2 h" is a measure and "dura 2h30" a duration, but "08h" and the ends of "9h-12h" are times. */
function readHours(place: Place, time: Parsed<TimeValue>): Match | undefined {
  const { text, at, words, language } = place;
  const isBare = ONLY_HOUR.test(text.slice(at, time.end));
  const lettered = parseLetteredDuration(text, at);
  const isCued = isHourCued(place) && !(isBare && time.value.hour < language.habits.earliestBareHour);
  if (lettered && !(isCued && time.end >= lettered.end)) return undefined;
  if (isCued) return foundTime(place, time);
  if (words.near("lasting", at, LASTING_REACH))
    return isBare && runsUpTo(text, at, "-–") ? undefined : foundDuration(place, asDuration(time));
  const isInRange = place.previous?.value.type === "time" || isAt(RANGE_TO_HOUR, text, time.end);
  return !isBare || isInRange || text[at] === "0" ? foundTime(place, time) : undefined;
}

const LATE_NIGHT = /(?<hour>2[4-9])(?<separator>[:.])(?<minute>[0-5]\d)(?![\d:])/y;

/** The "25:30" of timetables. */
function parseLateTime({ text, at, language }: Place): Parsed<TimeValue> | undefined {
  const match = matchAt(LATE_NIGHT, text, at);
  const { hour, minute, separator } = match?.groups ?? {};
  if (!match || Number(hour) > language.habits.latestHour) return undefined;
  const { hourMarks } = language.conventions;
  const digitsEnd = at + match[0].length;
  const end = hourMarks.length > 0 ? wordEnd(hourMarks, text, skipSpace(text, digitsEnd)) : digitsEnd;
  return end && (end > digitsEnd || separator === ":")
    ? { value: { hour: Number(hour), minute: Number(minute) }, end }
    : undefined;
}

export function parseClockTime(place: Place): Parsed<TimeValue> | undefined {
  return place.time ?? (runsUpTo(place.text, place.at, ":.,") ? undefined : parseLateTime(place));
}

/** "14:30分" names its last field once more. */
function timeEnd({ text, words, language }: Place, end: number): number {
  const tail = language.spaced ? undefined : words.after(end);
  const isTail = tail?.start === end && tail.is("time-tail") && !tail.opens("not-time-tail");
  return isTail ? tail.end : pastOwnDot(text, end);
}

export const timeRule: Rule = {
  on: ["digit"],
  outline: /^\d{1,4}(?:[:.]\d|[A-Za-z]| [aA])/,
  read(place: Place): Match | undefined {
    const time = parseClockTime(place);
    if (!time || (time.value.period && time.value.minute === undefined && !place.language.habits.hourWithPeriod))
      return undefined;
    const whole = { value: time.value, end: timeEnd(place, time.end) };
    return !time.value.period && endsInUnit(place, whole.end) ? readHours(place, whole) : foundTime(place, whole);
  },
};

const FOUR_DIGITS = /(?<![\w.,:])(?<hour>[01]\d|2[0-3])(?<colon>:)?(?<minute>[0-5]\d)(?![\d:]| ?[ap]m)/y;

/** "at 0800 hours", "14:30 hrs", "1430 UTC". `marked` says that it is a time. */
export function readMilitaryTime(place: Place, marked: boolean = false): Match | undefined {
  const { text, at, words } = place;
  const match = matchAt(FOUR_DIGITS, text, at);
  if (!match?.groups) return undefined;
  const { hour, colon, minute } = match.groups;
  const end = at + match[0].length;
  const time: Value = { type: "time", time: { hour: Number(hour), minute: Number(minute), clock: 24, military: true } };
  const next = words.after(end);
  if (!next.is(colon ? "military-clock" : "military-hours"))
    return !colon && next.is("zone") && next.isCapitalized ? place.found(time, end) : undefined;
  const isTime = marked || colon || text[at] === "0" || place.before.is("clock-point");
  if (!isTime || next.end > text.length || next.opens("not-military-hours")) return undefined;
  return phrase(place, "military-time", [part(time, at, next.end)], next.end, "time");
}

export const militaryTimeRule: Rule = {
  suits: withPhrase("military-time"),
  on: ["digit"],
  outline: /^\d{4}(?:[A-Za-z]| [aA])|^\d\d:\d/,
  read: (place: Place): Match | undefined => readMilitaryTime(place),
};

const DOTTED = /(?<hour>[01]?\d|2[0-4])(?<separator>[.,])(?<minute>[0-5]\d)(?![\d%])/y;
const ENDS_PHRASE = /$|[.,;!?]/y;
const NEAR_TIME = 4;

/** Where times are written with a dot, a timetable's words are enough. */
function isScheduled(place: Place, end: number): boolean {
  const { text, at, words, before, language } = place;
  if (language.conventions.dateOrder !== "dmy" || !before.is("time")) return false;
  const endsPhrase = isAt(ENDS_PHRASE, text, end) || words.after(end).is("after-schedule");
  return endsPhrase && words.near("schedule", at, SCHEDULE_REACH);
}

const PADDED_HOUR = /0\d\./y;
const UNTIL_HOUR = / ?[-–] ?\d\d?(?= )/y;
const OTHER_END = / ?[-–] ?(?:[01]?\d|2[0-4])\.[0-5]\d(?![\d%]|\.\d)/y;

const ROUND_TIME = /[1-9]\d?\.\d[05]/y;

function isGuessedTime({ text, at, before, language }: Place): boolean {
  return language.habits.guessesTimes && isAt(ROUND_TIME, text, at) && !before.is("version");
}

/** "08.15", "18.45'te", "9.00–17.30". */
function isWrittenAsTime(place: Place, end: number): boolean {
  const { text, at, language } = place;
  const { ending } = language.habits;
  const isPadded = text[at] === "0" && isDigit(codeAt(text, at + 1));
  if (isAt(OTHER_END, text, end)) return !isAmount(place, OTHER_END.lastIndex);
  // "6.30-10 pagi"
  if (isAt(UNTIL_HOUR, text, end) && place.words.after(UNTIL_HOUR.lastIndex).opens("time-after")) return true;
  const hasShape = isPadded || isGuessedTime(place) || (!!ending && isAt(ending.shape, text, end));
  return hasShape && !isLabelled(place) && !isAmount(place, end);
}

function followsOClock({ words, at }: Place): boolean {
  return shortWordBefore(words, at).is("o-clock");
}

/** The second time of "9.00, 10.30" and "10.30 बजे से 11.30 तक". */
function followsTime({ at, before, previous, language, sentence: { lastValue } }: Place): boolean {
  const last = previous && at - previous.end < NEAR_TIME ? previous.value : undefined;
  const followsDay = language.habits.dottedTimes && last?.type === "date" && last.date.day !== undefined;
  if (last?.type === "time" || followsDay) return true;
  return lastValue?.value.type === "time" && before.is("range-word") && before.start - lastValue.end <= NEAR_TIME + 1;
}

function isDottedTime(place: Place, end: number, hour: number, separator: string | undefined): boolean {
  const { words, before, language } = place;
  const next = words.after(end);
  const isDot = separator === ".";
  // "14.00 horas" is a decimal where the point is the custom.
  const isHours = next.is("hours") && language.conventions.decimal === ",";
  if (isDot && (isHours || next.opens("time-after") || (next.is("zone") && next.isCapitalized))) return true;
  if (isDot && language.habits.dottedTimes && isWrittenAsTime(place, end)) return true;
  // Only one o'clock is singular: "la 5.01" is a version.
  const cue = place.adjacent?.type === "abbreviation" ? shortWordBefore(words, place.at) : before;
  const isCued = cue.is("clock") || followsOClock(place) || (before.is("one-o-clock") && hour <= 1);
  if (next.is("hours")) return isCued;
  const isCounted = language.habits.capitalizedNouns && (nounAfter(place, end) || isDigit(codeAt(next.text, 0)));
  if (isCounted || isAmount(place, end) || next.is("not-time-after")) return false;
  if (!isDot) return isCued && language.habits.commaTimes;
  // No decimal starts as "09.30" does.
  const isPadded = before.is("time") && isAt(PADDED_HOUR, place.text, place.at);
  return isCued || isPadded || followsTime(place) || isScheduled(place, end);
}

/** A decimal that may be a time: "14.30". */
export function parseDottedTime(place: Place): (Parsed<TimeValue> & { separator: string | undefined }) | undefined {
  const match = matchAt(DOTTED, place.text, place.at);
  const end = place.at + (match?.[0].length ?? 0);
  if (!match?.groups || !standsAlone(place, end, ".,/")) return undefined;
  const { hour, minute, separator } = match.groups;
  const value: TimeValue = { hour: Number(hour), minute: Number(minute) };
  if (value.hour > 12 || value.hour === 0) value.clock = 24;
  return { value, end, separator };
}

/** "10.30 GMT", "alle 14.30", "the train leaves at 7.45": a decimal, but for its cue. */
export const dottedTimeRule: Rule = {
  suits: ({ cues }) => cues.knows("time"),
  on: ["digit"],
  outline: /^\d\d?[.,]\d/,
  read(place: Place): Match | undefined {
    const time = parseDottedTime(place);
    // With such a word it is a time like any other, which takes the word in: "17.30 Uhr".
    if (!time || (place.time && place.words.after(time.end).is("said-with-time"))) return undefined;
    return isDottedTime(place, time.end, time.value.hour, time.separator) ? foundTime(place, time) : undefined;
  },
};

const LAP_TIME = /(?<minutes>[1-9]\d?)\.(?<seconds>[0-5]\d),(?<decimals>\d{1,3})(?!\d)/y;

/** "1.45,32": minutes and seconds, where times have a dot and decimals a comma. */
export const lapTimeRule: Rule = {
  suits: ({ habits, conventions }) => habits.dottedTimes && conventions.decimal === ",",
  on: ["digit"],
  outline: /^\d\d?\.\d/,
  read(place: Place): Match | undefined {
    const match = matchAt(LAP_TIME, place.text, place.at);
    const end = place.at + (match?.[0].length ?? 0);
    if (!match?.groups || !standsAlone(place, end)) return undefined;
    const { minutes = "", seconds = "", decimals } = match.groups;
    const parts: DurationValue["parts"] = [
      { amount: { integer: minutes }, unit: "minute" },
      { amount: { integer: withoutLeadingZeros(seconds), decimals }, unit: "second" },
    ];
    return foundDuration(place, { value: { parts }, end });
  },
};

const BARE_HOUR = /(?:[01]?\d|2[0-4])(?![\d%])/y;
const OPENING_HOURS = /0\d ?[-–] ?(?:[01]\d|2[0-4])(?![-–\d]|[.,:/ ]\d)/y;

/** "kl. 8", and the first end of "08–17". */
export const bareHourRule: Rule = {
  suits: ({ cues }) => cues.knows("o-clock"),
  on: ["digit"],
  outline: /^\d\d?(?!\d)/,
  read(place: Place): Match | undefined {
    const { text, at, digits } = place;
    const end = at + digits.length;
    const isHour = isAt(BARE_HOUR, text, at) && (followsOClock(place) || isAt(OPENING_HOURS, text, at));
    if (!isHour || !standsAlone(place, end) || runsUpTo(text, at, "-–")) return undefined;
    const hour = Number(digits);
    return foundTime(place, { value: { hour, clock: hour > 12 || hour === 0 ? 24 : undefined }, end });
  },
};

/** An "Uhr" after markup whose time has said it before its minutes. */
export const saidHourWordRule: Rule = {
  starts: ({ cues }) => cues.list("said-with-time"),
  read(place: Place): Match | undefined {
    const { text, at, word, adjacent } = place;
    const isSaid = adjacent?.type === "time" && !!adjacent.time.minute && isDigit(codeAt(text, at - 2));
    return isSaid ? place.found(SILENT, at + word.length, "time") : undefined;
  },
};

/** "1h 30m", "PT1H30M". */
export const durationRule: Rule = {
  on: ["digit"],
  outline: /^\d+(?:[wdhms]| a|[.,]\d)/,
  starts: () => ["PT"],
  read: (place: Place): Match | undefined => foundDuration(place, parseLetteredDuration(place.text, place.at)),
};
