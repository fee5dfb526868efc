// Money and units: how they are written, and the names that CLDR lacks.
import type { Writing } from "../romance/conventions.js";
import { noun, nouns } from "../romance/nouns.js";
import type { AmountWords } from "../romance/vocabulary.js";
import { GRAMMAR } from "./grammar.js";
import { IMPURE_START } from "./numerals.js";

export const WRITING: Writing = {
  months: { genn: 1, febbr: 2, sett: 9 },
  dateLinks: "",
  hourMarks: "h",
  extensionMarks: "interno int",
  currencySigns: { "Lit.|₤": "ITL" },
  scales: { mila: 3, "milione|milioni|mln|Mln|mio|Mio": 6, "miliardo|miliardi|mld|Mld|mrd": 9, "mila miliardi": 12 },
  units: { sec: "s", gg: "d", mt: "m", mq: "m²", mc: "m³", kmq: "km²", cmq: "cm²" },
};

function per(unit: string): string {
  if (/^[aeiou]/.test(unit)) return `all'${unit}`;
  if (GRAMMAR.genderOf(unit.split(" ")[0] ?? unit) === "feminine") return `a ${unit}`;
  return `${IMPURE_START.test(unit) ? "allo" : "al"} ${unit}`;
}

export const AMOUNTS: AmountWords = {
  units: nouns({
    kelvin: "kelvin",
    tonne: "tonnellata|tonnellate|f",
    mile: "miglio|miglia",
    "mile-per-hour": "miglio all'ora|miglia all'ora",
    "mile-per-gallon": "miglio per gallone|miglia per gallone",
    tablespoon: "cucchiaio|cucchiai",
    teaspoon: "cucchiaino|cucchiaini",
    "watt-hour": "wattora",
    "kilowatt-hour": "chilowattora",
    "ampere-hour": "amperora",
    "volt-ampere": "voltampere",
    angstrom: "angstrom",
    hundredweight: "hundredweight",
    "revolution-per-minute": "giro al minuto|giri al minuto",
    "beat-per-minute": "battito al minuto|battiti al minuto",
    "frame-per-second": "fotogramma al secondo|fotogrammi al secondo",
    decibel: "decibel",
    "international-unit": "unità internazionale|unità internazionali|f",
    percent: "per cento",
    permille: "per mille",
  }),
  powers: {
    2: { masculine: noun("quadrato|quadrati"), feminine: noun("quadrata|quadrate") },
    3: { masculine: noun("cubo|cubi"), feminine: noun("cubica|cubiche") },
    4: { masculine: noun("alla quarta"), feminine: noun("alla quarta") },
  },
  per,
  perAmount: "per",
  currencies: nouns({ EUR: "euro", GBP: "sterlina|sterline|f", ITL: "lira|lire|f" }),
  minorUnits: nouns({ GBP: "penny|pence", RUB: "copeco|copechi" }),
  hundredth: noun("centesimo|centesimi"),
  thousandth: noun("millesimo|millesimi"),
  withMinor: "e",
};
