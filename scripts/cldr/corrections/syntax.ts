/**
 * Rules in CLDR's syntax for the sets named, without "spellout-" and joined by spaces. They take the place of the
 * set's rules from their first base to their last. In them, "%" stands for "%spellout-".
 */
export type Correction = readonly [ruleSets: string, rules: string];

export const GENDERS: string = "cardinal-masculine cardinal-feminine cardinal-neuter";

/** A rule for each word, at bases that rise from `first` by `step`; "_" in `shape` is the word. */
export function series(first: number, step: number, words: string, shape: string = "_"): string {
  return words
    .split(" ")
    .map((word: string, index: number): string => `${first + index * step}:${shape.replaceAll("_", word)}`)
    .join(";");
}

/** Like `series`, for words that have one form before more digits and another alone: "twenty/twentieth". */
export function pairs(first: number, step: number, words: string, link: string = " "): string {
  return series(first, step, words, "[_]").replace(/\/([^\]]*)/g, `${link}>>|$1`);
}

/** The rule that ends a set: from here on there are no words. */
export function end(base: number): string {
  return `${base}:=0=`;
}

/** Thousands, millions and so on, each with the rule set that counts it and its plural forms. */
export function scales(first: number, counted: [ruleSet: string, forms: string][]): string {
  return counted
    .map(
      ([ruleSet, forms]: [ruleSet: string, forms: string], index: number): string =>
        `${10n ** BigInt(first + 3 * index)}:<%${ruleSet}< $(cardinal,${forms})$[ >>]`,
    )
    .concat(`${10n ** BigInt(first + 3 * counted.length)}:=0=`)
    .join(";");
}

/** CLDR's rules end below this, so a correction that runs up to it replaces all the later ones. */
export const LAST: string = end(10 ** 18);

/** A set for what is left of a number, with "and" before it if it is one word: "and five", but "twenty and five". */
export function withAnd(and: string, ruleSet: string): string {
  const rounds = [...range(20, 10, 8), ...range(100, 100, 9)];
  const linked = `${and} =%${ruleSet}=`;
  return rules(`1:${linked}`, ...rounds.map((base) => `${base}:${linked};${base + 1}:=%${ruleSet}=`));
}

function range(first: number, step: number, length: number): number[] {
  return Array.from({ length }, (_, index) => first + index * step);
}

/** Years from 2000 on are counted in thousands, not in hundreds. */
export const YEARS_IN_THOUSANDS: Correction = ["numbering-year", "2000:=%numbering=;10000:=%numbering="];

export function rules(...parts: string[]): string {
  return parts.join(";");
}
