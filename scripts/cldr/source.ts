// Reads the cldr-* packages.
import { existsSync, readdirSync, readFileSync } from "node:fs";

export type Texts = Record<string, string>;

const PACKAGES = new URL("../../node_modules/", import.meta.url);

export function sourceUrl(path: string): URL {
  return new URL(path, PACKAGES);
}

/** The value at `keys` in a JSON file, or an empty object where the file or a key is missing. */
export function readSource<Content>(path: string, ...keys: string[]): Content {
  const root = existsSync(sourceUrl(path)) ? JSON.parse(readFileSync(sourceUrl(path), "utf8")) : {};
  return keys.reduce((node, key: string) => node[key] ?? {}, root);
}

export function supplemental<Content>(file: string, ...keys: string[]): Content {
  return readSource(`cldr-core/supplemental/${file}.json`, "supplemental", ...keys);
}

const PARENTS = supplemental<Texts>("parentLocales", "parentLocales", "parentLocale");
const LIKELY = supplemental<Texts>("likelySubtags", "likelySubtags");

/** A locale and its ancestors, without the root. */
export function lineage(id: string): string[] {
  if (id === "" || id === "und") return [];
  return [id, ...lineage(PARENTS[id] ?? id.split("-").slice(0, -1).join("-"))];
}

export function likelySubtags(id: string): { script?: string; region?: string } {
  const [, script, region] = LIKELY[id]?.split("-") ?? [];
  return { script, region };
}

/** The text of a locale's own rules, or "". */
export function ruleText(id: string, group: "SpelloutRules" | "OrdinalRules"): string {
  const url = sourceUrl(`cldr-rbnf/rbnf/${id.replaceAll("-", "_")}-${group}.txt`);
  return existsSync(url) ? readFileSync(url, "utf8") : "";
}

export function inheritedRuleText(id: string, group: "SpelloutRules" | "OrdinalRules"): string {
  return lineage(id).reduce((found: string, ancestor: string): string => found || ruleText(ancestor, group), "");
}

export interface SourceLocale {
  /** CLDR's name of it: "es", "es-MX", "zh-Hant". */
  id: string;
  language: string;
  script: string;
  region: string;
}

/** The locales that have or inherit spell-out rules, by language. The likeliest of a language or script is first. */
export function sourceLocales(): Map<string, SourceLocale[]> {
  const languages = new Map<string, SourceLocale[]>();
  for (const id of readdirSync(sourceUrl("cldr-numbers-full/main")).sort()) {
    const parts = /^(?<language>[a-z]+)(?:-(?<script>[A-Z][a-z]{3}))?(?:-(?<region>[A-Z]{2}|\d{3}))?$/.exec(id)?.groups;
    const language = parts?.language;
    if (!language || !ruleText(language, "SpelloutRules")) continue;
    const likely = likelySubtags(language);
    const script = parts.script ?? likely.script ?? "";
    // hi-Latn inherits English numbers, which is no reading of Hindi.
    if (script !== likely.script && !ruleText(`${language}-${script}`, "SpelloutRules")) continue;
    const region = parts.region ?? likelySubtags(`${language}-${script}`).region ?? likely.region ?? "";
    const locales = languages.get(language) ?? [];
    if (!locales.some((other: SourceLocale): boolean => other.script === script && other.region === region))
      locales.push({ id, language, script, region });
    languages.set(language, locales);
  }
  return languages;
}

/** Without soft hyphens, direction marks and zero-width spaces, and with plain spaces. */
export function clean(text: string): string {
  return text.replace(/[\u00ad\u200b\u200e\u200f\u061c\u202a-\u202e]/g, "").replace(/[\u00a0\u2009\u202f]/g, " ");
}

/** The text of each category, as `PackedForms`; undefined if one is missing. */
export function pack(categories: string[], form: (category: string) => string | undefined): string | undefined {
  const forms = categories.map((category: string): string => clean(form(category) ?? ""));
  if (forms.includes("")) return undefined;
  return new Set(forms).size === 1 ? forms[0] : forms.join("|");
}

/** In these, a name that is the same as the English one is untranslated. In others it is a loan: "asterisk". */
const PARTLY_ENGLISH = new Set(["ak", "cy", "ee", "fil", "is", "qu", "vi"]);

export function isEnglish({ language, script }: SourceLocale, name: string, english: string = ""): boolean {
  if (script !== "Latn") return /[a-z]{3}/.test(name);
  return PARTLY_ENGLISH.has(language) && name.toLowerCase() === english.toLowerCase() && !/^(?:euro|yen)$/i.test(name);
}
