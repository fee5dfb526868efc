import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { CURRENCY_CODES } from "../../../src/classes/currencies.js";
import { UNIT_SYMBOLS } from "../../../src/classes/units.js";
import { normalize } from "../../../src/index.js";
import { listener } from "../../listening/listener.js";
import { say, sayAs } from "../../support/readings.js";
import { PROFILES } from "../profile.js";

const SETTINGS = { seed: 5, numRuns: 200 };

/** Up to 15 digits, with the zeros and ones that spelling treats specially. */
const amounts = fc
  .array(fc.constantFrom(..."0000011123456789"), { minLength: 1, maxLength: 15, size: "max" })
  .map((digits) => BigInt(digits.join("")));

const grouped = (value: bigint, separator: string) => String(value).replace(/\B(?=(?:\d{3})+$)/g, separator);

const LOCALES = [
  { lang: "es-ES", group: ".", decimal: ",", noun: "personas" },
  { lang: "es-MX", group: ",", decimal: ".", noun: "días" },
  { lang: "pt-BR", group: ".", decimal: ",", noun: "pessoas" },
  { lang: "pt-PT", group: " ", decimal: ",", noun: "dias" },
  { lang: "it-IT", group: ".", decimal: ",", noun: "anni" },
  { lang: "fr-FR", group: " ", decimal: ",", noun: "personnes" },
  { lang: "fr-BE", group: " ", decimal: ",", noun: "jours" },
  { lang: "fr-CH", group: "'", decimal: ".", noun: "jours" },
];

const EUROS = /^(?:(?<major>.+?) (?:de |di |d')?euros?)?(?: (?:con|e|et) )?(?:(?<minor>.+) c[eéê]nt\p{L}+)?$/u;

describe.each(LOCALES)("$lang", ({ lang, group, decimal, noun }) => {
  const listen = listener(new Map(PROFILES).get(lang.slice(0, 2)).ear);
  const valueIn = (words: string) => BigInt(listen(words).join(" "));

  it("keeps the value of a count", () => {
    fc.assert(
      fc.property(amounts, (value) => {
        expect(valueIn(say(`${grouped(value, group)} ${noun}`, lang).slice(0, -noun.length - 1))).toBe(value);
      }),
      SETTINGS,
    );
  });

  it("keeps the value of money", () => {
    fc.assert(
      fc.property(amounts, (cents) => {
        const written = `${grouped(cents / 100n, group)}${decimal}${String(cents % 100n).padStart(2, "0")} €`;
        const parts = EUROS.exec(say(written, lang))?.groups;
        expect(parts).toBeDefined();
        expect(valueIn(parts?.major ?? "") * 100n + valueIn(parts?.minor ?? "")).toBe(cents);
      }),
      SETTINGS,
    );
  });

  it("keeps the value of thousands and millions with a scale", () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 999 }), fc.integer({ min: 0, max: 9 }), (whole, tenths) => {
        const major = (written: string) => valueIn(EUROS.exec(say(written, lang))?.groups?.major ?? "");
        expect(major(`${whole}${decimal}${tenths} k€`)).toBe(BigInt(whole * 1000 + tenths * 100));
        expect(major(`${whole} M€`)).toBe(BigInt(whole * 1e6));
      }),
      SETTINGS,
    );
  });

  it("leaves no digit in any text", () => {
    const pieces =
      "0 1 2 21 007 1999 1000000 , . : / - – + % ° º ª € $ x h km m e er M XIV I ½ ² ' ( ) # * = de a".split(" ");
    const texts = fc.array(fc.constantFrom(...pieces, " ", " ", " "), { maxLength: 12, size: "max" });
    fc.assert(
      fc.property(texts, (parts) => {
        expect(say(parts.join(""), lang)).not.toMatch(/\d|undefined|NaN|false/);
      }),
      { ...SETTINGS, numRuns: 500 },
    );
  });
});

describe.each(["es-ES", "pt-BR", "it-IT", "fr-FR"])("%s has words", (lang) => {
  const expectWords = (elements: string[]) => {
    const { text, warnings } = normalize({ ssml: elements.join("; "), lang });
    expect(text).not.toMatch(/[\d{}]|undefined|-per-| {2}/);
    expect(warnings).toEqual([]);
  };

  it("for every currency", () => expectWords([...CURRENCY_CODES].map((code) => sayAs("currency", `21,50 ${code}`))));

  it("for every unit", () => expectWords([...UNIT_SYMBOLS.keys()].map((symbol) => sayAs("unit", `2 ${symbol}`))));

  it("for numbers of any length", () => {
    const numbers = Array.from({ length: 30 }, (_, length) => grouped(10n ** BigInt(length) + 1n, "."));
    expectWords(
      numbers.flatMap((number) => ["cardinal", "ordinal"].map((kind) => sayAs(kind, number.replaceAll(".", " ")))),
    );
  });

  it("for every ASCII symbol", () => {
    const symbols = Array.from({ length: 94 }, (_, index) => `&#${33 + index};`);
    const { text, warnings } = normalize({ ssml: sayAs("characters", symbols.join("")), lang });
    expect(text).toMatch(/^[\p{L} '’-]+$/u);
    expect(warnings).toEqual([]);
  });
});
