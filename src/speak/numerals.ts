// The manners of saying a run of digits: as a number, one by one, in pairs, as a year.
import { isDigitString, withoutLeadingZeros } from "../classes/number.js";
import { ZERO } from "../support/characters.js";
import { type Form, NAMING, PLAIN } from "./form.js";
import type { NumeralKind } from "./morphology.js";
import type { Voice } from "./voice.js";

export type Manner = (numerals: Numerals, digits: string, form: Form) => string;

/** What a template may ask of digits: "{day:ordinal}". */
export const MANNERS: ReadonlyMap<string, Manner> = new Map<string, Manner>([
  ["cardinal", (numerals, digits, form) => numerals.integer(digits, form)],
  ["ordinal", (numerals, digits, form) => numerals.ordinal(digits, form)],
  ["number", (numerals, digits, form) => numerals.asWritten(digits, form)],
  ["year", (numerals, digits, form) => numerals.named(digits, "year", form)],
  ["digits", (numerals, digits) => numerals.digits(digits)],
  ["dialled", (numerals, digits) => numerals.dialled(digits)],
  ["padded", (numerals, digits, form) => numerals.padded(digits, form)],
  ["pairs", (numerals, digits, form) => numerals.pairsFromEnd(digits, form)],
]);

const ALL_DIGITS = "0123456789";
const PAIR = /\d\d?/g;
/** An odd digit goes with the first pair, so that none is left to fuse with the last. */
const ODD_LEAD = 3;

export class Numerals {
  private readonly digitNames: Map<string, readonly string[]> = new Map();

  constructor(private readonly voice: Voice) {}

  isTooLong(digits: string): boolean {
    return digits.length > this.voice.style.longestNumber;
  }

  spell(digits: string, kind: NumeralKind, form: Form): string | undefined {
    const plain = digits.length > 1 ? withoutLeadingZeros(digits) : digits || "0";
    return this.isTooLong(plain) ? undefined : this.voice.morphology.numeral(plain, kind, form);
  }

  /** By its value, or digit by digit where the language has no words that large. */
  integer(digits: string, form: Form = PLAIN): string {
    return this.spell(digits, "cardinal", form) ?? this.digits(digits);
  }

  ordinal(digits: string, form: Form): string {
    return this.spell(digits, "ordinal", form) ?? this.integer(digits, form);
  }

  /** As `integer`, but a leading zero makes it a string of digits. */
  asWritten(digits: string, form: Form = PLAIN): string {
    return isDigitString({ integer: digits }) ? this.dialled(digits) : this.integer(digits, form);
  }

  /** A year or a label, which is a plain number where the language has no habit for it. */
  named(digits: string, kind: "year" | "label", form: Form = PLAIN): string {
    return this.voice.morphology.numeral(digits, kind, form) ?? this.asWritten(digits, NAMING);
  }

  /** One at a time, by the names in a row of numerals.tsv or else as one counts. */
  digits(digits: string, row: string = "digits"): string {
    const names = this.digitNames.get(row) ?? this.learnNames(row);
    let words = "";
    for (let index = 0; index < digits.length; index++)
      words += (index > 0 ? this.voice.gap : "") + names[digits.charCodeAt(index) - ZERO];
    return words;
  }

  /** As `digits`, where a misheard one does harm. */
  dialled(digits: string): string {
    return this.digits(digits, "dialled-digits");
  }

  /** Each leading zero, then the rest as a number: "cero cinco". */
  padded(digits: string, form: Form = PLAIN): string {
    const rest = withoutLeadingZeros(digits);
    return this.voice.join(this.digits(digits.slice(0, -rest.length)), this.integer(rest, form));
  }

  /** Two at a time from the start. The last takes the form. */
  pairs(digits: string, form: Form = PLAIN): string {
    const pairs = digits.match(PAIR) ?? [];
    return this.voice.join(...pairs.map((pair, index) => this.padded(pair, index === pairs.length - 1 ? form : PLAIN)));
  }

  pairsFromEnd(digits: string, form: Form): string {
    if (digits.length % 2 === 0) return this.pairs(digits, form);
    return this.voice.join(this.padded(digits.slice(0, ODD_LEAD)), this.pairs(digits.slice(ODD_LEAD), form));
  }

  private learnNames(row: string): readonly string[] {
    const listed = this.voice.numbers.cells(row).at(-1);
    const names = listed ?? [...ALL_DIGITS].map((digit) => this.spell(digit, "cardinal", PLAIN) ?? digit);
    this.digitNames.set(row, names);
    return names;
  }
}
