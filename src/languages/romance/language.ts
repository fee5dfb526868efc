import type { Unit } from "../../classes/units.js";
import type { Language } from "../language.js";
import { romanceRules } from "./rules/index.js";
import { romanceFullStop } from "./sentence-end.js";
import { romanceSpeaker } from "./speak/index.js";
import { unitsByName } from "./speak/units.js";
import type { Vocabulary } from "./vocabulary.js";

export function romanceLanguage(words: Vocabulary): Language {
  let unitWords: Map<string, Unit> | undefined;
  return {
    tag: words.locale.tag,
    spaced: true,
    conventions: {
      ...words.conventions,
      // Made on first use, since only a say-as needs them.
      get unitWords(): Map<string, Unit> {
        unitWords ??= unitsByName(words);
        return unitWords;
      },
    },
    speak: romanceSpeaker(words),
    rules: romanceRules(words),
    fullStop: romanceFullStop(words),
  };
}
