import type { Sign } from "./number.js";

export interface FractionValue {
  sign?: Sign;
  whole?: string;
  numerator: string;
  denominator: string;
}
