// "5,657th" -> { integer: "5657", suffix: "th" }
import { codeAt, isDigit } from "../support/characters.js";
import type { Conventions, Parsed } from "./conventions.js";
import { wordEnd } from "./lookup.js";
import { LONGEST_UNGROUPED, type NumberValue, withoutLeadingZeros } from "./number.js";

export interface OrdinalValue {
  integer: string;
  /** The ending as written, in lower case, which may tell gender and number: "ª", "ères". */
  suffix?: string;
  /** "the 99.9th percentile". */
  decimals?: string;
  /** Grouped digits are a number however many they are. */
  grouped?: boolean;
  /** `regnal` follows a monarch's name, `postposed` its noun ("capitolo II"), an `item` opens an entry of a list, and a `book` a book's name. */
  role?: "regnal" | "postposed" | "item" | "book";
  /** Of a monarch. */
  feminine?: boolean;
}

/** Where the ordinal ending at `at` ends. A dot that a digit follows is a separator, not an ending. */
export function ordinalSuffixEnd(text: string, at: number, { ordinalSuffixes }: Conventions): number | undefined {
  const end = wordEnd(ordinalSuffixes, text, at);
  return end !== undefined && isDigit(codeAt(text, end)) ? undefined : end;
}

/** A whole number that is parsed already, with its ordinal ending if it has one. */
export function parseOrdinal(
  text: string,
  number: Parsed<NumberValue>,
  conventions: Conventions,
): Parsed<OrdinalValue> | undefined {
  const { sign, integer: digits, decimals, grouped } = number.value;
  if (sign || decimals !== undefined) return undefined;
  // "03rd" is the third, but a long run of digits after a zero is no amount at all.
  const integer = digits.length > LONGEST_UNGROUPED ? digits : withoutLeadingZeros(digits);
  const end = ordinalSuffixEnd(text, number.end, conventions);
  if (end === undefined) return { value: { integer, grouped }, end: number.end };
  return { value: { integer, grouped, suffix: text.slice(number.end, end).toLowerCase() }, end };
}
