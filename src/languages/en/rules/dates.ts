// Dates that the shared rules leave open: spans of days, dates without a year, and shortened names.
import { isDigit, matchAt } from "../../../characters.js";
import type { Conventions, Parsed } from "../../../classes/conventions.js";
import { type DateValue, parseNumericDate } from "../../../classes/date.js";
import { parseNamedDate } from "../../../classes/named-date.js";
import { runsUpTo } from "../../../classes/number.js";
import { parseTime } from "../../../classes/time.js";
import { textBefore, wordAfter, wordBefore } from "../../../recognize/context.js";
import { type Place, type Reading, type Rule, say } from "../../../recognize/rule.js";
import { wordSet } from "../../shared/tables.js";
import type { Region } from "../region.js";
import { articleFor, dayWords, yearWords } from "../speak/calendar.js";
import { MONTH_NUMBERS, MONTHS, WEEKDAYS } from "../words/calendar.js";
import { countsNext, isCapitalized, lowerAfter, lowerBefore, reading, standsAlone, wordsBefore } from "./cues.js";

const DATE_PREPOSITIONS = wordSet("on by until till from since before after of in for through between dated due");
const UNITS_OF_COUNT = wordSet("miles days hours minutes years weeks months times people percent dollars men feet");

/** "may", "march" and "mar" are verbs too; and in "in March 20 people left" the number is a count. */
function isDate({ value, end }: Parsed<DateValue>, { text, at }: Place): boolean {
  const written = text.slice(at, end);
  if (value.year && value.day) return true;
  if (value.order === "month-first" && UNITS_OF_COUNT.has(wordAfter(text, end)) && !/[a-z]$/.test(written))
    return false;
  if (value.order === "day-first" && runsUpTo(text, at, ".,:/")) return false;
  if (!/\b(?:may|march|mar|dec|sep|august)\b/.test(written)) return true;
  return (
    !!value.year ||
    /\d(?:st|nd|rd|th)/.test(written) ||
    (DATE_PREPOSITIONS.has(lowerBefore(text, at)) && !/^ (?:be|have|not)\b/.test(text.slice(end, end + 6)))
  );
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
    words: [...MONTH_NUMBERS.keys()],
    read(place: Place): Reading | undefined {
      const { text, at, word } = place;
      if (!word && isDigit(text.charCodeAt(at + 1)) && isDigit(text.charCodeAt(at + 2))) return undefined;
      const date = parseNamedDate(text, at, conventions);
      if (!date) return word ? undefined : withFirstDay(place, conventions);
      // In "Gate 5 May 6" the month has its own day.
      if (
        !word &&
        !date.value.year &&
        /^ (?:[12]?\d|3[01])(?:st|nd|rd|th|,|\.?$)/.test(text.slice(date.end, date.end + 6))
      )
        return undefined;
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
const DAY_CUES = wordSet(
  "on by until till through thru from since before after due dated date starting starts ends effective for today tomorrow",
);
const EXPIRY_CUES = wordSet("exp expires expired expiry expiration expiring valid");
const PART_OF =
  /^ (?:of|an?|the|cups?|inch|mile|teaspoons?|tablespoons?|tsp|tbsp|pound|lb|oz|hour|price|off|size|time|full|turn)\b/;

/** "on 4/9", "expires 09/27", "03/2025" */
export const shortDateRule: Rule = {
  name: "short-date",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at, language, previousKind, previousEnd } = place;
    const match = matchAt(TWO_FIELDS, text, at);
    const end = at + (match?.[0].length ?? 0);
    if (!match?.groups || !standsAlone(text, at, end)) return undefined;
    const { first = "", second = "" } = match.groups;
    const words = wordsBefore(text, at, 3);
    const cue = (/^(?:is|was)$/.test(words[0] ?? "") ? words[1] : words[0]) ?? "";
    const isExpiry = words.some((word: string): boolean => EXPIRY_CUES.has(word));
    const month = Number(first);
    const isCardYear =
      isExpiry && second.length === 2 && first.length === 2 && Number(second) > 20 && !words.includes("on");
    if (month >= 1 && month <= 12 && (/^(?:19|20)\d\d$/.test(second) || isCardYear))
      return say(place, "date", { value: { month, year: second }, end });
    const isCued =
      isExpiry ||
      DAY_CUES.has(cue) ||
      WEEKDAYS.has(cue) ||
      (previousKind === "date" && at - previousEnd < 6) ||
      first[0] === "0" ||
      second[0] === "0" ||
      /^ (?:at|@) \d/.test(text.slice(end, end + 5));
    if (!isCued || PART_OF.test(text.slice(end, end + 13)) || countsNext(text, end)) return undefined;
    if (/^(?:by|for|from|after)$/.test(cue) && /^(?:1\/[234]|2\/3|3\/4)$/.test(match[0]) && !words.includes("due"))
      return undefined;
    const date = parseNumericDate(text, at, language.conventions, true);
    return date?.value.day ? say(place, "date", date) : undefined;
  },
};

