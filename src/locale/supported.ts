// Which language tags can be read.
import { quote } from "../api/errors.js";
import { cached } from "../support/lazy.js";
import { hasLanguage } from "./installed.js";
import type { Locale } from "./locale.js";
import { resolveLocale } from "./locales.js";

const locales = new Map<string, Locale | undefined>();

function resolved(tag: string): Locale | undefined {
  return locales.get(tag) ?? cached(locales, tag, () => resolveLocale(tag));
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
