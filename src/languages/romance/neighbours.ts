// The words around a value, in lower case.

import { wordAfter, wordBefore } from "../../recognize/context.js";
import { isLetter, isUpper, isWordChar } from "../../support/characters.js";

export function isApostrophe(char: string | undefined): boolean {
  return char === "'" || char === "’";
}

/** The word before `at`. An elided one comes without its apostrophe: the "l" of "l'8 marzo". */
export function before(text: string, at: number, distance: number = 1): string {
  return wordBefore(text, isApostrophe(text[at - 1]) ? at - 1 : at, distance).toLowerCase();
}

/** The word after the space at `end`. */
export function after(text: string, end: number): string {
  return text[end] === " " ? wordAfter(text, end).toLowerCase() : "";
}

export function isCapitalized(word: string): boolean {
  return isUpper(word.charCodeAt(0));
}

const FURTHEST_CUE = 80;

/** Whether one of the last `reach` words before `at` is a cue, whatever punctuation stands between. */
export function hasCue(cues: ReadonlySet<string>, text: string, at: number, reach: number): boolean {
  const first = Math.max(0, at - FURTHEST_CUE);
  let end = at;
  for (let count = 0; count < reach && end > first; count++) {
    while (end > first && !isWordChar(text.charCodeAt(end - 1))) end--;
    let start = end;
    while (start > first && isWordChar(text.charCodeAt(start - 1))) start--;
    if (cues.has(text.slice(start, end).toLowerCase())) return true;
    end = start;
  }
  return false;
}

/** Whether a number is the tail of a name: "A4", "COVID-19", "#1". */
export function isInName(text: string, at: number): boolean {
  return isLetter(text.charCodeAt(text[at - 1] === "-" ? at - 2 : at - 1)) || text[at - 1] === "#";
}

/**
 * A pattern for what leads up to a code or a telephone number. `named` words may have a few more after them ("código de
 * acceso es"); `adjacent` words have other numbers near them too ("el total del pedido es"), and take only a number sign.
 */
export function leadIn(words: { named: string; adjacent: string; links: string }): RegExp {
  const sign = String.raw`(?: (?:n[úu]m[eé]ro|n[úu]m\.|nro\.?|no\.|n\.? ?[º°]|n\.))?`;
  const named = String.raw`(?:${words.named})(?:(?: [\p{L}'’]{1,14}){0,4}(?: (?:${words.links})){1,2}|(?: [\p{L}'’]{1,14}){0,4} ?:)?`;
  return new RegExp(String.raw`(?<!\p{L})(?:${named}|${words.adjacent})${sign}[ :#.*]{0,6}$`, "iu");
}
