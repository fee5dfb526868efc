// What counts as a word when the neighbours of a value are asked for.
import { hangulEnd, isHangul, isIdeograph, isJoiningChar } from "../support/characters.js";

/** Signs that announce a number as a word would. */
const WORDLIKE_SIGNS: ReadonlySet<number> = new Set([..."#§№〒☎℡"].map((sign) => sign.charCodeAt(0)));
const FIRST_LETTER = "A".charCodeAt(0);
const NUMBER_SIGN = "#".charCodeAt(0);

/** Each ideograph is a word, so a cue in Chinese or Japanese is a phrase. */
function isWordAlone(code: number): boolean {
  return code < FIRST_LETTER ? code === NUMBER_SIGN : isIdeograph(code) || WORDLIKE_SIGNS.has(code);
}

/** The start and end of each run of letters and digits, one after the other. */
export function wordBounds(text: string): number[] {
  const bounds: number[] = [];
  const { length } = text;
  for (let index = 0; index < length; ) {
    const start = index;
    const code = text.charCodeAt(index++);
    if (isJoiningChar(code)) {
      while (index < length && isJoiningChar(text.charCodeAt(index))) index++;
      bounds.push(start, index);
    } else if (isHangul(code)) {
      index = hangulEnd(text, index);
      bounds.push(start, index);
    } else if (isWordAlone(code)) bounds.push(start, index);
  }
  return bounds;
}
