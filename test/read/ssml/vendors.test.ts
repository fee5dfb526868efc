import { expect, test } from "vitest";
import { normalize } from "../../../src/index.js";
import { codes } from "../../support/readings.js";
import { scopeOf } from "./support.js";

test.each([
  ['name="de-DE-KatjaNeural"', "de-DE"],
  ['name="fr-FR-Wavenet-B"', "fr-FR"],
  ['name="es-ES_LauraV3Voice"', "es-ES"],
  ['name="Microsoft Server Speech Text to Speech Voice (it-IT, ElsaNeural)"', "it-IT"],
  ['name="de-DE-SeraphinaMultilingualNeural"', "en-US"],
  ['name="de-DE-KatjaNeural" xml:lang="fr"', "fr"],
  ['name="Hans"', "en-US"],
])("a voice with %s speaks %s", (attributes, lang) => {
  expect(scopeOf("word", `<voice ${attributes}>word</voice>`)?.lang).toBe(lang);
});

test.each([
  ["en-US-AvaNeural", "30%", 1.3],
  ["en-US-AvaNeural", "0.8", 0.8],
  ["en-US_LisaV3Voice", "85", 0.5],
  ["en-US_LisaV3Voice", "+17", 1.1],
  ["en-US-Wavenet-B", "30%", 0.3],
])("for %s, the rate %s is a factor of %d", (voice, rate, multiplier) => {
  const ssml = `<voice name="${voice}"><prosody rate="${rate}">word</prosody></voice>`;
  expect(scopeOf("word", ssml)?.style?.prosody?.rate).toEqual({ multiplier });
});

test.each([
  ['<say-as interpret-as="digits" enabled="false">12</say-as>', "twelve", []],
  ['<say-as interpret-as="digits" enabled="true">12</say-as>', "one two", []],
  ['<say-as xmlns:vxml="urn:a" interpret-as="vxml:digits">12</say-as>', "twelve", ["unsupported-interpret-as"]],
  [`Plan &#${"0".repeat(50)}66;`, "Plan B", []],
])("%s", (ssml, text, warnings) => {
  const answer = normalize({ ssml });
  expect([answer.text, codes(answer)]).toEqual([text, warnings]);
});
