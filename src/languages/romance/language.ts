import type { Language } from "../language.js";
import { romanceRules } from "./rules/index.js";
import { romanceFullStop } from "./sentence-end.js";
import { romanceSpeaker } from "./speak/index.js";
import type { Vocabulary } from "./vocabulary.js";

export function romanceLanguage(words: Vocabulary): Language {
  return {
    tag: words.locale.tag,
    spaced: true,
    conventions: words.conventions,
    speak: romanceSpeaker(words),
    rules: romanceRules(words),
    fullStop: romanceFullStop(words),
  };
}
