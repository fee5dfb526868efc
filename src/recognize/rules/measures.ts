// Amounts with a unit: "5 km", "3.5%", "1½ tsp", "60 km/h", "%50", "1m80", "pro m²".

import { isFraction, type ParsedMeasure } from "../../classes/measure.js";
import { parseUnsigned, signed } from "../../classes/number.js";
import { parseUnit } from "../../classes/unit-parser.js";
import type { Unit } from "../../classes/units.js";
import type { Match } from "../../classes/value.js";
import { codeAt, isAt, isDigit, isLetter, matchAt } from "../../support/characters.js";
import { part, phrase, withPhrase } from "../matches.js";
import { followsLetters, isInName, pastOwnDot } from "../neighbours.js";
import type { Place } from "../place.js";
import { GOES_ON, type Rule } from "../rule.js";
import { FRACTION_STARTS } from "./fractions.js";
import { NUMBER_SIGNS } from "./numbers.js";
import { isUnitHere } from "./unit-conditions.js";

/** Where their conditions hold, these letters are temperatures, not farads and coulombs. */
const BARE_DEGREES: ReadonlyMap<string, Unit> = new Map<string, Unit>([
  ["F", { name: "fahrenheit" }],
  ["C", { name: "celsius" }],
]);

/** The dot of "2 lbs. of flour" is the unit's. */
function withDot({ text, language }: Place, { symbol, end }: ParsedMeasure): number {
  if (text[end] !== ".") return end;
  const isDotted = symbol.includes(".") || language.cues.has("dotted-unit", symbol.toLowerCase());
  return isDotted && !symbol.endsWith(".") ? end + 1 : pastOwnDot(text, end);
}

export function foundMeasure(place: Place, measure: ParsedMeasure): Match {
  const degrees = BARE_DEGREES.get(measure.symbol.replace(/\/.*/, ""));
  const unit = degrees && (measure.value.unit.per ? { ...degrees, per: measure.value.unit.per } : degrees);
  return place.found(
    { type: "measure", measure: unit ? { ...measure.value, unit } : measure.value },
    withDot(place, measure),
  );
}

/** A rule for an amount and a unit's symbol, where `isUnit` says that the symbol is one. */
export function measureRuleWhere(isUnit: (measure: ParsedMeasure, place: Place) => boolean): Rule {
  return {
    on: ["digit"],
    outline: GOES_ON,
    signs: NUMBER_SIGNS,
    starts: () => FRACTION_STARTS,
    read(place: Place): Match | undefined {
      const measure = followsLetters(place) ? undefined : place.measure;
      return measure && isUnit(measure, place) ? foundMeasure(place, measure) : undefined;
    },
  };
}

/** "120/80mmHg". */
function isTwoReadings({ value: { amount } }: ParsedMeasure): boolean {
  if (!amount || !isFraction(amount)) return false;
  return amount.numerator.length > 2 && Number(amount.numerator) > Number(amount.denominator);
}

export const measureRule: Rule = measureRuleWhere(
  (measure, place) => isUnitHere(measure, place) && !isTwoReadings(measure),
);

const MINUS = /(?<!\d ?%)[-−]/y;

/** "%50", as Turkish and Persian write it. */
export const percentFirstRule: Rule = {
  suits: ({ habits }) => habits.percentFirst,
  starts: () => "%",
  signs: NUMBER_SIGNS,
  read(place: Place): Match | undefined {
    const { text, at, language } = place;
    // The sign stands on either side of it: "-%3", "%-3".
    const amount = signed(text, at, (from) => {
      if (text[from] !== "%" || isLetter(codeAt(text, at - 1))) return undefined;
      const isNegative = isAt(MINUS, text, from + 1);
      const number = parseUnsigned(text, from + (isNegative ? 2 : 1), language.conventions, true);
      if (number && isNegative) number.value.sign = "-";
      return number;
    });
    return (
      amount &&
      place.found({ type: "measure", measure: { amount: amount.value, unit: { name: "percent" } } }, amount.end)
    );
  },
};

const HEIGHT = /(?<meters>[12])m(?<rest>\d\d)(?![\p{L}\d])/uy;

/** "1m80". */
export const heightRule: Rule = {
  suits: withPhrase("height"),
  on: ["digit"],
  outline: /^\dm\d/,
  read(place: Place): Match | undefined {
    const { text, at } = place;
    const match = matchAt(HEIGHT, text, at);
    if (!match?.groups || isInName(place)) return undefined;
    const { meters = "", rest = "" } = match.groups;
    const end = at + match[0].length;
    const whole = part(
      { type: "measure", measure: { amount: { integer: meters }, unit: { name: "meter" } } },
      at,
      at + 2,
    );
    return phrase(
      place,
      "height",
      [whole, part({ type: "number", number: { integer: rest } }, at + 2, end)],
      end,
      "measure",
    );
  },
};

const NUMBER_NEXT = /\.? ?\d/y;

/** "por km²", "millones de kg", "km 25": a unit without an amount. */
export const bareUnitRule: Rule = {
  starts: ({ usage }) => usage.bareUnits,
  read(place: Place): Match | undefined {
    const { text, at, word, language } = place;
    const unit = parseUnit(text, at, language.conventions, false);
    // "5 × 10^-7 m"
    const followsPower = place.adjacent?.type === "formula" && text[at - 1] === " " && isDigit(codeAt(text, at - 2));
    if (!unit || (word.length === 1 && !unit.value.power && !unit.value.per && !followsPower)) return undefined;
    // "dd/mm/aaaa" and "Mm..." measure nothing.
    if (word === "mm" && !unit.value.power && !place.before.is("function-word")) return undefined;
    const isNumbered = isAt(NUMBER_NEXT, text, unit.end);
    const isOne = isNumbered || place.before.is("each") || place.before.is("singular-article");
    const end = isNumbered && text[unit.end] === "." ? unit.end + 1 : unit.end;
    return place.found({ type: "measure", measure: { unit: unit.value, plural: !isOne } }, end);
  },
};
