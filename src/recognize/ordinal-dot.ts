// "am 3. Mai" against "Es waren 3. Dann kam er": an ordinal's dot and a full stop look the same.
import type { Word, Words } from "../sentence/words.js";
import { codeAt, isCapitalized, isDigit, textBefore } from "../support/characters.js";
import type { Language } from "./language.js";

/** A number in its sentence. The sentence need not be complete. */
interface Numbered {
  readonly language: Language;
  readonly words: Words;
  readonly at: number;
}

const MOST_JOINED = 4;
const JOINS_ORDINALS = /^\.(?:\d\d?\.)?(?:,| ?[-–/])? ?$/;
const OPENS_ITEM = /[;(„"] ?$/;
const AFTER_ORDINAL = /\d\. $/;

export function hasOrdinalDot({ conventions }: Language): boolean {
  return conventions.ordinalSuffixes.includes(".");
}

/** The ordinal that shares its article with the one at `at`: "3. und ", "3.–", "3. Mai bis ". */
function earlierOrdinal({ words, language }: Numbered, at: number): Word | undefined {
  let word = words.last(at);
  const isLinked = word.is("range-word");
  if (isLinked) word = word.earlier;
  if (isLinked && language.conventions.months.has(word.lower)) word = word.earlier;
  if (!isDigit(codeAt(word.text, 0)) || words.text[word.end] !== ".") return undefined;
  return isLinked || JOINS_ORDINALS.test(words.text.slice(word.end, at)) ? word : undefined;
}

const MOST_ADJECTIVES = 3;

/** The "im" of "im frühen 20. Jahrhundert". */
function beforeAdjectives(last: Word): Word {
  let word = last;
  for (let count = 0; count < MOST_ADJECTIVES && isAttribute(word); count++) word = word.previous;
  return word;
}

function isAttribute(word: Word): boolean {
  if (word.isCapitalized || word.is("determiner") || word.is("function-word")) return false;
  return word.is("adjective") && !word.is("not-adjective");
}

/** Whether an article stands before the number, or before the ordinals that it is joined to. */
export function isAfterDeterminer(number: Numbered): boolean {
  let { at } = number;
  for (let count = 0; count < MOST_JOINED; count++) at = earlierOrdinal(number, at)?.start ?? at;
  return number.words.before(at).is("determiner");
}

/** A label, a colon or a sum of money leaves a number at the end of its sentence even where verbs come last. */
const MAY_END_SENTENCE = /[:=%\p{Sc}\d][ .,:/]?$/u;

function ranksName({ language: { cues, habits }, words, at }: Numbered, name: string): boolean {
  if (cues.has("ranked", name)) return true;
  if (!habits.ordinalsBeforeNames || cues.has("opener", name)) return false;
  return !words.before(at).is("label") && !MAY_END_SENTENCE.test(textBefore(words.text, at, 2));
}

/** Whether the dot after the number is an ordinal's, when the word `next` follows it. */
export function isOrdinalDot(number: Numbered, next: string): boolean {
  const { language, words, at } = number;
  const { cues, conventions, habits, speaker } = language;
  const lower = next.toLowerCase();
  const isNumber = isDigit(next.charCodeAt(0));
  if (next === "") return false;
  if (!isCapitalized(next) && !isNumber) return true;
  // Where only names have capitals, little else can follow an ordinal.
  if (!habits.capitalizedNouns) return conventions.months.has(lower) || (!isNumber && ranksName(number, lower));
  if (at === 0) return true;
  if (cues.has("opener", lower)) return false;
  if (conventions.months.has(lower) || isAfterDeterminer(number)) return true;
  if (!isNumber && beforeAdjectives(words.before(at)).is("determiner")) return true;
  // "3. 5. 2024"
  if (isNumber) return AFTER_ORDINAL.test(textBefore(words.text, at, 3)) && next.length === 4;
  const before = words.before(at);
  if (before.isCapitalized && before.is("label")) return false;
  if (before.is("ranks-as")) return speaker.knowsNoun(next);
  return cues.has("ranked", lower) || OPENS_ITEM.test(textBefore(words.text, at, 2));
}
