// What becomes of a character that no rule has read and that is neither a letter nor a digit.

import { quote } from "../api/errors.js";
import { localeFor } from "../languages/registry.js";
import { emojiName } from "../locale/emoji.js";
import { matchAt } from "../support/characters.js";
import type { Place, Reading } from "./rule.js";

/** The kind of a reading that gives no token. */
export const DROPPED: string = "dropped";

const PICTURE = String.raw`[\p{Extended_Pictographic}\p{Emoji_Modifier}](?:\p{Emoji_Modifier}|[\ufe0e\ufe0f]|[\u{e0020}-\u{e007f}]){0,12}`;
const EMOJI = new RegExp(String.raw`\p{RI}{1,2}|${PICTURE}(?:\u200d${PICTURE}){0,8}`, "uy");
/** Left over from a keycap, whose digit is spoken, or from a broken sequence. */
const FORMATTING = /\p{Cf}|\p{Variation_Selector}|\u20e3/u;
const PUNCTUATION = /(?![#%&@§‰‱¶])[\p{P}`´]/u;
const RARE_LETTERS = /[\p{L}\p{M}]+/uy;
const PLAIN_FORM = /[\p{L}\d]/u;

function readEmoji(place: Place, sequence: string, named: boolean): Reading {
  const end = place.at + sequence.length;
  if (!named) return { kind: DROPPED, text: "", end };
  const context = place.until(end);
  const locale = localeFor(place.language.tag);
  const name = locale && emojiName(sequence, locale);
  if (name) return { kind: "emoji", text: context.read(name), end };
  context.warn("unspoken-text", `The emoji ${quote(sequence)} has no name in ${place.language.tag}; it is dropped.`);
  return { kind: DROPPED, text: "", end };
}

export function readSymbol(place: Place, symbol: string, written: string, namesEmoji: boolean): Reading {
  const { text, at, language } = place;
  const end = at + symbol.length;
  if (symbol === "?" && (text[end] === "^" || text[end] === "_")) {
    return { kind: "punctuation", text: "?", end: end + 1, intonation: text[end] === "^" ? "rising" : "falling" };
  }
  const isAscii = symbol.charCodeAt(0) < 128;
  const emoji = isAscii ? undefined : matchAt(EMOJI, text, at)?.[0];
  // "©" and "↔" are emoji only where they ask to be drawn as such, or have no reading.
  if (emoji && emoji.length > 1) return readEmoji(place, emoji, namesEmoji);
  const context = place.until(end);
  const words = language.speak.symbol(symbol, context);
  if (words !== undefined && words !== symbol) return { kind: "symbol", text: words, end };
  if (PUNCTUATION.test(symbol)) return { kind: "punctuation", text: written, end };
  if (emoji) return readEmoji(place, emoji, namesEmoji);
  if (FORMATTING.test(symbol)) return { kind: DROPPED, text: "", end };
  const letters = matchAt(RARE_LETTERS, text, at)?.[0];
  if (letters) return { kind: "word", text: letters, end: at + letters.length };
  if (words !== undefined) return { kind: "symbol", text: written, end };
  // "①", "㎏" and "²" are another way to write what has a reading.
  const plain = symbol.normalize("NFKC");
  if (plain !== symbol && PLAIN_FORM.test(plain)) return { kind: "symbol", text: context.read(plain), end };
  context.warn("unspoken-text", `${quote(symbol)} has no reading in ${language.tag}; it is left as written.`);
  return { kind: "symbol", text: written, end };
}
