// An ending that is written on a value, and becomes part of its last word: "18.45'te", "28-летняя".
import type { Match } from "../classes/value.js";
import { matchAt } from "../support/characters.js";
import type { Place } from "./place.js";

/** The value with its ending, in a language that has the habit. */
export function withEnding({ text, language }: Place, match: Match): Match {
  const { ending } = language.habits;
  if (!ending || match.suffix !== undefined || !ending.on(match.value)) return match;
  const written = matchAt(ending.shape, text, match.end)?.[0];
  return written ? { ...match, suffix: written, end: match.end + written.length } : match;
}
