// "a1" -> "A one"; "ann@example.com" -> "ann at example dot com"
import { type CharactersValue, splitCharacters } from "../classes/characters.js";
import type { ElectronicValue } from "../classes/electronic.js";
import { emojiName } from "../locale/emoji.js";
import type { Context } from "../sentence/context.js";
import { isDigit, isLetter } from "../support/characters.js";
import { GAPS } from "./gaps.js";
import type { Voice } from "./voice.js";

const LETTER = /^[\p{L}\p{M}]/u;
const PLAIN_CAPITALS = /^[A-Z]+$/;
const PUNCTUATION = /^\p{P}/u;
const DIGITS_OR_OTHER = /\d+|\D+/g;

/** Letters keep a space between them even in a language without spaces, or they would be a word again. */
export function joinApart({ gap }: Voice, words: readonly string[]): string {
  let text = "";
  let last = Number.NaN;
  for (const word of words) {
    if (word === "") continue;
    const isApart = gap !== "" || (isLetter(last) && isLetter(word.charCodeAt(0)));
    text += text !== "" && isApart ? ` ${word}` : word;
    last = word.charCodeAt(word.length - 1);
  }
  return text;
}

export function pauseOf(voice: Voice, context: Context): string {
  return voice.symbols.say("pause", {}, context);
}

function nameLetter({ symbols, style }: Voice, letter: string): string {
  if (style.letters === "written" || (letter >= "A" && letter <= "Z" && letter.length === 1)) return letter;
  const upper = letter.toUpperCase();
  return symbols.meanings("name").get(letter.toLowerCase()) ?? (upper.length === letter.length ? upper : letter);
}

export function nameCharacter(voice: Voice, character: string, context: Context): string {
  if (isDigit(character.charCodeAt(0))) return voice.numerals.digits(character.charAt(0));
  if (LETTER.test(character)) return nameLetter(voice, character);
  const name = voice.nameOf(character);
  if (name !== undefined) return name;
  const emoji = emojiName(character, voice.locale);
  if (emoji !== undefined) return context.read(emoji);
  return PUNCTUATION.test(character) ? voice.nameOrWarn(character, context) : context.read(character);
}

/** A letter with its case and accents: "capital E with acute accent". */
function describeLetter(voice: Voice, character: string, context: Context): string {
  const lower = character.toLowerCase();
  const name = voice.symbols.meanings("name").get(lower);
  const [base = character, ...marks] = name ? [character] : character.normalize("NFD");
  const accents = marks.map((mark) => voice.symbols.meanings("accent").get(mark) ?? "");
  const areKnown = !accents.includes("");
  const letter = name ?? (areKnown ? base : character);
  const cased = lower === character ? letter : voice.symbols.say("capital", { letter }, context);
  return joinApart(voice, [cased, ...(areKnown ? accents : [])]);
}

/** Each character by its name. A run of digits is said together, and a space not at all. */
export function spell(voice: Voice, characters: readonly string[], context: Context): string {
  const names: string[] = [];
  let digits = "";
  for (const character of characters) {
    if (character.length === 1 && isDigit(character.charCodeAt(0))) digits += character;
    else if (character !== " ") {
      if (digits) names.push(voice.numerals.digits(digits));
      names.push(nameCharacter(voice, character, context));
      digits = "";
    }
  }
  if (digits) names.push(voice.numerals.digits(digits));
  return joinApart(voice, names);
}

export function sayCharacters(voice: Voice, { groups, glyphs }: CharactersValue, context: Context): string {
  const pause = pauseOf(voice, context);
  const describes = glyphs && voice.symbols.has("capital");
  if (glyphs && !describes) voice.lacks(GAPS.glyphs, context);
  if (!describes) return groups.map((group) => spell(voice, group, context)).join(pause);
  // A glyph may take several words, so each stands apart.
  const describe = (glyph: string): string =>
    (LETTER.test(glyph) ? describeLetter : nameCharacter)(voice, glyph, context);
  return groups.flat().map(describe).join(pause);
}

function apart(letters: string): string {
  let words = letters.charAt(0);
  for (let index = 1; index < letters.length; index++) words += ` ${letters.charAt(index)}`;
  return words;
}

export function sayInitialism(voice: Voice, letters: string, context: Context): string {
  if (voice.style.letters === "whole") return letters;
  return PLAIN_CAPITALS.test(letters) ? apart(letters) : spell(voice, splitCharacters(letters), context);
}

export function sayCode(voice: Voice, groups: readonly string[], context: Context): string {
  const sayRun = (run: string): string =>
    isDigit(run.charCodeAt(0)) ? voice.numerals.dialled(run) : sayInitialism(voice, run, context);
  const sayGroup = (group: string): string => joinApart(voice, (group.match(DIGITS_OR_OTHER) ?? []).map(sayRun));
  return groups.map(sayGroup).join(pauseOf(voice, context));
}

export function sayElectronic(voice: Voice, { parts, spelled }: ElectronicValue, context: Context): string {
  const inAddress = voice.symbols.meanings("in-address");
  if (inAddress.size === 0) voice.lacks(GAPS.electronic, context);
  const words = parts.map((part) => {
    if (isDigit(part.charCodeAt(0))) return voice.numerals.digits(part);
    if (!LETTER.test(part)) return inAddress.get(part) ?? nameCharacter(voice, part, context);
    return spelled?.has(part) ? spell(voice, [...part], context) : part;
  });
  return joinApart(voice, words);
}
