// "US$2.5 million" -> { amount: 2.5, scale: 6, currency: "USD", named: true }

import { isDigit, isLetter, isUpper, isWordChar, matchAt, skipSpace } from "../support/characters.js";
import { copyWith } from "../support/copy.js";
import type { Conventions, Parsed } from "./conventions.js";
import { CURRENCY_CODES, CURRENCY_SIGNS, DOUBTFUL_CODES, minorDigits, NAMING_SIGNS } from "./currencies.js";
import { longer, longestKey, wordEnd } from "./lookup.js";
import { parseMyriads } from "./myriads.js";
import {
  afterRangeDash,
  isZero,
  type NumberValue,
  parseSign,
  parseUnsigned,
  runsOn,
  runsUpTo,
  withoutLeadingZeros,
} from "./number.js";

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

interface Currency extends Parsed<string> {
  named: boolean;
}

/** "5,-" and "5.–" are whole amounts. */
const NO_CENTS = /[.,][-–—]{1,2}(?![\p{L}\d])/uy;
const CENT_SIGN = / ?¢/y;

function parseCode(text: string, at: number, marked: boolean): Parsed<string> | undefined {
  if (!(marked || isUpper(text.charCodeAt(at + 2))) || isLetter(text.charCodeAt(at + 3))) return undefined;
  const value = text.slice(at, at + 3).toUpperCase();
  return CURRENCY_CODES.has(value) ? { value, end: at + 3 } : undefined;
}

/** A currency's sign or code. */
export function parseCurrency(
  text: string,
  at: number,
  conventions: Conventions,
  marked: boolean = false,
): Currency | undefined {
  const plain = longer(longestKey(conventions.currencySigns, text, at), longestKey(CURRENCY_SIGNS, text, at));
  const naming = longer(longestKey(NAMING_SIGNS, text, at), parseCode(text, at, marked));
  const found = longer(plain, naming);
  if (!found) return undefined;
  // "USD $5" says it twice.
  const sign = found === naming && CURRENCY_SIGNS.has(text.charAt(skipSpace(text, found.end)));
  return { value: found.value, end: sign ? skipSpace(text, found.end) + 1 : found.end, named: found !== plain };
}

