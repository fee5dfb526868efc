import type { Conventions } from "../../classes/conventions.js";
import { localeData } from "../../locale/cldr.js";
import { writtenDates } from "../../locale/date-templates.js";
import type { Locale } from "../../locale/locale.js";
import { isSpaced } from "../../locale/numbers.js";
import { cellsOf, meaningsOf, type Row, Tables } from "../../locale/tables.js";
import { bare } from "../../locale/unit-names.js";
import { TRUNK_PREFIXED } from "../../recognize/rules/telephones.js";
import type { Writing } from "../shared/assemble.js";
import { cldrConventions } from "../shared/cldr-conventions.js";

const FIELDS: Readonly<Record<string, string>> = {
  d: String.raw`(?<day>3[01]|[12]\d|0?[1-9])(?!\d|[.,:]\d)`,
  m: String.raw`(?<month>1[0-2]|0?[1-9])(?!\d|[.,:]\d)`,
  y: String.raw`(?<year>[12]\d{3})(?![\d%]|[,:]\d|\.\d{3})`,
};
const ABBREVIATION = /\p{L}+(?=\.)/gu;

function escaped(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}

function templatePattern(locale: Locale, names: readonly string[], template: string): RegExp {
  const [january = ""] = localeData(locale).months.format;
  // Korean and Vietnamese months are numbered: "3월", "tháng 3".
  const numbered = january.includes("1") ? template.replace(/\{[ML]\}/, january.replace("1", "{m}")) : template;
  const boundary = isSpaced(locale) ? String.raw`(?![\p{L}\p{M}])` : "";
  const source = numbered.replace(/\{(?<field>.)\}|[^{]/gu, (piece: string, field?: string): string => {
    if (field) return FIELDS[field] ?? `(?<name>${names.join("|")})${boundary}`;
    return piece === " " || piece === "," ? `${piece}?` : escaped(piece);
  });
  return new RegExp(source, "iuy");
}

/** CLDR's ways to write a date, over all the names of the months, also with the dot that it gives them: "ม.ค.". */
function datePatterns(locale: Locale, months: Iterable<string>): RegExp[] {
  const lists = localeData(locale).months;
  const dotted = Object.values(lists).flatMap((names) =>
    names.filter((name) => name.endsWith(".") && !/\d/.test(name)),
  );
  const names = [...months, ...dotted].sort((one, other) => other.length - one.length).map(escaped);
  const { full, monthDay, yearMonth } = writtenDates(locale);
  // The dot after a last day may be the sentence's, or give way to an ending.
  const templates = [full, monthDay, yearMonth].flatMap((template) => [
    template,
    template.replace(/(?<=\{d\}).*\.$/, ""),
  ]);
  if (lists.format[0]?.includes("1")) templates.push("{M}");
  return [...new Set(templates)].map((template) => templatePattern(locale, names, template));
}

function yearTail(locale: Locale, yearNouns: readonly string[]): RegExp | undefined {
  const written = /\{y\}(?<tail>[^{]*[.․])$/.exec(writtenDates(locale).full)?.groups?.tail;
  const tails = [...(written ? [written.trim()] : []), ...yearNouns.filter((noun) => /^\p{L}+\.$/u.test(noun))];
  const sources = tails.map((tail) =>
    tail === "." ? String.raw`\.` : String.raw` ?${tail.slice(0, -1)}(?:\.|(?![\p{L}/]))`,
  );
  return tails.length > 0 ? new RegExp(sources.join("|"), "uy") : undefined;
}

/** Greek "εκ." is a million and a centimeter, and Czech "mil" without its dot is miles. */
function shortScaleRows(locale: Locale, { scales, units }: Partial<Conventions>): Row[] {
  return Object.entries(localeData(locale).shortScales)
    .filter(([written]) => scales?.has(`${written.replace(/\.$/, "")}.`) && !units?.has(written))
    .map(([written, power]): Row => ["short-scale", String(power), written, written.replace(/\.?$/, ".")]);
}

const SHORTEST_STEM = 5;

/** CLDR has a scale's plural forms but not its cases, which share their start: "миллионам", "miljoonan". */
function scaleStemRows(locale: Locale): Row[] {
  return Object.entries(localeData(locale).scales).flatMap(([power, packed]): Row[] => {
    const [first = "", ...others] = packed.split("|").map((form) => bare(form).toLowerCase());
    let stem = first;
    while (others.some((form) => form.startsWith(first.charAt(0)) && !form.startsWith(stem))) stem = stem.slice(0, -1);
    return stem.length >= SHORTEST_STEM ? [["scale-stem", power, stem]] : [];
  });
}

/** One letter of the language's own is a unit only if it is one of these; "5 Б" is a class at school. */
const SINGLE_LETTERED: ReadonlySet<string> = new Set(["meter", "gram", "liter", "tonne", "hour", "volt"]);

function doubtfulUnits({ units = new Map() }: Partial<Conventions>): Row {
  const letters = [...units].filter(([symbol, { name }]) => symbol.length === 1 && !SINGLE_LETTERED.has(name));
  return ["doubtful-unit", ...letters.map(([symbol]) => symbol)];
}

/** The words for "year" of calendar.tsv, alone and after each preposition that a row names. */
function yearNounsOf(tables: Tables): string[] {
  return cellsOf(tables.rows("calendar"), "year-noun").flatMap(([noun = "", , , ...prepositions]) => [
    noun,
    ...prepositions.map((preposition) => `${preposition} ${noun}`),
  ]);
}

export function writingOf(locale: Locale): Writing {
  const inherited = cldrConventions(locale);
  const tables = new Tables("base", locale);
  const declinedMonths = meaningsOf(tables.rows("conventions"), "month").keys();
  const yearNouns = yearNounsOf(tables);
  const { full, monthDay } = writtenDates(locale);
  const [january = ""] = localeData(locale).months.format;
  return {
    inherited,
    rows: [
      ...shortScaleRows(locale, inherited),
      ...scaleStemRows(locale),
      doubtfulUnits(inherited),
      ["year-noun", ...yearNouns],
    ],
    cues: [
      ["stop-closing", ...(full.match(ABBREVIATION) ?? [])],
      ["numbered-month", ...(january.includes("1") ? (/^\p{L}+/u.exec(january) ?? []) : [])],
    ],
    habits: {
      monthFirst: !monthDay.startsWith("{d}"),
      datePatterns: datePatterns(locale, [...(inherited.months?.keys() ?? []), ...declinedMonths]),
      yearTail: yearTail(locale, yearNouns),
      spacedAm: false,
      hourWithPeriod: false,
      spacedDateDots: locale.language === "ko",
      fractions: "everyday",
      percentFirst: true,
      telephoneShapes: [TRUNK_PREFIXED],
    },
  };
}
