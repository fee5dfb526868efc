import type { Locale } from "../../locale/locale.js";
import { Tables } from "../../locale/tables.js";
import { NORTH_AMERICAN, TRUNK_PREFIXED } from "../../recognize/rules/telephones.js";
import type { Writing } from "../shared/assemble.js";
import { cldrBasics } from "../shared/cldr-conventions.js";
import { endingShape } from "./morphology/particles.js";

const YEAR = String.raw`(?<year>\d{4})`;
const MONTH = "(?<month>1[0-2]|0?[1-9])";
const DAY = String.raw`(?<day>3[01]|[12]\d|0?[1-9])`;

const DATE_PATTERNS: readonly RegExp[] = [
  `${YEAR} ?년 ?${MONTH} ?월 ?${DAY} ?일`,
  `${YEAR} ?년 ?${MONTH} ?월`,
  `${MONTH} ?월 ?${DAY} ?일`,
].map((source) => new RegExp(source, "y"));

/** The "1588-1234" of a company, but no span of years. */
const NATIONWIDE =
  /1(?:5(?:22|33|44|51|55|66|77|88|99)|6(?:00|44|61|66|68|70|88)|8(?:00|11|33|55|77|99))-(?!1[5-9]\d\d|2000)\d{4}/y;

export function writingOf(locale: Locale): Writing {
  return {
    inherited: cldrBasics(locale),
    habits: {
      monthFirst: true,
      datePatterns: DATE_PATTERNS,
      guessesDates: true,
      spacedDateDots: true,
      caseless: true,
      myriads: true,
      latestHour: 29,
      foreignGrouping: false,
      capitalizesExpansions: false,
      primes: "lap-time",
      ending: {
        shape: endingShape(new Tables("ko", locale).rows("grammar")),
        on: ({ type }) => type !== "word" && type !== "silent",
      },
      telephoneShapes: [TRUNK_PREFIXED, NATIONWIDE, NORTH_AMERICAN],
      postalShape: /\d{5}(?!\d)|\d{3}-\d{3}(?!\d)/y,
    },
  };
}
