import { quote } from "../api/errors.js";
import type { Locale } from "../locale/locale.js";
import { resolveLocale } from "../locale/locales.js";
import type { Language } from "./language.js";
import { hasLanguage, loadFolder } from "./loader.js";
import { UNSUPPORTED_LANGUAGE } from "./unsupported.js";

export { canonicalTag } from "../api/language-tag.js";

/** The languages with a folder of their own, and the regions whose conventions they know. The rest use `base/`. */
export const FULL_LANGUAGES: ReadonlyMap<string, readonly string[]> = new Map<string, string[]>([
  ["en", ["US", "GB", "CA", "AU", "IN"]],
  ["de", ["DE", "AT", "CH"]],
  ["es", ["ES", "MX", "US"]],
  ["fr", ["FR", "CA", "BE", "CH"]],
  ["it", ["IT"]],
  ["pt", ["BR", "PT"]],
  ["ja", ["JP"]],
  ["zh", ["CN", "TW", "HK"]],
]);

/** Callers choose the tags, so neither cache may grow without end. */
const MOST_CACHED = 512;
const locales = new Map<string, Locale | undefined>();
const languages = new Map<string, Language>();

function cached<Value>(cache: Map<string, Value>, key: string, create: () => Value): Value {
  if (cache.has(key)) return cache.get(key) as Value;
  if (cache.size >= MOST_CACHED) cache.clear();
  const value = create();
  cache.set(key, value);
  return value;
}

function resolved(tag: string): Locale | undefined {
  return locales.get(tag) ?? cached(locales, tag, (): Locale | undefined => resolveLocale(tag));
}

/** That a bundle lacks a language is not cached, since it may import the language later. */
export function localeFor(tag: string): Locale | undefined {
  const locale = resolved(tag);
  return locale && hasLanguage(locale.language) ? locale : undefined;
}

export function isSupported(tag: string): boolean {
  return localeFor(tag) !== undefined;
}

/** How the warning about a tag that is not supported begins. */
export function whyUnsupported(tag: string): string {
  const language = resolved(tag)?.language;
  if (language === undefined) return `The language ${quote(tag)} is not supported`;
  return `The language ${quote(tag)} is not in this bundle (add import "ssml-normalizer/languages/${language}")`;
}

export function folderOf(language: string): string {
  return FULL_LANGUAGES.has(language) ? language : "base";
}

function create(locale: Locale): Language {
  const createLanguage = loadFolder(folderOf(locale.language));
  return createLanguage(locale);
}

/** The language for a tag in canonical case. */
export function languageFor(tag: string): Language {
  const locale = localeFor(tag);
  if (!locale) return UNSUPPORTED_LANGUAGE;
  return languages.get(locale.tag) ?? cached(languages, locale.tag, (): Language => create(locale));
}
