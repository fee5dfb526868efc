// Rules for numbers and what they count, for any language's list.

import type { Conventions } from "../../classes/conventions.js";
import { CURRENCY_CODES, CURRENCY_SIGNS, NAMING_SIGNS } from "../../classes/currencies.js";
import { type FractionValue, parseFraction, VULGAR_FRACTIONS } from "../../classes/fraction.js";
import { type ParsedMeasure, parseMeasure } from "../../classes/measure.js";
import { parseMoney } from "../../classes/money.js";
import type { NumberValue } from "../../classes/number.js";
import { afterRangeDash, parseNumber, parseUnsigned, runsOn, runsUpTo } from "../../classes/number.js";
import { parseOrdinal } from "../../classes/ordinal.js";
import { parseRoman } from "../../classes/roman.js";
import { isDigit, isLetter, isWordChar } from "../../support/characters.js";
import { type Place, type Reading, type Rule, say, sayNumber } from "../rule.js";

/** What a number may start with, beside a digit. */
export const NUMBER_STARTS: string = "-−–+±.";

/** "$5", "US$2.5 million", "12,49 €", "99¢". */
export function moneyRule(conventions: Conventions): Rule {
  const signs = [...conventions.currencySigns.keys(), ...CURRENCY_SIGNS.keys(), ...NAMING_SIGNS.keys()];
  const firstWords = signs.map((sign: string): string => /^[\p{L}\p{M}]*/u.exec(sign)?.[0] ?? "");
  const firstSymbols = signs
    .filter((sign: string): boolean => !isLetter(sign.charCodeAt(0)))
    .map((sign: string): string => sign.charAt(0));
  return {
    name: "money",
    on: ["digit"],
    exactWords: [...firstWords.filter(Boolean), ...CURRENCY_CODES],
    symbols: NUMBER_STARTS + firstSymbols.join(""),
    read: (place: Place): Reading | undefined => say(place, "money", parseMoney(place.text, place.at, conventions)),
  };
}

/** Symbols that are units in running text only where a language's own rule is sure of it. */
const WORDLIKE =
  /^(?:[A-Z]|[abdst]|in|st|pt|ct|gr|ac|au|mo|ha|mi|ly|bu|lm|lx|sr|cd|pc|kn|cup|bar|bit|cal|mol|rad|kat|Da|Pa|Wb|Gy|Sv|Ah|VA|Nm|Eb|Pb|Yb|Tb|EB|Zb|cc)$/;
const SAFE_WHEN_ATTACHED = /^(?:[VWL]|ha|mi|cc|bar|Pa|Ah|Nm|kn)$/;

/** The cautious default: no symbol that is also a word or a label ("2 in 7", "seat 12A", "the 1980s"). */
export function isPlainlyUnit({ symbol, attached }: ParsedMeasure): boolean {
  return !WORDLIKE.test(symbol) || (attached && SAFE_WHEN_ATTACHED.test(symbol)) || /^[VW]$/.test(symbol);
}

/** "5 km", "3.5%", "4-6 hrs", "1½ tsp", "5-km", "60 km/h". */
export function measureRule(accepts: (measure: ParsedMeasure, place: Place) => boolean = isPlainlyUnit): Rule {
  return {
    name: "measure",
    on: ["digit"],
    symbols: NUMBER_STARTS + VULGAR_FRACTIONS,
    read(place: Place): Reading | undefined {
      const { text, at, language } = place;
      // "A4m" and "5 V-necks" are names.
      const measure =
        isLetter(text.charCodeAt(at - 1)) && text[at - 1] !== "x"
          ? undefined
          : parseMeasure(text, at, language.conventions);
      if (
        !measure ||
        (measure.symbol.length === 1 && /^\p{L}[-'’&.]\p{L}/u.test(text.slice(measure.end - 1, measure.end + 2)))
      )
        return undefined;
      return accepts(measure, place) ? say(place, "measure", measure) : undefined;
    },
  };
}

/** The cautious default: a mixed number, a fraction character, or a proper fraction with an everyday denominator. */
export function isPlainlyFraction({ whole, numerator, denominator }: FractionValue, written: string): boolean {
  if (whole !== undefined || !written.includes("/")) return true;
  return (
    Number(numerator) < Number(denominator) &&
    numerator[0] !== "0" &&
    /^(?:[2-9]|10|16|32|64|100|1000)$/.test(denominator)
  );
}

/** "½", "3/4", "2 1/2". */
export function fractionRule(
  accepts: (fraction: FractionValue, written: string, place: Place) => boolean = isPlainlyFraction,
): Rule {
  return {
    name: "fraction",
    on: ["digit"],
    symbols: `${NUMBER_STARTS}${VULGAR_FRACTIONS}¹²³⁴⁵⁶⁷⁸⁹`,
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      const fraction = parseFraction(text, at);
      return fraction && accepts(fraction.value, text.slice(at, fraction.end), place)
        ? say(place, "fraction", fraction)
        : undefined;
    },
  };
}

/** "22nd", "3.º", "40e". A bare dot is left to the language, as it may as well end a sentence. */
export const ordinalRule: Rule = {
  name: "ordinal",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const ordinal = parseOrdinal(place.text, place.at, place.language.conventions);
    const suffix = ordinal?.value.suffix;
    return suffix === undefined || suffix === "." ? undefined : say(place, "ordinal", ordinal);
  },
};

