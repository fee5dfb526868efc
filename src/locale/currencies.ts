// Currency names lie in files of their own, so that a language with its own numbers loads nothing else.

import { perLocale, variantReader } from "./cldr.js";
import type { Locale } from "./locale.js";
import { type PluralForms, unpackForms } from "./plurals.js";
import type { CurrencyData } from "./schema.js";

const currencyData = variantReader<CurrencyData>("currencies");
const unpacked = perLocale((): Map<string, PluralForms> => new Map());

/** currencyName(english, "GBP") -> { one: "British pound", other: "British pounds" } */
export function currencyName(locale: Locale, code: string): PluralForms | undefined {
  const known = unpacked(locale).get(code);
  if (known) return known;
  const { categories, names } = currencyData(locale);
  if (!Object.hasOwn(names, code)) return undefined;
  const forms = unpackForms(names[code] ?? "", categories);
  unpacked(locale).set(code, forms);
  return forms;
}
