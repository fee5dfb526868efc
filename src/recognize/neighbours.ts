// What the rules ask about the text around a value.

import { parseMeasure } from "../classes/measure.js";
import { parseCurrencyLast } from "../classes/money.js";
import { isClosedAt, runsOn, runsUpTo } from "../classes/number.js";
import type { Cue } from "../sentence/cue-names.js";
import { followsLabel, looksPlural } from "../sentence/neighbours.js";
import type { Word } from "../sentence/words.js";
import {
  charAt,
  codeAt,
  isApostrophe,
  isAt,
  isHangulEdge,
  isJoiningLetter,
  isLetter,
  textBefore,
} from "../support/characters.js";
import type { Place } from "./place.js";
import { isUnitHere } from "./rules/unit-conditions.js";

const SHORTEST_PLURAL = 3;
const MOST_ADJECTIVES = 2;
const ONLY_LETTERS = /^[\p{L}\p{M}]+$/u;
const CASED = /\p{LC}/u;
/** The cross of "2x4" and `3" x4`. */
const ENDS_IN_CROSS = /^\d[xX]$|^[ "'”]x$/;
/** What may stand between a cue and its value. */
const AFTER_CUE = /^[ .:°：、*_「“"'`[]{0,6}$/;
const MOST_LINKS = 5;
/** The dot of a short form that has more of the sentence after it. */
const INNER_DOT = /(?<=\p{L})\.(?=[,;)]| \p{Ll})/uy;

/** Whether no letter, and no separator with more digits, touches the text from the place to `end`. */
export function standsAlone({ text, at }: Place, end: number, separators: string = ".,:/"): boolean {
  return (
    !isJoiningLetter(codeAt(text, at - 1)) &&
    !isJoiningLetter(codeAt(text, end)) &&
    !runsOn(text, end, separators) &&
    !runsUpTo(text, at, separators)
  );
}

/** Whether letters lead straight up to the place, other than the cross of "2x4". */
export function followsLetters({ text, at }: Place): boolean {
  return isJoiningLetter(codeAt(text, at - 1)) && !ENDS_IN_CROSS.test(textBefore(text, at, 2));
}

export function hasCase(text: string, at: number): boolean {
  return isLetter(codeAt(text, at)) && CASED.test(charAt(text, at));
}

/** Whether a number is the tail of a name: "A4", "COVID-19". Scripts without capitals write any word up to a number. */
export function isInName(place: Place): boolean {
  const { text, at } = place;
  if (charAt(text, at - 1) === "-") return hasCase(text, at - 2);
  return followsLetters(place) && hasCase(text, at - 1);
}

/** Whether a word is written as a name would be. */
export function mayBeName({ language }: Place, word: Word): boolean {
  return word.isCapitalized || language.habits.caseless;
}

export function isLabelled({ words, at, language }: Place): boolean {
  return followsLabel(words, at, language.habits.capitalizedNouns);
}

function isContentWord({ text }: Place, word: Word): boolean {
  return (
    word.text.length > 1 &&
    ONLY_LETTERS.test(word.text) &&
    !word.is("function-word") &&
    !(isApostrophe(codeAt(text, word.end)) && word.text.length < SHORTEST_PLURAL)
  );
}

function isCounted(place: Place, word: Word): boolean {
  if (word.isCapitalized !== place.language.habits.capitalizedNouns) return false;
  if (word.opens("counter") || place.language.speaker.isCounted(word)) return true;
  return word.text.length >= SHORTEST_PLURAL && looksPlural(word) && isContentWord(place, word);
}

/** Whether the next word is one that a number ending at `end` would count. */
export function countsNext(place: Place, end: number): boolean {
  const next = place.words.after(end);
  return (next.start > end || !place.language.spaced || isHangulEdge(place.text, end)) && isCounted(place, next);
}

function isAdjective(place: Place, word: Word): boolean {
  const hasForm = !place.language.cues.knows("adjective") || word.is("adjective");
  return hasForm && !word.isCapitalized && isContentWord(place, word) && !word.is("not-adjective");
}

/** As `countsNext`, or with one adjective between: "1500 new jobs". */
export function countsSoon(place: Place, end: number): boolean {
  const next = place.words.after(end);
  return countsNext(place, end) || (next.start > end && isAdjective(place, next) && countsNext(place, next.end));
}

/** The word after `end` if it can be a noun. Where nouns have capitals, adjectives may come between. */
export function nounAfter(place: Place, end: number): Word | undefined {
  let word = place.words.after(end);
  if (!place.language.habits.capitalizedNouns) return word.start > end && isContentWord(place, word) ? word : undefined;
  for (let count = 0; count < MOST_ADJECTIVES && isAdjective(place, word); count++) word = word.next;
  return word.isCapitalized && !word.is("function-word") ? word : undefined;
}

/** Whether a currency or a unit follows the digits that end at `end`. */
export function isMeasured(place: Place, end: number): boolean {
  const { text, language } = place;
  if (isClosedAt(text, end)) return false;
  const amount = { value: place.number?.value ?? { integer: "0" }, end };
  const measure = end === place.amount?.end ? place.measure : parseMeasure(text, amount, language.conventions);
  return measure ? isUnitHere(measure, place) : parseCurrencyLast(text, amount, language.conventions) !== undefined;
}

/** Whether the digits that end at `end` say how many or how much of something there is. */
export function isAmount(place: Place, end: number): boolean {
  return countsNext(place, end) || isMeasured(place, end);
}

/** The last word before the place, if no more than a colon or the like stands between. */
export function leadIn({ text, at, words }: Place): Word | undefined {
  const word = words.last(at);
  return word.exists && AFTER_CUE.test(text.slice(word.end, at)) ? word : undefined;
}

/** Whether a cue leads up to the place, with only words of the list `links` between: "call us at". */
export function isLedBy(place: Place, cue: Cue, links: Cue): boolean {
  let word = leadIn(place);
  for (let count = 0; word && count <= MOST_LINKS; count++) {
    if (word.is(cue)) return true;
    word = word.beforeCue(links);
  }
  return false;
}

/** Whether a colon or one of `links` leads up to the place, with a `topic` some words before: "your code for X is". */
export function isAnnounced(place: Place, topic: Cue, links: Cue, reach: number): boolean {
  const word = leadIn(place);
  const isLinked = word && (word.is(links) || place.text.slice(word.end, place.at).includes(":"));
  return !!isLinked && place.words.near(topic, place.at, reach);
}

/** `end`, or past the dot there where that is a short form's own, and no pause: "5 kg. of rice". */
export function pastOwnDot(text: string, end: number): number {
  return isAt(INNER_DOT, text, end) ? end + 1 : end;
}
