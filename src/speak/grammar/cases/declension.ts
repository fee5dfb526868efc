// Declines a name by how its nominative ends: "морская миля" -> "морских миль". The paradigms are rows of grammar.tsv.
import type { PluralCategory, PluralForms } from "../../../locale/plurals.js";
import { cellsOf, listOf, type Row } from "../../../locale/tables.js";
import { remembered } from "../../../support/lazy.js";
import { type Case, type Form, type Gender, parseForm } from "../../form.js";
import { type Noun, nameOf } from "../../nouns.js";
import { WORD_START } from "../dictionary.js";

/** The endings of a word in each case, in the order of the `cases` row. */
type Endings = readonly string[];

interface Paradigm {
  /** What the nominative ends in, which the endings replace. */
  readonly ending: string;
  readonly gender?: Gender;
  readonly forms: readonly Endings[];
}

/** What a noun and its adjectives are after a number in the nominative or the accusative. */
export interface CountedForms {
  readonly noun: Form;
  readonly adjective: Form;
}

/** The cells of an `adjective` row, before its plural. */
const GENDERS: readonly Gender[] = ["masculine", "feminine", "neuter"];
/** A preposition may end as an adjective does. */
const SHORTEST_ADJECTIVE = 4;

function endingsOf(cell: string): Endings {
  return cell.split(" ").map((ending) => (ending === "-" ? "" : ending));
}

function longestFirst(paradigms: Paradigm[]): Paradigm[] {
  return paradigms.sort((one, other) => other.ending.length - one.ending.length);
}

function paradigmOf(paradigms: readonly Paradigm[], word: string): Paradigm | undefined {
  return paradigms.find(({ ending }) => (WORD_START + word).endsWith(ending));
}

export function isDirect(grammaticalCase: Case | undefined): boolean {
  return !grammaticalCase || grammaticalCase === "nominative" || grammaticalCase === "accusative";
}

export class Declension {
  readonly cases: readonly Case[];
  readonly counted: ReadonlyMap<string, CountedForms>;
  /** A name in all the forms that a number can ask for. */
  readonly noun: (name: string) => Noun = remembered((name) => this.makeNoun(name));
  private readonly nouns: readonly Paradigm[];
  private readonly adjectives: readonly Paradigm[];
  /** Where adjectives follow their noun, the few that do not. */
  private readonly leading: readonly string[];

  constructor(grammar: readonly Row[]) {
    this.cases = listOf(grammar, "cases") as Case[];
    this.leading = listOf(grammar, "leading-adjective");
    this.nouns = longestFirst(
      cellsOf(grammar, "noun").flatMap(([gender, endings = "", ...forms]) =>
        endingsOf(endings).map((ending) => ({ ending, gender: gender as Gender, forms: forms.map(endingsOf) })),
      ),
    );
    this.adjectives = longestFirst(
      cellsOf(grammar, "adjective").flatMap((cells) => {
        const forms = cells.map(endingsOf);
        return GENDERS.map((gender, index) => ({ ending: forms[index]?.[0] ?? "", gender, forms }));
      }),
    );
    this.counted = new Map(
      cellsOf(grammar, "counted").map(([category = "", noun = "", adjective = noun]) => [
        category,
        { noun: parseForm(noun), adjective: parseForm(adjective) },
      ]),
    );
  }

  /** One of the forms that a row lists by case. */
  inCase(forms: readonly string[], grammaticalCase: Case = "nominative"): string {
    return forms[this.cases.indexOf(grammaticalCase)] ?? forms[0] ?? "";
  }

  /** From the nominative singular of any gender. */
  adjective(word: string, { gender = "masculine", plural, case: grammaticalCase }: Form): string {
    const position = plural ? GENDERS.length : GENDERS.indexOf(gender);
    return this.changed(word, paradigmOf(this.adjectives, word), position, grammaticalCase);
  }

  /** The noun and the adjectives on either side of it are declined. The rest stays: "фунт стерлингов". */
  name(name: string, form: Form, adjectiveForm: Form = form): string {
    const words = name.split(" ");
    const head = this.headOf(words);
    const paradigm = paradigmOf(this.nouns, words[head] ?? "");
    const describes = (word: string): boolean =>
      word.length >= SHORTEST_ADJECTIVE && paradigmOf(this.adjectives, word)?.gender === (paradigm?.gender ?? "");
    const decline = (word: string, position: number): string =>
      position < head || (position > head && words.slice(head + 1, position + 1).every(describes))
        ? this.adjective(word, { ...adjectiveForm, gender: paradigmOf(this.adjectives, word)?.gender })
        : this.changed(word, position === head ? paradigm : undefined, form.plural ? 1 : 0, form.case);
    return words.map(decline).join(" ");
  }

  /** The form of a noun and its adjectives after a number of this category that is itself in this case. */
  formsAfter(category: PluralCategory, grammaticalCase: Case | undefined): CountedForms {
    const counted = this.counted.get(category);
    // A fraction's noun is the same in every case.
    if (counted && (isDirect(grammaticalCase) || category === "other")) return counted;
    const form = { case: grammaticalCase, plural: category !== "one" };
    return { noun: form, adjective: form };
  }

  /** The noun with the gender that it has been given, and all its forms made from the first. */
  inflected(noun: Noun): Noun {
    const made = this.noun(nameOf(noun, "one"));
    return noun.gender ? { ...made, gender: noun.gender } : made;
  }

  private headOf(words: readonly string[]): number {
    const leads = (word: string): boolean =>
      this.leading.length > 0 ? this.leading.includes(word) : !!paradigmOf(this.adjectives, word);
    return words.findIndex((word, position) => position === words.length - 1 || !leads(word));
  }

  private changed(word: string, paradigm: Paradigm | undefined, position: number, grammaticalCase?: Case): string {
    const endings = paradigm?.forms[position];
    if (!paradigm || !endings) return word;
    const stemLength = Math.max(0, word.length - paradigm.ending.length);
    return word.slice(0, stemLength) + this.inCase(endings, grammaticalCase);
  }

  private makeNoun(name: string): Noun {
    const words = name.split(" ");
    const inCase = remembered((grammaticalCase): PluralForms => {
      const formOf = (category: string): string => {
        const { noun, adjective } = this.formsAfter(category as PluralCategory, grammaticalCase as Case);
        return this.name(name, noun, adjective);
      };
      const categories = ["one", ...this.counted.keys()];
      return { other: name, ...Object.fromEntries(categories.map((category) => [category, formOf(category)])) };
    });
    const gender = paradigmOf(this.nouns, words[this.headOf(words)] ?? "")?.gender ?? "masculine";
    return { forms: inCase("nominative"), gender, inCase };
  }
}
