// The noun that a number belongs to, and its gender.
import { listOf, meaningsOf, type Row } from "../../../locale/tables.js";
import type { Word, Words } from "../../../sentence/words.js";
import { type Case, type Gender, isGender } from "../../../speak/form.js";
import type { Dictionary } from "../../../speak/grammar/dictionary.js";
import { endsInAny, formsOf, setOf } from "../../../speak/grammar/word-lists.js";
import { mapNoun, type Noun, nameOf } from "../../../speak/nouns.js";
import { remembered } from "../../../support/lazy.js";
import type { Declension } from "./declension.js";

export interface NounPhrase {
  /** The last part, where hyphens join several. */
  readonly noun: Word;
  /** The ending of the first adjective before the noun. */
  readonly ending?: string;
}

const GENDERS: readonly Gender[] = ["masculine", "neuter", "feminine"];
const MOST_ADJECTIVES = 2;
const MOST_HYPHENS = 4;
const ADJECTIVE = /^\p{Ll}{2,}?(?<ending>e[mnrs]?)$/u;
const TITLE_WITH_ADJECTIVE = /^(?<stem>\p{L}+?)(?<ending>e[rs]?) (?<noun>.+)/u;

export class GermanNouns {
  private readonly listed: ReadonlyMap<string, Gender>;
  private readonly list: (key: string) => readonly string[];
  private readonly notAdjectives: ReadonlySet<string>;
  private readonly notNouns: ReadonlySet<string>;
  private readonly titleGenders: ReadonlyMap<string, string>;

  constructor(
    grammar: readonly Row[],
    private readonly declension: Declension,
    private readonly dictionary: Dictionary,
  ) {
    this.list = remembered((key) => listOf(grammar, key));
    this.listed = new Map(
      GENDERS.flatMap((gender) => this.list(gender).map((word): [string, Gender] => [word, gender])),
    );
    this.notAdjectives = new Set([...listOf(grammar, "not-adjective"), ...formsOf(grammar, "article").keys()]);
    this.notNouns = setOf(grammar, "not-noun");
    this.titleGenders = meaningsOf(grammar, "title-ending");
  }

  takesRank(noun: string): boolean {
    return endsInAny(noun.toLowerCase(), this.list("takes-rank"));
  }

  genderOf(noun: string): Gender | undefined {
    const wordClass = this.classOf(noun);
    return isGender(wordClass) ? wordClass : undefined;
  }

  isPlural(noun: string): boolean {
    return this.classOf(noun) === "plural";
  }

  /** The ending of a word, if it can be a declined adjective. */
  adjectiveEnding({ text }: Word): string | undefined {
    return this.notAdjectives.has(text) ? undefined : ADJECTIVE.exec(text)?.groups?.ending;
  }

  /** The adjectives and the noun that start at `index`, if a noun does. */
  after(words: Words, index: number): NounPhrase | undefined {
    let ending: string | undefined;
    let word = words.after(index);
    for (let count = 0; count <= MOST_ADJECTIVES && word.exists; count++, word = word.next) {
      if (word.isCapitalized) {
        const noun = lastPart(words, word);
        return this.notNouns.has(noun.text) ? undefined : { noun, ending };
      }
      const own = this.adjectiveEnding(word);
      if (!own) return undefined;
      ending ??= own;
    }
    return undefined;
  }

  /** CLDR's "Britisches Pfund" is a title; in a sentence its adjective is declined. */
  currency(name: Noun): Noun {
    if (name.gender) return name;
    const singular = nameOf(name, "one");
    const { stem = "", ending = "", noun = "" } = TITLE_WITH_ADJECTIVE.exec(singular)?.groups ?? {};
    const gender = this.titleGenders.get(ending) as Gender | undefined;
    const isFeminine = endsInAny(singular.toLowerCase(), this.list("feminine-currency"));
    if (!gender || !endsInAny(stem, this.list("title-adjective")))
      return { ...name, gender: isFeminine ? "feminine" : "masculine" };
    const adjective = this.list("keeps-capital").includes(stem) ? stem : stem.toLowerCase();
    const forms = { one: noun, other: TITLE_WITH_ADJECTIVE.exec(name.forms.other)?.groups?.noun ?? noun };
    const inCase = (grammaticalCase: Case): Noun["forms"] =>
      mapNoun({ forms }, (form, category) => {
        const own = this.declension.mixed({ gender, case: grammaticalCase, plural: category !== "one" });
        return `${adjective}${own} ${form}`;
      }).forms;
    return { gender, forms: inCase("nominative"), inCase };
  }

  private classOf(noun: string): string {
    const lower = noun.toLowerCase();
    return lower && (this.listed.get(lower) ?? this.dictionary.classOf(lower));
  }
}

function lastPart(words: Words, first: Word): Word {
  let word = first;
  for (let count = 0; count < MOST_HYPHENS && words.text[word.end] === "-"; count++) {
    const part = words.after(word.end + 1);
    if (!part.isCapitalized || part.start !== word.end + 1) break;
    word = part;
  }
  return word;
}
