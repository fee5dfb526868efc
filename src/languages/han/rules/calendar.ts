// Dates, times and durations.

import { parseCountedDate, parseFormattedDate, parseNumericDate } from "../../../classes/date.js";
import { parseColonDuration, parsePrimedDuration } from "../../../classes/duration.js";
import { runsOn, runsUpTo, withoutLeadingZeros } from "../../../classes/number.js";
import { parseTime } from "../../../classes/time.js";
import { textBefore } from "../../../recognize/context.js";
import { type Place, type Reading, type Rule, say } from "../../../recognize/rule.js";
import { digitsEnd, isLetter, matchAt, skipSpace } from "../../../support/characters.js";
import { isInEquation } from "../../shared/equations.js";
import type { Habits } from "./habits.js";

/** With a short year, dots and hyphens are a date only where every field is padded. */
const DOUBTFUL_DATE = /^(?:\d[./-]\d\d?[./-]\d\d?|\d\d[.-](?:\d[.-]\d\d?|\d\d[.-]\d))$/;

const RAISED_DOTS = /\d{4}[·・]\d\d?[·・]\d\d?(?!\d)/y;

/** "2024/3/5", "2024·3·5", "2024-03-05", "24.03.05". */
export const numericDateRule: Rule = {
  name: "numeric-date",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    const raised = matchAt(RAISED_DOTS, text, at)?.[0];
    const plain = raised && parseNumericDate(raised.replace(/\D/g, "/"), 0, language.conventions);
    if (plain) return say(place, "date", { value: plain.value, end: at + plain.end });
    const date = isLetter(text.charCodeAt(at - 1)) ? undefined : parseNumericDate(text, at, language.conventions);
    const isDoubtful =
      date && DOUBTFUL_DATE.test(text.slice(at, date.end)) && !/\/\d\d$/.test(text.slice(at, date.end));
    return isDoubtful ? undefined : say(place, "date", date);
  },
};

const YEAR_MONTH = /(?:19|20)\d\d(?:\/\d\d?|[-.](?:0[1-9]|1[0-2]))(?![\d%])/y;
const MONTH_DAY = /(?<month>\d\d?)\/(?<day>\d\d?)(?![\d/])/y;
const BESIDE_A_DAY = / ?[-–~〜～] ?\d\d?\/\d| \d\d?:\d\d| ?[(（][月火水木金土日一二三四五六周週星]/y;
const AFTER_A_DAY = /\d\/\d\d?(?:[(（].{1,3}[)）])? ?(?:[-–~〜～至到、]|から) ?$/;

/** "2024/03", and "3/5" where it is no fraction. */
export function shortDateRule({ dayCue, dayAfter, counterAfter }: Habits): Rule {
  const isDay = (text: string, at: number, end: number, { month = "", day = "" }: Record<string, string>): boolean => {
    if (month[0] === "0" || day[0] === "0" || matchAt(BESIDE_A_DAY, text, end)) return true;
    const before = textBefore(text, at, 14);
    if (dayCue.test(before) || AFTER_A_DAY.test(before)) return true;
    // "1/2に減る" is a half, whatever follows.
    const isEveryday = Number(month) < Number(day) && Number(day) <= 4;
    return !isEveryday && matchAt(dayAfter, text, end) !== null;
  };
  return {
    name: "short-date",
    on: ["digit"],
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      const monthDay = matchAt(MONTH_DAY, text, at);
      if (monthDay?.groups) {
        const date = isDay(text, at, at + monthDay[0].length, monthDay.groups) && !isInEquation(text, at);
        return date ? say(place, "date", parseFormattedDate(text, at, { order: "md" })) : undefined;
      }
      const written = matchAt(YEAR_MONTH, text, at)?.[0];
      if (!written) return undefined;
      const end = at + written.length;
      const isAmount = written[4] === "." && !dayCue.test(textBefore(text, at)) && !matchAt(dayAfter, text, end);
      if (isAmount || matchAt(counterAfter, text, end) || isLetter(text.charCodeAt(end))) return undefined;
      return say(place, "date", parseFormattedDate(text, at, { order: "ym" }));
    },
  };
}

const YEAR_RANGE = /(?<from>[12]\d{3}) ?(?:[-–—~〜～/]|(?<word>[至到、和与與]|から)) ?(?<to>\d{4}|\d\d)(?!\d)/y;
const CLOSES_YEARS = / ?(?:[年)）]|[学學财財]年|[赛賽]季|シーズン)/y;

