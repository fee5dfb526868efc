// "am 3. Mai" against "Es waren 3. Dann kam er": the ordinal's dot and the full stop look the same.

import { textBefore, wordBefore } from "../../../recognize/context.js";
import { isDigit, isUpper } from "../../../support/characters.js";
import { MONTH_NUMBERS } from "../conventions.js";
import { SENTENCE_STARTERS } from "../words/function-words.js";
import { RANKED } from "../words/nouns.js";
import { isDeterminer, isLabelled, phraseStart } from "./agreement.js";
import { listedGender } from "./gender.js";

const OPENS_ITEM = /(?:^|[:;(„"] ?)$/;

/** Whether an article stands before the number at `start`, or before the ordinals that it is joined to. */
export function hasDeterminer(text: string, start: number): boolean {
  return isDeterminer(wordBefore(text, phraseStart(text, start)));
}

/** Whether the dot after the number at `start` is an ordinal's, when the word `next` follows it. */
export function isOrdinalDot(text: string, start: number, next: string): boolean {
  if (next === "") return false;
  if (!isUpper(next.charCodeAt(0)) && !isDigit(next.charCodeAt(0))) return true;
  if (start === 0) return true;
  if (SENTENCE_STARTERS.has(next)) return false;
  if (MONTH_NUMBERS.has(next.toLowerCase()) || hasDeterminer(text, start)) return true;
  // "3. 5. 2024"
  if (isDigit(next.charCodeAt(0))) return /\d\. $/.test(textBefore(text, start, 3)) && next.length === 4;
  if (isLabelled(text, start)) return false;
  if (/^als$/i.test(wordBefore(text, start))) return listedGender(next) !== undefined;
  return RANKED.has(next.toLowerCase()) || (OPENS_ITEM.test(textBefore(text, start, 2)) && text[start - 2] !== ":");
}
