// Numbers with a reading of their own.

import { longestKey } from "../../../classes/lookup.js";
import { runsOn, runsUpTo } from "../../../classes/number.js";
import type { Place, Reading, Rule } from "../../../recognize/rule.js";
import { isWordChar } from "../../../support/characters.js";
import { table } from "../../shared/tables.js";
import { isAt, lowerBefore, reading } from "./cues.js";

const IDIOMS = table({
  "24/7|24x7|24×7|24-7": "twenty four seven",
  "24/7/365": "twenty four seven three sixty five",
  "50/50|50-50": "fifty fifty",
  "1-800": "one eight hundred",
  "20/20": "twenty twenty",
  "9/11": "nine eleven",
  "401(k)|401k|401K|401(K)": "four oh one K",
  "403(b)|403b": "four oh three B",
  "501(c)(3)|501c3": "five oh one C three",
  "529 plan": "five twenty nine plan",
  "49ers": "forty niners",
  "76ers": "seventy sixers",
  "1080p": "ten eighty P",
  "720p": "seven twenty P",
  "480p": "four eighty P",
  "1440p": "fourteen forty P",
});
/** These are dates too. */
const DATES = /^(?:24\/7|9\/11)$/;

/** "24/7", "401(k)" */
export const idiomRule: Rule = {
  name: "idiom",
  on: ["digit"],
  read({ text, at, language }: Place): Reading | undefined {
    const idiom = longestKey(IDIOMS, text, at);
    if (!idiom || isWordChar(text.charCodeAt(at - 1)) || isWordChar(text.charCodeAt(idiom.end))) return undefined;
    if (isAt(/-[A-Z]{2}| \d/y, text, idiom.end) && text.startsWith("1-", at)) return undefined;
    if (runsOn(text, idiom.end, "-./,") || runsUpTo(text, at, "-./,")) return undefined;
    const isLocalDate = (text[at] === "2") === (language.conventions.dateOrder === "dmy");
    const isDate =
      DATES.test(text.slice(at, idiom.end)) &&
      (isLocalDate || text[at] === "9") &&
      /^(?:on|by|until|due|for|from)$/.test(lowerBefore(text, at));
    return isDate ? undefined : reading("cardinal", idiom.value, idiom.end);
  },
};
