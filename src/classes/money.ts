// "US$2.5 million" -> { amount: 2.5, scale: { power: 6 }, currency: "USD", named: true }

import {
  charAt,
  codeAt,
  isDigit,
  isJoiningLetter,
  isLetter,
  isUpper,
  matchAt,
  skipSpace,
} from "../support/characters.js";
import { copyWith } from "../support/copy.js";
import type { Conventions, Parsed } from "./conventions.js";
import { CURRENCY_CODES, CURRENCY_SIGNS, DOUBTFUL_CODES, minorDigits, NAMING_SIGNS } from "./currencies.js";
import { longer, longestKey, wordEnd } from "./lookup.js";
import { parseMyriads } from "./myriads.js";
import {
  isClosedAt,
  isZero,
  LONGEST_UNGROUPED,
  type NumberValue,
  parseSign,
  parseUnsigned,
  runsOn,
  withoutLeadingZeros,
} from "./number.js";
import { parseScale, type Scale } from "./scale.js";

export interface MoneyValue {
  amount: NumberValue;
  scale?: Scale;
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
const CENTS_AFTER_SIGN = /\d\d(?![\p{L}\d]|[.,]\d)/uy;

function parseCode(text: string, at: number, marked: boolean): Parsed<string> | undefined {
  if (!(marked || isUpper(codeAt(text, at + 2))) || isJoiningLetter(codeAt(text, at + 3))) return undefined;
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
  const sign = found === naming && CURRENCY_SIGNS.has(charAt(text, skipSpace(text, found.end)));
  return { value: found.value, end: sign ? skipSpace(text, found.end) + 1 : found.end, named: found !== plain };
}

/** An amount with what may close it: the dash of "5,-", and a scale. */
function toMoney(text: string, { value, end }: Parsed<NumberValue>, conventions: Conventions): Parsed<MoneyValue> {
  // "$05.00" is five dollars; sixteen digits and more stay a string of digits.
  const isPadded = value.integer[0] === "0" && value.integer.length <= LONGEST_UNGROUPED;
  const amount = isPadded ? copyWith(value, { integer: withoutLeadingZeros(value.integer) }) : value;
  const last = end + (matchAt(NO_CENTS, text, end)?.[0].length ?? 0);
  const scale = parseScale(text, last, conventions, true);
  return scale
    ? { value: { amount, currency: "", scale: scale.value }, end: scale.end }
    : { value: { amount, currency: "" }, end: last };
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

/** A thousandth of these is worth nothing, so either separator groups: "Rp 50,000". */
const SMALL_CURRENCIES: readonly string[] = ["IDR", "VND"];

function regrouped(amount: NumberValue): NumberValue {
  const { sign, integer, decimals } = amount;
  return decimals?.length === 3 && /^[1-9]\d{0,2}$/.test(integer)
    ? { sign, integer: integer + decimals, grouped: true }
    : amount;
}

/** The code at `at` that says whose a sign is: "$5 CAD", "5 $ CAD". */
function parseNamingCode(text: string, at: number, sign: Currency): Currency | undefined {
  const code = sign.named ? undefined : parseCode(text, skipSpace(text, at), false);
  const names = code && (!DOUBTFUL_CODES.has(code.value) || code.value === "COP");
  return names && !isDigit(codeAt(text, skipSpace(text, code.end))) ? { ...code, named: true } : undefined;
}

function withCurrency(money: Parsed<MoneyValue>, currency: Currency, end: number): Parsed<MoneyValue> {
  money.value.currency = currency.value;
  if (!money.value.scale && SMALL_CURRENCIES.includes(currency.value))
    money.value.amount = regrouped(money.value.amount);
  if (currency.named) money.value.named = true;
  return { value: money.value, end };
}

/** The digits after a currency's sign. ".50" is an amount there, even after the letters of a code. */
function parseAmount(text: string, at: number, conventions: Conventions): Parsed<NumberValue> | undefined {
  const apart = text[at] === "." ? ` ${text.slice(at)}`.padStart(text.length) : text;
  return parseMyriads(text, at) ?? parseUnsigned(apart, at, conventions, true);
}

/** "$5", "-US$2.5 million", "$5 CAD". `marked` accepts every code, in either case. */
export function parseCurrencyFirst(
  text: string,
  at: number,
  conventions: Conventions,
  marked: boolean = false,
): Parsed<MoneyValue> | undefined {
  const sign = parseSign(text, at);
  const currency = parseCurrency(text, sign?.end ?? at, conventions, marked);
  if (!currency) return undefined;
  const start = skipSpace(text, currency.end);
  const negative = (text[start] === "-" || text[start] === "−") && (marked || !isLetter(codeAt(text, start - 1)));
  const amount = parseAmount(text, negative ? start + 1 : start, conventions);
  if (!amount || runsOn(text, amount.end, ".,")) return undefined;
  if (sign || negative) amount.value.sign = sign?.value ?? "-";
  const money = toMoney(text, amount, conventions);
  if (!isSure(currency, money.value, marked)) return undefined;
  const code = parseNamingCode(text, money.end, currency);
  return withCurrency(money, code ?? currency, code?.end ?? money.end);
}

/** A letter stands for a coin only on a small amount that it touches: "50p". */
function parseMinorSign(
  text: string,
  { value, end }: Parsed<MoneyValue>,
  { minorSigns }: Conventions,
): Parsed<MoneyValue> | undefined {
  const start = skipSpace(text, end);
  const sign = longestKey(minorSigns, text, start);
  if (!sign || isDigit(codeAt(text, sign.end))) return undefined;
  const isOneLetter = sign.end === start + 1 && isLetter(codeAt(text, start));
  if (isOneLetter && (start > end || value.amount.integer.length > 2)) return undefined;
  return { value: copyWith(value, { currency: sign.value, minor: true }), end: sign.end };
}

function parseCurrencyAfter(text: string, at: number, conventions: Conventions, marked: boolean): Currency | undefined {
  const word = longestKey(conventions.currencyWords, text, at);
  if (word) return { value: word.value, end: word.end, named: false };
  const sign = parseCurrency(text, at, conventions, marked);
  return sign && (parseNamingCode(text, sign.end, sign) ?? sign);
}

/** The currency after an amount that is parsed already: "12,49 €", "99¢", "5 million USD", "12€50". */
export function parseCurrencyLast(
  text: string,
  amount: Parsed<NumberValue>,
  conventions: Conventions,
  marked: boolean = false,
): Parsed<MoneyValue> | undefined {
  if (isClosedAt(text, amount.end) || runsOn(text, amount.end, ".,")) return undefined;
  const money = toMoney(text, amount, conventions);
  const coins = parseMinorSign(text, money, conventions);
  if (coins) return coins;
  const start = skipSpace(text, money.end);
  const link = money.value.scale ? wordEnd(conventions.dateLinks, text, start) : undefined;
  const currency = parseCurrencyAfter(text, link === undefined ? start : skipSpace(text, link), conventions, marked);
  if (!currency || !isSure(currency, money.value, marked)) return undefined;
  // In "2 $5 bills" and "in 2020 USD 5 million" the sign belongs to what follows.
  const mayLead = conventions.currencyLeads && start > money.end && !longestKey(conventions.currencyWords, text, start);
  const next = mayLead ? skipSpace(text, currency.end) : currency.end;
  if (!isDigit(codeAt(text, next))) return withCurrency(money, currency, currency.end);
  const isWhole = start === money.end && !amount.value.decimals && !money.value.scale;
  const decimals = isWhole ? matchAt(CENTS_AFTER_SIGN, text, next)?.[0] : undefined;
  if (!decimals) return undefined;
  money.value.amount = copyWith(money.value.amount, { decimals });
  return withCurrency(money, currency, next + decimals.length);
}

/**
 * The amount as whole major and minor units, without leading zeros: "$1.50" is 1 and 50, "$.05" only 5 minor units.
 * Undefined where it is read as one number: with a scale, or more decimals than the minor unit has.
 */
export function splitMoney({
  amount,
  scale,
  currency,
  minor,
}: MoneyValue): { major?: string; minor?: string } | undefined {
  const { integer, decimals = "" } = amount;
  const digits = minorDigits(currency);
  if (scale || (minor && decimals)) return undefined;
  if (minor) return { minor: integer };
  if (isZero(decimals) && decimals.length <= Math.max(2, digits)) return { major: integer || "0" };
  if (decimals.length > digits) return undefined;
  const parts = withoutLeadingZeros(decimals.padEnd(digits, "0"));
  return isZero(integer) ? { minor: parts } : { major: integer, minor: parts };
}
