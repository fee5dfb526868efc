// All that recognition can find and a language can say. A value holds no word that was not written.

import type { AddressValue } from "./address.js";
import type { CharactersValue } from "./characters.js";
import type { DateValue } from "./date.js";
import type { DurationValue } from "./duration.js";
import type { ElectronicValue } from "./electronic.js";
import type { Formula } from "./formula/terms.js";
import type { FractionValue } from "./fraction.js";
import type { MeasureValue } from "./measure.js";
import type { MoneyValue } from "./money.js";
import type { NumberValue, Sign } from "./number.js";
import type { OrdinalValue } from "./ordinal.js";
import type { PhraseName } from "./phrase.js";
import type { Scale } from "./scale.js";
import type { TelephoneValue } from "./telephone.js";
import type { TimeValue } from "./time.js";
import type { Unit } from "./units.js";

/** A row of a language's abbreviations.tsv. */
export interface Abbreviation {
  /** An `adjective` is declined, an `after-number` counted and a `title` agrees with its name. */
  readonly position: string;
  /** What it stands for: one form, or the two that its position chooses from. */
  readonly forms: readonly string[];
}

export type Value =
  /** `scale` is a short word after it: "10k", "1,5 Mio.". One that `names` agrees with nothing. */
  | { type: "number"; number: NumberValue; scale?: Scale; names?: boolean }
  /** The number in a name, which some languages say in pairs or in digits: "room 305", "CA1234". */
  | { type: "label"; digits: string }
  | { type: "ordinal"; ordinal: OrdinalValue }
  /** One digit at a time, with a pause between groups. */
  | { type: "digits"; groups: string[]; sign?: Sign; decimals?: string }
  /** A PIN, an account or a serial number: groups of letters and digits, where a misheard one does harm. */
  | { type: "code"; groups: string[] }
  /** Letters that are spelled although no markup asks for it. */
  | { type: "initialism"; letters: string }
  | { type: "characters"; characters: CharactersValue }
  | { type: "fraction"; fraction: FractionValue }
  | { type: "date"; date: DateValue }
  | { type: "time"; time: TimeValue }
  | { type: "duration"; duration: DurationValue }
  | { type: "money"; money: MoneyValue }
  | { type: "measure"; measure: MeasureValue }
  /** "3x". */
  | { type: "multiple"; number: NumberValue }
  /** What an amount before it is divided by: a unit, or a noun as it is written. "/kg", "/day". */
  | { type: "rate"; per: Unit | string }
  | { type: "telephone"; telephone: TelephoneValue }
  | { type: "address"; address: AddressValue }
  /** Digits, with the hyphen, the space or the capitals that some countries write. */
  | { type: "postal-code"; code: string }
  | { type: "electronic"; electronic: ElectronicValue }
  | { type: "boolean"; truth: boolean }
  | { type: "formula"; formula: Formula }
  | Range
  /** Values that the language joins with words of its own: a score, a version, a timestamp. */
  | { type: "phrase"; name: PhraseName; parts: Match[] }
  /** `second` picks the second of the row's forms. */
  | { type: "abbreviation"; abbreviation: Abbreviation; second?: boolean; capitalized?: boolean }
  /** A number's sign, where the number is said apart. */
  | { type: "sign"; sign: Sign }
  /** A symbol by its usual reading. */
  | { type: "symbol"; symbol: string }
  /** The text stays as it is written. */
  | { type: "word" }
  /** Not said at all. */
  | { type: "silent" };

/** Where `from` is a bare number or fraction, it shares the scale and the noun of `to`: "4-6 km", "$5-10 million". */
export interface Range {
  type: "range";
  from: Match;
  to: Match;
  /** The word between the ends, where one is written in place of a dash: "6 and 7 July". */
  link?: string;
}

/** A value, and where it is written in its sentence. */
export interface Match<Found extends Value = Value> {
  value: Found;
  start: number;
  end: number;
  /** An ending that is written on the value and becomes part of its last word: "1980s", "5-mal", "5-én". */
  suffix?: string;
  /** A `proclitic` that is written on the value, with any space after it, and becomes part of its first word. */
  prefix?: string;
  /** The token's kind, where the value's type does not give it. */
  kind?: string;
  /** Set where the rule guesses: what the language lacks and how the text was read, for `partial-language`. */
  doubt?: readonly [what: string, instead: string];
}

export type ValueOf<Type extends Value["type"]> = Extract<Value, { type: Type }>;
