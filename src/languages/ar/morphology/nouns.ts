// The nouns that numbers count: their gender, and their dual, plural and accusative. "يوم" -> "يومان", "أيام", "يوماً"
import { listOf, type Row } from "../../../locale/tables.js";
import type { Case, Form, Gender } from "../../../speak/form.js";
import { lastRow, wordOf } from "../../../speak/grammar/word-lists.js";
import { isDefinite, plain, withoutMarks } from "./spelling.js";

/** How a number has its noun: `few` is the plural after 3 to 10, and `many` the accusative singular after 11 to 99. */
export type Counting = "one" | "two" | "few" | "many" | "other";

export interface CountedNoun {
  readonly gender: Gender;
  /** Undefined where a plural's is not known. */
  readonly singular?: string;
  readonly plural?: string;
  readonly isPlural?: boolean;
  readonly isDual?: boolean;
  readonly isPerson?: boolean;
  readonly isUninflected?: boolean;
  /** Its gender, and that it is a noun at all, rest on its shape alone. */
  readonly isGuess?: boolean;
}

const LISTS: readonly [row: string, gender: Gender, isPerson: boolean][] = [
  ["masculine", "masculine", false],
  ["person", "masculine", true],
  ["feminine", "feminine", false],
  ["feminine-person", "feminine", true],
];

const ARABIC_WORD = /^[ء-ي]{2,}$/;
const FEMININE = /ة$/;
const SOUND_FEMININE = /ات$/;
const SOUND_MASCULINE = /[وي]ن$/;
const DUAL = /(?:ان|ين)$/;
const ACCUSATIVE = /ا$/;
/** The alif of the accusative is not written after these. */
const TAKES_NO_ALIF = /(?:[ةىا]|اء|أ)$/;
/** Plurals whose pattern shows a masculine singular: "أفعال", "أفعلة", "فعلاء", "مفاعيل", and verbal nouns with "ات". */
const MASCULINE_PLURAL = /^(?:ا..ا.|ا...ة|...اء|..ا.ي.|ا.{2,5}ا.ات|ت..ي.ات)$/;
/** "فعائل". */
const FEMININE_PLURAL = /^..ائ.$/;
/** What "and" is written on, the present tense, and a word with a pronoun on it. */
const NO_NOUN = /^و|^(?:ف?س?ي|ست)(?!.*(?:ة|ات)$)..|..(?:ها|هم|كم|وا)$/;
/** "ف", "ب", "ل" and "ك" may be words of their own. */
const MAY_HAVE_PROCLITIC = /^[فبلك]/;

export function countingOf(digits: string): Counting {
  if (digits === "1" || digits === "2") return digits === "1" ? "one" : "two";
  const last = Number(digits.slice(-2));
  return last > 10 ? "many" : last > 2 ? "few" : "other";
}

export function isOblique(grammaticalCase: Case | undefined): boolean {
  return grammaticalCase !== undefined && grammaticalCase !== "nominative";
}

export class Nouns {
  private readonly listed: Map<string, CountedNoun> = new Map();
  /** Without its vowels a plural may be another noun's singular: "أسرة". */
  private readonly plurals: Map<string, CountedNoun> = new Map();
  private readonly adjectives: ReadonlySet<string>;
  private readonly takingNouns: ReadonlySet<string>;
  private readonly dualEndings: readonly string[];
  private readonly feminineEnding: string;
  private readonly accusativeEnding: string;

  constructor(grammar: readonly Row[]) {
    this.adjectives = new Set(listOf(grammar, "adjective").map(plain));
    this.takingNouns = new Set(listOf(grammar, "takes-noun").map(plain));
    this.dualEndings = lastRow(grammar, "dual-ending");
    this.feminineEnding = wordOf(grammar, "feminine-ending");
    this.accusativeEnding = wordOf(grammar, "accusative-ending");
    for (const [row, gender, isPerson] of LISTS)
      for (const entry of listOf(grammar, row)) this.add(entry.split(":"), gender, isPerson);
    for (const singular of listOf(grammar, "uninflected"))
      this.listed.set(plain(singular), { gender: "masculine", singular, isUninflected: true });
  }

  /** A noun of the lists, in any of its forms. */
  known(written: string): CountedNoun | undefined {
    const word = plain(written);
    const noun = this.listed.get(word) ?? this.plurals.get(word) ?? this.listed.get(word.replace(ACCUSATIVE, ""));
    if (noun) return noun;
    const stem = this.listed.get(word.replace(SOUND_MASCULINE, ""));
    if (stem?.isPerson && !stem.plural) return { ...stem, isPlural: true };
    const base = word.replace(DUAL, "");
    const single = this.listed.get(base) ?? this.listed.get(base.replace(/ت$/, this.feminineEnding));
    return single ? { ...single, isDual: true } : undefined;
  }

