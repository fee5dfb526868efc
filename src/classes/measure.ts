// "1+1/2tsp" -> { amount: 1 1/2, unit: { name: "teaspoon" } }
import { codeAt, isLetter, skipSpace } from "../support/characters.js";
import type { Conventions, Parsed } from "./conventions.js";
import type { FractionValue } from "./fraction.js";
import { isClosedAt, type NumberValue } from "./number.js";
import { parseScale, type Scale } from "./scale.js";
import { type ParsedUnit, parseUnit } from "./unit-parser.js";
import type { Unit } from "./units.js";

export type Quantity = NumberValue | FractionValue;

export interface MeasureValue {
  /** Absent for a unit alone. */
  amount?: Quantity;
  scale?: Scale;
  /** A ratio is a chain of `per`: "mg/kg/d". */
  unit: Unit;
  /** What follows the slash is counted too: the 100 of "l/100 km". */
  perAmount?: NumberValue;
  /** Written with a hyphen, as before a noun: "10-mi". */
  adjective?: boolean;
  /** A unit alone that is written with a plural s: "kgs". */
  plural?: boolean;
}

export function isFraction(quantity: Quantity): quantity is FractionValue {
  return "denominator" in quantity;
}

export interface ParsedMeasure extends Parsed<MeasureValue> {
  /** The unit as written, and whether it touches the number: what tells "5m" from "2 in 7". */
  symbol: string;
  attached: boolean;
}

function toMeasure(
  value: Omit<MeasureValue, "unit">,
  unit: ParsedUnit,
  symbol: string,
  attached: boolean,
): ParsedMeasure {
  const measure: MeasureValue = { unit: unit.value, ...value };
  if (unit.perAmount) measure.perAmount = unit.perAmount;
  if (unit.plural && !value.amount) measure.plural = true;
  return { value: measure, end: unit.end, symbol, attached };
}

/** The unit after an amount that is parsed already. `marked` is as for `parseUnit`. */
export function parseMeasure(
  text: string,
  amount: Parsed<Quantity>,
  conventions: Conventions,
  marked: boolean = false,
): ParsedMeasure | undefined {
  if (isClosedAt(text, amount.end)) return undefined;
  const scale = parseScale(text, amount.end, conventions, false);
  const { end } = scale ?? amount;
  const adjective = text[end] === "-" && isLetter(codeAt(text, end + 1));
  const start = adjective ? end + 1 : skipSpace(text, end);
  const unit = parseUnit(text, start, conventions, marked);
  if (!unit) return undefined;
  const value: Omit<MeasureValue, "unit"> = { amount: amount.value };
  if (scale) value.scale = scale.value;
  if (adjective) value.adjective = true;
  return toMeasure(value, unit, text.slice(start, unit.end), start === end);
}

/** A unit with no amount, in text that is known to be a measure. */
export function parseBareUnit(text: string, at: number, conventions: Conventions): ParsedMeasure | undefined {
  const unit = parseUnit(text, at, conventions, true);
  return unit && toMeasure({}, unit, text.slice(at, unit.end), false);
}
