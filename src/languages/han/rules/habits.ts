import type { Conventions } from "../../../classes/conventions.js";
import type { Expansion } from "../../../recognize/rules/words.js";
import type { Voice } from "../voice.js";

/** What the shared rules need to know of a language. A `...Cue` ends in `$`; `...After` and shapes are sticky. */
export interface Habits {
  readonly voice: Voice;
  readonly conventions: Conventions;
  readonly callingCode: string | undefined;
  /** Telephone numbers by their shape alone. In these, "-" stands for every dash and "()" for every bracket. */
  readonly telephoneShapes: readonly RegExp[];
  /** Before a number to call, however short. */
  readonly telephoneCue: RegExp;
  /** Before a PIN, an order number or another code, and after one: "302室". */
  readonly codeCue: RegExp;
  readonly codeAfter?: RegExp;
  /** After a number that has letters before it and is still said as a whole: "JL123便". */
  readonly wholeAfter?: RegExp;
  /** A counter, which makes the number before it a quantity. */
  readonly counterAfter: RegExp;
  readonly scoreCue: RegExp;
  readonly scoreAfter: RegExp;
  /** Before a duration that is written like a clock time. */
  readonly durationCue: RegExp;
  /** Around "3/5" where it is a day. */
  readonly dayCue: RegExp;
  readonly dayAfter: RegExp;
  /** Before the numbers of a street address. */
  readonly addressCue: RegExp;
  /** Whether digits before 年 name a year rather than count years. */
  isYear(digits: string, text: string, at: number, end: number): boolean;
  /** Between the numbers of a score, and the operators "+", "-", "*" and "/". */
  readonly versus: string;
  readonly plus: string;
  readonly minus: string;
  readonly times: string;
  readonly dividedBy: string;
  readonly about: string;
  /** "#" before a number. */
  readonly numberSign: string;
  /** An exponent, as it is said after its base. */
  power(exponent: string): string;
  /** What a slash and the counter after it mean after an amount: "/月". */
  perCounter(counter: string): string;
  readonly abbreviations: ReadonlyMap<string, Expansion>;
}
