// The shape of the files in data/, which scripts/cldr/build.ts writes.

/** One text for each plural category of the language, in the order of `plurals`, joined by "|"; or one for all. */
export type PackedForms = string;

export interface UnitData {
  /** Patterns such as "{0} километра". Some leave the number out: Arabic has one word for "two meters". */
  forms: PackedForms;
  gender?: string;
  /** By grammatical case, where it differs from `forms`. */
  cases?: Record<string, PackedForms>;
  /** The unit as a divisor: "{0} в час". */
  per?: string;
  /** Abbreviations, joined by "|". */
  short?: string;
}

export interface LocaleData {
  /** Each set of spell-out rules in CLDR's syntax, by its name without the first "%". Private ones keep the second. */
  ruleSets: Record<string, string>;
  /** CLDR's conditions by category; that of `other` is empty. */
  plurals: Record<string, string>;
  ordinalPlurals: Record<string, string>;
  decimal: string;
  group: string;
  /** Endings of ordinals written in digits. */
  ordinalSuffixes: string[];
  /** By power of ten: "{0} миллиона". */
  scales: Record<string, PackedForms>;
  /** Abbreviations of the scales, to their power of ten. */
  shortScales: Record<string, number>;
  currency: string;
  currencySigns: Record<string, string>;
  /** {0} is the amount and {1} the currency's name. */
  moneyPattern: PackedForms;
  dateOrder: "mdy" | "dmy" | "ymd";
  /** CLDR date patterns with the month's name. */
  datePatterns: { full: string; monthDay: string; yearMonth: string };
  /** Empty where CLDR has no names. */
  months: Record<NameForm, string[]>;
  weekdays: Record<NameForm, string[]>;
  dayPeriods: { am?: string; pm?: string };
  /** By CLDR's id without its category: "kilometer-per-hour". */
  units: Record<string, UnitData>;
  /** "кило{0}", by the prefix's name. */
  prefixes: Record<string, string>;
  /** By power, then by gender and case where they matter: "2", "2-feminine", "2-feminine-dative", "2--dative". */
  powers: Record<string, PackedForms>;
  /** "{0} pro {1}" */
  per?: string;
  /** Names of punctuation marks and symbols. */
  symbols: Record<string, string>;
  yes?: string;
  no?: string;
}

/** `format` is the form inside a date, which is a genitive in many languages. */
export type NameForm = "format" | "standalone" | "formatShort" | "standaloneShort";

export interface CurrencyData {
  /** The language's plural categories. */
  categories: string[];
  /** By ISO 4217 code. */
  names: Record<string, PackedForms>;
}

/** What differs from the parent. Objects merge, `null` removes, and anything else replaces. */
export type Patch = { [key: string]: unknown };

/** A language's locales by script and region, "Latn-MX". */
export type Variants = Record<string, { parent?: string; patch: Patch }>;

export interface IndexEntry {
  /** The regions of each script, joined by spaces. The likeliest script and region come first. */
  scripts: Record<string, string>;
  /** Regions whose likeliest script is not the first. */
  regionScripts?: Record<string, string>;
  /** The classes that are read without `partial-language`, joined by spaces. */
  reads: string;
}

export interface Index {
  version: string;
  languages: Record<string, IndexEntry>;
  /** Other tags, or their beginnings, in lower case. */
  aliases: Record<string, string>;
}
