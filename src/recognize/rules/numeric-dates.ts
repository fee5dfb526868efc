// Dates in digits: "2/1/2000", "24.12.", "on 4/9", "expires 09/27", "2024/03".
import type { Parsed } from "../../classes/conventions.js";
import { type DateValue, parseFormattedDate, parseNumericDate } from "../../classes/date.js";
import type { Match } from "../../classes/value.js";
import type { Word } from "../../sentence/words.js";
import { codeAt, isAt, isJoiningLetter, matchAt, textBefore } from "../../support/characters.js";
import { foundDate, naming, phrase } from "../matches.js";
import { countsNext, isAmount, isInName, isLabelled, isMeasured, leadIn, standsAlone } from "../neighbours.js";
import { hasOrdinalDot, isAfterDeterminer } from "../ordinal-dot.js";
import type { Place } from "../place.js";
import type { Rule } from "../rule.js";
import { withDateEnding } from "./named-dates.js";

const MONTHS = 12;
const DAYS = 31;
/** Between two dates: ", and ". */
const LONGEST_LINK = 6;

/** The word before, through a comma or a link: "Monday, 4/9", "the date is 4/9". */
function cueBefore({ words, at }: Place): Word {
  const word = words.last(at);
  return word.is("copula") && !word.is("day") ? word.earlier : word;
}

function followsDate({ previous, sentence, at }: Place): boolean {
  const last = previous ?? sentence.lastValue;
  if (last?.value.type !== "date") return false;
  // After a year alone, as in "In 2020, 1/3 left", no list of days has begun.
  const { day, month } = last.value.date;
  return (previous ? (day ?? month) : day) !== undefined && at - last.end <= LONGEST_LINK;
}

export function isDateCued(place: Place): boolean {
  const word = cueBefore(place);
  const hasArticle = hasOrdinalDot(place.language) && isAfterDeterminer(place);
  return word.is("date") || word.is("day") || word.is("weekday") || hasArticle || followsDate(place);
}

/** A full year, slashes, or fields that are padded rule out a version and a score: "1.2.10", "3-4-12". */
const SURELY_DATE = /\d{4}|\/|^\d\d\D ?\d\d\D ?\d\d$/;
const HAS_FULL_YEAR = /\d{4}/;

/** "2/1/2000", "2024-03-05", "05.03.24". */
export const numericDateRule: Rule = {
  on: ["digit"],
  outline: /^\d{1,4}(?:[-/.]\d|\. )/,
  read(place: Place): Match | undefined {
    const { text, at, language } = place;
    const date = isJoiningLetter(codeAt(text, at - 1)) ? undefined : parseNumericDate(text, at, language.conventions);
    if (!date) return undefined;
    const written = text.slice(at, date.end);
    const isNamed = !HAS_FULL_YEAR.test(written) && written.includes(".") && place.before.is("version");
    return isDateCued(place) || (SURELY_DATE.test(written) && !isNamed) ? withDateEnding(place, date) : undefined;
  },
};

const DAY_AND_MONTH = /(?<day>\d\d?)\.(?<gap> ?)(?<month>\d\d?)(?<dot>\.)?(?![\p{L}\d%]|[.,:/]\d)/uy;
const UNTIL_TIME = / ?[-–] ?\d/y;
const DAY_FIRST = { order: "dm" };

/** With its closing dot, "24.12." is a date unless the dot may be the sentence's. */
function isClosedDate(place: Place, end: number, gap: string): boolean {
  return isDateCued(place) || (end < place.text.length - 1 && gap === "" && !isLabelled(place));
}

/** Without that dot, only a cue or a padded day shows that it is no decimal. */
function isOpenDate(place: Place, end: number, { day = "", month = "" }: Record<string, string>): boolean {
  const { text, before, language, words } = place;
  const isTime = before.is("time") && !before.is("day");
  if (isTime || isLabelled(place) || isAmount(place, end) || words.after(end).is("time-after")) return false;
  if (!hasOrdinalDot(language) || language.habits.dottedTimes) return before.is("day") && month.length === 2;
  return (before.is("day") || (day[0] === "0" && month.length === 2)) && !isAt(UNTIL_TIME, text, end);
}

