import type { Value } from "../../classes/value.js";
import type { Locale } from "../../locale/locale.js";
import { EVERY_NUMERAL } from "../../recognize/habits.js";
import { TRUNK_PREFIXED } from "../../recognize/rules/telephones.js";
import type { Writing } from "../shared/assemble.js";
import { cldrConventions } from "../shared/cldr-conventions.js";

/** The "1500-123" of call centres. */
const CALL_CENTRE = /1500[- ]\d{3}(?!\d)/y;
/** "1990-an", "50an", "ke-3nya". */
const ENDING = /-?(?:an|nya)(?![\p{L}\d])/uy;
const WITH_ENDING: readonly Value["type"][] = ["number", "ordinal", "date", "time", "money", "measure", "range"];

export function writingOf(locale: Locale): Writing {
  return {
    inherited: { ...cldrConventions(locale), scales: undefined },
    habits: {
      capitalizedMonths: true,
      guessesDates: true,
      dottedTimes: true,
      ending: { shape: ENDING, on: ({ type }) => WITH_ENDING.includes(type) },
      lastRomanOrdinal: { monarch: EVERY_NUMERAL, century: EVERY_NUMERAL, division: 0 },
      telephoneShapes: [TRUNK_PREFIXED, CALL_CENTRE],
      postalShape: /\d{5}(?!\d)/y,
    },
  };
}
