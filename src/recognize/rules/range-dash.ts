// A dash whose first end has been read already: after markup, a day's name, or a counter.
import { afterRangeDash, magnitude, parseUnsigned, shifted } from "../../classes/number.js";
import { parseScale } from "../../classes/scale.js";
import type { Match } from "../../classes/value.js";
import type { Word } from "../../sentence/words.js";
import {
  charAt,
  codeAt,
  isAt,
  isDigit,
  isIdeograph,
  matchAt,
  skipSpace,
  textBefore,
} from "../../support/characters.js";
import { sign, withPhrase } from "../matches.js";
import type { Place } from "../place.js";
import type { Rule } from "../rule.js";
import { firstMatch } from "../sentence.js";
import { isCalendarName } from "./calendar-names.js";
import { areEndsOfRange, bareNumber, withRange } from "./ranges.js";

const STARTS_AMOUNT = /\p{Sc}? ?\d/uy;

function joinsValues(place: Place, previous: Match): boolean {
  const { text } = place;
  const start = afterRangeDash(text, previous.end);
  if (start === undefined || !isAt(STARTS_AMOUNT, text, start)) return false;
  // Markup has read the first of two numbers by itself.
  if (bareNumber(previous)) return withRange(place.ahead(previous.start), previous).value.type === "range";
  const next = firstMatch(place.ahead(start, previous));
  const from = previous.value.type === "range" ? undefined : previous.value;
  return !!from && !!next && areEndsOfRange(from, next.value, text[previous.end] === " ");
}

/** "Monday–Friday", "May 5 - June 2", "noon–3 PM". In "1865 - March" the year is a heading. */
function joinsNames(place: Place, next: Word): boolean {
  const { text, at, words, adjacent } = place;
  const before = words.before(
    charAt(text, at - 1) === "." ? at - 1 : charAt(text, at - 2) === "." && charAt(text, at - 1) === " " ? at - 2 : at,
  );
  const isDated = adjacent?.type === "date" && adjacent.date.month !== undefined;
  if (charAt(text, at - 1) === "-") return false;
  if (before.is("weekday") && next.opens("weekday") && charAt(text, at - 1) !== " ") return true;
  if ((isDated || isCalendarName(place, before)) && isCalendarName(place, next)) return true;
  return (
    (adjacent?.type === "time" && next.is("named-hour")) || (before.is("named-hour") && isDigit(codeAt(next.text, 0)))
  );
}

const ENDS_SCALED = /(?<digits>\d[\d.,]*) ?(?<scale>[\p{L}\p{M}]+) ?$/u;
const LONGEST_SCALED = 24;

/** "50jt-100jt", "500 million - 1 billion": two rising ends, each with a scale of its own. */
function joinsScaled({ text, at, adjacent, language: { conventions } }: Place): boolean {
  const { digits = "", scale = "" } = ENDS_SCALED.exec(textBefore(text, at, LONGEST_SCALED))?.groups ?? {};
  const power = conventions.scales.get(scale);
  // One letter is a scale only if it has been read as one.
  if (!power || (scale.length === 1 && !(adjacent?.type === "number" && adjacent.scale))) return false;
  const start = afterRangeDash(text, text[at - 1] === " " ? at - 1 : at);
  const [first, last] = [parseUnsigned(digits, 0, conventions), start && parseUnsigned(text, start, conventions)];
  const lastScale = last && parseScale(text, last.end, conventions, true);
  if (!first || !last || !lastScale) return false;
  return magnitude(shifted(first.value, power)) < magnitude(shifted(last.value, lastScale.value.power));
}

const BETWEEN_NUMERALS = /(?<=\b[IVX]+)[-–][IVX]+(?![\p{L}\d])/uy;

/** "XIX-XX", where the first has been read as a number. */
function joinsNumerals({ text, at, adjacent }: Place): boolean {
  return (adjacent?.type === "number" || adjacent?.type === "ordinal") && isAt(BETWEEN_NUMERALS, text, at);
}

