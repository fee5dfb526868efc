// Numbers with colons that are no time of day: a duration, a ratio or a score.

import { type DurationUnit, parseColonDuration } from "../../classes/duration.js";
import { parseUnsigned } from "../../classes/number.js";
import type { Match } from "../../classes/value.js";
import { codeAt, isAt, isDigit, matchAt } from "../../support/characters.js";
import { foundDuration, naming, phrase, withPhrase } from "../matches.js";
import { pastOwnDot, standsAlone } from "../neighbours.js";
import type { Place } from "../place.js";
import type { Rule } from "../rule.js";
import { isResultNext } from "./pairs.js";
import { parseClockTime } from "./times.js";

const COLON_FIELDS = /(?<first>\d{1,3}):[0-5]\d(?<third>:[0-5]\d)?(?<decimals>[.,]\d{1,3})?(?!\d)/y;
const HALF_OF_DAY = / ?[AaPp]\.? ?[Mm]\b/y;
const HOURS_AND_MINUTES: readonly DurationUnit[] = ["hour", "minute"];
const DURATION_REACH = 3;
const LONG_THING_REACH = 5;
const TOPIC_REACH = 7;
const VERSES_REACH = 16;
const HOURS_OF_DAY = 24;

const PACE = / ?\/ ?(?:km|mi)/y;
const LONGEST_LINK = " to ".length;

/** "in 21:00", "9:00/mi", "skip to 1:45", and the "0:45" that no clock with halves of the day shows. */
function isElapsed(
  { text, at, words, before, previous, sentence, language }: Place,
  first: string | undefined,
  end: number,
): boolean {
  const next = words.after(end);
  const last = previous ?? sentence.lastValue;
  if (!language.cues.knows("playback")) return false;
  if (
    (first === "0" && !language.habits.zeroHour) ||
    before.is("within") ||
    isAt(PACE, text, end) ||
    next.opens("pace")
  )
    return true;
  if (last?.value.type === "duration" && at - last.end <= LONGEST_LINK) return true;
  return words.near("playback", at, DURATION_REACH) || next.opens("playback-after");
}

const TO_TIME = /(?: ?[-–~〜～] ?| \p{L}{1,4} )\d\d?:\d\d/uy;
const EARLIEST_OPENING = 8;

/** "Dauer: 10:00-12:00" says from when to when. */
function isInTimetable({ text, at, previous, sentence }: Place, hour: number, end: number): boolean {
  const last = previous ?? sentence.lastValue;
  if (last?.value.type === "time" && at - last.end <= LONGEST_LINK) return true;
  return hour >= EARLIEST_OPENING && isAt(TO_TIME, text, end);
}

/** "La durée de la vidéo est de 3:20". */
function isSaidToLast({ words, at, before }: Place): boolean {
  const isLink = before.is("before-amount") && (before.is("of") || !before.is("time"));
  return isLink && words.near("duration-topic", at, TOPIC_REACH);
}

function isDuration(place: Place, { first, third, decimals }: Record<string, string>, end: number): boolean {
  const { text, at, words, before, language } = place;
  const next = words.after(end);
  if (isAt(HALF_OF_DAY, text, end) || next.is("zone") || next.is("time-after") || before.is("definite-article"))
    return false;
  const isBeyondClock = Number(first) > Math.max(HOURS_OF_DAY, language.habits.latestHour);
  if (third && (first === "0" || isBeyondClock || before.is("within"))) return true;
  if (third && words.near("lasting", at, DURATION_REACH)) return true;
  if (isInTimetable(place, Number(first), end)) return false;
  if (isElapsed(place, first, end) || isSaidToLast(place)) return true;
  if (before.is("time")) return false;
  if (decimals?.startsWith(language.conventions.decimal) && !third) return !words.near("scripture", at, VERSES_REACH);
  return words.near("duration", at, DURATION_REACH) || next.opens("duration-after");
}

