import type { Value } from "../../classes/value.js";
import type { Locale } from "../../locale/locale.js";
import { EVERY_NUMERAL } from "../../recognize/habits.js";
import type { Writing } from "../shared/assemble.js";
import { cldrConventions } from "../shared/cldr-conventions.js";

/** "8 800 555-35-35", "(495) 123-45-67", "123-45-67". */
const TELEPHONE = /(?:8[- ]?)?(?:\(\d{3,5}\) ?|(?<=8[- ]?)\d{3}[- ]?)\d{1,3}[- ]?\d\d[- ]?\d\d|\d{3}-\d\d-\d\d(?!-)/y;
/** The rest of a compound: "28-летняя". A shorter ending is an ordinal's. */
const COMPOUND = /-[а-яё]{4,}/y;
const LONGEST_IN_COMPOUND = 9;

function opensCompound(value: Value): boolean {
  return (
    value.type === "number" &&
    !value.number.sign &&
    /^[1-9]/.test(value.number.integer) &&
    value.number.integer.length <= LONGEST_IN_COMPOUND
  );
}

export function writingOf(locale: Locale): Writing {
  return {
    inherited: { ...cldrConventions(locale), scales: undefined },
    habits: {
      spacedAm: false,
      romanAttributes: true,
      ranksNames: true,
      lastRomanOrdinal: { monarch: EVERY_NUMERAL, century: EVERY_NUMERAL, division: EVERY_NUMERAL },
      ending: { shape: COMPOUND, on: opensCompound },
      telephoneShapes: [TELEPHONE],
    },
  };
}
