import type { Rule } from "../../recognize/rule.js";
import type { FullStop, Language } from "../language.js";
import type { Habits } from "./rules/habits.js";
import { hanRules } from "./rules/index.js";
import { hanSpeaker } from "./speaker.js";

const ABBREVIATED = /^(?:No|Vol|Ver|Tel|vs|Dr|Mr|Mrs|Ms|Co|Inc|Ltd)$/i;

/** Sentences end in 。, so a Latin full stop is more often an abbreviation's or that of a list's number. */
const fullStop: FullStop = (word: string, before: string): false | undefined =>
  ABBREVIATED.test(word) || /^\d{1,2}$/.test(before) ? false : undefined;

/** Japanese or Chinese, from its habits and the rules that it alone has. */
export function hanLanguage(habits: Habits, ownRules: readonly Rule[]): Language {
  return {
    tag: habits.voice.locale.tag,
    spaced: false,
    conventions: habits.conventions,
    speak: hanSpeaker(habits.voice),
    rules: hanRules(habits, ownRules),
    fullStop,
  };
}
