import type { Conventions } from "../../classes/conventions.js";
import { localeData } from "../../locale/cldr.js";
import { writtenDates } from "../../locale/date-templates.js";
import type { Locale } from "../../locale/locale.js";
import { isSpaced } from "../../locale/numbers.js";
import { cellsOf, listOf, meaningsOf, type Row, Tables } from "../../locale/tables.js";
import { bare } from "../../locale/unit-names.js";
import { LOCAL_NUMBER, NORTH_AMERICAN, TRUNK_PREFIXED } from "../../recognize/rules/telephones.js";
import type { Cue } from "../../sentence/cue-names.js";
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
  const boundary = isSpaced(locale) ? String.raw`(?![\p{L}\p{M}])` : "";
  const source = template.replace(/\{(?<field>.)\}|[^{]/gu, (piece: string, field?: string): string => {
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

/** CLDR has a scale's plural forms but not its cases, which share their start: "мільйонам", "miljoonan". */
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

/** Lists that have the words of others. */
const MADE_OF: readonly (readonly [Cue, ...Cue[]])[] = [
  ["code-topic", "code"],
  ["telephone", "dial"],
  ["telephone-topic", "telephone"],
  ["telephone-link", "dial-link", "number-word", "copula"],
  ["dial-link", "number-word"],
];

function derivedLists(cues: readonly Row[]): Row[] {
  return MADE_OF.map(([name, ...sources]) => [name, ...sources.flatMap((source) => listOf(cues, source))]);
}

/** The languages that often write "18.45". */
const DOTTED_TIMES: ReadonlySet<string> = new Set(
  "az cs da et fi fo hu is kk kl ky lt lv nn no se sk sl su".split(" "),
);

/** "18.45-kor". */
const TIME_ENDING = /-\p{Ll}{1,6}(?!\p{L})/uy;

/** "22 33 44 55", "555 123 4567": three groups and more that are no thousands, no round numbers and no years. */
const SPACED_GROUPS =
  /(?=(?: ?\d){7})(?!\d{1,3}(?: \d{3})+(?! ?\d))(?!(?:\d{1,3}0 ){2}\d{1,3}0\b)(?!(?:(?:19|20)\d\d ){2})\d{2,4}(?: \d)?(?: \d{2,4}){2,5}/y;
/** "2123 4567", but no two years or round numbers. */
const TWO_HALVES = /(?!(?:1\d|20)\d\d[- ](?:1\d|20)\d\d|\d{3}0[- ]\d{3}0)\d{4}[- ]\d{4}(?![- ]?\d)/y;

export function writingOf(locale: Locale): Writing {
  const inherited = cldrConventions(locale);
  const tables = new Tables("base", locale);
  const declinedMonths = meaningsOf(tables.rows("conventions"), "month").keys();
  const yearNouns = yearNounsOf(tables);
  const { full, monthDay } = writtenDates(locale);
  return {
    inherited,
    rows: [
      ...shortScaleRows(locale, inherited),
      ...scaleStemRows(locale),
      doubtfulUnits(inherited),
      ["year-noun", ...yearNouns],
    ],
    cues: [["stop-closing", ...(full.match(ABBREVIATION) ?? [])], ...derivedLists(tables.rows("cues"))],
    habits: {
      monthFirst: !monthDay.startsWith("{d}"),
      datePatterns: datePatterns(locale, [...(inherited.months?.keys() ?? []), ...declinedMonths]),
      yearTail: yearTail(locale, yearNouns),
      spacedAm: false,
      hourWithPeriod: false,
      ending: { shape: TIME_ENDING, on: ({ type }) => type === "time" },
      foreignGrouping: false,
      dottedTimes: DOTTED_TIMES.has(locale.language),
      fractions: "everyday",
      percentFirst: true,
      telephoneShapes: [TRUNK_PREFIXED, NORTH_AMERICAN, SPACED_GROUPS, TWO_HALVES, LOCAL_NUMBER],
    },
  };
}
