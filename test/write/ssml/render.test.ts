import fc from "fast-check";
import { SaxesParser } from "saxes";
import { describe, expect, it } from "vitest";
import { type NormalizeRequest, normalize } from "../../../src/index.js";
import { documents } from "../../read/ssml/documents.js";

const RUNS = { seed: 5, numRuns: Number(process.env.PROPERTY_RUNS ?? 300) };
const ROOT = '<speak version="1.1" xmlns="http://www.w3.org/2001/10/synthesis" xml:lang="en-US">';

function render(request: NormalizeRequest) {
  return normalize({ ...request, render: "ssml" }).ssml ?? "";
}

function wordsOf(text: string) {
  return text.match(/\p{sc=Han}|(?:(?!\p{sc=Han})[\p{L}\p{N}\p{M}])+/gu) ?? [];
}

function expectFaithful(request: NormalizeRequest) {
  const { text, marks, ssml = "" } = normalize({ ...request, render: "ssml" });
  new SaxesParser({ xmlns: true }).write(ssml).close();
  const again = normalize({ ssml });
  expect(wordsOf(again.text), ssml).toEqual(wordsOf(text));
  expect(again.marks.map(({ name }) => name).sort(), ssml).toEqual(marks.map(({ name }) => name).sort());
}

describe("a document", () => {
  it.each([
    ['Pay <mark name="m"/>5<break time="1s"/>.', 'Pay <mark name="m"/>five<break time="1s"/>.'],
    [
      '\n  <p><prosody rate="slow">2\n  more</prosody></p><!-- note -->\n',
      '\n  <p><prosody rate="slow">two\n  more</prosody></p><!-- note -->\n',
    ],
    ['a<say-as interpret-as="ordinal">2</say-as> <sub alias="3 men">x</sub><sub alias="b"/>', "a second, three men b"],
    ['<say-as interpret-as="expletive">darn 2</say-as> <say-as interpret-as="interjection">wow</say-as>', undefined],
    ['<w role="x"><emphasis>hap</emphasis>py</w> <phoneme ph="a&quot;">b</phoneme><phoneme ph="c"/>', undefined],
    ['<lang xml:lang="tlh"><say-as interpret-as="cardinal">2</say-as> &lt; &amp;</lang>', undefined],
    ["<metadata><a>1</a></metadata><ruby>a<rt>2</rt></ruby>", undefined],
    [
      '<audio src="a">1</audio> <audio>2<desc>3</desc></audio>',
      '<audio src="a">one,</audio> <audio>2<desc>three</desc></audio>',
    ],
    ["<BREAK Time=“1s”/>caf&eacute; 😀 <![CDATA[2]]>", '<break time="1s"/>café two'],
    ["<mstts:markdown>**2** [a](b)</mstts:markdown>", '<emphasis level="strong">two</emphasis> a'],
    ['<a:b:c>x</a:b:c><s xmlns:p="" :q="1">y</s>', "x. <s>y</s>"],
  ])("keeps its markup: %j", (body, expected) => {
    expect(render({ ssml: `<speak>${body}</speak>` })).toBe(`<speak>${expected ?? body}</speak>`);
  });

  it.each([
    [{ ssml: "2" }, `${ROOT}two</speak>`],
    [{ ssml: "<speak>2</speak>", lang: "de" }, '<speak xml:lang="de">zwei</speak>'],
    [{ ssml: "<speak>é 2</speak>", offsets: "utf8" as const }, "<speak>é two</speak>"],
    [
      { ssml: '<speak>1</speak><speak xml:lang="de">2</speak>' },
      '<speak>one.<break strength="x-strong"/> <lang xml:lang="de">zwei</lang></speak>',
    ],
    [
      { ssml: '<speak startmark="a">1<break/><mark name="b"/><mark name="a"/>2</speak>' },
      '<speak><mark name="a"/>two</speak>',
    ],
    [
      { ssml: '<speak><mstts:express-as style="sad">2</mstts:express-as></speak>' },
      '<speak xmlns:mstts="http://www.w3.org/2001/mstts"><mstts:express-as style="sad">two</mstts:express-as></speak>',
    ],
    [
      { ssml: '<!DOCTYPE speak [<!ENTITY e "a 2 <emphasis>big</emphasis> 3">]><speak>&e;</speak>' },
      "<speak>a two <emphasis>big</emphasis> three</speak>",
    ],
  ])("has one root: %j", (request, expected) => {
    expect(render(request)).toBe(expected);
  });

  it("guards words that would be read anew", () => {
    const lexicon = encodeURIComponent(
      '<lexicon version="1.0" xmlns="http://www.w3.org/2005/01/pronunciation-lexicon" alphabet="ipa" xml:lang="en-US">' +
        "<lexeme><grapheme>York</grapheme><alias>New York</alias></lexeme></lexicon>",
    );
    const ssml = `<speak><lexicon uri="data:application/pls+xml,${lexicon}"/>To York</speak>`;
    expect(render({ ssml })).toContain('To <say-as interpret-as="name">New York</say-as>');
    expectFaithful({ ssml });
  });

  it("counts towards the limit on the answer", () => {
    const ssml = `<emphasis xmlns:a="urn:a" a:b="${"x".repeat(2000)}">a</emphasis>`;
    const limits = { maxAnswerLength: 1000 };
    expect(normalize({ ssml }, { limits }).text).toBe("a");
    expect(() => normalize({ ssml, render: "ssml" }, { limits })).toThrow("longer than 1000");
  });

  it("is well-formed and gives the same words and marks again", () => {
    fc.assert(
      fc.property(documents, (ssml) => expectFaithful({ ssml })),
      RUNS,
    );
  });
});

