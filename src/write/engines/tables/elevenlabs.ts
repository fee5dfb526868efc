// The v2 and Flash models.
import { type Engine, isEnglish, seconds } from "../engine.js";
import { wordByWord } from "../phones/word-by-word.js";
import { phonemeElement } from "../ssml.js";
import { disarmTagsAndCues } from "../text.js";

const pronounce = wordByWord(phonemeElement({ ipa: "ipa", "cmu-arpabet": "cmu-arpabet" }));

export const ELEVENLABS: Engine = {
  limit: { unit: "utf16", withTags: 10_000 },
  escape: disarmTagsAndCues,
  pause: { longestMs: 3000, time: (ms) => `<break time="${seconds(ms)}" />` },
  // The models that take phonemes speak English only.
  phoneme: (words, phoneme, lang) => (isEnglish(lang) && words !== "" ? pronounce(words, phoneme) : undefined),
};
