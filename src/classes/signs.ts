import { copyWith } from "../support/copy.js";
import type { Sign } from "./number.js";
import type { Value } from "./value.js";

/** The sign of a number, a fraction, a sum of money or a measure. */
export function signIn(value: Value): Sign | undefined {
  if (value.type === "number") return value.number.sign;
  if (value.type === "fraction") return value.fraction.sign;
  return value.type === "money"
    ? value.money.amount.sign
    : value.type === "measure"
      ? value.measure.amount?.sign
      : undefined;
}

/** One of those with a minus. Undefined for other values, and where it has a sign already. */
export function negated(value: Value): Value | undefined {
  const minus = { sign: "-" } as const;
  if (signIn(value)) return undefined;
  switch (value.type) {
    case "number":
      return copyWith(value, { number: copyWith(value.number, minus) });
    case "fraction":
      return copyWith(value, { fraction: copyWith(value.fraction, minus) });
    case "money":
      return copyWith(value, { money: copyWith(value.money, { amount: copyWith(value.money.amount, minus) }) });
    case "measure": {
      const { measure } = value;
      return (
        measure.amount && copyWith(value, { measure: copyWith(measure, { amount: { ...measure.amount, ...minus } }) })
      );
    }
    default:
      return undefined;
  }
}
