import type { Engine, ProsodyTable } from "../engine.js";
import { DECIBELS, EXPLETIVE, PITCH_CHANGE, percentage, phonemeElement, prosodyElement, SSML_ENGINE } from "../ssml.js";

const NEURAL_PROSODY: ProsodyTable = {
  rate: { least: 0.2, most: 2, write: percentage },
  volume: DECIBELS,
  takes: ["labels"],
  wrap: prosodyElement,
};

export const POLLY: Engine = {
  ...SSML_ENGINE,
  limit: { unit: "utf16", withTags: 6000, withoutTags: 3000 },
  bleep: EXPLETIVE,
  phoneme: phonemeElement({
    ipa: "ipa",
    "x-sampa": "x-sampa",
    "x-amazon-pinyin": "x-amazon-pinyin",
    "x-amazon-yomigana": "x-amazon-yomigana",
    "x-amazon-pron-kana": "x-amazon-pron-kana",
    pinyin: "x-amazon-pinyin",
    yomigana: "x-amazon-yomigana",
  }),
  prosody: { ...NEURAL_PROSODY, pitch: PITCH_CHANGE, takes: ["labels", "maxDuration"] },
  vendor: {
    inPlace: ["amazon:effect", "amazon:auto-breaths", "amazon:breath"],
    roles: "amazon:",
  },
};

export const POLLY_NEURAL: Engine = {
  ...POLLY,
  // A say-as "characters" would drop the whole sentence to the standard voice.
  spell: undefined,
  emphasis: "prosody",
  prosody: NEURAL_PROSODY,
  vendor: { inPlace: ["amazon:effect drc", "amazon:domain"], roles: "amazon:" },
};
