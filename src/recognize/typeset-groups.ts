// "2 500" with a no-break or thin space is one number even where a plain space would part two.
import type { LanguageFor } from "./language.js";
import { type Piece, pieceAt } from "./passage.js";

const SPACED_GROUPS = /(?<![\p{L}\d.,+/-]|[\d)] )[1-9]\d{0,2}(?: \d{3})+(?!\d|[ /-]\d)/gu;

export function isTypesetSpace(code: number): boolean {
  return code === 0xa0 || code === 0x2007 || code === 0x2009 || code === 0x202f;
}

/** The passage's text with its language's own group separator in each number whose spaces are all in `typeset`. */
export function withGroupSeparators(
  text: string,
  base: number,
  pieces: readonly Piece[],
  typeset: readonly number[],
  languageFor: LanguageFor,
): string {
  const indexes = new Set(typeset);
  return text.replace(SPACED_GROUPS, (number: string, at: number): string => {
    for (let space = number.indexOf(" "); space < number.length; space += 4) {
      if (!indexes.has(base + at + space)) return number;
    }
    const { decimal, group } = languageFor(pieceAt(pieces, base + at).scope.lang).conventions;
    // Where the comma is decimal a plain space groups already, and may as well be a telephone number's.
    return decimal === "." && group === "," ? number.replaceAll(" ", group) : number;
  });
}
