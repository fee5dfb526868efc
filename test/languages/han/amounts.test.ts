import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseMyriads } from "../../../src/classes/myriads.js";
import { say } from "../../support/readings.js";

const DIGITS = new Map([..."零一二三四五六七八九"].map((name, value) => [name, BigInt(value)]));
const POWERS = Object.entries({ 京: 16n, 兆: 12n, 億: 8n, 万: 4n, 千: 3n, 百: 2n, 十: 1n });

/** Words back to their number, by splitting at the largest scale. */
function numberOf(words: string): bigint {
  for (const [name, power] of POWERS) {
    const at = words.lastIndexOf(name);
    if (at >= 0) return (numberOf(words.slice(0, at)) || 1n) * 10n ** power + numberOf(words.slice(at + 1));
  }
  expect(words).toMatch(/^零?[一二三四五六七八九]?$/);
  return DIGITS.get(words.slice(-1)) ?? 0n;
}

const valueIn = (words: string) =>
  numberOf(
    words
      .replace(/[两兩]/g, "二")
      .replaceAll("亿", "億")
      .replaceAll("萬", "万")
      .replace("ゼロ", "零"),
  );

// Runs of zeros are where these numerals go wrong.
const digit = fc.oneof(fc.constant(0), fc.integer({ min: 0, max: 9 }));
const amounts = fc.array(digit, { minLength: 1, maxLength: 18 }).map((digits) => BigInt(digits.join("")));
const grouped = (amount: bigint) => amount.toLocaleString("en-US");
const settings = { seed: 5, numRuns: 500 };

describe.each([
  ["ja-JP", "¥", "円"],
  ["zh-CN", "¥", "元"],
  ["zh-TW", "$", "元"],
])("%s keeps the value of", (lang, sign, name) => {
  const spoken = (text: string, unit: string) => {
    const words = say(text, lang);
    expect(words.endsWith(unit)).toBe(true);
    return valueIn(words.slice(0, -unit.length));
  };

  it("a count", () => {
    fc.assert(
      fc.property(amounts, (amount) => spoken(`${grouped(amount)}人`, "人") === amount),
      settings,
    );
  });

  it("money", () => {
    fc.assert(
      fc.property(amounts, (amount) => spoken(sign + grouped(amount), name) === amount),
      settings,
    );
  });

  it("money in myriads", () => {
    const part = fc.bigInt({ min: 10n, max: 9999n });
    const keeps = (high: bigint, low: bigint) => spoken(`${sign}${high}万${low}`, name) === high * 10000n + low;
    fc.assert(fc.property(part, part, keeps), settings);
  });

  it("a decimal", () => {
    const keeps = (amount: bigint, decimals: string) => {
      const [whole = "", rest = ""] = say(`${grouped(amount)}.${decimals}`, lang).split(/[点點]/);
      return valueIn(whole) === amount && [...rest].map((char) => DIGITS.get(char)).join("") === decimals;
    };
    fc.assert(fc.property(amounts, fc.stringMatching(/^\d{1,6}$/), keeps), settings);
  });
});

it("keeps the value of yuan, jiao and fen", () => {
  const keeps = (yuan: bigint, fen: bigint) => {
    const words = say(`¥${yuan}.${String(fen).padStart(2, "0")}`, "zh-CN");
    const [, major = "", tenths = "", hundredths = ""] = /^(?:(.+)元)?(?:(.)角)?(?:(.+)分)?$/.exec(words) ?? [];
    return valueIn(major) * 100n + valueIn(tenths) * 10n + valueIn(hundredths) === yuan * 100n + fen;
  };
  fc.assert(fc.property(fc.bigInt({ min: 0n, max: 999999n }), fc.bigInt({ min: 0n, max: 99n }), keeps), settings);
});

it.each([
  ["1億2,000万", "120000000"],
  ["3万5千", "35000"],
  ["1兆20億", "1002000000000"],
  ["1万5", undefined],
  ["1万2万", undefined],
  ["1万20.5", undefined],
  ["1万", undefined],
])("parses the myriads of %s", (text, integer) => {
  expect(parseMyriads(text, 0)?.value.integer).toBe(integer);
});
