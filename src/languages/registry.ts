import type { Locale } from "../locale/locale.js";
import { localeFor } from "../locale/supported.js";
import type { Language } from "../recognize/language.js";
import { cached } from "../support/lazy.js";
import { loadFolder } from "./loader.js";
import { UNSUPPORTED_LANGUAGE } from "./unsupported.js";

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
  ["ru", ["RU"]],
  ["pl", ["PL"]],
  ["tr", ["TR"]],
  ["hi", ["IN"]],
  ["ar", ["EG", "SA", "AE", "KW", "QA", "JO", "LB", "SY", "IQ", "MA", "DZ", "TN"]],
  ["ko", ["KR"]],
  ["id", ["ID"]],
  ["vi", ["VN"]],
  ["nl", ["NL", "BE"]],
  ["sv", ["SE", "FI"]],
]);

const languages = new Map<string, Language>();
/** Each sentence asks several times, and nearly always for the same tag. */
let last: { readonly tag: string; readonly language: Language } | undefined;

export function folderOf(language: string): string {
  return FULL_LANGUAGES.has(language) ? language : "base";
}

function create(locale: Locale): Language {
  const createLanguage = loadFolder(folderOf(locale.language));
  return createLanguage(locale);
}

/** The language for a tag in canonical case. */
export function languageFor(tag: string): Language {
  if (tag === last?.tag) return last.language;
  const locale = localeFor(tag);
  if (!locale) return UNSUPPORTED_LANGUAGE;
  last = { tag, language: languages.get(locale.tag) ?? cached(languages, locale.tag, () => create(locale)) };
  return last.language;
}
