// All that speak/ asks of a language beside its tables.

import type { AddressValue } from "../classes/address.js";
import type { Conventions } from "../classes/conventions.js";
import type { NumberValue } from "../classes/number.js";
import type { Unit } from "../classes/units.js";
import type { Abbreviation, Value, ValueOf } from "../classes/value.js";
import type { Locale } from "../locale/locale.js";
import type { PluralCategory } from "../locale/plurals.js";
import type { Row, Tables } from "../locale/tables.js";
import type { Context } from "../sentence/context.js";
import type { Cues } from "../sentence/cues.js";
import type { Word } from "../sentence/words.js";
import type { Form, Gender } from "./form.js";
import type { Noun } from "./nouns.js";
import type { Voice } from "./voice.js";

export interface Setting {
  readonly locale: Locale;
  readonly tables: Tables;
  readonly conventions: Pick<Conventions, "currency" | "currencySigns">;
  readonly cues: Cues;
}

/** A `denominator` is the name of a fraction's part, and a `label` the number in a name: "room three oh five". */
export type NumeralKind = "cardinal" | "ordinal" | "denominator" | "year" | "label";

/** Habits that no template can express. */
export interface Style {
  /** A number with more digits is said digit by digit. */
  readonly longestNumber: number;
  /** The categories that a noun's forms are listed in. Default: one and other. */
  readonly pluralCategories?: readonly PluralCategory[];
  /** Up to three decimals as a `number`, and more in `pairs` too. Default: digit by digit. */
  readonly decimals?: "number" | "pairs";
  /** The last decimals agree with the noun: "tres punto un millones". */
  readonly decimalsAgree?: boolean;
  /** A small whole number and its scale are said as one number: "mil millones", not "un mil millones". */
  readonly foldsScales?: boolean;
  /** An amount of money that is said as a decimal loses its last zeros. */
  readonly trimsMoney?: boolean;
  /** The first word of a currency's full name is its everyday name. */
  readonly shortensCurrencies?: boolean;
  /** Letters are spelled as `written` and not as capitals; or in codes and initialisms they stay `whole`. */
  readonly letters?: "written" | "whole";
}

/** A number or a range that is about to be said with a noun. */
export interface Count {
  /** The number next to the noun, times its scale. */
  readonly number: NumberValue;
  /** The first end of a range, where that is a number. */
  readonly from?: NumberValue;
  /** Its last word is "million" or the like. */
  readonly scaled?: boolean;
  readonly context: Context;
  say(form: Form): string;
}

/** For a language whose names of units and currencies are CLDR's, and need more than looking up. */
export interface NounSource {
  genderOf?(name: string): Gender | undefined;
  /** A unit or a scale in all its forms, where the tables and CLDR give only the first. */
  inflected?(name: Noun): Noun;
  /** A currency's name as it is counted. */
  currency?(name: Noun): Noun;
  /** A whole unit, with its prefix, power and divisors. */
  unit?(unit: Unit): Noun | undefined;
  /** A unit as a divisor, where "{0}" is what it divides. */
  divisor?(unit: Unit): string | undefined;
}

export interface Morphology {
  readonly style: Style;
  /** The form that the neighbours ask of a value. An amount's own noun adds its gender later. */
  formAt(value: Value, context: Context): Form;
  /** Undefined where the language has no such words. Only a year or a label comes with leading zeros. */
  numeral(digits: string, kind: NumeralKind, form: Form): string | undefined;
  /** Which form of a noun a number takes. */
  plural(number: NumberValue, form: Form): PluralCategory;
  /** A number and its noun. Default: the number agrees with the noun, which is in its `plural` and the form's case. */
  counted?(count: Count, noun: Noun, form: Form): string;
  /**
   * A number's words where the sentence's noun, the form's `counter`, changes them or is said in their place: Arabic's
   * dual. It may `take` that noun.
   */
  beforeNoun?(words: string, value: ValueOf<"number">, form: Form, context: Context): string;
  /** Joins a written ending to a value's words. Default: as it stands. */
  attach?(words: string, suffix: string, value: Value, context: Context): string;
  /** Joins a proclitic to a value's words. Default: as it stands. */
  attachBefore?(prefix: string, words: string): string;
  /** A decimal without its sign, where the decimals are a counted noun: "две целых пять десятых". */
  decimal?(integer: string, decimals: string, form: Form): string | undefined;
  readonly nouns?: NounSource;
  knowsNoun?(word: string): boolean;
  /** Whether a number before this word counts it, where lists of endings cannot tell. */
  isCounted?(word: Word): boolean;
  /** What a short form stands for, where that is declined. Default: as its row has it. */
  expand?(abbreviation: Abbreviation, context: Context): string | undefined;
  /** A region's spelling of words that are ours and not the caller's. */
  respell?(words: string): string;
  /** The rows of a table, with those that are made from CLDR. */
  completeTable?(table: string, rows: Row[]): Row[];
  /** In place of the shared reading. */
  address?(address: AddressValue, voice: Voice, context: Context): string;
}

/** What the `morphology.ts` of each language's folder exports as `createMorphology`. */
export type CreateMorphology = (setting: Setting) => Morphology;
