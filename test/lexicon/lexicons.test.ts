import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DEFAULT_LIMITS } from "../../src/api/limits.js";
import type { LexiconInput } from "../../src/api/request.js";
import { Lexicons } from "../../src/lexicon/lexicons.js";
import type { LexiconEvent, Scope } from "../../src/read/events.js";
import { alias, pls } from "./pls-document.js";

const ENGLISH: Scope = { lang: "en-US" };
const of = (...inputs: LexiconInput[]) => new Lexicons(inputs, DEFAULT_LIMITS);

function apply(lexicons: Lexicons, text: string, scope = ENGLISH) {
  return lexicons
    .findAll(text, 0, text.length, scope)
    .reduceRight((all, hit) => `${all.slice(0, hit.start)}[${hit.alias}]${all.slice(hit.end)}`, text);
}

function declare(lexicons: Lexicons, uri: string, more: Partial<LexiconEvent> = {}) {
  const warnings: string[] = [];
  const event: LexiconEvent = { type: "lexicon", start: 0, end: 0, uri, resolvedUri: uri, ...more };
  const waiting = lexicons.declare(event, (code, message) => warnings.push(`${code}: ${message}`));
  return { waiting, warnings };
}

describe("matching", () => {
  test.each<[string[], string, string]>([
    [["cat"], "cat, Cat cats bobcat cat5 (cat) cat-like", "[0], Cat cats bobcat cat5 ([0]) [0]-like"],
    [["New", "New  York", "New York City Hall", "York City"], "New York City, New Yorker", "[1] City, [0] Yorker"],
    [["C", "C++", ".NET", "Dr."], "C++ C .NET ASP.NET Dr. Dr Dr.Who", "[1] [0] [2] ASP.NET [3] Dr [3]Who"],
    [["can", "t", "Ann", "ONU"], "can't Ann's l'ONU 'can'", "can't [2]'s l'[3] '[0]'"],
    [["O'Neil", "Ann’s"], "O’Neil Ann's", "[0] [1]"],
    [["5", "com"], "5 1.5 5,000 5:30 a.com", "[0] 1.5 5,000 5:30 a.com"],
    [["东京", "东京都", "AI"], "在东京都和东京用AI吗", "在[1]和[0]用[2]吗"],
    [["アイ", "𠮷田"], "アイスとアイと𠮷田", "アイスと[0]と[1]"],
    [["AWS", "ไทย"], "AWS는 คนไทยดี", "[0]는 คน[1]ดี"],
    [["café", "nai\u0308ve", "cafe", "が"], "cafe\u0301 naïve か\u3099", "[0] [1] [3]"],
    [["constructor"], "constructor toString __proto__", "[0] toString __proto__"],
  ])("%j in %j", (graphemes, text, expected) => {
    const entries = Object.fromEntries(graphemes.map((grapheme, index) => [grapheme, String(index)]));
    expect(apply(of({ entries }), text)).toBe(expected);
  });

  test("keeps within the range", () => {
    const lexicons = of({ entries: { a: "1", "a a": "2" } });
    expect(lexicons.findAll("a a a", 2, 3, ENGLISH)).toEqual([{ start: 2, end: 3, alias: "1" }]);
  });

  test("finds what a plain leftmost, longest search finds", () => {
    const phrase = (maxLength: number) => fc.string({ unit: fc.constantFrom("一", "二"), minLength: 1, maxLength });
    fc.assert(
      fc.property(fc.array(phrase(5), { minLength: 1 }), phrase(30), (graphemes, text) => {
        const search = new RegExp(graphemes.toSorted((a, b) => b.length - a.length).join("|"), "g");
        const entries = Object.fromEntries(graphemes.map((grapheme) => [grapheme, grapheme]));
        expect(apply(of({ entries }), text)).toBe(text.replace(search, "[$&]"));
      }),
      { seed: 3, numRuns: 300 },
    );
  });
});

