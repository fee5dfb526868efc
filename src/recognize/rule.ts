import type { Match } from "../classes/value.js";
import type { Cue } from "../sentence/cue-names.js";
import type { Language } from "./language.js";
import type { Place } from "./place.js";

/**
 * Where a rule is worth trying. Plain words meet no trigger, which is what keeps prose fast.
 * - `digit`: at a digit.
 * - `attached`: at a digit directly after a letter, or after a letter and a hyphen, whatever the outline.
 * - `capitals`: at a word with a capital after its first letter, or a capital alone.
 * - `numeral`: at such a word that starts as a Roman numeral does.
 * - `joined`: at a word that runs on without a space into a digit, or a symbol and more: "a.m.", "x@y", "C++".
 * - `mixed`: at such a word with a digit before the next space: "A4", "COVID-19".
 * - `dotted`: at a word with a dot after it.
 */
export type Trigger = "digit" | "attached" | "capitals" | "numeral" | "joined" | "mixed" | "dotted";

/** Finds one kind of written form. It returns a value, and never words. */
export interface Rule {
  /** False leaves the rule out of a language that lacks what it needs. */
  suits?(language: Language): boolean;
  readonly on?: readonly Trigger[];
  /** Also try it at these words (runs of letters): as given, in lower case, capitalized and in capitals. */
  words?(language: Language): Iterable<string>;
  /** Also try it at what these forms start with, a symbol or a run of letters, in just this case. */
  starts?(language: Language): Iterable<string>;
  /** Also try it at these signs, unless a space, a small letter or nothing follows. */
  readonly signs?: string;
  /**
   * Narrows `digit` to where this matches an outline of the text: up to eight digits, the character after them, and for
   * the one after that a digit, `a`, `A`, a space or `?`. "1984, in" is "0000, " and "5 kg" is "0 a". The answers are
   * remembered, so a rule that is ruled out costs nothing. Before a character outside ASCII it is always tried.
   */
  readonly outline?: RegExp;
  /** It needs one of these cues: in the language, and to be tried at a digit, in the sentence. */
  readonly cues?: readonly Cue[];
  read(place: Place): Match | undefined;
}

/** A rule for what one language alone writes. */
export interface OwnRule extends Rule {
  /** The shared rule that it is tried before. Default: the first. */
  readonly before?: Rule;
}

/** An `outline` of digits that no punctuation closes. */
export const GOES_ON: RegExp = /^\d+(?:[^\d.,;:!?)\]]|[.,]\S)/;
