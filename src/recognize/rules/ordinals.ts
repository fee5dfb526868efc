// Ordinals in digits: "22nd", "3.º", "il 2° piano", "der 2. Versuch", "ke-3".

import type { Parsed } from "../../classes/conventions.js";
import { parseUnsigned, runsUpTo, withoutLeadingZeros } from "../../classes/number.js";
import { type OrdinalValue, parseOrdinal } from "../../classes/ordinal.js";
import { parseRoman } from "../../classes/roman.js";
import type { Match } from "../../classes/value.js";
import { charAt, codeAt, isAt, isLetter, matchAt, textBefore } from "../../support/characters.js";
import { isLabelled, nounAfter } from "../neighbours.js";
import { isAfterDeterminer, isOrdinalDot } from "../ordinal-dot.js";
import type { Place } from "../place.js";
import type { Rule } from "../rule.js";

export function foundOrdinal(place: Place, ordinal: Parsed<OrdinalValue> | undefined): Match | undefined {
  return ordinal && place.found({ type: "ordinal", ordinal: ordinal.value }, ordinal.end);
}

/** A scale of temperature, or a point of the compass. */
const DEGREES_OF = / ?(?:[CFKNSW]|[cfk])(?![\p{L}'’])/uy;
/** "1° e 2° piano" shares its noun. */
const NEXT_RING = /(?:,| \p{L}{1,2}) \d{1,3}°/uy;
const AFTER_HOUSE_NUMBER = /\d, $/;
const DEGREES_REACH = 6;

/** Keyboards confuse the ordinal "º" with the degree sign, so the sentence decides. */
function isOrdinalRing(place: Place, end: number): boolean {
  const { text, at, words, before } = place;
  if (isLabelled(place)) return true;
  // The floor and door of an address: "Mayor 5, 3º C".
  const isFloor = AFTER_HOUSE_NUMBER.test(textBefore(text, at, 3));
  if (isAt(DEGREES_OF, text, end)) return text[end] === " " && isFloor;
  if (before.is("singular-article")) return true;
  if (words.near("degrees", at, DEGREES_REACH) || words.after(end).is("degrees")) return false;
  const last = end + (matchAt(NEXT_RING, text, end)?.[0].length ?? 0);
  return charAt(text, end - 1) === "º" || nounAfter(place, last) !== undefined || isFloor;
}

const JOINED = /[,/]| ?[-–] ?\d/y;
const ALONE = /^(?:\d{1,3}|[1-9]0+)\.$/;
const LONGEST_UNCUED = "100.".length;

const SMALL_LETTER_NEXT = /,? \p{Ll}|, \d{1,3}\.(?!\d)/uy;

function isBeforeRanked(place: Place, end: number): boolean {
  const { words, language } = place;
  const next = words.after(end);
  const mayRankName = language.cues.knows("ranked") && next.isCapitalized;
  return isAt(SMALL_LETTER_NEXT, words.text, end) || (mayRankName && isOrdinalDot(place, next.text));
}

function isDottedOrdinal(place: Place, end: number): boolean {
  const { words, at, before, language } = place;
  // The text may be cut off at markup, but the dot means what it does in the whole sentence.
  const { text } = words;
  const next = words.after(end);
  const isShort = end - at <= LONGEST_UNCUED;
  if (!language.habits.capitalizedNouns) return isShort && text[at] !== "0" && isBeforeRanked(place, end);
  if (text[end] === ".") return false;
  if (isAt(JOINED, text, end)) return true;
  const hasArticle = isAfterDeterminer(place);
  if (text[end] === ")") return hasArticle;
  if (next.exists) return isOrdinalDot(place, next.text) && (isShort || hasArticle || at === 0);
  if (at === 0) return ALONE.test(text.slice(0, end));
  // "Drücken Sie die 1." has an article too, but no ordinal.
  return hasArticle && isShort && (!before.is("determiner") || before.is("ordinal-last"));
}

const OPENS_LIST = /(?:^|[:;] )$/;
/** "2. Passwort eingeben": a noun and an infinitive, and no more. */
const INSTRUCTION = /^ \p{L}+ \p{Ll}+\.?$/u;
const LONGEST_INSTRUCTION = 60;

/** A number that opens an item of a list ranks no noun: "1. Öffnen Sie die App". */
function opensItem(place: Place, end: number): boolean {
  const { words, at, language } = place;
  const next = words.after(end);
  if (!language.habits.capitalizedNouns || !next.exists || next.is("range-word")) return false;
  if (!OPENS_LIST.test(textBefore(words.text, at, 2))) return false;
  const noun = nounAfter(place, end);
  if (!noun || (next.isCapitalized && next.is("opener")) || next.next.is("addressee")) return true;
  const isInstruction =
    next.next.is("infinitive") && INSTRUCTION.test(words.text.slice(end, end + LONGEST_INSTRUCTION));
  return isInstruction || !language.speaker.knowsNoun(noun.text);
}

const ONE_LETTER = /^[a-z]$/;
/** Italian types its ending as "^" too: "1^-3^", but "10^-3". */
const EXPONENT = /\^\(?[-−+]?\d{1,6}(?![\d^])/y;
const RING = /^[°º]$/;

/** "12A" is a seat, and "1995a" a reference. */
function isLetteredLabel({ text, language }: Place, { value, end }: Parsed<OrdinalValue>): boolean {
  const { suffix = "", integer } = value;
  if (!ONE_LETTER.test(suffix)) return false;
  return charAt(text, end - 1) !== suffix || (integer.length > 3 && language.cues.has("reference-letter", suffix));
}

export const ordinalRule: Rule = {
  on: ["digit"],
  outline: /^\d+(?:[^\d ,;:!?)]|[ ,]\d|:[aA])/,
  read(place: Place): Match | undefined {
    const { text, at, number, language } = place;
    const ordinal = number && parseOrdinal(text, number, language.conventions);
    const suffix = ordinal?.value.suffix;
    if (!ordinal || !suffix || runsUpTo(text, at, suffix === "." ? ".,:" : ".,")) return undefined;
    if (suffix === ".") {
      if (!isDottedOrdinal(place, ordinal.end)) return undefined;
      if (opensItem(place, ordinal.end)) ordinal.value.role = "item";
      return foundOrdinal(place, ordinal);
    }
    if (isAt(EXPONENT, text, number.end)) return undefined;
    const isRing = RING.test(suffix);
    if (
      isLetteredLabel(place, ordinal) ||
      ((isRing || suffix.length === 1) && (ordinal.value.integer === "0" || isLetter(codeAt(text, at - 1))))
    )
      return undefined;
    return !isRing || !language.cues.knows("degrees") || isOrdinalRing(place, ordinal.end)
      ? foundOrdinal(place, ordinal)
      : undefined;
  },
};

/** "21 वीं", where an ending is listed with a space before it. */
export const spacedOrdinalRule: Rule = {
  suits: ({ conventions }) => conventions.ordinalSuffixes.some((suffix) => suffix.startsWith(" ")),
  on: ["digit"],
  outline: /^\d+ a/,
  read: ordinalRule.read,
};

const FLOOR_AND_DOOR = /(?<integer>\d\d?)\.?(?<suffix>[ºª])(?=[ABDEG-J](?![\p{L}\d]))/uy;

/** "3ºB": the ending runs into the door's letter. */
export const floorRule: Rule = {
  suits: ({ conventions }) => conventions.ordinalSuffixes.includes("º"),
  on: ["digit"],
  outline: /^\d\d?\./,
  read(place: Place): Match | undefined {
    const match = matchAt(FLOOR_AND_DOOR, place.text, place.at);
    const { integer = "", suffix } = match?.groups ?? {};
    return foundOrdinal(
      place,
      match ? { value: { integer: String(Number(integer)), suffix }, end: place.at + match[0].length } : undefined,
    );
  },
};

const SMALL_ROMAN = /[IVX]/y;

/** "ke-3", "ke-XX". */
export const prefixedOrdinalRule: Rule = {
  words: ({ usage }) => usage.ordinalPrefixes,
  read(place: Place): Match | undefined {
    const { text, at, word, language } = place;
    const hyphen = at + word.length;
    if (text[hyphen] !== "-") return undefined;
    const roman = isAt(SMALL_ROMAN, text, hyphen + 1) ? parseRoman(text, hyphen + 1) : undefined;
    if (roman) return foundOrdinal(place, { value: { integer: String(roman.value) }, end: roman.end });
    const number = parseUnsigned(text, hyphen + 1, language.conventions);
    if (!number || number.value.decimals) return undefined;
    return foundOrdinal(place, { value: { integer: withoutLeadingZeros(number.value.integer) }, end: number.end });
  },
};
