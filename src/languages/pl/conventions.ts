import type { Value } from "../../classes/value.js";
import type { Locale } from "../../locale/locale.js";
import { EVERY_NUMERAL } from "../../recognize/habits.js";
import type { Writing } from "../shared/assemble.js";
import { cldrConventions } from "../shared/cldr-conventions.js";

/** "601-234-567", "22 123 45 67", "(22) 123-45-67". With spaces, three threes are an amount unless a word says otherwise. */
const TELEPHONE = /[4-8]\d\d-\d{3}-\d{3}|(?:\(0?\d\d\) ?|0?\d\d[- ])\d{3}[- ]\d\d[- ]\d\d/y;
/** A bank account, without its country. */
const ACCOUNT = /\d\d(?: \d{4}){6}/y;
/** The rest of a compound: "31-letni". An ordinal's ending is found first. */
const COMPOUND = /-\p{Ll}{4,}/uy;
const LONGEST_IN_COMPOUND = 9;

function opensCompound(value: Value): boolean {
  if (value.type === "range") return !value.link && opensCompound(value.from.value) && opensCompound(value.to.value);
  if (value.type !== "number" || value.scale) return false;
  const { sign, integer, decimals } = value.number;
  return !sign && (/^[1-9]/.test(integer) || (integer === "0" && !!decimals)) && integer.length <= LONGEST_IN_COMPOUND;
}

export function writingOf(locale: Locale): Writing {
  return {
    inherited: { ...cldrConventions(locale), scales: undefined },
    habits: {
      dottedTimes: true,
      romanAttributes: true,
      longestUnsaid: 2,
      lastRomanOrdinal: { monarch: EVERY_NUMERAL, century: EVERY_NUMERAL, division: EVERY_NUMERAL },
      ending: { shape: COMPOUND, on: opensCompound },
      telephoneShapes: [TELEPHONE],
      codeShapes: [ACCOUNT],
      postalShape: /\d\d-\d{3}(?!\d)/y,
    },
  };
}
