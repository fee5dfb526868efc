import { PLAIN } from "../../speak/form.js";
import { neverInflected } from "../../speak/grammar/plural-rules.js";
import type { CreateMorphology } from "../../speak/morphology.js";
import { TurkishEndings } from "./morphology/endings.js";
import { createNumeral } from "./numerals.js";

/** A name, a letter and an address keep the apostrophe, and the ending that was written for them. */
const KEEPS_APOSTROPHE = /(?:^| )\p{Lu}\S*$|^$/u;

/** The vowel on "2/3'ü" is a possessive, which takes an s after the vowel of "iki". */
function asPossessive(ending: string): string {
  return /^[ıiuü](?:$|n)/.test(ending) ? `s${ending}` : ending;
}

export const createMorphology: CreateMorphology = ({ tables }) => {
  const endings = new TurkishEndings(tables.rows("grammar"));
  return {
    style: { longestNumber: 18, decimals: "number", foldsScales: true },
    numeral: createNumeral(tables.rows("numerals"), endings),
    plural: neverInflected,
    formAt(value, { words, end }) {
      const next = words.after(end);
      return value.type === "fraction" && next.start > end && !next.is("function-word")
        ? { counter: next.lower }
        : PLAIN;
    },
    attach: (words, suffix, { type }) =>
      KEEPS_APOSTROPHE.test(words) || type === "electronic"
        ? words + suffix
        : endings.attach(words, type === "fraction" ? asPossessive(suffix.slice(1)) : suffix.slice(1)),
  };
};
