// A made-up language with cases, genders, two series of numerals and vowel harmony needs only rows and this morphology.
import { describe, expect, it } from "vitest";
import { parseTable } from "../../src/locale/tables.js";
import { date, measure, money, number, range, readerOf, settingOf } from "./support.js";

const TABLES = {
  numerals: `
range	-	{from} till {to}
scale	3	feminine	mila	milas
scale	3	dative	milai	milaim`,
  calendar: `
months	jan	feb
date	day month	{day:native agreeing} {name}`,
  units: `
unit	hour	feminine	ora	oras
unit	hour	dative	orai	oraim`,
  currencies: `
currency	EUR	masculine	evro	evros
currency	EUR	dative	evru	evrum
minor	EUR	feminine animate	sent	sents
with-minor	major	{major} i {minor}`,
};

const createMorphology = () => ({
  style: { longestNumber: 1 },
  formAt(_value, { words, start }) {
    const before = words.before(start).lower;
    if (before === "na") return { doubt: ["case after na", "in the nominative"] };
    return before === "ku" ? { case: "dative" } : {};
  },
  numeral(digits, _kind, { series, gender, animate, case: grammaticalCase }) {
    const stem = (series === "native" ? ["nul", "han", "tul"] : ["nul", "un", "dev"])[digits];
    return stem + (gender === "feminine" ? "a" : "") + (animate ? "k" : "") + (grammaticalCase ? "m" : "");
  },
  plural: ({ integer }) => (integer === "1" ? "one" : "other"),
  attach: (words, suffix) => words + suffix.slice(1, -1) + (/e[^aeiou]*$/.test(words) ? "e" : "a"),
});

const setting = settingOf("tr");
const tables = { rows: (name) => parseTable(TABLES[name] ?? "", setting.locale) };
const { read } = readerOf({ ...setting, tables }, createMorphology);

describe("a language of rows and a short morphology", () => {
  it.each([
    ["«1 h»", measure("1", "hour"), "una ora"],
    ["ku «2 h»", measure("2", "hour"), "ku devam oraim"],
    ["ku «2»", number("2"), "ku devm"],
    ["ku «1-2 h»", range(["1", number("1")], ["2 h", measure("2", "hour")]), "ku unam till devam oraim"],
    ["ku «2k €»", money("2", "EUR", { scale: { power: 3 } }), "ku devam milaim evrum"],
    ["«1,02 €»", money("1.02", "EUR"), "un evro i devak sents"],
    ["ku «2.1.»", date({ day: 2, month: 1 }), "ku tulm jan"],
  ])("declines %s", (text, value, said) => expect(read(text, value)).toEqual({ text: said, warnings: [] }));

  it("fits an ending to the last word", () => {
    expect(read("«2'de»", number("2"), { suffix: "'de" }).text).toBe("devde");
    expect(read("«2 h'de»", measure("2", "hour"), { suffix: "'de" }).text).toBe("deva orasda");
  });

  it("warns of a form that is a guess", () => {
    expect(read("na «2 h»", measure("2", "hour")).warnings).toEqual([
      'partial-language: tr-TR has no case after na; "2 h" was read in the nominative.',
    ]);
  });
});
