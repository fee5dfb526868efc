// "1250" -> eintausendzweihundertfünfzig
import { isDigitString, type NumberValue, type Sign, withoutLeadingZeros } from "../../../classes/number.js";

const SMALL: readonly string[] =
  "null eins zwei drei vier fünf sechs sieben acht neun zehn elf zwölf dreizehn vierzehn fünfzehn sechzehn siebzehn achtzehn neunzehn".split(
    " ",
  );
const TENS: readonly string[] = "  zwanzig dreißig vierzig fünfzig sechzig siebzig achtzig neunzig".split(" ");
/** From 10^6 on, in steps of a thousand. */
const LARGE: readonly string[] =
  "Million Milliarde Billion Billiarde Trillion Trilliarde Quadrillion Quadrilliarde Quintillion Quintilliarde".split(
    " ",
  );
const LONGEST_NUMBER = 6 + 3 * LARGE.length;
const SIGNS: Readonly<Record<Sign, string>> = { "+": "plus ", "-": "minus ", "±": "plus minus " };
const IRREGULAR_ORDINALS: ReadonlyMap<number, string> = new Map([
  [1, "erst"],
  [3, "dritt"],
  [7, "siebt"],
  [8, "acht"],
]);

/** Inside a word, "eins" is "ein". */
export function combining(words: string): string {
  return words.endsWith("eins") ? words.slice(0, -1) : words;
}

/** Numbers below a million are one word. */
function belowMillion(number: number): string {
  if (number < 20) return SMALL[number] as string;
  if (number < 100)
    return (number % 10 ? `${combining(belowMillion(number % 10))}und` : "") + TENS[Math.floor(number / 10)];
  const [size, name] = number < 1000 ? [100, "hundert"] : [1000, "tausend"];
  return combining(belowMillion(Math.floor(number / size))) + name + (number % size ? belowMillion(number % size) : "");
}

/** "Million" or "Millionen" for 10^6; "tausend" below that. */
export function scaleName(power: number, isOne: boolean): string {
  const name = LARGE[power / 3 - 2];
  return name === undefined ? "tausend" : isOne ? name : name + (name.endsWith("e") ? "n" : "en");
}

export function sayDigits(digits: string): string {
  return Array.from(digits, (digit: string): string => SMALL[Number(digit)] as string).join(" ");
}

export function sayWhole(written: string): string {
  if (written.length <= 6) return belowMillion(Number(written));
  const digits = withoutLeadingZeros(written);
  if (digits.length > LONGEST_NUMBER) return sayDigits(digits);
  const words: string[] = [];
  const rest = Number(digits.slice(-6));
  for (let power = 6; power < digits.length; power += 3) {
    const group = Number(digits.slice(Math.max(0, digits.length - power - 3), -power));
    if (group > 0) words.unshift(`${group === 1 ? "eine" : belowMillion(group)} ${scaleName(power, group === 1)}`);
  }
  return rest > 0 || words.length === 0 ? [...words, belowMillion(rest)].join(" ") : words.join(" ");
}

export function saySign(sign: Sign | undefined): string {
  return sign ? SIGNS[sign] : "";
}

export function sayUnsigned(number: NumberValue): string {
  const whole = isDigitString(number) ? sayDigits(number.integer) : sayWhole(number.integer);
  return number.decimals === undefined ? whole : `${whole} Komma ${sayDigits(number.decimals)}`;
}

export function sayNumber(number: NumberValue): string {
  return saySign(number.sign) + sayUnsigned(number);
}

/** 1100 to 1999 are said in hundreds. */
export function sayYear(digits: string): string {
  const year = Number(digits);
  if (digits.length !== 4 || year < 1100 || year > 1999) return sayUnsigned({ integer: digits });
  return `${belowMillion(Math.floor(year / 100))}hundert${year % 100 ? belowMillion(year % 100) : ""}`;
}

/** An ordinal without its ending, in one word: "dritt", "zweimillionst". */
export function ordinalStem(digits: string): string {
  const last = Number(digits.slice(-2));
  const words = sayWhole(digits);
  if (digits.length > LONGEST_NUMBER) return `${words}t`;
  const joined = words
    .replace(/^eine /, "ein ")
    .replaceAll(" ", "")
    .toLowerCase();
  if (last > 0 && last < 20) {
    const irregular = IRREGULAR_ORDINALS.get(last);
    return irregular ? joined.slice(0, -belowMillion(last).length) + irregular : `${joined}t`;
  }
  return joined === "null" ? "nullt" : `${joined.replace(/(?<=llion|lliard)en?$/, "")}st`;
}

export function capitalized(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}
