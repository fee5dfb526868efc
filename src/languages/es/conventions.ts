import type { Locale } from "../../locale/locale.js";
import { LOCAL_NUMBER, NORTH_AMERICAN } from "../../recognize/rules/telephones.js";
import type { Writing } from "../shared/assemble.js";
import { cldrConventions } from "../shared/cldr-conventions.js";
import { ROMANCE_HABITS } from "../shared/romance-habits.js";

const SPAIN = /[6-9]\d\d(?: \d\d){3}|9\d \d{3} \d\d \d\d|[6-9]\d\d(?<gap>[ -])(?!000)\d{3}\k<gap>(?!000)\d{3}/y;
const MEXICO = /(?:\(\d\d\)|[2-9]\d)[ -]\d{4}[ -]\d{4}|01[ -]800[ -]\d{3}[ -]\d{4}/y;

export function writingOf(locale: Locale): Writing {
  return {
    inherited: { ...cldrConventions(locale), scales: undefined },
    habits: {
      ...ROMANCE_HABITS,
      monthFirst: true,
      eitherDecimal: true,
      lastRomanOrdinal: { monarch: 10, century: 10, division: 0 },
      telephoneShapes: [locale.region === "ES" ? SPAIN : MEXICO, NORTH_AMERICAN, LOCAL_NUMBER],
    },
  };
}
