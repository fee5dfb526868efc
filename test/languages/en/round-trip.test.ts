import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { normalize } from "../../../src/index.js";
import { sayAs } from "../../support/readings.js";
import { spokenMinorUnits, spokenNumber, spokenOrdinal } from "./spoken-value.js";

const RUNS = { seed: 20240305, numRuns: 60 };

const CURRENCIES = [
  ["$", "dollars?", "cents?"],
  ["€", "euros?", "cents?"],
  ["£", "pounds?", "penny|pence"],
  ["₹", "rupees?", "paisa|paise"],
];
const UNITS = [
  [" km", / kilomet(?:er|re)s?$/],
  ["kg", / kilograms?$/],
  [" mg", / milligrams?$/],
  ["%", / percent$/],
  ["°C", / degrees? Celsius$/],
  [" mph", / miles? per hour$/],
  [" GB", / gigabytes?$/],
] as const;

/** Zeros are where number names go wrong, so they are common here. */
const digit = fc.oneof(fc.constant(0), fc.integer({ min: 0, max: 9 }));
const digits = (minLength: number, maxLength: number) =>
  fc.array(digit, { minLength, maxLength, size: "max" }).map((list) => list.join(""));
const integer = digits(1, 15).map((written) => String(BigInt(written)));
const sign = fc.constantFrom("", "-");
const decimals = fc.oneof(
  fc.constant(""),
  digits(1, 6).map((written) => `.${written}`),
);
const grouping = fc.constantFrom("none", "thousands", "lakhs");

function group(whole: string, style: string) {
  if (style === "none") return whole;
  return whole.replace(style === "lakhs" ? /\B(?=(?:\d\d)*\d{3}$)/g : /\B(?=(?:\d{3})+$)/g, ",");
}

function suffix(whole: string) {
  return /1\d$/.test(whole) ? "th" : (["th", "st", "nd", "rd"][Number(whole.at(-1))] ?? "th");
}

describe.each(["en-US", "en-GB", "en-CA", "en-AU", "en-IN"])("no value changes in %s", (lang) => {
  describe.each(["marked", "unmarked"])("%s", (mode) => {
    /** The words that stand for the value in a sentence. */
    function spoken(interpretAs: string, written: string, before = "We have ", after = " in all.") {
      const input =
        mode === "marked" ? { ssml: before + sayAs(interpretAs, written) + after } : { text: before + written + after };
      const { text, warnings } = normalize({ ...input, lang });
      expect(warnings).toEqual([]);
      expect([text.slice(0, before.length), text.slice(-after.length)]).toEqual([before, after]);
      return text.slice(before.length, -after.length);
    }

    it("cardinals and decimals", () => {
      const property = fc.property(sign, integer, decimals, grouping, (minus, whole, part, style) => {
        const words = spoken("cardinal", minus + group(whole, style) + part, "We counted ", " items.");
        expect(spokenNumber(words)).toBe(minus + whole + part);
      });
      fc.assert(property, RUNS);
    });

    it("counts that could be years", () => {
      const property = fc.property(fc.integer({ min: 1000, max: 2099 }), (count) => {
        expect(spokenNumber(spoken("cardinal", String(count), "There are ", " seats."))).toBe(String(count));
      });
      fc.assert(property, RUNS);
    });

    it("ordinals", () => {
      const property = fc.property(integer, grouping, (whole, style) => {
        expect(spokenOrdinal(spoken("ordinal", group(whole, style) + suffix(whole), "You are the ", " caller."))).toBe(
          whole,
        );
      });
      fc.assert(property, RUNS);
    });

    it("money", () => {
      const currency = fc.constantFrom(...CURRENCIES);
      const property = fc.property(
        currency,
        integer,
        digits(0, 2),
        grouping,
        ([mark, major, minor], whole, cents, style) => {
          const words = spoken("currency", mark + group(whole, style) + (cents && `.${cents}`));
          expect(spokenMinorUnits(words, major, minor)).toBe(BigInt(whole + cents.padEnd(2, "0")));
        },
      );
      fc.assert(property, RUNS);
    });

    it("money with more decimals than coins", () => {
      const property = fc.property(sign, integer, digits(3, 6), (minus, whole, part) => {
        const words = spoken("currency", `${minus}$${whole}.${part}`);
        expect(spokenNumber(words.replace(/ dollars$/, ""))).toBe(`${minus}${whole}.${part}`);
      });
      fc.assert(property, RUNS);
    });

    it("measures", () => {
      const unit = fc.constantFrom(...UNITS);
      const property = fc.property(
        unit,
        sign,
        integer,
        decimals,
        grouping,
        ([symbol, name], minus, whole, part, style) => {
          const words = spoken("unit", minus + group(whole, style) + part + symbol);
          expect(words).toMatch(name);
          expect(spokenNumber(words.replace(name, ""))).toBe(minus + whole + part);
        },
      );
      fc.assert(property, RUNS);
    });
  });
});

describe("the parser that checks them", () => {
  it.each(["nineteen ninety", "one two", "twenty twelve", "one hundred oh five"])("refuses %s", (words) => {
    expect(() => spokenNumber(words)).toThrow();
  });
});
