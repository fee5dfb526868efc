// Two numbers with a slash between them: a fraction, a mark out of a total, or a pair of readings.

import type { Parsed } from "../../classes/conventions.js";
import { LAST_DAY } from "../../classes/date.js";
import { type FractionValue, isEveryday, VULGAR_FRACTIONS } from "../../classes/fraction.js";
import { parseMeasure } from "../../classes/measure.js";
import { isDigitString, magnitude, type NumberValue, parseUnsigned, runsOn, runsUpTo } from "../../classes/number.js";
import type { PhraseName } from "../../classes/phrase.js";
import type { Unit } from "../../classes/units.js";
import type { Match } from "../../classes/value.js";
import { isAt, lettersEnd, matchAt } from "../../support/characters.js";
import { naming, part, phrase, phraseOf, withPhrase } from "../matches.js";
import { countsNext, isInName, isLabelled, isMeasured } from "../neighbours.js";
import type { Place } from "../place.js";
import type { Rule } from "../rule.js";
import { NUMBER_SIGNS } from "./numbers.js";
import { isDateCued, SHARE_REACH } from "./numeric-dates.js";

export const FRACTION_STARTS: string = `${VULGAR_FRACTIONS}¹²³⁴⁵⁶⁷⁸⁹`;

const DECIMAL_DENOMINATOR = /^1000?$/;
const SMALL_IMPROPER = /^\d\d?\/[2-9]$/;
const YEAR = /^(?:1[5-9]|20)(?!00)\d\d$/;

/** A fraction that no kitchen or workshop uses. */
function isUncommonFraction(place: Place, { value, end }: Parsed<FractionValue>): boolean {
  const { at, words, language } = place;
  const { numerator, denominator } = value;
  const { fractions } = language.habits;
  const isProper = Number(numerator) < Number(denominator);
  if (fractions === "everyday") return false;
  if (numerator === "1" || words.after(end).is("of") || words.near("share", at, SHARE_REACH)) return true;
  if (isProper) return (fractions === "any" || place.before.is("copula")) && !YEAR.test(denominator);
  return SMALL_IMPROPER.test(`${numerator}/${denominator}`) && (language.spaced || numerator.length === 1);
}

function isFractionHere(place: Place, fraction: Parsed<FractionValue>): boolean {
  const { whole, numerator, denominator } = fraction.value;
  if (!place.text.slice(place.at, fraction.end).includes("/")) return true;
  if (isInName(place)) return false;
  if (whole !== undefined) return true;
  // "Ley 39/2015", "piso 3/4", "Hauptstraße 5/7".
  if (isLabelled(place) || place.before.is("lettered-label")) return false;
  if (numerator[0] === "0" || denominator[0] === "0") return false;
  const isDecimal = Number(numerator) < Number(denominator) && DECIMAL_DENOMINATOR.test(denominator);
  return isEveryday(fraction.value) || isDecimal || isUncommonFraction(place, fraction);
}

/** Past the ending of "1/100th". */
function fractionEnd({ text, language }: Place, end: number): number {
  const last = lettersEnd(text, end);
  return last > end && language.cues.has("fraction-ending", text.slice(end, last).toLowerCase()) ? last : end;
}

/** "½", "3/4", "2 1/2", "1/100th". */
export const fractionRule: Rule = {
  on: ["digit"],
  outline: /^\d+(?:[/,]\d|[ +-][\d?])/,
  signs: NUMBER_SIGNS,
  starts: () => FRACTION_STARTS,
  read(place: Place): Match | undefined {
    const { fraction } = place;
    if (!fraction || !isFractionHere(place, fraction)) return undefined;
    return place.found({ type: "fraction", fraction: fraction.value }, fractionEnd(place, fraction.end));
  },
};

const PRESSURE_REACH = 6;
const RATING_REACH = 4;
/** The range of a person's blood pressure. */
const SYSTOLIC = { from: 90, to: 299 };
const LOWEST_DIASTOLIC = 40;
/** The totals that marks are given out of. */
const SCALES = { from: 5, to: 100 };

function isPressure({ at, words }: Place, high: number, low: number): boolean {
  const hasShape = high >= SYSTOLIC.from && high <= SYSTOLIC.to && low >= LOWEST_DIASTOLIC;
  return words.near("pressure", at, PRESSURE_REACH) || hasShape;
}

/** "10/10" and "4.5/5" are marks by their shape; other pairs need a word. */
function isMark({ at, words }: Place, first: NumberValue, second: Parsed<NumberValue>): boolean {
  const [share, total] = [magnitude(first), magnitude(second.value)];
  const next = words.after(second.end);
  const isScale = total >= SCALES.from && total <= SCALES.to && !second.value.decimals;
  const hasShape = (share === total && share > 1) || (isScale && first.decimals !== undefined);
  if (hasShape || next.is("rating")) return true;
  return total >= SCALES.from && !next.is("of") && words.near("rating", at, RATING_REACH);
}

