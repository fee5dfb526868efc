// Numbers by themselves, and with a letter that scales or multiplies them: "-4", "10k", "3x", "A4".

import { runsOn, runsUpTo } from "../../classes/number.js";
import { parseScale } from "../../classes/scale.js";
import type { Match } from "../../classes/value.js";
import {
  charAt,
  codeAt,
  digitsEnd,
  isAt,
  isHangul,
  isLetter,
  isUpper,
  matchAt,
  textBefore,
} from "../../support/characters.js";
import { foundNumber, naming } from "../matches.js";
import { countsNext, followsLetters, isInName, isMeasured, nounAfter, standsAlone } from "../neighbours.js";
import type { Place } from "../place.js";
import type { Rule } from "../rule.js";

/** What a number may start with, beside a digit. */
export const NUMBER_SIGNS: string = "-−–+±.";

/** "-4", "1,234.5", "007": the plainest reading, and the last to be tried. */
export const numberRule: Rule = {
  on: ["digit"],
  signs: NUMBER_SIGNS,
  read: (place: Place): Match | undefined => foundNumber(place, place.number),
};

const THOUSANDS = /(?<count>[1-9]\d{0,2})[.,]000(?= )/y;

/** "30,000 personas": nobody counts things to three decimals that are all zero. */
export const thousandsRule: Rule = {
  suits: ({ habits }) => habits.foreignGrouping,
  on: ["digit"],
  outline: /^\d{1,3}[.,]\d/,
  read(place: Place): Match | undefined {
    const { text, at } = place;
    const match = matchAt(THOUSANDS, text, at);
    const end = at + (match?.[0].length ?? 0);
    if (!match || runsUpTo(text, at, ".,")) return undefined;
    // Where a counted noun has no plural, any noun will do.
    const isUnmarked = place.language.cues.knows("counter") && !place.language.cues.knows("plural");
    if (!countsNext(place, end) && !(isUnmarked && nounAfter(place, end))) return undefined;
    return foundNumber(place, { value: { integer: `${match.groups?.count}000`, grouped: true }, end });
  },
};

/** One letter is as often a name's: "4K", "3M", "a 10k run". */
function isScaleLetter(place: Place, start: number, end: number): boolean {
  const { text, at, words, language, previous } = place;
  const written = text.slice(at, end).toLowerCase();
  if (language.cues.has("not-scale", written) || place.before.is("lettered-label")) return false;
  const isAttached = text[start] !== " ";
  if (isAttached && (!language.cues.has("doubtful-scale", written) || place.amount?.value.decimals)) return true;
  const endsRange = previous?.value.type === "number" && at - previous.end === 1 && charAt(text, at - 1) !== " ";
  return endsRange || countsNext(place, end) || words.after(end).is("after-scale");
}

