// "1+1/2tsp" -> { amount: 1 1/2, unit: { name: "teaspoon" } }
import { isLetter, skipSpace } from "../support/characters.js";
import type { Conventions, Parsed } from "./conventions.js";
import { type FractionValue, parseFraction } from "./fraction.js";
import { parseScale } from "./money.js";
import { parseMyriads } from "./myriads.js";
import { afterRangeDash, type NumberValue, parseNumber, runsUpTo } from "./number.js";
import { type ParsedUnit, parseUnit } from "./unit-parser.js";
import type { Unit } from "./units.js";

export type Quantity = NumberValue | FractionValue;

export interface MeasureValue {
  /** Absent for a unit alone. */
  amount?: Quantity;
  /** The other end of a range: "4-6 hrs". */
  upTo?: Quantity;
  /** The power of ten of a word such as "million" after the amount. */
  scale?: number;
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

function parseQuantity(
  text: string,
  at: number,
  conventions: Conventions,
  marked: boolean,
): Parsed<Quantity> | undefined {
  return parseFraction(text, at, marked) ?? parseMyriads(text, at) ?? parseNumber(text, at, conventions, true);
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

/** An amount or a range, and its unit. `marked` is as for `parseUnit`. */
export function parseMeasure(
  text: string,
  at: number,
  conventions: Conventions,
  marked: boolean = false,
): ParsedMeasure | undefined {
  const amount = runsUpTo(text, at, ".:") ? undefined : parseQuantity(text, at, conventions, marked);
  if (!amount) return undefined;
  const rangeAt = afterRangeDash(text, amount.end);
  const upTo = rangeAt === undefined ? undefined : parseQuantity(text, rangeAt, conventions, marked);
  const scale = parseScale(text, (upTo ?? amount).end, conventions, false);
  const { end } = scale ?? upTo ?? amount;
  const adjective = text[end] === "-" && isLetter(text.charCodeAt(end + 1));
  const start = adjective ? end + 1 : skipSpace(text, end);
  const unit = parseUnit(text, start, conventions, marked);
  if (!unit) return undefined;
  const value: Omit<MeasureValue, "unit"> = { amount: amount.value };
  if (upTo) value.upTo = upTo.value;
  if (scale) value.scale = scale.value;
  if (adjective) value.adjective = true;
  return toMeasure(value, unit, text.slice(start, unit.end), start === end);
}

/** A unit with no amount, in text that is known to be a measure. */
export function parseBareUnit(text: string, at: number, conventions: Conventions): ParsedMeasure | undefined {
  const unit = parseUnit(text, at, conventions, true);
  return unit && toMeasure({}, unit, text.slice(at, unit.end), false);
}