/** "4-6", "1,000–2,000": two numbers, the first the smaller. */
export const rangeRule: Rule = {
  name: "range",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    const from = parseUnsigned(text, at, language.conventions);
    const start = from && afterRangeDash(text, from.end);
    const to = start ? parseUnsigned(text, start, language.conventions) : undefined;
    if (!from || !start || !to || runsOn(text, to.end, "-–/:.") || runsUpTo(text, at, "-–/:.")) return undefined;
    if (
      isLetter(text.charCodeAt(at - 1)) ||
      isLetter(text.charCodeAt(to.end)) ||
      /^0\d/.test(from.value.integer) ||
      /^0\d/.test(to.value.integer)
    )
      return undefined;
    const [low, high] = [from.value, to.value].map(({ integer, decimals = "" }: NumberValue): number =>
      Number(`${integer}.${decimals}0`),
    ) as [number, number];
    if (low >= high) return undefined;
    // Both ends agree with what follows the range.
    const context = place.until(to.end);
    const { speak } = language;
    return {
      kind: "range",
      text: speak.range([speak.cardinal(from.value, context), speak.cardinal(to.value, context)], context),
      end: to.end,
    };
  },
};

/** "-4", "1,234.5", "007": the plainest reading, and the last in every list. */
export const numberRule: Rule = {
  name: "number",
  on: ["digit"],
  symbols: NUMBER_STARTS,
  read: (place: Place): Reading | undefined =>
    sayNumber(place, parseNumber(place.text, place.at, place.language.conventions)),
};

/** "Ⅶ": Unicode's own Roman numerals can be nothing else. */
export const romanCharacterRule: Rule = {
  name: "roman-character",
  symbols: "ⅠⅡⅢⅣⅤⅥⅦⅧⅨⅩⅪⅫⅬⅭⅮⅯⅰⅱⅲⅳⅴⅵⅶⅷⅸⅹⅺⅻⅼⅽⅾⅿ",
  read(place: Place): Reading | undefined {
    const roman = parseRoman(place.text, place.at);
    return roman && sayNumber(place, { value: { integer: String(roman.value) }, end: roman.end });
  },
};

const RANGE_KINDS = new Set(["money", "measure", "time", "date", "ordinal"]);

/** The dash between two values that are read one by one: "$5-$10", "2pm–5pm". `word` is the language's "to". */
export function rangeDashRule(word: string): Rule {
  return {
    name: "range-dash",
    symbols: "-–—~〜～",
    read({ text, at, previousKind, previousEnd }: Place): Reading | undefined {
      const start =
        RANGE_KINDS.has(previousKind) && at - previousEnd < 2 ? afterRangeDash(text, previousEnd) : undefined;
      if (start === undefined) return undefined;
      const next = text.slice(start, start + 14);
      const isLike =
        previousKind === "money" ? /^\p{Sc} ?\d|^[\d.,]+ ?\p{Sc}/u.test(next) : isDigit(next.charCodeAt(0));
      // With spaces, "5 kg - 3 items left" is a pause unless the same kind of thing follows.
      const unit = text.charAt(previousEnd - 1);
      const isSame =
        text[previousEnd] !== " " ||
        previousKind === "money" ||
        /^\d+[:./h]\d|^\d+ ?[ap]\.?m/i.test(next) ||
        (!isWordChar(unit.charCodeAt(0)) && next.includes(unit));
      return isLike && isSame ? { kind: "symbol", text: word, end: at + 1 } : undefined;
    },
  };
}
