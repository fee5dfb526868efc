// Telephone numbers, by their shape or by the words before them.
import { runsOn, runsUpTo } from "../../classes/number.js";
import { parseTelephone } from "../../classes/telephone.js";
import type { Match } from "../../classes/value.js";
import { codeAt, isJoiningChar, isLetter, isUpper, isWordChar, matchAt, textBefore } from "../../support/characters.js";
import {
  countsNext,
  isAmount,
  isAnnounced,
  isLedBy,
  isMeasured,
  leadIn,
  nounAfter,
  standsAlone,
} from "../neighbours.js";
import type { Place } from "../place.js";
import type { Rule } from "../rule.js";

/** Sticky patterns that many countries share, for their `telephoneShapes`. */
export const NORTH_AMERICAN: RegExp =
  /(?:1[-. ]?)?(?:\(\d{3}\)[- ]?\d{3}[-. ]?|\d{3}[-.]\d{3}[-.]|[2-9]\d\d \d{3}[- ])\d{4}/y;
export const TRUNK_PREFIXED: RegExp =
  /(?=(?:[-. /()]{0,3}\d){9})(?:0[1-9]\d{0,3}|\(0[1-9]\d{0,3}\))(?:[-. /]?\d{2,8}){1,5}/y;
/** "555-0142", but not a range of round numbers or of years: "500-1500", "981-1037". */
export const LOCAL_NUMBER: RegExp =
  /(?!\d\d[05]-\d\d[05]0|\d\d0-\d{3}0|\d[05]0-\d\d[27]5|9\d\d-10)[2-9]\d\d-\d{4}(?![-\d])/y;

const INTERNATIONAL =
  /(?:\+[1-9]\d{0,2}|\(\+[1-9]\d{0,2}\))(?=(?:[-. ()]{0,3}\d){7})(?!(?:[. ]\d00|\.\d{3})(?:[. ]000)+(?!\d))(?:[-. ]?\(\d{1,4}\))?(?:[-. ]?\d{1,12}){1,6}/y;
