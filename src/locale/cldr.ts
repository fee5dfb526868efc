// Reads the files in data/ on first use.
import { readDataFile } from "./data-files.js";
import type { Locale } from "./locale.js";
import type { Index, LocaleData, Patch, Variants } from "./schema.js";

export function readData<Content>(name: string): Content {
  return JSON.parse(readDataFile(`locale/data/${name}.json`));
}

export const INDEX: Index = readData<Index>("index");

/** The script of a locale that may name none. */
export function scriptOf({ language, script, region }: Omit<Locale, "tag">): string {
  const entry = INDEX.languages[language];
  return script ?? entry?.regionScripts?.[region] ?? Object.keys(entry?.scripts ?? {})[0] ?? "";
}

/** Makes a value once for each locale. */
export function perLocale<Value>(make: (locale: Locale) => Value): (locale: Locale) => Value {
  const values = new Map<string, Value>();
  return (locale: Locale): Value => {
    let value = values.get(locale.tag);
    if (value === undefined) {
      value = make(locale);
      values.set(locale.tag, value);
    }
    return value;
  };
}

export function isPatch(value: unknown): value is Patch {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function applyPatch(base: Patch, patch: Patch): Patch {
  const result = { ...base };
  for (const [key, value] of Object.entries(patch)) {
    const old = result[key];
    if (value === null) delete result[key];
    else result[key] = isPatch(value) && isPatch(old) ? applyPatch(old, value) : value;
  }
  return result;
}

/** A reader of one folder of data/. Locales share whatever they do not patch. */
export function variantReader<Content>(folder: string): (locale: Locale) => Content {
  const files = new Map<string, Variants>();
  const resolve = (variants: Variants, key: string): Patch => {
    const variant = variants[key];
    if (!variant) throw new Error(`The CLDR data in ${folder} has no locale ${key}`);
    if (variant.parent === undefined) return variant.patch;
    const parent = resolve(variants, variant.parent);
    const patch = Object.keys(variant.patch).length === 0 ? parent : applyPatch(parent, variant.patch);
    variants[key] = { patch };
    return patch;
  };
  return perLocale((locale: Locale): Content => {
    const variants = files.get(locale.language) ?? readData<Variants>(`${folder}/${locale.language}`);
    files.set(locale.language, variants);
    const script = scriptOf(locale);
    const key = `${script}-${locale.region}`;
    const nearest =
      key in variants ? key : Object.keys(variants).find((other: string): boolean => other.startsWith(script));
    return resolve(variants, nearest ?? key) as Content;
  });
}

export const localeData: (locale: Locale) => LocaleData = variantReader<LocaleData>("languages");
