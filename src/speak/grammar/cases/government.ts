// The cases that the words before a value allow: "около" the genitive, "с" the instrumental or the genitive.
import { cellsOf, listOf, type Row } from "../../../locale/tables.js";
import type { Context } from "../../../sentence/context.js";
import { shortWordBefore } from "../../../sentence/neighbours.js";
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

/** What a preposition stands before, where that changes its likeliest case: "o 5 km", "o 14:00". */
export type Kind = "number" | "money" | "measure" | "duration" | "time" | "date";

const MOST_JOINED = 4;
const MOST_SKIPPED = 4;
const LONGEST_JOINED = 24;
const COUNT = /^\d{1,3}$/;
const RANGE_REACH = 5;
const GENITIVE: readonly Case[] = ["genitive"];
const ACCUSATIVE: readonly Case[] = ["accusative"];
/** A number or a Roman numeral, with any sign or ending that is written on it. */
export const NUMERAL: string = String.raw`(?:\d[\d.,:]{0,12}(?:-\p{Ll}{1,3}|%)?|(?<!\p{L})[IVXХ]{1,6})`;

export class Government {
  private readonly prepositions: ReadonlyMap<string, readonly Case[]>;
  /** By the kind and the preposition. */
  private readonly likeliest: ReadonlyMap<string, Case>;
  private readonly hourNouns: ReadonlySet<string>;
  private readonly negations: ReadonlySet<string>;
  private readonly adjectivesAsCounted: boolean;
  private readonly rangeOpeners: ReadonlySet<string>;
  private readonly rangeClosers: ReadonlySet<string>;
  private readonly yielding: ReadonlySet<string>;
  private readonly transparent: ReadonlySet<string>;
  private readonly links: readonly string[];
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
    this.likeliest = new Map(
      cellsOf(grammar, "governs").flatMap(([kinds = "", own, ...words]) =>
        kinds.split(" ").flatMap((kind) => words.map((word): [string, Case] => [`${kind} ${word}`, own as Case])),
      ),
    );
    this.hourNouns = setOf(grammar, "hour-noun");
    this.negations = setOf(grammar, "negation");
    this.adjectivesAsCounted = cellsOf(grammar, "adjectives-as-counted").length > 0;
    this.rangeOpeners = setOf(grammar, "range-opener");
    this.rangeClosers = setOf(grammar, "range-closer");
    this.yielding = setOf(grammar, "yielding");
    this.transparent = setOf(grammar, "transparent");
    this.links = listOf(grammar, "sharing-link");
    this.afterNumber = new RegExp(`${NUMERAL}(?: ?[-–—] ?|, | (?:${this.links.join("|")}) )$`, "u");
  }

  of(context: Context, kind?: Kind): Governed {
    const start = this.startOfList(context);
    const earlier = this.earlierCount(context, start);
    const joined = earlier === undefined ? undefined : this.at(earlier, context, kind);
    return joined?.isPreposition ? joined : this.at(start, context, kind);
  }

  /** In "dla 2 dorosłych i 4 dzieci" one preposition governs both counts. */
  private earlierCount({ words }: Context, start: number): number | undefined {
    const link = words.before(start);
    if (!this.links.includes(link.lower)) return undefined;
    let word = link.previous;
    for (let count = 0; count < MOST_SKIPPED && this.forms.of(word).readings.some(({ plural }) => plural); count++)
      word = word.previous;
    return word !== link.previous && COUNT.test(word.text) ? word.start : undefined;
  }

  private at(start: number, context: Context, kind?: Kind): Governed {
    const first = this.wordBefore(context, start);
    const previous = (word: Word): Word => this.wordBefore(context, word.start);
    let word = first;
    let agreeing: readonly Case[] | undefined;
    for (let count = 0; count < MOST_SKIPPED && !this.prepositions.has(word.lower); count++) {
      const { wordClass, readings } = this.forms.of(word);
      if (wordClass === "adjective") agreeing ??= readings.flatMap((form) => (form.plural && form.case) || []);
      else if (!this.transparent.has(word.lower) && !(kind === "time" && this.isHourNoun(word))) break;
      word = previous(word);
    }
    if (this.yielding.has(word.lower) && this.prepositions.has(previous(word).lower)) word = previous(word);
    const isPreposition = this.prepositions.has(word.lower);
    const governed = isPreposition ? this.casesAfter(word, context, kind) : this.casesAfterOther(word);
    const isNoun = this.forms.of(word).wordClass === "noun";
    // In "minęło kolejnych 5 lat" the adjective has the case of the counted noun, and not that of the number.
    if (this.adjectivesAsCounted && !isNoun && !isPreposition)
      agreeing = agreeing?.filter((one) => one === "instrumental");
    const shared = governed.filter((one) => agreeing?.includes(one));
    const cases = shared.length > 0 ? shared : agreeing?.length && !isPreposition ? agreeing : governed;
    return { cases, word, isPreposition, followsNoun: word === first && isNoun };
  }

  isHourNoun(word: Word): boolean {
    return this.hourNouns.has(word.lower);
  }

  /** Whether another number stands before this one in a list or a range. */
  continuesList(context: Context): boolean {
    return this.startOfList(context) < context.start;
  }

  /** The dot of "ok. 5" and "godz. 9" parts nothing. */
  wordBefore({ words }: Context, at: number): Word {
    const short = shortWordBefore(words, at);
    const isKnown = this.yielding.has(short.lower) || this.transparent.has(short.lower) || this.isHourNoun(short);
    return isKnown ? short : words.before(at);
  }

  /** In "между 2 и 5" the second number is governed as the first is. */
  private startOfList({ text, start }: Context): number {
    let at = start;
    for (let count = 0; count < MOST_JOINED; count++)
      at -= this.afterNumber.exec(textBefore(text, at, LONGEST_JOINED))?.[0].length ?? 0;
    return at;
  }

  /** "с 5 до 10" counts from, and "по" after it up to. */
  private casesAfter(preposition: Word, { words, end }: Context, kind?: Kind): readonly Case[] {
    const likeliest = this.likeliest.get(`${kind} ${preposition.lower}`);
    if (likeliest) return [likeliest];
    const cases = this.prepositions.get(preposition.lower) ?? [];
    if (!this.rangeOpeners.has(preposition.lower)) return cases;
    let word = words.after(words.text[end] === "." ? end + 1 : end);
    for (let count = 1; count < RANGE_REACH && !this.rangeClosers.has(word.lower); count++) word = word.next;
    return this.rangeClosers.has(word.lower) ? GENITIVE : cases;
  }

  private casesAfterOther(word: Word): readonly Case[] {
    if (word.is("takes-genitive") && !word.is("takes-nominative")) return GENITIVE;
    if (this.forms.of(word).wordClass !== "verb") return [];
    if (this.negations.has(word.previous.lower) && !word.is("copula")) return GENITIVE;
    return word.is("takes-nominative") ? [] : ACCUSATIVE;
  }
}
