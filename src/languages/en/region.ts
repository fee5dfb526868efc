// What differs between the regions of English.
import type { Locale } from "../../locale/locale.js";
import { table, wordSet } from "../shared/tables.js";

export interface Region {
  readonly locale: Locale;
  /** Month before day, no "and" in numbers, and "pound" for the # key. */
  readonly northAmerican: boolean;
  /** "meter" and "liter", against "metre" and "litre". */
  readonly americanSpelling: boolean;
  /** Counts in lakhs and crores. */
  readonly lakhs: boolean;
  /** ISO 4217 codes: the region's own money, and what "$" means there. */
  readonly currency: string;
  readonly dollar: string;
}

/** Any region that is in neither list follows Britain, as Australia does. */
const LIKE_UNITED_STATES = wordSet("US AS GU MH MP PR UM VI PH FM PW LR");
const LIKE_INDIA = wordSet("IN PK BD NP LK BT");

const DOLLARS = table({
  CA: "CAD",
  "AU|CC|CX|KI|NF|NR|TV": "AUD",
  "NZ|CK|NU|PN|TK": "NZD",
  "AG|AI|DM|GD|KN|LC|MS|VC": "XCD",
  SG: "SGD",
  HK: "HKD",
  JM: "JMD",
  TT: "TTD",
  BB: "BBD",
  BM: "BMD",
  BS: "BSD",
  BZ: "BZD",
  FJ: "FJD",
  GY: "GYD",
  KY: "KYD",
  LR: "LRD",
  NA: "NAD",
  SB: "SBD",
});

const OTHER_CURRENCIES = table({
  "GB|GG|IM|JE": "GBP",
  "IE|MT|CY|AT|BE|DE|ES|FI|FR|IT|NL|PT|SI|150": "EUR",
  IN: "INR",
  PK: "PKR",
  BD: "BDT",
  NP: "NPR",
  LK: "LKR",
  ZA: "ZAR",
  NG: "NGN",
  GH: "GHS",
  KE: "KES",
  TZ: "TZS",
  UG: "UGX",
  PH: "PHP",
  MY: "MYR",
  AE: "AED",
  IL: "ILS",
});

export function regionOf(locale: Locale): Region {
  const { region } = locale;
  const dollar = DOLLARS.get(region) ?? "USD";
  return {
    locale,
    northAmerican: LIKE_UNITED_STATES.has(region) || region === "CA",
    americanSpelling: LIKE_UNITED_STATES.has(region),
    lakhs: LIKE_INDIA.has(region),
    currency: OTHER_CURRENCIES.get(region) ?? dollar,
    dollar,
  };
}
