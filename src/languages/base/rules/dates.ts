// Dates and years as the language writes them. "2024. március 5.", "5 марта 2024 г.", "2024년 3월 5일", "в 1984 году"

import type { Conventions, Parsed } from "../../../classes/conventions.js";
import { type DateValue, parseNumericDate } from "../../../classes/date.js";
import { longestKey } from "../../../classes/lookup.js";
import { parseNamedDate } from "../../../classes/named-date.js";
import { runsOn, runsUpTo } from "../../../classes/number.js";
import { writtenDates } from "../../../locale/date-templates.js";
import { wordBefore } from "../../../recognize/context.js";
import { type Place, type Reading, type Rule, say } from "../../../recognize/rule.js";
import { isDigit, isLetter, lettersEnd, matchAt } from "../../../support/characters.js";
import { sayYear, yearBefore } from "../speak/dates.js";
import type { Voice } from "../speak/voice.js";

const FIELDS: Readonly<Record<string, string>> = {
  d: String.raw`(?<day>3[01]|[12]\d|0?[1-9])(?!\d|[.,:]\d)`,
  m: String.raw`(?<month>1[0-2]|0?[1-9])(?!\d|[.,:]\d)`,
  y: String.raw`(?<year>[12]\d{3})(?![\d%]|[,:]\d|\.\d{3})`,
};

function escaped(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}

/** The months' names, also with the dot or the link that CLDR writes them with: "ม.ค.", "d’abril". */
function monthSpellings({ data }: Voice, { months }: Conventions): Map<string, number> {
  const written = Object.values(data.months).flatMap((names: string[]): [string, number][] =>
    names.map((name: string, index: number): [string, number] => [name.toLowerCase(), index + 1]),
  );
  return new Map([...written.filter(([name]: [string, number]): boolean => !/\d/.test(name)), ...months]);
}

