import { describe, expect, it } from "vitest";
import { codes, only, read, scopeOf, sketch } from "./support.js";

function check(rows: [string, string][]) {
  it.each(rows)("%s", (input, expected) => {
    const events = read(input);
    expect(sketch(events)).toBe(expected);
    expect(codes(events)).toEqual([]);
  });
}

describe("vendors", () => {
  check([
    ["a<amazon:breath/><mstts:viseme type='v'/><mstts:audioduration value='2s'/>", "a (vendor) (vendor) (vendor)"],
    ["<mstts:backgroundaudio src='a'/><mstts:ttsbreak strength='none'/>", "(vendor) (break)"],
    [
      "<speak><par><media xml:id='m'><speak>a</speak></media><media><audio/></media></par></speak>",
      "| a | | (audio ) |",
    ],
    ["<mstts:dialog><mstts:turn speaker='s'>a</mstts:turn></mstts:dialog>", "| a |"],
    ["<paragraph><sentence>a<bookmark mark='m'/></sentence></paragraph>", "¶ | a #m | ¶"],
    ["<break strength='weak'>a</break>", "(break) a"],
    ["<speak><voice name='v'><lexicon uri='a'/>b</voice></speak>", "b"],
  ]);

  it.each([
    ...["amazon:effect", "amazon:domain", "amazon:emotion", "amazon:auto-breaths", "google:style", "seq"],
    ...["mstts:express-as", "mstts:ttsembedding", "mstts:prompt", "express-as", "voice-transformation"],
  ])("carries %s as a style", (name) => {
    const input = `<par><${name} x="1" __proto__="2">a</${name}></par>`;
    expect(JSON.stringify(scopeOf("a", input)?.style)).toBe(
      `{"vendor":[{"name":"par","attributes":{}},{"name":"${name}","attributes":{"x":"1","__proto__":"2"}}]}`,
    );
    expect(codes(read(input))).toEqual([]);
  });

  it("knows Azure's namespace under any prefix", () => {
    const input = '<m:express-as xmlns:m="https://www.w3.org/2001/mstts">a</m:express-as>';
    expect(scopeOf("a", input)?.style?.vendor).toEqual([{ name: "mstts:express-as", attributes: {} }]);
  });

  it("warns of a vendor's unknown element, and still carries it", () => {
    expect(codes(read("<amazon:new>a</amazon:new>"))).toEqual(["unknown-element"]);
    expect(scopeOf("a", "<amazon:new>a</amazon:new>")?.style?.vendor?.[0]?.name).toBe("amazon:new");
  });

  it("reads mstts:silence as a setting of the voice, not a pause", () => {
    const input = '<voice name="v"><mstts:silence type="comma-EXACT" value="50ms"/>a</voice>b';
    expect(sketch(read(input))).toBe("a b");
    const setting = { name: "mstts:silence", attributes: { type: "Comma-exact", value: "50ms" } };
    expect(scopeOf("a", input)?.style?.vendor).toEqual([setting]);
    expect(scopeOf("b", input)?.style).toBeUndefined();
  });

  it("switches language with Google's voice", () => {
    expect(scopeOf("a", '<voice language="fr-FR" required="language">a</voice>')).toEqual({
      lang: "fr-FR",
      namesLang: true,
      style: { lang: "fr-FR", voice: { languages: ["fr-FR"], required: ["languages"] } },
    });
  });
});

