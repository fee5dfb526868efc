// Rows are: engine, input, what is written inside the envelope, and the number of `unsupported-by-engine` warnings.
import { describe, expect, it } from "vitest";
import { AVA, answerFor, said } from "./support.js";

function rows(table) {
  it.each(table)("%s: %j", (engine, input, speech, warnings, options = {}) => {
    expect(said(engine, input, options)).toEqual([speech, warnings]);
  });
}

const pause = (time) => `One<break time="${time}"/>two`;
const prosody = (attributes) => `<prosody ${attributes}>go</prosody>`;
const phoneme = (alphabet, ph, words = "tomato") => `<phoneme alphabet="${alphabet}" ph="${ph}">${words}</phoneme>`;
const characters = (letters) => `<say-as interpret-as="characters">${letters}</say-as>`;
const TOMATO = phoneme("ipa", "təˈmeɪtoʊ");

describe("envelopes", () => {
  it.each([
    ["polly", "<speak>zwölf</speak>"],
    ["google", "<speak>zwölf</speak>"],
    ["espeak", '<speak xml:lang="de-DE">zwölf</speak>'],
    [
      "azure",
      `<speak version="1.0" xmlns="http://www.w3.org/2001/10/synthesis" xml:lang="de-DE"><voice name="${AVA}">zwölf</voice></speak>`,
    ],
    ["kokoro", "zwölf"],
  ])("%s", (engine, request) => {
    expect(answerFor(engine, '<speak xml:lang="de-DE">12</speak>').speech).toEqual([request]);
    expect(answerFor(engine, "<speak> </speak>").speech).toEqual([]);
  });

  it.each([{ text: "" }, { markdown: "Hi" }, { ssml: 'Hi. <voice gender="male">you</voice>' }])(
    "Azure refuses %j without a voice",
    (input) => {
      for (const voice of [undefined, " "]) {
        expect(() => answerFor("azure", input, { voice })).toThrow(
          expect.objectContaining({ status: 400, message: expect.stringContaining('field "voice"') }),
        );
      }
    },
  );

  it("Azure takes the document's voice, and the caller's as text", () => {
    expect(said("azure", `<voice name="${AVA}">Hi.</voice> <break/>Bye`, { voice: undefined })).toEqual([
      'Hi. <break strength="medium"/> Bye',
      0,
    ]);
    expect(said("azure", "Hi", { voice: '"><a>&' })[0]).toBe('<voice name="&quot;&gt;&lt;a&gt;&amp;">Hi</voice>');
  });
});

describe("pauses", () =>
  rows([
    ["polly", pause("1.5s"), 'One <break time="1500ms"/> two', 0],
    ["polly", pause("11s"), 'One <break time="10000ms"/> two', 1],
    ["azure", pause("21s"), 'One <break time="20000ms"/> two', 1],
    ["azure", 'One<break strength="none"/>two', 'One <break time="0ms"/> two', 0],
    [
      "azure",
      pause("1s"),
      '<voice name="en-US-Ava:DragonHDLatestNeural">One. two</voice>',
      1,
      { voice: "en-US-Ava:DragonHDLatestNeural" },
    ],
    ["google", 'One<break strength="weak"/>two', 'One <break strength="weak"/> two', 0],
    ["google", "<p>One</p><p>Two</p>", 'One.<break strength="x-strong"/> Two', 0],
    ["elevenlabs", pause("8s"), 'One <break time="3s" /> two', 1],
    ["elevenlabs", '<s>One<break time="1s"/></s><s>Two</s>', 'One. <break time="1s" /> Two', 0],
    ["cartesia", pause("250ms"), 'One <break time="0.25s"/> two', 0],
    ["kokoro", pause("90s"), "One [pause:60s] two", 1],
    ["kokoro", "One<break/>(two)", "One [pause:0.5s] (two)", 0],
    ["plain", pause("200ms"), "One, two", 1],
    ["plain", pause("0s"), "One two", 0],
    ["plain", "One<break/>, two", "One, two", 1],
    ["plain", '"One."<break/> Two', '"One." Two', 1],
    ["plain", "你好<break/>世界", "你好，世界", 1, { lang: "zh-CN" }],
    ["piper", pause("2s"), "One.\ntwo", 1],
  ]));

