// Where CLDR is plainly wrong (Croatian words in Slovenian, Thai ones in Lao), or lacks what a date or a percentage
// needs. These are model-written.
import type { LocaleData } from "../../../src/locale/schema.js";
import type { SourceLocale, Texts } from "../source.js";
import { GERMANIC } from "./germanic.js";
import { OTHERS } from "./others.js";
import { RESPELLINGS } from "./respellings.js";
import { SLAVIC } from "./slavic.js";
import type { Correction } from "./syntax.js";

const CORRECTIONS: Record<string, Correction[]> = { ...GERMANIC, ...SLAVIC, ...OTHERS };

const PERCENT: Texts = { ko: "{0} 퍼센트", vi: "{0} phần trăm", yue: "百分之{0}", zh: "百分之{0}" };
const PER: Texts = {
  cs: "{0} na {1}",
  da: "{0} per {1}",
  ru: "{0} на {1}",
  sk: "{0} na {1}",
  sl: "{0} na {1}",
  tr: "{1} başına {0}",
  vi: "{0} trên {1}",
};

/** Special rules such as "-x" have no base, and sort first. */
function baseOf(rule: string): bigint {
  const digits = /^[\d,]+(?=[:/])/.exec(rule)?.[0];
  return digits ? BigInt(digits.replaceAll(",", "")) : -1n;
}

function merged(old: string | undefined, correction: string): string {
  const added = correction.replace(/(?<!%)%(?!%)/g, "%spellout-").split(";");
  const descriptors = new Set(added.map((rule: string): string | undefined => rule.split(":")[0]));
  const bases = added.map(baseOf).filter((base: bigint): boolean => base >= 0n);
  const isReplaced = (rule: string): boolean =>
    descriptors.has(rule.split(":")[0]) || (baseOf(rule) >= (bases[0] ?? 0n) && baseOf(rule) <= (bases.at(-1) ?? -1n));
  const kept = old?.split(";").filter((rule: string): boolean => !isReplaced(rule)) ?? [];
  return [...kept, ...added]
    .sort((first: string, second: string): number => Math.sign(Number(baseOf(first) - baseOf(second))))
    .join(";");
}

export function correctedRuleSets({ language, script }: SourceLocale, original: Texts): Texts {
  const respelt = (text: string): string =>
    (RESPELLINGS[language] ?? []).reduce(
      (result: string, [wrong, right]: [RegExp, string]): string => result.replace(wrong, right),
      text,
    );
  const sets = Object.fromEntries(
    Object.entries(original).map(([name, text]: [string, string]): [string, string] => [name, respelt(text)]),
  );
  const corrections = CORRECTIONS[`${language}-${script}`] ?? CORRECTIONS[language] ?? [];
  for (const [names, text] of corrections)
    for (const name of names.split(" ")) {
      const key = name.startsWith("%") ? name : `spellout-${name}`;
      sets[key] = merged(sets[key], text);
    }
  return sets;
}

export function corrected(locale: SourceLocale, data: LocaleData): LocaleData {
  const percent = PERCENT[locale.language];
  // Korean spaces a number in words from its unit, though not one in digits.
  const units =
    locale.language === "ko" ? JSON.parse(JSON.stringify(data.units).replace(/\{0\}(?=\p{L})/gu, "{0} ")) : data.units;
  return {
    ...data,
    ruleSets: correctedRuleSets(locale, data.ruleSets),
    units: percent ? { percent: { forms: percent }, ...units } : units,
    per: data.per ?? PER[locale.language],
  };
}
