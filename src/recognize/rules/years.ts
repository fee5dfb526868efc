// Years against counts, and decades and spans of years.

import type { DateValue } from "../../classes/date.js";
import { longestKey } from "../../classes/lookup.js";
import { runsOn, runsUpTo } from "../../classes/number.js";
import type { Match } from "../../classes/value.js";
import { shortWordBefore } from "../../sentence/neighbours.js";
import type { Word } from "../../sentence/words.js";
import { charAt, codeAt, isApostrophe, isAt, isWordChar, matchAt } from "../../support/characters.js";
import { foundDate, naming, part, phrase, withSuffix } from "../matches.js";
import { countsNext, countsSoon, isLabelled, isMeasured, standsAlone } from "../neighbours.js";
import type { Place } from "../place.js";
import type { Rule } from "../rule.js";

const YEAR = /^(?:1\d|20)\d\d$/;
const RECENT_YEAR = /^19[1-9]0$|^20[1-9]0$/;
const LATEST_YEAR = 2199;
/** The years that are written about most, so that they may well describe a noun. */
const RECENT = { from: 1901, to: 2039 };
const FIRST_LIKELY_YEAR = 1400;
const FIRST_LIKELY_CENTURY = 1600;
const FIRST_MODERN_YEAR = 1700;
const FIRST_DESCRIBING_YEAR = 1800;
const AMOUNT_REACH = 3;
const YEAR_NOUN_REACH = 5;
const NEAR_DATE = 10;

