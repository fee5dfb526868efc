import type { Conventions } from "../../classes/conventions.js";
import type { Unit } from "../../classes/units.js";
import type { Locale } from "../../locale/locale.js";
import { baseConventions } from "../base/conventions.js";
import { table } from "../shared/tables.js";

export const MONTH_NUMBERS: ReadonlyMap<string, number> = table({
  "januar|jänner|jan|jän": 1,
  "februar|feber|feb|febr": 2,
  "märz|maerz|mär|mrz": 3,
  "april|apr": 4,
  mai: 5,
  "juni|jun": 6,
  "juli|jul": 7,
  "august|aug": 8,
  "september|sep|sept": 9,
  "oktober|okt": 10,
  "november|nov": 11,
  "dezember|dez": 12,
});

const SCALES: ReadonlyMap<string, number> = table({
  "Tausend|tausend|Tsd.|Tsd|k": 3,
  "Million|Millionen|million|millionen|Mio.|Mio|mio|Mill.": 6,
  "Milliarde|Milliarden|milliarde|milliarden|Mrd.|Mrd|mrd|Mia.": 9,
  "Billion|Billionen|billion|billionen|Bio.": 12,
});

const UNITS: ReadonlyMap<string, Unit> = table<Unit>({
  "Std.|Std|std.|std": { name: "hour" },
  "Min.|Min|min.": { name: "minute" },
  "Sek.|Sek|sek.|sek|sec": { name: "second" },
  "Mon.": { name: "month" },
  qm: { name: "meter", power: 2 },
  qkm: { name: "meter", prefix: "kilo", power: 2 },
  cbm: { name: "meter", power: 3 },
  ccm: { name: "meter", prefix: "centi", power: 3 },
  "Ltr.|ltr.|ltr": { name: "liter" },
  "gr.|gr": { name: "gram" },
  dag: { name: "gram", prefix: "deka" },
  "Pfd.": { name: "pound" },
  EL: { name: "tablespoon" },
  TL: { name: "teaspoon" },
  "U/min": { name: "revolution-per-minute" },
  "IE|I.E.|I. E.": { name: "international-unit" },
  mv: { name: "volt", prefix: "milli" },
  "kByte|KByte": { name: "byte", prefix: "kilo" },
  MByte: { name: "byte", prefix: "mega" },
  GByte: { name: "byte", prefix: "giga" },
  MBit: { name: "bit", prefix: "mega" },
  GBit: { name: "bit", prefix: "giga" },
});

export function isSwiss({ region }: Locale): boolean {
  return region === "CH" || region === "LI";
}

export function germanConventions(locale: Locale): Conventions {
  const base = baseConventions(locale);
  const francs = isSwiss(locale) ? "Fr.|Fr|SFr.|sFr.|SFr" : "SFr.|sFr.|SFr";
  return {
    ...base,
    decimal: isSwiss(locale) ? "." : ",",
    group: isSwiss(locale) ? "'" : ".",
    months: MONTH_NUMBERS,
    dateLinks: [],
    ordinalSuffixes: [".", "te", "ter", "ten", "tem", "tes", "ste", "ster", "sten", "stem", "stes"],
    hourMarks: ["uhr", "h"],
    currencySigns: new Map([...base.currencySigns, ...table({ [francs]: "CHF", DM: "DEM", öS: "ATS" })]),
    scales: SCALES,
    units: UNITS,
    extensionMarks: ["durchwahl", "dw", "app"],
  };
}