describe("marks, clips and bleeps", () => {
  const clip = (src, more = "") => `Hi <audio src="${src}"${more}>bell</audio>`;
  const bleep = 'Oh <say-as interpret-as="expletive">darn</say-as> it';
  rows([
    [
      "polly",
      'Pay <mark name="a&amp;b"/>$5<mark name="z"/>',
      'Pay <mark name="a&amp;b"/>five dollars<mark name="z"/>',
      0,
    ],
    [
      "azure",
      '<prosody rate="slow">Go <mark name="m"/>on</prosody>',
      '<prosody rate="slow">Go</prosody> <bookmark mark="m"/><prosody rate="slow">on</prosody>',
      0,
    ],
    ["google", 'Go <mark name="m"/>on', "Go on", 1, { voice: "en-US-Studio-O" }],
    ["cartesia", 'Go <mark name="m"/>on', "Go on", 1],
    ["polly", clip("https://a.example/b.mp3"), "Hi bell", 1],
    ["azure", clip("https://a.example/b.mp3"), clip("https://a.example/b.mp3"), 0],
    ["azure", clip("http://a.example/b.mp3"), "Hi bell", 1],
    ["azure", clip("https://a.example/b", ' speed="50%"'), clip("https://a.example/b"), 1],
    ["google", clip("b", ' clipEnd="2s" soundLevel="-3dB"'), clip("b", ' clipEnd="2s" soundLevel="-3dB"'), 0],
    ["google", '<audio src="b"/><audio src="b"/>', '<audio src="b"></audio> <audio src="b"></audio>', 0],
    [
      "google",
      '<audio src="b"><p>One.</p><p>Two</p></audio>',
      '<audio src="b">One.<break strength="x-strong"/> Two</audio>',
      0,
    ],
    ["google", '<audio src="b">a <emphasis>loud bell</emphasis></audio>', '<audio src="b">a loud bell</audio>', 1],
    [
      "azure",
      '<prosody rate="slow"><audio src="https://b">a <mark name="m"/>bell</audio></prosody>',
      '<audio src="https://b">a <bookmark mark="m"/>bell</audio>',
      0,
    ],
    ["espeak", clip("bell.wav"), clip("bell.wav"), 0],
    ["espeak", clip("my bell;.wav"), "Hi bell", 1],
    ["google", bleep, bleep.replace("darn", "bleep"), 0],
    ["azure", bleep, 'Oh <break time="400ms"/> it', 1],
  ]);
});

describe("phonemes", () =>
  rows([
    ["polly", TOMATO, TOMATO, 0],
    ["polly", phoneme("cmu-arpabet", "T AH0 M EY1 T OW0"), phoneme("ipa", "təmˈeɪtoʊ"), 0],
    ["polly", phoneme("yomigana", "はし"), phoneme("x-amazon-yomigana", "はし"), 0],
    ["polly", '<pron sym="h eh - l ow 1">hello</pron>', phoneme("ipa", "hɛ.lˈoʊ", "hello"), 0],
    ["azure", '<pron sym="h eh 1">he</pron>', phoneme("sapi", "h eh 1", "he"), 0],
    ["google", phoneme("ups", "T AX"), "tomato", 1],
    [
      "google",
      phoneme("ipa", "nu jɔɹk", "New York"),
      `${phoneme("ipa", "nu", "New")} ${phoneme("ipa", "jɔɹk", "York")}`,
      0,
    ],
    ["elevenlabs", phoneme("ipa", "nujɔɹk", "New York"), "New York", 1],
    ["elevenlabs", phoneme("x-sampa", "t@&quot;meItoU"), TOMATO, 0],
    ["elevenlabs", TOMATO, "tomato", 1, { lang: "de" }],
    ["cartesia", TOMATO, "<<t|ə|ˈ|m|eɪ|t|oʊ>>", 0],
    ["cartesia", phoneme("ipa", "a>>&lt;break/>"), "tomato", 1],
    ["kokoro", phoneme("ipa", "ˈdʒɔɪ.raɪd guː", "joyride goo"), "[joyride goo](/ʤˈYɹId ɡu/)", 0],
    ["kokoro", phoneme("ipa", "ɡəʊ ɑː", "go ah"), "[go ah](/ɡQ ɑː/)", 0, { lang: "en-GB" }],
    ["kokoro", phoneme("ipa", "ʁø"), "tomato", 1],
    ["piper", TOMATO, "[[ təmˈeɪtoʊ ]]", 0],
    ["espeak", TOMATO, "[[t|@|m|'|eI|t|oU]]", 0],
    ["plain", TOMATO, "tomato", 1],
    ["polly", '<w role="amazon:VBD">read</w>', '<w role="amazon:VBD">read</w>', 0],
    ["google", '<w role="amazon:VBD">read</w>', "read", 1],
  ]));

