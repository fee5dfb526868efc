// "1,234.5" -> one thousand two hundred thirty four point five
import type { FractionValue } from "../../../classes/fraction.js";
import { isDigitString, type NumberValue, type Sign, withoutLeadingZeros } from "../../../classes/number.js";
import type { Context } from "../../../recognize/context.js";
import { table } from "../../shared/tables.js";
import type { Region } from "../region.js";

const ONES =
  "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen".split(
    " ",
  );
const TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");
const BELOW_HUNDRED: readonly string[] = [
  ...ONES,
  ...TENS.flatMap((ten: string): string[] => [ten, ...ONES.slice(1, 10).map((one: string): string => `${ten} ${one}`)]),
];
const THOUSANDS =
  " thousand million billion trillion quadrillion quintillion sextillion septillion octillion nonillion decillion".split(
    " ",
  );
const LONGEST_NAMED = THOUSANDS.length * 3;
/** Past a lakh of crores, India too counts in thousands. */
const LONGEST_IN_LAKHS = 14;
const IN_MILLIONS = /\d,\d{3},\d{3}/;
const SIGN_WORDS: Record<Sign, string> = { "-": "minus ", "+": "plus ", "±": "plus or minus " };
const IRREGULAR_ORDINALS = table({
  one: "first",
  two: "second",
  three: "third",
  five: "fifth",
  eight: "eighth",
  nine: "ninth",
  twelve: "twelfth",
});

export function belowHundred(number: number): string {
  return BELOW_HUNDRED[number] ?? "";
}

export function digitWords(digits: string): string {
  let words = "";
  for (let index = 0; index < digits.length; index++)
    words += (index > 0 ? " " : "") + belowHundred(digits.charCodeAt(index) - 48);
  return words;
}

/** Two digits as the second half of a year or a time: "oh five", "forty two". */
export function pairWords(number: number): string {
  return number < 10 ? `oh ${number === 0 ? "oh" : belowHundred(number)}` : belowHundred(number);
}

/** As years, houses and rooms are said: "nineteen oh six", "three twenty". Longer numbers go digit by digit. */
export function inPairs(digits: string): string {
  if (digits.length > 4 || (digits.length > 1 && digits[0] === "0")) return digitWords(digits);
  const number = Number(digits);
  if (number < 100) return belowHundred(number);
  if (number % 1000 === 0) return `${belowHundred(number / 1000)} thousand`;
  return `${belowHundred(Math.floor(number / 100))} ${number % 100 === 0 ? "hundred" : pairWords(number % 100)}`;
}

export function signWords(sign: Sign | undefined): string {
  return sign ? SIGN_WORDS[sign] : "";
}

/** The word for a power of ten that follows an amount, with a space before it. */
export function scaleWords(power: number | undefined, context: Context): string {
  if (!power) return "";
  if (power === 12 && context.text.slice(context.start, context.end).includes("lakh crore")) return " lakh crore";
  return ` ${power === 5 ? "lakh" : power === 7 ? "crore" : THOUSANDS[power / 3]}`;
}

function belowThousand(number: number, and: string): string {
  if (number < 100) return belowHundred(number);
  const hundreds = `${belowHundred(Math.floor(number / 100))} hundred`;
  return number % 100 === 0 ? hundreds : `${hundreds} ${and}${belowHundred(number % 100)}`;
}

function thousandsWords(digits: string, and: string): string {
  let words = "";
  for (let end = digits.length, group = 1; end > 0; end -= 3, group++) {
    const number = Number(digits.slice(Math.max(0, end - 3), end));
    if (number > 0) words = `${belowThousand(number, and)} ${THOUSANDS[group]}${words && ` ${words}`}`;
  }
  return words;
}

function lakhsWords(thousands: number, and: string): string {
  const [crores, lakhs, rest] = [Math.floor(thousands / 10000), Math.floor(thousands / 100) % 100, thousands % 100];
  return [
    crores > 0 && `${integerWords(String(crores), and, true)} crore`,
    lakhs > 0 && `${belowHundred(lakhs)} lakh`,
    rest > 0 && `${belowHundred(rest)} thousand`,
  ]
    .filter(Boolean)
    .join(" ");
}

