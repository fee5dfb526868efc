// Ordinals that the shared rule does not know.

import { runsUpTo } from "../../../classes/number.js";
import { type Place, type Reading, type Rule, say } from "../../../recognize/rule.js";
import { matchAt } from "../../../support/characters.js";
import type { Region } from "../region.js";
import { numberWords, toOrdinal } from "../speak/numbers.js";
import { reading } from "./cues.js";

const DECIMAL_ORDINAL = /(?<integer>\d{1,3})\.(?<decimals>\d{1,4})(?:st|nd|rd|th)\b/y;

/** "the 99.9th percentile" */
export function decimalOrdinalRule(region: Region): Rule {
  return {
    name: "decimal-ordinal",
    on: ["digit"],
    read({ text, at }: Place): Reading | undefined {
      const match = matchAt(DECIMAL_ORDINAL, text, at);
      if (!match?.groups) return undefined;
      const { integer = "", decimals } = match.groups;
      return reading("ordinal", toOrdinal(numberWords({ integer, decimals }, region)), at + match[0].length);
    },
  };
}

const OLD_ORDINAL = /(?<=\bthe )[2-9]?[23]d(?= (?:of|day|inst)\b|[,.;])/y;

/** "the 22d of May", as older books write it. */
export const oldOrdinalRule: Rule = {
  name: "old-ordinal",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const written = matchAt(OLD_ORDINAL, place.text, place.at)?.[0];
    return written
      ? say(place, "ordinal", { value: { integer: written.slice(0, -1) }, end: place.at + written.length })
      : undefined;
  },
};

const DETACHED_ENDING = /(?<integer>\d{1,6}) (?<ending>st|nd|rd|th)(?![\p{L}\d'’])/uy;

function endingOf(integer: string): string {
  return /(?:1\d|[04-9])$/.test(integer) ? "th" : integer.endsWith("1") ? "st" : integer.endsWith("2") ? "nd" : "rd";
}

/** "3 rd", which is also what a tag between a number and its ending leaves. */
export const detachedOrdinalRule: Rule = {
  name: "detached-ordinal",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const match = matchAt(DETACHED_ENDING, place.text, place.at);
    const { integer = "", ending } = match?.groups ?? {};
    if (!match || ending !== endingOf(integer) || runsUpTo(place.text, place.at, ".,:/")) return undefined;
    return say(place, "ordinal", { value: { integer }, end: place.at + match[0].length });
  },
};
