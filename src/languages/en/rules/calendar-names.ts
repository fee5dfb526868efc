// Shortened names of days and months, and the dash between two of them.

import { textBefore, wordAfter, wordBefore } from "../../../recognize/context.js";
import type { Place, Reading, Rule } from "../../../recognize/rule.js";
import { matchAt } from "../../../support/characters.js";
import { table, wordSet } from "../../shared/tables.js";
import { MONTH_NUMBERS, MONTHS, WEEKDAYS } from "../words/calendar.js";
import { isAt, isCapitalized, lowerBefore, reading } from "./cues.js";

const LINK = "(?<link> ?[-–—/&,] ?| (?:to|through|thru|and|or) )";
const NAME_AFTER = new RegExp(String.raw`\.?${LINK}(?<name>[A-Za-z]{3,9})\b`, "y");
const NAME_BEFORE = new RegExp(String.raw`\b(?<name>[A-Za-z]{3,9})\.?${LINK}$`);

/** Whether another of the `names` is linked to this one. In lower case only a dash will do: "she sat, sun on her face". */
function isInSeries({ text, at, word }: Place, names: ReadonlyMap<string, unknown>): boolean {
  const neighbours = [matchAt(NAME_AFTER, text, at + word.length), NAME_BEFORE.exec(textBefore(text, at, 20))];
  return neighbours.some((match: RegExpExecArray | null): boolean => {
    const { name = "", link = "" } = match?.groups ?? {};
    return names.has(name.toLowerCase()) && ((isCapitalized(word) && isCapitalized(name)) || /^[-–]$/.test(link));
  });
}

function withDot({ text, at, word }: Place, name: string | undefined): Reading {
  const end = at + word.length;
  return reading("date", name ?? word, text[end] === "." ? end + 1 : end);
}

const ALSO_WORDS = wordSet("sat sun wed weds mon thu");
const BEFORE_DAY = wordSet("on next this every until by last");
const DATE_NEXT =
  /\.?,? (?:the )?(?:\d|(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*\.? \d|at \d|(?:morning|afternoon|evening|night)\b)|: (?:\d|[Cc]losed)/y;

function isWeekday(place: Place): boolean {
  const { text, at, word } = place;
  if (isInSeries(place, WEEKDAYS)) return true;
  if (!isCapitalized(word) || word === "SAT") return false;
  if (!ALSO_WORDS.has(word.toLowerCase())) return true;
  const end = at + word.length;
  const before = wordBefore(text, at);
  if (BEFORE_DAY.has(before.toLowerCase()) && !isCapitalized(wordAfter(text, end))) return true;
  // "the Sun 5 May" and "Baltimore Sun, 5 May" are newspapers.
  const isNamed = before.toLowerCase() === "the" || (isCapitalized(before) && word === "Sun");
  return !isNamed && isAt(DATE_NEXT, text, end);
}

/** "Mon–Fri", "Sat 5 May" */
export const weekdayRule: Rule = {
  name: "weekday",
  words: [...WEEKDAYS.keys()].filter((form: string): boolean => !form.endsWith("day")),
  read: (place: Place): Reading | undefined =>
    isWeekday(place) ? withDot(place, WEEKDAYS.get(place.word.toLowerCase())) : undefined,
};

const BEFORE_MONTH = wordSet("in since until early late mid next last");
const SHORT_YEAR_NEXT = /\.? (?:['’]\d\d|of \d{4})/y;

/** "Jan–Mar", "in Sept." */
export const monthRule: Rule = {
  name: "month",
  exactWords: "Jan Feb Mar Apr Jun Jul Aug Sep Sept Oct Nov Dec".split(" "),
  read(place: Place): Reading | undefined {
    const { text, at, word } = place;
    const end = at + word.length;
    const before = lowerBefore(text, at);
    const isCued = (BEFORE_MONTH.has(before) || /^(?:19|20)\d\d$/.test(before)) && !isAt(/['’]| [A-Z]/y, text, end);
    const isMonth = isCued || isInSeries(place, MONTH_NUMBERS) || isAt(SHORT_YEAR_NEXT, text, end);
    return isMonth ? withDot(place, MONTHS[(MONTH_NUMBERS.get(word.toLowerCase()) ?? 0) - 1]) : undefined;
  },
};

const HOURS = wordSet("noon midnight midday");

function isCalendarName(word: string): boolean {
  const lower = word.toLowerCase();
  return (
    (WEEKDAYS.has(lower) && (isCapitalized(word) || !ALSO_WORDS.has(lower))) ||
    (MONTH_NUMBERS.has(lower) && isCapitalized(word))
  );
}

/** The dash of "Monday–Friday", "May 5 - June 2" and "noon–3 PM". */
export const calendarDashRule: Rule = {
  name: "calendar-dash",
  symbols: "-–",
  read({ text, at, previousKind, previousEnd }: Place): Reading | undefined {
    const [before, after] = [wordBefore(text, at), wordAfter(text, at + 1)];
    const previous = at - previousEnd < 2 && text[at - 1] !== "-" ? previousKind : "";
    // In "1865 - March" the year is a heading.
    const followsDay = isCalendarName(before) || (previous === "date" && (before.length !== 4 || text[at - 6] === " "));
    const isSpan =
      (followsDay && isCalendarName(after)) ||
      (WEEKDAYS.has(before) && WEEKDAYS.has(after) && text[at - 1] !== " ") ||
      (previous === "time" && HOURS.has(after.toLowerCase())) ||
      (HOURS.has(before.toLowerCase()) && /^\d/.test(after));
    return isSpan ? reading("symbol", "to", at + 1) : undefined;
  },
};

const LETTERED_SPANS = table({ "M-F|M–F": "Monday to Friday" });

/** "M-F"; and the first end of "Monday-Friday", which would otherwise be one hyphenated word. */
export const calendarSpanRule: Rule = {
  name: "calendar-span",
  exactWords: [...WEEKDAYS.values(), ...MONTHS, "M"],
  read({ text, at, word }: Place): Reading | undefined {
    const end = at + word.length;
    if (text[end] !== "-" && text[end] !== "–") return undefined;
    const after = wordAfter(text, end + 1);
    const span = LETTERED_SPANS.get(word + text[end] + after);
    if (span) return reading("date", span, end + 1 + after.length);
    return word !== "M" && isCalendarName(after) ? reading("word", word, end) : undefined;
  },
};
