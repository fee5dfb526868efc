// A value, a dash or a word such as "to", and another value. Each end tells what the other leaves out.

import type { Parsed } from "../../classes/conventions.js";
import { LAST_DAY } from "../../classes/date.js";
import type { MoneyValue } from "../../classes/money.js";
import { afterRangeDash, magnitude, type NumberValue, runsOn, runsUpTo } from "../../classes/number.js";
import { parseScale } from "../../classes/scale.js";
import { negated, signIn } from "../../classes/signs.js";
import type { Match, Range, Value } from "../../classes/value.js";
import { charAt, codeAt, isAt, isDigit, isLetter, matchAt, SPACE, skipSpace } from "../../support/characters.js";
import { copyWith } from "../../support/copy.js";
import { part } from "../matches.js";
import { countsNext, isAmount, isInName } from "../neighbours.js";
import type { Place } from "../place.js";
import { firstMatch } from "../sentence.js";
import { joinNumbers } from "./pairs.js";
import { parseDottedTime } from "./times.js";

/** What stands between the ends. */
export interface Link {
  /** Where the second end starts. */
  readonly next: number;
  /** The word, where it is no dash. */
  readonly word?: string;
  readonly spaced: boolean;
}

export interface Ends {
  readonly place: Place;
  readonly from: Match;
  readonly to: Match;
  readonly link: Link;
}

type Join = (ends: Ends) => Match | undefined;
/** Finds the second end. */
export type EndReader = (place: Place) => Match | undefined;

/** Values that show what they are by themselves. */
const COMPLETE: ReadonlySet<Value["type"]> = new Set(["money", "measure", "time", "date", "ordinal", "duration"]);
const COUNTED: ReadonlySet<Value["type"]> = new Set(["money", "measure", "multiple", "ordinal"]);
const MINUS_SIGNS = "-−";

export function rangeOf({ place, link }: Ends, from: Match, to: Match): Match<Range> {
  return place.found({ type: "range", from, to, link: link.word }, to.end);
}

/** The number of a value that is no more than that, whatever it was taken for. */
export function bareNumber({ value, suffix }: Match): NumberValue | undefined {
  if (suffix !== undefined) return undefined;
  if (value.type === "number") return value.scale ? undefined : value.number;
  if (value.type === "label") return { integer: value.digits };
  const isYear = value.type === "date" && value.date.year && !value.date.month && !value.date.yearNoun;
  return isYear ? { integer: value.date.year ?? "" } : undefined;
}

function wholeUpTo(match: Match, highest: number): number | undefined {
  const { value } = match;
  const isPlainOrdinal = value.type === "ordinal" && value.ordinal.suffix !== ".";
  const number = isPlainOrdinal ? value.ordinal : bareNumber(match);
  if (!number || number.decimals || ("sign" in number && number.sign) || number.integer.length > 2) return undefined;
  return Number(number.integer) <= highest ? Number(number.integer) : undefined;
}

const LAST_HOUR = 24;
const YEAR_NEXT = /,? (?<year>[12]\d{3})(?![\p{L}\d])/uy;

/** "6-10 July", "July 6-10, 2024". */
const joinDays: Join = (ends) => {
  const { place, from, to, link } = ends;
  if (to.value.type === "date" && to.value.date.order === "day-first") {
    // A dash may run into the next month; after a word, a larger number is something else.
    const day = wholeUpTo(from, link.word || link.spaced ? (to.value.date.day ?? 0) - 1 : LAST_DAY);
    return day
      ? rangeOf(ends, part({ type: "date", date: { day, order: "day-first" } }, from.start, from.end), to)
      : undefined;
  }
  if (from.value.type !== "date" || from.value.date.year) return undefined;
  const { order, month } = from.value.date;
  // "7/28-29"
  const endsInDay = order ? order === "month-first" : !!month && !link.word && !place.language.conventions.dayFirst;
  if (!endsInDay) return undefined;
  const day = wholeUpTo(to, LAST_DAY);
  if (!day || day <= (from.value.date.day ?? LAST_DAY) || runsOn(place.text, to.end, "-.:/")) return undefined;
  if (countsNext(place, to.end) || isLetter(codeAt(place.text, to.end))) return undefined;
  const year = matchAt(YEAR_NEXT, place.text, to.end);
  const date = { day, year: year?.groups?.year, order: "month-first" } as const;
  return rangeOf(ends, from, part({ type: "date", date }, to.start, to.end + (year?.[0].length ?? 0)));
};

