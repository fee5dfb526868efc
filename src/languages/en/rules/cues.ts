// The words around a place, as rules ask for them.

import { runsOn, runsUpTo } from "../../../classes/number.js";
import { wordAfter, wordBefore } from "../../../recognize/context.js";
import type { Reading, Rule } from "../../../recognize/rule.js";
import { isLetter, isUpper, isWordChar } from "../../../support/characters.js";
import { isCountable } from "../words/grammar.js";

export function lowerBefore(text: string, at: number, distance: number = 1): string {
  return wordBefore(text, at, distance).toLowerCase();
}

export function lowerAfter(text: string, end: number, distance: number = 1): string {
  return wordAfter(text, end, distance).toLowerCase();
}

const LOOK_BACK = 60;

/** Up to `count` words before `at`, nearest first and in lower case, whatever punctuation parts them. */
export function wordsBefore(text: string, at: number, count: number): string[] {
  const words: string[] = [];
  const limit = Math.max(0, at - LOOK_BACK);
  for (let index = at; index > limit && words.length < count; index--) {
    const end = index;
    while (index > limit && isWordChar(text.charCodeAt(index - 1))) index--;
    if (index < end) words.push(text.slice(index, end).toLowerCase());
  }
  return words;
}

/** Whether one of the `count` words before `at` is a cue. */
export function isCued(text: string, at: number, cues: ReadonlySet<string>, count: number): boolean {
  return wordsBefore(text, at, count).some((word: string): boolean => cues.has(word));
}

export function isCapitalized(word: string): boolean {
  return isUpper(word.charCodeAt(0));
}

/** Whether a plural noun follows, so that the number before it is a count. */
export function countsNext(text: string, end: number): boolean {
  return text[end] === " " && isCountable(wordAfter(text, end));
}

/** Whether no letter, and no separator with more digits, touches the stretch from `at` to `end`. */
export function standsAlone(text: string, at: number, end: number, separators: string = ".,:/"): boolean {
  return (
    !isLetter(text.charCodeAt(at - 1)) &&
    !isLetter(text.charCodeAt(end)) &&
    !runsOn(text, end, separators) &&
    !runsUpTo(text, at, separators)
  );
}

export function reading(kind: string, text: string, end: number): Reading {
  return { kind, text, end };
}

/** The rule, tried at a digit only where one of `characters`, or one outside ASCII, ends the run of digits. That spares its patterns. */
export function whenDigitsEndIn(characters: string, rule: Rule): Rule {
  return { ...rule, atDigits: (_length: number, next: string): boolean => next !== "" && characters.includes(next) };
}

/** Whether a sticky pattern matches at `index`. */
export function isAt(pattern: RegExp, text: string, index: number): boolean {
  pattern.lastIndex = index;
  return pattern.test(text);
}

/** Whether letters lead straight up to `at`, other than the cross of "2x4". */
export function followsLetters(text: string, at: number): boolean {
  return isLetter(text.charCodeAt(at - 1)) && !/^\d[xX]$|^[ "'”][x]$/.test(text.slice(Math.max(0, at - 2), at));
}
