// Times of day and durations in unmarked text.

import type { Parsed } from "../../../classes/conventions.js";
import {
  type DurationUnit,
  type DurationValue,
  parseColonDuration,
  parseLetteredDuration,
} from "../../../classes/duration.js";
import { runsUpTo } from "../../../classes/number.js";
import { parseTime, type TimeValue } from "../../../classes/time.js";
import { textBefore } from "../../../recognize/context.js";
import { type Place, type Reading, type Rule, say } from "../../../recognize/rule.js";
import { matchAt } from "../../../support/characters.js";
import { countedNoun } from "../agreement.js";
import { after, before, hasCue } from "../neighbours.js";
import { speakInteger } from "../speak/numbers.js";
import { unitNoun } from "../speak/units.js";
import type { Vocabulary } from "../vocabulary.js";

const MAY_BE_TIMED = /\d{1,4}(?:[.,]\d+)?(?::| ?[dhmsHapAP])/y;
const MINUTES_MARK = / ?min(?!\p{L})/uy;
const MINUTES_AND_SECONDS: readonly DurationUnit[] = ["minute", "second"];

function asDuration({ value: { hour, minute = 0 }, end }: Parsed<TimeValue>): Parsed<DurationValue> {
  const parts: DurationValue["parts"] = [{ amount: { integer: String(hour) }, unit: "hour" }];
  if (minute > 0) parts.push({ amount: { integer: String(minute) }, unit: "minute" });
  return { value: { parts }, end };
}

/** "3:45 min", and "1:23:45" after "duración". */
function parseStopwatch({ cues }: Vocabulary, { text, at }: Place): Parsed<DurationValue> | undefined {
  const short = parseColonDuration(text, at, MINUTES_AND_SECONDS);
  const mark = short && matchAt(MINUTES_MARK, text, short.end);
  if (short && mark) return { value: short.value, end: short.end + mark[0].length };
  const isLong = /^\d+:[0-5]\d:[0-5]\d/.test(text.slice(at, at + 10));
  return isLong && hasCue(cues.duration, text, at, 3) ? parseColonDuration(text, at) : undefined;
}

/** "14:30", "21h05", "2 p. m."; and "1 h 30 min" or "dura 2h30", which are durations. */
export function timeRule(words: Vocabulary): Rule {
  const { cues, conventions } = words;
  return {
    name: "time",
    on: ["digit"],
    exactWords: ["PT"],
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      if (!place.word && !matchAt(MAY_BE_TIMED, text, at)) return undefined;
      const previous = before(text, at);
      const lettered = parseLetteredDuration(text, at);
      const time = parseTime(text, at, conventions, { spacedAm: true });
      const isCued = cues.time.has(previous) && !hasCue(cues.duration, text, at, 2);
      const duration =
        lettered && !(isCued && time && time.end >= lettered.end) ? lettered : parseStopwatch(words, place);
      if (duration) return say(place, "duration", duration);
      if (!time || cues.scripture.has(previous) || hasCue(cues.ratio, text, at, 2)) return undefined;
      if (isCued || time.value.period || /[:.]/.test(text.slice(at, time.end))) return say(place, "time", time);
      if (hasCue(cues.duration, text, at, 2)) return say(place, "duration", asDuration(time));
      // "2 h" alone is a measure, but "08h" and the ends of "9h-12h" are times.
      const isInRange = place.previousKind === "time" || /[-–]/.test(text.charAt(time.end));
      return isInRange || time.value.minute !== undefined || text[at] === "0" ? say(place, "time", time) : undefined;
    },
  };
}

const DOTTED = /(?<hour>[01]?\d|2[0-4])(?<separator>[.,])(?<minute>[0-5]\d)(?![\p{L}\d%]|[.,/]\d)/uy;
const AFTER_TIME_DASH = /\d[.:]\d\d ?[-–] ?$/;
const UNTIL_HOURS = /(?: ?[-–] ?| \p{L}{1,4} )\d\d?[.:]\d\d ?h/uy;

/** "alle 14.30", "de 9.00 a 14.00 horas": a decimal, but for its cue. */
export function dottedTimeRule(words: Vocabulary): Rule {
  const { cues, grammar } = words;
  return {
    name: "dotted-time",
    on: ["digit"],
    read(place: Place): Reading | undefined {
      const { text, at, previousKind, previousEnd } = place;
      const match = matchAt(DOTTED, text, at);
      if (!match?.groups || runsUpTo(text, at, ".,/")) return undefined;
      const end = at + match[0].length;
      const previous = before(text, at);
      const isDotted = match.groups.separator === ".";
      // A preposition such as French "à" leads to prices as well; an article or "ore" does not.
      const article = grammar.articles.get(previous);
      // Only one o'clock is singular: "la 5.01" is a version.
      const fitsArticle = article && (article.plural !== false || Number(match.groups.hour) <= 1);
      const isCued = cues.time.has(previous) && (article ? fitsArticle : previous.length > 2);
      const hoursFollow = after(text, end) === unitNoun(words, { name: "hour" }).many;
      const followsTime =
        previousKind === "time"
          ? at - previousEnd < 4
          : previousKind === "symbol" && AFTER_TIME_DASH.test(textBefore(text, at, 8));
      const isInRange = followsTime || !!matchAt(UNTIL_HOURS, text, end);
      const isTime = isCued || (isDotted && (isInRange || (hoursFollow && words.conventions.decimal === ",")));
      const counts = !hoursFollow && countedNoun(grammar, { text, start: at, end }, false) !== "";
      const value = { hour: Number(match.groups.hour), minute: Number(match.groups.minute) };
      return isTime && !counts ? say(place, "time", { value, end }) : undefined;
    },
  };
}

/** The "T" and "Z" of "2024-03-05T10:00Z". */
export const timestampRule: Rule = {
  name: "timestamp",
  exactWords: ["T", "Z"],
  read({ text, at, word, previousKind, previousEnd }: Place): Reading | undefined {
    if (previousEnd !== at) return undefined;
    if (word === "Z") return previousKind === "time" ? { kind: "letters", text: "U T C", end: at + 1 } : undefined;
    const isLink = previousKind === "date" && /^T\d\d:/.test(text.slice(at, at + 4));
    return isLink ? { kind: "symbol", text: "", end: at + 1 } : undefined;
  },
};

const OFFSET = /(?<sign>[-−+])(?<hours>\d\d?)(?::?(?<minutes>[0-5]\d))?(?!\d)/y;

/** The "-3" of "GMT-3". */
export function zoneOffsetRule({ numerals }: Vocabulary): Rule {
  return {
    name: "zone-offset",
    symbols: "-−+",
    read({ text, at }: Place): Reading | undefined {
      const match = /^(?:utc|gmt)$/.test(before(text, at)) ? matchAt(OFFSET, text, at) : null;
      if (!match?.groups) return undefined;
      const { sign, hours = "", minutes = "00" } = match.groups;
      const numbers = (minutes === "00" ? [hours] : [hours, minutes]).map((digits: string): string =>
        speakInteger(numerals, digits),
      );
      return {
        kind: "time",
        text: `${numerals.signs[sign === "+" ? "+" : "-"]} ${numbers.join(" ")}`,
        end: at + match[0].length,
      };
    },
  };
}
