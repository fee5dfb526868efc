// All that recognition knows of a language.

import type { Conventions } from "../classes/conventions.js";
import type { Unit } from "../classes/units.js";
import type { Abbreviation } from "../classes/value.js";
import type { Locale } from "../locale/locale.js";
import type { Cues } from "../sentence/cues.js";
import type { Speaker } from "../sentence/speaker.js";
import type { Habits } from "./habits.js";
import type { Rule } from "./rule.js";

/** The lists of conventions.tsv that steer rules, as opposed to parsers. */
export interface Usage {
  /** For a unit's symbol that is also a word or a label, the conditions of which one must hold. */
  readonly unitConditions: ReadonlyMap<string, readonly string[]>;
  /** For a symbol that some sentences give another meaning, those units with their conditions, in order. */
  readonly otherUnits: ReadonlyMap<string, readonly { readonly conditions: string; readonly unit: Unit }[]>;
  /** Symbols that are units with no amount before them: "per km²". */
  readonly bareUnits: readonly string[];
  /** The scales that cannot be said as they are written: "bn", "Mio.". */
  readonly shortScales: ReadonlySet<string>;
  /** What makes the digits after it and a hyphen an ordinal: "ke-3". */
  readonly ordinalPrefixes: readonly string[];
  /** Words for "year" that give the year before them its form, with the space or dot that leads to them. */
  readonly yearNouns: ReadonlyMap<string, string>;
}

export interface Language {
  /** The locale that was resolved, such as `es-MX`. */
  readonly locale: Locale;
  /** False where words are written without spaces between them. */
  readonly spaced: boolean;
  readonly conventions: Conventions;
  readonly usage: Usage;
  readonly habits: Habits;
  readonly cues: Cues;
  /** From each written form to its meanings, the most demanding first. */
  readonly abbreviations: ReadonlyMap<string, readonly Abbreviation[]>;
  readonly speaker: Speaker;
  /** Tried in order at each place in unmarked text; the first that finds a value wins. */
  readonly rules: readonly Rule[];
}

/** The language for a tag in canonical case. */
export type LanguageFor = (tag: string) => Language;

/** What the `index.ts` of each language's folder exports as `createLanguage`. */
export type CreateLanguage = (locale: Locale) => Language;
