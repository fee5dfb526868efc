// Years against counts, and decades, eras and spans of years.

import { runsOn, runsUpTo } from "../../../classes/number.js";
import { textBefore, wordAfter, wordBefore } from "../../../recognize/context.js";
import { type Place, type Reading, type Rule, say } from "../../../recognize/rule.js";
import { digitsEnd, matchAt } from "../../../support/characters.js";
import { wordSet } from "../../shared/tables.js";
import type { Region } from "../region.js";
import { articleFor, dayWords, yearWords } from "../speak/calendar.js";
import { toPlural, wholeWords } from "../speak/numbers.js";
import { MONTH_NUMBERS } from "../words/calendar.js";
import { DETERMINERS, FUNCTION_WORDS, isCountable, QUANTIFIERS } from "../words/grammar.js";
import { countsNext, isAt, isCapitalized, isCued, lowerBefore, reading, standsAlone } from "./cues.js";
import { BEFORE_SECONDS } from "./measures.js";

const BEFORE_YEAR = wordSet(`
  in since until till during year years circa c ca spring summer autumn fall winter early late mid ad born died b d
  copyright anno fiscal fy`);
/** These stand before years and amounts alike. */
const BEFORE_EITHER = wordSet("from to by of and between before after about around through or for");
const BEFORE_COUNT = wordSet(`
  is are have has pay paid owe owes cost costs add subtract divide multiply plus minus times equals scored score earned
  spend spent send sent transfer withdraw deposit page pages p pp no number line item sum balance amount count`);
const YEAR_NOUNS = wordSet("year date");
const AMOUNT_NOUNS = wordSet(`
  balance total population sum amount score limit maximum minimum price cost fee payment capacity average height
  elevation depth length distance crowd force divide divided multiply multiplied add subtract root`);
/** Nouns that no year describes, as it does in "the 2004 elections". */
const MEASURE_NOUNS = wordSet(`
  miles feet yards inches meters metres kilometers kilometres acres hectares tons tonnes pounds ounces grams kilograms
  gallons liters litres degrees years months weeks days hours minutes seconds dollars euros rupees francs percent points
  calories steps times square cubic million billion thousand`);
