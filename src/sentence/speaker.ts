import type { PhraseName } from "../classes/phrase.js";
import type { Unit } from "../classes/units.js";
import type { Match } from "../classes/value.js";
import type { Context } from "./context.js";
import type { Word } from "./words.js";

/** Value to words, the same for `say-as` and for unmarked text: all that recognition knows of `speak/`. */
export interface Speaker {
  say(match: Match, context: Context): string;
  /** Says with `partial-language` that the text of `context` was read by a guess. */
  warnOfGuess(doubt: NonNullable<Match["doubt"]>, context: Context): void;
  /** A symbol's usual reading in running text: "" to pass over it, undefined to leave it as written. */
  symbol(symbol: string, context: Context): string | undefined;
  /** What the language writes for a pause: its comma with any space after it, or its full stop. */
  pause(level: "clause" | "sentence"): string;
  /** The number below a hundred that one word in lower case is the name of: a unit, a teen or a ten. */
  numberNamed(word: string): number | undefined;
  has(phrase: PhraseName): boolean;
  /** Whether the language's own lists have this word as a noun. */
  knowsNoun(word: string): boolean;
  /** Whether the grammar shows this word to be one that a number counts, beside what the cue lists say. */
  isCounted(word: Word): boolean;
  /** The units' names in lower case, which markup makes units: "10 feet". */
  unitNames(): ReadonlyMap<string, Unit>;
}
