import fc from "fast-check";
import { expect, it } from "vitest";
import { CURRENCY_CODES } from "../../../src/classes/currencies.js";
import { UNIT_SYMBOLS } from "../../../src/classes/units.js";
import { normalize } from "../../../src/index.js";
import { say, sayAs } from "../../support/readings.js";

const SCALES = Object.entries({ billiarde: 15n, billion: 12n, milliarde: 9n, million: 6n, tausend: 3n, hundert: 2n });
const PARTS = Object.entries({
  zwanzig: 20n,
  dreißig: 30n,
  vierzig: 40n,
  fünfzig: 50n,
  sechzig: 60n,
  siebzig: 70n,
  achtzig: 80n,
  neunzig: 90n,
  zehn: 10n,
  elf: 11n,
  zwölf: 12n,
  ein: 1n,
  zwei: 2n,
  drei: 3n,
  vier: 4n,
  fünf: 5n,
  sech: 6n,
  sieb: 7n,
  acht: 8n,
  neun: 9n,
});
const PART = new RegExp(PARTS.map(([name]) => name).join("|"), "g");

/** Words back to their number, by splitting at the largest scale. */
function numberOf(written: string): bigint {
  const words = written.toLowerCase();
  for (const [name, power] of SCALES) {
    const at = words.indexOf(name);
    if (at >= 0) return numberOf(words.slice(0, at)) * 10n ** power + numberOf(words.slice(at + name.length));
  }
  return (words.match(PART) ?? []).reduce((sum, part) => sum + (new Map(PARTS).get(part) ?? 0n), 0n);
}

const digit = fc.oneof(fc.constant(0), fc.integer({ min: 0, max: 9 }));
const amounts = fc.array(digit, { minLength: 1, maxLength: 18 }).map((digits) => BigInt(digits.join("")));
const grouped = (amount: bigint, separator: string) => amount.toLocaleString("en-US").replaceAll(",", separator);
const settings = { seed: 5, numRuns: 500 };

it("keeps the value of a number, grouped or not", () => {
  const keeps = (amount: bigint) =>
    numberOf(say(grouped(amount, "."), "de-DE")) === amount &&
    numberOf(say(String(amount % 10000n), "de-DE")) === amount % 10000n;
  fc.assert(fc.property(amounts, keeps), settings);
});

it.each([
  ["de-DE", ".", ",", "€", "Euro"],
  ["de-CH", "’", ".", "CHF", "Franken"],
])("keeps the value of money in %s", (lang, group, decimal, sign, name) => {
  const keeps = (major: bigint, minor: bigint) => {
    const words = say(`${grouped(major, group)}${decimal}${String(minor).padStart(2, "0")} ${sign}`, lang).replaceAll(
      "ss",
      "ß",
    );
    const [whole = "", cents = ""] = words.includes(name) ? words.split(name) : ["", words];
    return numberOf(whole) === major && numberOf(cents) === minor;
  };
  fc.assert(fc.property(amounts, fc.bigInt({ min: 0n, max: 99n }), keeps), settings);
});

const marked = (type: string, content: string) => normalize({ ssml: sayAs(type, content), lang: "de-DE" });

it("names every unit and every currency", () => {
  const units = [...UNIT_SYMBOLS.keys()].map((symbol) => marked("unit", `3 ${symbol}`).text);
  expect(units.filter((words) => !/^drei \p{L}{3}[\p{L} ]*$/u.test(words) || words.includes("undefined"))).toEqual([]);
  const money = [...CURRENCY_CODES].map((code) => marked("currency", `${code} 2`).text);
  expect(money.filter((words) => !/^zwei \p{L}[^\d(]+$/u.test(words) || words.includes("undefined"))).toEqual([]);
});

it("spells every ASCII symbol", () => {
  const { text, warnings } = marked("characters", "!\"#$%&amp;'()*+,-./:;&lt;=>?@[\\]^_`{|}~");
  expect(text.replace("Und-Zeichen", "")).toMatch(/^[\p{L} ]+$/u);
  expect(warnings).toEqual([]);
});

it("leaves no digit, whatever joins the numbers", () => {
  const piece = fc.oneof(
    fc.stringMatching(/^\d{1,5}$/),
    fc.constantFrom(..."-/:.,%€ ()+=x", " Uhr", " Mai ", "am ", " Mio.", "er", " km"),
  );
  const isClean = (pieces: string[]) => !/\d|undefined/.test(say(pieces.join(""), "de-DE"));
  fc.assert(fc.property(fc.array(piece, { maxLength: 10 }), isClean), { seed: 5, numRuns: 3000 });
});
