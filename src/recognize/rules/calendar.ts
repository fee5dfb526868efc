// Rules for dates, times and durations, for any language's list.

import type { Conventions, Parsed } from "../../classes/conventions.js";
import { type DateValue, parseNumericDate } from "../../classes/date.js";
import { parseLetteredDuration } from "../../classes/duration.js";
import { parseNamedDate } from "../../classes/named-date.js";
import { parseTime, type TimeOptions, type TimeValue } from "../../classes/time.js";
import { isLetter } from "../../support/characters.js";
import { type Place, type Reading, type Rule, say } from "../rule.js";

/** With a short year and unpadded fields, dots and hyphens are as often a version or a score: "1.2.10", "3-4-12". */
const VERSION_LIKE = /^(?:\d[.-]\d\d?|\d\d[.-]\d)[.-]\d\d$/;

/** "2/1/2000", "2024-03-05", "05.03.24". */
export const numericDateRule: Rule = {
  name: "numeric-date",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    const date = isLetter(text.charCodeAt(at - 1)) ? undefined : parseNumericDate(text, at, language.conventions);
    return date && !VERSION_LIKE.test(text.slice(at, date.end)) ? say(place, "date", date) : undefined;
  },
};

/** "6 July 1999", "Jul. 6", "July 1999". `accepts` can refuse a month's name that is another word here. */
export function namedDateRule(
  conventions: Conventions,
  accepts: (date: Parsed<DateValue>, place: Place) => boolean = (): boolean => true,
): Rule {
  return {
    name: "named-date",
    on: ["digit"],
    words: [...conventions.months.keys()],
    read(place: Place): Reading | undefined {
      const date = parseNamedDate(place.text, place.at, conventions);
      return date && accepts(date, place) ? say(place, "date", date) : undefined;
    },
  };
}

/** "9:05", "3:45pm", "14h30". `accepts` can refuse what is a verse, a score or a duration here. */
export function timeRule(
  options: TimeOptions = {},
  accepts: (time: Parsed<TimeValue>, place: Place) => boolean = (): boolean => true,
): Rule {
  return {
    name: "time",
    on: ["digit"],
    read(place: Place): Reading | undefined {
      const time = parseTime(place.text, place.at, place.language.conventions, options);
      return time && accepts(time, place) ? say(place, "time", time) : undefined;
    },
  };
}

/** "1h 30m", "PT1H30M". */
export const durationRule: Rule = {
  name: "duration",
  on: ["digit"],
  atDigits: (_length: number, next: string): boolean => /[ dhms.,]/.test(next),
  exactWords: ["PT"],
  read: (place: Place): Reading | undefined => say(place, "duration", parseLetteredDuration(place.text, place.at)),
};
