import type { Match } from "../classes/value.js";
import { UNDETERMINED } from "../locale/locale.js";
import { PLAIN_HABITS } from "../recognize/habits.js";
import type { Language } from "../recognize/language.js";
import { AS_WRITTEN } from "../recognize/matches.js";
import type { Place } from "../recognize/place.js";
import type { Rule } from "../recognize/rule.js";
import { Cues } from "../sentence/cues.js";
import { matchAt } from "../support/characters.js";
import { readConventions, readUsage } from "./shared/conventions.js";

const WORD = /[\p{L}\p{M}\d]+/uy;

/** Letters and digits that are written together stay together. */
const wordRule: Rule = {
  on: ["digit", "joined"],
  read: (place: Place): Match =>
    place.found(AS_WRITTEN, place.at + (matchAt(WORD, place.text, place.at)?.[0].length ?? 0)),
};

const locale = { tag: UNDETERMINED, language: UNDETERMINED, region: "001" };

/** Leaves everything as written, for the engine to make of it what it can. */
export const UNSUPPORTED_LANGUAGE: Language = {
  locale,
  spaced: true,
  conventions: readConventions([], locale, { group: " " }, () => new Map()),
  usage: readUsage([]),
  habits: PLAIN_HABITS,
  cues: new Cues([]),
  abbreviations: new Map(),
  speaker: {
    say: ({ value, start, end }, { text }) => (value.type === "silent" ? "" : text.slice(start, end)),
    symbol: (symbol) => symbol,
    pause: (level) => (level === "clause" ? ", " : "."),
    numberNamed: () => undefined,
    has: () => false,
    warnOfGuess: () => undefined,
    knowsNoun: () => false,
    isCounted: () => false,
    unitNames: () => new Map(),
  },
  rules: [wordRule],
};
