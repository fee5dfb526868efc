import { currencyName } from "../../locale/currencies.js";
import type { Locale } from "../../locale/locale.js";

/** CLDR's years of a withdrawn currency, and the spaces in its Japanese names. */
const UNSPOKEN = / ?[(（].*| /g;

/** The full name of an ISO 4217 code, or its letters where it has none. */
export function fullCurrencyName(locale: Locale, code: string): string {
  const name = currencyName(locale, code)?.other?.replace(UNSPOKEN, "");
  return name && !/\d/.test(name) ? name : [...code].join(" ");
}
