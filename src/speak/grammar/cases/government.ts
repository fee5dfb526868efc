// The cases that the words before a value allow: "около" the genitive, "с" the instrumental or the genitive.
import { cellsOf, listOf, type Row } from "../../../locale/tables.js";
import type { Context } from "../../../sentence/context.js";
import type { Word } from "../../../sentence/words.js";
import { textBefore } from "../../../support/characters.js";
import type { Case } from "../../form.js";
import { setOf } from "../word-lists.js";
import type { WordForms } from "./word-forms.js";

export interface Governed {
  /** The likeliest first; none where nothing governs the value. */
  readonly cases: readonly Case[];
  /** What governs it, or else what stands before it. */
  readonly word: Word;
  readonly isPreposition: boolean;
  /** A noun stands directly before, which the value may or may not belong to. */
  readonly followsNoun: boolean;
}

const MOST_JOINED = 4;
const MOST_SKIPPED = 4;
const LONGEST_JOINED = 24;
const RANGE_REACH = 5;
const GENITIVE: readonly Case[] = ["genitive"];
const ACCUSATIVE: readonly Case[] = ["accusative"];
/** A number or a Roman numeral, with any sign or ending that is written on it. */
export const NUMERAL: string = String.raw`(?:\d[\d.,:]{0,12}(?:-\p{Ll}{1,3}|%)?|(?<!\p{L})[IVXХ]{1,6})`;

export class Government {
  private readonly prepositions: ReadonlyMap<string, readonly Case[]>;
  private readonly rangeOpeners: ReadonlySet<string>;
  private readonly rangeClosers: ReadonlySet<string>;
  private readonly yielding: ReadonlySet<string>;
  private readonly transparent: ReadonlySet<string>;
  private readonly afterNumber: RegExp;

  constructor(
    grammar: readonly Row[],
    private readonly forms: WordForms,
  ) {
    this.prepositions = new Map(
      cellsOf(grammar, "preposition").flatMap(([cases = "", ...words]) =>
        words.map((word): [string, Case[]] => [word, cases.split(" ") as Case[]]),
      ),
    );
    this.rangeOpeners = setOf(grammar, "range-opener");
    this.rangeClosers = setOf(grammar, "range-closer");
    this.yielding = setOf(grammar, "yielding");
    this.transparent = setOf(grammar, "transparent");
    const links = listOf(grammar, "sharing-link").join("|");
    this.afterNumber = new RegExp(`${NUMERAL}(?: ?[-–—] ?|, | (?:${links}) )$`, "u");
  }

  of(context: Context): Governed {
    const first = context.words.before(this.startOfList(context));
    let word = first;
    let agreeing: readonly Case[] | undefined;
    for (let count = 0; count < MOST_SKIPPED && !this.prepositions.has(word.lower); count++) {
      const { wordClass, readings } = this.forms.of(word);
      if (wordClass === "adjective") agreeing ??= readings.flatMap((form) => (form.plural && form.case) || []);
      else if (!this.transparent.has(word.lower)) break;
      word = word.previous;
    }
    if (this.yielding.has(word.lower) && this.prepositions.has(word.previous.lower)) word = word.previous;
    const isPreposition = this.prepositions.has(word.lower);
    const governed = isPreposition ? this.casesAfter(word, context) : this.casesAfterOther(word);
    const shared = governed.filter((one) => agreeing?.includes(one));
    const cases = shared.length > 0 ? shared : agreeing?.length && !isPreposition ? agreeing : governed;
    return { cases, word, isPreposition, followsNoun: word === first && this.forms.of(word).wordClass === "noun" };
  }

  /** In "между 2 и 5" the second number is governed as the first is. */
  private startOfList({ text, start }: Context): number {
    let at = start;
    for (let count = 0; count < MOST_JOINED; count++)
      at -= this.afterNumber.exec(textBefore(text, at, LONGEST_JOINED))?.[0].length ?? 0;
    return at;
  }

  /** "с 5 до 10" counts from, and "по" after it up to. */
  private casesAfter(preposition: Word, { words, end }: Context): readonly Case[] {
    const cases = this.prepositions.get(preposition.lower) ?? [];
    if (!this.rangeOpeners.has(preposition.lower)) return cases;
    let word = words.after(words.text[end] === "." ? end + 1 : end);
    for (let count = 1; count < RANGE_REACH && !this.rangeClosers.has(word.lower); count++) word = word.next;
    return this.rangeClosers.has(word.lower) ? GENITIVE : cases;
  }

  private casesAfterOther(word: Word): readonly Case[] {
    if (word.is("takes-genitive") && !word.is("takes-nominative")) return GENITIVE;
    return this.forms.of(word).wordClass === "verb" && !word.is("takes-nominative") ? ACCUSATIVE : [];
  }
}
