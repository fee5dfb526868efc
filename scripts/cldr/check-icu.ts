// Compares the number speller with ICU. Needs Debian's python3-icu. Run: npx tsx scripts/cldr/check-icu.ts [LOCALE...]
//
// ICU is asked twice. Given our rule text, any difference lies in the compiler, and fails the check unless it is
// explained below. With its own rules, a further difference lies in the text: our corrections, or CLDR's version.

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { localeData } from "../../src/locale/cldr.js";
import type { Locale } from "../../src/locale/locale.js";
import { resolveLocale } from "../../src/locale/locales.js";
import { ruleSetNames, ruleSets } from "../../src/locale/numbers.js";
import { compilePlurals, pluralRule } from "../../src/locale/plurals.js";
import { RuleSets } from "../../src/locale/rule-sets.js";
import { ruleSets as uncorrectedRules } from "./numbers.js";
import type { SourceLocale } from "./source.js";
import { clean, ruleText, sourceLocales, type Texts } from "./source.js";

type Spelled = Record<string, string[] | null>;

function testValues(): string[] {
  const values = Array.from({ length: 2200 }, (_: unknown, number: number): bigint => BigInt(number));
  for (let power = 3n; power <= 17n; power++)
    for (const times of [1n, 2n, 3n, 5n, 11n, 12n, 21n, 22n])
      for (const more of [-1n, 0n, 1n, 2n, 21n, 100n, 1000n]) values.push(times * 10n ** power + more);
  let seed = 1n;
  for (let count = 0; count < 900; count++) {
    seed = (seed * 6364136223846793005n + 1442695040888963407n) % 2n ** 64n;
    values.push((seed >> 4n) % 10n ** BigInt(4 + (count % 15)));
  }
  const decimals = ["1", "2", "21", "105"].flatMap((whole: string): string[] =>
    ["1", "2", "5", "05", "25", "125", "001"].map((part: string): string => `${whole}.${part}`),
  );
  return [...new Set(values.map(String)), "-1", "-21", "-1000", ...decimals];
}

/** ICU 72 does not know "[a|b]", which is short for two rules. */
function forIcu(sources: Texts): string {
  const expanded = (rule: string): string => {
    const { base, before, present, absent } =
      /^(?<base>\d+):(?<before>.*)\[(?<present>.*)\|(?<absent>.*)\]$/.exec(rule)?.groups ?? {};
    return base ? `${base}:${before}${absent};${BigInt(base) + 1n}:${before}${present}` : rule;
  };
  return Object.entries(sources)
    .map(([name, text]: [string, string]): string => `%${name}:\n${text.split(";").map(expanded).join(";\n")};\n`)
    .join("");
}

/** Words, or "" where there are none. */
function spell(sets: RuleSets, name: string, value: string): string {
  const [whole = "", decimals] = value.replace("-", "").split(".");
  if (decimals) return sets.decimal(name, BigInt(whole), decimals) ?? "";
  const words = sets.speller(name)(BigInt(whole));
  return (words && value.startsWith("-") ? sets.negative(name, words) : words) ?? "";
}

/** ICU's words as ours would be: without invisible characters and stray spaces, and none where it writes digits. */
function comparable(words: string = ""): string {
  return /\p{Nd}/u.test(words) ? "" : clean(words).replace(/ +/g, " ").trim();
}

/** Why ICU, given the same rules, says something else. A whole number without a sign never has a reason. */
function explain(source: string, value: string): string | undefined {
  const isNegative = value.startsWith("-");
  // These are mostly ordinals. ICU drops the sign or the decimals, or leaves them to an inner set.
  if (isNegative ? !source.includes("-x:") : value.includes(".") && !/x[.,]x:/.test(source))
    return "different: a sign or decimals in a set with no rule for them";
  // We put the sign before the set's own words.
  return isNegative && /-x:[^;]*>%/.test(source) ? "different: a sign's rule that names another set" : undefined;
}

const VALUES = testValues();
const tally = new Map<string, { count: number; locales: Set<string>; example: string }>();

function count(outcome: string, id: string, example: () => string): void {
  const entry = tally.get(outcome) ?? { count: 0, locales: new Set(), example: example() };
  tally.set(outcome, entry);
  entry.count++;
  if (outcome === "UNEXPLAINED" && !entry.locales.has(id)) console.log(example());
  entry.locales.add(id);
}

function check(id: string, locale: Locale): { version: string; sets: number } {
  const { ruleSets: sources, ordinalPlurals, decimal } = localeData(locale);
  const names = ruleSetNames(locale);
  const input = JSON.stringify({ locale: id, rules: forIcu(sources), ruleSets: names, values: VALUES });
  const script = fileURLToPath(new URL("spell_with_icu.py", import.meta.url));
  const output = execFileSync("/usr/bin/python3", [script], { input, encoding: "utf8", maxBuffer: 2 ** 30 });
  const { given, own, version }: { given: Spelled; own: Spelled; version: string } = JSON.parse(output);
  const uncorrected = new RuleSets({
    sources: uncorrectedRules(id),
    decimal,
    cardinalPlural: pluralRule(locale),
    ordinalPlural: compilePlurals(ordinalPlurals),
  });
  for (const name of names)
    for (const [index, value] of VALUES.entries()) {
      const ours = spell(ruleSets(locale), name, value);
      const [withOurs, withOwn] = [given, own].map((spelled: Spelled): string => comparable(spelled[name]?.[index]));
      const example =
        (icu: string = ""): (() => string) =>
        (): string =>
          `${id} ${name} ${value}: "${ours}", ICU "${icu}"`;
      if (ours !== withOurs) count(explain(sources[name] ?? "", value) ?? "UNEXPLAINED", id, example(withOurs));
      else if (own[name] && ours === withOwn)
        count("same as ICU, with our rules and with its own", id, example(withOwn));
      else if (!own[name] && uncorrected.has(name))
        count("same with our rules; the set is newer than ICU", id, example());
      else if (!uncorrected.has(name) || ours !== spell(uncorrected, name, value))
        count("same with our rules; our correction of CLDR", id, example(withOwn));
      else count("same with our rules; CLDR's version differs", id, example(withOwn));
    }
  return { version, sets: names.length };
}

const wanted = process.argv.slice(2);
const ids = [...sourceLocales().values()]
  .flat()
  .map(({ id }: SourceLocale): string => id)
  .filter((id: string): boolean | "" => ruleText(id, "SpelloutRules") && (wanted.length === 0 || wanted.includes(id)));
const results = ids.map((id: string): { version: string; sets: number } => {
  const locale = resolveLocale(id);
  if (!locale) throw new Error(`${id} has rules but is not supported`);
  return check(id, locale);
});
const sets = results.reduce((sum: number, result: { version: string; sets: number }): number => sum + result.sets, 0);
console.log(`ICU ${results[0]?.version}: ${ids.length} locales, ${sets} rule sets, ${VALUES.length} values each`);
for (const [outcome, entry] of tally)
  console.log(
    `${entry.count}\t${outcome} (${entry.locales.size > 30 ? `${entry.locales.size} locales` : [...entry.locales].join(" ")})\n\t${entry.example}`,
  );
process.exitCode = tally.has("UNEXPLAINED") ? 1 : 0;
