// Whether a full stop after an abbreviation or an initial ends its sentence.
import { isDigit } from "../../characters.js";
import { wordBefore } from "../../recognize/context.js";
import type { FullStop } from "../language.js";
import { wordSet } from "../shared/tables.js";
import { BEFORE_ANSWER } from "./rules/abbreviations.js";
import { isCapitalized } from "./rules/cues.js";
import { ABBREVIATIONS, AFTER_NAMES, NUMBER_LABELS, TITLES } from "./words/abbreviations.js";
import { MONTH_NUMBERS, TIME_ZONES, WEEKDAYS } from "./words/calendar.js";
import { SENTENCE_OPENERS } from "./words/grammar.js";
import { DOTTED_STATES } from "./words/streets.js";

/** These always have more to come. */
const LEADING = wordSet("e.g E.g i.e I.e vs Vs v cf viz approx Approx incl excl Mr Mrs Ms mr mrs MR MRS Messrs Prof");
const OTHER_ABBREVIATIONS = wordSet("St st Dr dr DR ST Inc Corp Co al ed eds Ph Rs Re sq cu fl Cir Ter");
/** These close a phrase, so that any capital after them starts a sentence. */
const CLOSING = wordSet("etc a.m p.m A.M P.M lbs lb oz ft hrs hr min mins sec secs mph tsp tbsp");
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

export const fullStop: FullStop = (word: string, before: string): ReturnType<FullStop> => {
  if (LEADING.has(word)) return false;
  if (CLOSING.has(word.replace(/^[\d.]+/, ""))) return opensAfterClosing;
  const previous = (): string => wordBefore(before, before.length - word.length).toLowerCase();
  const lower = word.toLowerCase();
  if (lower === "no")
    return (next: string): boolean => !isDigit(next.charCodeAt(0)) || (word === "no" && BEFORE_ANSWER.has(previous()));
  if (NUMBER_LABELS.has(word) || word === "p" || word === "pp") return isNoNumber;
  if (word === "I" && /^(?:than|do|did|am|was|and|as|war|part|have|will|can)$/.test(previous())) return isCapitalized;
  if (INITIALS.test(word)) return word.length > 1 ? opensSentence : opensSentenceAfterInitial;
  if (
    isCapitalized(word) &&
    word.length < 6 &&
    lower !== "may" &&
    (MONTH_NUMBERS.has(lower) || WEEKDAYS.has(lower)) &&
    !/^(?:march|april|june|july)$/.test(lower)
  )
    return opensAfterClosing;
  const isShort =
    TITLES.has(word) ||
    AFTER_NAMES.has(word) ||
    ABBREVIATIONS.has(word) ||
    OTHER_ABBREVIATIONS.has(word) ||
    DOTTED_STATES.has(word);
  return isShort ? opensSentence : undefined;
};