/** A word such as "million". Abbreviations ("m", "bn") count only where `abbreviated`. */
export function parseScale(
  text: string,
  at: number,
  { scales }: Conventions,
  abbreviated: boolean,
): Parsed<number> | undefined {
  const start = text[at] === "-" && isLetter(text.charCodeAt(at + 3)) ? at + 1 : skipSpace(text, at);
  const scale = longestKey(scales, text, start);
  if (!scale || isDigit(text.charCodeAt(scale.end))) return undefined;
  const length = isLetter(text.charCodeAt(start)) ? scale.end - start : Number.POSITIVE_INFINITY;
  if (length < 3 && !abbreviated) return undefined;
  // "$5 T-shirt", "$5 M&M's" and "$5 B.C." have no scale.
  const startsName = length === 1 && start > at && /^(?:[-&'’/]|\.\p{L})/u.test(text.slice(scale.end, scale.end + 2));
  return startsName ? undefined : scale;
}

/** The amount after a sign or before one: its number, the other end of a range, and a scale. */
function parseAmount(text: string, at: number, conventions: Conventions, sign: string): Parsed<MoneyValue> | undefined {
  const amount = parseMyriads(text, at) ?? parseUnsigned(text, at, conventions, true);
  if (!amount || runsOn(text, amount.end, ".,")) return undefined;
  const value: MoneyValue = { amount: amount.value, currency: "" };
  let end = amount.end + (matchAt(NO_CENTS, text, amount.end)?.[0].length ?? 0);
  const rangeAt = afterRangeDash(text, end);
  const repeatsSign = rangeAt !== undefined && sign !== "" && text.startsWith(sign, rangeAt);
  const upTo =
    rangeAt === undefined
      ? undefined
      : parseUnsigned(text, repeatsSign ? rangeAt + sign.length : rangeAt, conventions, true);
  // "$5-$10" is two amounts, and "$5 - 10% off" no range; in "$5-$10 million" the scale is for both.
  const isRange = upTo && !runsOn(text, upTo.end, ".,-/:") && text[upTo.end] !== "%";
  if (
    isRange &&
    (parseScale(text, upTo.end, conventions, true) || (!repeatsSign && (sign === "" || text[end] !== " ")))
  ) {
    value.upTo = upTo.value;
    end = upTo.end;
  }
  const scale = parseScale(text, end, conventions, true);
  if (scale) value.scale = scale.value;
  return { value, end: scale?.end ?? end };
}

function isSure(code: Currency, { amount, scale }: MoneyValue, marked: boolean): boolean {
  return (
    marked ||
    !code.named ||
    !DOUBTFUL_CODES.has(code.value) ||
    amount.decimals?.length === 2 ||
    !!amount.grouped ||
    !!scale
  );
}

function withCurrency(money: Parsed<MoneyValue>, currency: Currency, end: number): Parsed<MoneyValue> {
  money.value.currency = currency.value;
  if (currency.named) money.value.named = true;
  return { value: money.value, end };
}

function parseSignFirst(
  text: string,
  at: number,
  conventions: Conventions,
  marked: boolean,
): Parsed<MoneyValue> | undefined {
  const currency = parseCurrency(text, at, conventions, marked);
  if (!currency) return undefined;
  const start = skipSpace(text, currency.end);
  const negative = (text[start] === "-" || text[start] === "−") && (marked || !isLetter(text.charCodeAt(start - 1)));
  const digits = negative ? start + 1 : start;
  // ".50" is an amount after "$", and in VoiceXML after a code.
  const money = parseAmount(
    text[digits] === "." ? ` ${text.slice(digits)}`.padStart(text.length) : text,
    digits,
    conventions,
    text.slice(at, currency.end),
  );
  if (!money || !isSure(currency, money.value, marked)) return undefined;
  if (negative) money.value.amount.sign = "-";
  // "$5 CAD" is Canadian.
  const code = currency.named ? undefined : parseCode(text, skipSpace(text, money.end), false);
  const names =
    code &&
    (!DOUBTFUL_CODES.has(code.value) || code.value === "COP") &&
    !isDigit(text.charCodeAt(skipSpace(text, code.end)));
  return names
    ? withCurrency(money, copyWith(code, { named: true }), code.end)
    : withCurrency(money, currency, money.end);
}

function parseSignLast(
  text: string,
  at: number,
  conventions: Conventions,
  marked: boolean,
): Parsed<MoneyValue> | undefined {
  const money = runsUpTo(text, at, ".,") ? undefined : parseAmount(text, at, conventions, "");
  if (!money) return undefined;
  const cent = matchAt(CENT_SIGN, text, money.end);
  if (cent) {
    const currency = conventions.currencySigns.get("$") ?? "USD";
    return { value: copyWith(money.value, { currency, minor: true }), end: money.end + cent[0].length };
  }
  const start = skipSpace(text, money.end);
  const link = money.value.scale ? wordEnd(conventions.dateLinks, text, start) : undefined;
  const currency = parseCurrency(text, link === undefined ? start : skipSpace(text, link), conventions, marked);
  if (!currency || !isSure(currency, money.value, marked)) return undefined;
  // In "2 $5 bills" and "in 2020 USD 5 million" the sign belongs to what follows.
  const next = conventions.decimal === "." && start > money.end ? skipSpace(text, currency.end) : currency.end;
  if (!isDigit(text.charCodeAt(next))) return withCurrency(money, currency, currency.end);
  // "12€50" has its cents after the sign.
  const cents = text.slice(next, next + 2);
  const { amount, scale, upTo } = money.value;
  if (
    start > money.end ||
    amount.decimals ||
    scale ||
    upTo ||
    !/^\d\d$/.test(cents) ||
    isWordChar(text.charCodeAt(next + 2)) ||
    runsOn(text, next + 2, ".,")
  )
    return undefined;
  amount.decimals = cents;
  return withCurrency(money, currency, next + 2);
}

/** An amount with its currency before or after it. `marked` accepts every code, in either case. */
export function parseMoney(
  text: string,
  at: number,
  conventions: Conventions,
  marked: boolean = false,
): Parsed<MoneyValue> | undefined {
  const sign = parseSign(text, at);
  const start = sign?.end ?? at;
  const startsWithAmount = isDigit(text.charCodeAt(start)) || text[start] === ".";
  const money = (startsWithAmount ? parseSignLast : parseSignFirst)(text, start, conventions, marked);
  if (!money) return undefined;
  const { amount } = money.value;
  if (sign) amount.sign = sign.value;
  // "$05.00" is five dollars; sixteen digits and more stay a string of digits.
  if (amount.integer.length < 16) amount.integer = withoutLeadingZeros(amount.integer);
  return money;
}

/**
 * The amount as whole major and minor units, without leading zeros: "$1.50" is 1 and 50, "$.05" only 5 minor units.
 * Undefined where it is read as one number: with a scale or a range, or more decimals than the minor unit has.
 */
export function splitMoney({
  amount,
  upTo,
  scale,
  currency,
  minor,
}: MoneyValue): { major?: string; minor?: string } | undefined {
  const { integer, decimals = "" } = amount;
  const digits = minorDigits(currency);
  if (upTo || scale || (minor && decimals)) return undefined;
  if (minor) return { minor: integer };
  if (isZero(decimals) && decimals.length <= Math.max(2, digits)) return { major: integer || "0" };
  if (decimals.length > digits) return undefined;
  const parts = withoutLeadingZeros(decimals.padEnd(digits, "0"));
  return isZero(integer) ? { minor: parts } : { major: integer, minor: parts };
}
