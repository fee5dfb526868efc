// -1.5 -> 负一点五, 2 3/4 -> 二と四分の三
import type { FractionValue } from "../../classes/fraction.js";
import { isFraction, type Quantity } from "../../classes/measure.js";
import { isDigitString, type NumberValue, type Sign, withoutLeadingZeros } from "../../classes/number.js";
import type { Numerals } from "./voice.js";

export const DIGIT_NAMES: string = "零一二三四五六七八九";
export const PLACE_NAMES: readonly string[] = ["", "十", "百", "千"];

/** One digit at a time, with `names` for zero to nine. */
export function eachDigit(digits: string, names: ArrayLike<string> = DIGIT_NAMES): string {
  let words = "";
  for (let index = 0; index < digits.length; index++) words += names[digits.charCodeAt(index) - 48];
  return words;
}

/** Groups of four digits, the highest first: "123456" -> "12", "3456". */
export function myriadsOf(digits: string): string[] {
  const groups: string[] = [];
  for (let end = digits.length % 4 || 4; end <= digits.length; end += 4)
    groups.push(digits.slice(Math.max(0, end - 4), end));
  return groups;
}

export function saySign({ signs }: Numerals, sign: Sign | undefined): string {
  return sign ? signs[sign] : "";
}

export function sayUnsigned(numerals: Numerals, number: NumberValue, counts: boolean = false): string {
  const { integer, decimals } = number;
  const isString = isDigitString(number);
  if (decimals === undefined && isString) return numerals.dialled(integer);
  if (decimals === undefined) return counts ? numerals.counting(integer) : numerals.whole(integer);
  const whole = isString || integer.length < 2 ? eachDigit(integer || "0") : numerals.whole(integer);
  return whole + numerals.point + eachDigit(decimals);
}

export function sayNumber(numerals: Numerals, number: NumberValue, counts: boolean = false): string {
  return saySign(numerals, number.sign) + sayUnsigned(numerals, number, counts);
}

export function sayUnsignedFraction(numerals: Numerals, { whole, numerator, denominator }: FractionValue): string {
  const say = (digits: string): string => numerals.whole(withoutLeadingZeros(digits));
  return (whole === undefined ? "" : say(whole) + numerals.and) + say(denominator) + numerals.over + say(numerator);
}

export interface Amount {
  amount: Quantity;
  upTo?: Quantity;
  scale?: number;
}

/** An amount or a range with its scale, without the first sign. */
export function sayAmount(numerals: Numerals, { amount, upTo, scale }: Amount, counts: boolean = true): string {
  const say = (quantity: Quantity): string => {
    if (isFraction(quantity)) return sayUnsignedFraction(numerals, quantity);
    // Thousands and millions are no scales here: "20k" is 二万.
    if (scale && scale % 4 !== 0) return sayUnsigned(numerals, multiplied(quantity, scale), counts);
    return sayUnsigned(numerals, quantity, counts || !!scale);
  };
  const range = upTo ? numerals.to + saySign(numerals, upTo.sign) + say(upTo) : "";
  const isApplied = !scale || (scale % 4 !== 0 && !isFraction(upTo ?? amount));
  return say(amount) + range + (isApplied ? "" : numerals.scale(scale));
}

function multiplied({ integer, decimals = "" }: NumberValue, power: number): NumberValue {
  const whole = withoutLeadingZeros(integer + decimals.slice(0, power).padEnd(power, "0"));
  return { integer: whole, decimals: decimals.slice(power) || undefined, grouped: true };
}
