import type { NumberValue } from "./number.js";

export type DurationUnit = "year" | "month" | "week" | "day" | "hour" | "minute" | "second" | "millisecond";

/** Largest unit first. Parts that are zero are left out, unless all are. */
export interface DurationValue {
  parts: { amount: NumberValue; unit: DurationUnit }[];
}
