import { describe, expect, it } from "vitest";
import { codes, only, read, refusal, scopeOf, sketch, standalone } from "./support.js";

const [ATTRIBUTE, STRUCTURE, REPAIR] = ["invalid-attribute", "invalid-structure", "repaired-markup"];

function check(rows: [input: string, expected: string, ...warnings: string[]][]) {
  it.each(rows)("%s", (input, expected, ...warnings) => {
    const events = read(input);
    expect(sketch(events)).toBe(expected);
    expect(codes(events)).toEqual(warnings);
  });
}

describe("roots", () => {
  check([
    ["<speak/>", ""],
    ["no <emphasis>root</emphasis>", "no root"],
    ['<s:speak xmlns:s="http://www.w3.org/2001/10/synthesis"><s:s>a</s:s></s:speak>', "| a |"],
    ["<speak>a</speak>\n<speak>b</speak>", "a ¶ b", REPAIR],
    ["Sure: <speak>a</speak>", "Sure: ¶ a", REPAIR],
    ["<speak>a</speak> b", "a | b", REPAIR],
    ['<Speak>a<BREAK Time="1s"/></Speak>', "a (break)", REPAIR],
    ["<speak>a<speak>b</speak></speak>", "a b", STRUCTURE],
    ['<speak version="2.0">a</speak>', "a", ATTRIBUTE],
    ["<speak><blink>a</blink><constructor/></speak>", "a", "unknown-element"],
  ]);
});

describe("trimming", () => {
  const body = 'a<mark name="x"/>b<mark name="y"/>c';
  check([
    [`<speak startmark="x" endmark="y">${body}</speak>`, "#x b #y"],
    [`<speak startmark="y">${body}</speak>`, "#y c"],
    [`<speak endmark="x">${body}</speak>`, "a #x"],
    [`<speak startmark="y" endmark="x">${body}</speak>`, ""],
    [`<speak startmark="x" endmark="x">${body}</speak>`, "#x"],
    [`<speak startmark="none" endmark="y">${body}</speak>`, "a #x b #y", ATTRIBUTE],
    [`<speak endmark="none">${body}</speak>`, "a #x b #y c", ATTRIBUTE],
    [`<speak startmark="y">${body}<mark name="y"/></speak>`, "#y c #y", ATTRIBUTE],
    [`<speak startmark="x" endmark="y"><p><audio>${body}</audio></p></speak>`, "¶ (audio #x b #y )"],
  ]);
});

describe("language", () => {
  check([
    [
      'a <lang xml:lang="tlh" onlangfailure="ignoretext">b <sub alias="c">d</sub></lang> e',
      "a e",
      "unsupported-language",
    ],
    ['<p xml:lang="tlh" onlangfailure="ignoretext">a<s xml:lang="de">b</s></p>', "¶ | b | ¶", "unsupported-language"],
    ['<lang xml:lang="not a tag">a</lang>', "a", ATTRIBUTE],
    ["<lang>a</lang>", "a", ATTRIBUTE],
  ]);

  it("is inherited, and in the style only where it is not the root's", () => {
    const input = '<speak xml:lang="DE_de">one<lang xml:lang="fr">two<s xml:lang="de-DE">three</s></lang></speak>four';
    expect(only("document", read(input))).toEqual([{ type: "document", lang: "de-DE" }]);
    expect(["one", "two", "three", "four"].map((word) => scopeOf(word, input))).toEqual([
      { lang: "de-DE" },
      { lang: "fr", namesLang: true, style: { lang: "fr" } },
      { lang: "de-DE", namesLang: true, inSentence: true },
      { lang: "de-DE" },
    ]);
  });

  it.each([
    ["ignorelang", "fr"],
    ["changevoice", "tlh"],
    ["processorchoice", "tlh"],
  ])("inherits onlangfailure=%s", (action, lang) => {
    const input = `<speak onlangfailure="${action}"><p xml:lang="fr"><lang xml:lang="tlh">a</lang></p></speak>`;
    expect(scopeOf("a", input)?.lang).toBe(lang);
    expect(codes(read(input))).toEqual(["unsupported-language"]);
  });
});

