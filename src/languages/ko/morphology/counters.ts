// The counter after a number chooses its numerals: "3개" is "세 개", and "3개월" is "삼 개월".
import { cellsOf, type Row } from "../../../locale/tables.js";
import type { Context } from "../../../sentence/context.js";
import type { Word } from "../../../sentence/words.js";
import { type Form, PLAIN } from "../../../speak/form.js";
import type { Gap } from "../../../speak/gaps.js";
import { setOf, wordOf } from "../../../speak/grammar/word-lists.js";
import { isAt, textBefore } from "../../../support/characters.js";
import { particleSource } from "./particles.js";

const ANY_LETTERS = "*";
const LONGEST_COUNTER = 4;
const SENSE_REACH = 3;
const UNKNOWN_SENSE: Gap = ["rule for whether this number counts or names", "in the likelier way"];
/** The first end of a range, from the second. */
const RANGE_START = /\d+[-~〜～]$/;
const LONGEST_RANGE_START = 6;
/** No price, as in "2장 5,000원". */
const SMALL_NUMBER_NEXT = / ?\d{1,2}(?![\d십백천만억원]|,\d)/y;

interface Counter {
  readonly highestNative: number;
  /** Any letters may follow it in its word. */
  readonly isStem: boolean;
}

function fits(word: string, entry: string): boolean {
  if (entry.startsWith(ANY_LETTERS)) return word.endsWith(entry.slice(1));
  return entry.endsWith(ANY_LETTERS) ? word.startsWith(entry.slice(0, -1)) : word === entry;
}

function wordsBefore({ words, start }: Context, count: number): string[] {
  const found: string[] = [];
  for (let word = words.before(start); word.exists && found.length < count; word = word.previous) found.push(word.text);
  return found;
}

export class Counters {
  private readonly counters: Map<string, Counter> = new Map();
  private readonly particles: RegExp;
  private readonly senses: readonly string[][];
  private readonly otherwise: ReadonlyMap<string, readonly number[]>;
  private readonly namesBeforeNumber: ReadonlySet<string>;
  private readonly rankPrefix: string;

  constructor(grammar: readonly Row[]) {
    for (const [highest, ...names] of cellsOf(grammar, "counter"))
      for (const name of names)
        this.counters.set(name.replace(ANY_LETTERS, ""), {
          highestNative: Number(highest),
          isStem: name.endsWith(ANY_LETTERS),
        });
    this.particles = new RegExp(`^(?:${particleSource(grammar)})?$`);
    this.senses = cellsOf(grammar, "sense");
    this.otherwise = new Map(cellsOf(grammar, "otherwise").map(([name = "", ...limits]) => [name, limits.map(Number)]));
    this.namesBeforeNumber = setOf(grammar, "names-before-number");
    this.rankPrefix = wordOf(grammar, "rank-prefix");
  }

  has(counter: string): boolean {
    return this.counters.has(counter);
  }

  /** The highest number that is a native numeral before this counter, where the sentence says no more. */
  highestNative(counter: string): number {
    return this.otherwise.get(counter)?.[0] ?? this.counters.get(counter)?.highestNative ?? 0;
  }

  /** The longest counter that the word is, with its particles. */
  counterIn({ text }: Word, isAttached: boolean): string | undefined {
    for (let length = Math.min(text.length, LONGEST_COUNTER); length > 0; length--) {
      const counter = this.counters.get(text.slice(0, length));
      if (counter && ((counter.isStem && isAttached) || this.particles.test(text.slice(length))))
        return text.slice(0, length);
    }
    return undefined;
  }

  counterAfter({ words, end }: Context): string | undefined {
    const word = words.after(end);
    return this.counterIn(word, word.start === end);
  }

  /** "제3권", and both ends of "제1~3권". Apart from its number 제 is also "my", so it ranks only what is often ranked. */
  isRanked({ text, words, start }: Context, counter: string = ""): boolean {
    const opening = RANGE_START.exec(textBefore(text, start, LONGEST_RANGE_START))?.[0] ?? "";
    const word = words.before(start - opening.length);
    return (
      word.text === this.rankPrefix && (word.end === start - opening.length || this.namesBeforeNumber.has(counter))
    );
  }

  /** The form of a whole number in its sentence. */
  formAt(value: number, context: Context): Form {
    const counter = this.counterAfter(context);
    if (!counter) return PLAIN;
    const series = this.isRanked(context, counter) ? "chinese" : this.senseOf(counter, context);
    const isGuess = !series && value > 0 && value <= (this.otherwise.get(counter)?.[1] ?? 0);
    return { counter, series, doubt: isGuess ? UNKNOWN_SENSE : undefined };
  }

  private senseOf(counter: string, context: Context): string | undefined {
    const word = context.words.after(context.end);
    const ending = word.text.slice(counter.length);
    if (!ending && this.namesBeforeNumber.has(counter) && isAt(SMALL_NUMBER_NEXT, context.text, word.end))
      return "chinese";
    const neighbours = (where: string | undefined): string[] => {
      if (where === "ending" || where === "next") return [where === "next" ? word.next.text : ending];
      return wordsBefore(context, where === "last" ? 1 : SENSE_REACH);
    };
    return this.senses.find(
      ([name, , where, ...entries]) =>
        name === counter && neighbours(where).some((text) => entries.some((entry) => fits(text, entry))),
    )?.[1];
  }
}
