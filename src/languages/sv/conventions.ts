import type { Value } from "../../classes/value.js";
import type { Locale } from "../../locale/locale.js";
import { TRUNK_PREFIXED } from "../../recognize/rules/telephones.js";
import type { Writing } from "../shared/assemble.js";
import { cldrConventions } from "../shared/cldr-conventions.js";

/** "08-12 34 56", "020-20 20 00", "070 – 123 45 67". */
const TELEPHONE = /0[1-9]\d{0,2} ?[-–] ?\d{2,3} \d\d(?: \d\d)?(?! ?\d)/y;
/** A person's or a company's number: "850709-9805". */
const IDENTITY_NUMBER = /(?:19|20)?\d{6}-\d{4}/y;
/** "114 55". */
const POSTAL_CODE = /[1-9]\d\d \d\d(?! ?\d)|\d{5}(?!\d)/y;
const DAY = String.raw`(?<day>0?[1-9]|[12]\d|3[01])`;
const YEAR = String.raw`(?<year>[12]\d{3})(?![\p{L}\d])`;
/** "5/3 2025", "5/3-2025". */
const SLASHED_DATE = new RegExp(`${DAY}/(?<month>0?[1-9]|1[0-2])[- ]${YEAR}`, "uy");
/** "5. maj", "1a maj": endings that are an ordinal's only before a month. */
const MARKED_DAY = new RegExp(String.raw`${DAY}[.a] (?<name>\p{Ll}{3}\.(?= \d)|\p{Ll}{3,9})(?: ${YEAR})?`, "uy");
/** The rest of a compound, "18-årig", or an ending: "3:an", "Karl XII:s". */
const ENDING = /-\p{Ll}{2,40}(?![\p{L}\d])|:(?:s|ans?|or(?:nas?)?)(?!\p{L})/uy;

function takesEnding(value: Value): boolean {
  if (value.type === "date") return value.date.month === undefined;
  if (value.type === "measure") return value.measure.unit.name === "percent";
  if (value.type === "range") return takesEnding(value.to.value);
  return value.type === "ordinal" || (value.type === "number" && !value.scale);
}

export function writingOf(locale: Locale): Writing {
  return {
    inherited: { ...cldrConventions(locale), scales: undefined, units: undefined },
    habits: {
      years: "uncounted",
      datePatterns: [SLASHED_DATE, MARKED_DAY],
      spacedAm: false,
      dottedTimes: true,
      guessesTimes: true,
      commaTimes: true,
      primes: "lap-time",
      ending: { shape: ENDING, on: takesEnding },
      telephoneShapes: [TELEPHONE, TRUNK_PREFIXED],
      codeShapes: [IDENTITY_NUMBER],
      postalShape: POSTAL_CODE,
    },
  };
}
