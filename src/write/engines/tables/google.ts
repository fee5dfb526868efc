import type { Engine, ProsodyTable } from "../engine.js";
import { wordByWord } from "../phones/word-by-word.js";
import {
  DECIBELS,
  EXPLETIVE,
  element,
  PITCH_CHANGE,
  percentage,
  phonemeElement,
  prosodyElement,
  SSML_ENGINE,
} from "../ssml.js";

const STUDIO = /-Studio-/i;
const CHIRP = /-Chirp/i;

const PROSODY: ProsodyTable = {
  rate: { least: 0.25, most: 4, write: percentage },
  volume: DECIBELS,
  pitch: PITCH_CHANGE,
  takes: ["labels", "semitones"],
  wrap: prosodyElement,
};

function forVoice(name: string): Partial<Engine> {
  const plainer = { mark: undefined, emphasis: undefined, lang: undefined };
  if (STUDIO.test(name)) return { ...plainer, prosody: { ...PROSODY, pitch: undefined } };
  return CHIRP.test(name) ? { ...plainer, vendor: undefined } : {};
}

export const GOOGLE: Engine = {
  ...SSML_ENGINE,
  limit: { unit: "utf8", withTags: 5000 },
  bleep: EXPLETIVE,
  clip: { plays: /./, takes: ["clipBegin", "clipEnd", "repeatCount", "repeatDur", "soundLevel", "speed"] },
  phoneme: wordByWord(
    phonemeElement({
      ipa: "ipa",
      "x-sampa": "x-sampa",
      pinyin: "pinyin",
      jyutping: "jyutping",
      yomigana: "yomigana",
      "x-amazon-yomigana": "yomigana",
    }),
  ),
  voices: { features: ["name", "languages", "gender", "variant"] },
  voiceElement: ({ name, languages, gender, variant }) =>
    element(
      "voice",
      name ? { name: name[0] } : { language: languages?.[0]?.split(":")[0], gender, variant: variant?.toString() },
    ),
  forVoice,
  prosody: PROSODY,
  vendor: { inPlace: ["google:style"], timeline: ["par", "seq", "media"] },
};
