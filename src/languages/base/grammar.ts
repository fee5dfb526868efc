// What CLDR does not say about a language. The tables are in grammars/.

/** The name of a rule set after "spellout-", or that and a change to its words. */
export type NumberForm = string | readonly [ruleSet: string, change: (words: string) => string];

/** "{d}" is the day, "{y}" the year, "{M}" the month inside a date, "{L}" the month alone and "{m}" its number. */
export interface DateTemplates {
  full: string;
  monthDay: string;
  yearMonth: string;
}

export interface Grammar {
  /** How the day of a date is said. Without it, dates are in doubt. */
  day?: NumberForm;
  /** The first of the month, where it is not said like the other days. */
  firstDay?: string;
  /** The day of a date that tells when, inside a sentence, unless one of `plainDayAfter` stands before it. */
  dayWhen?: NumberForm;
  plainDayAfter?: string;
  /** The day before a month's name in one of its `monthForms`. */
  declinedDay?: NumberForm;
  /** An ending after the day's digits, which takes the place of the day's last vowel: "5-én". Sticky. */
  dayEnding?: RegExp;
  /** Words after which four digits are a year, joined by spaces, where years are not said as other numbers. */
  yearAfter?: string;
  /** The year of a date, where it is not CLDR's. A year alone is then counted. */
  year?: NumberForm;
  /** The year's form before a word for "year", which may depend on the word before; and that word in full. */
  yearNouns?: Record<string, readonly [form: NumberForm, spoken?: string]>;
  dates?: Partial<DateTemplates>;
  /** Joined by spaces, as said in a date. */
  months?: string;
  /** Further forms of a month's name, from the names that CLDR has. */
  monthForms?: (name: string) => string[];

  /** The ordinal that is said where nothing tells the gender. */
  ordinal?: string;
  /** Endings of ordinals in digits, joined by spaces. */
  ordinalSuffixes?: string;
  /** What makes the digits after it and a hyphen an ordinal: "ke-3". */
  ordinalPrefix?: string;
  /** Further forms of the ordinal, which such an ending may ask for. */
  ordinalForms?: readonly NumberForm[];
  /** Digits and ending, "2-х", that spell a cardinal in the genitive and no ordinal. */
  genitiveCardinal?: RegExp;

  /** Singular names of currencies and units, where CLDR gives no gender. What matches neither is masculine. */
  feminine?: RegExp;
  neuter?: RegExp;
  /** Nouns after "two" that are probably feminine. */
  feminineAfterTwo?: RegExp;
  /** A number's words as they are before a noun, or undefined where they are the usual ones. */
  beforeNoun?: (words: string, noun: { name: string; gender?: string }) => string | undefined;
  /** Nouns that are counted, below a hundred, with another set of numbers; and that set. */
  counters?: readonly [nouns: RegExp, ruleSet: string];
  /** "One" follows its noun, and a noun in the dual needs no "two". */
  semitic?: boolean;
  /** Numbers change nouns, or nouns numbers, in ways that are not known here. */
  countingInDoubt?: boolean;
  /** Prepositions that leave no doubt of an amount's case, joined by spaces, by that case. */
  prepositions?: Record<string, string>;

  /** The everyday name of a currency and that of its minor unit, as `PackedForms`, by ISO 4217 code. */
  money?: Record<string, readonly [major: string, minor?: string]>;
  /** Between the major and the minor unit. */
  moneyLink?: string;
  /** Signs that CLDR lacks, to ISO 4217 codes. */
  currencySigns?: Record<string, string>;
  /** CLDR's abbreviations of units that are ordinary words too, joined by spaces. */
  notUnits?: string;
  plus?: string;
  /** The word for "№". */
  numero?: string;
  /** Between the ends of a range, where it leaves them in their plain form. */
  to?: string;
}

/** A change to the ending of the last word, or with a global pattern of every word. */
export function ending(ruleSet: string, ...changes: [from: RegExp, to: string][]): NumberForm {
  return [
    ruleSet,
    (words: string): string =>
      changes.reduce((text: string, [from, to]: [from: RegExp, to: string]): string => text.replace(from, to), words),
  ];
}
