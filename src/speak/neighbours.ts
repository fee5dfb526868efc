// Whether one of a table's phrases stands beside a value. In a phrase, a "#" at the far end is any digit.
import type { Context } from "../sentence/context.js";
import { Cues } from "../sentence/cues.js";
import { Words } from "../sentence/words.js";
import { ASCII, codeAt, isApostrophe, isDigit, LOWER_CASE_BIT, SPACE, skipSpace } from "../support/characters.js";

const ANY_DIGIT = "#";

function holds(words: Words, phrase: string, start: number): boolean {
  const first = phrase.charCodeAt(0);
  // Most phrases fail at their first letter, which spares a conversion of the text.
  const differs = first < ASCII && (codeAt(words.text, start) | LOWER_CASE_BIT) !== (first | LOWER_CASE_BIT);
  return !differs && words.holds(phrase, start);
}

/** Where the first of the phrases starts that ends at `at`, or a space or an apostrophe before it; else -1. */
export function phraseBefore(words: Words, phrases: readonly string[], at: number): number {
  const last = codeAt(words.text, at - 1);
  const end = last === SPACE || isApostrophe(last) ? at - 1 : at;
  for (const phrase of phrases) {
    const start = end - phrase.length;
    const isFound = phrase.startsWith(ANY_DIGIT)
      ? isDigit(codeAt(words.text, start)) && holds(words, phrase.slice(1), start + 1)
      : holds(words, phrase, start);
    if (isFound) return start;
  }
  return -1;
}

/** Where the first of the phrases ends that starts at `at`, or a space after it; else -1. A "#" is left out. */
export function phraseAfter(words: Words, phrases: readonly string[], at: number): number {
  const start = skipSpace(words.text, at);
  for (const phrase of phrases) {
    const needsDigit = phrase.endsWith(ANY_DIGIT);
    const text = needsDigit ? phrase.slice(0, -1) : phrase;
    const end = start + text.length;
    if (holds(words, text, start) && (!needsDigit || isDigit(codeAt(words.text, skipSpace(words.text, end)))))
      return end;
  }
  return -1;
}

export function writtenIn({ text, start, end }: Context): string {
  return text.slice(start, end);
}

/** The place of words that are the same in every sentence, such as a unit's name. */
export function nowhere(): Context {
  const words = new Words("", new Cues([]));
  return { text: "", words, start: 0, end: 0, at: nowhere, take: () => false, warn: () => {}, read: (text) => text };
}
