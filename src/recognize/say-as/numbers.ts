// The say-as values for numbers and amounts.

import type { Parsed } from "../../classes/conventions.js";
import { parseFraction } from "../../classes/fraction.js";
import { parseBareUnit, parseMeasure } from "../../classes/measure.js";
import { parseMoney } from "../../classes/money.js";
import { type NumberValue, parseNumber, parseSign, runsOn, runsUpTo, type Separators } from "../../classes/number.js";
import { parseOrdinal } from "../../classes/ordinal.js";
import { parseRoman } from "../../classes/roman.js";
import { canonicalTag, isSupported, languageFor } from "../../languages/registry.js";
import { isLetter, matchAt } from "../../support/characters.js";
import { withoutNeighbours } from "../context.js";
import { type Place, type Reading, say, sayNumber } from "../rule.js";
import { type Hints, plainType, rejectGiven, type SayAsType, type ValueReader } from "./types.js";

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
  return (place: Place): Reading | undefined => {
    const { text, at, language } = place;
    const number = parseNumber(text, at, named ?? language.conventions, true);
    if (!number || runsOn(text, number.end, ".,") || runsUpTo(text, at, ".,")) return undefined;
    return sayNumber(place, number);
  };
}

const readNumber: ValueReader = numberReader();

export const cardinal: SayAsType = {
  formats: [".", ","],
  readers(hints: Hints): ValueReader[] {
    const decimal = separator(hints, "format");
    let group = separator(hints, "detail");
    if (group !== undefined && group === decimal) {
      hints.reject("detail", "is also the decimal separator");
      group = undefined;
    }
    const readRoman = (place: Place): Reading | undefined => sayNumber(place, parseMarkedRoman(place, hints.content));
    if (decimal === undefined && group === undefined) return [readNumber, readRoman];
    const readNamed = (place: Place): Reading | undefined => {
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

function readOrdinal(place: Place): Reading | undefined {
  const { text, at, language } = place;
  const ordinal = parseOrdinal(text, at, language.conventions);
  if (!ordinal || runsOn(text, ordinal.end, ".,") || runsUpTo(text, at, ".,")) return undefined;
  // There is no negative ordinal, and the sign must not go unheard.
  if (parseSign(text, at - 1)?.value === "-") return undefined;
  return isLetter(text.charCodeAt(ordinal.end)) && language.spaced ? undefined : say(place, "ordinal", ordinal);
}

export const ordinal: SayAsType = {
  readers(hints: Hints): ValueReader[] {
    rejectGiven(hints, "format", "detail");
    return [
      readOrdinal,
      (place: Place): Reading | undefined => say(place, "ordinal", parseMarkedRoman(place, hints.content)),
    ];
  },
};

const DIGIT_GROUPS = /(?<integer>\d+(?:[- ,]\d+)*)(?:\.(?<decimals>\d+)(?!\.\d))?/y;

/** Each digit by itself. A sign and a decimal point keep their words; hyphens and spaces are pauses. */
function readDigits(place: Place): Reading | undefined {
  const { text, at, language } = place;
  const sign = parseSign(text, at);
  const match = matchAt(DIGIT_GROUPS, text, sign?.end ?? at);
  if (!match?.groups) return undefined;
  const end = match.index + match[0].length;
  const { integer = "", decimals } = match.groups;
  const { speak } = language;
  // No noun agrees with a digit.
  const context = withoutNeighbours(place.until(end));
  const groups = integer.split(/[- ,]/);
  if (!sign && decimals === undefined) {
    const whole = groups.every((group: string): boolean => group.length === 1) ? [groups.join("")] : groups;
    const words = whole.map((group: string): string => speak.digits(group, context));
    return { kind: "digits", text: words.join(language.spaced ? ", " : "、"), end };
  }
  const digits = groups.join("");
  const first: NumberValue = { sign: sign?.value, integer: digits.charAt(0) };
  const words =
    digits.length === 1
      ? [speak.cardinal({ ...first, decimals }, context)]
      : [
          speak.cardinal(first, context),
          speak.digits(digits.slice(1, -1), context),
          speak.cardinal({ integer: digits.slice(-1), decimals }, context),
        ];
  return { kind: "digits", text: words.filter(Boolean).join(language.spaced ? " " : ""), end };
}

export const digits: SayAsType = plainType(readDigits);

export const fraction: SayAsType = plainType((place: Place): Reading | undefined =>
  say(place, "fraction", parseFraction(place.text, place.at, true)),
);

export const measure: SayAsType = {
  readers(hints: Hints): ValueReader[] {
    rejectGiven(hints, "format", "detail");
    return [
      (place: Place): Reading | undefined =>
        say(place, "measure", parseMeasure(place.text, place.at, place.language.conventions, true)),
      (place: Place): Reading | undefined => {
        const { text, at, language } = place;
        const unit = parseBareUnit(text, at, language.conventions);
        // Among other words, "a" and "in" are words too.
        const isAlone = unit && unit.end - at >= hints.content.length - 1;
        return isAlone ? say(place, "measure", unit) : undefined;
      },
    ];
  },
};

function readMoney(place: Place): Reading | undefined {
  return say(place, "money", parseMoney(place.text, place.at, place.language.conventions, true));
}

/** VoiceXML writes the decimal point whatever the language. */
const VOICE_XML_SEPARATORS: Separators = { decimal: ".", group: ",", exact: true };

function readVoiceXmlMoney(place: Place): Reading | undefined {
  const { text, at, language } = place;
  const isVoiceXml = /^[A-Za-z]{3} ?-?\d*(?:\.\d+)?$/.test(text.slice(at, at + 64));
  return say(
    place,
    "money",
    parseMoney(
      text,
      at,
      isVoiceXml ? { ...language.conventions, ...VOICE_XML_SEPARATORS } : language.conventions,
      true,
    ),
  );
}

function readVoiceXmlNumber(place: Place): Reading | undefined {
  const isVoiceXml = /^[-+]?\d*\.\d+$/.test(place.text.slice(place.at, place.at + 64));
  return (isVoiceXml ? numberReader(VOICE_XML_SEPARATORS) : readNumber)(place);
}

/** An amount that names no currency is a plain number: which one it is in would be a guess. */
export const currency: SayAsType = {
  readers(hints: Hints): ValueReader[] {
    rejectGiven(hints, "format", "detail");
    const tag = hints.language && canonicalTag(hints.language);
    if (!tag || !isSupported(tag)) return [readMoney, readNumber];
    const { decimal, group } = languageFor(tag).conventions;
    const readAsWritten = (place: Place): Reading | undefined =>
      say(place, "money", parseMoney(place.text, place.at, { ...place.language.conventions, decimal, group }, true));
    return [readAsWritten, numberReader({ decimal, group })];
  },
};
export const voiceXmlCurrency: SayAsType = plainType(readVoiceXmlMoney, readVoiceXmlNumber);
export const voiceXmlNumber: SayAsType = plainType(readVoiceXmlNumber);
