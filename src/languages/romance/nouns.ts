// Nouns, and what a number must know to agree with one.
import type { NumberValue } from "../../classes/number.js";
import { table, wordSet } from "../shared/tables.js";

export type Gender = "masculine" | "feminine";

export interface Noun {
  readonly one: string;
  readonly many: string;
  readonly gender: Gender;
}

export interface Agreement {
  readonly gender: Gender;
  /** The word that follows the number and is counted by it. Some numbers are shorter there: "veintiún días". */
  readonly noun?: string;
  readonly plural?: boolean;
  /** French "2nd" is another word than "2e". */
  readonly variant?: boolean;
  /** A year or a page, where French drops the s of "quatre-vingts". */
  readonly names?: boolean;
}

/** As one counts. */
export const ALONE: Agreement = { gender: "masculine" };
export const NAMING: Agreement = { gender: "masculine", names: true };
export const FEMININE: Agreement = { gender: "feminine" };

/** "metro|metros", "hora|horas|f", or one form for both numbers. */
export function noun(forms: string): Noun {
  const [one = "", many = one, gender] = forms.split("|");
  return { one, many, gender: gender === "f" ? "feminine" : "masculine" };
}

export function nouns(entries: Record<string, string>): ReadonlyMap<string, Noun> {
  return new Map([...table(entries)].map(([key, forms]: [string, string]): [string, Noun] => [key, noun(forms)]));
}

/** Words by what they say of gender and number. */
export function inflections(
  lists: Partial<Record<"masculine" | "feminine" | "masculinePlural" | "femininePlural" | "either" | "plural", string>>,
): Map<string, Partial<Agreement>> {
  const forms: [string | undefined, Partial<Agreement>][] = [
    [lists.masculine, { gender: "masculine", plural: false }],
    [lists.feminine, { gender: "feminine", plural: false }],
    [lists.masculinePlural, { gender: "masculine", plural: true }],
    [lists.femininePlural, { gender: "feminine", plural: true }],
    [lists.either, {}],
    [lists.plural, { plural: true }],
  ];
  const result = new Map<string, Partial<Agreement>>();
  for (const [list = "", form] of forms) for (const word of wordSet(list)) result.set(word, form);
  return result;
}

export interface GenderClues {
  /** What a word may be in the singular, likeliest first. */
  singulars(word: string): string[];
  readonly feminineEnding: RegExp;
  /** The nouns whose ending misleads. */
  readonly masculine: string;
  readonly feminine: string;
}

export function genderByEnding(clues: GenderClues): (word: string) => Gender {
  const masculine = wordSet(clues.masculine);
  const feminine = wordSet(clues.feminine);
  return (word: string): Gender => {
    const singulars = clues.singulars(word);
    for (const form of [word, ...singulars]) {
      if (feminine.has(form)) return "feminine";
      if (masculine.has(form)) return "masculine";
    }
    return clues.feminineEnding.test(singulars[0] ?? word) ? "feminine" : "masculine";
  };
}

export function isNotOne({ integer, decimals }: NumberValue): boolean {
  return integer !== "1" || decimals !== undefined;
}

export function isTwoOrMore({ integer }: NumberValue): boolean {
  return Number(integer) >= 2;
}
