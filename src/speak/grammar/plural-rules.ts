// The commonest ways to tell singular from plural, for languages that need not load CLDR's rules.
import { isOne, type NumberValue } from "../../classes/number.js";
import type { PluralCategory } from "../../locale/plurals.js";

export function singularForOne(number: NumberValue): PluralCategory {
  return isOne(number) ? "one" : "other";
}

/** "1,5 million". */
export function singularBelowTwo({ integer }: NumberValue): PluralCategory {
  return Number(integer) < 2 ? "one" : "other";
}

export function neverInflected(): PluralCategory {
  return "other";
}
