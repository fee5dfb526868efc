import { FULL_LANGUAGES } from "../../../src/languages/registry.js";
import { CLDR_LANGUAGES, resolveLocale } from "../../../src/locale/locales.js";
import { normalize } from "../../../src/pipeline/normalize.js";

export function locale(tag: string) {
  const resolved = resolveLocale(tag);
  if (!resolved) throw new Error(`${tag} is not supported`);
  return resolved;
}

export const BASE_LANGUAGES = CLDR_LANGUAGES.filter((language) => !FULL_LANGUAGES.has(language));

export function read(lang: string, input: string) {
  const { text, warnings, sentences } = normalize(input.includes("<") ? { lang, ssml: input } : { lang, text: input });
  return { text, codes: [...new Set(warnings.map(({ code }) => code))], sentences: sentences.length };
}
