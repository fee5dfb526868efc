import type { Conventions } from "../../classes/conventions.js";
import { UNIT_SYMBOLS, type Unit } from "../../classes/units.js";
import type { Locale } from "../../locale/locale.js";
import { baseConventions } from "../base/conventions.js";
import { table, wordSet } from "../shared/tables.js";
import type { Numerals } from "./vocabulary.js";

/** What a language writes beside what CLDR lists. A key may be several forms with "|" between them. */
export interface Writing {
  readonly months: Record<string, number>;
  readonly dateLinks: string;
  readonly hourMarks: string;
  readonly extensionMarks: string;
  readonly currencySigns: Record<string, string>;
  readonly scales: Record<string, number>;
  /** To the international symbol. */
  readonly units: Record<string, string>;
}

/** People type these in lower case too, and none is a word. */
const TYPED_CODES =
  "eur usd gbp jpy chf cny cad aud nzd mxn brl clp uyu inr krw rub sek nok dkk pln czk huf hkd sgd twd thb zar ils aed ars crc gtq hnl nio pab pyg dop aoa mzn";
const SHARED_SIGNS: Record<string, string> = {
  "us$|u$s|U$D|U$": "USD",
  r$: "BRL",
  "Rs|Rs.|rs": "INR",
  kr: "SEK",
  "Fr.|fr.|Fr|fr": "CHF",
};
const SHARED_UNITS: Record<string, string> = {
  º: "°",
  "º C|°c|ºc|° c": "°C",
  "º F|°f|ºf|° f": "°F",
  "ºK|° K|º K|°k|° k": "°K",
  "gr|grs": "g",
  "lt|lts": "l",
  "hr|hrs|hs": "h",
  mins: "min",
  UI: "IU",
};

function unitSpellings(symbols: Record<string, string>): [string, Unit][] {
  return [...table(symbols)].flatMap(([written, symbol]: [string, string]): [string, Unit][] => {
    const power = "²³".indexOf(symbol.slice(-1)) + 2;
    const unit = UNIT_SYMBOLS.get(power < 2 ? symbol : symbol.slice(0, -1));
    return unit ? [[written, power < 2 ? unit : { ...unit, power: power as 2 | 3 }]] : [];
  });
}

export function romanceConventions(locale: Locale, writing: Writing, numerals: Numerals): Conventions {
  const base = baseConventions(locale);
  const typed = [...wordSet(TYPED_CODES)].map((code: string): [string, string] => [code, code.toUpperCase()]);
  return {
    ...base,
    months: new Map([...base.months, ...table(writing.months)]),
    dateLinks: [...wordSet(writing.dateLinks)],
    ordinalSuffixes: [...numerals.ordinalEndings.keys()],
    hourMarks: [...wordSet(writing.hourMarks)],
    extensionMarks: [...wordSet(writing.extensionMarks)],
    currencySigns: new Map([...typed, ...table(SHARED_SIGNS), ...table(writing.currencySigns), ...base.currencySigns]),
    scales: table({ "k|K": 3, M: 6, ...writing.scales }),
    units: new Map([...base.units, ...unitSpellings(SHARED_UNITS), ...unitSpellings(writing.units)]),
  };
}
