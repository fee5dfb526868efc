// Years against counts, and decades, eras and spans of years.
import { digitsEnd, isDigit, matchAt } from "../../../characters.js";
import { textBefore, wordAfter, wordBefore } from "../../../recognize/context.js";
import type { Place, Reading, Rule } from "../../../recognize/rule.js";
import { wordSet } from "../../shared/tables.js";
import type { Region } from "../region.js";
import { articleFor, dayWords, yearWords } from "../speak/calendar.js";
import { toPlural, wholeWords } from "../speak/numbers.js";
import { MONTH_NUMBERS } from "../words/calendar.js";
import { FUNCTION_WORDS, isCountable, QUANTIFIERS } from "../words/grammar.js";
import { isCapitalized, isCued, lowerBefore, reading, standsAlone, wordsBefore } from "./cues.js";

const BEFORE_YEAR = wordSet(`
  in since until till during year years circa c ca spring summer autumn fall winter early late mid ad born died b d
  copyright anno fiscal fy`);
/** These stand before years and amounts alike. */
const BEFORE_EITHER = wordSet("from to by of and between before after about around through or for");
const BEFORE_COUNT = wordSet(`
  is are have has pay paid owe owes cost costs add subtract divide multiply plus minus times equals scored score earned
  spend spent send sent transfer withdraw deposit page pages p pp no number line item sum balance amount count`);
const AMOUNT_NOUNS = wordSet(`
  balance total population sum amount score limit maximum minimum price cost fee payment capacity average height
  elevation depth length distance crowd force divide divided multiply multiplied add subtract root`);
/** Nouns that no year describes, as it does in "the 2004 elections". */
const MEASURE_NOUNS = wordSet(`
  miles feet yards inches meters metres kilometers kilometres acres hectares tons tonnes pounds ounces grams kilograms
  gallons liters litres degrees years months weeks days hours minutes seconds dollars euros rupees francs percent points
  calories steps times square cubic million billion thousand`);
const ERA = / ?(?:B\.? ?C\.?(?:E\.?)?|A\.? ?D\.?|C\.?E\.?)(?![A-Za-z])/y;

function countsWhatFollows(text: string, end: number): boolean {
  const next = wordAfter(text, end);
  if (text[end] !== " " || next === "") return false;
  if (isCountable(next)) return true;
  // One adjective may come between: "1500 new jobs".
  return (
    /^[a-z]+$/.test(next) && !FUNCTION_WORDS.has(next) && !next.endsWith("ed") && isCountable(wordAfter(text, end, 2))
  );
}