describe("head", () => {
  check([
    ['<meta name="a" http-equiv="b" content="c"/>', "", ATTRIBUTE],
    ['<meta name="a"/>', "", ATTRIBUTE],
    ["<lexicon/>", "", ATTRIBUTE],
    ['<lookup ref="none">a</lookup>', "a", ATTRIBUTE],
    ['<s xml:id="a">b</s><s xml:id="a">c</s>', "| b | | c |", ATTRIBUTE],
  ]);

  it("carries meta and metadata, and speaks neither", () => {
    const events = read(standalone('<meta http-equiv="a" content="b"/><metadata><s>c &amp;</s></metadata>d'));
    expect(sketch(events)).toBe("d");
    expect(only("document", events).map(({ info }) => info)).toEqual([
      { version: "1.1" },
      { meta: [{ httpEquiv: "a", content: "b" }] },
      { metadata: ["<s>c &amp;</s>"] },
    ]);
  });

  it.each([
    ["https://example.com/a/b", "../c.wav", "https://example.com/c.wav"],
    ["https://example.com/", "soundbank://x/y", "soundbank://x/y"],
    ["sounds/", "c.wav", "sounds/c.wav"],
  ])("resolves against xml:base %s", (base, uri, resolved) => {
    const events = read(`<speak xml:base="${base}"><lexicon uri="${uri}"/><audio src="${uri}"/></speak>`);
    expect(only("lexicon", events)).toMatchObject([{ uri, resolvedUri: resolved }]);
    expect(only("audio", events)[0]?.audio.src).toBe(resolved);
  });

  it("puts the innermost lookup first", () => {
    const head =
      '<lexicon uri="1" xml:id="a" type="t" fetchtimeout="2s" maxage="3" maxstale="4"/><lexicon uri="2" xml:id="b"/>';
    const input = standalone(`${head}<lookup ref="a"><lookup ref="b">in</lookup></lookup>out`);
    expect(scopeOf("in", input)?.lookups).toEqual(["b", "a"]);
    expect(scopeOf("out", input)?.lookups).toBeUndefined();
    const expected = { id: "a", mediaType: "t", fetchTimeoutMs: 2000, maxAgeSeconds: 3, maxStaleSeconds: 4 };
    expect(only("lexicon", read(input))[0]).toMatchObject(expected);
  });

  it.each(["xml:base", "xmlns:a"])("limits the length of %s, which is repeated wherever it applies", (name) => {
    expect(refusal(`<speak ${name}="${"a".repeat(2000)}"/>`)?.code).toBe("attribute-too-long");
  });

  it("limits the number of lexicons", () => {
    expect(refusal('<lexicon uri="a"/><lexicon uri="b"/>', { limits: { maxLexicons: 1 } })?.status).toBe(413);
  });
});

describe("structure", () => {
  check([
    ["<p><s>a</s>b</p>", "¶ | a | b ¶"],
    ["<s><voice name='v'><p>a</p></voice></s>", "| ¶ a ¶ |", STRUCTURE],
    ['a<mark name=" b  c "/>d', "a #b c d"],
    ['<mark name="a">b</mark>', "#a b", STRUCTURE],
    ["a<mark/>b", "a b", ATTRIBUTE],
    ['<emphasis loud="yes">a</emphasis>', "a", ATTRIBUTE],
    ['<emphasis xml:lang="fr">a</emphasis>', "a", ATTRIBUTE],
  ]);

  it("names sentences and paragraphs", () => {
    const boundaries = only("boundary", read('<p xml:id="a"><s xml:id="b"/></p>'));
    expect(boundaries.map(({ id }) => id)).toEqual(["a", "b", undefined, undefined]);
  });

  it.each([
    ["", { strength: "medium" }],
    ['time=".29s"', { ms: 290 }],
    ['time="+250ms" strength="x-weak"', { ms: 250, strength: "x-weak" }],
    ['time="soon" strength="none"', { strength: "none" }],
  ])("reads a break with %s", (attributes, expected) => {
    expect(only("silent", read(`<break ${attributes}/>`))[0]?.break).toEqual(expected);
  });
});

