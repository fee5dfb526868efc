// "-21,5" -> "menos veintiuno coma cinco"
import { isDigitString, type NumberValue, type Sign } from "../classes/number.js";
import type { ValueOf } from "../classes/value.js";
import type { Context } from "../sentence/context.js";
import { awayFromNoun, type Form, PLAIN } from "./form.js";
import { GAPS } from "./gaps.js";
import { writtenIn } from "./neighbours.js";
import type { Voice } from "./voice.js";
import { Figure } from "./wording/conditions.js";

const MOST_DECIMALS_AS_NUMBER = 3;
const MOST_DECIMALS_IN_PAIRS = 8;
/** Said in pairs, "30 2" would sound like 32, and "60 12" like French 72. */
const FUSES_IN_PAIRS = /^(?:\d\d)*[2-9]0(?:[1-9]$|1)/;
const COMMA_IN_NUMBER = /\d[,'’]\d/;
const DECIMAL_DIGITS = "decimal-digits";

export function withSign(voice: Voice, sign: Sign | undefined, number: string, context: Context): string {
  if (!sign) return number;
  const words = voice.numbers.find("sign", { sign, number }, context);
  if (words !== undefined) return words;
  voice.lacks([`word for the sign ${sign}`, "with the sign's name, if it has one"], context);
  return voice.join(voice.nameOrWarn(sign, context), number);
}

export function saySignAlone(voice: Voice, sign: Sign, context: Context): string {
  return withSign(voice, sign, "", context).trim();
}

function sayWhole(voice: Voice, integer: string, form: Form, context: Context): string {
  const { numerals } = voice;
  const words = numerals.spell(integer, "cardinal", form);
  if (words === undefined && !numerals.isTooLong(integer)) voice.lacks(GAPS.large, context);
  return words ?? numerals.digits(integer);
}

function sayDecimals({ numerals, style }: Voice, digits: string, form: Form): string {
  const own = style.decimalsAgree ? form : PLAIN;
  const inPairs = style.decimals === "pairs";
  if (style.decimals && digits.length <= MOST_DECIMALS_AS_NUMBER && (inPairs || digits[0] !== "0"))
    return numerals.padded(digits, own);
  if (inPairs && digits.length <= MOST_DECIMALS_IN_PAIRS && !FUSES_IN_PAIRS.test(digits))
    return numerals.pairs(digits, own);
  return numerals.digits(digits, DECIMAL_DIGITS);
}

/** The whole part of a decimal, its separator, and the given words for its decimals. */
export function withDecimals(
  voice: Voice,
  number: NumberValue,
  decimals: string,
  form: Form,
  context: Context,
): string {
  const { integer } = number;
  const whole =
    isDigitString(number) || integer === "" || integer === "0"
      ? voice.numerals.digits(integer || "0", DECIMAL_DIGITS)
      : sayWhole(voice, integer, awayFromNoun(form), context);
  const point = (): boolean =>
    writtenIn(context).includes(`.${number.decimals}`) || !COMMA_IN_NUMBER.test(writtenIn(context));
  return voice.numbers.say("decimal", { whole, decimals, bare: integer === "", point }, context);
}

function sayUnsigned(voice: Voice, number: NumberValue, form: Form, context: Context): string {
  const { integer, decimals } = number;
  const isString = isDigitString(number);
  if (!decimals) return isString ? voice.numerals.dialled(integer) : sayWhole(voice, integer, form, context);
  const own = isString ? undefined : voice.morphology.decimal?.(integer || "0", decimals, form);
  return own ?? withDecimals(voice, number, sayDecimals(voice, decimals, form), form, context);
}

/** Whole or decimal. A leading zero, or 16 digits without grouping, is read digit by digit. */
export function sayNumber(voice: Voice, number: NumberValue, form: Form, context: Context): string {
  return withSign(voice, number.sign, sayUnsigned(voice, number, form, context), context);
}

/** The number in a name: "room three oh five", "CA幺二三四". */
export function sayLabel(voice: Voice, digits: string, context: Context): string {
  return voice.numbers.find("label", { digits: new Figure(digits) }, context) ?? voice.numerals.named(digits, "label");
}

export function sayDigits(voice: Voice, { groups, sign, decimals }: ValueOf<"digits">, context: Context): string {
  const { numerals } = voice;
  if (decimals === undefined) {
    const pause = voice.symbols.say("pause", { digits: true }, context);
    return withSign(voice, sign, groups.map((group) => numerals.digits(group)).join(pause), context);
  }
  const digits = groups.join("");
  const last = sayNumber(voice, { integer: digits.slice(-1), decimals }, PLAIN, context);
  return withSign(voice, sign, voice.join(numerals.digits(digits.slice(0, -1)), last), context);
}
