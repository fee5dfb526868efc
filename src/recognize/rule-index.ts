// A language's rules by where they are worth trying. Each attempt that is spared here saves a call.
import { CueFilter } from "../sentence/cue-filter.js";
import { SKETCHES, sketchOf } from "../sentence/sketch.js";
import {
  ASCII,
  capitalized,
  charAt,
  codeAt,
  digitsEnd,
  FULL_STOP,
  HYPHEN,
  isDigit,
  isIdeograph,
  isLetter,
  isUpper,
  lettersEnd,
  SPACE,
  symbolAt,
} from "../support/characters.js";
import type { Language } from "./language.js";
import type { Rule, Trigger } from "./rule.js";
import { shapelessEnd, WORD_TRIGGERS, type WordShape } from "./word-shape.js";

/** A rule in the one shape that keeps trying it cheap. */
export interface Attempt {
  readonly read: Rule["read"];
  /** The bit of its cues in the index's filter, or 0 where it is not asked. */
  readonly cueGroup: number;
}

type Attempts = readonly Attempt[];

/** The rules that name a word, and for each shape that has been met all the rules to try there. */
interface WordRules {
  readonly named: readonly Rule[];
  readonly byShape: (Attempts | undefined)[];
}

const NONE: readonly never[] = [];
const LONGEST_RUN = 8;
/** The kinds of character, as an outline shows them. */
const OUTLINED: readonly string[] = ["", " ", "a", "0", "A", "?"];
const [NOTHING, BLANK, SMALL, DIGIT, CAPITAL, OTHER] = [0, 1, 2, 3, 4, 5];

function kindAt(text: string, at: number): number {
  if (at >= text.length) return NOTHING;
  const code = text.charCodeAt(at);
  if (code === SPACE) return BLANK;
  if (isDigit(code)) return DIGIT;
  if (isUpper(code)) return CAPITAL;
  return isLetter(code) || isIdeograph(code) ? SMALL : OTHER;
}

/** Keeps "in" from being taken for "IN", and a word before a space from being taken for the start of "and/or". */
function sketchBit(text: string, start: number, end: number): number {
  return (isUpper(text.charCodeAt(start)) ? 2 : 1) << (codeAt(text, end) === SPACE ? 2 : 0);
}

function spellings(word: string): string[] {
  const lower = word.toLowerCase();
  return [word, lower, word.toUpperCase(), capitalized(lower)];
}

function formsOf(rule: Rule, language: Language): string[] {
  return [...[...(rule.words?.(language) ?? [])].flatMap(spellings), ...(rule.starts?.(language) ?? [])];
}

function isOn(rule: Rule, trigger: Trigger): boolean {
  return rule.on?.includes(trigger) ?? false;
}

function suits(rule: Rule, language: Language): boolean {
  return (rule.suits?.(language) ?? true) && (rule.cues?.some((cue) => language.cues.knows(cue)) ?? true);
}

function wordRules(named: readonly Rule[]): WordRules {
  return { named, byShape: new Array(1 << WORD_TRIGGERS.length).fill(undefined) };
}

/** Every list keeps the language's own order, and is made when it is first needed. */
export class RuleIndex {
  readonly cueFilter: CueFilter;
  /** The bit of the words that announce a sum. */
  readonly sumCues: number;
  readonly readsIdeographs: boolean;
  private readonly rules: readonly Rule[];
  private readonly cueGroups: Map<Rule, number> = new Map();
  private readonly readsDotted: boolean;
  private readonly byOutline: Map<number, Attempts> = new Map();
  /** By the run of letters, or else the one character, that a rule's forms start with. */
  private readonly named: Map<string, Rule[]> = new Map();
  private readonly byWord: Map<string, WordRules> = new Map();
  private readonly unnamed: WordRules = wordRules(NONE);
  /** What is tried at a symbol: where it can be no number's sign, and where it can. */
  private readonly bySymbol: Map<string, readonly [Attempts, Attempts]> = new Map();
  /** For the sketch of every word in `named`, the `sketchBit` of each way that it may stand. */
  private readonly sketches: Uint8Array = new Uint8Array(SKETCHES);

