// Japanese and Chinese build their readings alike. These are the words and habits in which they differ.
import type { DateValue } from "../../classes/date.js";
import type { DurationUnit } from "../../classes/duration.js";
import type { MoneyValue } from "../../classes/money.js";
import type { NumberValue, Sign } from "../../classes/number.js";
import type { TimeValue } from "../../classes/time.js";
import type { Unit } from "../../classes/units.js";
import type { Locale } from "../../locale/locale.js";
import type { Context } from "../../recognize/context.js";

/** What is needed to say any number. */
export interface Numerals {
  /** ASCII digits as one number, of any length. */
  whole(digits: string): string;
  /** As `whole`, before a counter or a unit. */
  counting(digits: string): string;
  /** One digit at a time. */
  spelled(digits: string): string;
  /** As `spelled`, in a telephone number or a code. */
  dialled(digits: string): string;
  readonly signs: Readonly<Record<Sign, string>>;
  /** Between denominator and numerator, and between a whole number and its fraction. */
  readonly over: string;
  readonly and: string;
  readonly point: string;
  /** Between the ends of a range. */
  readonly to: string;
  /** A power of ten that is said after an amount. */
  scale(power: number): string;
}

export interface UnitNames {
  /** By CLDR's id, where CLDR has no name or one that nobody says. */
  readonly names: ReadonlyMap<string, string>;
  prefix(prefix: string): string;
  readonly powers: Readonly<Record<2 | 3 | 4, string>>;
  readonly per: string;
}

export interface Voice {
  readonly locale: Locale;
  readonly numerals: Numerals;
  readonly units: UnitNames;
  readonly durationUnits: Readonly<Record<DurationUnit, string>>;
  readonly pause: string;
  readonly yes: string;
  readonly no: string;
  readonly extension: string;
  /** What a hyphen between the numbers of an address is called. */
  readonly addressLink: string;
  /** The names of characters when they are spelled, in an Internet address, and on a keypad. */
  readonly names: ReadonlyMap<string, string>;
  readonly accents: ReadonlyMap<string, string>;
  readonly inAddress: ReadonlyMap<string, string>;
  readonly keys: ReadonlyMap<string, string>;
  readonly capital: string;
  /** The symbols that are spoken in running text; "" is silence. */
  readonly symbols: ReadonlyMap<string, string>;
  /** A number among the words around it. */
  cardinal(number: NumberValue, context: Context): string;
  ordinal(words: string, context: Context): string;
  date(date: DateValue, context: Context): string;
  time(time: TimeValue, context: Context): string;
  money(money: MoneyValue, context: Context): string;
  /** Units that do not simply follow their amount, which comes without its sign: 時速, 百分之. */
  wrapUnit(sign: Sign | undefined, amount: string, unit: Unit, context: Context): string | undefined;
}