describe("text and Markdown", () => {
  it("become paragraphs, sentences and emphasis", () => {
    expect(render({ markdown: "# Part 2\n\nIt is **very un*believ*able**. Yes." })).toBe(
      `${ROOT}<p><s>Part two.</s></p> <p><s>It is <emphasis level="strong">very unbelievable</emphasis>.</s> <s>Yes.</s></p></speak>`,
    );
    expect(render({ text: "" })).toBe(`${ROOT}</speak>`);
  });

  it("turn a lexicon's phonemes into elements", () => {
    const pls =
      '<lexicon version="1.0" xmlns="http://www.w3.org/2005/01/pronunciation-lexicon" alphabet="ipa" xml:lang="en-US">' +
      "<lexeme><grapheme>Nice</grapheme><phoneme>niːs</phoneme></lexeme></lexicon>";
    expect(render({ text: "In Nice", lexicons: [{ pls }] })).toContain(
      'In <phoneme alphabet="ipa" ph="niːs">Nice</phoneme>',
    );
  });

  it("are well-formed and give the same words again, whatever they hold", () => {
    const piece = fc.oneof(
      fc.string({ unit: "binary", maxLength: 2 }),
      fc.constantFrom(..."<s> & ]]> * ** 12 a I Dr. . \0 \n \n\n".split(" "), " "),
    );
    const texts = fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join(""));
    fc.assert(
      fc.property(texts, fc.constantFrom("text", "markdown"), fc.constantFrom("en-US", "tlh"), (input, format, lang) =>
        expectFaithful({ [format]: input, lang }),
      ),
      RUNS,
    );
  });
});

it("renders a document whose skipped reasoning is not well-formed", () => {
  const { ssml } = normalize({ ssml: "<speak>Hi <think>a < b <x></think>5 <think>open", render: "ssml" });
  expect(ssml.replace(/ +/g, " ")).toBe("<speak>Hi five </speak>");
});

it("keeps the breaks of Markdown", () => {
  expect(normalize({ markdown: 'Wait <break time="1s"/> 5', render: "ssml" }).ssml).toContain('<break time="1000ms"/>');
});
