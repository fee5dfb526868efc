import type { Conventions } from "../../classes/conventions.js";
import { table } from "../shared/tables.js";
import type { Region } from "./region.js";
import { MONTH_NUMBERS } from "./words/calendar.js";
import { UNIT_SPELLINGS, UNIT_WORDS } from "./words/units.js";

const SCALES = table({
  "thousand|Thousand|k|K": 3,
  "lakh|lakhs|Lakh|Lakhs|lac|lacs|Lac|Lacs": 5,
  "million|Million|MILLION|m|M|mn|Mn|MM|mm|mil|mln": 6,
  "crore|crores|Crore|Crores|cr|Cr": 7,
  "billion|Billion|BILLION|b|B|bn|Bn|BN|bil|bln": 9,
  "trillion|Trillion|TRILLION|T|tn|Tn|trn": 12,
  "lakh crore": 12,
});

const OWN_SIGNS = table<[sign: string, currency: string]>({
  ZA: ["R", "ZAR"],
  MY: ["RM", "MYR"],
  KE: ["KSh", "KES"],
});

export function conventionsOf({ locale, northAmerican, lakhs, currency, dollar }: Region): Conventions {
  const rupee = /^(?:PKR|NPR|LKR)$/.test(currency) ? currency : "INR";
  const currencySigns = new Map(table({ $: dollar, "Rs|Rs.|₨": rupee }));
  const own = OWN_SIGNS.get(locale.region);
  if (own) currencySigns.set(...own);
  if (lakhs) currencySigns.set("Re.", rupee).set("Re", rupee).set("RS", rupee).set("RS.", rupee).set("rs", rupee);
  return {
    region: locale.region,
    decimal: ".",
    group: ",",
    dateOrder: northAmerican ? "mdy" : "dmy",
    months: MONTH_NUMBERS,
    dateLinks: ["of"],
    ordinalSuffixes: ["st", "nd", "rd", "th", "ˢᵗ", "ⁿᵈ", "ʳᵈ", "ᵗʰ"],
    hourMarks: [],
    currency,
    currencySigns,
    scales: lakhs ? new Map(SCALES).set("L", 5) : SCALES,
    units: UNIT_SPELLINGS,
    unitWords: UNIT_WORDS,
    extensionMarks: [],
  };
}
