// Money and units: how they are written, and the names that CLDR lacks.
import type { Locale } from "../../locale/locale.js";
import type { Writing } from "../romance/conventions.js";
import { noun, nouns } from "../romance/nouns.js";
import type { AmountWords } from "../romance/vocabulary.js";

export function spanishWriting({ region }: Locale): Writing {
  return {
    months: { "sep|set|setiembre": 9, febr: 2, agto: 8 },
    dateLinks: "de del",
    hourMarks: "h hr hrs hs",
    extensionMarks: "extensión anexo interno int",
    currencySigns: {
      "S/.|S/": "PEN",
      "Bs.|Bs": region === "VE" ? "VES" : "BOB",
      "ptas.|ptas|pta.": "ESP",
      "dls|dlls": "USD",
    },
    scales: {
      mil: 3,
      "millón|millones|Millones|mill.|mill|MM": 6,
      "mil millones|millardo|millardos": 9,
      "billón|billones": 12,
    },
    units: {
      "seg|segs": "s",
      "kms|Kms": "km",
      "mts|mt": "m",
      "cda|cdas": "tbsp",
      "cdta|cdtas|cdita": "tsp",
      lpm: "bpm",
      pulg: "in",
    },
  };
}

const UNITS = nouns({
  mole: "mol|moles",
  celsius: "grado Celsius|grados Celsius",
  kelvin: "kelvin",
  "watt-hour": "vatio hora|vatios hora",
  "kilowatt-hour": "kilovatio hora|kilovatios hora",
  "ampere-hour": "amperio hora|amperios hora",
  "volt-ampere": "voltiamperio|voltiamperios",
  angstrom: "ángstrom|ángstroms",
  hundredweight: "quintal|quintales",
  "revolution-per-minute": "revolución por minuto|revoluciones por minuto|f",
  "beat-per-minute": "latido por minuto|latidos por minuto",
  "frame-per-second": "fotograma por segundo|fotogramas por segundo",
  decibel: "decibelio|decibelios",
  "international-unit": "unidad internacional|unidades internacionales|f",
  "astronomical-unit": "unidad astronómica|unidades astronómicas|f",
  "nautical-mile": "milla náutica|millas náuticas|f",
  percent: "por ciento",
  permille: "por mil",
});

export function spanishAmounts({ region }: Locale): AmountWords {
  return {
    units: UNITS,
    powers: {
      2: { masculine: noun("cuadrado|cuadrados"), feminine: noun("cuadrada|cuadradas") },
      3: { masculine: noun("cúbico|cúbicos"), feminine: noun("cúbica|cúbicas") },
      4: { masculine: noun("a la cuarta"), feminine: noun("a la cuarta") },
    },
    per: (unit: string): string => `por ${unit}`,
    perAmount: "por cada",
    currencies: nouns({
      USD: "dólar estadounidense|dólares estadounidenses",
      GBP: "libra esterlina|libras esterlinas|f",
      EUR: "euro|euros",
    }),
    minorUnits: nouns({
      EUR: region === "ES" ? "céntimo|céntimos" : "centavo|centavos",
      "CHF|PEN|VES|CRC|PYG|ESP|FRF|MAD": "céntimo|céntimos",
      "PAB|UYU": "centésimo|centésimos",
      GBP: "penique|peniques",
      RUB: "kopek|kopeks",
      INR: "paisa|paisas|f",
    }),
    hundredth: noun("centavo|centavos"),
    thousandth: noun("milésimo|milésimos"),
    withMinor: "con",
  };
}
