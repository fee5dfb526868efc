// Spelling, Internet addresses and telephone numbers have one shape in every language; only the words differ.

import { quote } from "../../api/errors.js";
import type { CharactersValue } from "../../classes/characters.js";
import type { ElectronicValue } from "../../classes/electronic.js";
import type { TelephoneValue } from "../../classes/telephone.js";
import { emojiName } from "../../locale/emoji.js";
import type { Locale } from "../../locale/locale.js";
import type { Context } from "../../recognize/context.js";

export interface SpellingWords {
  readonly locale: Locale;
  /** What stands between words ("" without spaces), and between groups. */
  readonly gap: string;
  readonly pause: string;
  /** ASCII digits, one at a time. */
  digits(digits: string): string;
  /** The names of symbols, of the space, and of letters that are not said as their capital ("ß", "π"). */
  readonly names: ReadonlyMap<string, string>;
  /** A combining mark, as it is said after its letter: "with umlaut". */
  readonly accents: ReadonlyMap<string, string>;
  /** "capital J". */
  capital(letter: string): string;
}

const LATIN_LETTER = /^[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]$/u;

/** Letters keep a space between them even in a language without spaces, or they would be a word again. */
function joinWords(words: readonly string[], gap: string): string {
  if (gap !== "") return words.filter(Boolean).join(gap);
  let text = "";
  let last = "";
  for (const word of words) {
    if (word === "") continue;
    text += LATIN_LETTER.test(last) && LATIN_LETTER.test(word.charAt(0)) ? ` ${word}` : word;
    last = word.charAt(word.length - 1);
  }
  return text;
}

function describeLetter(char: string, words: SpellingWords): string {
  const lower = char.toLowerCase();
  const [base = char, ...marks] = words.names.has(lower) ? [char] : char.normalize("NFD");
  const accents = marks.map((mark: string): string | undefined => words.accents.get(mark));
  const known = !accents.includes(undefined);
  const letter = words.names.get(lower) ?? (known ? base : char);
  return joinWords(
    [lower === char ? letter : words.capital(letter), ...(known ? (accents as string[]) : [])],
    words.gap,
  );
}

function nameCharacter(char: string, glyphs: boolean, words: SpellingWords, context: Context): string {
  if (/^\d$/.test(char)) return words.digits(char);
  if (/^\p{L}/u.test(char)) {
    if (glyphs) return describeLetter(char, words);
    const upper = char.toUpperCase();
    return words.names.get(char.toLowerCase()) ?? (upper.length === char.length ? upper : char);
  }
  const name = words.names.get(char);
  if (name !== undefined) return name;
  const emoji = emojiName(char, words.locale);
  if (emoji !== undefined) return context.read(emoji);
  if (!/^\p{P}/u.test(char)) return context.read(char);
  context.warn("unspoken-text", `${quote(char)} has no name in ${words.locale.tag}; it is left as written.`);
  return char;
}

export function speakCharacters(
  { groups, glyphs = false }: CharactersValue,
  words: SpellingWords,
  context: Context,
): string {
  const spoken = groups.map((group: string[]): string => {
    const names = group.map((char: string): string =>
      char >= "A" && char <= "Z" && char.length === 1 && !glyphs ? char : nameCharacter(char, glyphs, words, context),
    );
    // A glyph may take several words, so each stands apart.
    return glyphs ? names.join(words.pause) : joinWords(names, words.gap);
  });
  return spoken.join(words.pause);
}

export interface ElectronicWords extends SpellingWords {
  /** Where a symbol is called something else in an address: "dot", "dash", "at". */
  readonly inAddress: ReadonlyMap<string, string>;
  /** Whether a run of letters is spelled: "www", "pdf". */
  isSpelled(letters: string): boolean;
}

export function speakElectronic({ parts }: ElectronicValue, words: ElectronicWords, context: Context): string {
  const spoken = parts.map((part: string): string => {
    if (/^\d/.test(part)) return words.digits(part);
    if (!/^\p{L}/u.test(part)) return words.inAddress.get(part) ?? nameCharacter(part, false, words, context);
    return words.isSpelled(part) ? speakCharacters({ groups: [[...part]] }, words, context) : part;
  });
  return joinWords(spoken, words.gap);
}

export interface TelephoneWords extends SpellingWords {
  readonly plus: string;
  readonly extension: string;
  /** The names of "*" and "#" on a keypad. */
  readonly keys: ReadonlyMap<string, string>;
  /** A group of digits as people say it, in pairs or as "eight hundred". Default: one at a time. */
  group?(digits: string, position: number, number: TelephoneValue): string;
  /** The calling code after "plus". Default: one digit at a time. */
  countryCode?(digits: string): string;
}

export function speakTelephone(number: TelephoneValue, words: TelephoneWords, context: Context): string {
  const { countryCode, groups, extension, punctuation } = number;
  const spell = (text: string): string[] =>
    [...text].map(
      (char: string): string =>
        words.keys.get(char) ?? (char === " " ? "" : nameCharacter(char, false, words, context)),
    );
  const spoken = groups.map((group: string, position: number): string => {
    const written = punctuation?.[position] ?? "";
    const marks = spell(countryCode ? written.replace("+", "") : written);
    const keys = /^\d+$/.test(group) ? [words.group?.(group, position, number) ?? words.digits(group)] : spell(group);
    return joinWords([...marks, ...keys], words.gap);
  });
  if (countryCode)
    spoken.unshift(words.plus + words.gap + (words.countryCode?.(countryCode) ?? words.digits(countryCode)));
  if (extension) spoken.push(words.extension + words.gap + words.digits(extension));
  return spoken.join(words.pause);
}