describe("PLS", () => {
  const lexicons = of({
    pls: pls(
      `<meta name="a" content="b"/><metadata>${alias("hidden", "no")}</metadata>
      <lexeme><grapheme>colour</grapheme><grapheme> color </grapheme><phoneme>ˈkʌlə</phoneme><example>x</example></lexeme>
      <lexeme><grapheme>lead</grapheme><phoneme>led</phoneme><phoneme prefer="true" alphabet="x-sampa">li:d</phoneme></lexeme>
      <lexeme><grapheme>St</grapheme><alias>street</alias></lexeme>
      <lexeme><grapheme>St</grapheme><alias prefer="true">saint</alias><alias prefer="true">stone</alias></lexeme>
      <lexeme role="pos:now pos:to"><grapheme>read</grapheme><phoneme>riːd</phoneme></lexeme>
      <lexeme role="pos:past other:past"><grapheme>read</grapheme><phoneme>red</phoneme></lexeme>
      ${alias("R&amp;D", "<![CDATA[R &]]>\n D")}${alias("clr", "color")}`,
      'xml:lang="en" xmlns:pos="urn:pos"',
    ),
  });
  const ipa = (ph: string) => ({ phoneme: { ph, alphabet: "ipa" } });

  test.each<[string, string[] | undefined, unknown]>([
    ["colour", undefined, ipa("ˈkʌlə")],
    ["color", undefined, ipa("ˈkʌlə")],
    ["lead", undefined, { phoneme: { ph: "li:d", alphabet: "x-sampa" } }],
    ["St", undefined, { alias: "saint" }],
    ["R&D", undefined, { alias: "R & D" }],
    ["clr", undefined, { alias: "color", ...ipa("ˈkʌlə") }],
    ["read", undefined, ipa("riːd")],
    ["read", ["{urn:pos}past"], ipa("red")],
    ["read", ["other:past"], ipa("red")],
    ["read", ["{urn:else}past"], ipa("riːd")],
    ["hidden", undefined, undefined],
  ])("%s with roles %j", (token, roles, expected) => expect(lexicons.find(token, ENGLISH, roles)).toEqual(expected));

  test.each<[LexiconInput, RegExp]>([
    [{ pls: "<lexicon><lexeme></lexicon>" }, /line 1/],
    [{ pls: "" }, /broken XML/],
    [{ pls: "<speak/>" }, /"speak"/],
    [{ pls: pls("<lexem/>") }, /"lexem"/],
    [{ pls: pls("<lexeme><alias>a</alias></lexeme>") }, /no grapheme/],
    [{ pls: pls("<lexeme><grapheme>a</grapheme></lexeme>") }, /"a" has no alias or phoneme/],
    [{ pls: pls(alias(" ", "a")) }, /grapheme is empty/],
    [{ entries: { " ": "a" } }, /blank/],
    [{}, /exactly one/],
  ])("a broken lexicon for the whole input is refused: %j", (input, cause) => {
    expect(() => of(input)).toThrow(cause);
    expect(() => of(input)).toThrow(expect.objectContaining({ status: 400, code: "invalid-lexicon" }));
  });
});

describe("which lexicon applies", () => {
  test("the innermost lookup, then elements without an id, then the request's in order", () => {
    const lexicons = of(
      { entries: { a: "first", b: "first", c: "first", d: "first" } },
      { entries: { d: "second", e: "second" } },
      { uri: "free", entries: { a: "free", b: "free", c: "free" } },
      { uri: "outer", entries: { a: "outer", "a b": "outer", b: "outer" } },
      { uri: "https://a.example/inner", entries: { a: "inner" } },
    );
    declare(lexicons, "outer", { id: "o" });
    declare(lexicons, "inner", { id: "i", resolvedUri: "https://a.example/inner" });
    expect(apply(lexicons, "a")).toBe("[first]");
    declare(lexicons, "free");
    expect(apply(lexicons, "a")).toBe("[free]");
    expect(apply(lexicons, "a b c d e", { lang: "en", lookups: ["i", "o"] })).toBe(
      "[inner] [outer] [free] [first] [second]",
    );
  });

  test("a lexicon with an id applies only inside its lookup, and there in any language", () => {
    const lexicons = of({ uri: "a", pls: pls(alias("a", "b")) });
    declare(lexicons, "a", { id: "a" });
    expect(lexicons.appliesTo(ENGLISH)).toBe(false);
    expect(apply(lexicons, "a", { lang: "fr", lookups: ["a"] })).toBe("[b]");
  });

  test.each([
    ["en-US", "[US] b"],
    ["en-GB", "[GB] [GB only]"],
    ["en-AU", "[US] b"],
    ["fr", "a b"],
    ["enm", "a b"],
  ])("in %s", (lang, expected) => {
    const lexicons = of(
      { pls: pls(alias("a", "US")) },
      { pls: pls(alias("a", "GB"), 'xml:lang="en-GB"') },
      { lang: "EN_gb", entries: { b: "GB only" } },
    );
    expect(apply(lexicons, "a b", { lang })).toBe(expected);
  });
});