describe("prosody and emphasis", () =>
  rows([
    [
      "polly",
      prosody('rate="+50%" volume="50" pitch="+12st"'),
      prosody('rate="150%" volume="-6.02dB" pitch="+100%"'),
      0,
    ],
    ["polly", prosody('rate="300%"'), prosody('rate="200%"'), 1],
    ["polly", prosody('amazon:max-duration="2s"'), prosody('amazon:max-duration="2000ms"'), 0],
    ["polly", prosody('duration="2s"'), "go", 1],
    ["polly-neural", prosody('rate="slow" pitch="high"'), prosody('rate="slow"'), 1],
    ["polly-neural", { markdown: "**go**" }, prosody('rate="85%" volume="+2.92dB"'), 1],
    [
      "azure",
      prosody('rate="-20%" volume="+3.522dB" pitch="+80Hz"'),
      prosody('rate="0.8" volume="+50%" pitch="+80Hz"'),
      0,
    ],
    ["azure", prosody('contour="(0%,+20Hz) (100%,-2st)"'), prosody('contour="(0%,+20Hz) (100%,-2st)"'), 0],
    [
      "azure",
      "<emph>go</emph>",
      '<voice name="en-US-GuyNeural"><emphasis level="moderate">go</emphasis></voice>',
      0,
      { voice: "en-US-GuyNeural" },
    ],
    [
      "google",
      `<prosody rate="slow">${prosody('rate="+100%" pitch="-2st"')}</prosody>`,
      prosody('rate="150%" pitch="-2st"'),
      0,
    ],
    ["google", prosody('pitch="+17Hz"'), prosody('pitch="+10%"'), 1],
    ["google", { markdown: "un*believ*able" }, "unbelievable", 0],
    ["espeak", prosody('volume="-6dB"'), prosody('volume="50%"'), 0],
    ["cartesia", `${prosody('rate="x-slow"')} on`, '<speed ratio="0.6"/>go<speed ratio="1"/> on', 1],
    ["kokoro", `${prosody('rate="150%" volume="loud"')} on`, "[rate:1.5]go[rate:1] on", 1],
    ["elevenlabs", '<prosody rate="fast">Go on. And <emphasis>on</emphasis>.</prosody>', "Go on. And on.", 2],
  ]));

describe("voices and languages", () => {
  const french = 'Say <lang xml:lang="fr-FR">2</lang>';
  const multilingual = "en-US-AvaMultilingualNeural";
  rows([
    ["polly", french, french.replace("2", "deux"), 0],
    ["azure", french, "Say deux", 1],
    [
      "azure",
      french,
      `<voice name="${multilingual}">${french.replace("2", "deux")}</voice>`,
      0,
      { voice: multilingual },
    ],
    ["espeak", french, 'Say <voice xml:lang="fr-FR">deux</voice>', 0],
    ["piper", french, "Say deux", 1],
    ["polly", '<voice name="Brian">Hi</voice>', "Hi", 1],
    [
      "google",
      '<voice language="fr-FR" gender="female">2</voice>',
      '<voice language="fr-FR" gender="female">deux</voice>',
      0,
    ],
    ["azure", '<voice name="b">Hi</voice>.', '<voice name="b">Hi.</voice>', 0],
    ["kokoro", '<voice name="af_bella">Hi.</voice> Bye.', "[voice:af_bella]Hi.¶Bye.", 0],
    ["kokoro", '<voice name="x][pause:9s">Hi</voice>', "Hi", 1],
  ]);
});

