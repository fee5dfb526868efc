import type { Locale } from "../../locale/locale.js";
import type { Writing } from "../shared/assemble.js";
import { cldrBasics } from "../shared/cldr-conventions.js";

const TELEPHONE_SHAPES: readonly RegExp[] = [
  /1[3-9]\d(?<gap>[- ]?)\d{4}\k<gap>\d{4}(?!\d)/y,
  /[48]00(?:[- ]\d{3}[- ]\d{4}|[- ]\d{4}[- ]\d{3}|(?!0)\d{7}(?<!000))(?!\d)/y,
  /(?:\(0\d{1,3}\) ?|0\d{1,3}[- ]?)\d{3,4}[- ]?\d{4}(?!\d)/y,
  /0[89]\d\d[- ]?\d{3}[- ]?\d{3}(?!\d)/y,
];
/** An identity card's number, or thirteen places that are not round, which nobody counts to. */
const LONG_NUMBER = /\d{17}X|\d{13,40}(?<!000)/y;

export function writingOf(locale: Locale): Writing {
  return {
    inherited: cldrBasics(locale),
    habits: { hostsEnglish: true, primes: "lap-time", telephoneShapes: TELEPHONE_SHAPES, codeShapes: [LONG_NUMBER] },
  };
}
