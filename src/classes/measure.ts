import type { FractionValue } from "./fraction.js";
import type { NumberValue } from "./number.js";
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
