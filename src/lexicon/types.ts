import type { Phoneme } from "../api/markup.js";
import type { Scope } from "../read/events.js";

/** How a lexicon says a written form: `alias` is text still to be normalized. */
export interface Pronunciation {
  alias?: string;
  phoneme?: Phoneme;
  /** Only a pattern has this. */
  sayAs?: { interpretAs: string; format?: string };
}

export interface LexiconHit extends Pronunciation {
  start: number;
  end: number;
}

/** The lexicons of one input, as recognition sees them. */
export interface LexiconLookup {
  /** False when no lexicon applies in this scope, so that plain text costs nothing. */
  appliesTo(scope: Scope): boolean;
  /** Whole-token hits in `text` between `from` and `to`, in order and without overlap. White space is single spaces. */
  findAll(text: string, from: number, to: number, scope: Scope): LexiconHit[];
  /** Whether a hit holds the stop, space or comma at `stop` and goes on after `end`; undefined while more text could change that. */
  runsPast(text: string, stop: number, end: number, scope: Scope, final: boolean): boolean | undefined;
  /** The pronunciation of exactly this token (the content of a `w`), preferring a lexeme with one of the roles. */
  find(token: string, scope: Scope, expandedRoles?: readonly string[]): Pronunciation | undefined;
}
