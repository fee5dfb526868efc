// Amounts with a unit, where the unit's symbol may also be a word or a label.

import { VULGAR_FRACTIONS } from "../../../classes/fraction.js";
import { type ParsedMeasure, parseMeasure } from "../../../classes/measure.js";
import { textBefore, wordAfter } from "../../../recognize/context.js";
import { type Place, type Reading, type Rule, say } from "../../../recognize/rule.js";
import { isPlainlyUnit, NUMBER_STARTS } from "../../../recognize/rules/amounts.js";
import { isDigit } from "../../../support/characters.js";
import { table, wordSet } from "../../shared/tables.js";
import { countsNext, followsLetters, isAt, isCued, lowerAfter, lowerBefore } from "./cues.js";

type UnitTest = (measure: ParsedMeasure, place: Place) => boolean;

/** After these, "12A" and "4K" are names. */
export const LETTERED_LABELS: ReadonlySet<string> = wordSet(
  "seat seats gate row room apt apartment flat unit suite platform terminal exit section class size figure",
);
/** After these, "30s" is a time and no decade. */
export const BEFORE_SECONDS: ReadonlySet<string> = wordSet("in for after every within wait than under took");

const HEAT = wordSet(`
  temperature temperatures temp thermostat oven preheat bake roast heat heating fever high highs low lows degrees weather
  outside forecast warm cold hot cool chill feels reach reaching freezer fridge sunny cloudy currently below above`);
const CURRENT = wordSet("current amp amps fuse breaker charger charging draws draw output circuit rated v");
const RACES = wordSet("hurdles sprints finals heats races");
const AFTER_INCHES = /\.? (?:x|×|by|of|long|wide|tall|high|deep|thick)\b|\. [a-z]|\.?\)|\.,/y;
const BEFORE_INCHES = /(?:ft\.?|x|×) ?$/;
const POUNDS_NEXT = / \d\d? ?lb/y;
const STARTS_NAME = /[-'’&.]\p{L}/uy;
const YEAR_LIKE = /(?:19|20)\d\d [A-Z]+\b/y;

const isInches: UnitTest = ({ attached, end, value }: ParsedMeasure, { text, at }: Place): boolean => {
  if (attached) return !isDigit(text.charCodeAt(end + 1)) && !isDigit(text.charCodeAt(end));
  if (value.adjective) return text[end] !== "-";
  const isFine = /[./½¼¾]/.test(text.slice(at, end)) && wordAfter(text, end) === "";
  return isFine || isAt(AFTER_INCHES, text, end) || BEFORE_INCHES.test(textBefore(text, at, 5));
};

const isTemperature: UnitTest = ({ end }: ParsedMeasure, { text, at }: Place): boolean =>
  isCued(text, at, HEAT, 6) || HEAT.has(lowerAfter(text, end)) || /^[-−]|\./.test(text.slice(at, end));

/** Each symbol that the shared rule is too cautious for, with what makes it a unit. */
const UNIT_TESTS = table<UnitTest>({
  in: isInches,
  "F|C": isTemperature,
  A: ({ end }: ParsedMeasure, { text, at }: Place): boolean =>
    isCued(text, at, CURRENT, 4) || CURRENT.has(lowerAfter(text, end)),
  s: ({ end, attached }: ParsedMeasure, { text, at }: Place): boolean =>
    text.slice(at, end).includes(".") ||
    (attached ? BEFORE_SECONDS.has(lowerBefore(text, at)) && end - at < 5 : end - at < 6),
  // "5m users" counts millions.
  m: ({ end, attached }: ParsedMeasure, { text }: Place): boolean =>
    !attached || !countsNext(text, end) || RACES.has(wordAfter(text, end)),
  st: ({ end }: ParsedMeasure, { text }: Place): boolean => isAt(POUNDS_NEXT, text, end),
  // Below a modem's speed these are basis points.
  bps: ({ end }: ParsedMeasure, { text, at }: Place): boolean => /\d{4}|,/.test(text.slice(at, end)),
  t: ({ attached }: ParsedMeasure): boolean => !attached,
  "pt|ac|ct": ({ end }: ParsedMeasure, { text }: Place): boolean => lowerAfter(text, end) === "of",
  "L|mi|ha|cc|cal|mo|mol|Pa|lm|kn|Nm|Ah|Gy|Sv": (): boolean => true,
});

function isUnitHere(measure: ParsedMeasure, place: Place): boolean {
  const { text, at } = place;
  const { symbol, attached, end } = measure;
  // "seat 12A", "5 V-necks", "the 1997 MLS season"
  if (symbol.length === 1 && attached && LETTERED_LABELS.has(lowerBefore(text, at))) return false;
  if (symbol.length === 1 && symbol !== "m" && isAt(STARTS_NAME, text, end)) return false;
  if (/^(?:ML|DB|FT|MG|MM|CM)/.test(symbol) && (symbol.length > 2 || isAt(YEAR_LIKE, text, at))) return false;
  return (UNIT_TESTS.get(symbol) ?? isPlainlyUnit)(measure, place);
}

/** The dot of "2 lbs. of flour" is the unit's. */
const DOTTED_UNIT = /^(?:lbs?|ft|in|yds?|mi|hrs?|mins?|secs?|tsp|tbsp?|gal|qts?|pt|deg|yrs?|mos?)$|^sq|oz$|\./i;

/** "5 km", "75F" after "thermostat", "6 ft. tall" */
export const measureRule: Rule = {
  name: "measure",
  on: ["digit"],
  symbols: NUMBER_STARTS + VULGAR_FRACTIONS,
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    const measure = followsLetters(text, at) ? undefined : parseMeasure(text, at, language.conventions);
    if (!measure || !isUnitHere(measure, place)) return undefined;
    const { symbol, end, value } = measure;
    if (symbol === "F" || symbol === "C") value.unit = { name: symbol === "F" ? "fahrenheit" : "celsius" };
    return say(place, "measure", { value, end: text[end] === "." && DOTTED_UNIT.test(symbol) ? end + 1 : end });
  },
};
