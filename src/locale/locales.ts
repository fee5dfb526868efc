// "zh-cmn-Hant-u-nu-hanidec" -> { tag: "zh-TW", language: "zh", script: "Hant", region: "TW" }

import { INDEX, scriptOf } from "./cldr.js";
import type { Locale } from "./locale.js";
import type { IndexEntry } from "./schema.js";

const languages = new Map<string, IndexEntry>(Object.entries(INDEX.languages));
const aliases = new Map<string, string>(Object.entries(INDEX.aliases));

/** Every language that CLDR has spell-out rules for. */
export const CLDR_LANGUAGES: readonly string[] = [...languages.keys()];

/** A language, its extension, a script and a region; variants and extensions change no reading. */
const MEANINGFUL_SUBTAGS = 4;
const REGION_ALIASES: ReadonlyMap<string, string> = new Map([["UK", "GB"]]);

export function withoutAlias(subtags: string[]): string[] {
  for (let length = subtags.length; length > 0; length--) {
    const alias = aliases.get(subtags.slice(0, length).join("-").toLowerCase());
    if (alias === undefined) continue;
    const [language = "", ...implied] = alias.split("-");
    const rest = subtags.slice(length);
    // What the tag itself says comes first, and so wins: "sh-Cyrl".
    return [language, ...implied.filter(isScript).filter((): boolean => !rest.some(isScript)), ...rest, ...implied];
  }
  return subtags;
}

function isScript(subtag: string): boolean {
  return /^[A-Z][a-z]{3}$/.test(subtag);
}

function isRegion(subtag: string): boolean {
  return /^(?:[A-Z]{2}|\d{3})$/.test(subtag);
}

/**
 * The supported locale nearest to a BCP 47 tag in canonical case. A region that CLDR has no data for gives way to the
 * likeliest one, so there are a few hundred results in all. A script without spell-out rules is unsupported.
 */
export function resolveLocale(tag: string): Locale | undefined {
  const written = tag.split("-", MEANINGFUL_SUBTAGS);
  const extension = written.findIndex((subtag: string, index: number): boolean => index > 0 && subtag.length === 1);
  const [language = "", ...rest] = withoutAlias(extension < 0 ? written : written.slice(0, extension));
  const entry = languages.get(language);
  if (!entry) return undefined;
  const writtenRegion = rest.find(isRegion) ?? "";
  const wanted = REGION_ALIASES.get(writtenRegion) ?? writtenRegion;
  const script = scriptOf({ language, script: rest.find(isScript), region: wanted });
  const regions = entry.scripts[script]?.split(" ");
  const region = regions?.includes(wanted) ? wanted : regions?.[0];
  if (region === undefined) return undefined;
  const isLikely = script === scriptOf({ language, region });
  return { tag: isLikely ? `${language}-${region}` : `${language}-${script}-${region}`, language, script, region };
}

/** The classes that a base language reads without `partial-language`. */
export function baseCapabilities(language: string): string[] {
  return languages.get(language)?.reads.split(" ").filter(Boolean) ?? [];
}
