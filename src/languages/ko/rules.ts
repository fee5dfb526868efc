// What only Korean writes.

import { runsOn, runsUpTo } from "../../classes/number.js";
import type { Match } from "../../classes/value.js";
import {
  AS_WRITTEN,
  foundDate,
  naming,
  part,
  phrase,
  phraseOf,
  SILENT,
  sign,
  withSuffix,
} from "../../recognize/matches.js";
import type { Place } from "../../recognize/place.js";
import type { OwnRule } from "../../recognize/rule.js";
import { abbreviationAt, formsAt } from "../../recognize/rules/abbreviations.js";
import { countedRangeRule } from "../../recognize/rules/range-dash.js";
import { firstMatch } from "../../recognize/sentence.js";
import { charAt, codeAt, isAt, isDigit, isHangul, matchAt, skipSpace, textBefore } from "../../support/characters.js";
import { OPEN_CHOICE } from "./morphology/particles.js";

const WORD_AND_CHOICE = new RegExp(`(?<word>[가-힣]{1,20}?)(?<choice>${OPEN_CHOICE})`, "y");

/** "5,000원을(를)": a template's particle on a counter, or on any other word. */
const openChoiceRule: OwnRule = {
  on: ["joined"],
  read(place: Place): Match | undefined {
    const { text, at } = place;
    const { word, choice } = matchAt(WORD_AND_CHOICE, text, at)?.groups ?? {};
    if (!word || !choice) return undefined;
    const stem = part(AS_WRITTEN, at, at + word.length);
    return withSuffix(place.found(phraseOf("sequence", [stem]), stem.end + choice.length, "abbreviation"), choice);
  },
};

const DAY = /(?<day>3[01]|[12]\d|0?[1-9])일(?<weekday> ?\([월화수목금토일][)~〜～])?/y;
const NUMBERED_DAY = /(?<month>1[0-2]|0?[1-9])[/.](?<day>3[01]|[12]\d|0?[1-9])\.?(?= ?\([월화수목금토일]\))/y;
const AFTER_DASH = /[-–~〜～] ?$/;

/** A day without its month's name, before its weekday or after another date: "5일(토)", "3/5(화)", "3월 5일~7일". */
const dayRule: OwnRule = {
  on: ["digit"],
  read(place: Place): Match | undefined {
    const { text, at, previous } = place;
    const match = runsUpTo(text, at, "./") ? null : (matchAt(NUMBERED_DAY, text, at) ?? matchAt(DAY, text, at));
    if (!match?.groups) return undefined;
    const { month, day, weekday = "" } = match.groups;
    const isDay = AFTER_DASH.test(textBefore(text, at, 2))
      ? previous?.value.type !== "number" && (weekday || previous?.value.type === "date")
      : weekday;
    if (!month && !isDay) return undefined;
    const value = { month: Number(month) || undefined, day: Number(day) };
    return foundDate(place, { value, end: at + match[0].length - weekday.length });
  },
};

const WEEKDAYS = /(?<first>.)(?: ?[-~〜～] ?(?<last>.)(?:요일)?)?/y;
const OPENS_BRACKET = /\.? ?\(/y;

/** "화", or the span "월~금". */
function weekdaysAt({ text, language }: Place, at: number): Match | undefined {
  const match = matchAt(WEEKDAYS, text, at);
  const end = at + (match?.[0].length ?? 0);
  const [from, to] = [match?.groups?.first, match?.groups?.last].map((name = "") => {
    const day = abbreviationAt(language, name, "own-weekday");
    return day && part(day, at, end);
  });
  if (!from || !match?.groups?.last) return from;
  return to && part({ type: "range", from, to }, at, end);
}

/** "3월 5일(화)", "5~9일(월~금)". */
const bracketedDayRule: OwnRule = {
  starts: () => "(.",
  read(place: Place): Match | undefined {
    const { text, at, adjacent, before } = place;
    const followsDay = adjacent?.type === "date" || (before.text === "일" && isDigit(codeAt(text, before.start - 1)));
    const opening = followsDay ? matchAt(OPENS_BRACKET, text, at)?.[0] : undefined;
    const days = opening ? weekdaysAt(place, at + opening.length) : undefined;
    return days && text[days.end] === ")" ? place.found(days.value, days.end + 1, "date") : undefined;
  },
};

/** "월~금". After a number, 월 and 일 are counters. */
const weekdaySpanRule: OwnRule = {
  starts: (language) => formsAt(language, "own-weekday"),
  read(place: Place): Match | undefined {
    const { text, at, language } = place;
    const days = isDigit(codeAt(text, at - 1)) ? undefined : weekdaysAt(place, at);
    if (days?.value.type !== "range") return undefined;
    const { ending } = language.habits;
    const endsWord = !isHangul(codeAt(text, days.end)) || (!!ending && isAt(ending.shape, text, days.end));
    return endsWord ? place.found(days.value, days.end, "date") : undefined;
  },
};

const EVENT = /(?<month>1[0-2]|[1-9])(?<dot>[·ㆍ.])(?<day>3[01]|[12]\d|[1-9])(?!\d)/y;

/** A day that names an event is said without its counters, and in digits: "6·25 전쟁", "3.1운동". */
const eventRule: OwnRule = {
  on: ["digit"],
  read(place: Place): Match | undefined {
    const { text, at, words, language } = place;
    const match = matchAt(EVENT, text, at);
    if (!match?.groups) return undefined;
    const { month = "", dot, day = "" } = match.groups;
    const end = at + match[0].length;
    if (runsUpTo(text, at, "·.") || runsOn(text, end, "·.") || language.abbreviations.has(match[0])) return undefined;
    const next = words.after(end);
    const isUncounted = dot !== "." && day.length === 2 && !language.speaker.isCounted(next);
    if (!next.is("own-event") && !isUncounted) return undefined;
    const last = day.endsWith("0") ? naming(day, at, end) : part({ type: "digits", groups: [day] }, at, end);
    return phrase(place, "sequence", [naming(month, at, end), last], end, "date");
  },
};

const TILDES = "~〜～∼";
const STARTS_AMOUNT = /[-−+]?\p{Sc}?\d/uy;
const ENDS_COUNTED = /\d[십백천만억조여]{0,3} ?(?<counter>[가-힣]{1,4}?)(?: ?반)? ?$/;
const LONGEST_COUNTED = 14;
const CLOSES_CLAUSE = / ?(?:$|[.,)])/y;