const DASH_TO_NAME = /\.?(?: ?[-–—/&,] ?| (?:to|through|thru|and|or) )(?<name>[A-Za-z]{3,9})\b/y;
const NAME_BEFORE = /\b(?<name>[A-Za-z]{3,9})\.?(?: ?[-–—/&,] ?| (?:to|through|thru|and|or) )$/;

function isInSeries({ text, at, word }: Place, names: ReadonlyMap<string, unknown>): boolean {
  return [matchAt(DASH_TO_NAME, text, at + word.length), NAME_BEFORE.exec(textBefore(text, at, 20))].some(
    (match: RegExpExecArray | null): boolean => names.has(match?.groups?.name?.toLowerCase() ?? ""),
  );
}

function shortForms(names: ReadonlyMap<string, unknown>, isShort: (form: string) => boolean): string[] {
  return [...names.keys()].filter(isShort);
}

const DATE_FOLLOWS =
  /\.?,? (?:the )?(?:\d|(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*\.? \d|at \d|(?:morning|afternoon|evening|night)\b)/y;

/** "Mon–Fri", "Sat 5 May". Those that are also words need more than a capital. */
export const weekdayRule: Rule = {
  name: "weekday",
  words: shortForms(WEEKDAYS, (form: string): boolean => !form.endsWith("day")),
  read(place: Place): Reading | undefined {
    const { text, at, word } = place;
    const end = at + word.length;
    const lower = word.toLowerCase();
    const before = wordBefore(text, at);
    const isWord = /^(?:sat|sun|wed|weds|mon|thu)$/.test(lower);
    const isCued = /^(?:on|next|this|every|until|by|last)$/i.test(before) && !isCapitalized(wordAfter(text, end));
    const isNamed = isCapitalized(before) && at > before.length + 1;
    const isDay =
      isInSeries(place, WEEKDAYS) ||
      (isCapitalized(word) &&
        !/^(?:[Tt]he|SAT)$/.test(isWord ? before : "") &&
        word !== "SAT" &&
        (!isWord || isCued || (!isNamed && !!matchAt(DATE_FOLLOWS, text, end))));
    return isDay ? reading("date", WEEKDAYS.get(lower) ?? word, text[end] === "." ? end + 1 : end) : undefined;
  },
};

/** "Jan–Mar", "in Sept." */
export const monthRule: Rule = {
  name: "month",
  exactWords: shortForms(MONTH_NUMBERS, (form: string): boolean => form.length === 3 || form === "sept")
    .filter((form: string): boolean => form !== "may")
    .map((form: string): string => form.charAt(0).toUpperCase() + form.slice(1)),
  read(place: Place): Reading | undefined {
    const { text, at, word } = place;
    const end = at + word.length;
    const isCued =
      /^(?:in|since|until|early|late|mid|next|last)$/.test(lowerBefore(text, at)) &&
      !isCapitalized(wordAfter(text, end));
    if (!isCued && !isInSeries(place, MONTH_NUMBERS) && !/^\.? ['’]\d\d/.test(text.slice(end, end + 5)))
      return undefined;
    const name = MONTHS[(MONTH_NUMBERS.get(word.toLowerCase()) ?? 0) - 1] ?? word;
    return reading("date", name, text[end] === "." ? end + 1 : end);
  },
};

const NAME_AFTER_DASH = / ?(?<name>[A-Za-z]{3,9})\b/y;

/** The dash of "Monday–Friday" and "May 5 - June 2". */
export const calendarDashRule: Rule = {
  name: "calendar-dash",
  symbols: "-–—",
  read({ text, at, previousKind, previousEnd }: Place): Reading | undefined {
    const name = matchAt(NAME_AFTER_DASH, text, at + 1)?.groups?.name ?? "";
    const names = WEEKDAYS.has(name.toLowerCase()) ? WEEKDAYS : MONTH_NUMBERS;
    const follows =
      names.has(lowerBefore(text, at)) || (previousKind === "date" && at - previousEnd < 2 && isCapitalized(name));
    return follows && names.has(name.toLowerCase()) ? reading("symbol", "to", at + 1) : undefined;
  },
};

const FULL_SPAN = /[-–](?<name>[A-Z][a-z]{2,8})\b/y;

/** "Monday-Friday" would otherwise be one hyphenated word. */
export const calendarSpanRule: Rule = {
  name: "calendar-span",
  exactWords: [...WEEKDAYS.values(), ...MONTHS],
  read({ text, at, word }: Place): Reading | undefined {
    const name = matchAt(FULL_SPAN, text, at + word.length)?.groups?.name?.toLowerCase() ?? "";
    return WEEKDAYS.has(name) || MONTH_NUMBERS.has(name) ? reading("word", word, at + word.length) : undefined;
  },
};
