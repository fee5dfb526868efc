// The gender of a word in a language that has two: by the rows of grammar.tsv, and else by the dictionary.
import type { Row } from "../../locale/tables.js";
import type { Gender } from "../form.js";
import type { Dictionary } from "./dictionary.js";
import { EndingChanges } from "./endings.js";
import { setOf } from "./word-lists.js";

/** A `genderless` word is an adjective that shows none. The dictionary also has the class `verb`. */
const LISTED_CLASSES: readonly string[] = ["genderless", "feminine", "masculine"];

export class GenderOfWords {
  private readonly singulars: EndingChanges;
  private readonly listed: ReadonlyMap<string, string>;

  constructor(
    grammar: readonly Row[],
    private readonly dictionary: Dictionary,
  ) {
    this.singulars = new EndingChanges(grammar, "singular");
    this.listed = new Map(
      LISTED_CLASSES.flatMap((wordClass) => [...setOf(grammar, wordClass)].map((word) => [word, wordClass] as const)),
    );
  }

  of(word: string): Gender {
    return this.classOf(word) === "feminine" ? "feminine" : "masculine";
  }

  isGenderless(word: string): boolean {
    return this.classOf(word) === "genderless";
  }

  /** Whether it is a verb's form and no noun's. */
  isVerb(word: string): boolean {
    return this.classOf(word) === "verb";
  }

  private classOf(word: string): string {
    const listed = [word, ...this.singulars.candidates(word)].find((form) => this.listed.has(form));
    return this.listed.get(listed ?? word) ?? this.dictionary.classOf(word);
  }
}
