import type { Locale } from "../../locale/locale.js";
import { TRUNK_PREFIXED } from "../../recognize/rules/telephones.js";
import type { Writing } from "../shared/assemble.js";
import { cldrConventions } from "../shared/cldr-conventions.js";

/** "0 532 123 45 67", "532 123 45 67", and the "444 0 123" of call centres. */
const TELEPHONE = /(?:0 )?(?:\(\d{3}\)|[2-58]\d\d) \d{3} \d\d \d\d|444 \d(?: ?\d){3}(?!\d)/y;
const ENDING = /['’]\p{Ll}{1,24}/uy;

export function writingOf(locale: Locale): Writing {
  return {
    inherited: { ...cldrConventions(locale), scales: undefined },
    habits: {
      capitalizedMonths: true,
      percentFirst: true,
      dottedTimes: true,
      ordinalsBeforeNames: true,
      longestUnsaid: 2,
      ending: { shape: ENDING, on: ({ type }) => type !== "word" && type !== "silent" },
      telephoneShapes: [TRUNK_PREFIXED, TELEPHONE],
    },
  };
}
