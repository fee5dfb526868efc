// The words for spelling, Internet addresses and telephone numbers.
import type { TelephoneValue } from "../../../classes/telephone.js";
import { localeData } from "../../../locale/cldr.js";
import type { ElectronicWords, TelephoneWords } from "../../shared/spelling.js";
import type { Span } from "../agreement.js";
import { isSayable } from "../sayable.js";
import type { Vocabulary } from "../vocabulary.js";
import { speakDigits, speakInteger, speakPadded, speakPairs } from "./numbers.js";

const GREEK = "αβγδεζηθικλμνξοπρστυφχψω";
/** The first group of a free or premium number: "900", "0800". */
const ROUND_PREFIX = /^0?[3-9]00$/;

const TRUNK_PREFIX = /^(?:0|0?1)$/;

export function greekLetters({ signs }: Vocabulary): [string, string][] {
  return signs.greek.split(" ").map((name: string, index: number): [string, string] => [GREEK.charAt(index), name]);
}

function speakGroup({ numerals, signs }: Vocabulary, digits: string, isFirst: boolean): string {
  if (isFirst && ROUND_PREFIX.test(digits)) return speakPadded(numerals, digits);
  if (!signs.pairsTelephone) return speakDigits(numerals, digits);
  // An odd digit goes with the first pair, so that none is left to fuse with the last.
  const lead = digits.length % 2 === 1 ? 3 : 0;
  const spoken = [lead > 0 && speakPadded(numerals, digits.slice(0, lead)), speakPairs(numerals, digits.slice(lead))];
  return spoken.filter(Boolean).join(" ");
}

/** Each country has its word for an extension, and one that is written out stays: "ramal", "anexo". */
export function withWrittenExtension(words: TelephoneWords, { text, start, end }: Span): TelephoneWords {
  const extension = /\p{Ll}{5,12}(?=:? ?\d{1,8}$)/u.exec(text.slice(Math.max(start, end - 24), end).toLowerCase())?.[0];
  return extension ? { ...words, extension } : words;
}

export function spellingWords(words: Vocabulary): ElectronicWords & TelephoneWords {
  const { locale, numerals, signs, grammar, abbreviations } = words;
  return {
    locale,
    gap: " ",
    pause: ", ",
    digits: (digits: string): string => speakDigits(numerals, digits),
    names: new Map([...Object.entries(localeData(locale).symbols), ...greekLetters(words), ...signs.names]),
    accents: signs.accents,
    capital: (letter: string): string => `${letter} ${signs.capital}`,
    inAddress: signs.inAddress,
    isSpelled: (letters: string): boolean =>
      letters.length <= 2
        ? !grammar.functionWords.has(letters) || letters === "es" || letters === "de"
        : !isSayable(letters.toUpperCase()) && !abbreviations.unspelled.has(letters.toUpperCase()),
    plus: numerals.signs["+"],
    extension: signs.extension,
    keys: signs.keys,
    group: (digits: string, position: number, { groups }: TelephoneValue): string =>
      speakGroup(words, digits, position === (TRUNK_PREFIX.test(groups[0] ?? "") ? 1 : 0)),
    countryCode: (digits: string): string => (signs.countsCallingCode ? speakInteger : speakDigits)(numerals, digits),
  };
}
