// Which gender and case a number takes. "до 2 мин" -> "cardinal-feminine-genitive"

import { perLocale } from "../../../locale/cldr.js";
import type { Locale } from "../../../locale/locale.js";
import { bare } from "../../../locale/unit-names.js";
import { type Context, wordAfter, wordBefore } from "../../../recognize/context.js";
import { type Voice, voiceOf } from "./voice.js";

/** The rule sets to try for each of CLDR's genders. */
const GENDER_SETS: Readonly<Record<string, readonly string[]>> = {
  masculine: ["-masculine", "-common", ""],
  feminine: ["-feminine", "-common", ""],
  neuter: ["-neuter", "-masculine", ""],
  common: ["-common", "-reale", "-masculine", ""],
};
const GENDERS: readonly string[] = ["masculine", "feminine", "neuter"];

/** The cardinals before a noun. Undefined where the language has none in that case. */
export function cardinalSet(voice: Voice, gender: string = "masculine", grammaticalCase?: string): string | undefined {
  const suffix = grammaticalCase ? `-${grammaticalCase}` : "";
  const names = (GENDER_SETS[gender] ?? GENDER_SETS.masculine ?? []).map(
    (infix: string): string => `cardinal${infix}${suffix}`,
  );
  return names.find((name: string): boolean => voice.has(name)) ?? (grammaticalCase ? undefined : "numbering");
}

/** Whether the gender of a noun changes this number's words. */
export function variesByGender(voice: Voice, digits: string): boolean {
  if (voice.has("cardinal")) return false;
  return (
    new Set(GENDERS.map((gender: string): string | undefined => voice.spell(cardinalSet(voice, gender) ?? "", digits)))
      .size > 1
  );
}

/** The gender of a currency or a unit by its singular name, in a language whose table can tell. */
export function genderOfName({ grammar: { feminine, neuter } }: Voice, name: string): string | undefined {
  if (!feminine && !neuter) return undefined;
  return feminine?.test(name) ? "feminine" : neuter?.test(name) ? "neuter" : "masculine";
}

const prepositions = perLocale((locale: Locale): Map<string, string> => {
  const lists = Object.entries(voiceOf(locale).grammar.prepositions ?? {});
  return new Map(
    lists.flatMap(([name, words]: [string, string]): [string, string][] =>
      words.split(" ").map((word: string): [string, string] => [word, name]),
    ),
  );
});

/** The case that the word before an amount asks for. */
export function governedCase(voice: Voice, { text, start }: Context): string | undefined {
  return voice.grammar.prepositions && prepositions(voice.locale).get(wordBefore(text, start).toLowerCase());
}

/** The one-word names of units and currencies in all their forms, to their gender. */
const knownNouns = perLocale((locale: Locale): Map<string, string | undefined> => {
  const voice = voiceOf(locale);
  const nouns = new Map<string, string | undefined>();
  const add = (packed: string, given?: string): void => {
    const gender = given ?? genderOfName(voice, bare(voice.forms(packed).one ?? packed));
    for (const form of packed.split("|")) nouns.set(bare(form).toLowerCase(), gender);
  };
  for (const { forms, gender, cases = {} } of Object.values(voice.data.units)) {
    if (gender) for (const packed of Object.values(cases)) add(packed, gender);
    add(forms, gender);
  }
  for (const names of Object.values(voice.grammar.money ?? {})) for (const packed of names) if (packed) add(packed);
  for (const packed of Object.values(voice.data.scales)) add(packed);
  return nouns;
});

export interface Noun {
  name: string;
  gender?: string;
  /** False where the gender is a guess from the word's ending, or the word may be no noun. */
  known: boolean;
}

/** The word that a number stands before, if any. */
export function nounAfter(voice: Voice, { text, end }: Context, digits: string): Noun | undefined {
  const name = wordAfter(text, end).toLowerCase();
  if (!/^\p{L}/u.test(name)) return undefined;
  const nouns = knownNouns(voice.locale);
  if (nouns.has(name)) return { name, gender: nouns.get(name), known: true };
  const { feminineAfterTwo } = voice.grammar;
  // Short words are mostly conjunctions and prepositions.
  if (!feminineAfterTwo || name.length < 4) return { name, known: false };
  const gender = digits.endsWith("2") ? feminineAfterTwo.test(name) && "feminine" : genderOfName(voice, name);
  return { name, gender: gender || undefined, known: false };
}

/** The set of numbers that this noun alone is counted with: Korean "세 개", not "삼 개". */
export function counterSet({ grammar: { counters } }: Voice, name: string, digits: string): string | undefined {
  return counters && digits.length < 3 && digits !== "0" && counters[0].test(name) ? counters[1] : undefined;
}