/** Whether four digits from 1000 to 2099 are a year. The later they are, the less it takes. */
function isYear({ text, at, previousKind, previousEnd }: Place, end: number, year: number): boolean {
  if (
    MEASURE_NOUNS.has(wordAfter(text, end)) ||
    /^ ?[%+=×÷*]|^-(?:foot|mile|meter|metre|pound|word|page|year|seat|acre|watt)/.test(text.slice(end, end + 7))
  )
    return false;
  if (/(?:[#=×÷*+§]|\b(?:[Nn]os?|pp?)\.) ?$/.test(text.slice(Math.max(0, at - 5), at))) return false;
  const before = lowerBefore(
    text,
    text[at - 1] === "-" || text[at - 2] === "." ? at - (text[at - 1] === "-" ? 1 : 2) : at,
  );
  const counts = countsWhatFollows(text, end);
  if (BEFORE_YEAR.has(before) || MONTH_NUMBERS.has(before)) return !(counts && year % 100 === 0 && year !== 1900);
  if (QUANTIFIERS.has(before)) return false;
  if (BEFORE_COUNT.has(before))
    return wordsBefore(text, at, 5).some((word: string): boolean => /^(?:year|date)$/.test(word));
  if (before === "the" || before === "a" || before === "an" || before === "its" || before === "his" || before === "s")
    return year % 1000 !== 0 || year === 2000;
  const followsYear = previousKind === "date" && at - previousEnd < 10;
  if (counts)
    return (
      followsYear ||
      (year > 1900 &&
        year < 2040 &&
        year % 50 !== 0 &&
        before !== "" &&
        !/^(?:were|was|had|with|about|around|some|all)$/.test(before))
    );
  if (followsYear) return true;
  if (isCued(text, at, AMOUNT_NOUNS, 3) && year < 1900) return false;
  if (year % 100 === 0 && year < 1600) return false;
  return year >= 1400 || BEFORE_EITHER.has(before) || (before === "" && at > 0) || isCapitalized(wordBefore(text, at));
}

const SPAN_END = /(?<dash> ?[-–] ?|\/)(?<last>\d{4}|\d\d)(?![\p{L}\d%]|[-.,:/]\d)/uy;

function spanOfYears(place: Place, first: string, region: Region): Reading | undefined {
  const { text, at } = place;
  const match = matchAt(SPAN_END, text, at + first.length);
  const { dash = "", last = "" } = match?.groups ?? {};
  const years =
    (Number(last) - Number(first.slice(-last.length)) + (last.length === 2 ? 100 : 0)) %
    (last.length === 2 ? 100 : 10000);
  if (!match || years <= 0 || years > (dash === "/" ? 1 : last.length === 2 ? 60 : 1000) || Number(last) > 2199)
    return undefined;
  const end = at + first.length + match[0].length;
  if (!isYear(place, end, Number(first))) return undefined;
  return reading("date", `${yearWords(first, region)} to ${yearWords(last, region)}`, end);
}

/** "in 1906", "1914–18", "44 BC", "AD 476" */
export function yearRule(region: Region): Rule {
  return {
    name: "year",
    on: ["digit"],
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      const end = digitsEnd(text, at);
      if (end - at < 3 || end - at > 4 || text[at] === "0") return undefined;
      const digits = text.slice(at, end);
      const year = Number(digits);
      const isRecent = year >= 1000 && year < 2100;
      const span = isRecent ? spanOfYears(place, digits, region) : undefined;
      if (span) return span;
      const hasEra = !!matchAt(ERA, text, end) || /\b(?:A\.? ?D\.?|year) $/.test(textBefore(text, at, 7));
      if (!hasEra && !(isRecent && standsAlone(text, at, end, ".,") && isYear(place, end, year))) return undefined;
      return text[at - 1] === "," && isDigit(text.charCodeAt(at - 2))
        ? undefined
        : reading("date", yearWords(digits, region), end);
    },
  };
}

const DECADE = /['’‘]?(?<digits>\d{1,3}0)['’]?s(?![\p{L}\d])/uy;
const SECONDS_BEFORE = wordSet("in for after every within wait of than under to");
const SHORT_YEAR = /['’‘](?<digits>\d\d)(?![\p{L}\d'’]|[.,]\d)/uy;

/** "the 1980s", "’90s", "in her 40s", "the class of ’99" */
export function decadeRule(region: Region): Rule {
  return {
    name: "decade",
    on: ["digit"],
    symbols: "'’‘",
    read({ text, at }: Place): Reading | undefined {
      if (/\w/.test(text.charAt(at - 1))) return undefined;
      const match = matchAt(DECADE, text, at);
      const digits = match?.groups?.digits;
      if (!match || !digits) {
        const year = matchAt(SHORT_YEAR, text, at)?.groups?.digits;
        const isQuoted = /^[^'’‘]{0,60}\S['’](?!\w)/.test(year ? text.slice(at + 3, at + 66) : "");
        return year && !isQuoted ? reading("date", yearWords(year, region), at + 3) : undefined;
      }
      const end = at + match[0].length;
      if (!standsAlone(text, at, end, ".,")) return undefined;
      const isMany = /^10+$/.test(digits) && wordAfter(text, end) === "of";
      if (isMany) return reading("cardinal", toPlural(wholeWords(digits, region).replace("one ", "")), end);
      // "wait 30s" counts seconds.
      if (
        match[0].length === digits.length + 1 &&
        digits.length < 4 &&
        SECONDS_BEFORE.has(lowerBefore(text, at)) &&
        !/0s to $/.test(textBefore(text, at, 6))
      )
        return undefined;
      return reading("date", digits === "00" ? "two thousands" : toPlural(yearWords(digits, region)), end);
    },
  };
}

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
