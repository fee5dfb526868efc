// numberSpeller(spanish, "spellout-cardinal-feminine")("21") -> "veintiuna"

import { localeData, perLocale, scriptOf } from "./cldr.js";
import type { Locale } from "./locale.js";
import { compilePlurals, pluralRule } from "./plurals.js";
import { RuleSets } from "./rule-sets.js";

/** The numbers one counts with. Every language has this set. */
export const COUNTING: string = "spellout-numbering";

/** No language's rules reach further, and the bound keeps the time linear. */
export const LONGEST_NUMBER: number = 24;

const UNSPACED_SCRIPTS: ReadonlySet<string> = new Set(["Hans", "Hant", "Jpan", "Thai", "Laoo", "Khmr", "Mymr"]);

export function isSpaced(locale: Locale): boolean {
  return !UNSPACED_SCRIPTS.has(scriptOf(locale));
}

export const ruleSets: (locale: Locale) => RuleSets = perLocale((locale: Locale): RuleSets => {
  const { ruleSets: sources, ordinalPlurals, decimal } = localeData(locale);
  return new RuleSets({
    sources,
    decimal,
    cardinalPlural: pluralRule(locale),
    ordinalPlural: compilePlurals(ordinalPlurals),
  });
});

/** CLDR's names of the locale's rule sets: "spellout-ordinal-feminine", "spellout-numbering-year". */
export function ruleSetNames(locale: Locale): string[] {
  return Object.keys(localeData(locale).ruleSets).filter((name: string): boolean => name.startsWith("spellout-"));
}

/** ASCII digits to words, or to undefined past the range of the rules. Throws if there is no such set. */
export function strictSpeller(locale: Locale, ruleSet: string): (digits: string) => string | undefined {
  const spell = ruleSets(locale).speller(ruleSet);
  return (digits: string): string | undefined => (digits.length > LONGEST_NUMBER ? undefined : spell(BigInt(digits)));
}

/** ASCII digits to words, one at a time. */
export function digitSpeller(locale: Locale, ruleSet: string = COUNTING): (digits: string) => string {
  const spell = ruleSets(locale).speller(ruleSet);
  const separator = isSpaced(locale) ? " " : "";
  const names = Array.from({ length: 10 }, (_: unknown, digit: number): string | undefined => spell(BigInt(digit)));
  return (digits: string): string =>
    Array.from(digits, (digit: string): string | undefined => names[Number(digit)]).join(separator);
}

/** ASCII digits to words. Past the range of the set it counts, and past the range of that it reads digit by digit. */
export function numberSpeller(locale: Locale, ruleSet: string = COUNTING): (digits: string) => string {
  const spell = strictSpeller(locale, ruleSet);
  const count = strictSpeller(locale, COUNTING);
  const oneByOne = digitSpeller(locale);
  return (digits: string): string => spell(digits) ?? count(digits) ?? oneByOne(digits);
}
