// Two plain numbers with a dash between them: a range, a score, or neither.
import { magnitude, type NumberValue, runsOn } from "../../classes/number.js";
import type { Match } from "../../classes/value.js";
import { charAt, codeAt, isAt, isJoiningLetter, matchAt } from "../../support/characters.js";
import { naming, part, phrase, phraseOf } from "../matches.js";
import { countsNext } from "../neighbours.js";
import type { Place } from "../place.js";
import { bareNumber, type Ends, rangeOf } from "./ranges.js";

const PADDED = /^0\d/;
const RECENT_YEAR = /^(?:19|20)\d\d$/;
const SCORE_REACH = 5;
const LONGEST_SCORE = 3;
const MOST_MORE_DIGITS = 2;
const WAVE_DASH = /[~〜～]/;
const ADJECTIVE_NEXT = /-[a-z]/y;

function isSmallWhole({ sign, integer, decimals }: NumberValue): boolean {
  return !sign && decimals === undefined && integer.length <= LONGEST_SCORE;
}

const MOST_BEFORE_RESULT = 12;

/** "3-1 win", "1-2-zege"; in Japanese the opponent may come between: "3-1で阪神に勝った". */
export function isResultNext({ text, words }: Place, end: number): boolean {
  let word = words.after(text[end] === "-" ? end + 1 : end);
  if (word.opens("score-after")) return true;
  if (!word.is("score-link")) return false;
  for (let count = 0; count < MOST_BEFORE_RESULT && word.exists; count++) {
    if (word.is("score-link") && word.next.opens("score-after")) return true;
    word = word.next;
  }
  return false;
}

/** The other sets of a match, which share its result: "4-6, 6-3, 7-5 win". */
const FURTHER_SETS = /(?:, \d\d?-\d\d?(?!\d)){0,4}/y;

/** A pair straight after a score is the next set's. */
function followsSet({ text, at, sentence: { lastValue } }: Place): boolean {
  return lastValue?.kind === "score" && text.slice(lastValue.end, at) === ", ";
}

function isScoreCued(place: Place, end: number): boolean {
  const { text, words, at } = place;
  if (isResultNext(place, end + (matchAt(FURTHER_SETS, text, end)?.[0].length ?? 0))) return true;
  if (followsSet(place) && !countsNext(place, end)) return true;
  const standsAsNoun = place.before.is("determiner") || (charAt(text, at - 1) === "(" && text[end] === ")");
  const isCued = words.near("score", at, SCORE_REACH) || (standsAsNoun && place.sentence.mentions("game"));
  return isCued && !countsNext(place, end);
}

/** In Britain and its kin a small score has no "to", and nothing is "nil". */
function scoreOf({ place, from, to }: Ends, left: NumberValue, right: NumberValue): Match | undefined {
  const { speaker } = place.language;
  const side = (number: NumberValue, { start, end }: Match): Match =>
    number.integer === "0" && speaker.has("nil") ? part(phraseOf("nil"), start, end) : naming(number, start, end);
  const isSmall = left.integer.length === 1 && right.integer.length === 1 && speaker.has("small-score");
  return phrase(place, isSmall ? "small-score" : "score", [side(left, from), side(right, to)], to.end, "score");
}

const RECORD_REACH = 4;

/** "a 1-2 finish", "finished the season 12-4". */
function standingOf({ place, from, to }: Ends, left: NumberValue, right: NumberValue): Match | undefined {
  const { words, at } = place;
  const next = words.after(to.end);
  const parts = [naming(left, from.start, from.end), naming(right, to.start, to.end)];
  if (next.is("placing") && left.integer.length === 1) return phrase(place, "sequence", parts, to.end, "score");
  const isCued =
    next.opens("season-record") || (words.near("season-record", at, RECORD_REACH) && !place.before.is("pair-opener"));
  const isOther =
    countsNext(place, to.end) ||
    isResultNext(place, to.end) ||
    (place.before.is("score") && !place.before.is("season-record")) ||
    (!place.before.previous.is("determiner") &&
      place.before.is("season-record") &&
      magnitude(right) === magnitude(left) + 1);
  return isCued && !isOther ? phrase(place, "season-record", parts, to.end, "score") : undefined;
}

/** "open 9–5", "2-1": not a range by its order, and with no word to say that it is a score. */
function fallingPair({ place, from, to, link }: Ends, left: NumberValue, right: NumberValue): Match | undefined {
  const isPlausible = left.integer.length < LONGEST_SCORE || right.integer === "1";
  if (link.spaced || !isPlausible || isAt(ADJECTIVE_NEXT, place.text, to.end)) return undefined;
  const parts = [naming(left, from.start, from.end), naming(right, to.start, to.end)];
  return phrase(place, left.integer === right.integer ? "tie" : "falling-pair", parts, to.end, "range");
}

const ERA_REACH = 2;

/** The years before an era. */
function countsBackwards({ words, at }: Place, end: number): boolean {
  const next = words.after(end);
  return words.near("era", at, ERA_REACH) || next.is("year-word") || next.opens("era-after");
}

function isRange({ place, from, to, link }: Ends, left: NumberValue, right: NumberValue): boolean {
  const { text, language } = place;
  const isRising = magnitude(left) < magnitude(right);
  if (language.spaced) return isRising || countsBackwards(place, to.end);
  // A hyphen is as often an address's or a code's there, so the ends must be of like size.
  const isNear = right.integer.length - left.integer.length <= MOST_MORE_DIGITS || left.integer.length === 1;
  return WAVE_DASH.test(text.slice(from.end, link.next)) || countsNext(place, to.end) || (isRising && isNear);
}

/** "curso 2019-2020". In brackets, or after a word that opens a year, they are a span like any other. */
function twoYears({ place, from, to }: Ends, left: NumberValue, right: NumberValue): Match | undefined {
  if (!RECENT_YEAR.test(left.integer) || magnitude(right) !== magnitude(left) + 1 || countsNext(place, to.end))
    return undefined;
  if (charAt(place.text, place.at - 1) === "(" || place.before.is("year")) return undefined;
  return phrase(
    place,
    "two-years",
    [naming(left, from.start, from.end), naming(right, to.start, to.end)],
    to.end,
    "date",
  );
}

function joinPair(ends: Ends, left: NumberValue, right: NumberValue): Match | undefined {
  const { place, from, to, link } = ends;
  const isSmall = isSmallWhole(left) && isSmallWhole(right) && !WAVE_DASH.test(place.text.slice(from.end, link.next));
  const standing = isSmall ? standingOf(ends, left, right) : undefined;
  if (standing) return standing;
  const named = isSmall && isScoreCued(place, to.end) ? scoreOf(ends, left, right) : twoYears(ends, left, right);
  if (named) return named;
  if (!isRange(ends, left, right)) return isSmall ? fallingPair(ends, left, right) : undefined;
  const first = part({ type: "number", number: left }, from.start, from.end);
  return rangeOf(ends, first, part({ type: "number", number: right }, to.start, to.end));
}

export function joinNumbers(ends: Ends): Match | undefined {
  const { place, from, to, link } = ends;
  const { text, language } = place;
  const [left, right] = [bareNumber(from), bareNumber(to)];
  if (!left || !right || link.word || PADDED.test(left.integer) || PADDED.test(right.integer)) return undefined;
  const goesOn = runsOn(text, to.end, "-–/:.") || (isJoiningLetter(codeAt(text, to.end)) && language.spaced);
  return goesOn ? undefined : joinPair(ends, left, right);
}
