import type { Parsed } from "../classes/conventions.js";
import { isDigitString, type NumberValue } from "../classes/number.js";
import type { Language, Speaker } from "../languages/language.js";
import type { Context } from "./context.js";

/** What a rule makes of the text from the place's `at` to `end`. Kind `word` with the same text leaves it alone. */
export interface Reading {
  kind: string;
  text: string;
  end: number;
  intonation?: "rising" | "falling";
}

/** The start of a word, a number or a symbol in a sentence. */
export interface Place {
  /** The whole sentence, as in Context. */
  readonly text: string;
  readonly at: number;
  /** The run of letters that starts here, or "". */
  readonly word: string;
  readonly language: Language;
  /** The kind of the last token that was not punctuation, a `say-as` included, and where it ended. */
  readonly previousKind: string;
  readonly previousEnd: number;
  /** The context of a value that runs from here to `end`. */
  until(end: number): Context;
}

/**
 * Where a rule is worth trying. Plain words meet no trigger, which is what keeps prose fast.
 * - `digit`: at a digit.
 * - `symbol`: at anything that is no letter, digit or space.
 * - `capitals`: at a word with a capital after its first letter, or a capital alone.
 * - `joined`: at a word that runs on without a space into a digit, or a symbol and more: "A4", "a.m.", "x@y", "C++".
 * - `word`: at every word. Costly.
 */
export type Trigger = "digit" | "symbol" | "capitals" | "joined" | "word";

export interface Rule {
  readonly name: string;
  readonly on?: readonly Trigger[];
  /** Also try it at these words (runs of letters): as given, in lower case, capitalized and in capitals. */
  readonly words?: Iterable<string>;
  /** Also try it at these words, in just this case. */
  readonly exactWords?: Iterable<string>;
  /** Also try it at these symbols or ideographs, which is cheaper than `symbol`. */
  readonly symbols?: string;
  /**
   * Narrows `digit` by the run of digits: its length (8 for any more) and the ASCII character after it ("" at the end).
   * The answers are remembered, so a rule that is ruled out costs nothing. Before other characters it is always tried.
   */
  atDigits?(length: number, next: string): boolean;
  read(place: Place): Reading | undefined;
}

type SpokenClass = Exclude<keyof Speaker, "symbol">;

/** The reading of a parsed value, in the words of the place's language. */
export function say<Class extends SpokenClass>(
  place: Place,
  name: Class,
  parsed: Parsed<Parameters<Speaker[Class]>[0]> | undefined,
): Reading | undefined {
  if (!parsed) return undefined;
  const { value, end } = parsed;
  const text = place.language.speak[name](value as never, place.until(end));
  return { kind: name === "characters" ? "letters" : name, text, end };
}

/** As `say` for a number, whose kind depends on how it is written. */
export function sayNumber(place: Place, number: Parsed<NumberValue> | undefined): Reading | undefined {
  const reading = say(place, "cardinal", number);
  if (!reading || !number) return undefined;
  if (number.value.decimals !== undefined) reading.kind = "decimal";
  else if (isDigitString(number.value)) reading.kind = "digits";
  return reading;
}
