import { describe, expect, it } from "vitest";
import { DEFAULT_LIMITS, type Limits } from "../../../src/api/limits.js";
import { XmlParser } from "../../../src/read/xml/parser.js";

function parse(input: string, limits: Partial<Limits> = {}) {
  const result = { xml: "", codes: [] as string[], texts: [] as [string, string][], uris: [] as unknown[] };
  const parser = new XmlParser(
    {
      text(text, start, end) {
        result.xml += text;
        result.texts.push([text, input.slice(start, end)]);
      },
      open({ name, attributes, uri }) {
        result.xml += `{${[name, ...Object.entries(attributes).map((pair) => pair.join("="))].join(" ")}}`;
        result.uris.push(uri);
      },
      close() {
        result.xml += "{/}";
      },
      warning: (code) => result.codes.push(code),
    },
    {
      limits: { ...DEFAULT_LIMITS, ...limits },
      vocabulary: { isElement: (name) => name === "known", ignoresCase: () => false, takesAmpersand: () => false },
    },
  );
  parser.write(input);
  parser.end();
  return result;
}

function errorOf(input: string, limits?: Partial<Limits>) {
  try {
    return parse(input, limits);
  } catch (error) {
    return error;
  }
}

describe("well-formed XML", () => {
  it.each([
    ["\ufeff<?xml version='1.0' encoding='UTF-8' standalone='yes'?><a/>", "{a}{/}"],
    ["un<!-- <b> -->ti<?go <c> ?>e", "untie"],
    ["<![CDATA[<b> & ]] ]]]>>", "<b> & ]] ]>"],
    ["&lt;&#65;&#x1F600;&apos;", "<A😀'"],
    ['<é ü = "a\r\n\tb&#10;&amp;" ></é\n>', "{é ü=a  b\n&}{/}"],
    ['<a b="5” > 4" c="“x”"/>', "{a b=5” > 4 c=“x”}{/}"],
    ['<a __proto__="1" constructor="2"/>', "{a __proto__=1 constructor=2}{/}"],
    ['<?xml version="1.1"?><a\u0085b="1">x\u0085y\u2028z&#1;</a>', "{a b=1}x\ny\nz{/}"],
    ['<!DOCTYPE a PUBLIC "-//X//EN" "a>.dtd"><a/>', "{a}{/}"],
    [
      '<!DOCTYPE a [<!-- ]> " --><!ENTITY b "1"><!ENTITY b "2"><!ENTITY c "&b;&b;">]><a d="&c;">&c;</a>',
      "{a d=11}11{/}",
    ],
    [`<!DOCTYPE a [<!ENTITY b '<c d="&#38;#60;">e</c>'><!ELEMENT a (#PCDATA|c)*>]>&b;`, "{c d=<}e{/}"],
    ["<!DOCTYPE a [<?go a? b> it's ?><!---->]><a/>", "{a}{/}"],
    [" \r\n<a>\r<![CDATA[\r\n]]></a>\r", " \r\n{a}\r\r\n{/}\r"],
    [`<!DOCTYPE a [<!ENTITY b '"1"&#9;'><!ATTLIST a c CDATA "&b;&lt;&#9;">]><a/>`, '{a c="1" <\t}{/}'],
    [`<!DOCTYPE a [<!ENTITY % p "<!ENTITY b 'x'>"> %p;]>&b;`, "x"],
    ['<!DOCTYPE a [<!ATTLIST a b (x|y) "x" c CDATA #FIXED "z" d ID #IMPLIED>]><a b="y"/>', "{a b=y c=z}{/}"],
  ])("reads %j", (input, xml) => {
    expect(parse(input)).toMatchObject({ xml, codes: [] });
  });

  it("never fetches an external entity", () => {
    const input = '<!DOCTYPE a [<!ENTITY b SYSTEM "b.xml"><!ENTITY % c SYSTEM "c.dtd">%c;]>x&b;y';
    expect(parse(input)).toMatchObject({ xml: "x y", codes: ["external-entity", "external-entity"] });
  });

  it("resolves prefixes in their scope", () => {
    const { uris } = parse('<a xmlns="1" xmlns:p="2"><p:b xmlns:p="3"/><p:b/><q:b/><b xmlns=""/><b/></a><p:b/>');
    expect(uris).toEqual(["1", "3", "2", undefined, undefined, "1", undefined]);
  });

  it("keeps nothing of one document for the next", () => {
    parse('<?xml version="1.1"?><!DOCTYPE a [<!ENTITY b "x">]><a/>');
    expect(errorOf("<a>")).toMatchObject({ position: 3 });
    expect(parse('<?xml version="1.0"?><a>\u2028</a>')).toMatchObject({ xml: "{a}\u2028{/}", codes: [] });
    expect(parse("&b;").xml).toBe("&b;");
  });

  it("gives each text its true span", () => {
    expect(parse('\ufeff<!DOCTYPE a [<!ENTITY b "xyz">]>1\r\n&amp;&b;\0&nbsp;& 2').texts).toEqual([
      ["1\r\n", "1\r\n"],
      ["&", "&amp;"],
      ["x", "&b;"],
      ["yz", "&b;"],
      ["\u00a0", "&nbsp;"],
      ["&", "&"],
      [" 2", " 2"],
    ]);
  });
});

