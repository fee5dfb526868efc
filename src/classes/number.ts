// "-1,234.5" -> { sign: "-", integer: "1234", decimals: "5", grouped: true }
import { COMMA, charAt, codeAt, digitsEnd, FULL_STOP, isDigit, isWordChar, SPACE } from "../support/characters.js";
import type { Parsed } from "./conventions.js";

export type Sign = "+" | "-" | "±";

export interface NumberValue {
  sign?: Sign;
  /** ASCII digits as written, without grouping; empty in ".5". */
  integer: string;
  /** The digits after the decimal separator. */
  decimals?: string;
  grouped?: boolean;
}

export const LONGEST_UNGROUPED: number = 15;

/** House style: a leading zero, or 16 digits and more without grouping, is read digit by digit. */
export function isDigitString({ integer, grouped }: NumberValue): boolean {
  return (integer.length > 1 && integer[0] === "0") || (!grouped && integer.length > LONGEST_UNGROUPED);
}

export interface Separators {
  readonly decimal: string;
  readonly group: string;
  /** Markup named the separators, so no others count and groups may have any length. */
  readonly exact?: boolean;
}

const SIGNS: ReadonlyMap<string, Sign> = new Map([
  ["-", "-"],
  ["−", "-"],
  ["–", "-"],
  ["+", "+"],
  ["±", "±"],
]);
/** After these, a dash joins or subtracts; it is no sign. */
const CLOSING_SIGNS = ":;!?)/";
const ENDS_OPERAND = ")]%°'\"”’-–—+.€$£¼½¾⅓⅔⅛²³";

export function parseSign(text: string, at: number): Parsed<Sign> | undefined {
  const value = isDigit(codeAt(text, at)) ? undefined : SIGNS.get(charAt(text, at));
  if (!value) return undefined;
  const opensQuotation = /["']/.test(charAt(text, at - 1)) && !/\S/.test(charAt(text, at - 2));
  if (at > 0 && !opensQuotation && (isWordChar(codeAt(text, at - 1)) || ENDS_OPERAND.includes(charAt(text, at - 1))))
    return undefined;
  return text.startsWith("+/-", at) ? { value: "±", end: at + 3 } : { value, end: at + 1 };
}

function continues(text: string, index: number, separator: string): boolean {
  return text[index] === separator && isDigit(codeAt(text, index + 1));
}

function follows(text: string, index: number, separator: string): boolean {
  return charAt(text, index - 1) === separator && isDigit(codeAt(text, index - 2));
}

/** Where the groups end that follow the first at `from`: threes, or as in India twos before a last three. */
function groupsEnd(text: string, from: number, separator: string, mayBeIndian: boolean): number {
  let end = from;
  let next = from;
  while (continues(text, next, separator)) {
    const groupEnd = digitsEnd(text, next + 1);
    const length = groupEnd - next - 1;
    if (length === 3) end = groupEnd;
    else if (length !== 2 || !mayBeIndian || end !== from) break;
    next = groupEnd;
  }
  return end;
}

/** Where the whole part ends whose first digits run from `start` to `first`. */
function integerEnd(text: string, start: number, first: number, { decimal, group, exact }: Separators): number {
  const separator = charAt(text, first);
  if (!continues(text, first, separator)) return first;
  if (exact) {
    let end = first;
    while (continues(text, end, group)) end = digitsEnd(text, end + 1);
    return end;
  }
  if (first - start > 3 || text[start] === "0" || !(",.'’ ".includes(separator) || separator === group)) return first;
  if (separator !== " " && follows(text, start, separator)) return first;
  const end = groupsEnd(text, first, separator, separator === "," && first - start < 3);
  // "1.234.56" is a list or a version, and "1 234-5678" a telephone number.
  if (end === first || (separator !== " " && continues(text, end, separator))) return first;
  if (separator === " ") {
    // Where spaces are not the custom, only a round number or "1 234 567" is surely not two.
    const isSure = text.endsWith(" 000", end) || (first - start < 3 && end - first > 4 && !continues(text, end, " "));
    return decimal === "," || group === " " || isSure ? end : first;
  }
  // Where apostrophes group, as in Switzerland, the comma is a second decimal separator.
  if (separator !== decimal && !(separator === "," && group === "'")) return end;
  // The locale's decimal separator groups only where it cannot be one: "1.234,5", and "1,234,567" in German.
  const repeats = end - first > 4 && (separator === "," || end - first < 12);
  return repeats || continues(text, end, separator === "," ? "." : ",") ? end : first;
}

/**
 * A number without a sign. The separator that is not the locale's is a decimal one where it cannot be grouping, except
 * that "3,5" is more often a list where the point is the custom: there it takes `either` to read it as one number.
 */
export function parseUnsigned(
  text: string,
  at: number,
  separators: Separators,
  either: boolean = false,
): Parsed<NumberValue> | undefined {
  const first = digitsEnd(text, at);
  const { decimal, exact } = separators;
  if (first === at) {
    const bare =
      decimal === "." &&
      continues(text, at, ".") &&
      !isWordChar(codeAt(text, at - 1)) &&
      !/[.)\]"”%]/.test(charAt(text, at - 1));
    const end = digitsEnd(text, at + 1);
    return bare && !continues(text, end, ".")
      ? { value: { integer: "", decimals: text.slice(at + 1, end) }, end }
      : undefined;
  }
  const end = integerEnd(text, at, first, separators);
  const grouped = end > first;
  const value: NumberValue = grouped
    ? { integer: text.slice(at, end).replaceAll(charAt(text, first), ""), grouped }
    : { integer: text.slice(at, end) };
  const separator = charAt(text, end);
  if (!continues(text, end, separator)) return { value, end };
  const isOther = !exact && (separator === "." || (separator === "," && (either || grouped)));
  const decimalsEnd = digitsEnd(text, end + 1);
  const inSeries = continues(text, decimalsEnd, separator) || follows(text, at, separator);
  if ((separator !== decimal && !isOther) || inSeries) return { value, end };
  value.decimals = text.slice(end + 1, decimalsEnd);
  return { value, end: decimalsEnd };
}

