// The names of units and currencies as CLDR has them, with the genders that grammar.tsv can tell.
import type { Unit } from "../../../classes/units.js";
import { localeData } from "../../../locale/cldr.js";
import { isSpaced } from "../../../locale/numbers.js";
import { type PluralCategory, type PluralForms, pluralForm, pluralRule, unpackForms } from "../../../locale/plurals.js";
import { cellsOf, type Row } from "../../../locale/tables.js";
import { bare, perPattern, unitWords } from "../../../locale/unit-names.js";
import { type Gender, isGender } from "../../../speak/form.js";
import type { NounSource, Setting } from "../../../speak/morphology.js";
import { mapNoun, type Noun, nameOf } from "../../../speak/nouns.js";
import { lazily } from "../../../support/lazy.js";
import { patternOf } from "../numerals.js";

/** CLDR's other genders, such as "inanimate", count as the masculine does. */
function toGender(name: string | undefined): Gender | undefined {
  return name === undefined || isGender(name) ? name : "masculine";
}

export class CldrNouns implements NounSource {
  readonly categories: readonly PluralCategory[];
  /** The one-word names of units and currencies in all their forms, to their gender. */
  readonly known: () => ReadonlyMap<string, Gender | undefined> = lazily(() => this.listKnown());
  private readonly nominatives: () => readonly PluralForms[] = lazily(() =>
    Object.values(localeData(this.setting.locale).units).map(({ forms }) => unpackForms(forms, this.categories)),
  );
  private readonly feminine: RegExp | undefined;
  private readonly neuter: RegExp | undefined;

  constructor(
    private readonly setting: Setting,
    grammar: readonly Row[],
  ) {
    this.categories = Object.keys(localeData(setting.locale).plurals) as PluralCategory[];
    this.feminine = patternOf(grammar, "feminine");
    this.neuter = patternOf(grammar, "neuter");
  }

  /** By the singular, in a language whose rows can tell. */
  genderOf(name: string): Gender | undefined {
    const { feminine, neuter } = this;
    if (!feminine && !neuter) return undefined;
    return feminine?.test(name) ? "feminine" : neuter?.test(name) ? "neuter" : "masculine";
  }

  /** Whether the word is a unit in the form that this number has in the nominative. */
  isNominative(word: string, digits: string): boolean {
    const { locale } = this.setting;
    const category = pluralRule(locale)({ integer: digits });
    return this.nominatives().some((forms) => bare(pluralForm(forms, category)).toLowerCase() === word);
  }

  unit(unit: Unit): Noun | undefined {
    const { locale } = this.setting;
    const words = unitWords(locale, unit);
    if (!words) return undefined;
    // The head of "square kilometer" is "meter", and that of "degree Celsius" its first word.
    const head = (): string => bare(nameOf({ forms: (unitWords(locale, { name: unit.name }) ?? words).forms }, "one"));
    return this.spaced({
      forms: words.forms,
      gender: toGender(words.gender) ?? this.genderOf(head().split(" ")[0] ?? ""),
      inCase: (grammaticalCase) => unitWords(locale, unit, grammaticalCase)?.forms,
    });
  }

  divisor(unit: Unit): string | undefined {
    const pattern = perPattern(this.setting.locale, unit);
    return pattern && this.spaced({ forms: { other: pattern } }).forms.other;
  }

  currency({ forms: names }: Noun): Noun {
    const gender = this.genderOf(pluralForm(names, "one"));
    const forms = this.counted((category) => pluralForm(names, category));
    return { forms, gender };
  }

  /** CLDR puts spaces around digits even in scripts that have none between words. */
  private spaced(noun: Noun): Noun {
    return isSpaced(this.setting.locale) ? noun : mapNoun(noun, (pattern) => pattern.replaceAll(" ", ""));
  }

  private counted(nameFor: (category: PluralCategory) => string): PluralForms {
    const patterns = unpackForms(localeData(this.setting.locale).moneyPattern, this.categories);
    const noun = mapNoun({ forms: patterns }, (pattern, category) => pattern.replace("{1}", nameFor(category)));
    return this.spaced(noun).forms;
  }

  private listKnown(): Map<string, Gender | undefined> {
    const { locale, tables } = this.setting;
    const { units, scales } = localeData(locale);
    const nouns = new Map<string, Gender | undefined>();
    const add = (packed: string, given?: string): void => {
      const gender = toGender(given) ?? this.genderOf(bare(unpackForms(packed, this.categories).one ?? packed));
      for (const form of packed.split("|")) nouns.set(bare(form).toLowerCase(), gender);
    };
    for (const { forms, gender, cases = {} } of Object.values(units)) {
      if (gender) for (const packed of Object.values(cases)) add(packed, gender);
      add(forms, gender);
    }
    const currencies = tables.rows("currencies");
    for (const [, , ...names] of [...cellsOf(currencies, "currency"), ...cellsOf(currencies, "minor")])
      add(names.join("|"));
    for (const packed of Object.values(scales)) add(packed);
    return nouns;
  }
}
