// Compiles rule-based number formats to functions. Each gives undefined where CLDR's rules would write digits.
import type { PluralRule } from "./plurals.js";
import { type NumberRule, type ParsedRuleSet, type Part, parseRuleSet } from "./rule-syntax.js";

type Spell = (number: bigint) => string | undefined;

export interface RuleSources {
  sources: Record<string, string>;
  cardinalPlural: PluralRule;
  ordinalPlural: PluralRule;
  decimal: string;
}

/** Words below this are kept: they are the years, and the pieces of every larger number. */
const KEPT_BELOW = 2100n;

/** The rule sets of one locale, each compiled when it is first needed. */
export class RuleSets {
  private readonly parsedSets = new Map<string, ParsedRuleSet>();
  private readonly spellers = new Map<string, Spell>();

  constructor(private readonly grammar: RuleSources) {}

  has(name: string): boolean {
    return Object.hasOwn(this.grammar.sources, name);
  }

  /** Whole numbers to words. */
  speller(name: string): Spell {
    const spell = this.whole(name);
    return (number: bigint): string | undefined => tidy(spell(number));
  }

  private whole(name: string): Spell {
    let spell = this.spellers.get(name);
    if (!spell) {
      spell = this.compileSet(name);
      this.spellers.set(name, spell);
    }
    return spell;
  }

  /** `words` with the language's word for minus. */
  negative(name: string, words: string): string | undefined {
    const parts = this.special(name, ["-x"])?.parts;
    return parts && join(parts, (part: Part): string | undefined => (part.kind === "remainder" ? words : undefined));
  }

  /** Decimals are read as written, trailing zeros too. */
  decimal(name: string, integer: bigint, decimals: string): string | undefined {
    const found = this.decimalRule(name, integer === 0n);
    if (!found) return undefined;
    return join(found.parts, (part: Part): string | undefined => {
      if (part.kind === "plural") return this.plural(part, integer);
      if (part.kind === "quotient") return this.whole(part.ruleSet ?? found.name)(integer);
      if (part.kind !== "remainder") return undefined;
      if (part.ruleSet && part.ruleSet !== found.name) return this.fraction(part.ruleSet, decimals);
      const digits = Array.from(decimals, (digit: string): string | undefined => this.whole(found.name)(BigInt(digit)));
      return digits.join(part.tripled ? "" : " ");
    });
  }

  /** What stands between the whole part and the decimals, where that is a fixed text: " Komma ". */
  decimalWord(name: string): string | undefined {
    const [, word, decimals] = this.decimalRule(name, false)?.parts ?? [];
    return word?.kind === "text" && decimals?.kind === "remainder" ? word.text : undefined;
  }

  private decimalRule(name: string, isBelowOne: boolean): { name: string; parts: Part[] } | undefined {
    return this.special(name, [...(isBelowOne ? ["0.x"] : []), `x${this.grammar.decimal}x`, "x.x", "x,x"]);
  }

  /** A set without the rule, which hands its numbers to another, takes that one's. */
  private special(name: string, descriptors: string[]): { name: string; parts: Part[] } | undefined {
    const { special, rules } = this.parsed(name);
    const parts = descriptors.map((descriptor: string): Part[] | undefined => special.get(descriptor)).find(Boolean);
    const [first, second] = parts ?? rules[0]?.parts ?? [];
    if (first?.kind === "same" && first.ruleSet && !second) return this.special(first.ruleSet, descriptors);
    return parts && { name, parts };
  }

  /** Decimals as tenths, hundredths and so on. */
  private fraction(name: string, decimals: string): string | undefined {
    const denominator = 10n ** BigInt(decimals.length);
    const rule = this.parsed(name).rules.find(({ base }: NumberRule): boolean => base === denominator);
    if (!rule) return undefined;
    const numerator = BigInt(decimals);
    return join(rule.parts, (part: Part): string | undefined => {
      if (part.kind === "plural") return this.plural(part, numerator);
      if (part.kind !== "quotient" || !part.ruleSet) return undefined;
      const spell = this.whole(part.ruleSet);
      const zeros = part.tripled ? decimals.length - String(numerator).length : 0;
      const words = spell(numerator);
      return words && `${spell(0n)} `.repeat(zeros) + words;
    });
  }

