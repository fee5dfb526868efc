// Value to words.
import type { AddressPart, AddressValue } from "../../../classes/address.js";
import type { CharactersValue } from "../../../classes/characters.js";
import type { Conventions } from "../../../classes/conventions.js";
import type { DateValue } from "../../../classes/date.js";
import type { ElectronicValue } from "../../../classes/electronic.js";
import type { FractionValue } from "../../../classes/fraction.js";
import type { MoneyValue } from "../../../classes/money.js";
import type { NumberValue } from "../../../classes/number.js";
import type { OrdinalValue } from "../../../classes/ordinal.js";
import type { TelephoneValue } from "../../../classes/telephone.js";
import type { Locale } from "../../../locale/locale.js";
import type { Context } from "../../../recognize/context.js";
import type { Speaker } from "../../language.js";
import {
  type ElectronicWords,
  speakCharacters,
  speakElectronic,
  speakTelephone,
  type TelephoneWords,
} from "../../shared/spelling.js";
import { table } from "../../shared/tables.js";
import { articleBefore, caseAt, oneBeforeNoun, ordinalEnding } from "../grammar/agreement.js";
import { genderOf, nounAfter } from "../grammar/gender.js";
import { ACCENTS, CHARACTER_NAMES, SYMBOLS } from "../words/symbols.js";
import { sayDate, sayTime } from "./calendar.js";
import { isOne, sayHalf, sayQuantity } from "./counted.js";
import { sayDuration, sayMeasure } from "./measures.js";
import { sayMoney } from "./money.js";
import { ordinalStem, sayDigits, sayNumber, saySign, sayWhole } from "./numerals.js";

function sayCardinal(number: NumberValue, context: Context): string {
  const agreeing = isOne(number) ? oneBeforeNoun(context) : undefined;
  if (agreeing) return saySign(number.sign) + agreeing;
  const words = sayNumber(number);
  const takesDative = words.startsWith("eine ") && caseAt(context) === "dative";
  return takesDative ? `einer${words.slice(4)}` : words;
}

function sayOrdinal({ integer, suffix = "" }: OrdinalValue, context: Context): string {
  const written = /e[mnrs]?$/.exec(suffix)?.[0];
  return ordinalStem(integer) + (written ?? ordinalEnding(context));
}

function sayFraction(fraction: FractionValue, context: Context): string {
  const { sign, whole, numerator, denominator } = fraction;
  const isHalf = whole === undefined && numerator === "1" && denominator === "2";
  const noun = isHalf ? nounAfter(context.text, context.end)?.noun : undefined;
  const article = articleBefore(context);
  if (noun && article) return `halb${ordinalEnding(context)}`;
  if (noun) return saySign(sign) + sayHalf(genderOf(noun) ?? "masculine", caseAt(context));
  // "eine dreiviertel Stunde", "ein viertel Liter".
  const isAttribute = article && whole === undefined && denominator === "4" && nounAfter(context.text, context.end);
  return isAttribute ? `${numerator === "1" ? "" : sayWhole(numerator)}viertel` : sayQuantity(fraction);
}

/** Postal codes are said digit by digit; the rest is read as unmarked text. */
function sayAddress({ parts, format }: AddressValue, context: Context): string {
  const pieces = parts.map(({ kind, text, spaced }: AddressPart, position: number): string => {
    const isPostal =
      kind === "number" &&
      (format === "postal" || text.length > 4 || (text.length === 4 && parts[position + 1]?.kind === "word"));
    return (spaced ? " " : "") + (isPostal ? sayDigits(text) : text === "/" ? " Schrägstrich " : text);
  });
  return context.read(pieces.join(""));
}

const UNPRONOUNCEABLE = /^(?:[b-df-hj-np-tv-xz]{1,6}|de|eu|uk|us|io)$/i;

export function germanSpeaker(locale: Locale, { currency }: Conventions): Speaker {
  const spelling: ElectronicWords & TelephoneWords = {
    locale,
    gap: " ",
    pause: ", ",
    digits: sayDigits,
    names: CHARACTER_NAMES,
    accents: ACCENTS,
    capital: (letter: string): string => `Großbuchstabe ${letter}`,
    inAddress: table({ "/": "Slash", "&": "und" }),
    isSpelled: (letters: string): boolean => UNPRONOUNCEABLE.test(letters),
    plus: "plus",
    extension: "Durchwahl",
    keys: table({ "*": "Stern", "#": "Raute" }),
    countryCode: sayWhole,
  };
  return {
    cardinal: sayCardinal,
    ordinal: sayOrdinal,
    digits: sayDigits,
    fraction: sayFraction,
    date: (date: DateValue, context: Context): string => sayDate(date, locale.region === "AT", context),
    time: sayTime,
    duration: sayDuration,
    money: (money: MoneyValue, context: Context): string => sayMoney(locale, currency, money, context),
    measure: sayMeasure,
    telephone: (number: TelephoneValue, context: Context): string => speakTelephone(number, spelling, context),
    characters: (value: CharactersValue, context: Context): string => speakCharacters(value, spelling, context),
    address: sayAddress,
    electronic: (value: ElectronicValue, context: Context): string => speakElectronic(value, spelling, context),
    boolean: (value: boolean): string => (value ? "ja" : "nein"),
    // "ein bis zwei Stunden", whatever the gender.
    range: ([from, to]: [string, string]): string => `${/^eine[mnrs]?$/.test(from) ? "ein" : from} bis ${to}`,
    symbol: (symbol: string): string | undefined => SYMBOLS.get(symbol),
  };
}
