// Finds the letters that are said by their names, among a token's words.
import type { Token } from "../../api/answer.js";
import type { Engine } from "./engine.js";

const APART_BEFORE = "(?<![\\p{Lu}\\p{Ll}\\p{M}\\d'’])";
const APART_AFTER = "(?![\\p{Lu}\\p{Ll}\\p{M}\\d]|['’](?!s\\b)\\p{L})";
/** "F.B.I." or "F B I", of a length that fits any request. */
const LETTERS = new RegExp(
  `${APART_BEFORE}(?:\\p{Lu}(?:\\.\\p{Lu}){1,63}${APART_AFTER}\\.?|\\p{Lu}(?: \\p{Lu}){0,63}${APART_AFTER})`,
  "gu",
);
const CAPITAL = /\p{Lu}/gu;
const POSSESSIVE = /^['’]s/;
/** The letters that are a word in some language. Any voice says the others by name. */
const ALSO_A_WORD = /[AEIOUYАВИКОСУЯ]/;
const NEXT_WORD = /^ \p{Ll}+/u;
const NEXT_WORD_LENGTH = 24;
const LONE_A = /^A(?:['’]s)?$/;
const CAPITALIZED_WORD = /^\p{Lu}\p{L}/u;
const JOINS_A_CODE = /^[-/]$/;
const ENDS_IN_WORD = /[\p{L}\d]$/u;
/** A token's own text beside its value is short; an alias need not be. */
const SOURCE_SEARCHED = 2000;

/** The spoken tokens on either side, within the sentence. */
export interface Neighbours {
  before: Token | undefined;
  after: Token | undefined;
}

export interface Stretch {
  text: string;
  /** What the engine takes for it, where it is spelled. */
  markup?: string;
}

/** "Plan A is" and "A/B", but not "A plan" or "Buy A Plan". */
function isLetterA({ text, end }: Token, { before, after }: Neighbours): boolean {
  if (!LONE_A.test(text)) return false;
  if (text !== "A" || (after?.start === end && JOINS_A_CODE.test(after.text))) return true;
  return ENDS_IN_WORD.test(before?.text.slice(-1) ?? "") && !CAPITALIZED_WORD.test(after?.text ?? "");
}

/** A lone capital is a word where it was written as one: a say-as may hold "A total of 5". */
function isSpelled({ kind, source }: Token, run: string, rest: string): boolean {
  if (kind === "letters") return true;
  if (!ALSO_A_WORD.test(run)) return false;
  if (run.length > 1) return true;
  const next = NEXT_WORD.exec(rest)?.[0];
  return next === undefined || (kind !== "alias" && !source.slice(0, SOURCE_SEARCHED).includes(run + next));
}

/** The token's text, with the stretches that the engine spells in its own way set apart. */
export function stretchesOf(token: Token, engine: Engine, lang: string, neighbours: Neighbours): Stretch[] {
  const { kind, text } = token;
  const isWritten = kind === "word" || kind === "punctuation";
  if (!engine.spell || (isWritten && !(engine.mishearsA && isLetterA(token, neighbours)))) return [{ text }];
  const stretches: Stretch[] = [];
  let from = 0;
  for (const { 0: found, index } of text.matchAll(LETTERS)) {
    // The last dot of a sentence is its full stop too.
    const endsSentence = found.endsWith(".") && index + found.length === text.length && !neighbours.after;
    const run = endsSentence ? found.slice(0, -1) : found;
    const rest = text.slice(index + run.length, index + run.length + NEXT_WORD_LENGTH);
    const spelled = isWritten || isSpelled(token, run, rest);
    const markup = spelled ? engine.spell(run.match(CAPITAL) ?? [], lang, POSSESSIVE.test(rest)) : undefined;
    if (markup === undefined) continue;
    if (index > from) stretches.push({ text: text.slice(from, index) });
    stretches.push({ text: run, markup });
    from = index + run.length;
  }
  if (from < text.length) stretches.push({ text: text.slice(from) });
  return stretches;
}
