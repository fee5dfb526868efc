import { describe, expect, it } from "vitest";
import { normalize } from "../src/index.js";
import { codes, reads, say, sayAs } from "./support/readings.js";

const pairs = (ssml) => normalize(ssml).tokens.map(({ source, text }) => [source, text]);
const sentences = (request) => {
  const { sentences, tokens, text } = normalize(request);
  return sentences.map(({ firstToken, tokenCount }) => {
    const last = tokens[firstToken + tokenCount - 1];
    return text.slice(tokens[firstToken].offset, last.offset + last.text.length).trim();
  });
};

it("answers with text, tokens, sentences and marks", () => {
  expect(normalize('<speak>Pay <mark name="m"/>$5.</speak>')).toEqual({
    text: "Pay five dollars.",
    lang: "en-US",
    tokens: [
      { kind: "word", text: "Pay", offset: 0, source: "Pay", start: 7, end: 10 },
      { kind: "money", text: "five dollars", offset: 4, source: "$5", start: 27, end: 29 },
      { kind: "punctuation", text: ".", offset: 16, source: ".", start: 29, end: 30 },
    ],
    sentences: [{ firstToken: 0, tokenCount: 3, paragraph: 0 }],
    styles: [],
    marks: [{ name: "m", token: 1, offset: 4, start: 11, end: 27 }],
    warnings: [],
  });
});

describe("requests", () => {
  it.each([
    [{}, "no input"],
    [{ text: "a", ssml: "b" }, "both ssml and text"],
    [{ text: 5 }, "text must be a string"],
    [{ text: "a", lang: "en US!" }, 'lang is "en US!"'],
    [{ text: "a", offsets: "bytes" }, 'offsets is "bytes"'],
  ])("%j is refused", (request, cause) => {
    expect(() => normalize(request)).toThrow(cause);
  });

  it("take a language in any case", () => {
    expect(normalize({ text: "101", lang: "EN_gb" })).toMatchObject({ lang: "en-GB", text: "one hundred and one" });
  });

  it("in an unsupported language are left as written, with one warning", () => {
    const answer = normalize({ text: " nuqneH2 2b $. Qapla'", lang: "tlh" });
    expect(answer.text).toBe("nuqneH2 2b $. Qapla'");
    expect(answer.warnings).toMatchObject([{ code: "unsupported-language", column: 2 }]);
    expect(codes(normalize({ ssml: '<speak xml:lang="en">2</speak>', lang: "tlh" }))).toEqual([]);
  });
});

describe("a value that tags cut", () => {
  it("is read as one, in a token for each stretch", () => {
    expect(pairs("<emphasis>$5</emphasis> million")).toEqual([
      ["$5", "five"],
      ["million", "million dollars"],
    ]);
    expect(pairs("<emphasis>5</emphasis> kg")).toEqual([
      ["5", "five"],
      ["kg", "kilograms"],
    ]);
  });

  reads("ssml", "en-US", [
    [`Pay $${sayAs("cardinal", "5")} now`, "Pay five dollars now"],
    [`${sayAs("cardinal", "1")} kg`, "one kilogram"],
    [`${sayAs("cardinal", "$5")}`, "five dollars"],
    [`in ${sayAs("cardinal", "1999")}`, "in one thousand nine hundred ninety nine"],
    ['July <mark name="m"/>4, 1776', "July fourth seventeen seventy six"],
    ["1<break/>000", "one, zero zero zero"],
    [`the ${sayAs("ordinal", "3")}rd floor`, "the third floor"],
    ["the <emphasis>21</emphasis>st.", "the twenty first."],
    ["Hi.<break/>Next", "Hi. Next"],
    [`<w>${sayAs("characters", "ab \u200b ")}</w> c`, "A B c"],
    ["Hi?<w></w>Next", "Hi? Next"],
    ["(a)+(b)", "(a) plus (b)"],
    ["<emphasis>Ann</emphasis>'s", "Ann's"],
  ]);

  reads("ssml", "fr-FR", [["12 <break/> 500", "douze, cinq cents"]]);

  reads("markdown", "en-US", [
    ["#\u00a0Plan\n-\u00a0Tea\n1.\u00a0Milk", "Plan.\n\nTea. Milk"],
    ["un**believ**able", "unbelievable"],
    ["**$5** million", "five million dollars"],
  ]);
});

