import type { Locale } from "../../locale/locale.js";
import { LOCAL_NUMBER, NORTH_AMERICAN, TRUNK_PREFIXED } from "../../recognize/rules/telephones.js";
import type { Writing } from "../shared/assemble.js";
import { cldrConventions } from "../shared/cldr-conventions.js";
import { DIGIT_GROUPS, MIXED_CODE, ROMANCE_HABITS } from "../shared/romance-habits.js";

const FREE_NUMBER = /0 8\d\d(?: \d{2,3}){2,3}/y;
const CANADIAN_POSTAL_CODE = /[A-Z]\d[A-Z] ?\d[A-Z]\d/y;

export function writingOf(locale: Locale): Writing {
  const isCanada = locale.region === "CA";
  return {
    inherited: { ...cldrConventions(locale), scales: undefined, dateLinks: [] },
    habits: {
      ...ROMANCE_HABITS,
      dotIsVersion: true,
      lastRomanOrdinal: { monarch: 1, century: Number.POSITIVE_INFINITY, division: 0 },
      telephoneShapes: [...(isCanada ? [NORTH_AMERICAN] : [TRUNK_PREFIXED, FREE_NUMBER]), LOCAL_NUMBER],
      codeShapes: [...(isCanada ? [CANADIAN_POSTAL_CODE] : []), MIXED_CODE, DIGIT_GROUPS],
    },
  };
}
