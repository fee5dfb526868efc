// Dates that the shared rules leave open: spans of days, timestamps, and dates without a year.

import type { Conventions, Parsed } from "../../../classes/conventions.js";
import { type DateValue, parseNumericDate } from "../../../classes/date.js";
import { parseNamedDate } from "../../../classes/named-date.js";
import { runsUpTo } from "../../../classes/number.js";
import { parseTime } from "../../../classes/time.js";
import { wordAfter } from "../../../recognize/context.js";
import { type Place, type Reading, type Rule, say } from "../../../recognize/rule.js";
import { matchAt } from "../../../support/characters.js";
import { wordSet } from "../../shared/tables.js";
import type { Region } from "../region.js";
import { articleFor, dayWords, yearWords } from "../speak/calendar.js";
import { MONTH_NUMBERS, WEEKDAYS } from "../words/calendar.js";
import { countsNext, isAt, isCued, lowerAfter, lowerBefore, reading, standsAlone, wordsBefore } from "./cues.js";
import { isInSum } from "./operators.js";

const DATE_PREPOSITIONS = wordSet("on by until till from since before after of in for through between dated due");
const UNITS_OF_COUNT = wordSet("miles days hours minutes years weeks months times people percent dollars men feet");

const ALSO_VERBS = /\b(?:may|march|mar|dec|sep|august)\b/;
const VERB_NEXT = / (?:be|have|not)\b/y;
const DAY_NEXT = / (?:[12]?\d|3[01])(?:st|nd|rd|th|,|\.?$)/y;

function isDate({ value, end }: Parsed<DateValue>, { text, at }: Place): boolean {
  const written = text.slice(at, end);
  // The "of" of "May of 1990" is an ordinary word, and must be said.
  if (!value.day) return !written.includes(" of ");
  if (value.order === "day-first" && runsUpTo(text, at, ".,:/")) return false;
  if (value.year) return true;
  const isOrdinal = /\d(?:st|nd|rd|th)/i.test(written);
  // "in March 20 people left", "Gate 5 May 6"
  if (
    value.order === "month-first" ? !isOrdinal && UNITS_OF_COUNT.has(wordAfter(text, end)) : isAt(DAY_NEXT, text, end)
  )
    return false;
  if (isOrdinal || !ALSO_VERBS.test(written)) return true;
  return DATE_PREPOSITIONS.has(lowerBefore(text, at)) && !isAt(VERB_NEXT, text, end);
}

const LAST_DAY =
  /(?<link> ?[-–] ?| (?:to|through|and|or|&) )(?<day>[12]\d|3[01]|0?[1-9])(?:st|nd|rd|th)?(?![\p{L}\d%]|[-.:/]\d|,\d{3}\b| ?[ap]\.?m\b)(?:,? (?<year>[12]\d{3})\b)?/uy;
const FIRST_DAY = /(?<day>[12]\d|3[01]|0?[1-9])(?:st|nd|rd|th)?(?<link> ?[-–] ?| (?:to|and|or|&) )(?=\d)/y;

function linkWord(link: string = ""): string {
  return /[-–]/.test(link) ? "to" : link.trim().replace("&", "and");
}

/** "July 6-10, 2024" */
function withLastDay(place: Place, date: Parsed<DateValue>, region: Region): Reading | undefined {
  const { text, language } = place;
  const { day = 31, year, order } = date.value;
  const match = year || order !== "month-first" ? null : matchAt(LAST_DAY, text, date.end);
  if (!match?.groups || Number(match.groups.day) <= day) return undefined;
  const end = date.end + match[0].length;
  if (countsNext(text, end) || MONTH_NUMBERS.has(lowerAfter(text, end))) return undefined;
  const last = `${dayWords(Number(match.groups.day))}${match.groups.year ? ` ${yearWords(match.groups.year, region)}` : ""}`;
  return reading(
    "date",
    `${language.speak.date(date.value, place.until(end))} ${linkWord(match.groups.link)} ${last}`,
    end,
  );
}

/** "6-10 July" */
function withFirstDay(place: Place, conventions: Conventions): Reading | undefined {
  const { text, at, language } = place;
  const match = matchAt(FIRST_DAY, text, at);
  const date = match ? parseNamedDate(text, at + match[0].length, conventions) : undefined;
  const day = Number(match?.groups?.day);
  if (!date || day >= (date.value.day ?? 0) || !isDate(date, place) || runsUpTo(text, at, "-.,:/")) return undefined;
  const context = place.until(date.end);
  const words = language.speak.date(date.value, context);
  return reading("date", `${articleFor(context)}${dayWords(day)} ${linkWord(match?.groups?.link)} ${words}`, date.end);
}

