import { expect, test } from "vitest";
import { normalize } from "../../src/index.js";
import { alias } from "./pls-document.js";

const lexicon = (lexemes: string) => `<lexicon>\n${lexemes}</lexicon>`;
const say = (pls: string, limits = {}) => normalize({ text: "W3C", lexicons: [{ pls }] }, { limits }).text;
const WEB = alias("W3C", "web");

test.each([
  ["an entity", `<!DOCTYPE lexicon [<!ENTITY w "web">]>${lexicon(alias("W3C", "&w;"))}`],
  ["an entity that holds a lexeme", `<!DOCTYPE lexicon [<!ENTITY l "${WEB}">]>${lexicon("&l;")}`],
  ["CDATA and references", lexicon(alias("<![CDATA[W3]]>&#67;", "w<!-- -->eb"))],
  ["a byte order mark and space before the declaration", `\ufeff\n <?xml version="1.0"?>${lexicon(WEB)}`],
  ["a faulty comment", lexicon(`<!-- a -- b -->${WEB}`)],
  ["a reference to a control character", lexicon(alias("a&#150;b", "c") + WEB)],
  ["an external DTD", `<!DOCTYPE lexicon SYSTEM "pls.dtd" [<!ENTITY % p SYSTEM "p.dtd">%p;]>${lexicon(WEB)}`],
])("a lexicon may have %s", (_what, pls) => {
  expect(say(pls)).toBe("web");
});

test.each([
  [lexicon(alias("AT&T", "a")), /write it as "&amp;" \(line 2, column 21\)/],
  [`<!DOCTYPE lexicon [<!ENTITY e SYSTEM "e">]>${lexicon(alias("a", "&e;"))}`, /"&e;" is an external entity/],
  [lexicon("<lexeme>"), /"<\/lexeme>" must close the open element \(line 2, column 9\)/],
  [`${lexicon(WEB)}\r\n\r\n more`, /"more" stands outside the root element \(line 4, column 2\)/],
  [lexicon(WEB) + lexicon(WEB), /second root/],
  [`<lexicon xmlns:a="${"a".repeat(513)}"/>`, /"xmlns:a" is longer than 512/],
])("a fault is named with its place (%#)", (pls, cause) => {
  const refusal = { status: 400, code: "invalid-lexicon", message: expect.stringMatching(cause) };
  expect(() => say(pls)).toThrow(expect.objectContaining(refusal));
});

test("entities keep to their limit, and the error points at no place in the request's input", () => {
  const pls = `<!DOCTYPE lexicon [<!ENTITY w "web">]>${lexicon(alias("W3C", "&w;&w;"))}`;
  expect(() => say(pls, { maxEntityExpansion: 5 })).toThrow(
    expect.objectContaining({ status: 413, code: "entity-expansion-too-large", line: undefined }),
  );
});
