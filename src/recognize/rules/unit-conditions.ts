// Whether a symbol after a number is a unit, where it may also be a word or a label: "2 in 7", "seat 12A".

import type { ParsedMeasure } from "../../classes/measure.js";
import type { Cue } from "../../sentence/cue-names.js";
import { looksPlural } from "../../sentence/neighbours.js";
import type { Word } from "../../sentence/words.js";
import { charAt, codeAt, isApostrophe, isAt, isLetter } from "../../support/characters.js";
import type { Place } from "../place.js";

type Condition = (measure: ParsedMeasure, place: Place) => boolean;

const TOPIC_REACH = 6;
const YEAR_FIRST = /(?:19|20)\d\d /y;

/** What the `unit-when` rows of conventions.tsv may name, beside `near:`, `before:` and `after:` with a cue. */
const CONDITIONS: ReadonlyMap<string, Condition> = new Map<string, Condition>([
  ["always", () => true],
  ["never", () => false],
  ["attached", ({ attached }) => attached],
  ["detached", ({ attached }) => !attached],
  ["decimal", ({ value: { amount } }) => !!amount && "decimals" in amount && amount.decimals !== undefined],
  ["negative", ({ value }) => value.amount?.sign === "-"],
  ["last", ({ end, attached }, { words, text }) => !attached && (text[end] !== " " || !words.after(end).exists)],
  ["no-plural-next", ({ end }, { words, text }) => text[end] !== " " || !isPlural(words.after(end))],
  ["no-decade", ({ attached, end }, { text }) => !attached || charAt(text, end - 2) !== "0"],
  ["detached-no-year", ({ attached }, { text, at }) => !attached && !isAt(YEAR_FIRST, text, at)],
  ["no-year", (_, { text, at }) => !isAt(YEAR_FIRST, text, at)],
]);

function isPlural(word: Word): boolean {
  return !word.isCapitalized && looksPlural(word);
}

function holds(condition: string, measure: ParsedMeasure, place: Place): boolean {
  const plain = CONDITIONS.get(condition);
  if (plain) return plain(measure, place);
  const [side, cue] = condition.split(":") as [string, Cue];
  const { words, at } = place;
  if (side === "before") return place.before.is(cue);
  return words.after(measure.end).opens(cue) || (side === "near" && words.near(cue, at, TOPIC_REACH));
}

const STARTS_NAME = /[-'’&.]\p{L}/uy;
const NUMBER_AFTER_DOT = /\. (?:\d|[IVX]+\b)/y;

/** "seat 12A", "5 V-necks", "2 l'un", and "s. XIX", which is a century. */
function isOtherWord({ symbol, end, value }: ParsedMeasure, place: Place): boolean {
  const { text, language } = place;
  if (!isLetter(symbol.charCodeAt(0))) return false;
  if (language.abbreviations.get(`${symbol}.`)?.[0]?.position === "before-number" && symbol.length < 3)
    if (isAt(NUMBER_AFTER_DOT, text, end)) return true;
  if (symbol.length > 1) return false;
  if (isApostrophe(codeAt(text, end)) && isLetter(codeAt(text, end + 1))) return true;
  if (place.before.is("lettered-label")) return true;
  const isCompound = value.unit.name === "meter" || value.adjective;
  return !isCompound && isAt(STARTS_NAME, text, end);
}

export function isUnitHere(measure: ParsedMeasure, place: Place): boolean {
  if (isOtherWord(measure, place)) return false;
  const { unitConditions } = place.language.usage;
  const conditions = unitConditions.get(measure.symbol) ?? unitConditions.get(measure.symbol.replace(/\.$/, ""));
  return !conditions || conditions.some((condition) => holds(condition, measure, place));
}
