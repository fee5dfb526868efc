import type { Locale } from "../../locale/locale.js";
import type { Writing } from "../shared/assemble.js";
import { cldrBasics } from "../shared/cldr-conventions.js";

const TELEPHONE_SHAPES: readonly RegExp[] = [
  /(?=(?:[- ()]{0,2}\d){10})(?:\(0\d{1,4}\) ?\d{1,4}[- ]|0\d{1,4}(?:\(\d{1,4}\)|[- ]\d{1,4}[- ]))\d{3,4}/y,
  /0[1-9]\d{8,9}(?!\d)/y,
];
/** Nobody counts to thirteen places. */
const UNROUNDED = /\d{13,40}(?<!000)/y;

export function writingOf(locale: Locale): Writing {
  return {
    inherited: cldrBasics(locale),
    habits: {
      hostsEnglish: true,
      latestHour: 29,
      primes: "lap-time",
      telephoneShapes: TELEPHONE_SHAPES,
      codeShapes: [UNROUNDED],
      postalShape: /\d{3}[-−ー]?\d{4}(?!\d)/y,
    },
  };
}
