import type { Locale } from "../../locale/locale.js";
import { LOCAL_NUMBER, NORTH_AMERICAN } from "../../recognize/rules/telephones.js";
import type { Writing } from "../shared/assemble.js";
import { cldrConventions } from "../shared/cldr-conventions.js";
import { DIGIT_GROUPS, MIXED_CODE, ROMANCE_HABITS } from "../shared/romance-habits.js";

/** Without an area code, "2019-2020" and "2000-3000" are ranges. */
const BRAZIL =
  /(?:\(0?\d\d\) ?|[1-9]\d )(?:9 ?)?\d{4}[- ]\d{4}|\(0?\d\d\) ?\d{8,9}|9\d{4}-\d{4}|(?!\d\d00-\d\d00|20\d\d-2)[2-5]\d{3}-\d{4}|0[3589]00(?:[- ]\d{2,4}){2,3}/y;
const PORTUGAL = /(?:9[1236]\d|2\d\d|[78]0\d) (?!000)\d{3} (?!000)\d{3}|2\d \d{3} \d\d ?\d\d/y;
/** A CEP, a CPF, a CNPJ and a bank account. */
const BRAZILIAN_CODES = /\d\d\.?\d{3}-\d{3}|\d{3}\.\d{3}\.\d{3}-\d\d|\d\d\.\d{3}\.\d{3}\/\d{4}-\d\d|\d{5,9}-\d/y;
const PORTUGUESE_POSTAL_CODE = /[1-9]\d{3}-\d{3}(?!\d)/y;

export function writingOf(locale: Locale): Writing {
  const isBrazil = locale.region === "BR";
  return {
    inherited: { ...cldrConventions(locale), scales: undefined },
    habits: {
      ...ROMANCE_HABITS,
      monthFirst: true,
      dotIsVersion: true,
      lastRomanOrdinal: { monarch: 10, century: 10, division: 0 },
      telephoneShapes: [...(isBrazil ? [BRAZIL, NORTH_AMERICAN] : [PORTUGAL]), LOCAL_NUMBER],
      codeShapes: [isBrazil ? BRAZILIAN_CODES : PORTUGUESE_POSTAL_CODE, MIXED_CODE, DIGIT_GROUPS],
      postalShape: isBrazil ? ROMANCE_HABITS.postalShape : PORTUGUESE_POSTAL_CODE,
    },
  };
}
