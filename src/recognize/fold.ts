// The forms of a character that rules need not tell apart.

const NON_ASCII = /[^ -~]/;
/** Between ASCII digits a full-width comma parts clauses, and must not make one number of two. */
const FOLDABLE =
  /(?![0-9])\p{Nd}|[＃-＆＊＋－／＝＠-Ｚａ-ｚ￠￡￥￦٪‐‑]|(?<=\p{Nd})[．：٫٬ः،](?=\p{Nd})|(?<=[０-９])，(?=[０-９]{3}(?![０-９]))|[➖➕](?= ?\p{Sc}?\.?\d)|(?<=[\d)] ?)[✖➗](?= ?[\p{Sc}\d(])/gu;
/** Emoji that are arithmetic before a number, and elsewhere bullets or ornaments. */
export const EMOJI_SIGNS: ReadonlyMap<string, string> = new Map([
  ["➖", "−"],
  ["➕", "+"],
  ["✖", "×"],
  ["➗", "÷"],
]);
const SAME_AS: ReadonlyMap<string, string> = new Map([
  ...EMOJI_SIGNS,
  ["٪", "%"],
  ["٫", "."],
  ["٬", ","],
  // The visarga looks like a colon, and Hindi keyboards have it in that place.
  ["ः", ":"],
  ["،", ","],
  ["‐", "-"],
  ["‑", "-"],
]);
const DIGIT = /^\p{Nd}$/u;
const BLANK = /[\s\p{Cc}]/u;
/** Soft hyphens, zero-width spaces, byte-order and direction marks. Joiners stay: they shape words and emoji. */
const INVISIBLE = /[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2064\u2066-\u2069\ufeff]/;

/** The ASCII digit for a digit of any script, or undefined. Unicode encodes every set in a row, zero first. */
export function asciiDigit(char: string): string | undefined {
  if (!DIGIT.test(char)) return undefined;
  const code = char.codePointAt(0) ?? 0;
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}

function foldChar(char: string): string {
  return char.length > 1 ? char : (SAME_AS.get(char) ?? asciiDigit(char) ?? char.normalize("NFKC"));
}

/** The text with native digits and full-width signs as ASCII. Every index stays what it was. */
export function fold(text: string): string {
  return NON_ASCII.test(text) ? text.replace(FOLDABLE, foldChar) : text;
}

const ORDINARY = 1;
const IS_BLANK = 2;
const IS_INVISIBLE = 3;
const kinds = new Uint8Array(0x10000);

function kindOf(code: number): number {
  if (!kinds[code]) {
    const char = String.fromCharCode(code);
    kinds[code] = INVISIBLE.test(char) ? IS_INVISIBLE : BLANK.test(char) ? IS_BLANK : ORDINARY;
  }
  return kinds[code] as number;
}

/** White space or a control character. */
export function isBlank(code: number): boolean {
  return kindOf(code) === IS_BLANK;
}

export function isInvisible(code: number): boolean {
  return kindOf(code) === IS_INVISIBLE;
}

const INVISIBLES = new RegExp(INVISIBLE, "g");
const BLANKS = /[\s\p{Cc}]+/gu;

/** Text from an attribute or a lexicon, spaced as a passage is. */
export function tidy(text: string): string {
  return text.replace(INVISIBLES, "").replace(BLANKS, " ").trim();
}