const AMOUNT_SIGN_NEXT = / ?[%°+=×÷*]/y;
const AFTER_AMOUNT_SIGN = /(?<=(?:[#=×÷+§]|\d ?\*) ?)/y;
const HEADING_MARK = /[.:]|--|—| [-–—(]/y;
const CLOSES_BRACKET = /[-–)]/y;
const WHOLE_NUMBER = / (?<digits>[\d,]{3,9})/y;

function isRound(year: number): boolean {
  return year % 100 === 0;
}

/** The word before, through the hyphen of "mid-1995" and the dot of "c. 1200". */
function cueBefore(place: Place): Word {
  return charAt(place.text, place.at - 1) === "-"
    ? place.words.before(place.at - 1)
    : shortWordBefore(place.words, place.at);
}

function isMonth({ language }: Place, word: Word): boolean {
  const { months, dateLinks } = language.conventions;
  return months.has(word.lower) || (dateLinks.includes(word.lower) && months.has(word.previous.lower));
}

/** In "from 1500 to 1858" and "from 1500 to 3000 feet" the second number decides. */
function isYearByOtherEnd(place: Place, end: number): boolean | undefined {
  const link = place.words.after(end);
  const match = link.is("range-word") ? matchAt(WHOLE_NUMBER, place.text, link.end) : null;
  const digits = match?.groups?.digits?.replace(/,$/, "");
  if (!match || !digits) return undefined;
  const last = link.end + match[0].length;
  if (!YEAR.test(digits) || place.words.after(last).is("measure-noun")) return false;
  const counts = countsNext(place, last);
  if (place.language.habits.years === "uncounted") return !counts;
  return digits.endsWith("00") ? (counts ? false : undefined) : true;
}

/** With no word to go by, the later a number is, and the less round, the likelier it is a year. */
function isLikelyYear(place: Place, end: number, year: number, cue: Word): boolean {
  const { text, at, previous, words } = place;
  if (countsSoon(place, end))
    return year >= RECENT.from && year <= RECENT.to && year % 50 !== 0 && cue.exists && !cue.is("crowd");
  if (previous?.value.type === "date" && at - previous.end < NEAR_DATE) return true;
  if (year < RECENT.from - 1 && words.near("amount", at, AMOUNT_REACH)) return false;
  if (isRound(year)) return year >= FIRST_LIKELY_CENTURY;
  if (year >= FIRST_LIKELY_YEAR || cue.is("year-or-count")) return true;
  return at === 0 ? isAt(HEADING_MARK, text, end) : !cue.exists || place.before.isCapitalized;
}

/** "The year is 1999", "It is 2025." */
function isNamedYear(place: Place, end: number, year: number, cue: Word): boolean {
  const isPresent = year > 2000 && year < 2050 && cue.previous.is("present") && !countsSoon(place, end);
  return isPresent || place.words.near("year-topic", place.at, YEAR_NOUN_REACH);
}

function isUncountedYear(place: Place, end: number, year: number): boolean {
  const { text, at } = place;
  if (at === 0 && end === 4 && end >= text.length - 1) return year >= RECENT.from - 1 && year < 2000;
  // "1984 begannen Arbeiten" has a verb where an adjective might be.
  return !(at === 0 ? countsNext : countsSoon)(place, end);
}

function isGuessedYear(place: Place, end: number, year: number, cue: Word): boolean {
  // "5 of 1044"
  const isTotal = cue.is("of") && /^\d+$/.test(cue.previous.text) && year < RECENT.from;
  if (cue.is("estimate") || isLabelled(place) || isTotal) return false;
  if (cue.is("count")) return isNamedYear(place, end, year, cue);
  const byOtherEnd = isYearByOtherEnd(place, end);
  if (place.language.habits.years === "uncounted") return byOtherEnd ?? isUncountedYear(place, end, year);
  const isDescribing = cue.is("determiner") || (cue.lower === "s" && isApostrophe(codeAt(place.text, cue.start - 1)));
  if (isDescribing) return year >= FIRST_DESCRIBING_YEAR || (!isRound(year) && !countsNext(place, end));
  return byOtherEnd ?? isLikelyYear(place, end, year, cue);
}

/** Whether the four digits at the place are a year. `end` is where they end, or the span that they open. */
function isYear(place: Place, end: number, year: number): boolean {
  const { text, at, words, language } = place;
  const { years } = language.habits;
  const cue = cueBefore(place);
  if (years === "cued" && isMonth(place, cue)) return true;
  const next = words.after(text[end] === "-" ? end + 1 : end);
  if (next.is(text[end] === "-" ? "measure-adjective" : "measure-noun") || isAt(AMOUNT_SIGN_NEXT, text, end))
    return false;
  if (isAt(AFTER_AMOUNT_SIGN, text, at) || cue.is("numbering") || isMeasured(place, end)) return false;
  const isBracketed = years === "cued" && charAt(text, at - 1) === "(" && isAt(CLOSES_BRACKET, text, end);
  if (cue.is("year") || isMonth(place, cue) || isBracketed) {
    // "en 1500 casas" counts; "en 1936 tropas francesas" does not.
    const mayCount = isRound(year) || (years === "cued" && year < FIRST_MODERN_YEAR);
    return !mayCount || !(years === "likely" ? countsSoon : countsNext)(place, end);
  }
  return years !== "cued" && isGuessedYear(place, end, year, cue);
}

const SPAN_END = /(?<dash> ?[-–] ?|\/)(?<last>\d{4}|\d\d)(?![\p{L}\d%]|[-.,:/]\d)/uy;
const LONGEST_SHORT_SPAN = 60;

/** "1914–18", "2023/24". */
function readSpan(place: Place, first: string): Match | undefined {
  const { text, at, words } = place;
  const match = matchAt(SPAN_END, text, at + first.length);
  if (!match?.groups) return undefined;
  const { dash, last = "" } = match.groups;
  const isShort = last.length === 2;
  const years = isShort ? (Number(last) + 100 - (Number(first) % 100)) % 100 : Number(last) - Number(first);
  const longest = dash === "/" ? 1 : isShort ? LONGEST_SHORT_SPAN : LATEST_YEAR - Number(first);
  const end = match.index + match[0].length;
  if (!words.after(end).opens("era-after") && !(years > 0 && years <= longest && isYear(place, end, Number(first))))
    return undefined;
  const from = part({ type: "date", date: { year: first } }, at, match.index);
  const to = part({ type: "date", date: { year: last } }, end - last.length, end);
  return (
    (years === 1 ? phrase(place, dash === "/" ? "season" : "two-years", [from, to], end, "date") : undefined) ??
    place.found({ type: "range", from, to }, end)
  );
}

/** The word for "year" that stands at `end`. */
export function yearNounAt({ text, language }: Place, end: number): DateValue["yearNoun"] {
  const noun = language.usage.yearNouns.size > 0 ? longestKey(language.usage.yearNouns, text, end) : undefined;
  return noun && { written: noun.value, end: noun.end };
}

function followsTimePreposition({ language, before }: Place, noun: string): boolean {
  return language.usage.yearNouns.has(`${before.lower} ${noun}`);
}

/** "1500 г." is as likely a weight, unless a preposition of time stands before it. */
function isYearBefore(place: Place, noun: string, digits: string): boolean {
  const isUnit = place.language.conventions.units.has(noun.replace(".", ""));
  return !isUnit || !/[05]0$/.test(digits) || RECENT_YEAR.test(digits) || followsTimePreposition(place, noun);
}

/** "в 1984 году". */
export const yearNounRule: Rule = {
  suits: ({ usage }) => usage.yearNouns.size > 0,
  on: ["digit"],
  outline: /^\d{1,4}\D/,
  read(place: Place): Match | undefined {
    const { text, at, digits, words } = place;
    const end = at + digits.length;
    const yearNoun = digits.length <= 4 && !runsUpTo(text, at, ".,:") ? yearNounAt(place, end) : undefined;
    if (!yearNoun) return undefined;
    const isYear = YEAR.test(digits)
      ? isYearBefore(place, yearNoun.written, digits)
      : digits.length === 3 && digits[2] !== "0" && followsTimePreposition(place, yearNoun.written);
    const hasEra = words.after(yearNoun.end).opens("era-after");
    return isYear || hasEra ? foundDate(place, { value: { year: digits, yearNoun }, end }) : undefined;
  },
};

/** "in 1906", "1914–18", "753 BC", "AD 476". */
export const yearRule: Rule = {
  suits: ({ spaced, cues }) => spaced && cues.knows("year"),
  on: ["digit"],
  outline: /^\d{3,4}(?!\d)/,
  read(place: Place): Match | undefined {
    const { text, at, digits, words, language, number } = place;
    const end = at + digits.length;
    if (digits.length < 3 || digits.length > 4 || digits[0] === "0" || number?.end !== end) return undefined;
    if (runsOn(text, end, ".,") || runsUpTo(text, at, ".,") || place.sentence.isInSum(at)) return undefined;
    const isRecent = YEAR.test(digits);
    const isSeason = text[end] === "/" && language.speaker.has("season");
    const span = isRecent && (language.habits.years !== "cued" || isSeason) ? readSpan(place, digits) : undefined;
    if (span) return span;
    const isOne =
      (isRecent && standsAlone(place, end, "") && isYear(place, end, Number(digits))) ||
      words.after(end).opens("era-after") ||
      shortWordBefore(place.words, place.at).is("era");
    return isOne ? foundDate(place, { value: { year: digits }, end }) : undefined;
  },
};

const DECADE = /(?<cut>['’‘])?(?<digits>\d{1,3}0)(?<apostrophe>['’])?s(?![\p{L}\d])/uy;
const POWER_OF_TEN = /^10+$/;

/** "los", "anni". A preposition may end as a plural does. */
function isPluralWord(word: Word): boolean {
  return word.is("plural") && (word.is("determiner") || !word.is("function-word"));
}

function foundDecade(place: Place, digits: string, end: number): Match | undefined {
  const year = foundDate(place, { value: { year: digits }, end });
  // Only English says the s.
  return year && place.language.cues.has("decade-ending", "s")
    ? withSuffix(year, "s")
    : { ...naming(digits, place.at, end), kind: "date" };
}

/** "the 1980s", "’90s", "in her 40s", "los 90s", "100s of them". */
export const decadeRule: Rule = {
  suits: ({ cues }) => cues.knows("seconds"),
  on: ["digit"],
  outline: /^\d{2,4}[s']/,
  signs: "'’‘",
  read(place: Place): Match | undefined {
    const { text, at, words, language } = place;
    // "£5 10s" has shillings.
    const match = place.adjacent?.type === "money" ? null : matchAt(DECADE, text, at);
    const end = at + (match?.[0].length ?? 0);
    if (!match?.groups || !standsAlone(place, end, ".,")) return undefined;
    const { cut, digits = "", apostrophe } = match.groups;
    const saysEnding = language.cues.has("decade-ending", "s");
    if (saysEnding && POWER_OF_TEN.test(digits) && words.after(end).is("of"))
      return withSuffix(place.found({ type: "number", number: { integer: digits } }, end), "s");
    const isShort = !cut && !apostrophe && digits.length < 4;
    const isSeconds =
      isShort && (saysEnding ? place.before.is("seconds") : !isPluralWord(place.before) || place.before.is("seconds"));
    return isSeconds ? undefined : foundDecade(place, digits, end);
  },
};

/** Not the start of a quotation, which another mark would close. */
const SHORT_YEAR = /['’‘](?<digits>\d{2,3})(?![\p{L}\d'’]|[.,]\d|[^'’‘]{0,60}\S['’](?!\w))/uy;

/** "the class of ’99", "anni '80", "il '900". */
export const shortYearRule: Rule = {
  suits: ({ cues }) => cues.knows("seconds"),
  signs: "'’‘",
  read(place: Place): Match | undefined {
    const { text, at, language } = place;
    const digits = isWordChar(codeAt(text, at - 1)) ? undefined : matchAt(SHORT_YEAR, text, at)?.groups?.digits;
    if (!digits) return undefined;
    const isCued = place.before.is("year") || place.before.is("determiner");
    const isYear = language.habits.years === "cued" ? isCued : digits.length === 2;
    return isYear ? foundDate(place, { value: { year: digits }, end: at + 1 + digits.length }) : undefined;
  },
};
