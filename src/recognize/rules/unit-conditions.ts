// Whether a symbol after a number is a unit, where it may also be a word or a label: "2 in 7", "seat 12A".

import { isFraction, type ParsedMeasure } from "../../classes/measure.js";
import { magnitude } from "../../classes/number.js";
import type { Cue } from "../../sentence/cue-names.js";
import { looksPlural } from "../../sentence/neighbours.js";
import type { Word } from "../../sentence/words.js";
import { charAt, codeAt, isApostrophe, isAt, isLetter } from "../../support/characters.js";
import { isInName, leadIn } from "../neighbours.js";
import type { Place } from "../place.js";

type Condition = (measure: ParsedMeasure, place: Place) => boolean;

const TOPIC_REACH = 6;
const SOON = 4;
const LATIN_NEXT = / ?[A-Za-z\d]/y;
const YEAR_FIRST = /(?:19|20)\d\d /y;

/**
 * What the `unit-when` and `unit-as` rows of conventions.tsv may name. There is also `size:1-12`, and with a cue `before:`,
 * `after:`, `near:` (either side), `soon:` (a few words on) and `in:` (anywhere in the sentence).
 */
const CONDITIONS: ReadonlyMap<string, Condition> = new Map<string, Condition>([
  ["always", () => true],
  ["never", () => false],
  ["attached", ({ attached }) => attached],
  ["detached", ({ attached }) => !attached],
  ["decimal", ({ value: { amount } }) => !!amount && "decimals" in amount && amount.decimals !== undefined],
  ["negative", ({ value }) => value.amount?.sign === "-"],
  ["last", ({ end, attached }, { words, text }) => !attached && (text[end] !== " " || !words.after(end).exists)],
  ["last-or-function", ({ end }, { words, text }) => text[end] !== " " || words.after(end).is("function-word")],
  ["no-latin-next", ({ end }, { text }) => !isAt(LATIN_NEXT, text, end)],
  ["no-plural-next", ({ end }, { words, text }) => text[end] !== " " || !isPlural(words.after(end))],
  ["no-decade", ({ attached, end }, { text }) => !attached || charAt(text, end - 2) !== "0"],
  ["detached-no-year", ({ attached }, { text, at }) => !attached && !isAt(YEAR_FIRST, text, at)],
  ["no-year", (_, { text, at }) => !isAt(YEAR_FIRST, text, at)],
]);

function isPlural(word: Word): boolean {
  return !word.isCapitalized && looksPlural(word);
}

function isWithin({ value: { amount } }: ParsedMeasure, span: string): boolean {
  const [low = 0, high = 0] = span.split("-").map(Number);
  const size = amount && (isFraction(amount) ? Number(amount.whole ?? 0) : Math.abs(magnitude(amount)));
  return size !== undefined && size >= low && size <= high;
}

function comesSoon({ words }: Place, end: number, cue: Cue): boolean {
  let word = words.after(words.text[end] === "." ? end + 1 : end);
  for (let count = 1; count < SOON && word.exists && !word.opens(cue); count++)
    word = words.after(word.end + (words.text[word.end] === "-" ? 1 : 0));
  return word.opens(cue);
}

function holdsOne(condition: string, measure: ParsedMeasure, place: Place): boolean {
  if (condition.startsWith("!")) return !holdsOne(condition.slice(1), measure, place);
  const plain = CONDITIONS.get(condition);
  if (plain) return plain(measure, place);
  const [side, cue] = condition.split(":") as [string, Cue];
  const { words, at, sentence } = place;
  if (side === "size") return isWithin(measure, cue);
  if (side === "in") return sentence.mentions(cue);
  if (side === "soon") return comesSoon(place, measure.end, cue);
  if (side === "before") return (leadIn(place) ?? place.before).is(cue);
  return words.after(measure.end).opens(cue) || (side === "near" && words.near(cue, at, TOPIC_REACH));
}

/** Spaces part conditions that must all hold, and "!" turns one round. */
export function holds(conditions: string, measure: ParsedMeasure, place: Place): boolean {
  return conditions.split(" ").every((condition) => holdsOne(condition, measure, place));
}

const STARTS_NAME = /[-'’&.]\p{L}/uy;
const NUMBER_AFTER_DOT = /\. (?:\d|[IVX]+\b)/y;

/** "seat 12A", "5 V-necks", "2 l'un", and "s. XIX", which is a century. */
export function isOtherWord({ symbol, end, value }: ParsedMeasure, place: Place): boolean {
  const { text, language } = place;
  if (!isLetter(symbol.charCodeAt(0))) return false;
  if (language.abbreviations.get(`${symbol}.`)?.[0]?.position === "before-number" && symbol.length < 3)
    if (isAt(NUMBER_AFTER_DOT, text, end)) return true;
  if (symbol.length > 1) return false;
  const { ending } = language.habits;
  if (ending && isAt(ending.shape, text, end)) return place.before.is("lettered-label");
  if (isApostrophe(codeAt(text, end)) && isLetter(codeAt(text, end + 1))) return true;
  if (place.before.is("lettered-label") || (isInName(place) && !place.previous)) return true;
  const isCompound = value.unit.name === "meter" || value.adjective;
  return !isCompound && isAt(STARTS_NAME, text, end);
}

export function isUnitHere(measure: ParsedMeasure, place: Place): boolean {
  if (isOtherWord(measure, place)) return false;
  const { unitConditions } = place.language.usage;
  const conditions = unitConditions.get(measure.symbol) ?? unitConditions.get(measure.symbol.replace(/\.$/, ""));
  return !conditions || conditions.some((condition) => holds(condition, measure, place));
}
