// Cuts graphemes and text into the same units, so that a match is a run of whole units.
import { isDigit, isHangul, isIdeograph, isLetter, isUpper, isWordChar, matchAt } from "../support/characters.js";

const MARKS = /(?:\p{M}|\p{Emoji_Modifier}){1,32}/uy;
const POSSESSIVE = /['’]s(?![\p{L}\p{N}])/iuy;
/** French and Italian articles and the like, which lean on the next word: "l'ONU". */
const ELISION = /(?:[cdjlmnst]|qu|un|(?:a|da|de|ne|su)ll)['’](?=\p{L}{2})/iuy;
const IS_ASCII = /^[ -~]*$/;
const NEEDS_FOLDING = /[^\0-\u02ff]/;
/** Normalizing sorts a run of combining marks in quadratic time, and no word has this many. */
const MARK_FLOOD = /\p{M}{32}/u;

function isKatakana(code: number): boolean {
  return (code >= 0x30a1 && code <= 0x30ff && code !== 0x30fb) || (code >= 0xff66 && code <= 0xff9f);
}

/** Thai, Lao, Myanmar and Khmer, which like Chinese have no spaces between words. */
function isUnspaced(code: number): boolean {
  return (code >= 0xe00 && code <= 0xeff) || (code >= 0x1000 && code <= 0x109f) || (code >= 0x1780 && code <= 0x17ff);
}

function isSpacedWordChar(code: number): boolean {
  return isWordChar(code) && (code < 0xe00 || !(isUnspaced(code) || isHangul(code)));
}

/** Whether the sign at `index`, which follows a letter or digit, is inside the word: "can't", "1,500", "a.com". */
function joinsWord(text: string, index: number): boolean {
  const before = text.charCodeAt(index - 1);
  const after = text.charCodeAt(index + 1);
  switch (text[index]) {
    case "'":
    case "’":
      return isSpacedWordChar(after) && !matchAt(POSSESSIVE, text, index);
    case ",":
    case ":":
      return isDigit(before) && isDigit(after);
    case ".":
      return isSpacedWordChar(after) && !(isLetter(before) && !isUpper(before) && isUpper(after));
    case "_":
    case "@":
      return isSpacedWordChar(after);
    default:
      return false;
  }
}

/** The end of the unit that starts at `start`: a word, a run of katakana or Hangul, or one other character. */
export function unitEnd(text: string, start: number, limit: number): number {
  const code = text.charCodeAt(start);
  let end = start + 1;
  if (isSpacedWordChar(code)) {
    while (end < limit && isSpacedWordChar(text.charCodeAt(end))) end++;
    if ((text[end] === "'" || text[end] === "’") && end < limit && matchAt(ELISION, text, start)) return end + 1;
    while (end < limit && (isSpacedWordChar(text.charCodeAt(end)) || joinsWord(text, end))) end++;
  } else if (isHangul(code)) {
    while (end < limit && isHangul(text.charCodeAt(end))) end++;
  } else if (isKatakana(code) && isIdeograph(code)) {
    for (; end < limit; end++) {
      const next = text.charCodeAt(end);
      if (!isKatakana(next) && next !== 0x3099 && next !== 0x309a) break;
    }
  } else if (matchAt(POSSESSIVE, text, start)) {
    end++;
  } else if (code > 0x7f) {
    if ((text.codePointAt(start) ?? 0) > 0xffff) end++;
    end += matchAt(MARKS, text, end)?.[0].length ?? 0;
  }
  return Math.min(end, limit);
}

/** The form in which text is compared: composed (NFC), with straight apostrophes. Letter case counts. */
export function fold(text: string): string {
  if (!NEEDS_FOLDING.test(text) || MARK_FLOOD.test(text)) return text;
  return text.normalize("NFC").replaceAll("’", "'");
}

/** One form for all the letter cases of a text: "Straße" and "STRASSE", "İzmir" and "izmir". */
export function foldCase(text: string): string {
  const lower = text.toLowerCase();
  return IS_ASCII.test(lower)
    ? lower
    : lower.toUpperCase().toLowerCase().replaceAll("ς", "σ").replaceAll("i\u0307", "i");
}

export function collapseSpace(text: string): string {
  return /\s\s|[^\S ]/.test(text) ? text.replace(/\s+/g, " ").trim() : text.trim();
}

/** Text as the units it is matched by. Unit `i` stands between `bounds[i]` and `bounds[i + 1]`. */
export interface Units {
  units: string[];
  bounds: number[];
}

export function cutIntoUnits(text: string, from: number, to: number): Units {
  const units: string[] = [];
  const bounds = [from];
  for (let start = from; start < to; ) {
    const end = unitEnd(text, start, to);
    units.push(fold(text.slice(start, end)));
    bounds.push(end);
    start = end;
  }
  return { units, bounds };
}

const LONGEST_HEAD = 30;

/** The stop at `stop` with the word that it closes: "Corp." */
export function stopWithWord(text: string, stop: number): string {
  let start = stop;
  while (stop - start < LONGEST_HEAD && isWordChar(text.charCodeAt(start - 1))) start--;
  return fold(text.slice(start, stop + 1));
}