describe("letters", () =>
  rows([
    ["google", { text: "The FBI at 9 am" }, `The ${characters("FBI")} at nine ${characters("AM")}`, 0],
    ["polly-neural", { text: "The API" }, "The A P I", 0],
    ["cartesia", characters("ab1"), "<spell>AB</spell> one", 0],
    ["kokoro", { text: "The API, seat 12A" }, "The A.P.I, seat twelve [A](/ˈA/)", 0],
    ["piper", { text: "A plan A is Not A Plan" }, "A plan eigh is Not A Plan", 0],
    ["piper", { text: "Done. API calls" }, "Done.\neigh P I calls", 0],
    ["piper", '<sub alias="A cat">x</sub>', "A cat", 0],
    ["piper", `<speak xml:lang="de">${characters("ADAC")}</speak>`, "A D A C", 0],
  ]));

describe("the vendors' elements", () => {
  const whisper = '<amazon:effect name="whispered">Hi</amazon:effect>';
  const sad = '<mstts:express-as style="sad">Hi</mstts:express-as>';
  const timeline = '<par><media begin="1s"><speak>Hi</speak></media> <media><audio src="a"></audio></media></par>';
  rows([
    ["polly", `${whisper} <amazon:breath/>you`, `${whisper} <amazon:breath/>you`, 0],
    ["polly-neural", `${whisper} <amazon:breath/>you`, "Hi you", 2],
    ["polly-neural", whisper.replace("whispered", "drc"), whisper.replace("whispered", "drc"), 0],
    ["google", whisper + sad, "Hi Hi", 2],
    ["google", timeline, timeline, 0],
    ["azure", sad, sad, 0],
    [
      "azure",
      '<mstts:viseme type="a"/><mstts:silence type="Leading" value="1s"/>Hi',
      '<mstts:viseme type="a"/><mstts:silence type="Leading" value="1s"/>Hi',
      0,
    ],
  ]);

  it("stand where Azure wants them, with their namespace", () => {
    const [request] = answerFor("azure", '<mstts:backgroundaudio src="https://a.example/b"/>Hi').speech;
    expect(request).toMatch(/^<speak [^>]*xmlns:mstts="http:[^>]*><mstts:backgroundaudio [^>]*\/><voice /);
  });
});

describe("text stays text", () => {
  // In a language without readings, the signs reach the engine.
  const tags = [{ text: `<break time="9s"/> [pause:9s] [[a]] R&D's` }];
  const options = { lang: "tlh" };
  rows([
    ["polly", ...tags, "&lt;break time=&quot;9s&quot;/&gt; [pause:9s] [[a]] R&amp;D&apos;s", 0, options],
    ["espeak", ...tags, "&lt;break time=&quot;9s&quot;/&gt; (pause:9s) ((a)) R&amp;D&apos;s", 0, options],
    ["cartesia", ...tags, `＜break time="9s"/＞ (pause:9s) ((a)) R&D's`, 0, options],
    ["kokoro", ...tags, `<break time="9s"/> (pause:9s) ((a)) R&D's`, 0, options],
  ]);
});

it.each([
  ["cartesia", "The <spell>API</spell> is at the <spell>FBI</spell>."],
  ["piper", "The eigh P I is at the F B I."],
  ["plain", "The A.P.I. is at the F.B.I."],
])("dotted letters reach %s in its own way, with the sentence's one stop", (engine, expected) => {
  expect(said(engine, { text: "The API is at the FBI." }, { letters: "dotted" })).toEqual([expected, 0]);
});
