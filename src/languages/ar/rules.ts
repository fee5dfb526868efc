// What only Arabic writes: Hijri dates, the letters of an era or of a half of the day, and an hour with no mark.

import { runsOn, runsUpTo } from "../../classes/number.js";
import type { TimeValue } from "../../classes/time.js";
import { HOURS_IN_HALF_DAY } from "../../classes/time.js";
import type { Match } from "../../classes/value.js";
import { foundDate, foundTime, part } from "../../recognize/matches.js";
import { countsNext, isAmount } from "../../recognize/neighbours.js";
import type { Place } from "../../recognize/place.js";
import type { OwnRule } from "../../recognize/rule.js";
import { numericDateRule } from "../../recognize/rules/numeric-dates.js";
import { dottedTimeRule } from "../../recognize/rules/times.js";
import type { Word } from "../../sentence/words.js";
import { isAt, matchAt } from "../../support/characters.js";

const YEAR_LAST = /(?<day>\d\d?)(?<separator>[-/.])(?<month>\d\d?)\k<separator>(?<year>1[34]\d\d)(?!\d)/y;
const YEAR_FIRST = /(?<year>1[34]\d\d)(?<separator>[-/.])(?<month>\d\d?)\k<separator>(?<day>\d\d?)(?!\d)/y;
const LAST_HIJRI_DAY = 30;

/** "12/9/1445", "1445/09/12هـ": no date in digits is meant to be of the fourteenth or fifteenth century AD. */
const hijriDateRule: OwnRule = {
  before: numericDateRule,
  on: ["digit"],
  outline: /^\d{1,4}[-/.]\d/,
  read(place: Place): Match | undefined {
    const { text, at, words, language } = place;
    const match = matchAt(YEAR_LAST, text, at) ?? matchAt(YEAR_FIRST, text, at);
    if (!match?.groups || runsUpTo(text, at, "-/.")) return undefined;
    const end = at + match[0].length;
    const [day, month] = [Number(match.groups.day), Number(match.groups.month)];
    const monthName = language.cues.list("own-hijri-month")[month - 1];
    if (
      !monthName ||
      day < 1 ||
      day > LAST_HIJRI_DAY ||
      runsOn(text, end, "-/.") ||
      words.after(end).is("own-common-era")
    )
      return undefined;
    return foundDate(place, { value: { day, month, year: match.groups.year, monthName }, end });
  },
};

/** The letter as a word of its own, and not the start of "م2", "م/ث" or "ص.ب". */
const UNIT_GOES_ON = /[²³/]|\.\p{L}/uy;

function letterAfter({ text, words }: Place, end: number): Word | undefined {
  const word = words.after(end);
  return word.exists && word.end <= text.length && !isAt(UNIT_GOES_ON, text, word.end) ? word : undefined;
}

const YEARS = /(?<first>[1-9]\d{0,3})(?:(?<dash> ?[-–/] ?)(?<last>[1-9]\d{1,3}))?(?!\d)/y;
const LIKELY_YEAR = /^(?:1[89]|20)(?!00)\d\d$/;
const NEAR_DATE = 12;

/** "2020م" is a year, and "1500 م" a length. */
function isCommonEra(place: Place, year: string): boolean {
  const { before, sentence, at } = place;
  const last = sentence.lastValue;
  const followsYear = !!last && ["date", "abbreviation"].includes(last.value.type) && at - last.end <= NEAR_DATE;
  if (before.is("year") || before.is("own-month") || before.is("century")) return true;
  return (followsYear && year.length > 2) || (LIKELY_YEAR.test(year) && !place.words.near("own-length", at, 3));
}