  /** The word as the noun of a number that counts in this way, if it can be one. */
  counted(written: string, counting: Counting): CountedNoun | undefined {
    const word = plain(written);
    const known = (counting === "few" ? this.plurals.get(word) : undefined) ?? this.known(written);
    if (known || !ARABIC_WORD.test(word) || isDefinite(written) || NO_NOUN.test(word)) return known;
    const mayBeTwoWords = MAY_HAVE_PROCLITIC.test(word);
    if (counting === "few") {
      if (SOUND_FEMININE.test(word) && !MASCULINE_PLURAL.test(word)) return { gender: "feminine", isPlural: true };
      if (SOUND_MASCULINE.test(word)) return { gender: "masculine", isPlural: true, isPerson: true };
      if (MASCULINE_PLURAL.test(word)) return { gender: "masculine", isPlural: true };
      if (FEMININE_PLURAL.test(word)) return { gender: "feminine", isPlural: true };
    }
    if (FEMININE.test(word))
      return mayBeTwoWords
        ? { gender: "feminine", isGuess: true }
        : { gender: "feminine", singular: withoutMarks(written) };
    if (counting === "two" && SOUND_FEMININE.test(word)) return { gender: "feminine", isPlural: true, isGuess: true };
    if (mayBeTwoWords && !ACCUSATIVE.test(word) && counting !== "one" && counting !== "two") return undefined;
    return { gender: "masculine", isGuess: counting !== "many" && counting !== "other" };
  }

  genderOf(word: string): Gender {
    return this.known(word)?.gender ?? (FEMININE.test(withoutMarks(word)) ? "feminine" : "masculine");
  }

  /** The masculine singular of an adjective, if the word is one. */
  adjective(written: string): string | undefined {
    const stem = withoutMarks(written).replace(/(?:ة|ا|ات)$/, "");
    return this.adjectives.has(plain(stem)) ? stem : undefined;
  }

  takesNoun(singular: string): boolean {
    return this.takingNouns.has(plain(singular));
  }

  /** Before a noun that it is `annexed` to, the dual loses its last letter. */
  dual(singular: string, grammaticalCase: Case | undefined, annexed: boolean = false): string {
    const stem = singular
      .replace(FEMININE, "ت")
      .replace(/ى$/, "ي")
      .replace(/^(?:ناد|قاض)$/, "$&ي");
    const ending = this.dualEndings[isOblique(grammaticalCase) ? 1 : 0] ?? "";
    return stem + (annexed ? ending.slice(0, -1) : ending);
  }

  accusative(singular: string): string {
    return TAKES_NO_ALIF.test(singular) ? singular : singular + this.accusativeEnding;
  }

  /** An adjective as it agrees with a counted noun. A plural of things takes the feminine singular. */
  agreeing(adjective: string, gender: Gender, counting: Counting, form: Form): string {
    const word = gender === "feminine" || counting === "few" ? adjective + this.feminineEnding : adjective;
    return counting === "few" ? word : this.inflected(word, counting, form.case, false);
  }

  /** A name of our own, a noun with any words after it, as a number has it. Undefined where it has no such forms. */
  name(name: string, counting: Counting, form: Form): string | undefined {
    const [head = "", ...rest] = name.split(" ");
    const noun = this.known(head);
    if (!noun?.plural || noun.isPlural) return undefined;
    const firstOther = rest.findIndex((word) => !this.adjective(word));
    const adjectives = firstOther < 0 ? rest : rest.slice(0, firstOther);
    const annexed = form.counter !== undefined || (firstOther === 0 && rest.length === 1);
    return [
      counting === "few" ? noun.plural : this.inflected(head, counting, form.case, annexed),
      ...adjectives.map((word) => this.agreeing(this.adjective(word) ?? word, noun.gender, counting, form)),
      ...rest.slice(adjectives.length),
    ].join(" ");
  }

  private inflected(singular: string, counting: Counting, own: Case | undefined, annexed: boolean): string {
    if (counting === "two") return this.dual(singular, own, annexed);
    const isAccusative = counting === "many" || (counting === "one" && own === "accusative");
    return isAccusative && !annexed ? this.accusative(singular) : singular;
  }

  private add([singular = "", ...listed]: string[], gender: Gender, isPerson: boolean): void {
    const plurals = listed.length === 0 && FEMININE.test(singular) ? [singular.replace(FEMININE, "ات")] : listed;
    const noun = { gender, singular, plural: plurals[0], isPerson };
    for (const plural of plurals) this.plurals.set(plain(plural), { ...noun, isPlural: true });
    this.listed.set(plain(singular), noun);
  }
}