  private plural({ ordinal, forms }: Extract<Part, { kind: "plural" }>, count: bigint): string | undefined {
    const rule = ordinal ? this.grammar.ordinalPlural : this.grammar.cardinalPlural;
    return forms.get(rule({ integer: String(count) })) ?? forms.get("other");
  }

  private parsed(name: string): ParsedRuleSet {
    let parsed = this.parsedSets.get(name);
    if (!parsed) {
      if (!this.has(name)) throw new Error(`CLDR has no rule set ${name} for this locale`);
      parsed = parseRuleSet(this.grammar.sources[name] ?? "");
      this.parsedSets.set(name, parsed);
    }
    return parsed;
  }

  private compileSet(name: string): Spell {
    const steps: { base: bigint; spell: Spell }[] = [];
    let previous: Spell | undefined;
    for (const rule of this.parsed(name).rules) {
      const before = previous;
      const own = this.compileRule(rule, name, before);
      previous = own;
      // "201: << hundred >>" leaves 300 to the rule before it.
      const rollsBack =
        rule.base % rule.divisor !== 0n && rule.parts.some(({ kind }: Part): boolean => kind === "remainder");
      const spell: Spell =
        rollsBack && before
          ? (number: bigint): string | undefined => (number % rule.divisor ? own : before)(number)
          : own;
      steps.push({ base: rule.base, spell });
    }
    const search: Spell = (number: bigint): string | undefined => {
      let low = 0;
      let high = steps.length;
      while (low < high) {
        const middle = (low + high) >> 1;
        if ((steps[middle]?.base ?? 0n) <= number) low = middle + 1;
        else high = middle;
      }
      return steps[low - 1]?.spell(number);
    };
    const kept = new Map<number, string | undefined>();
    return (number: bigint): string | undefined => {
      if (number >= KEPT_BELOW) return search(number);
      const key = Number(number);
      let words = kept.get(key);
      if (words === undefined) {
        words = search(number);
        kept.set(key, words);
      }
      return words;
    };
  }

  private compileRule({ divisor, parts }: NumberRule, owner: string, previous: Spell | undefined): Spell {
    const pieces = parts.map((part: Part): Spell => {
      if (part.kind === "text") return (): string => part.text;
      if (part.kind === "digits") return (): undefined => undefined;
      if (part.kind === "plural") return (number: bigint): string | undefined => this.plural(part, number / divisor);
      // Sets refer to each other and to themselves, so the target is looked up at the first call.
      let target = part.kind === "remainder" && part.tripled ? previous : undefined;
      const spell: Spell = (number: bigint): string | undefined => {
        target ??= this.whole(part.ruleSet ?? owner);
        return target(number);
      };
      if (part.kind === "quotient") return (number: bigint): string | undefined => spell(number / divisor);
      return part.kind === "remainder" ? (number: bigint): string | undefined => spell(number % divisor) : spell;
    });
    return (number: bigint): string | undefined => {
      let words = "";
      for (const piece of pieces) {
        const text = piece(number);
        if (text === undefined) return undefined;
        words += text;
      }
      return words;
    };
  }
}

function join(parts: Part[], say: (part: Part) => string | undefined): string | undefined {
  const texts = parts.map((part: Part): string | undefined => (part.kind === "text" ? part.text : say(part)));
  return texts.includes(undefined) ? undefined : tidy(texts.join(""));
}

/** Some rules leave a space at an end, or two in a row. */
function tidy(words: string | undefined): string | undefined {
  return words?.replaceAll("  ", " ").trim();
}
