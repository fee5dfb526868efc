// "-21,5" -> "menos veintiuno coma cinco"
import { isDigitString, type NumberValue, type Sign, withoutLeadingZeros } from "../../../classes/number.js";
import type { OrdinalValue } from "../../../classes/ordinal.js";
import { cardinalAgreement, ordinalAgreement, type Span } from "../agreement.js";
import { type Agreement, ALONE } from "../nouns.js";
import type { Numerals, Vocabulary } from "../vocabulary.js";

const LONGEST_NUMBER = 24;
const LONGEST_IN_PAIRS = 8;
/** Said in pairs, "30 2" would sound like 32, and "60 12" like French 72. */
const FUSES_IN_PAIRS = /^(?:\d\d)*[2-9]0(?:[1-9]$|1)/;

export function speakDigits(numerals: Numerals, digits: string): string {
  return Array.from(digits, (digit: string): string => numerals.cardinal(digit, ALONE)).join(" ");
}

/** Any run of digits as an amount, or one by one where the language has no words that large. */
export function speakInteger(numerals: Numerals, digits: string, agreement: Agreement = ALONE): string {
  const plain = digits[0] === "0" ? withoutLeadingZeros(digits) : digits || "0";
  return plain.length > LONGEST_NUMBER ? speakDigits(numerals, digits) : numerals.cardinal(plain, agreement);
}

/** Each leading zero, then the rest as a number: "cero cinco". */
export function speakPadded(numerals: Numerals, digits: string, agreement: Agreement = ALONE): string {
  if (digits[0] !== "0" || digits.length === 1) return speakInteger(numerals, digits, agreement);
  const rest = withoutLeadingZeros(digits);
  return `${speakDigits(numerals, digits.slice(0, -rest.length))} ${speakInteger(numerals, rest, agreement)}`;
}

export function speakPairs(numerals: Numerals, digits: string, agreement: Agreement = ALONE): string {
  const pairs = digits.match(/\d\d?/g) ?? [];
  const speak = (pair: string, index: number): string =>
    speakPadded(numerals, pair, index === pairs.length - 1 ? agreement : ALONE);
  return pairs.map(speak).join(" ");
}

function speakDecimals(numerals: Numerals, digits: string, counted: Agreement): string {
  const agreement = numerals.readsDecimalsAsWritten ? counted : ALONE;
  const { pairsDecimals } = numerals;
  if (digits.length <= 3 && (pairsDecimals || digits[0] !== "0")) return speakPadded(numerals, digits, agreement);
  const inPairs = pairsDecimals && digits.length <= LONGEST_IN_PAIRS && !FUSES_IN_PAIRS.test(digits);
  return inPairs ? speakPairs(numerals, digits, agreement) : speakDigits(numerals, digits);
}

export function withSign(numerals: Numerals, sign: Sign | undefined, words: string): string {
  return sign ? `${numerals.signs[sign]} ${words}` : words;
}

/** `span` shows which separator was written. */
export function speakNumber(numerals: Numerals, value: NumberValue, agreement: Agreement, span: Span): string {
  const { sign, integer, decimals } = value;
  const own = decimals === undefined ? agreement : { gender: agreement.gender };
  const whole = isDigitString(value) ? speakDigits(numerals, integer) : speakInteger(numerals, integer, own);
  if (decimals === undefined) return withSign(numerals, sign, whole);
  const written = span.text.slice(span.start, span.end);
  const isPoint = numerals.readsDecimalsAsWritten && (written.includes(`.${decimals}`) || !/\d[,'’]\d/.test(written));
  const separator = isPoint ? numerals.point : numerals.comma;
  return withSign(numerals, sign, `${whole} ${separator} ${speakDecimals(numerals, decimals, agreement)}`);
}

export function speakCardinal({ numerals, grammar }: Vocabulary, value: NumberValue, span: Span): string {
  const singular = value.integer === "1" && !grammar.isPlural(value);
  return speakNumber(numerals, value, cardinalAgreement(grammar, span, singular), span);
}

export function ordinalWords(numerals: Numerals, digits: string, agreement: Agreement): string {
  const isSpellable = digits.length <= LONGEST_NUMBER && digits[0] !== "0";
  return (isSpellable && numerals.ordinal(digits, agreement)) || speakInteger(numerals, digits, agreement);
}

export function speakOrdinal({ numerals, grammar }: Vocabulary, { integer, suffix }: OrdinalValue, span: Span): string {
  return ordinalWords(numerals, integer, ordinalAgreement(grammar, span, numerals.ordinalEndings.get(suffix ?? "")));
}
