// Light work runs where others are waiting. Entities, aliases and held elements can make a small input heavy, so it
// runs under tight limits, and starts again elsewhere if it passes one.
import type { LibrarySettings } from "./settings.js";

/** How many times longer than its input an ordinary answer may be. */
const ANSWER_GROWTH = 128;
/** Entities may add one part in this many to a light input. */
const ENTITY_SHARE = 8;
/** A number takes about as long to read as this many characters of prose. */
const NUMBER_COST = 32;
const NUMBER = /\d+/g;

const TIGHT_LIMIT_CODES = new Set<string | undefined>([
  "answer-too-large",
  "entity-expansion-too-large",
  "too-many-patterns",
]);

/** The settings under which no input of `bytes` costs much more than ordinary input of that size. */
export function tightened(settings: LibrarySettings, bytes: number): LibrarySettings {
  const { limits } = settings;
  const maxEntityExpansion = Math.min(limits.maxEntityExpansion, Math.floor(bytes / ENTITY_SHARE));
  const maxAnswerLength = Math.min(limits.maxAnswerLength, bytes * ANSWER_GROWTH);
  // What a pattern costs to compile and to run cannot be told from its length.
  return { ...settings, limits: { ...limits, maxEntityExpansion, maxAnswerLength, maxPatterns: 0 } };
}

/** Whether a refusal with this code may come from the tight limits alone. */
export function isPastTightLimit(code: string | undefined): boolean {
  return TIGHT_LIMIT_CODES.has(code);
}

/** What the numbers in a text cost, in characters of prose. */
export function costOfNumbers(text: string): number {
  return NUMBER_COST * (text.match(NUMBER)?.length ?? 0);
}

/** Whether a body is no more work than `bytes` of prose, as far as can be told without reading it. */
export function isLight(body: Uint8Array, bytes: number): boolean {
  if (body.length > bytes) return false;
  // A number and what ends it are two bytes, so a short body needs no count.
  if ((body.length / 2) * NUMBER_COST <= bytes) return true;
  return costOfNumbers(Buffer.from(body.buffer, body.byteOffset, body.length).toString("latin1")) <= bytes;
}