/** These count although a recent year may follow them: "there were 2019 voters". */
const BEFORE_CROWD = wordSet("were was had with about around some all");
const ERA_NEXT = / ?(?:B\.? ?C\.?(?:E\.?)?|A\.? ?D\.?|C\.?E\.?)(?![A-Za-z])/y;
const ERA_BEFORE = /\b(?:A\.? ?D\.?|the year) $/;
const AMOUNT_SIGN_NEXT = / ?[%+=×÷*]|-(?:foot|mile|meter|metre|pound|word|page|year|seat|acre|watt)/y;
const AMOUNT_SIGN_BEFORE = /(?:[#=×÷+§]|\d ?\*|\b(?:[Nn]os?|pp?)\.) ?$/;
const OTHER_END = / (?:to|and|or) (?<number>[\d,]{3,9})/y;
const HEADING_MARK = /[.:]|--|—| [-–—(]/y;

function countsWhatFollows(text: string, end: number): boolean {
  const next = wordAfter(text, end);
  if (text[end] !== " " || next === "") return false;
  if (isCountable(next)) return true;
  // One adjective may come between: "1500 new jobs".
  const isAdjective = /^[a-z]+$/.test(next) && !FUNCTION_WORDS.has(next) && !next.endsWith("ed");
  return isAdjective && isCountable(wordAfter(text, end, 2));
}

/** The word before, through the hyphen of "mid-1995" and the dot of "c. 1200". */
function cueBefore(text: string, at: number): string {
  return lowerBefore(text, text[at - 1] === "-" ? at - 1 : text[at - 2] === "." ? at - 2 : at);
}

/** In "from 1500 to 1858" and "from 1500 to 3000 feet" the second number decides. */
function isYearByOtherEnd(text: string, end: number): boolean | undefined {
  const match = matchAt(OTHER_END, text, end);
  const number = match?.groups?.number?.replace(/,$/, "");
  if (!match || !number) return undefined;
  if (!/^(?:1\d|20)\d\d$/.test(number) || MEASURE_NOUNS.has(wordAfter(text, end + match[0].length))) return false;
  return number.endsWith("00") ? (countsNext(text, end + match[0].length) ? false : undefined) : true;
}

/** With no word to go by, the later a number is, and the less round, the likelier it is a year. */
function isYearByItself({ text, at, previousKind, previousEnd }: Place, end: number, year: number): boolean {
  const before = cueBefore(text, at);
  if (countsWhatFollows(text, end))
    return year > 1900 && year < 2040 && year % 50 !== 0 && before !== "" && !BEFORE_CROWD.has(before);
  if (previousKind === "date" && at - previousEnd < 10) return true;
  if (year < 1900 && isCued(text, at, AMOUNT_NOUNS, 3)) return false;
  if (year % 100 === 0) return year >= 1600;
  if (year >= 1400 || BEFORE_EITHER.has(before)) return true;
  return at === 0 ? isAt(HEADING_MARK, text, end) : before === "" || isCapitalized(wordBefore(text, at));
}

/** "It is 2025." */
function isThisYear({ text, at }: Place, end: number, year: number): boolean {
  return year > 2000 && year < 2050 && /^(?:it|this)$/.test(lowerBefore(text, at, 2)) && !countsWhatFollows(text, end);
}

/** Whether four digits from 1000 to 2099 are a year. */
function isYear(place: Place, end: number, year: number): boolean {
  const { text, at } = place;
  if (MEASURE_NOUNS.has(wordAfter(text, end)) || isAt(AMOUNT_SIGN_NEXT, text, end)) return false;
  if (AMOUNT_SIGN_BEFORE.test(textBefore(text, at, 5))) return false;
  const before = cueBefore(text, at);
  if (BEFORE_YEAR.has(before) || MONTH_NUMBERS.has(before)) return year % 100 !== 0 || !countsWhatFollows(text, end);
  if (QUANTIFIERS.has(before)) return false;
  if (BEFORE_COUNT.has(before)) return isCued(text, at, YEAR_NOUNS, 5) || isThisYear(place, end, year);
  if (DETERMINERS.has(before) || before === "s") return year >= 1800 || (year % 100 !== 0 && !countsNext(text, end));
  return isYearByOtherEnd(text, end) ?? isYearByItself(place, end, year);
}

const SPAN_END = /(?<dash> ?[-–] ?|\/)(?<last>\d{4}|\d\d)(?![\p{L}\d%]|[-.,:/]\d)/uy;
const LONGEST_SHORT_SPAN = 60;

function spanOfYears(place: Place, first: string, region: Region): Reading | undefined {
  const { text, at } = place;
  const match = matchAt(SPAN_END, text, at + first.length);
  if (!match?.groups) return undefined;
  const { dash, last = "" } = match.groups;
  const isShort = last.length === 2;
  const years = isShort ? (Number(last) + 100 - (Number(first) % 100)) % 100 : Number(last) - Number(first);
  const longest = dash === "/" ? 1 : isShort ? LONGEST_SHORT_SPAN : 2199 - Number(first);
  const end = at + first.length + match[0].length;
  const isSpan = isAt(ERA_NEXT, text, end) || (years > 0 && years <= longest && isYear(place, end, Number(first)));
  return isSpan ? reading("date", `${yearWords(first, region)} to ${yearWords(last, region)}`, end) : undefined;
}

/** "in 1906", "1914–18", "753 BC", "AD 476" */
export function yearRule(region: Region): Rule {
  return {
    name: "year",
    on: ["digit"],
    atDigits: (length: number): boolean => length === 3 || length === 4,
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      const end = digitsEnd(text, at);
      if (end - at < 3 || end - at > 4 || text[at] === "0" || runsOn(text, end, ".,") || runsUpTo(text, at, ".,"))
        return undefined;
      const digits = text.slice(at, end);
      const year = Number(digits);
      const isRecent = year >= 1000 && year < 2100;
      const span = isRecent ? spanOfYears(place, digits, region) : undefined;
      if (span) return span;
      const isOne =
        (isRecent && standsAlone(text, at, end, "") && isYear(place, end, year)) ||
        isAt(ERA_NEXT, text, end) ||
        ERA_BEFORE.test(textBefore(text, at, 10));
      return isOne ? reading("date", yearWords(digits, region), end) : undefined;
    },
  };
}

const DECADE = /(?<cut>['’‘])?(?<digits>\d{1,3}0)(?<apostrophe>['’])?s(?![\p{L}\d])/uy;

/** "the 1980s", "’90s", "in her 40s", "100s of them" */
export function decadeRule(region: Region): Rule {
  return {
    name: "decade",
    on: ["digit"],
    symbols: "'’‘",
    read({ text, at, previousKind, previousEnd }: Place): Reading | undefined {
      // "£5 10s" has shillings.
      const match = previousKind === "money" && at - previousEnd < 2 ? null : matchAt(DECADE, text, at);
      if (!match?.groups || !standsAlone(text, at, at + match[0].length, ".,")) return undefined;
      const { cut, digits = "", apostrophe } = match.groups;
      const end = at + match[0].length;
      if (/^10+$/.test(digits) && wordAfter(text, end) === "of")
        return reading("cardinal", toPlural(wholeWords(digits, region).replace("one ", "")), end);
      if (!cut && !apostrophe && digits.length < 4 && BEFORE_SECONDS.has(lowerBefore(text, at))) return undefined;
      return reading("date", digits === "00" ? "two thousands" : toPlural(yearWords(digits, region)), end);
    },
  };
}

/** Not the start of a quotation, which another mark would close. */
const SHORT_YEAR = /(?<![\p{L}\d])['’‘]\d\d(?![\p{L}\d'’]|[.,]\d|[^'’‘]{0,60}\S['’](?!\w))/uy;

/** "the class of ’99" */
export const shortYearRule: Rule = {
  name: "short-year",
  symbols: "'’‘",
  read(place: Place): Reading | undefined {
    const { text, at } = place;
    return isAt(SHORT_YEAR, text, at)
      ? say(place, "date", { value: { year: text.slice(at + 1, at + 3) }, end: at + 3 })
      : undefined;
  },
};

const QUARTER = /(?<part>[1-4])Q(?<year>20\d\d|\d\d)(?![\p{L}\d])/uy;

/** "2Q22" */
export const quarterRule: Rule = {
  name: "quarter",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    const match = text[at + 1] === "Q" ? matchAt(QUARTER, text, at) : null;
    if (!match?.groups || /\w/.test(text.charAt(at - 1))) return undefined;
    const context = place.until(at + match[0].length);
    const year = language.speak.date({ year: match.groups.year }, context);
    return reading(
      "date",
      `${articleFor(context)}${dayWords(Number(match.groups.part))} quarter of ${year}`,
      context.end,
    );
  },
};
