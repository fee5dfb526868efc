// One token's words as an engine takes them.
import type { Token } from "../../api/answer.js";
import { quote } from "../../api/errors.js";
import type { InputFormat } from "../../api/request.js";
import type { Engine, Lack } from "./engine.js";
import { type Neighbours, stretchesOf } from "./letters.js";
import { hasRoomFor, longestPiece } from "./requests.js";
import { around, element } from "./ssml.js";

/** Escaping a character gives at most this many, or this many bytes. */
const MOST_ESCAPED = 6;
/** The roles that tell an engine how to say a word. Others only pick a lexicon's entry. */
const VENDOR_ROLE = /^(?:amazon|ivona|sapi):/;
/** A word with the space before it, or as much of it as fits any request. */
const WORD = /\s*\S{1,100}|\s+/gu;

export interface Reading {
  engine: Engine;
  lang: string;
  format: InputFormat;
  neighbours: Neighbours;
  lack: Lack;
}

function pronounced({ text, phoneme, role }: Token, { engine, lang, format, lack }: Reading): string | undefined {
  const words = engine.escape(text, format);
  if (phoneme) {
    const markup = engine.phoneme?.(words, phoneme, lang);
    if (markup && hasRoomFor(engine, markup)) return markup;
    const { ph, alphabet = "ipa" } = phoneme;
    lack(`cannot take the pronunciation ${quote(ph)} in ${quote(alphabet)} here`, "the word is sent as written");
  } else if (role !== undefined && VENDOR_ROLE.test(role)) {
    const markup = around(element("w", { role }), words);
    const prefix = engine.vendor?.roles;
    if (prefix && role.startsWith(prefix) && hasRoomFor(engine, markup)) return markup;
    lack(`has no role ${quote(role)}`, "the word is sent as written");
  }
  return undefined;
}

/** In parts that each fit a request. A part may start with a space. */
export function wordsOf(token: Token, reading: Reading): string[] {
  const markup = token.phoneme || token.role ? pronounced(token, reading) : undefined;
  if (markup !== undefined) return [markup];
  const { engine, lang, format, neighbours } = reading;
  const stretches = stretchesOf(token, engine, lang, neighbours);
  const room = longestPiece(engine.limit);
  if (token.text.length * MOST_ESCAPED <= room && stretches.length === 1) {
    return [stretches[0]?.markup ?? engine.escape(token.text, format)];
  }
  return stretches.flatMap(
    ({ text, markup: spelled }) => spelled ?? (text.match(WORD) ?? []).map((word) => engine.escape(word, format)),
  );
}