describe("lexicon elements", () => {
  const document = pls(alias("é", "100%"));

  test.each([
    `data:application/pls+xml,${encodeURIComponent(document)}`,
    `data:,${document}`,
    `data:application/pls+xml;base64,${Buffer.from(document).toString("base64")}`,
    `DATA:text/xml;charset=latin1;base64,${Buffer.from(document, "latin1").toString("base64")}`,
  ])("a data URI is read at once: %#", (uri) => {
    const lexicons = of();
    expect(declare(lexicons, uri)).toEqual({ waiting: undefined, warnings: [] });
    expect(apply(lexicons, "é")).toBe("[100%]");
  });

  test.each<[string, Partial<LexiconEvent>, RegExp]>([
    ["missing.pls", {}, /"missing.pls".*no lexicon with that uri/],
    ["broken.pls", {}, /broken XML/],
    ["data:text/xml", {}, /no comma/],
    ["other.lex", { mediaType: "text/x-other" }, /"text\/x-other"/],
  ])("%s warns", (uri, more, cause) => {
    const { warnings } = declare(of({ uri: "broken.pls", pls: "<" }), uri, more);
    expect(warnings).toEqual([expect.stringMatching(/^lexicon-unavailable: /)]);
    expect(warnings[0]).toMatch(cause);
  });

  test("the loader is asked for the rest, and its failure only warns", async () => {
    const lexicons = new Lexicons([], DEFAULT_LIMITS, async ({ uri, maxAgeSeconds }) => {
      if (uri !== "good") throw new Error("it is gone");
      return { pls: pls(alias("age", String(maxAgeSeconds))) };
    });
    await declare(lexicons, "good", { maxAgeSeconds: 7 }).waiting;
    const { waiting, warnings } = declare(lexicons, "bad");
    await waiting;
    expect(apply(lexicons, "age")).toBe("[7]");
    expect(warnings).toEqual(['lexicon-unavailable: The lexicon "bad" is treated as empty: it is gone.']);
  });
});

test("limits are refused with 413", () => {
  const limits = { ...DEFAULT_LIMITS, maxLexicons: 1, maxLexiconEntries: 1, maxDepth: 3 };
  const refusal = (code: string) => expect.objectContaining({ status: 413, code });
  const two = { pls: pls(alias("a", "b") + alias("c", "d")) };
  expect(apply(of(two), "a")).toBe("[b]");
  expect(() => new Lexicons([two], limits)).toThrow(refusal("lexicon-too-large"));
  expect(() => new Lexicons([{ entries: { a: "", b: "" } }], limits)).toThrow(refusal("lexicon-too-large"));
  expect(() => declare(new Lexicons([], limits), `data:,${two.pls}`)).toThrow(refusal("lexicon-too-large"));
  expect(() => declare(new Lexicons([{ entries: {} }], limits), "a")).toThrow(refusal("too-many-lexicons"));
  expect(() => new Lexicons([{ pls: pls(alias("<b/>", "a")) }], limits)).toThrow(refusal("too-deep"));
});
