import type { Unit } from "./units.js";

/** How a locale writes things. Parsers need nothing else. */
export interface Conventions {
  /** ISO 3166 region, for telephone numbers. */
  readonly region: string;
  readonly decimal: string;
  /** A space stands for every kind of space. */
  readonly group: string;
  readonly dateOrder: "mdy" | "dmy" | "ymd";
  /** Whether the day comes before the month where no year leads, as in Swedish "5/3" beside "2025-03-05". */
  readonly dayFirst: boolean;
  /** Lower-case month names and abbreviations, without a dot, to 1-12. */
  readonly months: ReadonlyMap<string, number>;
  /** Those of `months` that are abbreviations, so that a dot after them is their own. */
  readonly shortMonths: ReadonlySet<string>;
  /** Words that may stand between the fields of a date: "of", "de", "del". */
  readonly dateLinks: readonly string[];
  /** Lower-case endings that make a number ordinal: "st", "º", "ème", or "." as in German. */
  readonly ordinalSuffixes: readonly string[];
  /** What may stand between hours and minutes beside ":" and ".", and after the time: "h", "Uhr". */
  readonly hourMarks: readonly string[];
  /** ISO 4217 code of the locale's own money. */
  readonly currency: string;
  /** A currency's sign stands before its amount as a rule: "€ 5". */
  readonly currencyLeads: boolean;
  /** Currency signs that are added to the shared ones or mean something else here, to ISO 4217 codes. */
  readonly currencySigns: ReadonlyMap<string, string>;
  /** Words that name a currency after its amount, though not before it: "5 Euro", but "Euro 2024". */
  readonly currencyWords: ReadonlyMap<string, string>;
  /** Signs of a minor unit after its amount, to the currency's code: "¢", "p". */
  readonly minorSigns: ReadonlyMap<string, string>;
  /** Words and abbreviations that multiply an amount of money, to their power of ten: "million" and "m" to 6. */
  readonly scales: ReadonlyMap<string, number>;
  /** Those of `scales` that are said as they are written. */
  readonly writtenScales: ReadonlySet<string>;
  /** In lower case, the longest first. One with the power 0 is another word. */
  readonly scaleStems: readonly { stem: string; power: number; keepsEnding: boolean }[];
  /** Unit spellings that are added to the shared symbols or mean something else here: "hrs", "Std". */
  readonly units: ReadonlyMap<string, Unit>;
  /** Units' names in lower case, such as "foot". Only markup makes them units; in running text they stay words. */
  unitNames(): ReadonlyMap<string, Unit>;
  /** Endings of domains that are no words in this language, beside the shared ones. */
  readonly domains: readonly string[];
  /** Lower-case words before a telephone extension, beside "x", "ext" and "ex". */
  readonly extensionMarks: readonly string[];
}

/** A value, and the index just past its written form. */
export interface Parsed<Value> {
  value: Value;
  end: number;
}
