// "👍🏽" -> "thumbs up medium skin tone"

import { readData, scriptOf } from "./cldr.js";
import type { Locale } from "./locale.js";

const SELECTORS = /[\ufe0e\ufe0f]/g;
const SKIN_TONES = /\p{Emoji_Modifier}/gu;
const JOINER = "\u200d";
/** The longest sequence, a kiss with two skin tones, has 15 UTF-16 units. */
const LONGEST_SEQUENCE = 32;

let positions: Map<string, number> | undefined;
const nameLists = new Map<string, string[]>();

function lookUp(sequence: string, locale: Locale): string | undefined {
  positions ??= new Map(
    readData<string[]>("emoji/sequences").map((key: string, index: number): [string, number] => [key, index]),
  );
  const position = positions.get(sequence);
  if (position === undefined) return undefined;
  const file = `emoji/${locale.language}-${scriptOf(locale)}`;
  const names = nameLists.get(file) ?? readData<string[]>(file);
  nameLists.set(file, names);
  return names[position] || undefined;
}

/** CLDR's name of one emoji. It may hold digits ("keycap 1", "1st place medal"), so read it as text. */
export function emojiName(sequence: string, locale: Locale): string | undefined {
  if (sequence.length > LONGEST_SEQUENCE) return undefined;
  const plain = sequence.replace(SELECTORS, "");
  const toneless = plain.replace(SKIN_TONES, "");
  // A sequence that Unicode does not list is shown as its parts, and so it is named.
  const parts = lookUp(toneless, locale) ? [toneless] : toneless.split(JOINER).filter(Boolean);
  const names = [...parts, ...new Set(plain.match(SKIN_TONES))].map((part: string): string | undefined =>
    lookUp(part, locale),
  );
  return names.length > 0 && names.every(Boolean) ? names.join(" ") : undefined;
}
