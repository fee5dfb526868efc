import type { Language } from "../languages/language.js";
import { isIdeograph } from "../support/characters.js";
import type { Rule, Trigger } from "./rule.js";

const NONE: readonly Rule[] = [];
export const CAPITALS: number = 1;
export const JOINED: number = 2;
const LONGEST_RUN = 8;
const SKETCHES = 1 << 15;

function sketchOf(word: string): number {
  const { length } = word;
  return (
    (word.charCodeAt(0) * 961 + word.charCodeAt(length >> 1) * 31 + word.charCodeAt(length - 1) + length * 4099) &
    (SKETCHES - 1)
  );
}

function spellings(word: string): string[] {
  const lower = word.toLowerCase();
  return [word, lower, word.toUpperCase(), lower.charAt(0).toUpperCase() + lower.slice(1)];
}

/** A language's rules by where they are worth trying, each list in the language's own order. */
export class RuleIndex {
  readonly readsIdeographs: boolean = false;
  private readonly atAnyDigit: readonly Rule[];
  private readonly byDigitRun: (readonly Rule[] | undefined)[] = new Array((LONGEST_RUN + 1) * 128).fill(undefined);
  private readonly atAnySymbol: readonly Rule[];
  private readonly bySymbol: Map<string, readonly Rule[]> = new Map();
  /** Indexed by shape: any mix of CAPITALS and JOINED. */
  private readonly atAnyWord: (readonly Rule[])[];
  private readonly byWord: Map<string, (readonly Rule[])[]> = new Map();
  /** Set for the sketch of every word in `byWord`; most words are ruled out by it without being hashed. */
  private readonly sketches: Uint8Array = new Uint8Array(SKETCHES);

  constructor(private readonly rules: readonly Rule[]) {
    this.atAnyDigit = this.select(["digit"]);
    this.atAnySymbol = this.select(["symbol"]);
    this.atAnyWord = this.byShape(NONE);
    for (const [symbol, named] of this.namedBy((rule: Rule): string[] => [...(rule.symbols ?? "")])) {
      const ideograph = isIdeograph(symbol.charCodeAt(0));
      this.readsIdeographs ||= ideograph;
      this.bySymbol.set(symbol, this.select(ideograph ? [] : ["symbol"], named));
    }
    // Most words bring in the same few rules, so they share their lists.
    const shared = new Map<string, (readonly Rule[])[]>();
    for (const [word, named] of this.namedBy((rule: Rule): string[] => [
      ...[...(rule.words ?? [])].flatMap(spellings),
      ...(rule.exactWords ?? []),
    ])) {
      const key = named.map((rule: Rule): number => rules.indexOf(rule)).join();
      const lists = shared.get(key) ?? this.byShape(named);
      shared.set(key, lists);
      this.byWord.set(word, lists);
      this.sketches[sketchOf(word)] = 1;
    }
  }

  atWord(word: string, shape: number): readonly Rule[] {
    const lists = this.sketches[sketchOf(word)] ? this.byWord.get(word) : undefined;
    return (lists ?? this.atAnyWord)[shape] ?? NONE;
  }

  /** `next` is the code of what follows the digits, or 0 at the end of the text. */
  atDigits(count: number, next: number): readonly Rule[] {
    if (next >= 128) return this.atAnyDigit;
    const length = Math.min(count, LONGEST_RUN);
    const key = length * 128 + next;
    this.byDigitRun[key] ??= this.atAnyDigit.filter(
      (rule: Rule): boolean => rule.atDigits?.(length, next === 0 ? "" : String.fromCharCode(next)) ?? true,
    );
    return this.byDigitRun[key];
  }

  atSymbol(symbol: string): readonly Rule[] {
    return this.bySymbol.get(symbol) ?? this.atAnySymbol;
  }

  atIdeograph(char: string): readonly Rule[] {
    return this.bySymbol.get(char) ?? NONE;
  }

  private select(triggers: Trigger[], named: readonly Rule[] = NONE): Rule[] {
    return this.rules.filter(
      (rule: Rule): boolean => named.includes(rule) || triggers.some((on: Trigger): boolean => !!rule.on?.includes(on)),
    );
  }

  private byShape(named: readonly Rule[]): Rule[][] {
    const shapes: Trigger[][] = [[], ["capitals"], ["joined"], ["capitals", "joined"]];
    return shapes.map((triggers: Trigger[]): Rule[] => this.select(["word", ...triggers], named));
  }

  private namedBy(keysOf: (rule: Rule) => string[]): Map<string, Rule[]> {
    const named = new Map<string, Rule[]>();
    for (const rule of this.rules) {
      for (const key of new Set(keysOf(rule))) named.set(key, [...(named.get(key) ?? NONE), rule]);
    }
    return named;
  }
}

const indexes = new WeakMap<Language, RuleIndex>();

export function ruleIndexOf(language: Language): RuleIndex {
  let index = indexes.get(language);
  if (!index) {
    index = new RuleIndex(language.rules);
    indexes.set(language, index);
  }
  return index;
}
