// What both the rules and the grammar ask about the words around a number.
import { codeAt, isLetter } from "../support/characters.js";
import type { Word, Words } from "./words.js";

/** The word before `at`, through the dot of a short form: "Art. 5", "c. 1200". */
export function shortWordBefore(words: Words, at: number): Word {
  return words.before(words.text.endsWith(". ", at) ? at - 2 : at);
}

/** Whether the word before `at` makes a number its name: "línea 1". In "pro Zimmer 1 Kind" it counts. */
export function followsLabel(words: Words, at: number, capitalizedNouns: boolean): boolean {
  const word = shortWordBefore(words, at);
  if (!word.is("label")) return false;
  const isNoun = word.isCapitalized || !capitalizedNouns || !isLetter(codeAt(word.text, 0));
  return isNoun && (!word.previous.is("each") || word.previous.is("determiner"));
}

export function looksPlural(word: Word): boolean {
  return word.is("plural") && !word.is("not-plural");
}

/** Whether the number at `at` is the last part of a name, so that a compound keeps its hyphen: "Formule 1-coureur". */
export function endsName(words: Words, at: number): boolean {
  const word = words.before(words.text.endsWith("-", at) ? at - 1 : at);
  return word.is("label") || (word.isCapitalized && !word.is("function-word") && !word.is("opener"));
}