const AFTER_CUE = /\(?\d{1,12}\)?(?:[-./ ]\d{2,8}){0,5}/y;
const FEWEST_DIGITS = 6;
const FEWEST_AFTER_CUE = 7;
const TOPIC_REACH = 6;
/** Chinese and Japanese type dashes and brackets in their own widths. */
const WIDE_SEPARATORS = /[−–―ー（）]/g;
const WIDE_RUN = /[(（+\d][-−–―ー\d ()（）+]{2,30}/y;
const LIKE_AN_AMOUNT = /^[1-9]\d*(?:[ .]\d{3})*$|^\d{3}-\d{4}$/;

function toAscii(char: string): string {
  return char === "（" ? "(" : char === "）" ? ")" : "-";
}

/** The text with the separators of a number at the place in ASCII. */
function diallable({ text, at, language }: Place): string {
  const run = language.spaced ? undefined : matchAt(WIDE_RUN, text, at)?.[0];
  return run ? text.slice(0, at) + run.replace(WIDE_SEPARATORS, toAscii) + text.slice(at + run.length) : text;
}

/** Most numbers are too short, and are spared the patterns. */
function hasDigitsAhead(text: string, at: number): boolean {
  let digits = 0;
  for (let index = at; index < text.length && index < at + 4 * FEWEST_DIGITS && digits < FEWEST_DIGITS; index++) {
    const code = codeAt(text, index);
    if (isLetter(code) && !isUpper(code)) break;
    if (isWordChar(code)) digits++;
  }
  return digits === FEWEST_DIGITS;
}

const NEXT_IN_LIST = /(?:,| ?\/| (?<link>[\p{L}\p{M}]{1,6})) ?\d[-\d]{2,14}/uy;
const LONGEST_LIST = 4;

/** Whether the words for calling follow the number that ends at `end`, or the list that it opens: "100 या 112 पर कॉल". */
function isCalledAfter({ text, words, language: { cues } }: Place, end: number): boolean {
  if (!cues.knows("telephone-after")) return false;
  let last = end;
  for (let count = 1; count < LONGEST_LIST; count++) {
    const next = matchAt(NEXT_IN_LIST, text, last);
    const link = next?.groups?.link;
    if (!next || (link && !cues.has("telephone-link", link))) break;
    last += next[0].length;
  }
  return words.after(last).opens("telephone-after");
}

function isCalled(place: Place, end: number): boolean {
  return (
    isCalledAfter(place, end) ||
    isLedBy(place, "telephone", "telephone-link") ||
    isAnnounced(place, "telephone-topic", "telephone-link", TOPIC_REACH)
  );
}

function findWritten(place: Place, text: string): string | undefined {
  const { at, language } = place;
  for (const shapes of [[INTERNATIONAL], language.habits.telephoneShapes])
    for (const shape of shapes) {
      const written = matchAt(shape, text, at)?.[0];
      if (written) return written;
    }
  const written = matchAt(AFTER_CUE, text, at)?.[0];
  if (!written || written.length < FEWEST_AFTER_CUE) return undefined;
  return written.replace(/\D/g, "").length >= FEWEST_AFTER_CUE && isCalled(place, at + written.length)
    ? written
    : undefined;
}

/** "reach 1000000 people", "612 345 678 personas", "555-1234 BC". */
function isCount(place: Place, written: string, end: number): boolean {
  if (!LIKE_AN_AMOUNT.test(written)) return false;
  const isRound = /^\d+0000$/.test(written) && place.language.spaced;
  return isRound || (place.number?.end ?? 0) > end || isAmount(place, end) || place.words.after(end).opens("era-after");
}

/** "+34 612 345 678", "(800) 555-1234 x7", "llame al 5551234". */
export const telephoneRule: Rule = {
  on: ["digit"],
  outline: /^\d{6}|^\d+(?:[-./(].| [\d?])/,
  signs: "+(（",
  read(place: Place): Match | undefined {
    const { at, language } = place;
    if (!hasDigitsAhead(place.text, at)) return undefined;
    const text = diallable(place);
    const written = findWritten(place, text);
    if (!written || isJoiningChar(codeAt(text, at - 1)) || runsUpTo(text, at, language.spaced ? "-./," : "-./"))
      return undefined;
    const limit = at + written.length;
    // "(555 1234)" has a bracket of the sentence's, not of the number's.
    if (runsOn(text, limit, language.spaced ? "-./,:" : "-./:") || (written[0] === "(" && !written.includes(")")))
      return undefined;
    const number = isCount(place, written, limit)
      ? undefined
      : parseTelephone(text, at, language.conventions, { limit });
    return number && place.found({ type: "telephone", telephone: number.value }, number.end);
  },
};

/** Whether the word that announces a code, with no noun to say of what, has a telephone number after it. */
export function isCalledNumber(place: Place): boolean {
  const last = leadIn(place);
  const cue = last?.beforeCue("telephone-link") ?? last;
  return !!cue?.is("telephone") && cue.is("code") && telephoneRule.read(place) !== undefined;
}

const SHORT_NUMBER = /\d{3,6}(?: \d{2,3}(?!\d))?/y;
const DIALLING_REACH = 4;

const LONGEST_LIST_LINK = " oder die ".length;
const MORE_IN_LIST = /(?:[^\d.。]{1,3}\d{3,6}){1,4}/y;

/** "110 oder die 112", "110または119に電話": a cue at one end of a list is for all of it. */
function isInDialledList({ text, at, words, sentence: { lastValue } }: Place, end: number): boolean {
  if (lastValue?.value.type === "telephone" && at - lastValue.end <= LONGEST_LIST_LINK) return true;
  return words.after(end + (matchAt(MORE_IN_LIST, text, end)?.[0].length ?? 0)).opens("service-after");
}

function isDialled(place: Place, digits: string, end: number): boolean {
  const { at, words, language } = place;
  const isService = language.cues.has("service-number", digits);
  if ((isService && words.after(end).opens("service-after")) || isCalledAfter(place, end)) return true;
  const isCued = isService && (words.near("dialling", at, DIALLING_REACH) || isInDialledList(place, end));
  if (!isCued && !isLedBy(place, "dial", "dial-link")) return false;
  const isCounted =
    countsNext(place, end) ||
    isMeasured(place, end) ||
    (language.habits.capitalizedNouns && words.after(end).isCapitalized && nounAfter(place, end));
  return !isCounted;
}

/** "Call 911", "Wählen Sie die 112", "12306客服". */
export const shortNumberRule: Rule = {
  on: ["digit"],
  outline: /^\d{3,6}(?!\d)/,
  cues: ["dial", "dialling", "service-after", "telephone-after"],
  read(place: Place): Match | undefined {
    const { text, at, digits, language } = place;
    const spaced = matchAt(SHORT_NUMBER, text, at)?.[0];
    if (!spaced || digits.length > 6) return undefined;
    const written = language.cues.has("service-number", spaced.replace(" ", "")) ? spaced : digits;
    const end = at + written.length;
    if (!standsAlone(place, end, language.spaced ? ".,:/-" : ".:/-") || (place.number?.end ?? 0) > end)
      return undefined;
    if (!isDialled(place, written.replace(" ", ""), end)) return undefined;
    return place.found({ type: "telephone", telephone: { groups: written.split(" ") } }, end);
  },
};

const KEYPAD_CODE = /[*#]{1,2}\d{1,6}(?:[*#]\d{1,16}){0,4}#|\*{1,2}\d{2,4}(?:[*#]\d{1,8}){0,4}(?![\p{L}\d*]|[.,]\d)/uy;
const AFTER_OPERAND = /[\d)*] ?$/;

/** "*123#", "dial *67". */
export const keypadRule: Rule = {
  suits: ({ speaker }) => speaker.has("star-key"),
  starts: () => "*#",
  read(place: Place): Match | undefined {
    const { text, at, language } = place;
    const written = AFTER_OPERAND.test(textBefore(text, at, 2)) ? undefined : matchAt(KEYPAD_CODE, text, at)?.[0];
    const isKeyed =
      written?.endsWith("#") || place.before.is("dial") || place.before.is("key") || language.speaker.has("lone-star");
    return written && isKeyed
      ? place.found({ type: "telephone", telephone: { groups: [written] } }, at + written.length)
      : undefined;
  },
};
