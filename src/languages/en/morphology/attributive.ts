// An amount that describes a noun is singular: "a five dollar bill", "the ten kilometer race".
import { listOf, type Row } from "../../../locale/tables.js";
import type { Context } from "../../../sentence/context.js";
import type { Word, Words } from "../../../sentence/words.js";
import { setOf } from "../../../speak/grammar/word-lists.js";
import { phraseBefore } from "../../../speak/neighbours.js";
import { charAt, codeAt, isApostrophe, isAt, isLetter, matchAt, textBefore } from "../../../support/characters.js";

const HYPHEN_AND_WORD = /-(?!to)[a-z]{2}/y;
/** The same amount again: "a 7 in (18 cm) pan". */
const CONVERSION = / \(\d[^()]{1,14}\)(?= )/y;
const PARTICIPLE_OR_ADVERB = /[a-z]{2}[^e]ed$|ly$/;
/** The first factor of "a 2 x 5 m room". */
const FACTOR = /[\d.]+ ?[x×] ?$/i;
const LONGEST_FACTOR = 12;
const AFTER_COUNT = /(?:\d|\b[Aa]|ne|wo) $/;
const MOST_MODIFIERS = 2;

export class Attributive {
  private readonly sizedThings: ReadonlySet<string>;
  private readonly containers: ReadonlySet<string>;
  private readonly predicates: ReadonlySet<string>;
  private readonly indefinite: ReadonlySet<string>;
  private readonly alsoPronouns: ReadonlySet<string>;
  private readonly contracting: ReadonlySet<string>;
  private readonly determiners: readonly string[];
  private readonly modifiers: readonly string[];
  private readonly endings: readonly string[];

  constructor(grammar: readonly Row[]) {
    this.sizedThings = setOf(grammar, "sized-thing");
    this.containers = setOf(grammar, "container");
    this.predicates = setOf(grammar, "predicate");
    this.indefinite = setOf(grammar, "indefinite");
    this.alsoPronouns = setOf(grammar, "also-pronoun");
    this.contracting = setOf(grammar, "contracts-is");
    this.determiners = listOf(grammar, "also-determiner");
    this.modifiers = listOf(grammar, "modifier");
    this.endings = listOf(grammar, "modifier-ending");
  }

  holdsAt(context: Context): boolean {
    const { text, words, start } = context;
    const end = context.end + (matchAt(CONVERSION, text, context.end)?.[0].length ?? 0);
    if (text[end] !== " ") return isAt(HYPHEN_AND_WORD, text, end);
    const next = words.after(end);
    const { lower } = next;
    if (this.sizedThings.has(lower.endsWith("s") ? lower.slice(0, -1) : lower)) return true;
    // "1 15 oz can", and a line that is an ingredient: "28 oz can Chickpeas".
    const isItem = start === 0 && (!next.next.exists || next.next.isCapitalized || next.next.is("of"));
    if (this.containers.has(lower.replace(/s$/, "")) && (isItem || AFTER_COUNT.test(textBefore(text, start, 3))))
      return true;
    if (!isLetter(lower.charCodeAt(0)) || next.is("function-word") || this.predicates.has(lower)) return false;
    if (!this.followsDeterminer(context)) return false;
    return !PARTICIPLE_OR_ADVERB.test(lower) || this.indefinite.has(words.before(start).lower);
  }

  private followsDeterminer({ text, words, start }: Context): boolean {
    const at = start - (FACTOR.exec(textBefore(text, start, LONGEST_FACTOR))?.[0].length ?? 0);
    if (charAt(text, at - 1) !== " ") return false;
    const head = this.modifiersStart(words, at);
    const word = words.before(head);
    if (this.isPossessive(word, text)) return true;
    return word.is("determiner")
      ? !this.alsoPronouns.has(word.lower)
      : phraseBefore(words, this.determiners, head) >= 0;
  }

  /** Where the adjectives start that lead up to `at`: "new", "long-awaited". */
  private modifiersStart(words: Words, at: number): number {
    let head = at;
    for (let count = 0; count < MOST_MODIFIERS; count++) {
      const word = words.before(head);
      const listed = phraseBefore(words, this.modifiers, head);
      const isAdjective = !word.is("function-word") && this.endings.some((ending) => word.lower.endsWith(ending));
      if (listed < 0 && !isAdjective) break;
      head = listed >= 0 ? listed : charAt(words.text, word.start - 1) === "-" ? word.earlier.start : word.start;
    }
    return head;
  }

  /** "the company's", against "it's". */
  private isPossessive(word: Word, text: string): boolean {
    return (
      word.lower === "s" && isApostrophe(codeAt(text, word.start - 1)) && !this.contracting.has(word.previous.lower)
    );
  }
}
