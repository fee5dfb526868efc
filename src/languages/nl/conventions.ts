import type { Value } from "../../classes/value.js";
import type { Locale } from "../../locale/locale.js";
import { TRUNK_PREFIXED } from "../../recognize/rules/telephones.js";
import type { Writing } from "../shared/assemble.js";
import { cldrConventions } from "../shared/cldr-conventions.js";

/** "0800-1351", "0900 8844". */
const SERVICE_NUMBER = /0[89]0\d[- ]?\d{4}(?![- ]?\d)/y;
/** A Belgian national number, "85.07.30-033.28", and a company's, "0123.456.789". */
const REGISTER_NUMBER = /\d\d\.\d\d\.\d\d-\d{3}\.\d\d|0\d{3}\.\d{3}\.\d{3}/y;
/** "1012 AB", and Belgium's four digits. */
const POSTAL_CODE = /[1-9]\d{3}(?: ?[A-Z]{2}(?!\p{L}))?/uy;
/** The rest of a compound, "18-jarige", or an ending: "A4'tje". */
const ENDING = /-\p{Ll}{2,40}(?![\p{L}\d])|['’](?:e?tjes?|jes?|ers?|s)(?!\p{L})/uy;

function takesEnding(value: Value): boolean {
  if (value.type === "date") return value.date.month === undefined;
  return value.type === "range" ? takesEnding(value.to.value) : value.type === "number" && !value.scale;
}

export function writingOf(locale: Locale): Writing {
  return {
    inherited: { ...cldrConventions(locale), scales: undefined, units: undefined, currencyLeads: true },
    habits: {
      years: "likely",
      spacedAm: false,
      dottedTimes: true,
      latestHour: 24,
      primes: "lap-time",
      ending: { shape: ENDING, on: takesEnding },
      telephoneShapes: [SERVICE_NUMBER, TRUNK_PREFIXED],
      codeShapes: [REGISTER_NUMBER],
      postalShape: POSTAL_CODE,
    },
  };
}