/** "10k followers", "1.2M views", "3,5 mln", "1 Mrd.". */
export const scaleRule: Rule = {
  suits: ({ usage }) => usage.shortScales.size > 0,
  on: ["digit"],
  outline: /^\d+(?:[A-Za-z]| [aA]|[.,' ]\d)/,
  signs: NUMBER_SIGNS,
  read(place: Place): Match | undefined {
    const { text, amount, language } = place;
    const scale =
      amount && text[amount.end] !== "-" ? parseScale(text, amount.end, language.conventions, true) : undefined;
    // After the dash of "50k-100k", the letter before it is no name's.
    const endsRange = place.adjacent?.type === "phrase" && place.adjacent.name === "to";
    if (!amount || !scale || (isInName(place) && !endsRange)) return undefined;
    const written = text.slice(amount.end, scale.end).trim();
    const isMyriad = language.habits.myriads && isHangul(codeAt(text, amount.end));
    if (!isMyriad && !language.usage.shortScales.has(written)) return undefined;
    if (written.length === 1 && !isScaleLetter(place, amount.end, scale.end)) return undefined;
    return place.found({ type: "number", number: amount.value, scale: scale.value }, scale.end);
  },
};

const CROSS_NEXT = / ?[x×] ?\d|X\d{1,4}\b/y;
const CROSS_BEFORE = /\d ?[xX×] ?$/;
const TIMES = /[x×](?![\p{L}\d])|X(?= [a-z])| [x×](?![\p{L}\d_]| ?[\p{Sc}\d])/uy;

const LONE_X = /(?<![\p{L}\d] ?\d ?|[\p{L}\d])x(?![\p{L}\d-]| ?[\d\p{Sc}])/u;
const TIMES_X = /\d+x(?!\p{L})/uy;

/** The "3x" of "x and 3x" is no multiple. */
function isAlgebraic({ text, at, sentence }: Place): boolean {
  return isAt(TIMES_X, text, at) && (sentence.hasFormula || LONE_X.test(text));
}

/** "3x faster", and the numbers of "2x4", which would otherwise be taken for codes. */
export const multipleRule: Rule = {
  suits: ({ speaker }) => speaker.has("times"),
  on: ["digit", "attached"],
  outline: /^\d+(?:[xX]| [a?]|[.,' ]\d)/,
  read(place: Place): Match | undefined {
    if (isAlgebraic(place)) return undefined;
    const { text, at, number, language } = place;
    if (!number || text.startsWith("0x", at) || followsLetters(place)) return undefined;
    const { value, end } = number;
    if (isAt(CROSS_NEXT, text, end) || (isLetter(codeAt(text, at - 1)) && CROSS_BEFORE.test(textBefore(text, at, 4))))
      return foundNumber(place, number);
    const cross = matchAt(TIMES, text, end)?.[0];
    // "when 2x is divided by 4" has a variable.
    if (!cross || !language.spaced || place.words.after(end + cross.length).is("copula")) return undefined;
    return place.found({ type: "multiple", number: value }, end + cross.length);
  },
};

const FEWEST_LABEL_DIGITS = 3;
const AIRLINE = /^[A-Z]{2}$/;

/** "flight 1549", "room number 305", "flight BA 249". */
export const labelRule: Rule = {
  on: ["digit"],
  outline: /^\d{3}/,
  cues: ["paired-label"],
  read(place: Place): Match | undefined {
    const { text, at, digits, words } = place;
    const end = at + digits.length;
    if (digits.length < FEWEST_LABEL_DIGITS || charAt(text, at - 2) === "," || !standsAlone(place, end))
      return undefined;
    const last = words.last(at);
    const word = last.is("copula") && last.earlier.is("number-word") ? last.earlier : last;
    const noun = word.is("number-word") || AIRLINE.test(place.before.text) ? word.earlier : word;
    return noun.is("paired-label") && !words.after(end).is("label-measure")
      ? place.found({ type: "label", digits }, end)
      : undefined;
  },
};

const MODEL_YEAR = /^20\d\d$/;
const GROUPED = /\d{1,3},\d{3}(?!\d)/y;

/** Among ideographs, a model's or a flight's number is said in digits: "CA1234", though "JL123便" and "Office2021" are not. */
function isSaidInDigits(place: Place, end: number): boolean {
  const { text, at, digits, words } = place;
  const isUpperName = isUpper(codeAt(text, charAt(text, at - 1) === "-" ? at - 2 : at - 1));
  const isWhole =
    words.after(end).opens("whole-after") ||
    (digits.endsWith("00") && countsNext(place, end)) ||
    (!isUpperName && MODEL_YEAR.test(digits));
  return digits.length >= FEWEST_LABEL_DIGITS && !isWhole;
}

const SHORT_NAME = /^\p{Lu}{1,3}$/u;

function readNameNumber(place: Place): Match | undefined {
  const { text, at, digits, number, language } = place;
  const end = at + digits.length;
  if (number?.end !== end || runsOn(text, end, ".:") || isAt(GROUPED, text, at)) return undefined;
  return !language.spaced && isSaidInDigits(place, end)
    ? place.found({ type: "label", digits }, end)
    : naming(digits, at, end);
}

/** The digits of a name, which count nothing: "A1", "COVID-19", "CA1234". */
export const nameNumberRule: Rule = {
  on: ["attached"],
  read: (place: Place): Match | undefined => (isInName(place) ? readNameNumber(place) : undefined),
};

/** Where every noun has a capital, the last word of "ICE 1 Richtung" would pass for what is counted. */
export const spacedNameNumberRule: Rule = {
  suits: ({ habits }) => habits.capitalizedNouns,
  on: ["digit"],
  read(place: Place): Match | undefined {
    const isNamed = SHORT_NAME.test(place.before.text) && !isMeasured(place, digitsEnd(place.text, place.at));
    return isNamed ? readNameNumber(place) : undefined;
  },
};
