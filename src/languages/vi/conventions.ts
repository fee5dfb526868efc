import type { Locale } from "../../locale/locale.js";
import { TRUNK_PREFIXED } from "../../recognize/rules/telephones.js";
import type { Writing } from "../shared/assemble.js";
import { cldrBasics } from "../shared/cldr-conventions.js";

/** "1900 1234", "1800.545.415". Two years in a row are none. */
const HOTLINE = /1[89]00(?! (?:19|20)\d\d\b|0000)(?:[ .]?\d{4}(?:\d\d)?|(?:[ .]\d\d){2,3}|(?:[ .]\d{3}){2})(?!\d)/y;
/** A vehicle's: "30A-123.45", "59X1-2345". */
const NUMBER_PLATE = /\d\d[A-Z][A-Z\d]?-(?:\d{3}\.\d\d|\d{4,5})/y;
/** "Elizabeth đệ nhị", but "Louis mười bốn". */
const LAST_REGNAL_ORDINAL = 6;

export function writingOf(locale: Locale): Writing {
  return {
    inherited: cldrBasics(locale),
    decomposed: true,
    habits: {
      guessesDates: true,
      longestUnsaid: 2,
      lastRomanOrdinal: { monarch: LAST_REGNAL_ORDINAL, century: 0, division: 0 },
      codeShapes: [NUMBER_PLATE],
      telephoneShapes: [TRUNK_PREFIXED, HOTLINE],
    },
  };
}
