import { describe, expect, test } from "vitest";
import { normalize } from "../../../src/index.js";
import { codes } from "../../support/readings.js";

describe("an element is read in Markdown as in SSML", () => {
  test.each([
    'a<break time="1s"/>b <mark name="m"/>c',
    '<sub alias="gold">Au</sub> <phoneme alphabet="ipa" ph="a">x</phoneme>',
    '<prosody rate="slow">a <emphasis>5</emphasis></prosody> b',
    '<say-as interpret-as="date" format="dmy">03/04/2025</say-as> <spell>ab</spell>',
    '<speak xml:lang="de"><s>5</s><lang xml:lang="fr">5</lang></speak>',
    '<voice name="es-MX-JorgeNeural">5</voice> <audio src="a.mp3">beep</audio>',
    '<amazon:effect name="whispered">a</amazon:effect><speed ratio="1.2"/><volume ratio="2"/>b',
    '<prosody rate="wrong">a</prosody> <math><mn>2</mn><mo>+</mo><mi>x</mi></math>',
    "a[pause:1.5s]b [rate:1.5]c [day](/dˈA/)",
  ])("%s", (input) => expect(normalize({ markdown: input })).toEqual(normalize({ ssml: input })));
});

test.each([
  ["H<sub>2</sub>O and <mark>this</mark>", "H two O and this"],
  ["Send <token> as <voice>", "Send token as voice"],
  ["<metadata>kept</metadata>", "kept"],
  ['Write `<sub alias="x">y</sub>`', /alias/],
])("%j has no element", (markdown, spoken) => expect(normalize({ markdown }).text).toMatch(spoken));

test("Markdown's emphasis adds to an element's style, which outlasts a paragraph", () => {
  const { styles, tokens } = normalize({ markdown: '<prosody rate="slow">**a**\n\nb' });
  const prosody = { rate: { label: "slow" } };
  expect(tokens.map(({ style = -1 }) => styles[style])).toEqual([{ prosody, emphasis: "strong" }, { prosody }]);
});

test("an element of one token that is not closed loses no word", () => {
  const answer = normalize({ markdown: '<sub alias="x">Gold is 5.' });
  expect([answer.text, codes(answer)]).toEqual(["Gold is five.", ["invalid-structure"]]);
});

test.each([
  ["cartesia", '<emotion value="happy"/>You won!', /<emotion value="happy"\/> ?You won!/],
  ["cartesia", '<volume ratio="0.5"/>Hush.', /<volume ratio="0.5"\/>/],
  ["kokoro", "One[pause:2s]two [voice:af_bella]three", /\[pause:2s\].*\[voice:af_bella\]three/],
  ["kokoro", "Good [day](/dˈA/).", /\[day\]\(\/dˈA\/\)/],
] as const)("%s gets its own tags: %s", (engine, markdown, speech) => {
  const answer = normalize({ markdown, engine });
  expect(answer.speech?.join("")).toMatch(speech);
  expect(codes(answer)).toEqual([]);
});
