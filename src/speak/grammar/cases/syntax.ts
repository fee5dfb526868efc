// What the parts of the grammar step share: what a word may be, what governs a value, and what it counts.
import type { Row } from "../../../locale/tables.js";
import type { Context } from "../../../sentence/context.js";
import type { Word } from "../../../sentence/words.js";
import type { Case, Form } from "../../form.js";
import type { Morphology, Setting } from "../../morphology.js";
import { Dictionary } from "../dictionary.js";
import { setOf } from "../word-lists.js";
import { chosen } from "./cardinal-form.js";
import type { Declension } from "./declension.js";
import { type Governed, Government } from "./government.js";
import { type NounPhrase, NounPhrases } from "./noun-phrase.js";
import { WordForms } from "./word-forms.js";

export type Numbers = Pick<Morphology, "numeral" | "plural">;

export const YEAR: RegExp = /^(?:1\d|2[01])\d\d$/;

export class Syntax {
  readonly forms: WordForms;
  readonly government: Government;
  readonly phrases: NounPhrases;
  private readonly locatives: ReadonlySet<string>;
  private readonly timeLocatives: ReadonlySet<string>;

  constructor(
    { tables, locale }: Setting,
    readonly grammar: readonly Row[],
    readonly declension: Declension,
    readonly numbers: Numbers,
  ) {
    this.forms = new WordForms(grammar, new Dictionary(locale.language));
    this.government = new Government(grammar, this.forms);
    this.phrases = new NounPhrases(grammar, tables.rows("abbreviations"), this.forms);
    this.locatives = setOf(grammar, "locative");
    this.timeLocatives = setOf(grammar, "time-locative");
  }

  /** Before a place or a time, "в" tells where or when, and not how much. */
  placeCases({ cases, word, isPreposition }: Governed, isTime: boolean = false): readonly Case[] {
    if (!isPreposition) return cases.filter((one) => one === "genitive");
    if (word.is("since")) return ["genitive", ...cases];
    return (isTime ? this.timeLocatives : this.locatives).has(word.lower) ? [...cases].reverse() : cases;
  }

  /** The reading that a noun has where it stands, for a numeral after it to agree with: "w roku 1904". */
  formOfNoun(noun: Word, context: Context): Form | undefined {
    const governed = this.government.of(context.at(noun.start, noun.end));
    const cases: Case[] = [...this.placeCases(governed), ...governed.cases, "nominative", "genitive"];
    return chosen(this.forms.of(noun).readings, cases);
  }

  genderOf({ short, readings }: NounPhrase): Form["gender"] {
    return short ? this.declension.noun(short.forms[0] ?? "").gender : readings.find(({ gender }) => gender)?.gender;
  }
}
