// conventions.tsv: how a locale writes numbers, dates, money and units.
import type { Conventions } from "../../classes/conventions.js";
import { UNIT_SYMBOLS, type Unit } from "../../classes/units.js";
import type { Locale } from "../../locale/locale.js";
import { cellsOf, listOf, meaningsOf, type Row } from "../../locale/tables.js";
import type { Usage } from "../../recognize/language.js";

const POWERS: ReadonlyMap<string, 2 | 3> = new Map([
  ["²", 2],
  ["³", 3],
]);

/** The unit of an international symbol: "h", "m²", "km/l". */
function unitOf(symbol: string): Unit {
  const [dividend = "", divisor] = symbol.split("/");
  const power = POWERS.get(dividend.slice(-1));
  const unit = UNIT_SYMBOLS.get(power ? dividend.slice(0, -1) : dividend);
  if (!unit) throw new Error(`conventions.tsv names the unit ${symbol}, which is not known`);
  return { ...unit, ...(power && { power }), ...(divisor && { per: unitOf(divisor) }) };
}

function merged<Meaning>(
  inherited: ReadonlyMap<string, Meaning> | undefined,
  own: ReadonlyMap<string, string>,
  toMeaning: (cell: string) => Meaning,
): Map<string, Meaning> {
  const meanings = new Map(inherited);
  for (const [form, cell] of own) meanings.set(form, toMeaning(cell));
  return meanings;
}

function stemsOf(rows: readonly Row[], key: string, keepsEnding: boolean): Conventions["scaleStems"] {
  return [...meaningsOf(rows, key)].map(([stem, power]) => ({ stem, power: Number(power), keepsEnding }));
}

/** `rows` are those of conventions.tsv and grammar.tsv. */
export function readConventions(
  rows: readonly Row[],
  locale: Locale,
  inherited: Partial<Conventions>,
  unitNames: Conventions["unitNames"],
): Conventions {
  const setting = (key: string): string | undefined => listOf(rows, key).at(-1);
  const list = (key: string, otherwise: readonly string[] = []): readonly string[] =>
    cellsOf(rows, key).length > 0 ? listOf(rows, key) : otherwise;
  const shortMonths = meaningsOf(rows, "short-month");
  const endings = [...meaningsOf(rows, "ordinal-ending").keys()];
  const dateOrder = (setting("date-order") as Conventions["dateOrder"] | undefined) ?? inherited.dateOrder ?? "dmy";
  const writtenScales = meaningsOf(rows, "written-scale");
  const currencySigns = new Map([
    ...listOf(rows, "small-code").map((code): [string, string] => [code, code.toUpperCase()]),
    // Another country's sign gives way to the locale's own use of it.
    ...meaningsOf(rows, "foreign-sign"),
    ...merged(inherited.currencySigns, meaningsOf(rows, "currency-sign"), String),
  ]);
  currencySigns.set("💲", currencySigns.get("$") ?? "USD");
  const decimal = setting("decimal") ?? inherited.decimal ?? ".";
  return {
    region: inherited.region ?? locale.region,
    decimal,
    group: setting("group") ?? inherited.group ?? ",",
    dateOrder,
    dayFirst: dateOrder === "dmy" || (dateOrder === "ymd" && !!inherited.dayFirst),
    months: merged(inherited.months, new Map([...meaningsOf(rows, "month"), ...shortMonths]), Number),
    shortMonths: new Set([...(inherited.shortMonths ?? []), ...shortMonths.keys()]),
    dateLinks: list("date-link", inherited.dateLinks),
    ordinalSuffixes: endings.length > 0 ? endings : (inherited.ordinalSuffixes ?? []),
    hourMarks: list("hour-mark"),
    currency: setting("currency") ?? inherited.currency ?? "XXX",
    currencyLeads: inherited.currencyLeads ?? decimal === ".",
    currencySigns,
    currencyWords: meaningsOf(rows, "currency-word"),
    minorSigns: new Map([["¢", currencySigns.get("$") ?? "USD"], ...meaningsOf(rows, "minor-sign")]),
    scales: new Map([
      ...merged(undefined, meaningsOf(rows, "foreign-scale"), Number),
      ...merged(
        inherited.scales,
        new Map([...meaningsOf(rows, "scale"), ...meaningsOf(rows, "short-scale"), ...writtenScales]),
        Number,
      ),
    ]),
    writtenScales: new Set(writtenScales.keys()),
    scaleStems: [...stemsOf(rows, "scale-stem", true), ...stemsOf(rows, "scale-before-particle", false)].sort(
      (one, other) => other.stem.length - one.stem.length,
    ),
    units: merged(inherited.units, meaningsOf(rows, "unit"), unitOf),
    unitNames,
    domains: list("domain"),
    extensionMarks: list("extension-mark"),
  };
}

/** The shared table makes a symbol `doubtful`, and so no unit, until the language says when it is one. */
function unitConditions(rows: readonly Row[]): Map<string, string[]> {
  const conditions = new Map<string, string[]>(listOf(rows, "doubtful-unit").map((symbol) => [symbol, []]));
  for (const [condition = "", ...symbols] of cellsOf(rows, "unit-when"))
    for (const symbol of symbols) conditions.set(symbol, [...(conditions.get(symbol) ?? []), condition]);
  return conditions;
}

function otherUnits(rows: readonly Row[]): Usage["otherUnits"] {
  const units = new Map<string, { conditions: string; unit: Unit }[]>();
  for (const [meaning = "", conditions = "", ...symbols] of cellsOf(rows, "unit-as"))
    for (const symbol of symbols)
      units.set(symbol, [...(units.get(symbol) ?? []), { conditions, unit: unitOf(meaning) }]);
  return units;
}

export function readUsage(rows: readonly Row[]): Usage {
  const yearNouns = listOf(rows, "year-noun").flatMap((noun): [string, string][] => [
    [noun, noun],
    [` ${noun}`, noun],
  ]);
  return {
    unitConditions: unitConditions(rows),
    otherUnits: otherUnits(rows),
    bareUnits: listOf(rows, "bare-unit"),
    shortScales: new Set(meaningsOf(rows, "short-scale").keys()),
    ordinalPrefixes: listOf(rows, "ordinal-prefix"),
    yearNouns: new Map(yearNouns),
  };
}
