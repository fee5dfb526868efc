import { describe, expect, it } from "vitest";
import { shifted } from "../../../src/classes/number.js";
import { CLDR_LANGUAGES } from "../../../src/locale/locales.js";
import { numberSpeller, ruleSetNames, strictSpeller } from "../../../src/locale/numbers.js";
import { pluralRule } from "../../../src/locale/plurals.js";
import { unitWords } from "../../../src/locale/unit-names.js";
import { locale } from "./locale.js";

describe("numberSpeller", () => {
  it.each([
    ["es", "cardinal-feminine", "21", "veintiuna"],
    ["de", "numbering-year", "1984", "neunzehnhundertvierundachtzig"],
    ["fr", "numbering", "280", "deux cent quatre-vingts"],
    ["fr-BE", "numbering", "75", "septante-cinq"],
    ["pt-PT", "numbering", "16", "dezasseis"],
    ["en-IN", "numbering", "200000", "two lakh"],
    ["zh", "numbering-year", "2024", "二〇二四"],
    ["zh-TW", "cardinal", "10005", "一萬零五"],
    ["ru", "cardinal-masculine", "22000", "двадцать две тысячи"],
    ["pl", "ordinal-masculine", "1000", "tysięczny"],
    ["pl", "ordinal-masculine", "1001", "tysiąc pierwszy"],
    ["sr-Latn", "numbering", "2000", "dve hiljade"],
    ["cs", "numbering", "1000", "tisíc"],
    ["sl", "numbering", "1028", "tisoč osemindvajset"],
    ["ar", "cardinal-feminine", "3", "ثلاث"],
    ["sk", "ordinal-masculine", "500", "päťsto"],
  ])("%s %s %s is %s", (tag, ruleSet, digits, words) => {
    expect(numberSpeller(locale(tag), `spellout-${ruleSet}`)(digits)).toBe(words);
  });

  it("is exact past what a float holds", () => {
    expect(numberSpeller(locale("en"))("9007199254740993")).toMatch(/^nine quadrillion .* nine hundred ninety-three$/);
  });

  it("reads digit by digit past the range of the rules", () => {
    expect(numberSpeller(locale("de"))(`1${"0".repeat(18)}`)).toBe(`eins${" null".repeat(18)}`);
    expect(numberSpeller(locale("de"))("7".repeat(5000))).toHaveLength(5000 * 7 - 1);
  });

  it("names a rule set that does not exist", () => {
    expect(() => numberSpeller(locale("de"), "spellout-dual")).toThrow("spellout-dual");
  });

  // Past 2,100 a number is made of the same pieces, so the first few of each thousand stand for the rest.
  const thousands = Array.from({ length: 19 }, (_, index) =>
    [0, 1, 2, 10, 100].map((rest) => 1000 * (index + 3) + rest),
  );
  const values = [...Array(2100).keys(), ...thousands.flat(), 1e5, 100001, 101e3, 2e5, 1e6, 2e6, 5e6, 1e9, 2e9].map(
    String,
  );
  it.each(CLDR_LANGUAGES)("gives no two numbers the same words in %s", (language) => {
    const plain = /^spellout-(?:numbering(?:-year)?|(?:cardinal|ordinal)(?:-masculine|-feminine|-neuter)?)$/;
    for (const name of ruleSetNames(locale(language)).filter((name) => plain.test(name))) {
      const words = values.map(strictSpeller(locale(language), name)).filter((text) => text !== undefined);
      expect(new Set(words).size, name).toBe(words.length);
      expect(words.join("|"), name).not.toMatch(/\p{Nd}|\u00ad| {2}|[<>=[\]$%]|\|\|/u);
    }
  });
});

describe("pluralRule", () => {
  it.each([
    ["ru", "21", undefined, "one"],
    ["ru", "111", undefined, "many"],
    ["ru", "1", "0", "other"],
    ["ru", `${"9".repeat(30)}22`, undefined, "few"],
    ["pl", "21", undefined, "many"],
    ["fr", "1", "5", "one"],
    ["fr", "2000000", undefined, "many"],
    ["pt-BR", "0", undefined, "one"],
    ["pt-PT", "0", undefined, "other"],
    ["ar", "2", "00", "two"],
    ["ar", "103", undefined, "few"],
    ["lv", "0", "1", "one"],
  ])("%s %s.%s is %s", (tag, integer, decimals, category) => {
    expect(pluralRule(locale(tag))({ integer, decimals })).toBe(category);
  });
});

describe("shifted", () => {
  it.each([
    ["2", "5", 6, "2500000", undefined],
    ["0", "0012345", 3, "1", "2345"],
    ["", "5", 3, "500", undefined],
    ["99", undefined, -2, "0", "99"],
    ["5", undefined, -2, "0", "05"],
    ["150", "5", -2, "1", "505"],
  ])("%s.%s by %d places is %s.%s", (integer, decimals, power, whole, rest) => {
    expect(shifted({ integer, decimals }, power)).toMatchObject({ integer: whole, decimals: rest });
  });
});

describe("unitWords", () => {
  it.each([
    ["de", { name: "watt", prefix: "tera" }, undefined, "{0} Terawatt"],
    ["de", { name: "day" }, "dative", "{0} Tagen"],
    ["es", { name: "gram", per: { name: "liter" } }, undefined, "{0} gramos por litro"],
    ["fr", { name: "meter", prefix: "milli", power: 2 }, undefined, "{0} millimètres carrés"],
    ["kl", { name: "watt" }, undefined, undefined],
  ] as const)("%s %o %s is %s", (tag, unit, grammaticalCase, other) => {
    expect(unitWords(locale(tag), unit, grammaticalCase)?.forms.other).toBe(other);
  });
});