describe("tokens", () => {
  check([
    ['<w><emphasis>hap</emphasis><mark name="m"/>p<break/>y</w>', "#m {happy} (break)"],
    ['<token>a<sub alias="b">c</sub><audio>d</audio></token>', "{a[c=b]} (audio d )"],
    ["<w>a<w>b</w></w>", "{ab}", STRUCTURE],
    ['<say-as interpret-as="x">1<mark name="m"/><emphasis>2</emphasis></say-as>', "#m [x:12]", STRUCTURE],
    ['<say-as interpret-as="x">12<break/>34</say-as>', "[x:12] (break) [x:34]", STRUCTURE],
    ['<say-as interpret-as="x">1<sub alias="a">b</sub></say-as>', "[x:1][b=a]", STRUCTURE],
    ['<sub alias="a">b<mark name="m"/>c</sub>', "#m [bc=a]", STRUCTURE],
    ['<phoneme ph="p">a<say-as interpret-as="x">b</say-as></phoneme>', "[ab/p]", STRUCTURE],
    ['<phoneme ph="tʰ ə̃" alphabet="ipa"/>', "[/tʰ ə̃]"],
    ['<phoneme ph="p" alphabet="runes">a</phoneme>', "[a/p]", ATTRIBUTE],
    ["<say-as>1</say-as><sub>2</sub><phoneme>3</phoneme>", "1 2 3", ATTRIBUTE],
    ['<say-as xmlns:v="http://www.w3.org/2001/vxml" interpret-as="v:date">1</say-as>', "[vxml:date:1]"],
  ]);

  it("spans the content, and carries the attributes", () => {
    const tag = '<say-as interpret-as="a" format="b" detail="c" language="d" google:style="e">';
    expect(only("say-as", read(`${tag}12</say-as>`))[0]).toMatchObject({
      ...{ format: "b", detail: "c", attributes: { language: "d", "google:style": "e" } },
      ...{ start: tag.length, end: tag.length + 2, tag: { start: 0, end: tag.length } },
    });
  });

  it("expands roles", () => {
    const [word] = only("word", read('<w xmlns:c="urn:c" xml:id="i" role="c:VV0  amazon:VB">a</w>'));
    expect(word).toMatchObject({ id: "i", role: "c:VV0 amazon:VB", expandedRoles: ["{urn:c}VV0", "amazon:VB"] });
  });

  it("takes on the style of an element around all its content", () => {
    expect(only("word", read("<w> <emphasis>a</emphasis></w>"))[0]?.scope.style).toEqual({ emphasis: "moderate" });
  });
});

describe("audio", () => {
  check([
    ['<audio src="a">b<audio src="c">d</audio></audio>', "(audio b (audio d ) )"],
    ['<audio src="a">b<mark name="m"/><desc>c</desc>d</audio>', "(audio #m c )"],
    ['<audio src="a">b<desc> </desc></audio>', "(audio b )"],
    ["<desc>a</desc>", "a", STRUCTURE],
    ['<audio repeatCount="0"/>', "(audio )", ATTRIBUTE],
  ]);

  it("reads the Extended profile's attributes as numbers", () => {
    const attributes =
      'fetchtimeout="1s" fetchhint="safe" maxage="2" maxstale="3" clipBegin="4ms" clipEnd="5s" ' +
      'repeatCount="0.5" repeatDur="7s" soundLevel="-6.5dB" speed="150%"';
    expect(only("audio", read(`<audio ${attributes}/>`))[0]?.audio).toEqual({
      ...{ fetchtimeout: 1000, fetchhint: "safe", maxage: 2, maxstale: 3, clipBegin: 4, clipEnd: 5000 },
      ...{ repeatCount: 0.5, repeatDur: 7000, soundLevel: -6.5, speed: 150 },
    });
  });
});
