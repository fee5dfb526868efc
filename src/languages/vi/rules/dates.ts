// Dates that the word before them announces: "ngày 2-9", "từ 2-5/9", "tháng 4", "quý IV/2024".
import type { DateValue } from "../../../classes/date.js";
import { runsUpTo, withoutLeadingZeros } from "../../../classes/number.js";
import { romanValue } from "../../../classes/roman.js";
import type { Match } from "../../../classes/value.js";
import { foundDate, naming, part, phrase } from "../../../recognize/matches.js";
import { countsNext, isMeasured, nounAfter, standsAlone } from "../../../recognize/neighbours.js";
import type { Place } from "../../../recognize/place.js";
import type { OwnRule } from "../../../recognize/rule.js";
import { isDateCued, isDayAnnounced } from "../../../recognize/rules/numeric-dates.js";
import { codeAt, isDigit, matchAt } from "../../../support/characters.js";

const DAY = String.raw`(?:0?[1-9]|[12]\d|3[01])`;
const MONTH = "(?:0?[1-9]|1[0-2])";
const YEAR = String.raw`[12]\d{3}`;

/** Newspapers part the fields with a dash, often between spaces. */
const DASH = "(?:[-–]| [-–] )";

const DAY_AND_MONTH = new RegExp(
  String.raw`(?<day>${DAY})(?:\.|${DASH})(?<month>${MONTH})(?:${DASH}(?<year>${YEAR}))?(?!\d)`,
  "y",
);
const DAYS = new RegExp(
  String.raw`(?<first>${DAY})(?<dash>${DASH})(?<day>${DAY})(?<mark>[/.])(?<month>${MONTH})(?:\k<mark>(?<year>${YEAR}))?(?!\d)`,
  "y",
);
const MONTH_AND_YEAR = new RegExp(String.raw`(?<month>${MONTH})(?:(?:[./]|${DASH})(?<year>${YEAR}))?(?!\d)`, "y");
const OF_YEAR = new RegExp(String.raw`(?<number>\d{1,4}|IV|I{1,3})(?:[./]|${DASH})(?<year>${YEAR})(?!\d)`, "y");
const MONTHS = 12;

/** "ngày 2-3 lần" is a dose, and "ngày 2-5 tháng 9" a span of days. */
function countsAfter(place: Place, end: number): boolean {
  const next = place.words.after(end);
  return (
    next.opens("part-of") || (next.is("numbered-month") && isDigit(codeAt(next.next.text, 0))) || isMeasured(place, end)
  );
}

const HOLIDAY_REACH = 7;

/** After a preposition or a holiday's name the numbers must make no range: "đến 15-3", "Ngày Nhà giáo 20-11". */
function isDayCued(place: Place, written: string, day: number): boolean {
  const { words, at, before } = place;
  if (before.is("surely-day")) return isDayAnnounced(place);
  if (written.includes(".") || before.is("numbered-month")) return false;
  const isNamed = words.near("date", at, HOLIDAY_REACH) && !place.sentence.mentions("score");
  return isDateCued(place) || (day > MONTHS && (before.is("date-or-share") || isNamed));
}

/** A rough count has ends this near to each other: "2-3 người". */
const WIDEST_ESTIMATE = 2;

/** "hạn 3-10 ngày" and "tối 1-2 người" are ranges, though "ngày 2-9 người dân nghỉ" has a date. */
function isRange(place: Place, width: number, end: number): boolean {
  if (width <= 0) return false;
  const mayEstimate = width <= WIDEST_ESTIMATE || !place.before.is("surely-day");
  const next = place.words.after(end);
  return next.is("own-spanned") || (mayEstimate && !next.is("year") && countsNext(place, end));
}

/** "ngày 2-9", "sáng 30.4", "30 - 4 - 1975". */
const dayAndMonthRule: OwnRule = {
  on: ["digit"],
  outline: /^\d\d?(?:[-.]\d| \?)/,
  read(place: Place): Match | undefined {
    const match = matchAt(DAY_AND_MONTH, place.text, place.at);
    const end = place.at + (match?.[0].length ?? 0);
    if (!match?.groups || !standsAlone(place, end, "-.,:/")) return undefined;
    const { day, month, year } = match.groups;
    const counts = countsAfter(place, end) || isRange(place, Number(month) - Number(day), end);
    const isDate = year !== undefined || (isDayCued(place, match[0], Number(day)) && !counts);
    return isDate ? foundDate(place, { value: { day: Number(day), month: Number(month), year }, end }) : undefined;
  },
};