export const rangeDashRule: Rule = {
  suits: withPhrase("to"),
  starts: () => "-–—~〜～",
  read(place: Place): Match | undefined {
    const { at, words, previous, adjacent, language } = place;
    if ((adjacent && previous && joinsValues(place, previous)) || joinsScaled(place)) return sign(place, "to");
    const isRange = joinsNames(place, words.after(at + 1)) || joinsNumerals(place);
    return isRange ? sign(place, language.speaker.has("to-name") ? "to-name" : "to") : undefined;
  },
};

const ENDS_COUNTED =
  /\d ?(?<counter>[\p{sc=Han}\p{sc=Katakana}\p{sc=Hiragana}ー%℃°a-zA-Z]{0,5})(?:[(（].{1,4}[)）])? ?$/u;
const STARTS_COUNTED = / ?[\p{sc=Han}\p{Sc}]{0,3}[-−]?[\d.,]{1,12} ?(?<counter>.?)/uy;
const LONGEST_COUNTED = 14;
const LONGEST_COUNTER = 5;
/** After a counter, such a character starts the rest of the sentence: "5度が-3度". */
const IS_PARTICLE = /\p{sc=Hiragana}/u;
const IS_WORDED = /[\p{sc=Han}\p{sc=Hiragana}]/u;
const WAVE_DASHES = "~〜～";
const NAME_CHARACTER = /[\p{sc=Han}\p{sc=Katakana}]/u;

/** A hyphen may as well be a minus or a pause, so the same kind of thing must stand on both sides. */
function joinsCounted({ text, at, before, language }: Place, counter: string): boolean {
  const next = matchAt(STARTS_COUNTED, text, at + 1)?.groups?.counter;
  // A dash that touches only the number after it is that number's sign.
  if (!next || counter === "" || (text[at - 1] === " " && text[at + 1] !== " ")) return false;
  const following = text.slice(STARTS_COUNTED.lastIndex - next.length, STARTS_COUNTED.lastIndex + LONGEST_COUNTER);
  const isDated = (char: string): boolean => language.cues.has("calendar-counter", char);
  const isShort =
    counter.length <= 2 &&
    !IS_PARTICLE.test(counter.slice(1)) &&
    !before.is("range-word") &&
    !before.is("before-amount");
  const isOneCounter = isShort || !IS_WORDED.test(counter) || before.startOf("counter") === at - counter.length;
  if (isOneCounter && following.startsWith(counter)) return true;
  if (isShort && (counter.startsWith(next) || counter.endsWith(next))) return true;
  return !IS_PARTICLE.test(counter.slice(-1)) && [...counter].some(isDated) && (isDated(next) || next === ":");
}

function isCountedRange(place: Place): boolean {
  const { text, at, words, before, language } = place;
  const isDay = before.is("weekday") || (before.is("short-weekday") && !isIdeograph(codeAt(text, before.start - 1)));
  const next = words.after(at + 1);
  if (isDay && (next.opens("weekday") || next.is("short-weekday"))) return true;
  const counter = ENDS_COUNTED.exec(textBefore(text, at, LONGEST_COUNTED))?.groups?.counter;
  if (!WAVE_DASHES.includes(charAt(text, at))) return counter !== undefined && joinsCounted(place, counter);
  // Where a wave dash also means "from" with nothing after it: "980円〜".
  const opensRange = language.speaker.has("up-to");
  if (counter !== undefined) return opensRange || isAt(STARTS_COUNTED, text, at + 1);
  const last = charAt(text, skipSpace(text, at + 1));
  return (
    opensRange &&
    NAME_CHARACTER.test(charAt(text, at - 1)) &&
    (NAME_CHARACTER.test(last) || isDigit(last.charCodeAt(0)))
  );
}

/** "3个-5个", "月曜〜金曜", "980円〜". */
export const countedRangeRule: Rule = {
  suits: (language) => !language.spaced && language.speaker.has("to") && language.cues.knows("counter"),
  starts: () => "-–—−~〜～",
  read: (place: Place): Match | undefined => (isCountedRange(place) ? sign(place, "to") : undefined),
};
