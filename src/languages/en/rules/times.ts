// What numbers with a colon are: a time, a duration, a verse or a ratio.

import { parseColonDuration } from "../../../classes/duration.js";
import { parseTime } from "../../../classes/time.js";
import { textBefore, wordBefore } from "../../../recognize/context.js";
import { type Place, type Reading, type Rule, say } from "../../../recognize/rule.js";
import { digitsEnd, matchAt } from "../../../support/characters.js";
import { wordSet } from "../../shared/tables.js";
import type { Region } from "../region.js";
import { belowHundred, pairWords, wholeWords } from "../speak/numbers.js";
import { TIME_ZONES } from "../words/calendar.js";
import { isAt, isCued, lowerAfter, lowerBefore, reading, standsAlone } from "./cues.js";

const BOOKS = wordSet(`
  Genesis Exodus Leviticus Numbers Deuteronomy Joshua Judges Ruth Samuel Kings Chronicles Ezra Nehemiah Esther Job Psalm
  Psalms Proverbs Ecclesiastes Isaiah Jeremiah Lamentations Ezekiel Daniel Hosea Joel Amos Obadiah Jonah Micah Nahum
  Habakkuk Zephaniah Haggai Zechariah Malachi Matthew Mark Luke John Acts Romans Corinthians Galatians Ephesians
  Philippians Colossians Thessalonians Timothy Titus Philemon Hebrews James Peter Jude Revelation Quran Surah`);
const VERSE = /(?<chapter>\d{1,3}):(?<verse>[1-9]\d{0,2})(?:[-–](?<last>\d{1,3}))?(?![\d:]| ?[ap]\.?m\b)/iy;

/** "John 3:16", "Micah 6:6-8" */
export function verseRule(region: Region): Rule {
  return {
    name: "verse",
    on: ["digit"],
    read({ text, at }: Place): Reading | undefined {
      const match = BOOKS.has(wordBefore(text, at)) ? matchAt(VERSE, text, at) : null;
      if (!match?.groups) return undefined;
      const { chapter = "", verse = "", last } = match.groups;
      const words = `${wholeWords(chapter, region)} ${wholeWords(verse, region)}`;
      return reading("cardinal", last ? `${words} to ${wholeWords(last, region)}` : words, at + match[0].length);
    },
  };
}

const TIME_PREPOSITIONS = wordSet("at by until till from before after to around between and");
const DURATION_CUES = wordSet(
  "duration lasts lasted lasting runtime length elapsed remaining took lap timer pace marathon record clocked",
);
/** What takes hours and minutes, not minutes and seconds. */
const LONG_THINGS = wordSet("flight trip journey movie film marathon layover drive");
const COLON_FIELDS = /(?<first>\d{1,3}):[0-5]\d(?<third>:[0-5]\d)?(?<decimals>\.\d{1,3})?/y;

const CLOCK_NEXT = new RegExp(String.raw` ?(?:[AaPp]\.?[Mm]|${TIME_ZONES})\b`, "y");
const SPAN_NEXT = / (?:remaining|left|long)\b/y;
const TIME_OF = /\b(?:a|best|winning|total|running|lap) time of $/;

function isDuration({ text, at }: Place, { first, third, decimals }: Record<string, string>, end: number): boolean {
  const before = lowerBefore(text, at);
  if (isAt(CLOCK_NEXT, text, end) || before === "the") return false;
  if (third && (first === "0" || Number(first) > 24 || before === "in")) return true;
  if (TIME_PREPOSITIONS.has(before)) return false;
  if (decimals && !third) return true;
  return isCued(text, at, DURATION_CUES, 3) || isAt(SPAN_NEXT, text, end) || TIME_OF.test(textBefore(text, at));
}

/** "a time of 2:03:59", "3:45 remaining" */
export const colonDurationRule: Rule = {
  name: "colon-duration",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at } = place;
    const match = matchAt(COLON_FIELDS, text, at);
    if (!match?.groups || !isDuration(place, match.groups, at + match[0].length)) return undefined;
    const isHours = !match.groups.third && !match.groups.decimals && isCued(text, at, LONG_THINGS, 5);
    return say(place, "duration", parseColonDuration(text, at, isHours ? ["hour", "minute"] : undefined));
  },
};

const RATIO = /(?<terms>\d{1,9}(?:\.\d{1,4})?(?::\d{1,3}(?:,\d{3}){1,3}|:\d{1,9}(?:\.\d{1,4})?){1,3})/y;
const CLOCK_LIKE = /^(?:1?\d|2[0-3])(?::[0-5]\d)(?::[0-6]\d(?:\.\d+)?)?$/;
const RATIO_CUES = wordSet("ratio ratios odds scale aspect diluted dilution");