describe("repairs", () => {
  it.each([
    ["R&D<a/> done; ok &", "R&D{a}{/} done; ok &"],
    ["&constructor; &#; &#x;", "&constructor; &#; &#x;"],
    ["caf&eacute;&hellip; &amp b &#150; &#X41;", "café… & b – A"],
    ["3 < 5, <3, a<b, x<", "3 < 5, <3, a<b, x<"],
    ["if a <b and c> d", "if a <b and c> d"],
    ["<me@example.com> <https://example.com/a> <!> <? </3", "<me@example.com> <https://example.com/a> <!> <? </3"],
    ["<a>x<y</a>", "{a}x<y{/}"],
    ["a]]>b", "a]]>b"],
    ["a\0b\fc&#0;\ud800d", "ab cd"],
    ['<a b="?x=1&lt=2&copy=3" c="1 < 2"/>', "{a b=?x=1&lt=2&copy=3 c=1 < 2}{/}"],
    ['<a b="“x” < y"/>', "{a b=“x” < y}{/}"],
    ["<a b=“1” c=‘2’ d=”3” e=„4“ f=«5»/>", "{a b=1 c=2 d=3 e=4 f=5}{/}"],
    ['<a b=“1">x</a><a b="2”>say "y"</a>', '{a b=1}x{/}{a b=2}say "y"{/}'],
    ["<a b=1s/><a b=x/y c=2>z</a>", "{a b=1s}{/}{a b=x/y c=2}z{/}"],
    ['<a b=\\"1\\"/>', "{a b=1}{/}"],
    ['<a\u00a0b="1"c="2" / >', "{a b=1 c=2}{/}"],
    ["< known>x</ known>", "{known}x{/}"],
    ["<Ab>x</aB>", "{Ab}x{/}"],
    ["<!-- a -- b --->x", "x"],
    [' <?xml version="1.0"?>', " "],
    ['<?xml version="1.0">x', "x"],
    ["<!doctype a>x", "x"],
    ["<?xml ? >x", "x"],
    ["<?go! ?>x", "x"],
    ["<!-- \ud800-->x", "x"],
    ["<!-- a <!---->x", "x"],
    ["<!DOCTYPE a [<!--- b --->]>x", "x"],
    ["<a/><!DOCTYPE a>", "{a}{/}"],
    ["<a><b>x</B></a>y", "{a}{b}x{/}{/}y"],
  ])("reads %j", (input, xml) => {
    const result = parse(input);
    expect(result.xml).toBe(xml);
    expect([...new Set(result.codes)]).toEqual(["repaired-markup"]);
  });
});

describe("refusals", () => {
  it.each([
    ["<a><b></a>", 6, '"</b>"'],
    ["x</a>", 1, "no start tag"],
    ["<a>x</b >", 4, 'Found "</b >" where "</a>"'],
    ['<!DOCTYPE a [<!ENTITY b "</a>">]><a>&b;', 36, "no start tag"],
    ['<!DOCTYPE a [<!ENTITY b "<![CDATA[">]>&b;]]>', 38, "CDATA section is never closed"],
    ["<a>x", 4, '"a" is never closed'],
    ["x <known", 2, 'no ">"'],
    ["<known b>", 0, '"b" has no value'],
    ["<a b/>", 0, '"b" has no value'],
    ['<a b="1/>x', 0, "no closing quote"],
    ['<a b="1" <c/>', 0, '"<" cannot stand there'],
    ['<a b="1" b="2"/>', 0, "duplicate attribute"],
    ["x<!-- y", 1, "comment is never closed"],
    ["<![CDATA[y", 10, "CDATA section is never closed"],
    ["<!DOCTYPE a [<!ENTITY b>]>", 13, "not well-formed"],
    ['<!DOCTYPE a [<!ENTITY b "&b;">]>&b;', 32, "refers to itself"],
    ['<!DOCTYPE a [<!ENTITY b "<c>">]>&b;</c>', 32, "does not close"],
    ['<!DOCTYPE a [<!ENTITY b "<!--">]>&b;', 33, "never closed"],
  ])("gives the place of the fault in %j", (input, position, message) => {
    expect(errorOf(input)).toMatchObject({ status: 400, position, message: expect.stringContaining(message) });
  });

  const levels = Array.from({ length: 30 }, (_, level) => `<!ENTITY e${level + 1} "&e${level};&e${level};">`).join("");
  it.each([
    ["<a><a><a/></a></a>", { maxDepth: 2 }, "too-deep"],
    ['<a b="12345"/>', { maxAttributeLength: 4 }, "attribute-too-long"],
    ['<a b="1234&amp;"/>', { maxAttributeLength: 4 }, "attribute-too-long"],
    ['<!DOCTYPE a [<!ENTITY c "12345">]><a b="&c;"/>', { maxAttributeLength: 4 }, "attribute-too-long"],
    [`<!DOCTYPE a [<!ENTITY e0 "">${levels}]>&e30;`, { maxEntityExpansion: 5000 }, "entity-expansion-too-large"],
    [
      `<!DOCTYPE a [<!ENTITY e0 "x">${levels}]><a b="&e30;"/>`,
      { maxEntityExpansion: 5000 },
      "entity-expansion-too-large",
    ],
    [`<!DOCTYPE a [<!ENTITY e0 "x">${levels}]>&e30;`, { maxDepth: 8 }, "too-deep"],
    ['<!DOCTYPE a [<!ATTLIST a b CDATA "12345">]><a/><a/>', { maxEntityExpansion: 10 }, "entity-expansion-too-large"],
  ])("keeps to its limits (%#)", (input, limits, code) => {
    expect(errorOf(input, limits)).toMatchObject({ status: 413, code });
  });
});
