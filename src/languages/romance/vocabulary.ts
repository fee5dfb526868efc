// What a Romance language brings. Everything else in this folder composes readings from these words.
import type { Conventions } from "../../classes/conventions.js";
import type { NumberValue } from "../../classes/number.js";
import type { TimeValue } from "../../classes/time.js";
import type { Locale } from "../../locale/locale.js";
import type { Agreement, Gender, Noun } from "./nouns.js";

type Words = ReadonlySet<string>;
type Table = ReadonlyMap<string, string>;

/** Digits come without leading zeros, and are 24 at most. */
export interface Numerals {
  cardinal(digits: string, agreement: Agreement): string;
  /** Undefined where people say the cardinal instead. */
  ordinal(digits: string, agreement: Agreement): string | undefined;
  /** "tercios". Undefined where the fraction is read with `over`. Never asked for 0 or 1. */
  denominator(digits: string, plural: boolean): string | undefined;
  /** What each written ending says. A form without a gender takes it from the sentence. */
  readonly ordinalEndings: ReadonlyMap<string, Partial<Agreement>>;
  /** The half before a noun ("media hora"), and after a whole number ("y media"). */
  readonly half: Readonly<Record<"before" | "after", Record<Gender, string>>>;
  /** By power of ten, from a million up. */
  readonly scales: ReadonlyMap<number, Noun>;
  readonly signs: Readonly<Record<"+" | "-" | "±", string>>;
  readonly comma: string;
  readonly point: string;
  readonly over: string;
  /** A decimal point is called a point, and the decimals agree with the noun: "tres punto un millones". */
  readonly readsDecimalsAsWritten?: boolean;
  /** Four decimals and more are said two at a time. */
  readonly pairsDecimals?: boolean;
}

/** All words are in lower case. */
export interface Grammar {
  readonly and: string;
  /** "de euros", "d'euros". */
  of(noun: string): string;
  /** A number's words and its noun, where they are not simply set side by side: "un'ora". */
  fuse?(number: string, noun: string): string | undefined;
  /** "cuatro a seis", given the word before the range. */
  range(from: string, to: string, before: string): string;
  isPlural(amount: NumberValue): boolean;
  looksPlural(word: string): boolean;
  genderOf(noun: string): Gender;
  /** Articles, prepositions, pronouns and the commonest verbs: what no number counts. */
  readonly functionWords: Words;
  /** Articles and other determiners. */
  readonly articles: ReadonlyMap<string, Partial<Agreement>>;
  /** Words that show no gender and stand between a number and its noun: "mil", "grandes". */
  readonly genderless: Words;
  /** Sticky. What makes a number feminine without being its noun: " de las". */
  readonly feminineAfter: RegExp;
  /** After these a number names and does not count: "línea 1". */
  readonly labels: Words;
  /** What a fraction takes a part of: the "taza" of "3/4 taza". */
  readonly portions: Words;
}

export interface AmountWords {
  /** By CLDR's id, where CLDR has no name or not the everyday one. */
  readonly units: ReadonlyMap<string, Noun>;
  /** A prefix as it stands before a unit that CLDR does not list with it. */
  prefixed?(prefix: string, unit: string): string;
  /** "cuadrado", by power and gender. */
  readonly powers: Readonly<Record<2 | 3 | 4, Record<Gender, Noun>>>;
  /** "por hora", "all'ora". */
  per(noun: string): string;
  /** Before a divisor with an amount: "por cien kilómetros". */
  readonly perAmount: string;
  /** By ISO 4217 code, where CLDR's name is not the everyday one. */
  readonly currencies: ReadonlyMap<string, Noun>;
  /** By ISO 4217 code. */
  readonly minorUnits: ReadonlyMap<string, Noun>;
  readonly hundredth: Noun;
  readonly thousandth: Noun;
  /** Between the major and the minor unit. */
  readonly withMinor: string;
}

/** How the sentence writes a time. */
export interface TimeSetting {
  /** The time ends in "h" or the like. */
  readonly marked: boolean;
  /** The word for hours follows. */
  readonly hoursFollow: boolean;
  readonly zoneFollows: boolean;
}

