// An amount and what it counts: "veintiuna libras", "dos millones de euros", "un'ora".
import type { NumberValue } from "../../../classes/number.js";
import type { Span } from "../agreement.js";
import { before } from "../neighbours.js";
import type { Agreement, Noun } from "../nouns.js";
import type { Grammar, Vocabulary } from "../vocabulary.js";
import { speakNumber } from "./numbers.js";

export interface Amount {
  readonly amount: NumberValue;
  readonly upTo?: NumberValue;
  readonly scale?: number;
}

export function beside(grammar: Grammar, number: string, noun: string): string {
  return grammar.fuse?.(number, noun) ?? `${number} ${noun}`;
}

export function speakRange({ grammar }: Vocabulary, from: string, to: string, { text, start }: Span): string {
  return grammar.range(from, to, before(text, start));
}

/** The amount times a power of ten, exactly: 2,5 thousand is 2500. */
function shifted({ sign, integer, decimals = "" }: NumberValue, places: number): NumberValue {
  const whole = (integer + decimals.padEnd(places, "0").slice(0, places)).replace(/^0+(?=\d)/, "");
  return { sign, integer: whole, decimals: decimals.slice(places) || undefined, grouped: true };
}

/** Thousands, and a small whole number of millions, are one number; the rest keep their scale's word. */
function withoutPlainScale(value: Amount, scaleNoun: Noun | undefined): Amount {
  const { amount, upTo, scale } = value;
  const isPlain = !scaleNoun || (!upTo && amount.decimals === undefined && amount.integer.length <= 3);
  return scale && isPlain ? { amount: shifted(amount, scale), upTo: upTo && shifted(upTo, scale) } : value;
}

function speakBare(words: Vocabulary, { amount, upTo }: Amount, agreement: Agreement, span: Span): string {
  const last = speakNumber(words.numerals, upTo ?? amount, agreement, span);
  if (!upTo) return last;
  return speakRange(words, speakNumber(words.numerals, amount, { gender: agreement.gender }, span), last, span);
}

/** The amount with its range and scale, agreeing with a noun that is not said here. */
export function speakAmount(words: Vocabulary, written: Amount, agreement: Agreement, span: Span): string {
  const scaleNoun = words.numerals.scales.get(written.scale ?? 0);
  const value = withoutPlainScale(written, scaleNoun);
  return value.scale && scaleNoun
    ? speakCounted(words, { amount: value.amount, upTo: value.upTo }, scaleNoun, span)
    : speakBare(words, value, agreement, span);
}

/** Whether the amount's last word is "million" or larger, which is a noun and takes "de". */
function endsInScale({ amount, upTo, scale = 0 }: Amount): boolean {
  if (scale >= 6) return true;
  const { integer, decimals } = scale ? shifted(upTo ?? amount, scale) : (upTo ?? amount);
  const isSpelled = integer[0] !== "0" && integer.length <= ((upTo ?? amount).grouped || scale ? 24 : 15);
  return decimals === undefined && isSpelled && integer.endsWith("000000");
}

export function speakCounted(words: Vocabulary, value: Amount, noun: Noun, span: Span): string {
  const { grammar } = words;
  const name = value.scale || grammar.isPlural(value.upTo ?? value.amount) ? noun.many : noun.one;
  const number = speakAmount(words, value, { gender: noun.gender, noun: name }, span);
  return endsInScale(value) ? `${number} ${grammar.of(name)}` : beside(grammar, number, name);
}

/** "a, b y c". */
export function listOf({ and }: Grammar, parts: readonly string[]): string {
  return parts.length < 2 ? parts.join("") : `${parts.slice(0, -1).join(", ")} ${and} ${parts.at(-1)}`;
}