/** "9-11am", "9:00–17:00 Uhr", "9.00 a 14.00 h". */
const joinHours: Join = (ends) => {
  const { place, from, to, link } = ends;
  if (to.value.type !== "time") return undefined;
  const { text, language } = place;
  const hasMark =
    !to.value.time.period && isLetter(codeAt(text, to.end - 1)) && language.conventions.hourMarks.length > 0;
  const dotted = from.value.type === "number" ? parseDottedTime(place) : undefined;
  const written = from.value.type === "time" ? from.value.time : dotted?.separator === "." ? dotted.value : undefined;
  const hour = wholeUpTo(from, hasMark || to.value.time.clock === 24 ? LAST_HOUR : 12);
  if (link.word && !dotted && !hasMark) return undefined;
  if (!written && (hour === undefined || from.value.type === "ordinal")) return undefined;
  const isElided = !written || (hasMark && !written.minute && !written.second && isDigit(codeAt(text, from.end - 1)));
  const time = isElided ? { hour: written?.hour ?? hour ?? 0, elided: true } : written;
  return rangeOf(ends, part({ type: "time", time }, from.start, from.end), to);
};

/** The second end of "$5-10 million" as a sum in the first's currency. */
function sharedCurrency({ place, to, link }: Ends, money: MoneyValue): Parsed<MoneyValue> | undefined {
  if (to.value.type === "money")
    return to.value.money.currency === money.currency ? { value: to.value.money, end: to.end } : undefined;
  const amount = place.ahead(to.start).amount;
  if (!amount || (to.value.type !== "number" && !bareNumber(to) && to.value.type !== "measure")) return undefined;
  const scale = parseScale(place.text, amount.end, place.language.conventions, !link.word);
  const end = scale?.end ?? amount.end;
  // "$5 - 10% off", "pay $5 to 10 million people"
  if (end < to.end || runsOn(place.text, amount.end, ".,-/:") || (link.word && countsNext(place, end)))
    return undefined;
  return { value: copyWith(money, { amount: amount.value, scale: scale?.value }), end };
}

/** "$5-10", "$5-$10 million", "between $1.5 and $2 million". In "$500 to $1 million" the first amount stands alone. */
const joinMoney: Join = (ends) => {
  const { place, from, to, link } = ends;
  if (from.value.type !== "money" || from.value.money.scale || !isDigit(codeAt(place.text, from.end - 1)))
    return undefined;
  const { money } = from.value;
  const last = sharedCurrency(ends, money);
  if (!last || !(last.value.scale || (to.value.type !== "money" && !link.spaced))) return undefined;
  if (link.word) {
    const isOpened = !place.words.after(from.end).is("pair-word") || place.before.is("pair-opener");
    if (!isOpened || magnitude(money.amount) >= magnitude(last.value.amount)) return undefined;
  }
  const first = part({ type: "number", number: money.amount }, from.start, from.end);
  return rangeOf(ends, first, part({ type: "money", money: last.value }, to.start, last.end));
};

/** "4-6 km", "½-1 cup", "5-10k", "2-3x", "1-2nd". */
const joinAmounts: Join = (ends) => {
  const { place, from, to, link } = ends;
  const isCounted = COUNTED.has(to.value.type) || (to.value.type === "number" && to.value.scale !== undefined);
  // The sign of "5 - $10" stands between the numbers.
  const isSignFirst = to.value.type === "money" && !isDigit(codeAt(place.text, skipSign(place.text, to.start)));
  if (
    link.word ||
    !isCounted ||
    isSignFirst ||
    (to.value.type === "ordinal" && (link.spaced || to.value.ordinal.suffix === "."))
  )
    return undefined;
  if (from.value.type === "fraction") return rangeOf(ends, from, to);
  const number = bareNumber(from);
  return number && rangeOf(ends, part({ type: "number", number }, from.start, from.end), to);
};

function skipSign(text: string, at: number): number {
  return MINUS_SIGNS.includes(charAt(text, at)) ? at + 1 : at;
}

/** Whether a dash between two values that each say all is a range's. With spaces, "5 kg - 3 items left" is a pause. */
export function areEndsOfRange(from: Value, to: Value, spaced: boolean): boolean {
  if (!COMPLETE.has(from.type)) return false;
  if (from.type === "money") return to.type === "money";
  if (!spaced) return to.type !== "money" && to.type !== "word" && to.type !== "abbreviation";
  if (from.type === "measure") return to.type === "measure" && to.measure.unit.name === from.measure.unit.name;
  if (from.type === "date" && to.type === "date") return !!from.date.month === !!to.date.month;
  return from.type === to.type || (from.type === "ordinal" && to.type === "date");
}

