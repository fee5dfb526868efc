// Rules for abbreviations and capitals, for any language's list.

import { splitCharacters } from "../../classes/characters.js";
import { longestKey } from "../../classes/lookup.js";
import { isLetter, matchAt } from "../../support/characters.js";
import { type Place, type Reading, type Rule, say } from "../rule.js";

/** The words for an abbreviation, or a function of its place and end where context decides (undefined: not here). */
export type Expansion = string | ((place: Place, end: number) => string | undefined);

/** Keys are written forms, exactly: "Dr.", "z. B.", "n°". */
export function abbreviationRule(table: ReadonlyMap<string, Expansion>): Rule {
  const keys = [...table.keys()];
  const startsWithLetter = (key: string): boolean => isLetter(key.charCodeAt(0));
  return {
    name: "abbreviation",
    exactWords: keys.filter(startsWithLetter).map((key: string): string => /^[\p{L}\p{M}]+/u.exec(key)?.[0] ?? key),
    symbols: keys.map((key: string): string => (startsWithLetter(key) ? "" : key.charAt(0))).join(""),
    read(place: Place): Reading | undefined {
      const found = longestKey(table, place.text, place.at);
      const text = typeof found?.value === "function" ? found.value(place, found.end) : found?.value;
      return found && text !== undefined ? { kind: "abbreviation", text, end: found.end } : undefined;
    },
  };
}

/** The letters, spelled out, as a token that ends at `end`. */
export function sayLetters(place: Place, letters: string, end: number): Reading | undefined {
  return say(place, "characters", { value: { groups: [splitCharacters(letters)] }, end });
}

const DOTTED = /(?:\p{Lu}\.){1,12}\p{Lu}(?![\p{L}\d])\.?/uy;

/** "U.S.A." */
export const dottedLettersRule: Rule = {
  name: "dotted-letters",
  on: ["joined"],
  read(place: Place): Reading | undefined {
    const written = place.word.length === 1 ? matchAt(DOTTED, place.text, place.at)?.[0] : undefined;
    return written ? sayLetters(place, written.replaceAll(".", ""), place.at + written.length) : undefined;
  },
};

/** "FBI": a word of two capitals or more that `isSpelled` does not take for an acronym or a shouted word. */
export function initialismRule(isSpelled: (word: string, place: Place) => boolean): Rule {
  return {
    name: "initialism",
    on: ["capitals"],
    read(place: Place): Reading | undefined {
      const { word } = place;
      const spelled = word.length > 1 && word === word.toUpperCase() && isSpelled(word, place);
      return spelled ? sayLetters(place, word, place.at + word.length) : undefined;
    },
  };
}
