import { SSML_NAMESPACE } from "../../../read/ssml/document.js";
import { type Engine, type Envelope, rounded, type Wrapper } from "../engine.js";
import {
  breakOfStrength,
  breakOfTime,
  element,
  emptyElement,
  percentChange,
  phonemeElement,
  prosodyElement,
  SSML_ENGINE,
} from "../ssml.js";

const MSTTS = "http://www.w3.org/2001/mstts";
const MULTILINGUAL = /Multilingual/i;
const STRESSES_WORDS = /en-US\W+(?:Guy|Davis|Jane)Neural/i;
const HIGH_DEFINITION = /DragonHD/i;
const OMNI = /DragonHDOmni/i;

function root({ lang, head }: Envelope): Wrapper {
  const attributes = { version: "1.0", xmlns: SSML_NAMESPACE, "xmlns:mstts": MSTTS, "xml:lang": lang };
  const { open, close } = element("speak", attributes);
  return { open: open + head, close };
}

function forVoice(name: string): Partial<Engine> {
  if (!HIGH_DEFINITION.test(name)) {
    return {
      lang: MULTILINGUAL.test(name) ? SSML_ENGINE.lang : undefined,
      emphasis: STRESSES_WORDS.test(name) ? "element" : "prosody",
    };
  }
  return {
    pause: undefined,
    paragraph: undefined,
    mark: undefined,
    clip: undefined,
    phoneme: undefined,
    emphasis: undefined,
    prosody: undefined,
    vendor: { inPlace: OMNI.test(name) ? ["mstts:express-as"] : [] },
  };
}

export const AZURE: Engine = {
  ...SSML_ENGINE,
  // A request also ends after ten minutes of audio, which 7,000 bytes of words stay under at a usual rate.
  limit: { unit: "utf8", withTags: 64_000, withoutTags: 7000, voicesAndClips: 50 },
  root,
  finish: (request) => (request.includes("<mstts:") ? request : request.replace(` xmlns:mstts="${MSTTS}"`, "")),
  pause: {
    longestMs: 20_000,
    time: breakOfTime,
    strength: (strength) => (strength === "none" ? breakOfTime(0) : breakOfStrength(strength)),
  },
  mark: (mark) => emptyElement("bookmark", { mark }),
  clip: { plays: /^https:\/\//i, takes: [] },
  phoneme: phonemeElement({ ipa: "ipa", "x-sampa": "x-sampa", sapi: "sapi", ups: "ups" }),
  needsVoice: true,
  voices: { features: ["name"] },
  voiceElement: ({ name }, { effect }) => element("voice", { name: name?.[0], effect }),
  forVoice,
  prosody: {
    // To Azure "50%" is half as fast again, so a rate is a bare multiplier.
    rate: { least: 0.5, most: 2, write: (factor) => String(rounded(factor)) },
    volume: { least: 0, most: 2, write: percentChange },
    pitch: { least: 0.5, most: 1.5, write: percentChange },
    takes: ["labels", "semitones", "hertz", "level", "range", "contour"],
    wrap: prosodyElement,
  },
  prosodyIsInnermost: true,
  vendor: {
    inPlace: ["express-as", "ttsembedding", "dialog", "turn", "prompt", "mathspeechverbosity"].map(
      (name) => `mstts:${name}`,
    ),
    inVoice: ["voice", "mstts:silence", "mstts:viseme", "mstts:voiceconversion"],
    onceInVoice: ["mstts:audioduration"],
    inHead: ["mstts:backgroundaudio"],
  },
};
