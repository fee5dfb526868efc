// What becomes of a character that no rule has read and that is neither a letter nor a digit.

import { quote } from "../api/errors.js";
import { emojiName } from "../locale/emoji.js";
import { UNDETERMINED } from "../locale/locale.js";
import type { Context } from "../sentence/context.js";
import { matchAt } from "../support/characters.js";
import type { Language } from "./language.js";
import type { Reading } from "./reading.js";

/** The kind of a reading that gives no token. */
export const DROPPED: string = "dropped";

const PICTURE = String.raw`[\p{Extended_Pictographic}\p{Emoji_Modifier}](?:\p{Emoji_Modifier}|[\ufe0e\ufe0f]|[\u{e0020}-\u{e007f}]){0,12}`;
const EMOJI = new RegExp(String.raw`\p{RI}{1,2}|${PICTURE}(?:\u200d${PICTURE}){0,8}`, "uy");
/** Left over from a keycap, whose digit is spoken, or from a broken sequence. */
const FORMATTING = /\p{Cf}|\p{Variation_Selector}|\u20e3/u;
const PUNCTUATION = /(?![#%&@§‰‱¶])[\p{P}`´]/u;
const RARE_LETTERS = /[\p{L}\p{M}]+/uy;
const PLAIN_FORM = /[\p{L}\d]/u;

function readEmoji({ locale }: Language, context: Context, named: boolean): Reading {
  const { text, start, end } = context;
  if (!named) return { kind: DROPPED, text: "", end };
  const sequence = text.slice(start, end);
  const name = locale.language === UNDETERMINED ? undefined : emojiName(sequence, locale);
  if (name) return { kind: "emoji", text: context.read(name), end };
  context.warn("unspoken-text", `The emoji ${quote(sequence)} has no name in ${locale.tag}; it is dropped.`);
  return { kind: DROPPED, text: "", end };
}

/** `context` is the symbol's, and `text` the sentence as far as it may be read. */
export function readSymbol(
  language: Language,
  text: string,
  context: Context,
  written: string,
  namesEmoji: boolean,
): Reading {
  const { start: at, end } = context;
  const symbol = text.slice(at, end);
  if (symbol === "?" && (text[end] === "^" || text[end] === "_")) {
    return { kind: "punctuation", text: "?", end: end + 1, intonation: text[end] === "^" ? "rising" : "falling" };
  }
  const isAscii = symbol.charCodeAt(0) < 128;
  const emoji = isAscii ? undefined : matchAt(EMOJI, text, at)?.[0];
  // "©" and "↔" are emoji only where they ask to be drawn as such, or have no reading.
  if (emoji && emoji.length > 1) return readEmoji(language, context.at(at, at + emoji.length), namesEmoji);
  const words = language.speaker.symbol(symbol, context);
  if (words !== undefined && words !== symbol) return { kind: "symbol", text: words, end };
  if (PUNCTUATION.test(symbol)) return { kind: "punctuation", text: written, end };
  if (emoji) return readEmoji(language, context.at(at, at + emoji.length), namesEmoji);
  if (FORMATTING.test(symbol)) return { kind: DROPPED, text: "", end };
  const letters = matchAt(RARE_LETTERS, text, at)?.[0];
  if (letters) return { kind: "word", text: letters, end: at + letters.length };
  if (words !== undefined) return { kind: "symbol", text: written, end };
  // "①", "㎏" and "²" are another way to write what has a reading.
  const plain = symbol.normalize("NFKC");
  if (plain !== symbol && PLAIN_FORM.test(plain)) return { kind: "symbol", text: context.read(plain), end };
  context.warn("unspoken-text", `${quote(symbol)} has no reading in ${language.locale.tag}; it is left as written.`);
  return { kind: "symbol", text: written, end };
}