/** Puts a sign, if one stands at `at`, on what `parse` finds after it. */
export function signed<Value extends { sign?: Sign }>(
  text: string,
  at: number,
  parse: (from: number) => Parsed<Value> | undefined,
): Parsed<Value> | undefined {
  const sign = parseSign(text, at);
  const parsed = parse(sign?.end ?? at);
  if (parsed && sign) parsed.value.sign = sign.value;
  return parsed;
}

/** Whether punctuation closes a number at `end`, so that no unit or currency can follow. */
export function isClosedAt(text: string, end: number): boolean {
  if (end >= text.length) return true;
  const code = codeAt(text, end);
  if (code === COMMA || code === FULL_STOP) return end + 1 === text.length || codeAt(text, end + 1) === SPACE;
  return CLOSING_SIGNS.includes(charAt(text, end));
}

export function parseNumber(
  text: string,
  at: number,
  separators: Separators,
  either: boolean = false,
): Parsed<NumberValue> | undefined {
  if (isDigit(codeAt(text, at))) return parseUnsigned(text, at, separators, either);
  return signed(text, at, (from: number): Parsed<NumberValue> | undefined =>
    parseUnsigned(text, from, separators, either),
  );
}

/** Where the second end of a range starts, if a dash stands at `at`: "4-6", "4 – 6". */
export function afterRangeDash(text: string, at: number): number | undefined {
  const spaced = text[at] === " ";
  const dash = spaced ? at + 1 : at;
  // With spaces, the long dash is a pause.
  const dashes = spaced || !isDigit(codeAt(text, at + 1)) ? "-–~〜～" : "-–—~〜～";
  if (dash >= text.length || !dashes.includes(charAt(text, dash))) return undefined;
  if (spaced !== (text[dash + 1] === " ")) return undefined;
  return spaced ? dash + 2 : dash + 1;
}

/** Whether digits go on at `end` after one of `separators`, so that what was parsed is part of something longer. */
export function runsOn(text: string, end: number, separators: string): boolean {
  return isDigit(codeAt(text, end)) || (isDigit(codeAt(text, end + 1)) && separators.includes(charAt(text, end)));
}

/** Whether digits and one of `separators` lead up to `at`. */
export function runsUpTo(text: string, at: number, separators: string): boolean {
  return at > 1 && isDigit(codeAt(text, at - 2)) && separators.includes(charAt(text, at - 1));
}

export function withoutLeadingZeros(digits: string): string {
  return digits.startsWith("0") ? digits.replace(/^0+(?=\d)/, "") : digits;
}

export function isZero(digits: string | undefined): boolean {
  return digits === undefined || !/[1-9]/.test(digits);
}

/** Roughly how large a number is, to tell which of two is the larger. It is never spoken. */
export function magnitude({ sign, integer, decimals = "" }: NumberValue): number {
  return Number(`${sign === "-" ? "-" : ""}0${integer}.${decimals}0`);
}

export function isOne({ integer, decimals }: NumberValue): boolean {
  return integer === "1" && decimals === undefined;
}

/** Moves the decimal separator right, or left for a negative power: exact, since only digits move. */
export function shifted({ sign, integer, decimals = "" }: NumberValue, power: number): NumberValue {
  const digits = "0".repeat(Math.max(0, -power)) + integer + decimals.padEnd(power, "0");
  const point = integer.length + Math.max(0, power);
  const whole = withoutLeadingZeros(digits.slice(0, point)) || "0";
  return { sign, integer: whole, decimals: digits.slice(point) || undefined, grouped: true };
}