function integerWords(digits: string, and: string, lakhs: boolean): string {
  if (digits.length < 4) return belowThousand(Number(digits), and);
  const thousands = digits.slice(0, -3);
  const head = lakhs ? lakhsWords(Number(thousands), and) : thousandsWords(thousands, and);
  const rest = Number(digits.slice(-3));
  return rest === 0 ? head : `${head} ${rest < 100 ? and : ""}${belowThousand(rest, and)}`;
}

/** A whole number by its value. Given a context, an amount that is grouped in millions is said in them in India too. */
export function wholeWords(written: string, region: Region, context?: Context): string {
  const digits = written[0] === "0" ? withoutLeadingZeros(written) : written;
  if (digits.length > LONGEST_NAMED) return digitWords(digits);
  const lakhs =
    region.lakhs &&
    digits.length <= LONGEST_IN_LAKHS &&
    !(context && IN_MILLIONS.test(context.text.slice(context.start, context.end)));
  return integerWords(digits, region.northAmerican ? "" : "and ", lakhs);
}

export function numberWords(number: NumberValue, region: Region, context?: Context): string {
  const { sign, integer, decimals } = number;
  const whole = integer === "" || isDigitString(number) ? digitWords(integer) : wholeWords(integer, region, context);
  return signWords(sign) + (decimals === undefined ? whole : `${whole && `${whole} `}point ${digitWords(decimals)}`);
}

export function toOrdinal(cardinal: string): string {
  const start = cardinal.lastIndexOf(" ") + 1;
  const last = cardinal.slice(start);
  const ordinal = IRREGULAR_ORDINALS.get(last) ?? (last.endsWith("y") ? `${last.slice(0, -1)}ieth` : `${last}th`);
  return cardinal.slice(0, start) + ordinal;
}

/** A string of digits has no ordinal, and is read as it is. */
export function ordinalWords(integer: string, region: Region, context: Context): string {
  const number = { integer, grouped: context.text.slice(context.start, context.end).includes(",") };
  const words = numberWords(number, region, context);
  return isDigitString(number) ? words : toOrdinal(words);
}

/** "eighty" -> "eighties", for decades and the like. */
export function toPlural(words: string): string {
  return words.endsWith("y") ? `${words.slice(0, -1)}ies` : words + (words.endsWith("x") ? "es" : "s");
}

/** The name of a fraction's part. Others would be heard as another number: "twenty one hundred firsts". */
function partName(denominator: string, many: boolean, region: Region): string | undefined {
  if (denominator === "2") return many ? "halves" : "half";
  if (!/^(?:[3-9]|[1-9]\d|10{2,3}|10{6})$/.test(denominator)) return undefined;
  const cardinal = denominator.length > 2 ? wholeWords(denominator, region).replace("one ", "") : "";
  const name = denominator === "4" ? "quarter" : toOrdinal(cardinal || belowHundred(Number(denominator)));
  return many ? `${name}s` : name;
}

export function fractionWords({ sign, whole, numerator, denominator }: FractionValue, region: Region): string {
  const top = wholeWords(numerator, region);
  const bottom = withoutLeadingZeros(denominator);
  // "twenty thirds" is 20/3, but "one hundred twenty thirds" might be 100/23 as well.
  const name = numerator.length > 2 ? undefined : partName(bottom, top !== "one", region);
  const article = whole !== undefined && top === "one" && bottom.length === 1 ? (bottom === "8" ? "an" : "a") : top;
  const part = name ? `${article} ${name}` : `${top} over ${wholeWords(bottom, region)}`;
  return signWords(sign) + (whole === undefined ? part : `${wholeWords(whole, region)} and ${part}`);
}

export function isOne({ integer, decimals }: NumberValue): boolean {
  return integer === "1" && decimals === undefined;
}