describe("sentences and paragraphs", () => {
  it.each([
    ["One. Two! Three? Four", ["One.", "Two!", "Three?", "Four"]],
    ['"Why?" he asked. "Go." She went.', ['"Why?" he asked.', '"Go."', "She went."]],
    ["J. R. Smith paid. Wait... what? Yes", ["J. R. Smith paid.", "Wait... what?", "Yes"]],
    ["<s>One. Still one.</s><s>Two</s>", ["One. Still one.", "Two"]],
    ["<break/><s>One</s><break/><s>Two</s><break/>", ["One", "Two"]],
  ])("%s", (ssml, expected) => {
    expect(sentences(ssml)).toEqual(expected);
  });

  it("end a paragraph with a blank line", () => {
    const answer = normalize('<p xml:id="a"><s xml:id="b">One</s>Two</p><p/>\n<p>Three</p>');
    expect(answer.text).toBe("One. Two.\n\nThree");
    expect(answer.sentences).toEqual([
      { firstToken: 0, tokenCount: 1, paragraph: 0, id: "b", paragraphId: "a" },
      { firstToken: 1, tokenCount: 1, paragraph: 0, paragraphId: "a" },
      { firstToken: 2, tokenCount: 1, paragraph: 1 },
    ]);
    expect(say("One\r\ntwo\r\n \r\n\r\nthree\n")).toBe("One two.\n\nthree");
  });

  it("keep a sentence whole however long it is", () => {
    const answer = normalize({ text: `${"and then ".repeat(1000)}${"x".repeat(5000)}` });
    expect(answer.sentences).toHaveLength(1);
    expect(answer.text).toBe(`${"and then ".repeat(1000)}${"x".repeat(5000)}`);
    expect(say("1".repeat(4003))).toBe("one ".repeat(4003).trim());
  });

  it("keep the full stop that an abbreviation shares", () => {
    expect(pairs("at 5 p.m.").at(-1)).toEqual([".", "."]);
  });
});

describe("tokens", () => {
  it("of say-as span its content", () => {
    expect(pairs(sayAs("ordinal", " the 3 door "))).toEqual([[" the 3 door ", "the third door"]]);
  });

  it("carry intonation", () => {
    const { tokens, text } = normalize("How?^ Well?_");
    expect(text).toBe("How? Well?");
    expect(tokens.map(({ intonation }) => intonation)).toEqual([undefined, "rising", undefined, "falling"]);
  });

  it("of audio say which tokens are its fallback, across sentences", () => {
    const { tokens } = normalize('Hi <audio src="https://example.com/a.wav">One. Two.</audio> Bye');
    expect(tokens[1].audio).toEqual({ src: "https://example.com/a.wav", fallback: { firstToken: 2, tokenCount: 4 } });
  });

  it("share equal styles, in whatever order they nest", () => {
    const { tokens, styles } = normalize(
      '<emphasis><voice name="v">a</voice></emphasis> b <voice name="v"><emphasis>c</emphasis></voice>',
    );
    expect(styles).toHaveLength(1);
    expect(tokens.map(({ style }) => style)).toEqual([0, undefined, 0]);
  });

  it("are followed by a mark at the end of the text", () => {
    expect(normalize('Go. <mark name="m"/>').marks).toMatchObject([{ token: 2, offset: 3 }]);
  });
});

describe("characters", () => {
  reads("text", "en-US", [
    ["Done 👍. Next👍one", "Done. Next one"],
    ["1️⃣ first", "one first"],
    ["4 ㎡, 1㎏ and 9 ㎨", "four square meters, one kilogram and nine meters per second squared"],
    ["<b>Stop</b> now", "b Stop b now"],
    ["co\u00adoperate 1\u200b2", "cooperate twelve"],
    ["５ and ٧ and 𝟗", "five and seven and nine"],
    ["a\u0000b\tc", "a b c"],
    "𐐀𐐨 constructor",
  ]);

  reads("text", "zh-CN", [
    ["现价50，100件起售", "现价五十，一百件起售"],
    ["１，５００个", "一千五百个"],
  ]);

  it("that have no reading stay, with a warning at their place", () => {
    const answer = normalize({ text: "👍 a\nb \ue000" });
    expect(answer.text).toBe("a b \ue000");
    expect(answer.warnings).toMatchObject([{ code: "unspoken-text", start: 7, end: 8, line: 2, column: 3 }]);
  });
});

describe("limits", () => {
  it("cap the warnings and count the rest", () => {
    const answer = normalize("a & ".repeat(10), { limits: { maxWarnings: 3 } });
    expect([answer.warnings.length, answer.omittedWarnings]).toEqual([3, 7]);
  });

  it("refuse an answer that a long alias blows up", () => {
    const request = { text: "a ".repeat(100_000), lexicons: [{ entries: { a: "long ".repeat(10_000) } }] };
    expect(() => normalize(request)).toThrow(expect.objectContaining({ status: 413, code: "answer-too-large" }));
  });
});

describe("no digit is left", () => {
  reads("text", "es-ES", [["½ b6", "un medio b seis"]]);
  reads("ssml", "uk", [[sayAs("characters", "1️⃣"), "один"]]);
});