/** "2024年3月5日", "02月", "1980年代", "2020-2024年". */
export function countedDateRule(habits: Habits): Rule {
  const readYears = (place: Place): Reading | undefined => {
    const { text, at, language } = place;
    const match = matchAt(YEAR_RANGE, text, at);
    const end = at + (match?.[0].length ?? 0);
    if (!match?.groups || !matchAt(CLOSES_YEARS, text, end)) return undefined;
    const { from = "", word, to = "" } = match.groups;
    if (!habits.isYear(from, text, at, end) || (to.length === 4 && !habits.isYear(to, text, at, end))) return undefined;
    const sayYear = (year: string): string => language.speak.date({ year }, place.until(end)).replace(/年$/, "");
    return { kind: "date", text: sayYear(from) + (word ?? habits.voice.numerals.to) + sayYear(to), end };
  };
  return {
    name: "counted-date",
    on: ["digit"],
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      const end = digitsEnd(text, at);
      const counter = text.charAt(skipSpace(text, end));
      if (counter !== "年" && counter !== "月") return end - at === 4 ? readYears(place) : undefined;
      if (runsUpTo(text, at, ".") || /[万萬億亿千第]/.test(text.charAt(at - 1))) return undefined;
      if (counter === "年" && !habits.isYear(text.slice(at, end), text, at, end)) return undefined;
      const date = parseCountedDate(text, at);
      // The writer's 号 stays.
      const keepsCounter = date && /[号號]/.test(text.charAt(date.end - 1));
      const reading = say(place, "date", date);
      if (reading && keepsCounter) reading.text = reading.text.slice(0, -1) + text.charAt(reading.end - 1);
      return reading;
    },
  };
}

const PADDED = /0\d(?= ?[日時时点點分秒月])/y;

/** "09時", "05日": the zero only fills the field. Chinese says it before minutes and seconds. */
export function paddedFieldRule(saysZero: boolean): Rule {
  return {
    name: "padded-field",
    on: ["digit"],
    read(place: Place): Reading | undefined {
      const { text, at, language } = place;
      if (!matchAt(PADDED, text, at) || runsUpTo(text, at, ".:")) return undefined;
      const integer = withoutLeadingZeros(text.slice(at, at + 2));
      const isSaid = saysZero && integer !== "0" && /[分秒]/.test(text.charAt(skipSpace(text, at + 2)));
      const context = place.until(at + 2);
      const words = isSaid
        ? language.speak.digits(`0${integer}`, context)
        : language.speak.cardinal({ integer }, context);
      return { kind: "cardinal", text: words, end: at + 2 };
    },
  };
}

const CLOCK = /\d\d?(?::\d\d| ?[apAP]\.?[mM])/y;
const LATE_NIGHT = /(?<hour>2[4-9]):(?<minute>[0-5]\d)(?![\d:])/y;
const LONGEST_TIME = 24;

/** "14:30", "3:05pm", and the "25:30" of timetables. */
export function timeRule({ conventions, durationCue, scoreCue, scoreAfter }: Habits, hasLateHours: boolean): Rule {
  return {
    name: "time",
    on: ["digit"],
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      if (!matchAt(CLOCK, text, at) || runsUpTo(text, at, ":.")) return undefined;
      const before = textBefore(text, at, 16);
      if (durationCue.test(before)) return say(place, "duration", parseColonDuration(text, at));
      // A comma after a digit parts clauses here, so the time is parsed without what comes before.
      const time = parseTime(text.slice(at, at + LONGEST_TIME), 0, conventions, { spacedAm: true });
      const late = hasLateHours && !time ? matchAt(LATE_NIGHT, text, at)?.groups : undefined;
      const value = late ? { hour: Number(late.hour), minute: Number(late.minute) } : time?.value;
      const end = at + (time?.end ?? 5);
      const isScore = !/^0|:0\d/.test(text.slice(at, end)) && (scoreCue.test(before) || matchAt(scoreAfter, text, end));
      if (!value || isScore) return undefined;
      const reading = say(place, "time", { value, end });
      // "14:30分" and "8:00点" name the last field once more.
      if (
        reading &&
        /[分時时点點]/.test(text.charAt(end)) &&
        !/^(?:分[钟鐘]|時[点間]|[点點][击擊])/.test(text.slice(end, end + 2))
      )
        reading.end++;
      return reading;
    },
  };
}

/** 1'21" */
export const primedDurationRule: Rule = {
  name: "primed-duration",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at } = place;
    const isPrimed = /['′’]/.test(text.charAt(digitsEnd(text, at))) && text[at - 1] !== "°";
    const duration = isPrimed ? parsePrimedDuration(text, at) : undefined;
    return duration?.value.parts.length === 2 && !runsOn(text, duration.end, ".")
      ? say(place, "duration", duration)
      : undefined;
  },
};