const AFTER_PERCENT = /(?<=% ?[([])/y;
const PERCENT_NEXT = / [([][\d.,]+ ?%/y;

/** "12/340 volunteers", "51/520 (9.8%)". An everyday fraction takes more than a plural: "3/4 cups". */
function isCountOfTotal(place: Place, first: NumberValue, { value, end }: Parsed<NumberValue>): boolean {
  const next = place.words.after(end);
  if (first.decimals || value.decimals || first.sign || !place.language.cues.knows("counted-people")) return false;
  if (next.opens("counted-people") || isAt(PERCENT_NEXT, place.text, end) || isAt(AFTER_PERCENT, place.text, place.at))
    return true;
  const isCommon = isEveryday({ numerator: first.integer, denominator: value.integer });
  return !isCommon && !next.is("measure-noun") && !isMeasured(place, end) && countsNext(place, end);
}

/** In feet and in meters: "20/40", "6/12". */
const ACUITY_DISTANCES: readonly number[] = [20, 6];
/** The lower number of "3/4 time". */
const METRES: readonly number[] = [4, 8];

function linkOf(place: Place, first: NumberValue, second: Parsed<NumberValue>): PhraseName | undefined {
  const [share, total] = [magnitude(first), magnitude(second.value)];
  if (share === 0 && total >= SCALES.from) return "out-of";
  // "93/7" parts a hundred.
  if (share > total && share + total === SCALES.to && total < 10) return "list";
  if (share > total) return isPressure(place, share, total) ? "pressure" : undefined;
  if (place.before.is("step")) return "step";
  if (ACUITY_DISTANCES.includes(share) && share < total && place.sentence.mentions("eyesight")) return "pressure";
  if (METRES.includes(total) && place.words.after(second.end).opens("metre")) return "sequence";
  return isMark(place, first, second) || isCountOfTotal(place, first, second) ? "out-of" : undefined;
}

const DOSE_PREFIXES: readonly Unit["prefix"][] = ["milli", "micro"];

/** "5/325 mg" has two drugs in it. */
function isCombinedDose(first: NumberValue, second: NumberValue, { name, prefix }: Unit): boolean {
  const isFraction = isEveryday({ numerator: first.integer, denominator: second.integer }) && !first.decimals;
  return name === "gram" && DOSE_PREFIXES.includes(prefix) && !isFraction;
}

/** "1/10.000": the separator hides the fraction from its parser. */
function readGroupedFraction(place: Place, first: NumberValue, second: Parsed<NumberValue>): Match | undefined {
  const { integer, grouped, decimals } = second.value;
  if (!grouped || decimals || first.decimals) return undefined;
  const fraction = { numerator: first.integer, denominator: integer };
  return magnitude(first) < magnitude(second.value)
    ? place.found({ type: "fraction", fraction }, second.end)
    : undefined;
}

/** "4.5/5", "step 2/7", "blood pressure 120/80", "120/80 mmHg". */
export const slashedPairRule: Rule = {
  suits: withPhrase("pressure"),
  on: ["digit"],
  outline: /^\d+[/.,]\d/,
  read(place: Place): Match | undefined {
    const { text, at, number: first, language } = place;
    const second = first && text[first.end] === "/" && parseUnsigned(text, first.end + 1, language.conventions);
    if (!second || runsOn(text, second.end, "/") || runsUpTo(text, at, "/.,") || isInName(place)) return undefined;
    const mayBeDate = magnitude(first.value) <= LAST_DAY && isDateCued(place);
    if (mayBeDate || isDigitString(first.value)) return undefined;
    const share = naming(first.value, at, first.end);
    const measure = parseMeasure(text, second, language.conventions);
    if (measure?.value.unit.name === "millimeter-ofhg" && magnitude(first.value) > magnitude(second.value)) {
      const low = part({ type: "measure", measure: measure.value }, first.end + 1, measure.end);
      return phrase(place, "pressure", [share, low], low.end, "measure");
    }
    if (measure && isCombinedDose(first.value, second.value, measure.value.unit)) {
      const last = part({ type: "measure", measure: measure.value }, first.end + 1, measure.end);
      return phrase(place, "list", [share, last], last.end, "measure");
    }
    const link = linkOf(place, first.value, second);
    if (!link) return readGroupedFraction(place, first.value, second);
    return phrase(place, link, [share, naming(second.value, first.end + 1, second.end)], second.end, "fraction");
  },
};

const ROOT_FRACTION = /(?<numerator>√?\d{1,9})\/(?<denominator>√?\d{1,9})(?![\d/])/y;

/** "√3/2", "1/√2": the root stays with its own number when the two change places. */
export const rootFractionRule: Rule = {
  suits: withPhrase("root-fraction"),
  on: ["digit"],
  outline: /^\d+\//,
  starts: () => "√",
  read(place: Place): Match | undefined {
    const { text, at } = place;
    const match = matchAt(ROOT_FRACTION, text, at);
    if (!match?.groups || !match[0].includes("√")) return undefined;
    const end = at + match[0].length;
    const termOf = (term: string = ""): Match =>
      term[0] === "√" ? part(phraseOf("root", [naming(term.slice(1), at, end)]), at, end) : naming(term, at, end);
    return phrase(
      place,
      "root-fraction",
      [termOf(match.groups.numerator), termOf(match.groups.denominator)],
      end,
      "fraction",
    );
  },
};