/** "1445هـ", "عام 750 م", "1990-1995م". The letter is left to the abbreviations. */
const eraRule: OwnRule = {
  before: dottedTimeRule,
  on: ["digit"],
  read(place: Place): Match | undefined {
    const { text, at } = place;
    const match = matchAt(YEARS, text, at);
    if (!match?.groups || runsUpTo(text, at, ".,:")) return undefined;
    const { first = "", last } = match.groups;
    const end = at + match[0].length;
    const mark = letterAfter(place, end);
    if (!mark?.is("own-hijri") && !(mark?.is("own-common-era") && isCommonEra(place, first))) return undefined;
    if (place.before.is("century"))
      return place.found({ type: "ordinal", ordinal: { integer: first } }, at + first.length);
    const from = part({ type: "date", date: { year: first } }, at, at + first.length);
    if (!last) return from;
    return place.found(
      { type: "range", from, to: part({ type: "date", date: { year: last } }, end - last.length, end) },
      end,
    );
  },
};

const CLOCK =
  /(?<hour>[01]?\d|2[0-4])(?:(?<separator>[:.])(?<minute>[0-5]\d)(?::(?<second>[0-5]\d))?)?(?![\d%]|[.,:/]\d)/y;
/** What leads from the first hour of a span to the second. */
const TO_HOUR = /(?: ?[-–] ?| (?<link>\p{L}{1,4}) ?)(?:[01]?\d|2[0-4])(?:[:.][0-5]\d)?(?!\d)/uy;
const DASH = /^ ?[-–] ?$/;

function periodOf(word: Word | undefined): TimeValue["period"] {
  return word?.is("own-am") ? "am" : word?.is("own-pm") ? "pm" : undefined;
}

/** The second end of "من 9 صباحاً إلى 5". */
function followsTime({ text, at, before, sentence, previous }: Place): boolean {
  const last = previous ?? sentence.lastValue;
  if (last?.value.type !== "time") return false;
  if (!before.is("own-link")) return DASH.test(text.slice(last.end, at));
  const end = before.previous.is("time-after") ? before.previous.start : before.start;
  return end - last.end <= 1;
}

/** Whether the words around a bare number make it an hour. */
function isHour(place: Place, end: number): boolean {
  const { text, words, before, language } = place;
  if (words.after(end).opens("time-after")) return true;
  const span = matchAt(TO_HOUR, text, end);
  const link = span?.groups?.link;
  const second = span && (!link || language.cues.has("own-link", link)) ? end + span[0].length : undefined;
  if (second && (words.after(second).opens("time-after") || words.after(second).is("own-am"))) return true;
  return (before.is("clock") || followsTime(place)) && !countsNext(place, end);
}

/** "الساعة 3", "7 مساءً", "10:30 ص". Before "م" a bare number is as often meters. */
const hourRule: OwnRule = {
  before: dottedTimeRule,
  on: ["digit"],
  outline: /^\d\d?(?!\d)/,
  read(place: Place): Match | undefined {
    const { text, at, before } = place;
    const match = matchAt(CLOCK, text, at);
    if (!match?.groups || runsUpTo(text, at, ".,:/")) return undefined;
    const { separator, minute, second } = match.groups;
    const hour = Number(match.groups.hour);
    const end = at + match[0].length;
    const time: TimeValue = { hour, minute: minute === undefined ? undefined : Number(minute) };
    if (Number(second) > 0) time.second = { integer: String(Number(second)) };
    const letter = letterAfter(place, end);
    const period = periodOf(letter);
    if (letter && period) {
      const isSure = separator === ":" || period === "am" || before.is("clock") || followsTime(place);
      const onDial = hour > HOURS_IN_HALF_DAY ? hour - HOURS_IN_HALF_DAY : hour || HOURS_IN_HALF_DAY;
      const fits = hour <= HOURS_IN_HALF_DAY || (period === "pm" && !!separator);
      return isSure && fits
        ? foundTime(place, { value: { ...time, hour: onDial, period }, end: letter.end })
        : undefined;
    }
    if (separator || !isHour(place, end) || (isAmount(place, end) && !countsNext(place, end))) return undefined;
    return foundTime(place, { value: hour > HOURS_IN_HALF_DAY ? { hour, clock: 24 } : { hour }, end });
  },
};

export const RULES: readonly OwnRule[] = [hijriDateRule, hourRule, eraRule];
