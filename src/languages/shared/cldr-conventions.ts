// How a locale writes numbers, dates, money and units, by CLDR.

import type { Conventions } from "../../classes/conventions.js";
import { DOUBTFUL_CODES } from "../../classes/currencies.js";
import { EVERYDAY_UNIT_SYMBOLS, type Unit } from "../../classes/units.js";
import { localeData } from "../../locale/cldr.js";
import { writtenDates } from "../../locale/date-templates.js";
import type { Locale } from "../../locale/locale.js";
import type { LocaleData } from "../../locale/schema.js";
import { bare, unitId } from "../../locale/unit-names.js";

/** The abbreviations of other units are rare, and too often something else. */
const ABBREVIATED =
  "km m dm cm mm µm nm kg g mg µg t l ml dl cl hl ha mi ms s min h d wk mo W kW MW GW kWh V A mA Hz kHz MHz GHz " +
  "Pa hPa kPa MPa mbar mmHg atm J kJ cal kcal hp B kB MB GB TB PB bit kb Mb Gb °C °F px";

/** A continent has no telephone numbers of its own. */
const TELEPHONE_REGIONS: ReadonlyMap<string, string> = new Map([
  ["001", "US"],
  ["150", "GB"],
  ["419", "MX"],
]);

function withoutDot(text: string): string {
  return text.replace(/[.॰׳]$/, "");
}

function monthNumbers(lists: readonly (readonly string[])[]): Map<string, number> {
  const result = new Map<string, number>();
  for (const names of lists)
    for (const [index, name] of names.entries()) {
      // Catalan's "de maig" and "d’abril" bring their link with them.
      const written = withoutDot(name.toLowerCase());
      for (const key of [written.replace(/^(?:de |d’)/, ""), written])
        if (!/\p{Nd}/u.test(key) && !result.has(key)) result.set(key, index + 1);
    }
  return result;
}

function scales(data: LocaleData): Map<string, number> {
  const result = new Map<string, number>();
  for (const [power, packed] of Object.entries(data.scales))
    for (const form of packed.split("|"))
      if (form.startsWith("{0}")) result.set(bare(form).toLowerCase(), Number(power));
  for (const [abbreviation, power] of Object.entries(data.shortScales)) {
    const stem = withoutDot(abbreviation);
    // One letter says too little: Turkish "B" is a thousand.
    if (stem.length < 2 || result.has(stem.toLowerCase())) continue;
    for (const key of [stem, stem.toLowerCase()]) result.set(key, power).set(`${key}.`, power);
  }
  return result;
}

function abbreviatedUnits(): Unit[] {
  return ABBREVIATED.split(" ").flatMap((symbol: string): Unit[] => {
    const unit = EVERYDAY_UNIT_SYMBOLS.get(symbol);
    if (!unit) return [];
    if (unit.name !== "meter") return [unit];
    const speeds = (["hour", "second"] as const).map((name: "second" | "hour") => ({ ...unit, per: { name } }));
    return [unit, { ...unit, power: 2 }, { ...unit, power: 3 }, ...speeds];
  });
}

/** The names in full, in every form. They are ordinary words, and stay as written unless markup says otherwise. */
function unitNames(data: LocaleData): Map<string, Unit> {
  const result = new Map<string, Unit>();
  for (const unit of abbreviatedUnits()) {
    const { forms = "", cases = {} } = data.units[unitId(unit)] ?? {};
    for (const form of [forms, ...Object.values(cases)].join("|").split("|"))
      if (form.startsWith("{0}")) result.set(bare(form).toLowerCase(), unit);
  }
  return result;
}

function units(data: LocaleData, names: ReadonlyMap<string, Unit>): Map<string, Unit> {
  const result = new Map<string, Unit>();
  for (const unit of abbreviatedUnits())
    for (const spelling of data.units[unitId(unit)]?.short?.split("|") ?? []) {
      const stem = withoutDot(spelling);
      if (!stem || names.has(stem.toLowerCase()) || result.has(stem) || EVERYDAY_UNIT_SYMBOLS.has(stem)) continue;
      // Hindi writes "कि॰मी॰" without its marks as well.
      for (const key of [stem, spelling, stem.replaceAll("॰", "")]) result.set(key, unit);
      if (/^\p{Ll}{2,}$/u.test(stem)) result.set(`${stem}.`, unit);
    }
  return result;
}

function currencySigns(data: LocaleData): Map<string, string> {
  // "20 RON" is money in Romania, whatever else the letters may be elsewhere.
  const ownCode = DOUBTFUL_CODES.has(data.currency) ? { [data.currency]: data.currency } : {};
  const signs = Object.entries({ ...ownCode, ...data.currencySigns });
  const spellings = (sign: string): string[] =>
    /^\p{Ll}+\.?$/u.test(sign) ? [withoutDot(sign), `${withoutDot(sign)}.`] : [sign];
  return new Map(
    signs.flatMap(([sign, code]: [string, string]): [string, string][] =>
      spellings(sign).map((spelling: string): [string, string] => [spelling, code]),
    ),
  );
}

function dateLinks({ datePatterns, months: names }: LocaleData): string[] {
  const quoted = [
    ...Object.values(datePatterns)
      .join(" ")
      .matchAll(/'(?<word>\p{L}{2,})'/gu),
  ];
  const links = quoted.map(({ groups }: RegExpExecArray): string => groups?.word ?? "");
  return [...new Set(names.format[0]?.startsWith("de ") ? [...links, "de"] : links)];
}

/** For a language that lists its own months, scales and units. */
export function cldrBasics(
  locale: Locale,
): Pick<Conventions, "region" | "dateOrder" | "dayFirst" | "currency" | "currencySigns"> {
  const data = localeData(locale);
  return {
    region: TELEPHONE_REGIONS.get(locale.region) ?? locale.region,
    dateOrder: data.dateOrder,
    dayFirst: writtenDates(locale).monthDay.startsWith("{d}"),
    currency: data.currency,
    currencySigns: currencySigns(data),
  };
}

export function cldrConventions(locale: Locale): Partial<Conventions> {
  const data = localeData(locale);
  const months = monthNumbers(Object.values(data.months));
  const inFull = monthNumbers([data.months.format, data.months.standalone]);
  return {
    ...cldrBasics(locale),
    decimal: data.decimal,
    group: data.group,
    months,
    shortMonths: new Set([...months.keys()].filter((name) => !inFull.has(name))),
    dateLinks: dateLinks(data),
    ordinalSuffixes: data.ordinalSuffixes,
    scales: scales(data),
    units: units(data, unitNames(data)),
  };
}
