// Dates whose fields each have a counter: "2024年3月5日", "02月", "2020-2024年", "09時".
import { parseCountedDate } from "../../classes/date.js";
import { runsUpTo } from "../../classes/number.js";
import type { Match } from "../../classes/value.js";
import type { Word } from "../../sentence/words.js";
import { charAt, codeAt, isAt, isDigit, matchAt, skipSpace } from "../../support/characters.js";
import type { Language } from "../language.js";
import { foundDate, part } from "../matches.js";
import type { Place } from "../place.js";
import type { Rule } from "../rule.js";

const LATEST_YEAR = 2199;
const YEAR_COUNTER = "年";
const MONTH_COUNTER = "月";

function hasCounters({ cues }: Language): boolean {
  return cues.knows("padded-counter");
}

/** 二零二四年 names a year, 两千年 counts them. Only a round number is likely to count. */
function namesYear({ words, before }: Place, digits: string, end: number): boolean {
  if (before.is("era")) return true;
  const next = words.after(end);
  if (digits.length !== 4 || Number(digits) > LATEST_YEAR)
    return digits.length > 1 && (/^0\d$/.test(digits) || isShortYear(next));
  const isSpan = digits.endsWith("00") && (before.is("years-counted") || next.opens("years-counted-after"));
  return !isSpan || before.is("year");
}

/** A month or an event follows the counter: "98年3月", "98年出生". */
function isShortYear(counter: Word): boolean {
  const month = counter.next;
  return (
    (counter.opens("short-year-after") && !counter.opens("not-short-year")) ||
    (isDigit(codeAt(month.text, 0)) && month.next.text === MONTH_COUNTER)
  );
}

const LAST_YEAR = / ?(?:[-–—~〜～/]|(?<link>[、\p{L}]{1,2})) ?(?<year>\d{4}|\d\d)(?!\d)/uy;
const CLOSES_BRACKET = / ?[)）]/y;

function readYears(place: Place, first: string): Match | undefined {
  const { text, at, words } = place;
  const match = matchAt(LAST_YEAR, text, at + first.length);
  if (!match?.groups) return undefined;
  const { link, year = "" } = match.groups;
  if (link && link !== "、" && !words.after(match.index).opens("range-word")) return undefined;
  const end = match.index + match[0].length;
  const isClosed = words.after(end).opens("years-after") || isAt(CLOSES_BRACKET, text, end);
  if (!isClosed || !namesYear(place, first, end) || (year.length === 4 && !namesYear(place, year, end)))
    return undefined;
  const from = part({ type: "date", date: { year: first } }, at, match.index);
  return place.found(
    { type: "range", from, to: part({ type: "date", date: { year } }, end - year.length, end), link },
    end,
  );
}

export const countedDateRule: Rule = {
  suits: hasCounters,
  on: ["digit"],
  read(place: Place): Match | undefined {
    const { text, at, digits, language } = place;
    const end = at + digits.length;
    const counter = charAt(text, skipSpace(text, end));
    if (counter !== YEAR_COUNTER && counter !== MONTH_COUNTER)
      return /^[12]\d{3}$/.test(digits) ? readYears(place, digits) : undefined;
    const isPartOfNumber = language.conventions.scales.has(charAt(text, at - 1)) || place.before.is("ordinal");
    if (runsUpTo(text, at, ".") || isPartOfNumber) return undefined;
    return counter === MONTH_COUNTER || namesYear(place, digits, end)
      ? foundDate(place, parseCountedDate(text, at))
      : undefined;
  },
};

/** "09時", "05日": the zero only fills the field, though Chinese says it before minutes and seconds. */
export const paddedFieldRule: Rule = {
  suits: hasCounters,
  on: ["digit"],
  outline: /^\d\d(?!\d)/,
  read(place: Place): Match | undefined {
    const { text, at, digits, words } = place;
    if (!/^0\d$/.test(digits) || runsUpTo(text, at, ".:")) return undefined;
    const counter = words.after(at + 2);
    if (counter.is("zero-said") && digits !== "00")
      return place.found({ type: "digits", groups: [digits] }, at + 2, "cardinal");
    return counter.is("padded-counter")
      ? place.found({ type: "number", number: { integer: digits.slice(1) } }, at + 2)
      : undefined;
  },
};
