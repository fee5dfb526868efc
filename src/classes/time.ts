import type { NumberValue } from "./number.js";

export interface TimeValue {
  hour: number;
  minute?: number;
  /** Without its leading zero; absent where it is zero. */
  second?: NumberValue;
  period?: "am" | "pm";
  /** Set where the markup or the writing ("00:10", "19:00", "7h30") says which clock it is. */
  clock?: 12 | 24;
}
