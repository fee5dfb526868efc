// Whether a part of a sentence may go out ahead of the rest: at a place that no value spans, and after which the words
// can hardly change what came before. It is decided from the next word alone, so that chunks cannot change it.
import { charAt, codeAt, isAt, isCapitalized, isIdeograph, isLetter, matchAt } from "../support/characters.js";
import type { Language } from "./language.js";
import { ruleIndexOf } from "./rule-index.js";

/** When parts are cut, and where that may be: a match of `places` ends at the space, or at the unspaced comma. */
export interface Release {
  readonly places: RegExp;
  /** No part is shorter. */
  readonly shortest: number;
  readonly atClauses: boolean;
}

/** Thai, Lao, Burmese and Khmer put a space between sentences and clauses, and none between words. */
const UNSPACED = String.raw`[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]`;
/** What is typed for the Greek question mark, the Armenian full stop and the danda. */
const TYPED_STOP = String.raw`[\u0370-\u03ff][;\u037e]|[\u0531-\u0587]:|[\u0900-\u09ff] ?\|`;
/** One that has ended no sentence: a small letter follows, or it is an abbreviation's. */
const DOUBTFUL_STOP = String.raw`[.!?…]["'”’»)\]]{0,2}`;

export const BY_SENTENCE: Release = {
  places: new RegExp(`(?:${DOUBTFUL_STOP}|${TYPED_STOP}|${UNSPACED}) `, "g"),
  shortest: 40,
  atClauses: false,
};
export const BY_CLAUSE: Release = { places: /[ ，、；：]/g, shortest: 16, atClauses: true };

const AFTER_DOUBTFUL_STOP = new RegExp(`(?<=${DOUBTFUL_STOP})`, "y");
const AFTER_TYPED_STOP = new RegExp(`(?<=${TYPED_STOP})`, "y");
const AFTER_CLAUSE = /(?<=[,;:،؛፣၊]["'”’»)\]]{0,2})/y;
const AFTER_UNSPACED = new RegExp(`(?<=${UNSPACED})`, "y");
const NEXT_WORD = /["'“‘„«(¿¡]?(?<word>[\p{L}\p{M}]{0,24})/uy;
const LAST_WORD = /(?<![\p{L}\p{M}\d.])(?<word>[\p{L}\p{M}]{2,24})[^\p{L}\p{M}\d]{0,4}$/u;
const SMALL_WORD = /^[\p{Ll}\p{Lo}\p{M}]+$/u;
const ENDS_WORD = /[ ,;:!?'’]/;
/** Near a place, these may be parts of one value: digits, signs, and the dots and marks of abbreviations. */
const VALUE_SIGN = /[\p{N}\p{S}%.ๆฯ]/u;
const NEAR_BEFORE = 12;
const NEAR_AFTER = 3;
/** Longer than LAST_WORD and the character before it. */
const LOOK_BACK = 30;

/** An ideograph says about as much as two letters. */
export function isLongEnough({ shortest }: Release, text: string, end: number): boolean {
  return (isIdeograph(codeAt(text, end - 1)) ? 2 * end : end) >= shortest;
}

function isOrdinary(word: string, language: Language): boolean {
  const { cues, conventions } = language;
  const lower = word.toLowerCase();
  if (cues.has("function-word", lower) && !conventions.months.has(lower) && word.slice(1) === lower.slice(1))
    return true;
  return word !== "" && !conventions.months.has(lower) && ruleIndexOf(language).plainWordEnd(word, 0) === word.length;
}

function followsOrdinary(text: string, at: number, language: Language): boolean {
  return isOrdinary(LAST_WORD.exec(text.slice(Math.max(0, at - LOOK_BACK), at))?.groups?.word ?? "", language);
}

function followsValue(text: string, at: number): boolean {
  return VALUE_SIGN.test(text.slice(Math.max(0, at - NEAR_BEFORE), at));
}

function judgeUnspaced(text: string, at: number): boolean | undefined {
  if (at + NEAR_AFTER >= text.length) return undefined;
  const isComma = charAt(text, at) === "，";
  return !VALUE_SIGN.test(text.slice(at + 1, at + 1 + NEAR_AFTER)) && (isComma || !followsValue(text, at));
}

/**
 * Whether a part may end at the place `at`; undefined while more text could change that. `isPause` says that a break
 * or a line end stands there.
 */
export function endsPart(text: string, at: number, language: Language, isPause: boolean): boolean | undefined {
  if (charAt(text, at) !== " " || isAt(AFTER_UNSPACED, text, at)) return judgeUnspaced(text, at);
  if (isAt(AFTER_TYPED_STOP, text, at)) return isLetter(codeAt(text, at + 1));
  const isStop = isAt(AFTER_DOUBTFUL_STOP, text, at);
  const isClause = isAt(AFTER_CLAUSE, text, at);
  if (!isStop && !isClause && !isPause) return false;
  if (!language.spaced) return judgeUnspaced(text, at);
  const next = matchAt(NEXT_WORD, text, at + 1)?.groups?.word ?? "";
  if (NEXT_WORD.lastIndex >= text.length) return undefined;
  const isWhole = ENDS_WORD.test(charAt(text, NEXT_WORD.lastIndex));
  if (isStop) return next !== "" && followsOrdinary(text, at, language);
  // The comma of a value has a number or a name beside it.
  if (isClause && isWhole && SMALL_WORD.test(next) && !followsValue(text, at)) return true;
  if (!isWhole || !(next === "I" || isOrdinary(next, language))) return false;
  if (isClause) return true;
  // A line may have been wrapped between a number and its noun.
  const startsItem = isCapitalized(next) && !language.habits.capitalizedNouns;
  return followsOrdinary(text, at, language)
    ? startsItem || !followsValue(text, at)
    : startsItem && /\d/.test(charAt(text, at - 1));
}
