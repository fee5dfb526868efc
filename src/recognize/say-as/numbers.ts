// The say-as values for numbers and amounts.

import type { Conventions, Parsed } from "../../classes/conventions.js";
import { parseFormula } from "../../classes/formula/parser.js";
import { parseFraction } from "../../classes/fraction.js";
import { parseBareUnit, parseMeasure } from "../../classes/measure.js";
import { parseCurrencyFirst, parseCurrencyLast } from "../../classes/money.js";
import { parseNumber, parseSign, runsOn, runsUpTo, type Separators } from "../../classes/number.js";
import { parseOrdinal } from "../../classes/ordinal.js";
import { parseRoman } from "../../classes/roman.js";
import type { Match } from "../../classes/value.js";
import { codeAt, isAt, isJoiningLetter, matchAt } from "../../support/characters.js";
import { foundNumber } from "../matches.js";
import type { Place } from "../place.js";
import { foundMoney, parseMoney } from "../rules/money.js";
import { foundOrdinal, prefixedOrdinalRule } from "../rules/ordinals.js";
import { withRange } from "../rules/ranges.js";
import { choose, type Hints, plainType, rejectGiven, type SayAsType, type ValueReader } from "./types.js";

/** Among other words only capitals count, and not "I": "mix" and "I" are numerals only where they stand alone. */
function parseMarkedRoman({ text, at }: Place, content: string): Parsed<{ integer: string }> | undefined {
  const roman = parseRoman(text, at);
  if (!roman) return undefined;
  const written = text.slice(at, roman.end);
  const counts =
    written.length >= content.length - 1 ||
    (written !== written.toLowerCase() && !(written === "I" && at === text.length - content.length));
  return counts ? { value: { integer: String(roman.value) }, end: roman.end } : undefined;
}

function separator(hints: Hints, attribute: "format" | "detail"): string | undefined {
  const value = hints[attribute];
  if (value === undefined) return undefined;
  if (/^[^\p{L}\d]$/u.test(value)) return /\s/.test(value) ? " " : value;
  hints.reject(attribute);
  return undefined;
}

function numberReader(named?: Separators): ValueReader {
  return (place: Place): Match | undefined => {
    const { text, at } = place;
    const number = named ? parseNumber(text, at, named, true) : place.amount;
    if (!number || runsOn(text, number.end, ".,") || runsUpTo(text, at, ".,")) return undefined;
    return foundNumber(place, number);
  };
}

const readNumber: ValueReader = numberReader();

export const cardinal: SayAsType = {
  kinds: ["cardinal", "decimal", "range"],
  formats: [".", ","],
  readers(hints: Hints): ValueReader[] {
    const decimal = separator(hints, "format");
    let group = separator(hints, "detail");
    if (group !== undefined && group === decimal) {
      hints.reject("detail", "is also the decimal separator");
      group = undefined;
    }
    const readRoman = (place: Place): Match | undefined => foundNumber(place, parseMarkedRoman(place, hints.content));
    if (decimal === undefined && group === undefined) return [readNumber, readRoman];
    const readNamed = (place: Place): Match | undefined => {
      const own = place.language.conventions.decimal;
      const point = decimal ?? (group !== own ? own : own === "." ? "," : ".");
      const between = group ?? (point === "." ? "," : ".");
      const reading = numberReader({ decimal: point, group: between, exact: true })(place);
      if (!reading || group !== undefined) return reading;
      // A separator that the markup did not name groups only thousands: with the format ",", "1.5" is not fifteen.
      const groups = place.text.slice(place.at, reading.end).split(point)[0]?.split(between) ?? [];
      return groups.length === 1 || groups.at(-1)?.length === 3 ? reading : undefined;
    };
    return [readNamed, readRoman];
  },
};

function readOrdinal(place: Place): Match | undefined {
  const { text, at, number, language } = place;
  if (language.usage.ordinalPrefixes.includes(place.word.toLowerCase())) return prefixedOrdinalRule.read(place);
  const ordinal = number && parseOrdinal(text, number, language.conventions);
  if (!ordinal || runsOn(text, ordinal.end, ".,") || runsUpTo(text, at, ".,")) return undefined;
  // There is no negative ordinal, and the sign must not go unheard.
  if (parseSign(text, at - 1)?.value === "-") return undefined;
  return isJoiningLetter(codeAt(text, ordinal.end)) && language.spaced ? undefined : foundOrdinal(place, ordinal);
}

export const ordinal: SayAsType = {
  kinds: ["ordinal"],
  readers(hints: Hints): ValueReader[] {
    rejectGiven(hints, "format", "detail");
    return [
      readOrdinal,
      (place: Place): Match | undefined => foundOrdinal(place, parseMarkedRoman(place, hints.content)),
    ];
  },
};

const DIGIT_GROUPS = /(?<integer>\d+(?:[- ,]\d+)*)(?:\.(?<decimals>\d+)(?!\.\d))?/y;

