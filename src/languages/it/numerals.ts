// "2023" -> "duemilaventitré"; "1" before "studente" -> "uno", before "giorno" -> "un"

import type { Locale } from "../../locale/locale.js";
import { numberSpeller } from "../../locale/numbers.js";
import { type Agreement, ALONE, inflections, type Noun, noun } from "../romance/nouns.js";
import { smallNumbers } from "../romance/numerals.js";
import type { Numerals } from "../romance/vocabulary.js";

const MILLION = noun("milione|milioni");
const BILLION = noun("miliardo|miliardi");
/** Up to here people count in "miliardi". */
const LONGEST_EVERYDAY = 15;
const FIRST_TEN = "primo secondo terzo quarto quinto sesto settimo ottavo nono decimo".split(" ");

/** The sounds before which "un" is "uno" and "al" is "allo". */
export const IMPURE_START: RegExp = /^(?:s[^aeiouàèéìòù]|[zxy]|gn|p[sn]|i[aeou])/;

const ENDINGS = inflections({ masculine: "º ° o ᵒ mo esimo", feminine: "ª a ᵃ ma esima", either: "^" });
// Typists put "°" on any ordinal: "la 3° volta".
ENDINGS.set("°", {});

function one({ gender, noun: counted }: Agreement): string {
  if (gender === "feminine") return "una";
  return counted && !IMPURE_START.test(counted) ? "un" : "uno";
}

/** The last vowel gives way to the ending, but for that of "tre" and "sei". */
function ordinalStem(cardinal: string): string {
  const word = cardinal.replace(/^un /, "").replaceAll(" ", "").replaceAll("é", "e");
  if (word.endsWith("mila")) return `${word.slice(0, -2)}ll`;
  return /(?:tre|sei)$/.test(word) ? word : word.slice(0, -1);
}

export function italianNumerals(locale: Locale): Numerals {
  const small = smallNumbers(locale, "numbering");
  /** "ventun" before "mila", "milioni" and "anni". */
  const shortened = (words: string): string => words.replace(/(?<=[^o]t)uno$/, "un");

  const belowMillion = (value: number): string => {
    if (value < 1000) return small(value);
    const [thousands, rest] = [Math.floor(value / 1000), value % 1000];
    const head = thousands === 1 ? "mille" : `${shortened(small(thousands)).replace("é", "e")}mila`;
    return head + (rest === 0 ? "" : rest === 3 ? "tré" : small(rest));
  };

  const counted = (value: number, scale: Noun): string =>
    value === 0 ? "" : value === 1 ? `un ${scale.one}` : `${shortened(belowMillion(value))} ${scale.many}`;

  const cardinal = (digits: string, agreement: Agreement): string => {
    if (digits === "1") return one(agreement);
    if (digits.length > LONGEST_EVERYDAY) return numberSpeller(locale)(digits);
    const last = Number(digits.slice(-6));
    const words = /^(?:anni|mila|milioni|miliardi)$/.test(agreement.noun ?? "")
      ? shortened(belowMillion(last))
      : belowMillion(last);
    if (digits.length <= 6) return words;
    const parts = [
      counted(Number(digits.slice(0, -9)), BILLION),
      counted(Number(digits.slice(-9, -6)), MILLION),
      last > 0 && words,
    ];
    return parts.filter(Boolean).join(" ");
  };

  const ordinal = (digits: string, { gender, plural }: Agreement): string | undefined => {
    if (digits.length > LONGEST_EVERYDAY) return undefined;
    const masculine =
      FIRST_TEN[Number(digits) - 1] ?? `${ordinalStem(cardinal(digits, ALONE))}esimo`.replace(/diecesimo$/, "decimo");
    return masculine.slice(0, -1) + (gender === "feminine" ? (plural ? "e" : "a") : plural ? "i" : "o");
  };

  return {
    cardinal,
    ordinal,
    denominator: (digits: string, plural: boolean): string | undefined =>
      digits === "2" ? (plural ? "mezzi" : "mezzo") : ordinal(digits, { gender: "masculine", plural }),
    ordinalEndings: ENDINGS,
    half: { before: { masculine: "mezzo", feminine: "mezza" }, after: { masculine: "mezzo", feminine: "mezza" } },
    scales: new Map([
      [6, MILLION],
      [9, BILLION],
      [12, noun("mila miliardi")],
    ]),
    signs: { "+": "più", "-": "meno", "±": "più o meno" },
    comma: "virgola",
    point: "punto",
    over: "su",
  };
}
