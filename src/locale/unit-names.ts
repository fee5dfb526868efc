// { name: "meter", prefix: "kilo", per: { name: "hour" } } -> "{0} километра в час", masculine
import type { Unit } from "../classes/units.js";
import { localeData, perLocale } from "./cldr.js";
import type { Locale } from "./locale.js";
import { type PluralCategory, type PluralForms, pluralForm, unpackForms } from "./plurals.js";
import type { LocaleData, UnitData } from "./schema.js";

export interface UnitWords {
  /** Patterns in which "{0}" stands for the amount. Some leave it out: Arabic has one word for "two meters". */
  forms: PluralForms;
  /** CLDR's: "masculine", "feminine", "neuter", "common", "inanimate"... */
  gender?: string;
}

const POWER_IDS = { 2: "square-", 3: "cubic-", 4: "pow4-" } as const;
const RENAMED: ReadonlyMap<string, string> = new Map([
  ["part-per-million", "part-per-1e6"],
  ["part-per-billion", "part-per-1e9"],
]);

/** CLDR's id of a unit: "square-kilometer", "meter-per-second". */
export function unitId({ name, prefix, power, per }: Unit): string {
  return `${power ? POWER_IDS[power] : ""}${prefix ?? ""}${RENAMED.get(name) ?? name}${per ? `-per-${unitId(per)}` : ""}`;
}

/** Puts `words` in the place of a pattern's "{0}". */
export function fill(pattern: string, words: string): string {
  const at = pattern.indexOf("{0}");
  return at < 0 ? pattern : pattern.slice(0, at) + words + pattern.slice(at + 3);
}

/** A pattern's words without the amount. */
export function bare(pattern: string): string {
  return pattern.replace(/ ?\{0\} ?/, (place: string): string => (place.length === 5 ? " " : ""));
}

function mapForms(forms: PluralForms, change: (form: string, category: PluralCategory) => string): PluralForms {
  const entries = Object.entries(forms).map(([category, form]: [string, string]): string[] => [
    category,
    change(form, category as PluralCategory),
  ]);
  return Object.fromEntries(entries);
}

/** Wraps the noun of a pattern in a prefix or a power: "{0} Meter" and "Kilo{0}" give "{0} Kilometer". */
function wrapNoun(pattern: string, wrapper: string): string {
  const noun = bare(pattern);
  const joined = /\p{L}\{0\}/u.test(wrapper) ? noun.charAt(0).toLowerCase() + noun.slice(1) : noun;
  return pattern.includes(noun) ? pattern.replace(noun, fill(wrapper, joined)) : fill(wrapper, pattern);
}

function compose(data: LocaleData, unit: Unit, grammaticalCase: string): UnitWords | undefined {
  const categories = Object.keys(data.plurals);
  const listed: UnitData | undefined = data.units[unitId(unit)];
  if (listed) {
    return { forms: unpackForms(listed.cases?.[grammaticalCase] ?? listed.forms, categories), gender: listed.gender };
  }
  const { per, power, prefix, name } = unit;
  const inner = per ? { name, prefix, power } : power ? { name, prefix } : prefix && { name };
  const words = inner && compose(data, inner, grammaticalCase);
  if (!words) return undefined;
  const { forms, gender } = words;
  if (per) {
    const pattern = divisorPattern(data, per);
    return pattern ? { gender, forms: mapForms(forms, (form: string): string => fill(pattern, form)) } : undefined;
  }
  const keys = [`${gender}-${grammaticalCase}`, `-${grammaticalCase}`, gender];
  const packed = power
    ? (keys.map((key: string | undefined): string | undefined => data.powers[`${power}-${key}`]).find(Boolean) ??
      data.powers[power])
    : data.prefixes[prefix ?? ""];
  if (!packed) return undefined;
  const wrappers = unpackForms(packed, categories);
  return {
    gender,
    forms: mapForms(forms, (form: string, category: PluralCategory): string =>
      wrapNoun(form, pluralForm(wrappers, category)),
    ),
  };
}

function divisorPattern(data: LocaleData, { per, ...unit }: Unit): string | undefined {
  let pattern = data.units[unitId(unit)]?.per;
  if (!pattern) {
    // Where "per" governs a case at all, it is nearly always the accusative.
    const words = compose(data, unit, "accusative");
    pattern = words && data.per?.replace("{1}", bare(pluralForm(words.forms, "one")));
  }
  if (!pattern || !per) return pattern;
  const outer = divisorPattern(data, per);
  return outer && fill(outer, pattern);
}

const composed = perLocale((): Map<string, UnitWords | undefined> => new Map());

/** A unit's name, put together from CLDR's prefix, power and "per" patterns where it is not listed. */
export function unitWords(locale: Locale, unit: Unit, grammaticalCase: string = "nominative"): UnitWords | undefined {
  const data = localeData(locale);
  const id = unitId(unit);
  // Only listed units are kept, since there is no end to the others.
  if (!data.units[id]) return compose(data, unit, grammaticalCase);
  const key = `${id} ${grammaticalCase}`;
  const words = composed(locale).get(key) ?? compose(data, unit, grammaticalCase);
  composed(locale).set(key, words);
  return words;
}

/** A unit as a divisor, "{0} в час", in which "{0}" is what it divides. */
export function perPattern(locale: Locale, unit: Unit): string | undefined {
  return divisorPattern(localeData(locale), unit);
}