  constructor(language: Language) {
    this.cueFilter = new CueFilter(language.cues);
    this.sumCues = this.cueFilter.add(["sum-question", "equals", "algebra"]);
    this.rules = language.rules.filter((rule) => suits(rule, language));
    this.readsDotted = this.rules.some((rule) => isOn(rule, "dotted"));
    for (const rule of this.rules) {
      if (rule.cues && isOn(rule, "digit")) this.cueGroups.set(rule, this.cueFilter.add(rule.cues));
      for (const form of formsOf(rule, language)) this.name(form, rule);
    }
    const symbols = [...this.named.keys()].filter((start) => !isLetter(start.charCodeAt(0)));
    this.readsIdeographs = symbols.some((symbol) => isIdeograph(symbol.charCodeAt(0)));
    for (const symbol of new Set([...symbols, ...this.rules.flatMap((rule) => [...(rule.signs ?? "")])])) {
      const isNamed = (rule: Rule): boolean => this.named.get(symbol)?.includes(rule) ?? false;
      const isSign = (rule: Rule): boolean => isNamed(rule) || !!rule.signs?.includes(symbol);
      this.bySymbol.set(symbol, [this.select(isNamed), this.select(isSign)]);
    }
  }

  atWord(text: string, at: number, { end, shape }: WordShape): Attempts {
    const { named, byShape } = this.mayBeNamed(text, at, end) ? this.rulesOf(text.slice(at, end)) : this.unnamed;
    byShape[shape] ??= this.select(
      (rule) => named.includes(rule) || WORD_TRIGGERS.some((trigger, bit) => shape & (1 << bit) && isOn(rule, trigger)),
    );
    return byShape[shape];
  }

  /** Where the word at `at` ends if it surely meets no rule; otherwise `at`. */
  plainWordEnd(text: string, at: number): number {
    const end = shapelessEnd(text, at);
    if (end === at || this.mayBeNamed(text, at, end)) return at;
    return this.readsDotted && codeAt(text, end) === FULL_STOP ? at : end;
  }

  atDigits(text: string, at: number): Attempts {
    const end = digitsEnd(text, at);
    const next = Math.min(codeAt(text, end), ASCII);
    const length = Math.min(end - at, LONGEST_RUN);
    const kind = kindAt(text, end + 1);
    const isAttached = isLetter(codeAt(text, codeAt(text, at - 1) === HYPHEN ? at - 2 : at - 1));
    const key = 2 * ((length * (ASCII + 1) + next) * OUTLINED.length + kind) + (isAttached ? 1 : 0);
    const known = this.byOutline.get(key);
    if (known) return known;
    const outline = "0".repeat(length) + charAt(text, end) + OUTLINED[kind];
    const fits = (rule: Rule): boolean =>
      isOn(rule, "digit") && (next === ASCII || (rule.outline?.test(outline) ?? true));
    const attempts = this.select((rule) => fits(rule) || (isAttached && isOn(rule, "attached")), true);
    this.byOutline.set(key, attempts);
    return attempts;
  }

  /** At a symbol or an ideograph. */
  atSymbol(text: string, at: number): Attempts {
    const lists = this.bySymbol.get(symbolAt(text, at));
    return lists ? lists[kindAt(text, at + 1) > SMALL ? 1 : 0] : NONE;
  }

  private name(form: string, rule: Rule): void {
    const end = lettersEnd(form, 0);
    const start = form.slice(0, end) || symbolAt(form, 0);
    const rules = this.named.get(start);
    if (!rules) this.named.set(start, [rule]);
    else if (!rules.includes(rule)) rules.push(rule);
    if (end === 0) return;
    const sketch = sketchOf(form, 0, end);
    this.sketches[sketch] = (this.sketches[sketch] as number) | sketchBit(form, 0, end) | sketchBit(`${form} `, 0, end);
  }

  private mayBeNamed(text: string, start: number, end: number): boolean {
    return ((this.sketches[sketchOf(text, start, end)] as number) & sketchBit(text, start, end)) !== 0;
  }

  private rulesOf(word: string): WordRules {
    const known = this.byWord.get(word);
    const named = known ? undefined : this.named.get(word);
    if (!named) return known ?? this.unnamed;
    const rules = wordRules(named);
    // The word itself is a slice, which would keep its whole text alive.
    this.byWord.set([...word].join(""), rules);
    return rules;
  }

  /** Only at a digit are cues `filtered`: elsewhere a rule's own first test is cheaper than a look at the sentence. */
  private select(isWanted: (rule: Rule) => boolean, filtered: boolean = false): Attempts {
    return this.rules
      .filter(isWanted)
      .map((rule) => ({ read: rule.read, cueGroup: filtered ? (this.cueGroups.get(rule) ?? 0) : 0 }));
  }
}

const indexes = new WeakMap<Language, RuleIndex>();

export function ruleIndexOf(language: Language): RuleIndex {
  let index = indexes.get(language);
  if (!index) {
    index = new RuleIndex(language);
    indexes.set(language, index);
  }
  return index;
}
