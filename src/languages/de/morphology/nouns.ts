// The noun that a number belongs to, and its gender.
import { listOf, meaningsOf, type Row } from "../../../locale/tables.js";
import type { Word, Words } from "../../../sentence/words.js";
import type { Case, Gender } from "../../../speak/form.js";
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
/** Shorter nouns end too many other words: "Bäckerei" is no egg. */
const SHORTEST_PART = 3;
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
  ) {
    this.list = remembered((key) => listOf(grammar, key));
    this.listed = new Map(
      GENDERS.flatMap((gender) => this.list(gender).map((word): [string, Gender] => [word, gender])),
    );
    this.notAdjectives = new Set([...listOf(grammar, "not-adjective"), ...formsOf(grammar, "article").keys()]);
    this.notNouns = setOf(grammar, "not-noun");
    this.titleGenders = meaningsOf(grammar, "title-ending");
  }

  /** A compound has the gender of its last part. */
  listedGender(noun: string): Gender | undefined {
    const lower = noun.toLowerCase();
    for (let start = 0; start === 0 || start <= lower.length - SHORTEST_PART; start++) {
      const gender = this.listed.get(lower.slice(start));
      if (gender) return gender;
    }
    return undefined;
  }

  genderOf(noun: string): Gender | undefined {
    const lower = noun.toLowerCase();
    if (this.endsIn(lower, "always-feminine")) return "feminine";
    const listed = this.listedGender(lower);
    if (listed) return listed;
    if (this.endsIn(lower, "feminine-ending")) return "feminine";
    const isNeuter = this.list("neuter-start").some((start) => lower.startsWith(start));
    if (isNeuter || this.endsIn(lower, "neuter-ending")) return "neuter";
    return this.endsIn(lower, "masculine-ending") ? "masculine" : undefined;
  }

  isPlural(noun: string): boolean {
    return this.endsIn(noun.toLowerCase(), "plural-ending");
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
      const own = this.notAdjectives.has(word.text) ? undefined : ADJECTIVE.exec(word.text)?.groups?.ending;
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
    if (!gender || !endsInAny(stem, this.list("title-adjective")))
      return { ...name, gender: this.genderOf(singular) === "feminine" ? "feminine" : "masculine" };
    const adjective = this.list("keeps-capital").includes(stem) ? stem : stem.toLowerCase();
    const forms = { one: noun, other: TITLE_WITH_ADJECTIVE.exec(name.forms.other)?.groups?.noun ?? noun };
    const inCase = (grammaticalCase: Case): Noun["forms"] =>
      mapNoun({ forms }, (form, category) => {
        const own = this.declension.mixed({ gender, case: grammaticalCase, plural: category !== "one" });
        return `${adjective}${own} ${form}`;
      }).forms;
    return { gender, forms: inCase("nominative"), inCase };
  }

  /** Whether a word has one of a row's endings, and none of the exceptions in the row with "not-" before its key. */
  private endsIn(lower: string, key: string): boolean {
    return endsInAny(lower, this.list(key)) && !endsInAny(lower, this.list(`not-${key}`));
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
