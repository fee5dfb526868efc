import type { Locale } from "../../locale/locale.js";
import { LOCAL_NUMBER, NORTH_AMERICAN, TRUNK_PREFIXED } from "../../recognize/rules/telephones.js";
import type { Writing } from "../shared/assemble.js";
import { SPELLING } from "./rules/spelling.js";

/** "1-800-FLOWERS" */
const WITH_LETTERS =
  /(?:1[-. ])?8(?:00|33|44|55|66|77|88)-(?=[A-Z\d-]{0,12}[A-Z]{2})[A-Z\d]{1,10}(?:-[A-Z\d]{1,10}){0,3}/y;
const AUSTRALIAN_SERVICE = /(?:1[38]00[ -]\d{3}[ -]\d{3}|13 \d\d \d\d)(?![ -]\d)/y;
const INDIAN = /[6-9]\d{4}[ -]\d{5}|1800[ -]\d{3}[ -]\d{4}/y;
const ZIP_CODE = /\d{5}(?:-\d{4})?(?!\d)/y;
const NORTH_AMERICA: readonly string[] = ["US", "CA", "AS", "GU", "MH", "MP", "PR", "UM", "VI", "PH", "FM", "PW", "LR"];
const SOUTH_ASIA: readonly string[] = ["IN", "PK", "BD", "NP", "LK", "BT"];

/** English needs nothing of CLDR, which keeps its start quick. */
export function writingOf({ region }: Locale): Writing {
  const ownShape = NORTH_AMERICA.includes(region)
    ? LOCAL_NUMBER
    : SOUTH_ASIA.includes(region)
      ? INDIAN
      : AUSTRALIAN_SERVICE;
  return {
    habits: {
      capitalizedMonths: true,
      capitalizesExpansions: false,
      monthFirst: true,
      zeroHour: false,
      guessesDates: true,
      years: "likely",
      fractions: "likely",
      foreignGrouping: false,
      dotlessInitials: true,
      primes: "length",
      telephoneShapes: [WITH_LETTERS, NORTH_AMERICAN, TRUNK_PREFIXED, ownShape],
      postalShape: ZIP_CODE,
      spelling: SPELLING,
    },
  };
}
