// A pause as an engine's tag, or as punctuation.
import type { Break } from "../../api/markup.js";
import { isIdeograph } from "../../support/characters.js";
import { type Engine, type Lack, seconds } from "./engine.js";

/** SSML leaves the strengths to the engine. These serve where one must become a time. */
const STRENGTH_MS = { none: 0, "x-weak": 150, weak: 300, medium: 500, strong: 800, "x-strong": 1200 };
/** From here on a pause is nearer to a full stop than to a comma. */
const FULL_STOP_MS = 700;

export function lengthOf({ ms, strength = "medium" }: Break): number {
  return ms ?? STRENGTH_MS[strength];
}

export function pauseTag(table: NonNullable<Engine["pause"]>, pause: Break, lack: Lack): string {
  if (pause.ms === undefined && table.strength) return table.strength(pause.strength);
  const ms = lengthOf(pause);
  if (ms > table.longestMs) {
    lack(`cannot pause for ${seconds(ms)}`, `its longest pause, ${seconds(table.longestMs)}, was written`);
  }
  return ms === 0 && !table.strength ? "" : table.time(Math.min(ms, table.longestMs));
}

/** The sign to put after `words` for a pause. */
export function pauseSign(words: string, ms: number, lang: string): string {
  if (!isIdeograph(words.charCodeAt(words.length - 1))) return ms < FULL_STOP_MS ? "," : ".";
  if (ms >= FULL_STOP_MS) return "。";
  return lang.startsWith("ja") ? "、" : "，";
}
