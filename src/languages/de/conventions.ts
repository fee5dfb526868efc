import type { Locale } from "../../locale/locale.js";
import type { Writing } from "../shared/assemble.js";
import { cldrBasics } from "../shared/cldr-conventions.js";

/** "030 / 12 34 56-78", "(089) 123456". */
const NATIONAL =
  /(?=(?:[-– /()]{0,3}\d){8})(?:0[1-9]\d{1,4}|\(0[1-9]\d{1,4}\)|00[1-9]\d{0,2})(?: ?[-–/] ?| )?\d{1,9}(?:[- ]\d{1,8}(?![.,:]\d)){0,5}/y;
/** "X7K9P", "AB1234": letters and digits that make no word, no number and no year. */
const SERIAL =
  /(?=[A-Z\d]{0,30}[A-Z]\d{1,30}[A-Z]|[A-Z]{1,6}\d{5}|[A-Z]{2}(?!19|20|\d\d )\d{4}(?!\d{10})|\d{1,30}[A-Z]{1,6}\d)(?![A-Z]{2}\d{14})[A-Z\d]{5,40}/y;

export function writingOf(locale: Locale): Writing {
  return {
    inherited: cldrBasics(locale),
    habits: {
      capitalizedNouns: true,
      capitalizedMonths: true,
      years: "uncounted",
      spacedAm: false,
      latestHour: 24,
      earliestBareHour: 6,
      eitherDecimal: true,
      primes: "lap-time",
      telephoneShapes: [NATIONAL],
      codeShapes: [SERIAL],
      postalShape: /\d{4,5}(?!\d)/y,
    },
  };
}
