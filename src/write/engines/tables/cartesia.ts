// Sonic 3.
import { type Engine, NO_STATED_LIMIT, rounded, seconds } from "../engine.js";
import { phonesOf } from "../phones/ipa.js";
import { around, element, emptyElement } from "../ssml.js";
import { disarmTagsAndCues, factorTag } from "../text.js";

const write = (factor: number): string => String(rounded(factor));

export const CARTESIA: Engine = {
  limit: NO_STATED_LIMIT,
  escape: disarmTagsAndCues,
  pause: { longestMs: Number.POSITIVE_INFINITY, time: (ms) => emptyElement("break", { time: seconds(ms) }) },
  phoneme: (_words, phoneme) =>
    phonesOf(phoneme)
      ?.map((phones) => `<<${phones.join("|")}>>`)
      .join(" "),
  spell: (letters, _lang, possessive) => (possessive ? undefined : around(element("spell"), letters.join(""))),
  prosody: {
    rate: { least: 0.6, most: 1.5, write },
    volume: { least: 0.5, most: 2, write },
    wrap: ({ rate, volume }) => [
      ...factorTag((ratio) => emptyElement("speed", { ratio }), rate),
      ...factorTag((ratio) => emptyElement("volume", { ratio }), volume),
    ],
  },
  vendor: { lasting: ["emotion", "speed", "volume"] },
};
