// Character classes by UTF-16 unit. Hot loops use these in place of regular expressions.

export const SPACE: number = 0x20;
export const COMMA: number = 0x2c;
export const HYPHEN: number = 0x2d;
export const FULL_STOP: number = 0x2e;
/** The first code outside ASCII, and the bit that makes an ASCII letter small. */
export const ASCII: number = 0x80;
export const LOWER_CASE_BIT: number = 0x20;
export const ZERO: number = 0x30;
const NINE = 0x39;
const APOSTROPHE = 0x27;
const TYPESET_APOSTROPHE = 0x2019;

const LOWER = 1;
const UPPER = 2;
/** A letter too, but one that makes no word with the others. */
const HANGUL = 3;
const DIGIT = 4;
/** Han and kana, which are written without spaces. */
const IDEOGRAPH = 5;
const OTHER = 6;

const classes = new Uint8Array(0x10000);

function classify(code: number): number {
  const char = String.fromCharCode(code);
  if (isDigit(code)) return DIGIT;
  if (isHangul(code)) return HANGUL;
  // Selectors and the keycap belong to emoji; "ℹ" is an emoji that Unicode calls a letter.
  if (/[\ufe0e\ufe0fℹ]|\u20e3/u.test(char)) return OTHER;
  if (/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ーｰ〆]/u.test(char)) return /\p{S}/u.test(char) ? OTHER : IDEOGRAPH;
  if (/[\p{Lu}\p{Lt}]/u.test(char)) return UPPER;
  return /[\p{L}\p{M}]/u.test(char) ? LOWER : OTHER;
}

function learnClass(unit: number): number {
  classes[unit] = classify(unit);
  return classes[unit];
}

function classOf(code: number): number {
  // Past either end of a string the code is NaN, which the mask makes 0.
  const unit = code & 0xffff;
  return classes[unit] || learnClass(unit);
}

/** 0 outside the text. One read past either end makes V8 throw a function's code away and compile a slower one. */
export function codeAt(text: string, index: number): number {
  return index >= 0 && index < text.length ? text.charCodeAt(index) : 0;
}

/** "" outside the text, for the same reason. */
export function charAt(text: string, index: number): string {
  return index >= 0 && index < text.length ? text.charAt(index) : "";
}

export function isDigit(code: number): boolean {
  return code >= ZERO && code <= NINE;
}

export function isUpper(code: number): boolean {
  return classOf(code) === UPPER;
}

/** A letter or combining mark of a script that is not Han or kana. */
export function isLetter(code: number): boolean {
  return classOf(code) <= HANGUL;
}

export function isIdeograph(code: number): boolean {
  return classOf(code) === IDEOGRAPH;
}

/** A letter or digit: what would run into its neighbour if nothing stood between them. */
export function isWordChar(code: number): boolean {
  return classOf(code) <= DIGIT;
}

export function isHangul(code: number): boolean {
  return (code >= 0xac00 && code <= 0xd7ff) || (code >= 0x1100 && code <= 0x11ff);
}

/** A letter that makes one word with a number or a symbol that it touches. Hangul is written straight on: "5km를". */
export function isJoiningLetter(code: number): boolean {
  return classOf(code) <= UPPER;
}

/** Such a letter, or a digit. */
export function isJoiningChar(code: number): boolean {
  const found = classOf(code);
  return found <= UPPER || found === DIGIT;
}

/** Whether Hangul starts or ends at `index`, and with it a word. */
export function isHangulEdge(text: string, index: number): boolean {
  return isHangul(codeAt(text, index)) !== isHangul(codeAt(text, index - 1));
}

export function digitsEnd(text: string, from: number): number {
  let end = from;
  while (end < text.length && isDigit(text.charCodeAt(end))) end++;
  return end;
}

export function lettersEnd(text: string, from: number): number {
  let end = from;
  while (end < text.length && isJoiningLetter(text.charCodeAt(end))) end++;
  return end > from ? end : hangulEnd(text, from);
}

export function hangulEnd(text: string, from: number): number {
  let end = from;
  while (end < text.length && isHangul(text.charCodeAt(end))) end++;
  return end;
}

/** `index`, or one further if a space stands there. */
export function skipSpace(text: string, index: number): number {
  return codeAt(text, index) === SPACE ? index + 1 : index;
}

/** Runs a sticky pattern at `index`. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

export function isApostrophe(code: number): boolean {
  return code === APOSTROPHE || code === TYPESET_APOSTROPHE;
}

export function isCapitalized(word: string): boolean {
  return isUpper(codeAt(word, 0));
}

export function capitalized(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Whether a sticky pattern matches at `index`. */
export function isAt(pattern: RegExp, text: string, index: number): boolean {
  pattern.lastIndex = index;
  return pattern.test(text);
}

/** The last few characters before `index`, for a pattern that ends in `$`. The bound keeps the time linear. */
export function textBefore(text: string, index: number, length: number): string {
  return text.slice(Math.max(0, index - length), index);
}

const LAST_IN_ONE_UNIT = 0xffff;

/** The character at `at`, of one UTF-16 unit or two. */
export function symbolAt(text: string, at: number): string {
  return text.slice(at, at + ((text.codePointAt(at) ?? 0) > LAST_IN_ONE_UNIT ? 2 : 1));
}
