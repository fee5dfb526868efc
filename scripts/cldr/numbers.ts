// Spell-out rules, plural rules, separators, scales and currencies.
import type { CurrencyData, LocaleData } from "../../src/locale/schema.js";
import {
  clean,
  inheritedRuleText,
  isEnglish,
  pack,
  readSource,
  type SourceLocale,
  supplemental,
  type Texts,
} from "./source.js";

export function ruleSets(id: string): Texts {
  const sets = new Map<string, string[]>();
  let rules: string[] = [];
  for (const line of inheritedRuleText(id, "SpelloutRules").split("\n")) {
    const name = /^%(?<name>[^:]+):$/.exec(line)?.groups?.name;
    const rule = /^(?<descriptor>[-\dx.,/>]+): *(?<body>.*);$/.exec(line)?.groups;
    if (name) {
      rules = [];
      sets.set(name, rules);
    } else if (rule) rules.push(`${rule.descriptor}:${clean(rule.body ?? "")}`);
  }
  return Object.fromEntries(
    [...sets]
      .filter(([, list]: [string, string[]]): boolean => list.length > 0)
      .map(([name, list]: [string, string[]]): [string, string] => [name, list.join(";")]),
  );
}

export function plurals(locale: SourceLocale, type: "cardinal" | "ordinal"): Texts {
  const all = supplemental<Record<string, Texts>>(type === "cardinal" ? "plurals" : "ordinals", `plurals-type-${type}`);
  const europeanPortuguese = locale.language === "pt" && locale.region !== "BR";
  const rules = (europeanPortuguese ? all["pt-PT"] : undefined) ?? all[locale.language] ?? { other: "" };
  return Object.fromEntries(
    Object.entries(rules).map(([key, rule]: [string, string]): [string, string] => [
      key.replace("pluralRule-count-", ""),
      rule.replace(/@.*/, "").trim(),
    ]),
  );
}

function ordinalSuffixes(id: string): string[] {
  const suffixes = [...clean(inheritedRuleText(id, "OrdinalRules")).matchAll(/=#,##0=(?<suffix>[^;]+);/g)].flatMap(
    ({ groups }: RegExpExecArray): string[] => {
      const suffix = groups?.suffix ?? "";
      const [before = ""] = suffix.split("$(");
      const forms = [...suffix.matchAll(/\{(?<form>[^}]*)\}/g)].map(
        (match: RegExpExecArray): string => before + match.groups?.form,
      );
      return forms.length > 0 ? forms : [suffix];
    },
  );
  return [...new Set(suffixes.filter((suffix: string): boolean => /^[-.]?[\p{L}\p{M}]*$/u.test(suffix)))];
}

function currencies(id: string): Record<string, Texts> {
  return readSource(`cldr-numbers-full/main/${id}/currencies.json`, "main", id, "numbers", "currencies");
}

const ENGLISH_CURRENCIES = currencies("en");

export function currencyData(locale: SourceLocale): CurrencyData {
  const categories = Object.keys(plurals(locale, "cardinal"));
  const names: Texts = {};
  for (const [code, entry] of Object.entries(currencies(locale.id))) {
    const forms = pack(categories, (category: string): string | undefined => {
      const name = entry[`displayName-count-${category}`] ?? entry["displayName-count-other"] ?? entry.displayName;
      // The years that tell one past currency from another are not part of what is said.
      return name?.replace(/\s*[(（][^)）]*\p{Nd}[^)）]*[)）]/gu, "");
    });
    if (!forms || forms.includes(code) || /\p{Nd}/u.test(forms)) continue;
    const english = ENGLISH_CURRENCIES[code]?.["displayName-count-other"];
    if (!isEnglish(locale, forms.split("|").at(-1) ?? "", english)) names[code] = forms;
  }
  return { categories, names };
}

type Tenders = Record<string, Record<string, Texts>[]>;
const TENDERS = supplemental<Tenders>("currencyData", "currencyData", "region");

function currentCurrencies(region: string): string[] {
  const entries = (TENDERS[region] ?? []).flatMap((entry: Record<string, Texts>): [string, Texts][] =>
    Object.entries(entry),
  );
  return entries
    .filter(([, use]: [string, Texts]): boolean => !use._to && use._tender !== "false")
    .map(([code]: [string, Texts]): string => code);
}

const CURRENT = new Set(Object.keys(TENDERS).flatMap(currentCurrencies));
const ROOT_CURRENCIES = currencies("und");

function currencySigns(id: string, own: string): Texts {
  const signs: Texts = {};
  const all = currencies(id);
  for (const [code, { symbol }] of Object.entries(all)) {
    const isLocal = symbol && symbol !== code && symbol !== ROOT_CURRENCIES[code]?.symbol;
    // Letters alone ("F", "R") mean a foreign currency too seldom.
    if (isLocal && (/\p{Sc}/u.test(symbol) ? CURRENT.has(code) : /^\P{ASCII}{2,}\.?$/u.test(symbol)))
      signs[clean(symbol)] = code;
  }
  for (const symbol of [all[own]?.symbol, all[own]?.["symbol-alt-narrow"]])
    if (symbol && symbol !== own && clean(symbol).trim()) signs[clean(symbol)] = own;
  return signs;
}

type NumberFacts = Pick<
  LocaleData,
  "decimal" | "group" | "ordinalSuffixes" | "scales" | "shortScales" | "currency" | "currencySigns" | "moneyPattern"
>;

interface SourceNumbers {
  "symbols-numberSystem-latn": { decimal: string; group: string };
  "decimalFormats-numberSystem-latn": Record<"long" | "short", { decimalFormat: Texts }>;
  "currencyFormats-numberSystem-latn": Texts;
}

export function numberFacts({ id, region }: SourceLocale, categories: string[]): NumberFacts {
  const numbers = readSource<SourceNumbers>(`cldr-numbers-full/main/${id}/numbers.json`, "main", id, "numbers");
  const { decimal, group } = numbers["symbols-numberSystem-latn"];
  const { long, short } = numbers["decimalFormats-numberSystem-latn"];
  const scales: Texts = {};
  const shortScales: Record<string, number> = {};
  for (let power = 3; power <= 14; power++) {
    const form = (formats: Texts, category: string): string | undefined => {
      const key = `1${"0".repeat(power)}-count-`;
      const pattern = [formats[key + category], formats[`${key}other`]].find(
        (text: string | undefined): boolean | undefined => text?.includes("0"),
      );
      const isOwn = pattern && /^[^0]*0[^0]*$/.test(pattern) && !/^0[KMGTB]?$/.test(pattern);
      return isOwn ? pattern.replaceAll("'", "").replace("0", "{0}") : undefined;
    };
    const forms = pack(categories, (category: string): string | undefined => form(long.decimalFormat, category));
    if (!forms) continue;
    scales[power] = forms;
    const abbreviation = clean(form(short.decimalFormat, "other") ?? "");
    if (abbreviation.startsWith("{0}")) shortScales[abbreviation.slice(3).trim()] = power;
  }
  const currency = currentCurrencies(region)[0] ?? (region === "150" ? "EUR" : "USD");
  const money = numbers["currencyFormats-numberSystem-latn"];
  return {
    decimal,
    group: clean(group),
    ordinalSuffixes: ordinalSuffixes(id),
    scales,
    shortScales,
    currency,
    currencySigns: currencySigns(id, currency),
    moneyPattern:
      pack(
        categories,
        (category: string): string | undefined =>
          money[`unitPattern-count-${category}`] ?? money["unitPattern-count-other"],
      ) ?? "{0} {1}",
  };
}
