import { wordBefore } from "../../recognize/context.js";
import type { FullStop } from "../language.js";
import { wordSet } from "../shared/tables.js";
import { isCapitalized } from "./rules/cues.js";
import { ABBREVIATIONS, AFTER_NAMES, BEFORE_ANSWER, NUMBER_LABELS, TITLES } from "./words/abbreviations.js";
import { MONTH_NUMBERS, MONTHS, TIME_ZONES, WEEKDAYS } from "./words/calendar.js";
import { SENTENCE_OPENERS } from "./words/grammar.js";
import { DOTTED_STATES } from "./words/streets.js";

/** These always have more to come. */
const LEADING = wordSet("e.g E.g i.e I.e vs Vs v cf viz approx Approx incl excl Mr Mrs Ms mr mrs MR MRS Messrs Prof");
const OTHER_ABBREVIATIONS = wordSet("St st ST MT Inc Corp Co al ed eds Ph Rs Re sq cu fl Cir Ter");
/** These close a phrase, so that any capital after them starts a sentence. */
const CLOSING = wordSet("etc a.m p.m A.M P.M lbs lb oz ft hrs hr min mins sec secs tsp tbsp");
const BEFORE_NUMBERS = wordSet("p pp c ca vol Est est");
/** After these a letter is a name in itself, and no initial. */
const LETTERED = wordSet(
  "plan vitamin hepatitis gate terminal concourse type size option grade zone section row part war chapter book volume episode act",
);
const BEFORE_PRONOUN = wordSet("than do did am was and as have will can");
const ZONE = new RegExp(`^(?:${TIME_ZONES}|Eastern|Central|Mountain|Pacific|Atlantic|Greenwich)$`);
const INITIALS = /^(?:[A-Za-z]\.)*[A-Z]$|^(?:[a-z]\.)+[a-z]$/;

function opensSentence(next: string): boolean {
  return isCapitalized(next) && SENTENCE_OPENERS.has(next.toLowerCase());
}

/** "J. A. Smith" goes on, although "A" and "I" are words. */
function opensSentenceAfterInitial(next: string): boolean {
  return next.length > 1 && opensSentence(next);
}

function opensAfterClosing(next: string): boolean {
  const lower = next.toLowerCase();
  return isCapitalized(next) && !ZONE.test(next) && !WEEKDAYS.has(lower) && !MONTH_NUMBERS.has(lower);
}

function isNoNumber(next: string): boolean {
  return isCapitalized(next) && !/^[IVXLC]+$|\d/.test(next);
}

/** After a street's "St.", a title starts a sentence. */
function opensAfterShortWord(next: string): boolean {
  return opensSentence(next) || /^(?:Mrs?|Ms|Dr)$/.test(next);
}

function isShortCalendarName(word: string): boolean {
  const lower = word.toLowerCase();
  if (WEEKDAYS.has(lower)) return isCapitalized(word) && !lower.endsWith("day");
  const month = MONTH_NUMBERS.get(lower);
  return month !== undefined && MONTHS[month - 1]?.toLowerCase() !== lower;
}

function afterLetter(letter: string, before: string): ReturnType<FullStop> {
  const previous = wordBefore(before, before.length - 1).toLowerCase();
  const isUnit = /[°º"″][A-Z]$|\d ?[CF]$/.test(before.slice(-3));
  if (isUnit) return true;
  const isWord = LETTERED.has(previous) || (letter === "I" && BEFORE_PRONOUN.has(previous));
  return isWord ? isCapitalized : opensSentenceAfterInitial;
}

export const fullStop: FullStop = (word: string, before: string): ReturnType<FullStop> => {
  if (LEADING.has(word)) return false;
  if (CLOSING.has(word.replace(/^[\d.]+/, "")) || isShortCalendarName(word)) return opensAfterClosing;
  if (word.toLowerCase() === "no") {
    const isAnswer = word === "no" && BEFORE_ANSWER.has(wordBefore(before, before.length - 2).toLowerCase());
    return isAnswer || ((next: string): boolean => isCapitalized(next) && !/\d/.test(next));
  }
  if (NUMBER_LABELS.has(word) || BEFORE_NUMBERS.has(word)) return isNoNumber;
  if (INITIALS.test(word)) return word.length > 1 ? opensSentence : afterLetter(word, before);
  if (TITLES.has(word) || /^dr$/i.test(word)) return opensSentence;
  const isShort =
    AFTER_NAMES.has(word) || ABBREVIATIONS.has(word) || OTHER_ABBREVIATIONS.has(word) || DOTTED_STATES.has(word);
  return isShort && word !== "mph" ? opensAfterShortWord : undefined;
};