describe("SAPI", () => {
  check([
    ['<SAPI><Spell>ab</SPELL><SILENCE MSEC="5"/><BookMark Mark="1"/></sapi>', "[characters:ab] (break) #1"],
    ['<CONTEXT ID = "date_mdy">1/2/03</CONTEXT>', "[sapi:date_mdy:1/2/03]"],
    ['<pron sym="h ay 1 & dh eh r"/><PRON SYM="t uw">two</PRON>', "[/h ay 1 & dh eh r][two/t uw]"],
    ['<partofsp part="Noun">record</partofsp>', "{record}"],
  ]);

  it.each([
    ["<EMPH>a</EMPH>", { emphasis: "moderate" }],
    ['<rate absspeed="10">a</rate>', { prosody: { rate: { multiplier: 3 } } }],
    ['<pitch middle="4"/><pitch middle="-1">a</pitch>', { prosody: { pitch: { semitones: 1.5 } } }],
    ['<pitch middle="4"/><pitch absmiddle="2"/>a', { prosody: { pitch: { semitones: 1 } } }],
    ['<emph><volume level="150"/></emph>a', { prosody: { volume: { level: 100 } } }],
    ['<volume level="5"><volume level="9"/></volume>a', undefined],
    ['<LANG LANGID="40C"/>a', { lang: "fr-FR" }],
    ['<lang langid="809">a</lang>', { lang: "en-GB" }],
    [
      '<voice required="Gender=Female;Age!=Child" optional="Name=Zoe"/>a',
      {
        voice: {
          ...{ gender: "female", name: ["Zoe"], required: ["gender"] },
          sapi: { required: "Gender=Female;Age!=Child", optional: "Name=Zoe" },
        },
      },
    ],
  ])("styles %s", (input, style) => {
    expect(scopeOf("a", input)?.style).toEqual(style);
    expect(codes(read(input))).toEqual([]);
  });

  it.each([
    '<rate speed="fast"/>',
    "<volume/>",
    '<lang langid="zz"/>',
    "<silence/>",
    '<partofsp part="x">a</partofsp>',
  ])("warns of %s", (input) => expect(codes(read(input))).toEqual(["invalid-attribute"]));
});

describe("MathML", () => {
  const [a, b, one, two] = ["<mi>a</mi>", "<mi> b </mi>", "<mn>1</mn>", "<mn>2</mn>"];
  const sum = `<mrow>${a}<mo>+</mo>${b}</mrow>`;
  check(
    [
      [`<msup>${a}${two}</msup>\n<mo>-</mo><msup>${b}<mn>10</mn></msup>`, "[math:a^{2} - b^{10}]"],
      [`<mfrac>${one}${two}</mfrac><mo>&lt;</mo><mfrac>${sum}${two}</mfrac>`, "[math:\\frac{1}{2} < \\frac{a + b}{2}]"],
      [
        `<msqrt>${a}<mo>+</mo>${b}</msqrt><mo>=</mo><mroot>${a}<mn>3</mn></mroot>`,
        "[math:\\sqrt{a + b} = \\sqrt[3]{a}]",
      ],
      [
        `<msubsup>${a}${one}${two}</msubsup><mo>&#x2062;</mo><mfenced>${a}${b}</mfenced>`,
        "[math:a_{1}^{2} \u2062 (a, b)]",
      ],
      [`${two}<mi>m</mi><mo>,</mo>${two}<mi mathvariant="normal">m</mi>`, "[math:2 m , 2 \\mathrm{m}]"],
      [`<semantics>${a}<annotation>\\alpha</annotation><annotation-xml>${b}</annotation-xml></semantics>`, "[math:a]"],
      [`<mtext>so <mark name="m"/>then</mtext>`, "#m [math:\\text{so then}]"],
    ].map(([body, text]) => [`<math xmlns="http://www.w3.org/1998/Math/MathML">${body}</math>`, text ?? ""]),
  );
});

describe("ruby", () => {
  check([
    ["<ruby>漢<rp>(</rp><rt>かん</rt><rp>)</rp>字<rt> じ </rt>だ</ruby>", "[漢/かん][字/じ]だ"],
    ['<x:ruby xmlns:x="http://www.w3.org/1999/xhtml"><x:rb>日</x:rb><x:rt>ひ</x:rt></x:ruby>', "[日/ひ]"],
    ["<ruby>日<rt/></ruby>", "日"],
  ]);
});

describe("mstts:markdown", () => {
  const input = `<mstts:markdown>
      # Title
      - **salt** &amp; [pepper](https://example.com)<mark name="m"/>
      - *<say-as interpret-as="digits">12</say-as>* more
    </mstts:markdown>`;

  it("drops the syntax and keeps the elements in their places", () => {
    expect(sketch(read(input))).toBe("Title ¶ salt & pepper #m | [digits:12] more");
    expect(scopeOf("salt", input)?.style).toEqual({ emphasis: "strong" });
  });

  it("points into the document", () => {
    for (const { text, start, end } of only("text", read(input))) {
      expect(input.slice(start, end)).toBe(text === "&" ? "&amp;" : text);
    }
  });
});