/** "a time of 2:03:59", "3:45 remaining", "2:30 Stunden". */
export const colonDurationRule: Rule = {
  suits: ({ cues }) => cues.knows("duration") || cues.knows("minutes"),
  on: ["digit"],
  outline: /^\d{1,3}:\d/,
  read(place: Place): Match | undefined {
    const { text, at, words, language } = place;
    const match = place.time?.value.period ? null : matchAt(COLON_FIELDS, text, at);
    if (!match?.groups) return undefined;
    const { third, decimals } = match.groups;
    const end = at + match[0].length;
    const unit = words.after(end);
    const isHourMark = language.conventions.hourMarks.includes(unit.lower);
    // After the word for a time of day, "minutes" names its last field: "lúc 6:30 phút".
    const inMinutes = unit.is("minutes") && !place.before.is("clock") && !place.before.is("o-clock");
    const isSure = inMinutes || (unit.is("hours-long") && !(isHourMark && place.before.is("time")));
    if (!isSure && !isDuration(place, match.groups, end)) return undefined;
    const inHours = isHourMark || unit.is("hours-long") || unit.is("hours");
    const hasUnit = inHours || isSure;
    const isLong = hasUnit
      ? inHours
      : !decimals && !isAt(PACE, text, end) && words.near("long-thing", at, LONG_THING_REACH);
    const duration = parseColonDuration(text, at, isLong && !third ? HOURS_AND_MINUTES : undefined);
    return foundDuration(
      place,
      duration && hasUnit ? { value: duration.value, end: pastOwnDot(text, unit.end) } : duration,
    );
  },
};

const COLON = /:(?=\d)| : (?=\d)|：(?=\d)/y;
const MOST_TERMS = 5;
const PADDED = /(?:^|:)0\d/;
const RATIO_REACH = 4;
const STARTS_NOUN = /-\p{Lu}/uy;

function parseTerms(place: Place): Match[] {
  const { text, language } = place;
  const terms: Match[] = [];
  for (let start = place.at, term = place.number; term && terms.length < MOST_TERMS; ) {
    terms.push(naming(term.value, start, term.end));
    const colon = matchAt(COLON, text, term.end)?.[0];
    // A colon between spaces is a ratio's only where it may be a division's.
    if (!colon || (colon.length > 1 && language.spaced && !language.speaker.has("colon-divides"))) break;
    start = term.end + colon.length;
    term = parseUnsigned(text, start, language.conventions);
  }
  return terms;
}

function isRatioCued(place: Place, end: number): boolean {
  const { text, at, words, before, language } = place;
  const isCompound = isAt(STARTS_NOUN, text, end) && language.habits.capitalizedNouns;
  return (
    !before.is("time") &&
    (words.near("ratio", at, RATIO_REACH) ||
      words.after(end).opens("ratio-after") ||
      isCompound ||
      (!language.spaced && isResultNext(place, end)))
  );
}

/** "16:9", "a ratio of 1:10", "3:2". What could be a time needs a cue. */
export const ratioRule: Rule = {
  suits: withPhrase("ratio"),
  on: ["digit"],
  outline: /^\d+(?:[:.,' ]\d| \?)/,
  read(place: Place): Match | undefined {
    const { text, at, number } = place;
    if (!number || !isAt(COLON, text, number.end) || place.time?.value.period) return undefined;
    const terms = parseTerms(place);
    const end = terms.at(-1)?.end ?? at;
    if (terms.length < 2 || !standsAlone(place, end, ".:") || PADDED.test(text.slice(at, end))) return undefined;
    const time = isDigit(codeAt(text, number.end + 1)) ? parseClockTime(place) : undefined;
    const needsCue = time !== undefined || !place.language.habits.guessesRatios;
    if ((time && time.end > end) || (needsCue && !isRatioCued(place, end))) return undefined;
    const isScore = terms.length === 2 && (place.words.near("score", at, RATIO_REACH) || isResultNext(place, end));
    const score = isScore ? phrase(place, "colon-score", terms, end, "score") : undefined;
    return score ?? phrase(place, "ratio", terms, end, "ratio");
  },
};
