// Money and units: how they are written, and the names that CLDR lacks.
import type { Writing } from "../romance/conventions.js";
import { noun, nouns } from "../romance/nouns.js";
import type { AmountWords } from "../romance/vocabulary.js";

export const WRITING: Writing = {
  months: { jan: 1, "fév|fev|fevr|fevrier": 2, juill: 7, aout: 8, sep: 9, "dec|decembre": 12 },
  dateLinks: "",
  hourMarks: "h",
  extensionMarks: "poste",
  currencySigns: { "FCFA|F CFA": "XOF", "$ CAN|$CAN": "CAD" },
  scales: { mille: 3, "million|millions|Mio|mio": 6, "milliard|milliards|Md|Mds|Mrd|mds|G": 9, "billion|billions": 12 },
  units: {
    mn: "min",
    sec: "s",
    "kms|Kms": "km",
    Ko: "kB",
    "tr/min": "rpm",
    po: "in",
    pi: "ft",
    "c. à s.|c. à soupe|càs": "tbsp",
    "c. à c.|c. à café|càc": "tsp",
  },
};

const UNITS = nouns({
  grain: "grain|grains",
  acre: "acre|acres|f",
  horsepower: "cheval|chevaux",
  "watt-hour": "wattheure|wattheures",
  "kilowatt-hour": "kilowattheure|kilowattheures",
  "ampere-hour": "ampère-heure|ampères-heures",
  "volt-ampere": "voltampère|voltampères",
  angstrom: "ångström|ångströms",
  hundredweight: "quintal|quintaux",
  "revolution-per-minute": "tour par minute|tours par minute",
  "beat-per-minute": "battement par minute|battements par minute",
  "frame-per-second": "image par seconde|images par seconde|f",
  decibel: "décibel|décibels",
  "international-unit": "unité internationale|unités internationales|f",
  "british-thermal-unit": "unité thermique britannique|unités thermiques britanniques|f",
  "pound-force": "livre-force|livres-force|f",
  "pound-force-per-square-inch": "livre par pouce carré|livres par pouce carré|f",
  percent: "pour cent",
  permille: "pour mille",
});

export const AMOUNTS: AmountWords = {
  units: UNITS,
  powers: {
    2: { masculine: noun("carré|carrés"), feminine: noun("carrée|carrées") },
    3: { masculine: noun("cube|cubes"), feminine: noun("cube|cubes") },
    4: { masculine: noun("puissance quatre"), feminine: noun("puissance quatre") },
  },
  per: (unit: string): string => `par ${unit}`,
  perAmount: "aux",
  currencies: nouns({
    USD: "dollar américain|dollars américains",
    GBP: "livre sterling|livres sterling|f",
    "XOF|XAF": "franc CFA|francs CFA",
  }),
  minorUnits: nouns({
    "USD|CAD|AUD|NZD|HKD|SGD": "cent|cents",
    GBP: "penny|pence",
    RUB: "kopeck|kopecks",
  }),
  hundredth: noun("centime|centimes"),
  thousandth: noun("millime|millimes"),
  withMinor: "et",
};