/** Each digit by itself. A sign and a decimal point keep their words; hyphens and spaces are pauses. */
function readDigits(place: Place): Match | undefined {
  const { text, at } = place;
  const sign = parseSign(text, at);
  const match = matchAt(DIGIT_GROUPS, text, sign?.end ?? at);
  if (!match?.groups) return undefined;
  const { integer = "", decimals } = match.groups;
  const written = integer.split(/[- ,]/);
  const isOneGroup = sign || decimals !== undefined || written.every((group) => group.length === 1);
  const groups = isOneGroup ? [written.join("")] : written;
  return place.found({ type: "digits", groups, sign: sign?.value, decimals }, match.index + match[0].length);
}

export const digits: SayAsType = plainType(readDigits);

function readFraction(place: Place): Match | undefined {
  const fraction = parseFraction(place.text, place.at, true);
  return fraction && place.found({ type: "fraction", fraction: fraction.value }, fraction.end);
}

export const fraction: SayAsType = { ...plainType(readFraction), kinds: ["fraction"] };

const MATH_FORMATS: ReadonlyMap<string, boolean> = new Map([["latex", true]]);

function readFormula(place: Place): Match {
  const { text, at, language } = place;
  const formula = parseFormula(text.slice(at), language.conventions);
  const [only] = formula;
  // A number alone agrees with the sentence like any other.
  const isNumber = formula.length === 1 && only?.type === "number";
  return place.found(isNumber ? only : { type: "formula", formula }, text.length, "math");
}

export const math: SayAsType = {
  formats: ["latex"],
  readers(hints: Hints): ValueReader[] {
    choose(hints, "format", MATH_FORMATS);
    rejectGiven(hints, "detail");
    return [readFormula];
  },
};

/** Reads ranges of what `read` reads too, where one end may be a bare amount: "4-6 hrs", "$5-10". */
function withRanges(read: ValueReader): ValueReader {
  const readEnd: ValueReader = (place) => read(place) ?? readFraction(place) ?? readNumber(place);
  return (place: Place): Match | undefined => {
    const whole = read(place);
    const first = whole ?? readEnd(place);
    const range = first && withRange(place, first, readEnd);
    const last = range?.value.type === "range" ? range.value.to.value.type : undefined;
    return last === "measure" || last === "money" ? range : whole;
  };
}

function readMeasure(place: Place): Match | undefined {
  const { text, at, language } = place;
  const amount = runsUpTo(text, at, ".:") ? undefined : (parseFraction(text, at, true) ?? place.amount);
  const measure = amount && parseMeasure(text, amount, language.conventions, true);
  return measure && place.found({ type: "measure", measure: measure.value }, measure.end);
}

export const measure: SayAsType = {
  kinds: ["measure"],
  readers(hints: Hints): ValueReader[] {
    rejectGiven(hints, "format", "detail");
    const readBareUnit = (place: Place): Match | undefined => {
      const unit = parseBareUnit(place.text, place.at, place.language.conventions);
      // Among other words, "a" and "in" are words too.
      const isAlone = unit && unit.end - place.at >= hints.content.length - 1;
      return isAlone ? place.found({ type: "measure", measure: unit.value }, unit.end) : undefined;
    };
    return [withRanges(readMeasure), readBareUnit];
  },
};

const readMoney: ValueReader = withRanges((place) => foundMoney(place, parseMoney(place, true)));

/** Money whose separators are not the locale's. */
function moneyReader(separators: Separators): ValueReader {
  return withRanges((place: Place): Match | undefined => {
    const { text, at, language } = place;
    const conventions: Conventions = { ...language.conventions, ...separators };
    const amount = runsUpTo(text, at, ".,") ? undefined : parseNumber(text, at, conventions, true);
    return foundMoney(
      place,
      amount ? parseCurrencyLast(text, amount, conventions, true) : parseCurrencyFirst(text, at, conventions, true),
    );
  });
}

/** VoiceXML writes the decimal point whatever the language. */
const VOICE_XML_SEPARATORS: Separators = { decimal: ".", group: ",", exact: true };
const VOICE_XML_MONEY = /[A-Za-z]{3} ?-?\d{0,60}(?:\.\d{1,60})?$/y;
const VOICE_XML_NUMBER = /[-+]?\d{0,60}\.\d{1,60}$/y;

function readVoiceXmlMoney(place: Place): Match | undefined {
  return (isAt(VOICE_XML_MONEY, place.text, place.at) ? moneyReader(VOICE_XML_SEPARATORS) : readMoney)(place);
}

function readVoiceXmlNumber(place: Place): Match | undefined {
  return (isAt(VOICE_XML_NUMBER, place.text, place.at) ? numberReader(VOICE_XML_SEPARATORS) : readNumber)(place);
}

/** An amount that names no currency is a plain number: which one it is in would be a guess. */
export const currency: SayAsType = {
  kinds: ["money"],
  readers(hints: Hints): ValueReader[] {
    rejectGiven(hints, "format", "detail");
    const { separators } = hints;
    return separators ? [moneyReader(separators), numberReader(separators)] : [readMoney, readNumber];
  },
};

export const voiceXmlCurrency: SayAsType = plainType(readVoiceXmlMoney, readVoiceXmlNumber);
export const voiceXmlNumber: SayAsType = plainType(readVoiceXmlNumber);
