// What every class of a base language needs: its data, its number forms and its warning.
import { quote } from "../../../api/errors.js";
import { localeData, perLocale } from "../../../locale/cldr.js";
import type { Locale } from "../../../locale/locale.js";
import { digitSpeller, isSpaced, ruleSets, strictSpeller } from "../../../locale/numbers.js";
import { type PluralForms, type PluralRule, pluralRule, unpackForms } from "../../../locale/plurals.js";
import type { RuleSets } from "../../../locale/rule-sets.js";
import type { LocaleData, PackedForms } from "../../../locale/schema.js";
import { fill } from "../../../locale/unit-names.js";
import type { Context } from "../../../recognize/context.js";
import type { Grammar, NumberForm } from "../grammar.js";
import { grammarOf } from "../grammars/index.js";

export class Voice {
  readonly data: LocaleData;
  readonly grammar: Grammar;
  readonly ruleSets: RuleSets;
  readonly plural: PluralRule;
  readonly digits: (digits: string) => string;
  /** What stands between words. */
  readonly space: string;
  private readonly spellers = new Map<string, ((digits: string) => string | undefined) | undefined>();

  constructor(readonly locale: Locale) {
    this.data = localeData(locale);
    this.grammar = grammarOf(locale);
    this.ruleSets = ruleSets(locale);
    this.plural = pluralRule(locale);
    this.digits = digitSpeller(locale);
    this.space = isSpaced(locale) ? " " : "";
  }

  has(ruleSet: string): boolean {
    return this.ruleSets.has(`spellout-${ruleSet}`);
  }

  /** Undefined where the language has no such form, or none for this number. */
  spell(form: NumberForm, digits: string): string | undefined {
    const [ruleSet, change] = typeof form === "string" ? [form] : form;
    if (!this.spellers.has(ruleSet))
      this.spellers.set(ruleSet, this.has(ruleSet) ? strictSpeller(this.locale, `spellout-${ruleSet}`) : undefined);
    const words = this.spellers.get(ruleSet)?.(digits);
    return words && change ? change(words) : words;
  }

  /** A number as one counts it. */
  count(digits: string): string {
    return this.spell("numbering", digits) ?? this.digits(digits);
  }

  join(...words: (string | undefined)[]): string {
    return words.filter(Boolean).join(this.space);
  }

  /** Fills a pattern of CLDR, which puts spaces around digits even in scripts that have none between words. */
  fill(pattern: string, words: string): string {
    return fill(this.space ? pattern : pattern.replaceAll(" ", ""), words);
  }

  forms(packed: PackedForms): PluralForms {
    return unpackForms(packed, Object.keys(this.data.plurals));
  }

  /** Warns that the language lacks something, and tells what was done. */
  lacks(context: Context, what: string, instead: string): void {
    const written = quote(context.text.slice(context.start, context.end));
    context.warn("partial-language", `${this.locale.tag} has no ${what}; ${written} was read ${instead}.`);
  }
}

export const voiceOf: (locale: Locale) => Voice = perLocale((locale: Locale): Voice => new Voice(locale));