function templatePattern(voice: Voice, months: ReadonlyMap<string, number>, template: string): RegExp {
  const [first = ""] = voice.data.months.format;
  // Korean and Vietnamese months are numbered: "3월", "tháng 3".
  const numbered = first.includes("1") ? template.replace(/\{[ML]\}/, first.replace("1", "{m}")) : template;
  const names = [...months.keys()].sort((one: string, other: string): number => other.length - one.length).map(escaped);
  const boundary = voice.space ? String.raw`(?![\p{L}\p{M}])` : "";
  const source = numbered.replace(/\{(?<field>.)\}|[^{]/gu, (piece: string, field?: string): string => {
    if (field) return FIELDS[field] ?? `(?<name>${names.join("|")})${boundary}`;
    return piece === " " || piece === "," ? `${piece}?` : escaped(piece);
  });
  return new RegExp(source, "iuy");
}

function parseTemplate(
  pattern: RegExp,
  { text, at }: Place,
  months: ReadonlyMap<string, number>,
): Parsed<DateValue> | undefined {
  const { day, month, name, year } = matchAt(pattern, text, at)?.groups ?? {};
  const number = name ? months.get(name.toLowerCase()) : Number(month);
  return number
    ? { value: { day: day ? Number(day) : undefined, month: number, year }, end: pattern.lastIndex }
    : undefined;
}

/** What is written after a date's year and is no word of its own: " г.", or Croatian's dot. */
function yearTail(voice: Voice): RegExp | undefined {
  const written = /\{y\}(?<tail>[^{]*[.․])$/.exec(writtenDates(voice.locale).full)?.groups?.tail;
  const abbreviations = Object.keys(voice.grammar.yearNouns ?? {}).filter((noun: string): boolean =>
    /^\p{L}+\.$/u.test(noun),
  );
  const tails = [...(written ? [written.trim()] : []), ...abbreviations];
  const sources = tails.map((tail: string): string =>
    tail === "." ? String.raw`\.` : String.raw` ?${tail.slice(0, -1)}(?:\.|(?![\p{L}/]))`,
  );
  return tails.length > 0 ? new RegExp(sources.join("|"), "uy") : undefined;
}

/** Dates with a month's name, in the language's own patterns or the common ones, and dates in digits. */
export function dateRule(voice: Voice, conventions: Conventions): Rule {
  const { full, monthDay, yearMonth } = writtenDates(voice.locale);
  const [january = ""] = voice.data.months.format;
  const isNumbered = january.includes("1");
  const months = monthSpellings(voice, conventions);
  // The dot after a last day may be the sentence's, or give way to an ending.
  const templates = [full, monthDay, yearMonth].flatMap((template: string): string[] => [
    template,
    template.replace(/(?<=\{d\}).*\.$/, ""),
  ]);
  const patterns = [...new Set(isNumbered ? [...templates, "{M}"] : templates)].map(
    (template: string): RegExp => templatePattern(voice, months, template),
  );
  const isDayFirst = monthDay.startsWith("{d}");
  const tail = yearTail(voice);
  const parse = (place: Place): Parsed<DateValue> | undefined => {
    const { text, at } = place;
    if (runsUpTo(text, at, ".,:")) return undefined;
    let longest = parseNamedDate(text, at, conventions);
    // Where the day comes first, "в мае 5 человек" has no date.
    const { order, day, year } = longest?.value ?? {};
    if (isDayFirst && order === "month-first" && day && !year) longest = undefined;
    for (const pattern of patterns) {
      const date = parseTemplate(pattern, place, months);
      if (date && date.end > (longest?.end ?? at)) longest = date;
    }
    return longest ?? parseInDigits(place, conventions);
  };
  return {
    name: "date",
    on: ["digit"],
    words: [...conventions.months.keys(), ...(isNumbered ? (/^\p{L}+/u.exec(january) ?? []) : [])],
    read(place: Place): Reading | undefined {
      const date = parse(place);
      if (!date) return undefined;
      const { text } = place;
      const endsInDigit = isDigit(text.charCodeAt(date.end - 1));
      if (endsInDigit && date.value.year && tail && matchAt(tail, text, date.end)) date.end = tail.lastIndex;
      const reading = say(place, "date", date);
      return reading && date.value.day ? withEnding(voice, reading, text) : reading;
    },
  };
}

/** An ending on the date's last word stays on it: Hungarian "5-én", Korean "5일에". */
function withEnding({ grammar: { dayEnding }, space }: Voice, reading: Reading, text: string): Reading {
  const ending = dayEnding && matchAt(dayEnding, text, reading.end);
  if (ending) {
    return { ...reading, text: reading.text.slice(0, -1) + ending.groups?.ending, end: reading.end + ending[0].length };
  }
  const end = space && isLetter(text.charCodeAt(reading.end - 1)) ? lettersEnd(text, reading.end) : reading.end;
  return { ...reading, text: reading.text + text.slice(reading.end, end), end };
}

function parseInDigits({ text, at }: Place, conventions: Conventions): Parsed<DateValue> | undefined {
  const date = isLetter(text.charCodeAt(at - 1)) ? undefined : parseNumericDate(text, at, conventions);
  // A short year may be part of a version, which the shared rule can tell.
  return date?.value.year?.length === 4 ? date : undefined;
}

const YEAR = /(?:1\d|20)\d\d(?!\d)/y;
const ROUND = /[05]0$/;

/** A year that the word for "year" follows, or that a word such as "since" comes before. */
export function yearRule(voice: Voice, conventions: Conventions): Rule {
  const nouns = new Map(
    Object.keys(voice.grammar.yearNouns ?? {}).flatMap(
      (noun: string): [readonly [string, string], readonly [` ${string}`, string]] => [
        [noun, noun] as const,
        [` ${noun}`, noun] as const,
      ],
    ),
  );
  const cues = new Set(voice.grammar.yearAfter?.split(" "));
  return {
    name: "year",
    on: ["digit"],
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      const year = matchAt(YEAR, text, at)?.[0];
      if (!year || runsUpTo(text, at, ".,:")) return undefined;
      const end = at + year.length;
      const noun = longestKey(nouns, text, end);
      const before = wordBefore(text, at).toLowerCase();
      if (!noun) {
        const isYear = cues.has(before) && !runsOn(text, end, ".,:-–/");
        return isYear ? say(place, "date", { value: { year }, end }) : undefined;
      }
      // "1500 г." is as likely a weight, unless a preposition of time stands before it.
      const isUnit = conventions.units.has(noun.value.replace(".", ""));
      if (isUnit && ROUND.test(year) && !nouns.has(`${before} ${noun.value}`)) return undefined;
      const [form = "numbering", spoken] = yearBefore(voice, noun.value, place.until(end)) ?? [];
      return { kind: "date", text: voice.join(sayYear(voice, year, form), spoken), end: spoken ? noun.end : end };
    },
  };
}
