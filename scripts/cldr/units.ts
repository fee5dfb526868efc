// Unit names, and the patterns that put them together.
import { UNIT_NAMES } from "../../src/classes/units.js";
import type { LocaleData, UnitData } from "../../src/locale/schema.js";
import { clean, pack, readSource, type SourceLocale, type Texts } from "./source.js";

type Widths = Record<"long" | "short", Record<string, Texts>>;

function sourceUnits(id: string): Widths {
  return readSource(`cldr-units-full/main/${id}/units.json`, "main", id, "units");
}

const ROOT = sourceUnits("und");
/** English patterns name the prefixes: "10p3" is "kilo{0}". */
const PREFIXES = Object.entries(sourceUnits("en").long).flatMap(
  ([key, { unitPrefixPattern }]: [string, Texts]): [string, string][] =>
    unitPrefixPattern ? [[key, unitPrefixPattern.replace("{0}", "")]] : [],
);
const SIMPLE = `(?:square-|cubic-)?(?:${PREFIXES.map(([, name]: [string, string]): string => name).join("|")})?(?:${UNIT_NAMES.join("|")})`;
const WANTED = new RegExp(`^(?:${SIMPLE}(?:-per-${SIMPLE})?|part-per-1e[69]|liter-per-100-kilometer)$`);
const CASES = ["accusative", "dative", "genitive", "instrumental", "prepositional", "locative"];

function words(pattern: string): string {
  return clean(pattern.replace(/\{[01]\}/g, "")).trim();
}

/** Where a locale has no name, CLDR falls back on a symbol, which cannot be said. */
function isSpoken(packed: string | undefined, symbol: string = ""): packed is string {
  const isWords = (text: string): boolean =>
    /^[\p{L}\p{M}\p{Join_Control} '’ʼ׳-]+$/u.test(text) && text !== words(symbol);
  const lacksVowel = (text: string): boolean => /^[b-df-hj-np-tvxz]{2,}$/.test(text);
  return (
    packed
      ?.split("|")
      .map(words)
      .every((text: string): boolean => isWords(text) && !lacksVowel(text)) ?? false
  );
}

function unitData(key: string, { long, short }: Widths, script: string, categories: string[]): UnitData | undefined {
  const entry = long[key] ?? {};
  const symbol = ROOT.short[key]?.["unitPattern-count-other"] ?? "";
  // "bit", "byte" and "bar" are their own symbols.
  const isOwnSymbol = script === "Latn" && /^(?:bit|byte|bar|acre)$/.test(words(symbol));
  const form = (category: string): string | undefined =>
    entry[`unitPattern-count-${category}`] ?? entry["unitPattern-count-other"];
  const usable = (text: string | undefined): string | undefined =>
    isSpoken(text, isOwnSymbol ? "" : symbol) ? text : undefined;
  const forms = pack(
    categories,
    (category: string): string | undefined => usable(form(category)) ?? usable(form("other")),
  );
  if (!forms?.split("|").at(-1)?.includes("{0}") || (script !== "Latn" && /[A-Za-z]/.test(forms))) return undefined;
  const cases = CASES.map((name: string): (string | undefined)[] => [
    name,
    pack(categories, (category: string): string | undefined => entry[`${name}-count-${category}`] ?? form(category)),
  ]).filter(([, packed]: (string | undefined)[]): boolean => packed !== forms && isSpoken(packed));
  const abbreviations = Object.entries(short[key] ?? {})
    .filter(([name, pattern]: [string, string]): boolean => name.startsWith("unitPattern") && pattern.startsWith("{0}"))
    .map(([, pattern]: [string, string]): string => words(pattern))
    .filter((text: string): boolean => text !== words(symbol));
  return {
    forms,
    gender: entry.gender,
    cases: cases.length > 0 ? Object.fromEntries(cases) : undefined,
    per: isSpoken(entry.perUnitPattern) ? clean(entry.perUnitPattern) : undefined,
    short: [...new Set(abbreviations)].join("|") || undefined,
  };
}

function powers(long: Widths["long"], categories: string[]): Texts {
  const result: Texts = {};
  for (const power of [2, 3]) {
    const entry = long[`power${power}`] ?? {};
    const genders = new Set(
      Object.keys(entry).map((key: string): string => /gender-(?<gender>\w+)/.exec(key)?.groups?.gender ?? ""),
    );
    for (const gender of genders)
      for (const name of ["", ...CASES]) {
        const stem = `compoundUnitPattern1${gender && `-gender-${gender}`}-count-`;
        const forms = pack(categories, (category: string): string =>
          [
            `${stem}${category}${name && `-case-${name}`}`,
            stem + category,
            `compoundUnitPattern1-count-${category}`,
            "compoundUnitPattern1-count-other",
            "compoundUnitPattern1",
          ].reduce((found: string, key: string): string => found || (entry[key] ?? ""), ""),
        );
        if (isSpoken(forms)) result[`${power}-${gender}-${name}`.replace(/-+$/, "")] = forms;
      }
  }
  return new Set(Object.values(result)).size > 2
    ? result
    : Object.fromEntries(Object.entries(result).filter(([key]: [string, string]): boolean => key.length === 1));
}

/** Units whose "name" is an abbreviation. */
const ABBREVIATED: Record<string, string[]> = { ga: ["hour"] };

/** The names of a calendar's fields, which stand in for units of time that have none. */
function dateFieldNames(id: string): [unit: string, name: string][] {
  const fields = readSource<Record<string, Texts>>(
    `cldr-dates-full/main/${id}/dateFields.json`,
    "main",
    id,
    "dates",
    "fields",
  );
  return ["year", "month", "week", "day", "hour", "minute", "second"].flatMap((unit: string): [string, string][] => {
    const name = clean(fields[unit]?.displayName ?? "").toLowerCase();
    // The root's names are English.
    return name !== unit && isSpoken(name) ? [[unit, name]] : [];
  });
}

export function unitFacts(
  { id, language, script }: SourceLocale,
  categories: string[],
): Pick<LocaleData, "units" | "prefixes" | "powers" | "per"> {
  const widths = sourceUnits(id);
  const units: Record<string, UnitData> = {};
  for (const key of Object.keys(widths.long)) {
    const unit = key.slice(key.indexOf("-") + 1);
    const data = WANTED.test(unit) ? unitData(key, widths, script, categories) : undefined;
    if (data) units[unit] = data;
  }
  for (const [unit, name] of dateFieldNames(id))
    if (!units[unit] || ABBREVIATED[language]?.includes(unit)) units[unit] = { forms: `{0} ${name}` };
  const prefixes: Texts = {};
  for (const [key, name] of PREFIXES) {
    const pattern = widths.long[key]?.unitPrefixPattern;
    if (isSpoken(pattern, ROOT.short[key]?.unitPrefixPattern)) prefixes[name] = clean(pattern);
  }
  const per = widths.long.per?.compoundUnitPattern;
  return { units, prefixes, powers: powers(widths.long, categories), per: isSpoken(per) ? clean(per) : undefined };
}
