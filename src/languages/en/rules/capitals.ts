// Initialisms, which are spelled, against acronyms and shouted words, which stay whole.

import { wordAfter, wordBefore } from "../../../recognize/context.js";
import type { Place, Reading, Rule } from "../../../recognize/rule.js";
import { matchAt } from "../../../support/characters.js";
import { wordSet } from "../../shared/tables.js";
import { looksSpelled } from "../phonotactics.js";
import { spellCode } from "../speak/address.js";
import {
  ACRONYMS,
  AIRPORTS,
  INITIALISMS,
  isInDictionary,
  LOWER_CASE_INITIALISMS,
  SPELLED_UNLESS_SHOUTED,
  TWO_LETTER_WORDS,
} from "../words/capitals.js";
import { isAt, isCued, reading } from "./cues.js";

const CAPITALS = /^[A-Z]{2,}$/;

/** Whether a word in capitals is spelled when the words around it are not in capitals. */
export function isSpelledWord(word: string): boolean {
  if (INITIALISMS.has(word) || SPELLED_UNLESS_SHOUTED.has(word)) return true;
  if (ACRONYMS.has(word) || TWO_LETTER_WORDS.has(word)) return false;
  const lower = word.toLowerCase();
  if (!looksSpelled(lower) || isInDictionary(lower)) return false;
  return word.length < 4 || !isName(word);
}

function isName(word: string): boolean {
  return isInDictionary(word.charAt(0) + word.slice(1).toLowerCase());
}

function isShoutedWord(word: string): boolean {
  return CAPITALS.test(word) && !ACRONYMS.has(word) && !isSpelledWord(word);
}

function isAmongShouted(text: string, at: number, end: number): boolean {
  return isShoutedWord(wordBefore(text, at)) || isShoutedWord(wordAfter(text, end));
}

const CONTRACTION_NEXT = /['’](?:T|LL|RE|VE|D|M)\b/y;
const AFTER_APOSTROPHE = /(?<=[A-Z]['’])/y;
const TRAVEL = wordSet("flight flights fly flying departs departing arrives arriving lands airport layover nonstop");

function isSpelledHere(word: string, { text, at }: Place): boolean {
  const end = at + word.length;
  // "DON'T", "WE'LL"
  if (isAt(CONTRACTION_NEXT, text, end) || isAt(AFTER_APOSTROPHE, text, at)) return false;
  if (AIRPORTS.has(word) && isCued(text, at, TRAVEL, 8)) return !isAmongShouted(text, at, end);
  if (!isSpelledWord(word)) return false;
  if (!SPELLED_UNLESS_SHOUTED.has(word))
    return INITIALISMS.has(word) || !(isName(word) && isAmongShouted(text, at, end));
  if (word === "AM" && wordBefore(text, at) === "I") return false;
  if (word === "US" && wordBefore(text, at) === "THE") return true;
  return !isAmongShouted(text, at, end) && !text.startsWith("'S", end);
}

const POSSESSIVE = /['’]s\b/y;
const MIXED_CASE = /^(?<before>[a-z]{0,12}|[A-Z][a-z]{2,12})(?<letters>[A-Z]{2,})(?<plural>s)?$/;

/** "FBI", "FBI's", "ATMs", "iOS", "ChatGPT" */
export const initialismRule: Rule = {
  name: "initialism",
  on: ["capitals"],
  read(place: Place): Reading | undefined {
    const { text, at, word } = place;
    const groups = word.length > 1 ? MIXED_CASE.exec(word)?.groups : undefined;
    if (!groups) return undefined;
    const { before = "", letters = "", plural } = groups;
    if (/^Ma?c$/.test(before) || !(before || plural ? isSpelledWord(letters) : isSpelledHere(letters, place)))
      return undefined;
    const end = at + word.length;
    const possessive = matchAt(POSSESSIVE, text, end)?.[0] ?? "";
    const lead = before && `${before.length === 1 ? before.toUpperCase() : before} `;
    return reading(
      "letters",
      `${lead}${spellCode(letters)}${plural ? "'s" : possessive}`,
      end + (plural ? 0 : possessive.length),
    );
  },
};

/** "pdf", "PhD" */
export const lowerCaseInitialismRule: Rule = {
  name: "lower-case-initialism",
  exactWords: LOWER_CASE_INITIALISMS,
  read: ({ at, word }: Place): Reading | undefined =>
    LOWER_CASE_INITIALISMS.has(word) ? reading("letters", spellCode(word), at + word.length) : undefined,
};

const DOTTED_LOWER_CASE = /(?<![\w.])(?:[a-z]\.){2,6}(?!\w)|[BMD]\.(?:Sc|Ed|Eng|Phil)\b\.?/y;

/** "b.i.d.", "B.Sc." */
export const dottedLowerCaseRule: Rule = {
  name: "dotted-lower-case",
  on: ["joined"],
  read({ text, at, word }: Place): Reading | undefined {
    const written = word.length === 1 ? matchAt(DOTTED_LOWER_CASE, text, at)?.[0] : undefined;
    if (!written) return undefined;
    const parts = written.split(".").filter(Boolean);
    const words = parts.map((part: string): string => (part.length === 1 || part === "Sc" ? spellCode(part) : part));
    return reading("letters", words.join(" "), at + written.length);
  },
};

const JOINED_BY_AMPERSAND = /(?<left>[A-Z]{1,3})&(?<right>[A-Z]{1,3})(?<plural>['’]?s)?(?![\p{L}\d])/uy;

/** "AT&T", "Q&A": whatever the letters, they are spelled. */
export const ampersandLettersRule: Rule = {
  name: "ampersand-letters",
  on: ["joined"],
  read({ text, at, word }: Place): Reading | undefined {
    const match = text[at + word.length] === "&" ? matchAt(JOINED_BY_AMPERSAND, text, at) : null;
    if (!match?.groups) return undefined;
    const { left = "", right = "", plural } = match.groups;
    return reading("letters", `${spellCode(left)} and ${spellCode(right)}${plural ? "'s" : ""}`, at + match[0].length);
  },
};

/** Not the start of "_a phrase in italics_". */
const LETTER_A = /(?<![\p{L}\d_])_a(?![\p{L}\d_]|[^_]{1,80}[^\s?]_(?!\w))/iuy;

/** "_a" is the letter and not the article. */
export const letterARule: Rule = {
  name: "letter-a",
  symbols: "_",
  read: ({ text, at }: Place): Reading | undefined =>
    isAt(LETTER_A, text, at) ? reading("letters", "A", at + 2) : undefined,
};
