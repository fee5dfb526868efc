// The case of an amount, from the preposition or the verb that governs it.
import { listOf, type Row } from "../../../locale/tables.js";
import type { Word, Words } from "../../../sentence/words.js";
import type { Case, Form } from "../../../speak/form.js";
import { formsOf, setOf } from "../../../speak/grammar/word-lists.js";
import { phraseBefore } from "../../../speak/neighbours.js";

const MOST_HEDGES = 3;
const MOST_NAMES = 4;
/** How many characters before its object a verb is looked for. */
const FURTHEST_VERB = 60;
/** A comma before a number goes on with a list. */
const ENDS_CLAUSE = /[;:](?!\d)|,(?! ?\d| $)/;

export class GermanCases {
  /** Those of the series `two-way` take the accusative of an amount, and the dative of a place in a row. */
  readonly prepositions: ReadonlyMap<string, Form>;
  private readonly hedges: readonly string[];
  private readonly hedgesAfterPreposition: ReadonlySet<string>;
  private readonly takeObject: ReadonlySet<string>;

  constructor(grammar: readonly Row[]) {
    this.prepositions = formsOf(grammar, "preposition");
    this.hedges = listOf(grammar, "hedge");
    this.hedgesAfterPreposition = setOf(grammar, "hedge-after-preposition");
    this.takeObject = setOf(grammar, "takes-object");
  }

  at(words: Words, start: number): Case {
    const governed = this.prepositions.get(this.governor(words, start))?.case;
    return governed ?? (this.isObject(words, start) ? "accusative" : "nominative");
  }

  /** Of a monarch's number: "unter König Heinrich VIII." */
  afterName(words: Words, start: number): Case {
    let word = words.before(start);
    for (let count = 0; count < MOST_NAMES && word.isCapitalized && !this.prepositions.has(word.lower); count++)
      word = word.previous;
    return this.prepositions.get(word.lower)?.case ?? "nominative";
  }

  /** The word that governs the number at `start`, past any hedges: the "in" of "in ca. 5 Minuten". */
  private governor(words: Words, start: number): string {
    let at = start;
    for (let count = 0; count <= MOST_HEDGES; count++) {
      const isShortened = words.text.endsWith(". ", at);
      const end = isShortened ? at - 2 : at;
      const word = words.before(end);
      const hedge = this.isHedge(word) ? word.start : phraseBefore(words, this.hedges, end);
      if (hedge < 0) return isShortened ? "" : word.lower;
      at = hedge;
    }
    return "";
  }

  private isHedge(word: Word): boolean {
    return this.hedgesAfterPreposition.has(word.lower) && this.prepositions.has(word.previous.lower);
  }

  private isObject(words: Words, start: number): boolean {
    for (let word = words.last(start); word.exists && start - word.start <= FURTHEST_VERB; word = word.earlier)
      if (this.takeObject.has(word.lower)) return !ENDS_CLAUSE.test(words.text.slice(word.end, start));
    return false;
  }
}
