import type { AddressValue } from "../classes/address.js";
import type { CharactersValue } from "../classes/characters.js";
import type { Conventions } from "../classes/conventions.js";
import type { DateValue } from "../classes/date.js";
import type { DurationValue } from "../classes/duration.js";
import type { ElectronicValue } from "../classes/electronic.js";
import type { FractionValue } from "../classes/fraction.js";
import type { MeasureValue } from "../classes/measure.js";
import type { MoneyValue } from "../classes/money.js";
import type { NumberValue } from "../classes/number.js";
import type { OrdinalValue } from "../classes/ordinal.js";
import type { TelephoneValue } from "../classes/telephone.js";
import type { TimeValue } from "../classes/time.js";
import type { Locale } from "../locale/locale.js";
import type { Context } from "../recognize/context.js";
import type { Rule } from "../recognize/rule.js";

type Say<Value> = (value: Value, context: Context) => string;

/** Value to words, the same for `say-as` and for unmarked text. The context is there for agreement and warnings. */
export interface Speaker {
  /** Whole or decimal. A leading zero, or 16 digits without grouping, is read digit by digit. */
  cardinal: Say<NumberValue>;
  ordinal: Say<OrdinalValue>;
  /** A string of ASCII digits, one at a time. */
  digits: Say<string>;
  fraction: Say<FractionValue>;
  /** Any subset of the fields; a year alone is a date too. */
  date: Say<DateValue>;
  time: Say<TimeValue>;
  duration: Say<DurationValue>;
  money: Say<MoneyValue>;
  measure: Say<MeasureValue>;
  telephone: Say<TelephoneValue>;
  characters: Say<CharactersValue>;
  address: Say<AddressValue>;
  electronic: Say<ElectronicValue>;
  boolean: Say<boolean>;
  /** The two ends of a range, already in words. */
  range: Say<[from: string, to: string]>;
  /** One symbol or punctuation mark in running text: its words, or undefined to leave it as written. */
  symbol(symbol: string, context: Context): string | undefined;
}

/**
 * Whether the full stop after `word` ends a sentence; `before` is the sentence up to that stop. A function says that
 * the next word decides, and makes a stream wait for it. Undefined leaves it to the shared rule.
 */
export type FullStop = (word: string, before: string) => boolean | ((nextWord: string) => boolean) | undefined;

export interface Language {
  /** The locale that was resolved, such as `es-MX`. */
  readonly tag: string;
  /** False where words are written without spaces between them. */
  readonly spaced: boolean;
  readonly conventions: Conventions;
  readonly speak: Speaker;
  /** Tried in order at each place in unmarked text; the first that reads it wins. */
  readonly rules: readonly Rule[];
  readonly fullStop?: FullStop;
}

/** What the `index.ts` of each language's folder exports as `createLanguage`. */
export type CreateLanguage = (locale: Locale) => Language;