export interface CalendarWords {
  /** Between the fields of a date: " de " or " ". */
  readonly link: string;
  /** Day 1. */
  readonly first: string;
  /** Hours and minutes. A time with seconds is read as a duration. */
  time(time: TimeValue, setting: TimeSetting, numerals: Numerals): string;
  /** "de la tarde", for an hour from 0 to 23. */
  period(hour: number): string;
  /** Abbreviated weekdays, without the dot. */
  readonly weekdays: Table;
  /** Abbreviated months that are words too. */
  readonly wordlikeMonths: Words;
}

export interface SignWords {
  /** What symbols are called when spelled, beside CLDR's names. */
  readonly names: Table;
  /** What symbols say in running text. */
  readonly inText: Table;
  readonly inAddress: Table;
  readonly keys: Table;
  readonly accents: Table;
  /** Alpha to omega. */
  readonly greek: string;
  /** North, south, east and west. */
  readonly compass: string;
  readonly capital: string;
  readonly extension: string;
  readonly yes: string;
  readonly no: string;
  readonly number: string;
  readonly hashtag: string;
  readonly version: string;
  /** "3 x 4" in a sum, and in a size. */
  readonly times: string;
  readonly by: string;
  readonly dividedBy: string;
  /** "3x" with nothing after it. */
  readonly occasions: Noun;
  /** "8/10" as a mark, "2-1" as a score, and the dash in "5 €-10 €". */
  readonly outOf: string;
  readonly to: string;
  /** "18+". */
  readonly orMore: string;
  /** "24/7". */
  readonly always: string;
  /** Telephone numbers are said in pairs; their calling code is a number. */
  readonly pairsTelephone?: boolean;
  readonly countsCallingCode?: boolean;
}

/** Keys in lower case match capitalized too. */
export interface Abbreviations {
  /** Before a name, so that their stop ends no sentence. "dottor|dottore" is the form with a name, and without. */
  readonly titles: Table;
  /** As titles, but something else unless a capitalized name follows: "M.". "dom|dona" goes by the name. */
  readonly beforeName: Table;
  readonly beforeNumber: Table;
  /** "hab." Written "singular|plural" where the number decides. */
  readonly afterNumber: Table;
  readonly anywhere: Table;
  /** Only in what is known to be an address; without the dot, in lower case. */
  readonly inAddress: Table;
  /** Capitals that could be said as a word and are not, and the reverse. */
  readonly spelled: Words;
  readonly unspelled: Words;
}

/** Words near a number that tell what it is, in lower case. */
export interface Cues {
  readonly date: Words;
  readonly year: Words;
  readonly time: Words;
  /** "de", "entre": what makes two years a range, where otherwise they name a season. */
  readonly span: Words;
  readonly duration: Words;
  readonly score: Words;
  readonly rating: Words;
  readonly ratio: Words;
  /** Temperatures and angles. */
  readonly degrees: Words;
  /** What has dotted numbers, or a chapter and verse. */
  readonly version: Words;
  readonly scripture: Words;
  /** Before a unit without an amount that is singular: "por km". */
  readonly each: Words;
  readonly centuries: Words;
  /** Chapters, volumes and the like, which take Roman numerals. */
  readonly divisions: Words;
  readonly kings: Words;
  readonly queens: Words;
  /** The highest Roman numeral that is an ordinal after each kind of word. */
  readonly lastOrdinal: Readonly<Record<"century" | "division" | "monarch" | "other", number>>;
  /** Patterns that end in `$`. */
  readonly telephone: RegExp;
  readonly code: RegExp;
  /** Sticky patterns. */
  readonly telephoneShapes: readonly RegExp[];
  /** Postal codes and tax numbers, which are read digit by digit. */
  readonly codeShape?: RegExp;
}

export interface Vocabulary {
  readonly locale: Locale;
  readonly conventions: Conventions;
  readonly numerals: Numerals;
  readonly grammar: Grammar;
  readonly amounts: AmountWords;
  readonly calendar: CalendarWords;
  readonly signs: SignWords;
  readonly abbreviations: Abbreviations;
  readonly cues: Cues;
}
