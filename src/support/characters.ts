// Character classes by UTF-16 unit. Hot loops use these in place of regular expressions.

const LOWER = 1;
const UPPER = 2;
/** Han and kana, which are written without spaces. */
const IDEOGRAPH = 3;
const DIGIT = 4;
const OTHER = 5;

const classes = new Uint8Array(0x10000);

function classify(code: number): number {
  const char = String.fromCharCode(code);
  if (code >= 48 && code <= 57) return DIGIT;
  // Selectors and the keycap belong to emoji; "ℹ" is an emoji that Unicode calls a letter.
  if (/[\ufe0e\ufe0fℹ]|\u20e3/u.test(char)) return OTHER;
  if (/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ーｰ〆]/u.test(char)) return /\p{S}/u.test(char) ? OTHER : IDEOGRAPH;
  if (/[\p{Lu}\p{Lt}]/u.test(char)) return UPPER;
  return /[\p{L}\p{M}]/u.test(char) ? LOWER : OTHER;
}

function classOf(code: number): number {
  // Past either end of a string the code is NaN, which the mask makes 0.
  const unit = code & 0xffff;
  classes[unit] ||= classify(unit);
  return classes[unit] as number;
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isUpper(code: number): boolean {
  return classOf(code) === UPPER;
}

/** A letter or combining mark of a script that is not Han or kana. */
export function isLetter(code: number): boolean {
  return classOf(code) <= UPPER;
}

export function isIdeograph(code: number): boolean {
  return classOf(code) === IDEOGRAPH;
}

/** A letter or digit: what would run into its neighbour if nothing stood between them. */
export function isWordChar(code: number): boolean {
  return isLetter(code) || isDigit(code);
}

export function digitsEnd(text: string, from: number): number {
  let end = from;
  while (end < text.length && isDigit(text.charCodeAt(end))) end++;
  return end;
}

export function lettersEnd(text: string, from: number): number {
  let end = from;
  while (end < text.length && isLetter(text.charCodeAt(end))) end++;
  return end;
}

/** `index`, or one further if a space stands there. */
export function skipSpace(text: string, index: number): number {
  return text.charCodeAt(index) === 32 ? index + 1 : index;
}

/** Runs a sticky pattern at `index`. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}
