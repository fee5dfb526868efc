// What the engines that take text with a few tags have in common. None has a way to escape a tag's characters.
import type { Wrapper } from "./engine.js";

const LOOK_ALIKES = new Map([
  ["<", "＜"],
  [">", "＞"],
  ["[", "("],
  ["]", ")"],
]);

/** Puts a look-alike for each character of `reserved`. */
export function disarm(text: string, reserved: RegExp): string {
  return text.replace(reserved, (character) => LOOK_ALIKES.get(character) ?? "");
}

export const BRACKETS: RegExp = /[[\]]/g;
const ANGLES = /[<>]/g;
const ANGLES_AND_BRACKETS = /[<>[\]]/g;

/** Some models take a cue such as "[whispers]", which markup may hold and plain text may not. */
export function disarmTagsAndCues(text: string, format: string): string {
  return disarm(text, format === "text" ? ANGLES_AND_BRACKETS : ANGLES);
}

/** A tag that holds for all that follows, and so is ended by setting it back to 1. */
export function factorTag(tag: (factor: string) => string, factor: string | undefined): Wrapper[] {
  return factor === undefined || factor === "1" ? [] : [{ open: tag(factor), close: tag("1") }];
}
