// The adjectives and the noun after a number: "новые задачи", or "г." for a noun that is cut short.
import type { Abbreviation } from "../../../classes/value.js";
import { listOf, type Row } from "../../../locale/tables.js";
import type { Context } from "../../../sentence/context.js";
import type { Word } from "../../../sentence/words.js";
import { isLetter, matchAt } from "../../../support/characters.js";
import type { Form } from "../../form.js";
import { setOf } from "../word-lists.js";
import { NUMERAL } from "./government.js";
import type { WordForms } from "./word-forms.js";

export interface NounPhrase {
  /** The noun, or the last adjective where there is none. */
  readonly head: Word;
  /** Empty where the noun is cut short, or there is none. */
  readonly readings: readonly Form[];
  readonly adjectives: readonly (readonly Form[])[];
  readonly short?: Abbreviation;
  /** Another number stands between, and the noun agrees with that one. */
  readonly isShared: boolean;
}

/** The positions of abbreviations.tsv whose nouns a number counts or ranks. */
const AFTER_NUMBER: readonly string[] = ["after-number", "after-rank", "after-ranks"];
const MOST_ADJECTIVES = 3;
const FOUR_DIGITS = /^\d{4}$/;
const MOST_SHARING = 3;

export class NounPhrases {
  private readonly shortNouns: Map<string, Abbreviation> = new Map();
  private readonly possessives: ReadonlySet<string>;
  private readonly partitives: ReadonlySet<string>;
  private readonly nextNumber: RegExp;

  constructor(
    grammar: readonly Row[],
    abbreviations: readonly Row[],
    private readonly forms: WordForms,
  ) {
    for (const [position, noun = "", ...written] of abbreviations)
      if (AFTER_NUMBER.includes(position))
        for (const short of written) this.shortNouns.set(short, { position, forms: [noun] });
    this.possessives = setOf(grammar, "possessive");
    const links = [...listOf(grammar, "sharing-link"), ...listOf(grammar, "range-closer")].join("|");
    const inWords = listOf(grammar, "number-in-words").map((word) => `| (?:${links}) ${word}(?= )`);
    this.nextNumber = new RegExp(`(?: ?[-–—] ?|, | (?:${links}) )${NUMERAL}${inWords.join("")}`, "uy");
    this.partitives = setOf(grammar, "partitive");
  }

  /** In "от 2 до 5 минут" the first number has the noun of the second. */
  after(context: Context): NounPhrase | undefined {
    let { end } = context;
    for (let count = 0; count < MOST_SHARING; count++)
      end += matchAt(this.nextNumber, context.text, end)?.[0].length ?? 0;
    const link = context.words.after(end);
    // In "w 1492 z Hiszpanii" a year is part of nothing.
    const isPart = this.partitives.has(link.lower) && !FOUR_DIGITS.test(context.text.slice(context.start, context.end));
    if (!isPart) return this.at(context, end, end > context.end);
    // "2 z tych osób" has the gender of the whole.
    const whole = this.at(context, link.end, true);
    return whole?.readings.some((form) => form.plural && form.case === "genitive") ? whole : undefined;
  }

  private at({ words, text }: Context, end: number, isShared: boolean): NounPhrase | undefined {
    const adjectives: (readonly Form[])[] = [];
    let last: Word | undefined;
    let word = words.after(end);
    const short = this.shortNouns.get(text[word.end] === "." ? `${word.text}.` : word.text);
    if (short) return { head: word, readings: [], adjectives, short, isShared };
    for (let count = 0; count <= MOST_ADJECTIVES && word.start > end; count++, word = word.next) {
      // The last part of a compound has its ending.
      if (text[word.end] === "-" && isLetter(text.charCodeAt(word.end + 1))) word = words.after(word.end + 1);
      const { wordClass, readings } = this.forms.of(word);
      if (wordClass === "noun") return { head: word, readings, adjectives, isShared };
      if (wordClass === "adjective") {
        adjectives.push(readings);
        last = word;
      } else if (!this.possessives.has(word.lower)) break;
    }
    return last && { head: last, readings: [], adjectives, isShared };
  }
}
