// Whether a sentence ends at a stop, decided from as little of what follows as will do.

import {
  charAt,
  codeAt,
  FULL_STOP,
  isDigit,
  isIdeograph,
  isLetter,
  isUpper,
  isWordChar,
  matchAt,
} from "../support/characters.js";
import { judgeFullStop } from "./full-stop.js";
import type { Language } from "./language.js";

/** More stops, an intonation sign, and what closes a quotation or bracket. */
const AFTER_FACTORIAL = "=×÷/";
const TAIL = /(?:[.!?…。！？]|(?<=\?)[\^_]|["'”’“»›«)\]}」』）】》]| [»›](?![\p{L}\d])){0,24}/uy;
const SPACELESS_TAIL = /[。！？!?”’」』）】》)]{0,24}/y;
const NEXT_WORD = /["'“‘„«‹([¿¡]{0,3}(?<word>[\p{L}\p{M}\d]{0,24})/uy;
const NEEDS_NO_SPACE = "。！？｡．";
/** Other scripts' stops are often typed with no space after them. */
const MAY_LACK_SPACE = "।॥؟۔։።፧။។៕།᙮᠃";
const WIDE_FULL_STOP = "．";
const LOWER_CASE = /^\p{Ll}/u;
const LONGEST_WORD = 30;
/** A word this long is hardly an abbreviation, so its stop ends a sentence even before lower case. */
const UNABBREVIATED = /^(?:\d{4,}|\p{L}{7,})$/u;

export const NO_END: number = -1;
export const UNDECIDED: number = -2;

/** The word before a full stop, with the dots inside it: "U.S", "p.m". */
function wordAt(text: string, stop: number): string {
  let start = stop;
  while (stop - start < LONGEST_WORD) {
    const code = codeAt(text, start - 1);
    if (!isWordChar(code) && !(code === FULL_STOP && start < stop && isWordChar(codeAt(text, start - 2)))) break;
    start--;
  }
  return text.slice(start, stop);
}

function endsByDefault(word: string, next: string): boolean {
  const isInitial = word.length === 1 && isUpper(word.charCodeAt(0));
  const isDotted = word.charAt(word.length - 2) === "." && isLetter(word.charCodeAt(word.length - 1));
  if (isInitial || isDotted) return false;
  return !LOWER_CASE.test(next) || UNABBREVIATED.test(word);
}

function afterFullStop(text: string, stop: number, end: number, language: Language, final: boolean): number {
  const word = wordAt(text, stop);
  const verdict = judgeFullStop(language, word, text.slice(0, stop)) ?? endsByDefault(word, charAt(text, end + 1));
  if (typeof verdict === "boolean") return verdict ? end : NO_END;
  const next = matchAt(NEXT_WORD, text, end + 1)?.groups?.word ?? "";
  if (NEXT_WORD.lastIndex >= text.length && !final) return UNDECIDED;
  return verdict(next) ? end : NO_END;
}

/**
 * Where the sentence ends that has a stop at `stop`, NO_END, or UNDECIDED while more text could change the verdict.
 * `limit` is where the next element starts, which no sentence's tail runs into.
 */
export function sentenceEnd(text: string, stop: number, limit: number, language: Language, final: boolean): number {
  if (stop + 1 === text.length) return final ? NO_END : UNDECIDED;
  const char = charAt(text, stop);
  const isBeforeCapital = stop + 2 < text.length && text[stop + 1] === " " && isUpper(codeAt(text, stop + 2));
  // Most stops have no tail, and are spared the patterns.
  if (char === "." && isBeforeCapital && stop < limit && charAt(text, stop - 1) !== ".")
    return afterFullStop(text, stop, stop + 1, language, final);
  if (char === "." && isDigit(codeAt(text, stop + 1))) return NO_END;
  // After anything but an ideograph it may be a decimal point, or part of a name.
  if (char === WIDE_FULL_STOP && !isIdeograph(codeAt(text, stop - 1))) return NO_END;
  if (MAY_LACK_SPACE.includes(char) && isLetter(codeAt(text, stop + 1))) return Math.min(stop + 1, limit);
  const needsNoSpace =
    NEEDS_NO_SPACE.includes(char) || (!language.spaced && "!?".includes(char) && codeAt(text, stop - 1) > 0x2000);
  const tail = matchAt(needsNoSpace ? SPACELESS_TAIL : TAIL, text, stop + 1)?.[0] ?? "";
  const end = Math.min(stop + 1 + tail.length, limit);
  const spaced = charAt(text, end) === " ";
  const next = charAt(text, spaced ? end + 1 : end);
  if (next === "" || (!final && end < limit && /[»›]$/.test(text.slice(-1)) && end + 2 >= text.length))
    return final ? NO_END : UNDECIDED;
  // "「行く。」と言った" goes on after the quotation.
  if (needsNoSpace) return next === "と" && tail !== "" ? NO_END : end;
  if (!spaced) return NO_END;
  const isEllipsis = char === "…" || charAt(text, stop + 1) === "." || charAt(text, stop - 1) === ".";
  if (isEllipsis) return isUpper(next.charCodeAt(0)) ? end : NO_END;
  if (/["'”’“»›«)\]}]$/.test(tail) && LOWER_CASE.test(next)) return NO_END;
  if (",;:.".includes(next)) return NO_END;
  // "6! = 720"
  if (char === "!" && tail === "" && AFTER_FACTORIAL.includes(next) && isDigit(codeAt(text, stop - 1))) return NO_END;
  return char === "." ? afterFullStop(text, stop, end, language, final) : end;
}
