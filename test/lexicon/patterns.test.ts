import { describe, expect, it } from "vitest";
import { normalize } from "../../src/index.js";
import { alias, pls } from "./pls-document.js";

const read = (text, lexicon, lang) => normalize({ text, lexicons: [lexicon].flat(), lang }).text;
const digits = (regex) => ({ regex, interpretAs: "digits" });

describe("patterns", () => {
  it.each([
    [[digits("\\d{4}")], "Use 4821, for 12.", "Use four eight two one, for twelve."],
    [[digits("\\d{2}")], "It is 125 or 1.25", "It is one hundred twenty five or one point two five"],
    [[digits("\\d{3}")], "It is 1,200 or $250", "It is one thousand two hundred or two hundred fifty dollars"],
    [[digits("\\d{2}|\\d{3}")], "Take 123", "Take one two three"],
    [[digits("\\d+")], "Up 25% to 30 €", "Up twenty five percent to thirty euros"],
    [[digits("\\d*")], "Take 12 now", "Take one two now"],
    [[{ regex: "\\d+/\\d+", interpretAs: "date", format: "dm" }], "Due 3/4", "Due April third"],
    [[{ regex: "SKU-(\\d+)", alias: "item $1" }], "Is SKU-12 in?", "Is item twelve in?"],
    [[{ regex: "(?i)p(?<n>\\d)(x)?", alias: "$$$<n> $2" }], "Pay P5", "Pay five dollars"],
    [[{ regex: " go\\d( n)? ?", alias: "run" }], "We go1 now", "We run now"],
    [[{ regex: "\\[.*?\\]", alias: "note" }], "See [a] and [b]", "See note and note"],
    [[{ regex: "caf\\u00e9", alias: "$& bar" }], "A café, cafés", "A café bar, cafés"],
    [
      [
        { regex: "b c", alias: "first" },
        { regex: "a b|d", alias: "second" },
      ],
      "a b c d",
      "a first second",
    ],
  ])("%j in %j", (patterns, text, expected) => {
    expect(read(text, { patterns })).toBe(expected);
  });

  it("come after the entries of every lexicon, and keep to their language", () => {
    const patterns = [digits("\\d+")];
    expect(read("Dial 911 or 112", [{ patterns }, { entries: { 911: "help" } }])).toBe("Dial help or one one two");
    expect(read("Take 12", { patterns, lang: "de" })).toBe("Take twelve");
    expect(read("号码是204。", { patterns }, "zh")).toBe("号码是二零四。");
  });

  it("give one token with its source, and leave marked text alone", () => {
    const ssml = '<say-as interpret-as="cardinal">12</say-as> or 34';
    expect(normalize({ ssml, lexicons: [{ patterns: [digits("\\d+")] }] }).tokens).toMatchObject([
      { text: "twelve" },
      { text: "or" },
      { kind: "digits", text: "three four", source: "34" },
    ]);
  });

  it("warn of a match that does not fit, and lose nothing", () => {
    const lexicons = [{ patterns: [{ regex: "soon", interpretAs: "date" }] }];
    expect(normalize({ text: "Due soon", lexicons })).toMatchObject({
      text: "Due soon",
      warnings: [{ code: "content-mismatch", start: 4 }],
    });
  });

  it.each([
    [digits("(a"), "missing closing )"],
    [digits("(a)\\1"), "no backreferences"],
    [digits("a(?=b)"), "no lookaround"],
    [digits(""), '"regex"'],
    [digits("a".repeat(201)), "at most 200"],
    [digits("(?:abc){1000}"), "2000 instructions"],
    [digits("(?i)[B-ſ]{1000}a{990}"), "2000 instructions"],
    [{ regex: "a" }, "exactly one"],
    [{ regex: "a", alias: "b", format: "c" }, '"format"'],
    [{ regex: "a", alias: 5 }, '"alias"'],
    [{ regex: "(a)", alias: "$2" }, "no group for the $2"],
    [{ regex: "a", interpretAs: "loud" }, '"loud"'],
    [null, '"regex"'],
  ])("refuse %j by name", (pattern, cause) => {
    const call = () => read("a", [{ entries: {} }, { uri: "unused", patterns: [digits("b"), pattern] }]);
    expect(call).toThrow(expect.objectContaining({ status: 400, message: expect.stringContaining(cause) }));
    expect(call).toThrow("lexicons[1].patterns[1]");
  });

  it("are bounded in number and in work", () => {
    expect(() => read("a", { patterns: Array(101).fill(digits("b")) })).toThrow("more than 100 patterns");
    const run = `${"a".repeat(500)}b`;
    expect(read(run, { patterns: [{ regex: "(a+)+$", alias: "x" }] })).toBe(read(run, []));
    const large = { regex: "a|b{900}", alias: "x" };
    expect(() => read("a ".repeat(200), { patterns: [large] })).toThrow(/patterns\[0\].*too often/);
    expect(read("1 ".repeat(900), { patterns: [{ regex: "\\d", alias: "x" }] })).toMatch(/^(?:x,? ){899}x$/);
  });
});

describe("ignoreCase", () => {
  it.each([
    [{ nginx: "x" }, "NGINX, Nginx, nginxes", "x, x, nginxes"],
    [{ us: "we", US: "states" }, "US us Us", "states we we"],
    [{ New: "a", "new york": "b" }, "New York", "b"],
    [{ Straße: "a", İzmir: "b", οδός: "c" }, "STRASSE izmir ΟΔΌΣ", "a b c"],
    [{ "node.js": "x" }, "Node.JS NODE.JS", "x x"],
    [{ "yahoo! mail": "x" }, "Use Yahoo! Mail", "Use x"],
  ])("%j in %j", (entries, text, expected) => {
    expect(read(text, { entries, ignoreCase: true })).toBe(expected);
  });

  it("applies to PLS and to a w, and only where it is set", () => {
    const lexicon = { pls: pls(alias("brb", "soon")), ignoreCase: true };
    expect(normalize({ ssml: "Brb <w>BRB</w>", lexicons: [lexicon] }).text).toBe("soon soon");
    expect(read("Nginx", { entries: { nginx: "x" } })).toBe("Nginx");
  });
});

it.each([
  ["cmn-CN", "zh-CN", true],
  ["zh", "cmn-CN", true],
  ["no", "nb-NO", true],
  ["nb", "no", true],
  ["arb", "ar-EG", true],
  ["iw", "he", true],
  ["cmn-TW", "zh-CN", false],
  ["zh-yue", "zh-CN", false],
  ["nb", "nn", false],
])("a lexicon for %s serves %s: %s", (own, lang, serves) => {
  expect(read("word", { entries: { word: "other" }, lang: own }, lang)).toBe(serves ? "other" : "word");
});

it("a PLS document serves the aliases of its language", () => {
  const document = pls(alias("word", "other")).replace(/xml:lang="[^"]*"/, 'xml:lang="cmn-CN"');
  expect(["zh-CN", "ja"].map((lang) => read("word", { pls: document }, lang))).toEqual(["other", "word"]);
});
