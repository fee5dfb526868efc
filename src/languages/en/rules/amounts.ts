// Units that are English words too, and ordinals that the shared rule does not know.

import type { ParsedMeasure } from "../../../classes/measure.js";
import { runsUpTo } from "../../../classes/number.js";
import type { Match } from "../../../classes/value.js";
import { part, phrase } from "../../../recognize/matches.js";
import type { Place } from "../../../recognize/place.js";
import type { OwnRule } from "../../../recognize/rule.js";
import { measureRuleWhere } from "../../../recognize/rules/measures.js";
import { floorRule, foundOrdinal } from "../../../recognize/rules/ordinals.js";
import { versionRule } from "../../../recognize/rules/versions.js";
import { codeAt, isAt, isDigit, matchAt, textBefore } from "../../../support/characters.js";

const AFTER_INCHES = /\.? [x×] |\. [a-z]|\.?\)|\.,| \([\d.]+ ?[cm]m\)/y;
const BEFORE_INCHES = /(?:ft\.?|x|×) ?$/;
const FINE_AMOUNT = /[./½¼¾]/;
const POUNDS_NEXT = / \d\d? ?lb/y;
/** Below a modem's speed, "bps" are basis points. */
const SLOWEST_MODEM = 4;

function isInches({ attached, end, value }: ParsedMeasure, { text, at, words }: Place): boolean {
  if (attached) return !isDigit(codeAt(text, end + 1)) && !isDigit(codeAt(text, end));
  if (value.adjective) return text[end] !== "-";
  const next = words.after(text[end] === "." ? end + 1 : end);
  const isFine = FINE_AMOUNT.test(text.slice(at, end)) && !words.after(end).exists;
  return (
    isFine ||
    next.is("own-after-inches") ||
    isAt(AFTER_INCHES, text, end) ||
    BEFORE_INCHES.test(textBefore(text, at, 5))
  );
}

const UNIT_TESTS: ReadonlyMap<string, (measure: ParsedMeasure, place: Place) => boolean> = new Map([
  ["in", isInches],
  ["st", ({ end }, { text }) => isAt(POUNDS_NEXT, text, end)],
  ["bps", (_, { amount }) => (amount?.value.integer.length ?? 0) >= SLOWEST_MODEM],
]);

/** "12 in wide", "11st 4lb", "9600 bps". */
const wordlikeUnitRule: OwnRule = {
  ...measureRuleWhere((measure, place) => UNIT_TESTS.get(measure.symbol)?.(measure, place) ?? false),
  before: floorRule,
};

const DECIMAL_ORDINAL = /(?<integer>\d{1,3})\.(?<decimals>\d{1,4})(?:st|nd|rd|th)\b/y;
/** "the 22d of May", as older books write it. */
const OLD_ORDINAL = /(?<integer>[2-9]?[23])d(?=[ ,.;])/y;
/** "3 rd", which is also what a tag between a number and its ending leaves. */
const DETACHED_ENDING = /(?<integer>\d{1,6}) (?<ending>st|nd|rd|th)(?![\p{L}\d'’])/uy;

function endingOf(integer: string): string {
  return /(?:1\d|[04-9])$/.test(integer) ? "th" : integer.endsWith("1") ? "st" : integer.endsWith("2") ? "nd" : "rd";
}

function matchOrdinal({ text, at, words, before }: Place): RegExpExecArray | null {
  const old = matchAt(OLD_ORDINAL, text, at);
  if (old) {
    const next = words.after(at + old[0].length);
    return before.is("definite-article") && (!next.exists || next.is("own-after-day")) ? old : null;
  }
  const detached = matchAt(DETACHED_ENDING, text, at);
  return detached && detached.groups?.ending === endingOf(detached.groups?.integer ?? "")
    ? detached
    : matchAt(DECIMAL_ORDINAL, text, at);
}

const ordinalRule: OwnRule = {
  before: versionRule,
  on: ["digit"],
  outline: /^\d+(?:\.\d|d| a)/,
  read(place: Place): Match | undefined {
    const match = matchOrdinal(place);
    if (!match?.groups || runsUpTo(place.text, place.at, ".,:/")) return undefined;
    const { integer = "", decimals } = match.groups;
    return foundOrdinal(place, { value: { integer, decimals }, end: place.at + match[0].length });
  },
};

const QUARTER = /(?<!\w)(?<quarter>[1-4])Q(?<year>20\d\d|\d\d)(?![\p{L}\d])/uy;

/** "2Q22". */
const quarterRule: OwnRule = {
  on: ["digit"],
  outline: /^\dQ\d/,
  read(place: Place): Match | undefined {
    const { text, at } = place;
    const match = matchAt(QUARTER, text, at);
    if (!match?.groups) return undefined;
    const end = at + match[0].length;
    // A day alone is an ordinal with its article.
    const quarter = part({ type: "date", date: { day: Number(match.groups.quarter) } }, at, at + 1);
    return phrase(
      place,
      "own-quarter",
      [quarter, part({ type: "date", date: { year: match.groups.year } }, at + 2, end)],
      end,
      "date",
    );
  },
};

export const AMOUNT_RULES: readonly OwnRule[] = [wordlikeUnitRule, ordinalRule, quarterRule];
