import { isIdeograph } from "../characters.js";
import type { Language } from "../languages/language.js";
import type { Rule, Trigger } from "./rule.js";

const NONE: readonly Rule[] = [];
export const CAPITALS = 1;
export const JOINED = 2;

function spellings(word: string): string[] {
  const lower = word.toLowerCase();
  return [word, lower, word.toUpperCase(), lower.charAt(0).toUpperCase() + lower.slice(1)];
}

/** A language's rules by where they are worth trying, each list in the language's own order. */
export class RuleIndex {
  readonly atDigit: readonly Rule[];
  readonly readsIdeographs: boolean = false;
  private readonly atAnySymbol: readonly Rule[];
  private readonly bySymbol: Map<string, readonly Rule[]> = new Map();
  /** Indexed by shape: any mix of CAPITALS and JOINED. */
  private readonly atAnyWord: (readonly Rule[])[];
  private readonly byWord: Map<string, (readonly Rule[])[]> = new Map();

  constructor(private readonly rules: readonly Rule[]) {
    this.atDigit = this.select(["digit"]);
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
    }
  }

  atWord(word: string, shape: number): readonly Rule[] {
    return (this.byWord.get(word) ?? this.atAnyWord)[shape] ?? NONE;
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