/** "6 July 1999", "Jul. 6", "July 6-10", "6-10 July" */
export function namedDateRule(region: Region, conventions: Conventions): Rule {
  return {
    name: "named-date",
    on: ["digit"],
    atDigits: (length: number): boolean => length < 3,
    words: [...MONTH_NUMBERS.keys()],
    read(place: Place): Reading | undefined {
      const { text, at, word } = place;
      const date = parseNamedDate(text, at, conventions);
      if (!date) return word ? undefined : withFirstDay(place, conventions);
      return isDate(date, place) ? (withLastDay(place, date, region) ?? say(place, "date", date)) : undefined;
    },
  };
}

const TIMESTAMP = /\d{4}-\d\d-\d\dT(?<time>\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?)(?<zone>Z\b|[-+]\d\d:\d\d)?/y;

/** "2024-03-05T14:30:00Z" */
export const timestampRule: Rule = {
  name: "timestamp",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    const match = text[at + 10] === "T" ? matchAt(TIMESTAMP, text, at) : null;
    if (!match?.groups) return undefined;
    const { time: clock = "", zone = "" } = match.groups;
    const date = parseNumericDate(text, at, language.conventions);
    const time = parseTime(clock, 0, language.conventions, { clock: 24 });
    if (!date || !time) return undefined;
    const context = place.until(at + match[0].length);
    const offset = zone && ` ${context.read(zone === "Z" ? "UTC" : `UTC${zone}`)}`;
    const { speak } = language;
    return reading(
      "date",
      `${speak.date(date.value, context)} at ${speak.time(time.value, context)}${offset}`,
      context.end,
    );
  },
};

const TWO_FIELDS = /(?<first>\d\d?)\/(?<second>\d{4}|\d\d?)/y;
const DAY_CUES = wordSet(`
  on until till through thru since before due dated date starting starts ends effective today tomorrow birthday deadline`);
/** These stand before fractions too: "cut by 1/2". */
const WEAK_CUES = wordSet("by for from after of");
const EXPIRY_CUES = wordSet("exp expires expired expiry expiration expiring valid");
const KITCHEN_FRACTION = /^(?:1\/[2348]|2\/3|3\/4)$/;
const PART_OF =
  / (?:of|an?|cup|inch|mile|teaspoon|tablespoon|tsp|tbsp|pound|lb|oz|hour|price|off|size|time|full|turn)\b/y;
const TIME_NEXT = / (?:at|@) \d/y;

function isDayAndMonth({ text, at, previousKind, previousEnd }: Place, first: string, second: string): boolean {
  const end = at + first.length + 1 + second.length;
  if (isAt(PART_OF, text, end) || countsNext(text, end) || isInSum(text, at)) return false;
  const words = wordsBefore(text, at, 3);
  const cue = (words[0] === "is" || words[0] === "was" ? words[1] : words[0]) ?? "";
  const isSure =
    DAY_CUES.has(cue) ||
    WEEKDAYS.has(cue) ||
    words.some((word: string): boolean => word === "due" || EXPIRY_CUES.has(word)) ||
    (previousKind === "date" && at - previousEnd < 6) ||
    isAt(TIME_NEXT, text, end);
  if (isSure || first[0] === "0" || second[0] === "0") return true;
  if (WEAK_CUES.has(cue)) return !KITCHEN_FRACTION.test(`${first}/${second}`);
  // With no cue, what is no everyday fraction is a date.
  return first !== "1" && second !== "16" && (Number(second) > 10 || Number(first) > 10);
}

/** "on 4/9", "expires 09/27", "03/2025" */
export const shortDateRule: Rule = {
  name: "short-date",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    const match = matchAt(TWO_FIELDS, text, at);
    if (!match?.groups || !standsAlone(text, at, at + match[0].length)) return undefined;
    const { first = "", second = "" } = match.groups;
    const month = Number(first);
    const isCardYear =
      match[0].length === 5 &&
      Number(second) > 20 &&
      lowerBefore(text, at) !== "on" &&
      isCued(text, at, EXPIRY_CUES, 3);
    if (month >= 1 && month <= 12 && (/^(?:19|20)\d\d$/.test(second) || isCardYear))
      return say(place, "date", { value: { month, year: second }, end: at + match[0].length });
    const date = parseNumericDate(text, at, language.conventions, true);
    // The other region's order takes more than a guess.
    const isOwnOrder = (language.conventions.dateOrder === "mdy" ? date?.value.month : date?.value.day) === month;
    const isDate = date?.value.day && (isOwnOrder || DAY_CUES.has(lowerBefore(text, at)));
    return isDate && isDayAndMonth(place, first, second) ? say(place, "date", date) : undefined;
  },
};
