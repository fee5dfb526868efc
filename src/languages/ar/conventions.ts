import type { Locale } from "../../locale/locale.js";
import { cellsOf, listOf, meaningsOf, type Row, Tables } from "../../locale/tables.js";
import { EVERY_NUMERAL } from "../../recognize/habits.js";
import { TRUNK_PREFIXED } from "../../recognize/rules/telephones.js";
import type { Writing } from "../shared/assemble.js";
import { cldrBasics, cldrConventions } from "../shared/cldr-conventions.js";
import { joinProclitic, plain, withoutMarks } from "./morphology/spelling.js";

const PROCLITICS: readonly string[] = ["و", "ف", "ب", "ل", "وب", "ول"];
const ARABIC = /^[ء-ي]/;
/** The "and" after a round hundred, or between a unit and a ten: "100 و5", "5 و20". */
const FUSING_AND = /(?<=00 ?)و|(?<=(?:0|(?<!\d))[1-9] ?)وـ? ?[2-9]0(?!\d)/y;
/** The toll-free and unified numbers of the Gulf: "800 124 1234", "920001234". */
const SERVICE_NUMBER = /800[- ]\d{3}[- ]\d{4}|9200(?!0{4})\d{5}(?!\d)/y;

/** The other ways to write each cue: without its marks or its hamza, and with a proclitic. */
function cueVariants(rows: readonly Row[]): Row[] {
  const takingProclitics = listOf(rows, "own-takes-proclitic");
  return rows.map(([name, ...cells]): Row => {
    const listed = name === "proclitic" ? [] : cells.filter((cell) => ARABIC.test(cell));
    const spelled = listed.flatMap((cell) => [cell, withoutMarks(cell), plain(cell), cell.replace("اً", "ًا")]);
    const joined = takingProclitics.includes(name)
      ? spelled.flatMap((cell) =>
          PROCLITICS.map((proclitic) => (proclitic.endsWith("ل") ? joinProclitic(proclitic, cell) : proclitic + cell)),
        )
      : [];
    // The "ه" of "هـ" would be another word.
    return [name, ...new Set([...spelled, ...joined].filter((cell) => cell.length > 1 && !cells.includes(cell)))];
  });
}

export function writingOf(locale: Locale): Writing {
  const tables = new Tables("ar", locale);
  const conventions = tables.rows("conventions");
  const hijri = cellsOf(conventions, "hijri-month");
  const { decimal, group } = cldrConventions(locale);
  return {
    inherited: { ...cldrBasics(locale), currencySigns: undefined, decimal, group },
    rows: hijri.map((cells): Row => ["month", ...cells]),
    cues: [
      ...cueVariants(tables.rows("cues")),
      ["own-month", ...meaningsOf(conventions, "month").keys(), ...meaningsOf(conventions, "hijri-month").keys()],
      ["own-hijri-month", ...hijri.map(([, name = ""]) => name)],
    ],
    habits: {
      caseless: true,
      percentFirst: true,
      eitherDecimal: true,
      guessesRatios: false,
      fusingProclitic: FUSING_AND,
      lastRomanOrdinal: { monarch: EVERY_NUMERAL, century: EVERY_NUMERAL, division: EVERY_NUMERAL },
      postalShape: /\d{5}(?!\d)/y,
      telephoneShapes: [TRUNK_PREFIXED, SERVICE_NUMBER],
    },
  };
}
