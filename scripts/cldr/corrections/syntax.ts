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

export function rules(...parts: string[]): string {
  return parts.join(";");
}
