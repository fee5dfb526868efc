// Rules for telephone numbers, codes and Internet addresses, for any language's list.

import { parseCharacters } from "../../classes/characters.js";
import { parseElectronic } from "../../classes/electronic.js";
import { runsOn, runsUpTo } from "../../classes/number.js";
import { parseTelephone } from "../../classes/telephone.js";
import { isWordChar, matchAt } from "../../support/characters.js";
import { textBefore } from "../context.js";
import { type Place, type Reading, type Rule, say } from "../rule.js";

/** "https://example.com/a", "ann@example.com", "10.0.0.1", "notes.pdf", "@ann". */
export const electronicRule: Rule = {
  name: "electronic",
  on: ["joined", "digit"],
  atDigits: (_length: number, next: string): boolean => /[\w.@%+&'-]/.test(next),
  symbols: "@/~",
  read: (place: Place): Reading | undefined => say(place, "electronic", parseElectronic(place.text, place.at)),
};

/** Sticky patterns for what is a telephone number by its shape alone. */
export const TELEPHONE_SHAPES: {
  readonly international: RegExp;
  readonly northAmerican: RegExp;
  readonly trunkPrefixed: RegExp;
} = {
  international:
    /(?:\+[1-9]\d{0,2}|\(\+[1-9]\d{0,2}\))(?=(?:[-. ()]{0,3}\d){7})(?!(?:[. ]\d00|\.\d{3})(?:[. ]000)+(?!\d))(?:[-. ]?\(\d{1,4}\))?(?:[-. ]?\d{1,12}){1,6}/y,
  northAmerican: /(?:1[-. ]?)?(?:\(\d{3}\)[- ]?\d{3}[-. ]?|\d{3}[-.]\d{3}[-.]|[2-9]\d\d \d{3}[- ])\d{4}/y,
  trunkPrefixed: /(?=(?:[-. /()]{0,3}\d){9})(?:0[1-9]\d{0,3}|\(0[1-9]\d{0,3}\))(?:[-. /]?\d{2,8}){1,5}/y,
};

const AFTER_CUE = /\(?\d{1,12}\)?(?:[-./ ]\d{2,8}){0,5}/y;
const FEWEST_DIGITS_AFTER_CUE = 7;

/**
 * A number of one of the `shapes`, or seven digits and more after a `cue`, which is a pattern that ends in `$`.
 * An extension after it is taken too.
 */
export function telephoneRule(shapes: readonly RegExp[], cue?: RegExp): Rule {
  const find = (text: string, at: number): string | undefined => {
    for (const shape of shapes) {
      const written = matchAt(shape, text, at)?.[0];
      if (written) return written;
    }
    const written = cue && matchAt(AFTER_CUE, text, at)?.[0];
    if (!written || written.length < FEWEST_DIGITS_AFTER_CUE) return undefined;
    return written.replace(/\D/g, "").length >= FEWEST_DIGITS_AFTER_CUE && cue?.test(textBefore(text, at))
      ? written
      : undefined;
  };
  return {
    name: "telephone",
    on: ["digit"],
    symbols: "+(",
    read(place: Place): Reading | undefined {
      const { text, at, language } = place;
      const written = find(text, at);
      if (!written || isWordChar(text.charCodeAt(at - 1)) || runsUpTo(text, at, "-./,")) return undefined;
      const limit = at + written.length;
      // "(555 1234)" has a bracket of the sentence's, not of the number's.
      if (runsOn(text, limit, "-./,:") || (written[0] === "(" && !written.includes(")"))) return undefined;
      return say(place, "telephone", parseTelephone(text, at, language.conventions, { limit }));
    },
  };
}

const CODE = /[A-Z]{0,6}-?\d[A-Z\d]{0,40}(?:-[A-Z\d]{1,20}){0,8}(?: \d{3,6}(?![\p{L}\d]|[.,:/]\d)){0,6}/uy;

/** A PIN, an order or an account number after its `cue` (a pattern that ends in `$`), character by character. */
export function codeRule(cue: RegExp, shortest: number = 3): Rule {
  return {
    name: "code",
    on: ["digit", "joined"],
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      const written = matchAt(CODE, text, at)?.[0];
      if (!written || written.length < shortest) return undefined;
      const end = at + written.length;
      if (isWordChar(text.charCodeAt(end)) || runsOn(text, end, ".,:/") || !cue.test(textBefore(text, at)))
        return undefined;
      if (/^\d+$/.test(written)) return say(place, "digits", { value: written, end });
      return say(place, "characters", { value: parseCharacters(written.replaceAll("-", " ")), end });
    },
  };
}
