// An amount and the noun that it counts: "eine Stunde", "in zwei Tagen", "ein halber Liter".
import type { FractionValue } from "../../../classes/fraction.js";
import { isFraction, type Quantity } from "../../../classes/measure.js";
import { withoutLeadingZeros } from "../../../classes/number.js";
import { type Case, type Gender, mixedEnding, one, pluralEnding } from "../grammar/declension.js";
import { capitalized, combining, ordinalStem, saySign, sayUnsigned, sayWhole, scaleName } from "./numerals.js";

export interface Noun {
  gender: Gender;
  singular: string;
  plural: string;
  /** An adjective before it, without its ending: "britisch". */
  adjective?: string;
  /** Words after it: " pro Stunde". */
  rest?: string;
}

const GENDERS: ReadonlyMap<string, Gender> = new Map([
  ["der", "masculine"],
  ["die", "feminine"],
  ["das", "neuter"],
]);

/** A noun from its entry in a word list: "die Meile Meilen+pro Stunde". */
export function toNoun(entry: string): Noun {
  const [forms = "", rest] = entry.split("+");
  const [article = "", first = "", second = first] = forms.split(" ");
  const adjective = first.includes("_") ? first.slice(0, first.indexOf("_") - 1) : undefined;
  const bare = (form: string): string => form.slice(form.indexOf("_") + 1);
  return {
    gender: GENDERS.get(article) ?? "neuter",
    singular: bare(first),
    plural: bare(second),
    adjective,
    rest: rest && ` ${rest}`,
  };
}

/** Most units keep one form; these take the dative's n. */
const DATIVE_N = /(?:[Mm]eter|[Ll]iter|Tage|Monate|[Jj]ahre|Schläge|Bilder|Punkte)$/;

export function sayNoun(noun: Noun, isOne: boolean, grammaticalCase: Case): string {
  const { gender, singular, plural, adjective, rest = "" } = noun;
  const ending = isOne ? mixedEnding(gender, grammaticalCase) : pluralEnding(grammaticalCase);
  const genitive =
    grammaticalCase === "genitive" && /(?:Tag|Jahr|Monat)$/.test(singular) ? (singular === "Monat" ? "s" : "es") : "";
  const form = isOne
    ? singular + genitive
    : plural + (grammaticalCase === "dative" && DATIVE_N.test(plural) ? "n" : "");
  return (adjective ? `${adjective}${ending} ` : "") + form + rest;
}

function isHalf({ numerator, denominator }: FractionValue): boolean {
  return numerator === "1" && denominator === "2";
}

export function sayUnsignedFraction(fraction: FractionValue): string {
  const { whole } = fraction;
  const [numerator, denominator] = [fraction.numerator, fraction.denominator].map(withoutLeadingZeros) as [
    string,
    string,
  ];
  if (whole !== undefined && isHalf(fraction)) return `${combining(sayWhole(whole))}einhalb`;
  const before = whole === undefined ? "" : `${sayWhole(whole)} und `;
  if (denominator === "0" || denominator === "1")
    return `${before}${sayWhole(numerator)} durch ${sayWhole(denominator)}`;
  const stem = ordinalStem(denominator).replace(/^ein(?=(?:hundert|tausend|million|milliard)st$)/, "");
  const part = denominator === "2" ? (numerator === "1" ? "halb" : "Halbe") : `${capitalized(stem)}el`;
  return `${before}${numerator === "1" ? "ein" : sayWhole(numerator)} ${part}`;
}

export function isOne(quantity: Quantity): boolean {
  return !isFraction(quantity) && quantity.integer === "1" && quantity.decimals === undefined;
}

export function sayQuantity(quantity: Quantity): string {
  return saySign(quantity.sign) + (isFraction(quantity) ? sayUnsignedFraction(quantity) : sayUnsigned(quantity));
}

/** "ein halber", "einer halben". */
export function sayHalf(gender: Gender, grammaticalCase: Case): string {
  return `${one(gender, grammaticalCase)} halb${mixedEnding(gender, grammaticalCase)}`;
}

export interface Amount {
  amount: Quantity;
  upTo?: Quantity;
  scale?: number;
}

/** An amount with its scale: "eine Million", "zwei bis drei Milliarden", "fünftausend". */
export function sayScaled({ amount, upTo, scale = 0 }: Amount, grammaticalCase: Case): string {
  const last = upTo ?? amount;
  const say = (quantity: Quantity): string =>
    isOne(quantity)
      ? saySign(quantity.sign) + (scale > 3 ? one("feminine", grammaticalCase) : "ein")
      : sayQuantity(quantity);
  const gap = scale > 3 || isFraction(last) || last.decimals !== undefined || last.integer.length > 3 ? " " : "";
  return `${upTo ? `${say(amount)} bis ` : ""}${say(last)}${gap}${scaleName(scale, isOne(last))}`;
}

export function sayCounted(value: Amount, noun: Noun, grammaticalCase: Case): string {
  const { amount, upTo, scale } = value;
  if (scale) return `${sayScaled(value, grammaticalCase)} ${sayNoun(noun, false, grammaticalCase)}`;
  const last = upTo ?? amount;
  const from = upTo ? `${isOne(amount) ? `${saySign(amount.sign)}ein` : sayQuantity(amount)} bis ` : "";
  const sign = saySign(last.sign);
  if (isOne(last)) return `${from}${sign}${one(noun.gender, grammaticalCase)} ${sayNoun(noun, true, grammaticalCase)}`;
  const isPart = isFraction(last) && last.whole === undefined && Number(last.numerator) < Number(last.denominator);
  if (isPart && last.numerator === "1" && last.denominator === "2")
    return `${from}${sign}${sayHalf(noun.gender, grammaticalCase)} ${sayNoun(noun, true, grammaticalCase)}`;
  return `${from}${sayQuantity(last)} ${sayNoun(noun, isPart, isPart ? "nominative" : grammaticalCase)}`;
}
