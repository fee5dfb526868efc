// Reduces the cldr-* packages to src/locale/data. Run: npx tsx scripts/cldr/build.ts
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import type { Index, IndexEntry, LocaleData, Patch, Variants } from "../../src/locale/schema.js";
import { answers, emojiNames, symbolNames } from "./annotations.js";
import { calendarFacts } from "./calendar.js";
import { corrected } from "./corrections/index.js";
import { currencyData, numberFacts, plurals, ruleSets } from "./numbers.js";
import {
  likelySubtags,
  readSource,
  type SourceLocale,
  sourceLocales,
  sourceUrl,
  supplemental,
  type Texts,
} from "./source.js";
import { unitFacts } from "./units.js";

const DATA = new URL("../../src/locale/data/", import.meta.url);

function write(name: string, content: unknown): void {
  const url = new URL(`${name}.json`, DATA);
  mkdirSync(new URL(".", url), { recursive: true });
  writeFileSync(url, `${JSON.stringify(content)}\n`);
}

function localeData(locale: SourceLocale): LocaleData {
  const cardinalPlurals = plurals(locale, "cardinal");
  const categories = Object.keys(cardinalPlurals);
  return corrected(locale, {
    ruleSets: ruleSets(locale.id),
    plurals: cardinalPlurals,
    ordinalPlurals: plurals(locale, "ordinal"),
    ...numberFacts(locale, categories),
    ...calendarFacts(locale.id),
    ...unitFacts(locale, categories),
    symbols: symbolNames(locale),
    ...answers(locale),
  });
}

function isObject(value: unknown): value is Patch {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function difference(base: Patch, wanted: Patch): Patch {
  const patch: Patch = {};
  for (const key of new Set([...Object.keys(wanted), ...Object.keys(base)])) {
    const [old, value] = [base[key], wanted[key]];
    if (JSON.stringify(old) === JSON.stringify(value)) continue;
    patch[key] = isObject(old) && isObject(value) ? difference(old, value) : (value ?? null);
  }
  return patch;
}

/** A locale that differs by less than this is not worth trying as the parent of others. */
const SMALL_PATCH = 300;

/** Each locale as a patch on the earlier one that it is most like. */
function variants(locales: SourceLocale[], read: (locale: SourceLocale) => object): Variants {
  const result: Variants = {};
  const parents = new Map<string, Patch>();
  const size = ({ patch }: { patch: Patch }): number => JSON.stringify(patch).length;
  for (const locale of locales) {
    const content: Patch = { ...read(locale) };
    const options = [...parents].map(([parent, base]: [string, Patch]): { parent: string; patch: Patch } => ({
      parent,
      patch: difference(base, content),
    }));
    const best = options.sort(
      (first: { parent: string; patch: Patch }, second: { parent: string; patch: Patch }): number =>
        size(first) - size(second),
    )[0] ?? { patch: content };
    const key = `${locale.script}-${locale.region}`;
    result[key] = best;
    if (parents.size === 0 || size(best) > SMALL_PATCH) parents.set(key, content);
  }
  return result;
}

function indexEntry(language: string, locales: SourceLocale[]): IndexEntry {
  const scripts: Texts = {};
  const regionScripts: Texts = {};
  for (const { script, region } of locales) {
    scripts[script] = `${scripts[script] ?? ""} ${region}`.trim();
    const isAlone = locales.every((other: SourceLocale): boolean => other.region !== region || other.script === script);
    const isLikely = isAlone || likelySubtags(`${language}-${region}`).script === script;
    if (isLikely && script !== locales[0]?.script) regionScripts[region] = script;
  }
  return { scripts, regionScripts: Object.keys(regionScripts).length > 0 ? regionScripts : undefined, reads: "" };
}

function aliases(languages: ReadonlySet<string>): Texts {
  // CLDR keeps the data of Bokmål under "no".
  const result: Texts = { nb: "no" };
  for (const [tag, { _replacement = "" }] of Object.entries(
    supplemental<Record<string, Texts>>("aliases", "metadata", "alias", "languageAlias"),
  )) {
    const replacement = _replacement.replace(/^nb\b/, "no");
    if (languages.has(replacement.split("-")[0] ?? "") && !languages.has(tag)) result[tag.toLowerCase()] = replacement;
  }
  return result;
}

const languages = sourceLocales();
const sequences = [...emojiNames("en").keys()];
const index: Index = {
  version: readSource<string>("cldr-core/package.json", "version"),
  languages: {},
  aliases: aliases(new Set(languages.keys())),
};
write("emoji/sequences", sequences);
for (const [language, locales] of languages) {
  write(`languages/${language}`, variants(locales, localeData));
  write(`currencies/${language}`, variants(locales, currencyData));
  for (const { id, script } of locales.filter(
    (locale: SourceLocale, at: number): boolean =>
      locales.findIndex(({ script }: SourceLocale): boolean => script === locale.script) === at,
  )) {
    const names = emojiNames(id);
    write(
      `emoji/${language}-${script}`,
      names.size > 0 ? sequences.map((sequence: string): string => names.get(sequence) ?? "") : [],
    );
  }
  index.languages[language] = indexEntry(language, locales);
}
write("index", index);
// Only now is there data for the speakers to load.
const { FULL_LANGUAGES } = await import("../../src/languages/registry.js");
const { classesRead } = await import("./capabilities.js");
for (const [language, entry] of Object.entries(index.languages))
  if (!FULL_LANGUAGES.has(language)) entry.reads = classesRead(language).join(" ");
write("index", index);
copyFileSync(sourceUrl("cldr-core/LICENSE"), new URL("LICENSE", DATA));