/** "$5-$10", "2pm–5pm", "3.–5. Mai". */
const joinLike: Join = (ends) => {
  const { from, to, link } = ends;
  return !link.word && !bareNumber(from) && areEndsOfRange(from.value, to.value, link.spaced)
    ? rangeOf(ends, from, to)
    : undefined;
};

function sizeOf(match: Match): number | undefined {
  const { value } = match;
  const number = bareNumber(match);
  if (value.type !== "fraction") return number && magnitude(number);
  const { whole = "0", numerator, denominator } = value.fraction;
  return Number(whole) + Number(numerator) / Number(denominator);
}

/** "½-1 tablet", "1/3-1/2 cup", "1-1½". */
const joinFractions: Join = (ends) => {
  const { from, to, link } = ends;
  const hasFraction = from.value.type === "fraction" || to.value.type === "fraction";
  const [low, high] = [sizeOf(from), sizeOf(to)];
  return hasFraction && !link.word && low !== undefined && high !== undefined && low < high
    ? rangeOf(ends, from, to)
    : undefined;
};

const JOINS: readonly Join[] = [joinDays, joinHours, joinMoney, joinAmounts, joinFractions, joinLike, joinNumbers];
const OPENS_RANGE: ReadonlySet<Value["type"]> = new Set([...COMPLETE, "number", "label", "fraction"]);
const STARTS_AMOUNT = /[-−]?(?:[.%]?\d|[¼-¾⅐-⅞]|\p{Lu}{0,3}\p{Sc}|(?:\p{Lu}{3}|Rp\.?|RM) ?\d)/uy;

const WORD_AND_AMOUNT = new RegExp(String.raw` [\p{L}\p{M}]{1,12} ${STARTS_AMOUNT.source}`, "uy");
const LONGEST_HOUR = "14.30".length;

const LOPSIDED_DASH = /(?: [-–]|[-–] )(?=\d)/y;

/** "40 -50 minutes", "3- 4 cups": a rising pair that counts something, and no number with its sign. */
function isLopsidedRange(place: Place, from: Match, start: number): boolean {
  const next = place.ahead(start, from);
  const [left, right] = [bareNumber(from), next.number];
  return !!left && !!right && !left.sign && magnitude(left) < magnitude(right.value) && isAmount(next, right.end);
}

function linkAfter(place: Place, from: Match): Link | undefined {
  const { text, words } = place;
  const spaced = codeAt(text, from.end) === SPACE;
  const next = afterRangeDash(text, from.end);
  if (next !== undefined) return { next, spaced };
  const lopsided = matchAt(LOPSIDED_DASH, text, from.end)?.[0];
  if (lopsided) return isLopsidedRange(place, from, from.end + 2) ? { next: from.end + 2, spaced: false } : undefined;
  // Only a day, an hour or a sum of money leaves anything to the other end of a worded range.
  const isTooLong = from.value.type === "number" && from.end - from.start > LONGEST_HOUR;
  if (!spaced || isTooLong || !isAt(WORD_AND_AMOUNT, text, from.end)) return undefined;
  const word = words.after(from.end);
  return word.is("range-word") && text[word.end] === " "
    ? { next: skipSpace(text, word.end), word: word.text, spaced }
    : undefined;
}

/** The second end, with the minus of "-5--2°C", which would pass for the dash's double. */
function readEnd(place: Place, from: Match, link: Link, read: EndReader): Match | undefined {
  const start = skipSign(place.text, link.next);
  const to = read(place.ahead(start, from));
  if (!to || start === link.next) return to;
  // After a positive first end, two hyphens are one long dash.
  const isDoubled = charAt(place.text, link.next - 1) === "-" && !signIn(from.value);
  const number = bareNumber(to);
  const value = isDoubled ? undefined : negated(number ? { type: "number", number } : to.value);
  return value && part(value, link.next, to.end);
}

/** The range or the pair that a value opens, or else the value. */
export function withRange(place: Place, from: Match, read: EndReader = firstMatch): Match {
  if (!OPENS_RANGE.has(from.value.type) || from.prefix !== undefined) return from;
  const { text, at } = place;
  const link = linkAfter(place, from);
  if (!link || !isAt(STARTS_AMOUNT, text, link.next)) return from;
  const isPartOfMore = !place.word && (runsUpTo(text, at, "-–/:.") || isInName(place));
  if (isPartOfMore && bareNumber(from)) return from;
  const to = readEnd(place, from, link, read);
  if (!to) return from;
  for (const join of JOINS) {
    const joined = join({ place, from, to, link });
    if (joined) return joined;
  }
  return from;
}
