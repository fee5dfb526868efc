// The gender of a noun in a language that has two: by the lists of exceptions, and else by the ending of its singular.
import { listOf, type Row } from "../../locale/tables.js";
import type { Gender } from "../form.js";
import { EndingChanges } from "./endings.js";
import { setOf } from "./word-lists.js";

function longestEnding(word: string, endings: readonly string[]): number {
  return endings.reduce((longest, ending) => (word.endsWith(ending) ? Math.max(longest, ending.length) : longest), 0);
}

export class GenderByEnding {
  private readonly singulars: EndingChanges;
  private readonly masculine: ReadonlySet<string>;
  private readonly feminine: ReadonlySet<string>;
  private readonly masculineEndings: readonly string[];
  private readonly feminineEndings: readonly string[];

  constructor(grammar: readonly Row[]) {
    this.singulars = new EndingChanges(grammar, "singular");
    this.masculine = setOf(grammar, "masculine");
    this.feminine = setOf(grammar, "feminine");
    this.masculineEndings = listOf(grammar, "masculine-ending");
    this.feminineEndings = listOf(grammar, "feminine-ending");
  }

  listed(word: string): Gender | undefined {
    for (const form of [word, ...this.singulars.candidates(word)]) {
      if (this.feminine.has(form)) return "feminine";
      if (this.masculine.has(form)) return "masculine";
    }
    return undefined;
  }

  of(word: string): Gender {
    const singular = this.singulars.apply(word);
    const isFeminine = longestEnding(singular, this.feminineEndings) > longestEnding(singular, this.masculineEndings);
    return this.listed(word) ?? (isFeminine ? "feminine" : "masculine");
  }
}
