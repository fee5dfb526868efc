import type { Locale } from "../../locale/locale.js";
import { EVERY_NUMERAL } from "../../recognize/habits.js";
import { LOCAL_NUMBER, TRUNK_PREFIXED } from "../../recognize/rules/telephones.js";
import type { Writing } from "../shared/assemble.js";
import { cldrConventions } from "../shared/cldr-conventions.js";
import { ROMANCE_HABITS } from "../shared/romance-habits.js";

const MOBILE_OR_FREE =
  /3[2-9]\d[-. /](?:\d{6,7}|\d{3}[-. ]\d{4}|\d{3} \d\d \d\d|\d\d \d\d \d{3})|80[03][-. ](?:\d{6}|(?!000)\d{3}[- ]\d{3}|\d\d[. ]\d\d[. ]\d\d)/y;

export function writingOf(locale: Locale): Writing {
  return {
    inherited: { ...cldrConventions(locale), scales: undefined, dateLinks: [] },
    habits: {
      ...ROMANCE_HABITS,
      dotIsVersion: true,
      lastRomanOrdinal: { monarch: EVERY_NUMERAL, century: EVERY_NUMERAL, division: EVERY_NUMERAL },
      telephoneShapes: [TRUNK_PREFIXED, MOBILE_OR_FREE, LOCAL_NUMBER],
    },
  };
}