/** "24.12.", "le 17.06". */
export const dottedDayRule: Rule = {
  suits: ({ cues }) => cues.knows("day"),
  on: ["digit"],
  outline: /^\d\d?\.[\d ]/,
  read(place: Place): Match | undefined {
    const { text, at, language } = place;
    const match = matchAt(DAY_AND_MONTH, text, at);
    if (!match?.groups || !standsAlone(place, at + match[0].length, "")) return undefined;
    const { gap = "", dot } = match.groups;
    const digitsEnd = at + match[0].length - (dot ? 1 : 0);
    const date = parseFormattedDate(text.slice(0, digitsEnd), at, DAY_FIRST);
    if (!date) return undefined;
    if (dot && hasOrdinalDot(language))
      return isClosedDate(place, digitsEnd + 1, gap) ? foundDate(place, { ...date, end: digitsEnd + 1 }) : undefined;
    return gap === "" && isOpenDate(place, digitsEnd, match.groups) ? foundDate(place, date) : undefined;
  },
};

const TWO_FIELDS = /(?<first>\d\d?)\/(?<second>(?:19|20)\d\d|\d\d?)(?![\d%])/y;
const KITCHEN_FRACTION = /^(?:1\/[2348]|2\/3|3\/4)$/;
export const SHARE_REACH: number = 10;
const EXPIRY_REACH = 3;
/** Two digits from here on are a year of this century that is still to come. */
const FIRST_EXPIRY_YEAR = 21;
/** Beside another such pair, a time, or a weekday in brackets. */
const BESIDE_A_DAY = / ?[-–~〜～] ?\d\d?\/\d| \d\d?:\d\d| ?[(（]\p{sc=Han}/uy;
const AFTER_A_DAY = /\d\/\d\d?(?:[(（].{1,3}[)）])? ?(?:[-–~〜～、]|\p{L}{1,2}) ?$/u;
const LONGEST_DAY = 14;

/** The noun for a day does not announce one after "each". */
export function isDayAnnounced({ before }: Place): boolean {
  return before.is("surely-day") && !before.previous.is("each");
}

/** Whether the next word makes two numbers that end at `end` a part of something. */
function isShareAt(place: Place, end: number): boolean {
  if (place.words.after(end).opens("part-of")) return true;
  return place.language.spaced && !isDayAnnounced(place) && countsNext(place, end);
}

function readMonthAndYear(place: Place, first: string, year: string, end: number): Match | undefined {
  const { at, words, language } = place;
  const month = Number(first);
  const isCued = isDateCued(place);
  if (month < 1 || month > MONTHS || (isLabelled(place) && !isCued)) return undefined;
  const date = foundDate(place, { value: { month, year }, end });
  // "1/2000" is a fraction.
  if (year.length === 4) return first.length === 2 || isCued || !year.endsWith("00") ? date : undefined;
  if (first.length < 2 || year.length < 2) return undefined;
  const isExpiry = Number(year) >= FIRST_EXPIRY_YEAR && words.near("expiry", at, EXPIRY_REACH);
  const isNoDay = language.conventions.dayFirst && Number(year) > MONTHS;
  const isPrinted =
    isNoDay && (first[0] === "0" || (isCued && !isShareAt(place, end))) && language.speaker.has("expiry");
  if (!isPrinted && !(isExpiry && (isNoDay || !place.before.is("date")))) return undefined;
  // Some say a card's date as it is printed.
  return phrase(place, "expiry", [naming(first, at, at + 2), naming(year, at + 3, end)], end, "date") ?? date;
}

function isSurelyDay(place: Place, end: number): boolean {
  const { text, at, words, language } = place;
  const next = words.after(end);
  if (isDateCued(place) || words.near("expiry", at, EXPIRY_REACH)) return true;
  if (next.is("date-time-link") && /^\d/.test(next.next.text)) return true;
  return !language.spaced && (isAt(BESIDE_A_DAY, text, end) || AFTER_A_DAY.test(textBefore(text, at, LONGEST_DAY)));
}

function isDayAndMonth(place: Place, first: string, second: string, end: number): boolean {
  const { at, words, language, sentence } = place;
  const [left, right] = [Number(first), Number(second)];
  const isShare = isShareAt(place, end);
  if (sentence.isInSum(at) || place.before.is("rating")) return false;
  if (first[0] === "0" || second[0] === "0") return !isShare || !language.habits.guessesDates;
  // Where dates are written with dots, a slash makes one only with a padded field.
  if (hasOrdinalDot(language) || isMeasured(place, end)) return false;
  if (isShare && (left < right || language.habits.guessesDates)) return false;
  if (isSurelyDay(place, end)) return true;
  if (isLabelled(place) || words.near("share", at, SHARE_REACH)) return false;
  if (leadIn(place)?.is("date-or-share") || words.after(end).opens("date-after"))
    return !KITCHEN_FRACTION.test(`${first}/${second}`) && !words.after(end).opens("not-date-after");
  // With no cue, what is no everyday fraction is a date.
  if (language.habits.guessesDates) return left !== 1 && right !== 16 && (right > 10 || left > 10);
  return left > MONTHS && left <= DAYS && right > 10;
}

function parseDayAndMonth(place: Place, first: number): Parsed<DateValue> | undefined {
  const { text, at, language } = place;
  const date = parseNumericDate(text, at, language.conventions, true);
  if (!date?.value.day) return undefined;
  const isOwnOrder = (language.conventions.dayFirst ? date.value.day : date.value.month) === first;
  // The other order takes more than a guess.
  return isOwnOrder || (language.habits.guessesDates && place.before.is("date")) ? date : undefined;
}

/** "on 4/9", "el 25/12", "expires 09/27", "03/2025". */
export const slashedDateRule: Rule = {
  suits: ({ cues }) => cues.knows("date") || cues.knows("day"),
  on: ["digit"],
  outline: /^\d\d?\/\d/,
  read(place: Place): Match | undefined {
    const match = matchAt(TWO_FIELDS, place.text, place.at);
    const end = place.at + (match?.[0].length ?? 0);
    if (!match?.groups || !standsAlone(place, end) || isInName(place)) return undefined;
    const { first = "", second = "" } = match.groups;
    const withYear = readMonthAndYear(place, first, second, end);
    if (withYear) return withYear;
    const date = parseDayAndMonth(place, Number(first));
    return date && isDayAndMonth(place, first, second, end) ? foundDate(place, date) : undefined;
  },
};

const YEAR_AND_MONTH = /(?:19|20)\d\d(?:\/\d\d?|-(?:0[1-9]|1[0-2])|(?<dot>\.)(?:0[1-9]|1[0-2]))(?![\d%])/y;

/** "2024/03", where the year comes first. */
export const yearAndMonthRule: Rule = {
  suits: ({ conventions, cues }) => conventions.dateOrder === "ymd" && cues.knows("date"),
  on: ["digit"],
  outline: /^\d{4}[-/.]\d/,
  read(place: Place): Match | undefined {
    const { text, at, words } = place;
    const match = matchAt(YEAR_AND_MONTH, text, at);
    if (!match) return undefined;
    const end = at + match[0].length;
    const isDecimal = match.groups?.dot && !isDateCued(place) && !words.after(end).opens("date-after");
    if (isDecimal || countsNext(place, end) || isJoiningLetter(codeAt(text, end))) return undefined;
    return foundDate(place, parseFormattedDate(text, at, { order: "ym" }));
  },
};