const SLASHED_DAY = new RegExp(
  String.raw`(?<=(?<![\d/])\d\d?(?:,| [\p{L}\p{M}]{2,6}) )(?<day>${DAY})/(?<month>${MONTH})(?!\d)`,
  "uy",
);
const DAY_LIST_REACH = 5;

/** The last of several days has their month: "ngày 2 và 3/9", "ngày 1, 2, 3/5". */
const lastDayRule: OwnRule = {
  on: ["digit"],
  outline: /^\d\d?\/\d/,
  cues: ["surely-day"],
  read(place: Place): Match | undefined {
    const { text, at, words, before } = place;
    const match = matchAt(SLASHED_DAY, text, at);
    if (!match?.groups || (before.exists && !before.is("range-word"))) return undefined;
    const end = at + match[0].length;
    const isDate = words.near("surely-day", at, DAY_LIST_REACH) && standsAlone(place, end) && !countsAfter(place, end);
    const value = { day: Number(match.groups.day), month: Number(match.groups.month) };
    return isDate ? foundDate(place, { value, end }) : undefined;
  },
};

/** "từ 2-5/9", "ngày 28-30/4/2025". */
const daysRule: OwnRule = {
  on: ["digit"],
  outline: /^\d\d?(?:-\d| \?)/,
  read(place: Place): Match | undefined {
    const { text, at, before } = place;
    const match = matchAt(DAYS, text, at);
    if (!match?.groups || runsUpTo(text, at, "-")) return undefined;
    const { first = "", dash = "", day, month, year } = match.groups;
    const end = at + match[0].length;
    const isCued = year !== undefined || isDateCued(place) || before.is("date-or-share");
    if (!isCued || !standsAlone(place, end) || countsAfter(place, end)) return undefined;
    const last: DateValue = { day: Number(day), month: Number(month), year };
    const from = part({ type: "date", date: { day: Number(first) } }, at, at + first.length);
    return place.found(
      { type: "range", from, to: part({ type: "date", date: last }, from.end + dash.length, end) },
      end,
    );
  },
};

const NEXT_IN_LIST = /^(?: ?,| [\p{L}\p{M}]{2,6}) $/u;

/** The 4 of "tháng 3 và 4" is a month too, unless it counts something. */
function continuesMonths(place: Place): boolean {
  const {
    text,
    at,
    before,
    digits,
    sentence: { lastValue },
  } = place;
  if (lastValue?.value.type !== "date" || (before.exists && !before.is("range-word"))) return false;
  const { day, month = MONTHS, year } = lastValue.value.date;
  const isNext = !day && !year && Number(digits) > month && NEXT_IN_LIST.test(text.slice(lastValue.end, at));
  return isNext && !nounAfter(place, at + digits.length);
}

/** "tháng 4", "tháng 04", "tháng 5-2004". In "mỗi tháng 4 lần" the number counts. */
const monthRule: OwnRule = {
  on: ["digit"],
  cues: ["numbered-month"],
  read(place: Place): Match | undefined {
    const { text, at, words, before } = place;
    const match = before.is("numbered-month") || continuesMonths(place) ? matchAt(MONTH_AND_YEAR, text, at) : null;
    if (!match?.groups) return undefined;
    const { month, year } = match.groups;
    const end = at + match[0].length;
    const counts =
      !year && (before.previous.is("each") || words.after(end).is("own-counted") || isMeasured(place, end));
    return standsAlone(place, end) && !counts
      ? foundDate(place, { value: { month: Number(month), year }, end })
      : undefined;
  },
};

/** "quý IV/2024", "Nghị định 15/2020". */
const ofYearRule: OwnRule = {
  on: ["digit", "numeral"],
  cues: ["own-quarter", "own-document"],
  read(place: Place): Match | undefined {
    const { text, at, before } = place;
    const match = before.is("own-quarter") || before.is("own-document") ? matchAt(OF_YEAR, text, at) : null;
    if (!match?.groups) return undefined;
    const { number = "", year = "" } = match.groups;
    const end = at + match[0].length;
    const integer = String(romanValue(number) ?? withoutLeadingZeros(number));
    return phrase(
      place,
      "own-of-year",
      [naming(integer, at, at + number.length), naming(year, end - year.length, end)],
      end,
      "date",
    );
  },
};

export const DATE_RULES: readonly OwnRule[] = [daysRule, lastDayRule, dayAndMonthRule, monthRule, ofYearRule];