/** What ends before a dash: a date or a time, another amount, or neither. */
function firstEnd({ text, at, words, adjacent, previous, language }: Place): "dated" | "amount" | undefined {
  if (adjacent && previous?.suffix === undefined)
    return adjacent.type === "date" || adjacent.type === "time" || previous?.kind === "date" ? "dated" : "amount";
  const match = ENDS_COUNTED.exec(textBefore(text, at, LONGEST_COUNTED));
  const counter = match?.groups?.counter;
  if (!counter || !language.speaker.isCounted(words.before(at))) return undefined;
  return language.cues.has("own-dated", counter) ? "dated" : "amount";
}

function readTilde(place: Place): Match | undefined {
  const { text, at, words, before } = place;
  const start = skipSpace(text, at + 1);
  const next = words.after(start);
  if (before.is("own-weekday") && next.is("own-weekday")) return sign(place, "own-from");
  const first = firstEnd(place);
  const hasSecond = isAt(STARTS_AMOUNT, text, start) || next.is("own-before-end");
  if (first && hasSecond) return sign(place, first === "dated" ? "own-from" : "to");
  const isPrice = place.adjacent?.type === "money" || before.text === "원";
  if ((first === "dated" || (first && isPrice)) && isAt(CLOSES_CLAUSE, text, at + 1)) return sign(place, "own-from");
  // After a word it draws out the voice: "안녕하세요~ 3시에 봬요".
  if (isHangul(codeAt(text, at - 1))) return place.found(SILENT, at + 1);
  const last = isDigit(codeAt(text, start)) ? firstMatch(place.ahead(start)) : undefined;
  const isDeadline = (last?.value.type === "date" || last?.value.type === "time") && !isHangul(codeAt(text, last.end));
  return isDeadline && !last.suffix ? phrase(place, "up-to", [last], last.end, "range") : undefined;
}

/** A hyphen may as well be a pause, so it must touch both ends, and the second must have a counter like the first. */
function readHyphen(place: Place): Match | undefined {
  const { text, at, words, before, language } = place;
  if (!isHangul(codeAt(text, at - 1)) || !isDigit(codeAt(text, at + 1))) return undefined;
  const first = firstEnd(place);
  const second = first && firstMatch(place.ahead(at + 1));
  if (!second) return undefined;
  const counter = words.after(second.end).text;
  const isDated = first === "dated" && language.cues.has("own-dated", counter.charAt(0));
  const isAlike = isDated || counter.startsWith(before.text) || second.value.type === place.adjacent?.type;
  return isAlike ? sign(place, first === "dated" ? "own-from" : "to") : undefined;
}

/** A range whose first end has its counter: "3개~5개", "오전 9시~오후 6시", "월~금"; and one with a single end. */
const wordedRangeRule: OwnRule = {
  before: countedRangeRule,
  starts: () => `${TILDES}-–`,
  read: (place: Place): Match | undefined =>
    TILDES.includes(charAt(place.text, place.at)) ? readTilde(place) : readHyphen(place),
};

/** "0.5%p". */
const percentagePointRule: OwnRule = {
  starts: (language) => formsAt(language, "own-after-percent"),
  read(place: Place): Match | undefined {
    const { text, at, word, language } = place;
    const point = charAt(text, at - 1) === "%" ? abbreviationAt(language, word, "own-after-percent") : undefined;
    return point && place.found(point, at + word.length);
  },
};

export const RULES: readonly OwnRule[] = [
  openChoiceRule,
  dayRule,
  bracketedDayRule,
  weekdaySpanRule,
  eventRule,
  wordedRangeRule,
  percentagePointRule,
];
