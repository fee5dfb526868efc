// Money and units: how they are written, and the names that CLDR lacks.
import type { Locale } from "../../locale/locale.js";
import type { Writing } from "../romance/conventions.js";
import { noun, nouns } from "../romance/nouns.js";
import { withoutAccents } from "../romance/numerals.js";
import type { AmountWords } from "../romance/vocabulary.js";

export const WRITING: Writing = {
  months: { marco: 3 },
  dateLinks: "de",
  hourMarks: "h hr hrs hs",
  extensionMarks: "ramal extensão",
  currencySigns: { Kz: "AOA" },
  scales: {
    mil: 3,
    "milhão|milhões|mi": 6,
    "mil milhões|bilhão|bilhões|bi": 9,
    "trilhão|trilhões|tri|bilião|biliões": 12,
  },
  units: { "seg|segs": "s", "kms|Kms": "km", mts: "m", pol: "in" },
};

const UNITS = nouns({
  mole: "mol|mols",
  tonne: "tonelada|toneladas|f",
  celsius: "grau Celsius|graus Celsius",
  "watt-hour": "watt-hora|watts-hora",
  "ampere-hour": "ampere-hora|amperes-hora",
  "volt-ampere": "volt-ampere|volt-amperes",
  angstrom: "angstrom|angstroms",
  hundredweight: "quintal|quintais",
  "revolution-per-minute": "rotação por minuto|rotações por minuto|f",
  "beat-per-minute": "batimento por minuto|batimentos por minuto",
  "frame-per-second": "quadro por segundo|quadros por segundo",
  decibel: "decibel|decibéis",
  "international-unit": "unidade internacional|unidades internacionais|f",
  percent: "por cento",
  permille: "por mil",
});

export function portugueseAmounts({ region }: Locale): AmountWords {
  return {
    units: UNITS,
    // CLDR's prefixes have the accent that they take before "metro".
    prefixed: (prefix: string, unit: string): string =>
      (unit.startsWith("metro") ? prefix : withoutAccents(prefix)) + unit,
    powers: {
      2: { masculine: noun("quadrado|quadrados"), feminine: noun("quadrada|quadradas") },
      3: { masculine: noun("cúbico|cúbicos"), feminine: noun("cúbica|cúbicas") },
      4: { masculine: noun("à quarta"), feminine: noun("à quarta") },
    },
    per: (unit: string): string => `por ${unit}`,
    perAmount: "por",
    currencies: nouns({
      USD: "dólar americano|dólares americanos",
      GBP: "libra esterlina|libras esterlinas|f",
      BRL: "real|reais",
    }),
    minorUnits: nouns({
      "EUR|CHF|AOA": region === "BR" ? "centavo|centavos" : "cêntimo|cêntimos",
      GBP: "pêni|pence",
      RUB: "copeque|copeques",
    }),
    hundredth: noun("centavo|centavos"),
    thousandth: noun("milésimo|milésimos"),
    withMinor: "e",
  };
}
