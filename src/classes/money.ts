import type { NumberValue } from "./number.js";

export interface MoneyValue {
  amount: NumberValue;
  /** The other end of a range: "$5-10". */
  upTo?: NumberValue;
  /** The power of ten of a word such as "million" after the amount. */
  scale?: number;
  /** ISO 4217. */
  currency: string;
  /** True where a code or a sign such as "US$" names the country, so a foreign currency is read with it. */
  named?: boolean;
  /** The amount counts the minor unit: "99¢". */
  minor?: boolean;
}
