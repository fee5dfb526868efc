// Dates with a month's name: "6 July 1999", "Jul. 6", "5 de mayo del 2024", "2024. március 5.".
import type { Parsed } from "../../classes/conventions.js";
import type { DateValue } from "../../classes/date.js";
import { parseNamedDate } from "../../classes/named-date.js";
import { runsOn, runsUpTo } from "../../classes/number.js";
import type { Match } from "../../classes/value.js";
import { codeAt, isAt, isCapitalized, isDigit, isLetter, lettersEnd, matchAt } from "../../support/characters.js";
import type { Language } from "../language.js";
import { foundDate, part, phrase, withSuffix } from "../matches.js";
import { countsNext, isInName } from "../neighbours.js";
import type { Place } from "../place.js";
import type { Rule } from "../rule.js";
import { yearNounAt } from "./years.js";

const LETTERS = /\p{L}+/gu;
const ORDINAL_DAY = /\d\p{L}/u;
const DOT_THEN_DIGIT = /\p{L}\. \d/u;
const ANOTHER_DAY = / (?:[12]?\d|3[01])(?:\p{L}{2}\b|,|\.?$)/uy;

function parseByPattern(pattern: RegExp, { text, at, language }: Place): Parsed<DateValue> | undefined {
  const { day, month, name, year } = matchAt(pattern, text, at)?.groups ?? {};
  const { months, shortMonths } = language.conventions;
  const key = name?.toLowerCase().replace(/\.$/, "");
  const number = key ? months.get(key) : Number(month);
  if (!number) return undefined;
  const monthName = key && !shortMonths.has(key) ? name : undefined;
  return { value: { day: day ? Number(day) : undefined, month: number, year, monthName }, end: pattern.lastIndex };
}

/** "may", "mar", "set": written so, the name is more often another word. */
function isWordlike({ language }: Place, written: string): boolean {
  return (written.match(LETTERS) ?? []).some(
    (word) =>
      language.cues.has("wordlike-month", word.toLowerCase()) &&
      !(language.habits.capitalizedMonths && isCapitalized(word)),
  );
}

/** "in March 20 people left", "en mayo 20 personas". */
function isMonthBeforeDay(place: Place, end: number, isOrdinal: boolean): boolean {
  const { text, words, language } = place;
  if (!language.habits.monthFirst || text[end] === "%") return false;
  if (language.habits.capitalizedMonths) return isOrdinal || !words.after(end).is("counted-not-dated");
  return !countsNext(place, end) && !runsOn(text, end, ",/-");
}

function isDate(place: Place, { value, end }: Parsed<DateValue>): boolean {
  const { text, at, before, words, language } = place;
  const { day, year, order, yearLink = "" } = value;
  const written = text.slice(at, end);
  if (day && year) return true;
  const isDoubtful = isWordlike(place, written);
  // The "of" of "May of 1990" is an ordinary word.
  if (!day)
    return !/\p{L}/u.test(yearLink) && (!isDoubtful || language.habits.capitalizedMonths || written.includes("."));
  const isOrdinal = ORDINAL_DAY.test(written);
  // "Gate 5 May 6"
  const isOwnDay =
    order === "month-first"
      ? isMonthBeforeDay(place, end, isOrdinal)
      : !(language.habits.monthFirst && language.habits.capitalizedMonths && isAt(ANOTHER_DAY, text, end));
  if (!isOwnDay || !isDoubtful || isOrdinal) return isOwnDay;
  if (!language.habits.capitalizedMonths && (DOT_THEN_DIGIT.test(written) || /\p{L} .*\.$/u.test(written))) return true;
  return (before.is("day") || before.is("date") || before.is("month")) && !words.after(end).is("verb");
}

function parseLongest(place: Place): Parsed<DateValue> | undefined {
  const { text, at, language } = place;
  const named = parseNamedDate(text, at, language.conventions);
  let longest = named && isDate(place, named) ? named : undefined;
  for (const pattern of language.habits.datePatterns) {
    const date = parseByPattern(pattern, place);
    if (date && date.end > (longest?.end ?? at)) longest = date;
  }
  return longest;
}

const DAY_ENDING = /-(?<ending>\p{Ll}{1,10})/uy;

/** A date with what is written on its end: the word for "year", Hungarian "5-én", Korean "5일에". */
export function withDateEnding(place: Place, date: Parsed<DateValue>): Match | undefined {
  const { text, language } = place;
  const { value } = date;
  const { yearTail } = language.habits;
  const endsInDigit = isDigit(codeAt(text, date.end - 1));
  const tail = value.year && endsInDigit && yearTail ? matchAt(yearTail, text, date.end)?.[0] : undefined;
  const end = date.end + (tail?.length ?? 0);
  if (value.year && endsInDigit && !tail) value.yearNoun = yearNounAt(place, end);
  const match = foundDate(place, { value, end });
  if (!match || !value.day || language.habits.datePatterns.length === 0) return match;
  const hyphened = endsInDigit ? matchAt(DAY_ENDING, text, end) : null;
  const isEnding = hyphened && language.cues.has("day-ending", hyphened.groups?.ending ?? "");
  const goesOn = language.spaced && isLetter(codeAt(text, end - 1));
  match.end = isEnding ? end + hyphened[0].length : goesOn ? lettersEnd(text, end) : end;
  return match.end > end ? withSuffix(match, text.slice(end, match.end)) : match;
}

function readNamedDate(place: Place): Match | undefined {
  if (runsUpTo(place.text, place.at, ".,:/") || (!place.word && isInName(place))) return undefined;
  const date = parseLongest(place);
  return date && withDateEnding(place, date);
}

export const namedDateRule: Rule = {
  suits: ({ conventions, habits }: Language) => conventions.months.size > 0 || habits.datePatterns.length > 0,
  on: ["digit"],
  outline: /^\d\d?(?:[A-Za-z]|[^\d;:!?)\]](?!\d))/,
  words: ({ conventions, cues }) => [...conventions.months.keys(), ...cues.list("numbered-month")],
  read: readNamedDate,
};

/** A locale's own patterns may start with the year, or have no name at all. */
export const patternedDateRule: Rule = {
  suits: ({ habits }: Language) => habits.datePatterns.length > 0,
  on: ["digit"],
  outline: /^(?:\d{4}\D|\d\d?\D\d)/,
  read: readNamedDate,
};

const DAY_LIST = /\d\d?(?:\/\d\d?){1,6}(?= )/y;

/** "17/18/19 mars". */
export const dayListRule: Rule = {
  suits: ({ speaker }) => speaker.has("day-list"),
  on: ["digit"],
  outline: /^\d\d?\/\d/,
  read(place: Place): Match | undefined {
    const { text, at, words, language } = place;
    const written = matchAt(DAY_LIST, text, at)?.[0];
    if (!written) return undefined;
    const end = at + written.length;
    const next = words.after(end);
    const { months, dateLinks } = language.conventions;
    if (!months.has((dateLinks.includes(next.lower) ? next.next : next).lower)) return undefined;
    const days = Array.from(written.matchAll(/\d+/g), ({ 0: day, index }) =>
      part({ type: "date", date: { day: Number(day) } }, at + index, at + index + day.length),
    );
    return phrase(place, "day-list", days, end, "date");
  },
};
