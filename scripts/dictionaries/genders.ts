// What the dictionaries of gender have in common. src/speak/grammar/gender-of-words.ts explains the classes.
import { type Entry, packageFile } from "./hunspell.js";

export type Classed = readonly [word: string, wordClass: string];

const PLAIN_WORD = /^\p{Ll}{2,}$/u;
const LAST_LETTERS = "bcdfghjkpqvwxy";

export const GENDERS: ReadonlyMap<string | undefined, string> = new Map([
  ["M", "masculine"],
  ["F", "feminine"],
  ["N", "neuter"],
]);

export const MOZILLA_NOTICE: string =
  "Of the licences that the package offers, dictionary.txt is under the Mozilla Public License 1.1, which is in\n" +
  "MPL-1.1.LICENSE. It is a modification made in 2026. The package's own notice follows.";

export function entriesIn<Value>(name: string, file: string): [string, Value][] {
  return Object.entries(JSON.parse(packageFile(name, `dist/${file}`)));
}

export function formsBy({ byFlag }: Entry, flags: string): string[] {
  return [...flags].flatMap((flag) => byFlag?.get(flag) ?? []);
}

export function allAs(wordClass: string, words: readonly (string | undefined)[]): Classed[] {
  return words.map((word) => [word ?? "", wordClass]);
}

/** A word that is in several lists has the class of the first. Names and phrases are left out. */
export function byPriority(...lists: (readonly Classed[])[]): Map<string, string> {
  const classes = new Map<string, string>();
  for (const [word, wordClass] of lists.flat())
    if (PLAIN_WORD.test(word) && !classes.has(word)) classes.set(word, wordClass);
  // A foreign word is masculine where none of the language's own ends in its letter.
  for (const letter of LAST_LETTERS) classes.set(letter, "masculine");
  return classes;
}
