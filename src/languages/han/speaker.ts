// Value to words, in the shape that Japanese and Chinese share.

import type { AddressPart, AddressValue } from "../../classes/address.js";
import type { CharactersValue } from "../../classes/characters.js";
import type { DurationUnit, DurationValue } from "../../classes/duration.js";
import type { ElectronicValue } from "../../classes/electronic.js";
import type { FractionValue } from "../../classes/fraction.js";
import type { MeasureValue } from "../../classes/measure.js";
import type { NumberValue } from "../../classes/number.js";
import type { OrdinalValue } from "../../classes/ordinal.js";
import type { TelephoneValue } from "../../classes/telephone.js";
import type { Context } from "../../recognize/context.js";
import type { Speaker } from "../language.js";
import {
  type ElectronicWords,
  speakCharacters,
  speakElectronic,
  speakTelephone,
  type TelephoneWords,
} from "../shared/spelling.js";
import { sayMeasure } from "./measures.js";
import { sayNumber, saySign, sayUnsignedFraction } from "./numbers.js";
import type { Voice } from "./voice.js";

const NO_VOWEL = /^[b-df-hj-np-tv-xz]{2,5}$/i;
const POSTAL_CODE = /^\d{5,}$/;

function sayAddress(voice: Voice, { parts, format }: AddressValue, context: Context): string {
  const { numerals, addressLink } = voice;
  if (format !== "postal") {
    const written = parts.map(({ text, spaced }: AddressPart): string => (spaced ? ` ${text}` : text)).join("");
    // Numbers that hyphens join are neither a range nor a date here.
    const read = (run: string): string => {
      const numbers = run.split(/[-−ー]/);
      const isPostal = /^\d{3}\D\d{4}$/.test(run) || POSTAL_CODE.test(run);
      if (numbers.length === 1 && !isPostal) return run;
      const say = (integer: string): string =>
        isPostal ? numerals.dialled(integer) : sayNumber(numerals, { integer });
      return numbers.map(say).join(addressLink);
    };
    return context.read(written.replace(/\d+(?:[-−ー]\d+)*/g, read));
  }
  const sayPart = ({ text }: AddressPart): string =>
    text === "-" ? addressLink : context.read(text.replace(/\d+/g, numerals.dialled));
  return parts.map(sayPart).join("");
}

export function hanSpeaker(voice: Voice): Speaker {
  const { numerals, locale, pause, names, accents, inAddress, keys, extension } = voice;
  const spelling: ElectronicWords & TelephoneWords = {
    locale,
    gap: "",
    pause,
    digits: numerals.dialled,
    names,
    accents,
    capital: (letter: string): string => voice.capital + letter,
    inAddress,
    isSpelled: (letters: string): boolean => NO_VOWEL.test(letters),
    plus: inAddress.get("+") ?? "",
    extension,
    keys,
  };
  // The digits of a word that is spelled out are no number to dial.
  const plainSpelling = { ...spelling, digits: numerals.spelled };
  return {
    cardinal: voice.cardinal,
    ordinal: ({ integer }: OrdinalValue, context: Context): string => voice.ordinal(numerals.whole(integer), context),
    digits: plainSpelling.digits,
    fraction: (fraction: FractionValue): string =>
      saySign(numerals, fraction.sign) + sayUnsignedFraction(numerals, fraction),
    date: voice.date,
    time: voice.time,
    duration: ({ parts }: DurationValue): string =>
      parts
        .map(
          ({ amount, unit }: { amount: NumberValue; unit: DurationUnit }): string =>
            sayNumber(numerals, amount, true) + voice.durationUnits[unit],
        )
        .join(""),
    money: voice.money,
    measure: (measure: MeasureValue, context: Context): string => sayMeasure(voice, measure, context),
    telephone: (number: TelephoneValue, context: Context): string => speakTelephone(number, spelling, context),
    characters: (value: CharactersValue, context: Context): string => speakCharacters(value, plainSpelling, context),
    address: (address: AddressValue, context: Context): string => sayAddress(voice, address, context),
    electronic: (value: ElectronicValue, context: Context): string => speakElectronic(value, plainSpelling, context),
    boolean: (value: boolean): string => (value ? voice.yes : voice.no),
    range: ([from, to]: [string, string]): string => from + numerals.to + to,
    symbol: (symbol: string): string | undefined => voice.symbols.get(symbol),
  };
}
