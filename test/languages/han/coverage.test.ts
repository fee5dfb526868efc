import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { CURRENCY_CODES } from "../../../src/classes/currencies.js";
import { UNIT_SYMBOLS } from "../../../src/classes/units.js";
import { normalize } from "../../../src/index.js";
import { say, sayAs } from "../../support/readings.js";

describe.each(["ja-JP", "zh-CN", "zh-TW"])("%s", (lang) => {
  const marked = (type: string, content: string) => normalize({ ssml: sayAs(type, content), lang });

  it("names every unit in its own script", () => {
    const spoken = [...UNIT_SYMBOLS.keys()].map((symbol) => marked("unit", `3 ${symbol}`).text);
    expect(spoken.filter((words) => /[ -~]/.test(words) || words === "三")).toEqual([]);
  });

  it("names or spells every currency", () => {
    const spoken = [...CURRENCY_CODES].map((code) => marked("currency", `${code} 1.25`).text);
    expect(spoken.filter((words) => /[\d(（]|undefined/.test(words) || words.length < 5)).toEqual([]);
  });

  it("spells every ASCII symbol", () => {
    const { text, warnings } = marked("characters", "!\"#$%&amp;'()*+,-./:;&lt;=>?@[\\]^_`{|}~");
    expect(text).not.toMatch(/[!-~]/);
    expect(warnings).toEqual([]);
  });

  it("leaves no digit and adds no space, whatever joins the numbers", () => {
    const piece = fc.oneof(fc.stringMatching(/^\d{1,5}$/), fc.constantFrom(..."年月日万個第時点分円元-〜/:.,%¥()+=×"));
    const isClean = (pieces: string[]) => !/[\d ]|undefined/.test(say(pieces.join(""), lang));
    fc.assert(fc.property(fc.array(piece, { maxLength: 10 }), isClean), { seed: 5, numRuns: 2000 });
  });
});
