// Numerals whose ordinals take an ending for gender and number.
import { cellsOf, type Row } from "../../locale/tables.js";
import type { Form } from "../form.js";
import type { Morphology } from "../morphology.js";

/** Digits come without leading zeros. */
export interface InflectedNumerals {
  cardinal(digits: string, form: Form): string;
  /** Undefined where people say the cardinal instead. */
  ordinal(digits: string, form: Form): string | undefined;
  /** "tercios". Undefined where the fraction is read as two numbers. */
  denominator(digits: string, plural: boolean): string | undefined;
}

/** Puts the ending of the `adjective-endings` row in the place of a word's last vowel. */
export function adjectiveInflection(rows: readonly Row[]): (word: string, form: Form) => string {
  const endings = cellsOf(rows, "adjective-endings").flat();
  return (word, { gender, plural }) => word.slice(0, -1) + endings[(gender === "feminine" ? 1 : 0) + (plural ? 2 : 0)];
}

export function inflectedNumeral({ cardinal, ordinal, denominator }: InflectedNumerals): Morphology["numeral"] {
  return (digits, kind, form) => {
    switch (kind) {
      case "cardinal":
        // The first end of a range does not stand before the noun: "uno a dos días".
        return cardinal(digits, form.opensRange ? { gender: form.gender } : form);
      case "ordinal":
        return (digits !== "0" && ordinal(digits, form)) || cardinal(digits, form);
      case "denominator":
        return denominator(digits, !!form.plural);
      default:
        return undefined;
    }
  };
}
