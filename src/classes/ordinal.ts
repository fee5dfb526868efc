// "5,657th" -> { integer: "5657", suffix: "th" }
import { isDigit } from "../support/characters.js";
import type { Conventions, Parsed } from "./conventions.js";
import { wordEnd } from "./lookup.js";
import { parseUnsigned, withoutLeadingZeros } from "./number.js";

export interface OrdinalValue {
  integer: string;
  /** The ending as written, in lower case, which may tell gender and number: "ª", "ères". */
  suffix?: string;
}

/** Where the ordinal ending at `at` ends. A dot that a digit follows is a separator, not an ending. */
export function ordinalSuffixEnd(text: string, at: number, { ordinalSuffixes }: Conventions): number | undefined {
  const end = wordEnd(ordinalSuffixes, text, at);
  return end !== undefined && isDigit(text.charCodeAt(end)) ? undefined : end;
}

/** A whole number, with its ordinal ending if it has one. */
export function parseOrdinal(text: string, at: number, conventions: Conventions): Parsed<OrdinalValue> | undefined {
  const number = parseUnsigned(text, at, conventions);
  if (!number || number.value.decimals !== undefined) return undefined;
  const digits = number.value.integer;
  // "03rd" is the third, but a long run of digits after a zero is no amount at all.
  const integer = digits.length < 16 ? withoutLeadingZeros(digits) : digits;
  const end = ordinalSuffixEnd(text, number.end, conventions);
  if (end === undefined) return { value: { integer }, end: number.end };
  return { value: { integer, suffix: text.slice(number.end, end).toLowerCase() }, end };
}