/** "16:9", "a ratio of 1:10". What could be a time needs a cue. */
export const ratioRule: Rule = {
  name: "ratio",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    const written = matchAt(RATIO, text, at)?.[0];
    const end = at + (written?.length ?? 0);
    if (!written || !standsAlone(text, at, end, ".:") || /(?:^|:)0\d/.test(written)) return undefined;
    if (CLOCK_LIKE.test(written) && !isCued(text, at, RATIO_CUES, 3) && !RATIO_CUES.has(lowerAfter(text, end)))
      return undefined;
    const context = place.until(end);
    const terms = written.split(":").map((term: string): string => {
      const [integer = "", decimals] = term.replaceAll(",", "").split(".");
      return language.speak.cardinal({ integer, decimals }, context);
    });
    return reading("ratio", terms.join(" to "), end);
  },
};

const ZONE_NEXT = new RegExp(` ?(?:${TIME_ZONES})\\b`, "y");
const HOURS_NEXT = / ?(?:hrs|hours|h)\b/y;
const FOUR_DIGITS = /(?<hour>[01]\d|2[0-3]):?(?<minute>[0-5]\d)/y;

/** "at 0800 hours", "14:30 hrs", "1430 UTC" */
export const militaryTimeRule: Rule = {
  name: "military-time",
  on: ["digit"],
  atDigits: (length: number, next: string): boolean => length === 4 || (length === 2 && next === ":"),
  read({ text, at }: Place): Reading | undefined {
    const match = matchAt(FOUR_DIGITS, text, at);
    if (!match?.groups || /[\w.,:]/.test(text.charAt(at - 1))) return undefined;
    const end = at + match[0].length;
    const hasColon = match[0].length === 5;
    const hours = matchAt(HOURS_NEXT, text, end)?.[0] ?? "";
    const isTime = hours
      ? hasColon || text[at] === "0" || lowerBefore(text, at) === "at"
      : !hasColon && !!matchAt(ZONE_NEXT, text, end);
    if (!isTime) return undefined;
    const [hour, minute] = [Number(match.groups.hour), Number(match.groups.minute)];
    const words = `${hour === 0 ? "zero" : pairWords(hour)} ${minute === 0 ? "hundred" : pairWords(minute)}`;
    return reading("time", hours ? `${words} hours` : words, end + hours.length);
  },
};

const DOTTED_TIME = /\d\d?\.[0-5]\d(?!\d)/y;
const SCHEDULE_WORDS = wordSet(`
  opens open closes close starts start begins ends arrives arrive arriving departs depart departing leaves leave leaving
  meet meeting appointment train bus flight alarm lunch dinner breakfast booked table`);

const DAYTIME_NEXT = / (?:o['’]clock|in the (?:morning|afternoon|evening))/y;
const PHRASE_END = /$|[.,;!?]| (?:on|and|to|today|tomorrow|tonight|from|with|at|in|this)\b/y;

/** Where times are written with a dot, a timetable's words are enough. */
function isScheduled({ text, at, language }: Place, end: number): boolean {
  if (language.conventions.dateOrder !== "dmy" || !TIME_PREPOSITIONS.has(lowerBefore(text, at))) return false;
  return isAt(PHRASE_END, text, end) && isCued(text, at, SCHEDULE_WORDS, 6);
}

/** "10.30 GMT", "the train leaves at 7.45" */
export const dottedTimeRule: Rule = {
  name: "dotted-time",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    const written = matchAt(DOTTED_TIME, text, at)?.[0];
    if (!written) return undefined;
    const end = at + written.length;
    const isTime = isAt(ZONE_NEXT, text, end) || isAt(DAYTIME_NEXT, text, end) || isScheduled(place, end);
    return isTime ? say(place, "time", parseTime(text, at, language.conventions, { marked: true })) : undefined;
  },
};

const TO_TIME = / ?[-–] ?(?=\d\d?(?:[:.]\d\d)? ?[ap]\.?m\b|\d\d?:\d\d)/iy;

/** The first end of "9-11am", which has no sign of being a time but the second. */
export const firstHourRule: Rule = {
  name: "first-hour",
  on: ["digit"],
  read({ text, at }: Place): Reading | undefined {
    const end = digitsEnd(text, at);
    const dash = end - at < 3 ? matchAt(TO_TIME, text, end)?.[0] : undefined;
    const hour = Number(text.slice(at, end));
    if (!dash || hour < 1 || hour > 12 || !standsAlone(text, at, end)) return undefined;
    return reading("time", belowHundred(hour), end);
  },
};

const OFFSET = /(?<sign>[-+−–])(?<hours>\d\d?)(?::?(?<minutes>\d\d))?(?!\d)/y;

/** The offset of "UTC+5:30" and "GMT-8". */
export const zoneOffsetRule: Rule = {
  name: "zone-offset",
  symbols: "-+−–",
  read({ text, at }: Place): Reading | undefined {
    const zone = text.slice(Math.max(0, at - 3), at);
    const match = zone === "UTC" || zone === "GMT" ? matchAt(OFFSET, text, at) : null;
    if (!match?.groups) return undefined;
    const { sign, hours, minutes } = match.groups;
    const words = `${sign === "+" ? "plus" : "minus"} ${belowHundred(Number(hours))}`;
    return reading(
      "time",
      Number(minutes) > 0 ? `${words} ${pairWords(Number(minutes))}` : words,
      at + match[0].length,
    );
  },
};
