// Numbers joined by dots, each field a number of its own: "v2.10.1", "1.2.3", "version 3.11".
import { runsOn, runsUpTo } from "../../classes/number.js";
import type { Match } from "../../classes/value.js";
import { matchAt } from "../../support/characters.js";
import { namingEach, part, phrase, phraseOf, withPhrase } from "../matches.js";
import { isInName, isLabelled, nounAfter } from "../neighbours.js";
import type { Place } from "../place.js";
import type { Rule } from "../rule.js";

const VERSION = /(?<prefix>[vV]\.?)?(?<fields>\d{1,9}(?:\.\d{1,9}){1,8})(?<wild>\.x\b)?/y;
const PRODUCT_NAME = /\p{Ll}\p{Lu}|\p{Lu}{2}/u;

/** Where the point is no decimal separator, "Android 4.4" and "Kapitel 3.2" have two fields. */
function hasTwoFields(place: Place, end: number): boolean {
  const { before, language } = place;
  if (language.habits.dotIsVersion) return isLabelled(place) || nounAfter(place, end) === undefined;
  return (
    language.conventions.decimal === "," && (isLabelled(place) || isInName(place) || PRODUCT_NAME.test(before.text))
  );
}

export const versionRule: Rule = {
  suits: withPhrase("version"),
  on: ["digit"],
  outline: /^\d+\.\d/,
  starts: () => "vV",
  read(place: Place): Match | undefined {
    const { text, at, number } = place;
    const match = matchAt(VERSION, text, at);
    if (!match?.groups || runsUpTo(text, at, ".,")) return undefined;
    const { prefix = "", fields = "", wild } = match.groups;
    const end = at + match[0].length;
    if (runsOn(text, end, ".,") || (number?.value.grouped && number.end >= end)) return undefined;
    const isNamed = place.before.is("version");
    if (!(prefix || wild || fields.indexOf(".") < fields.lastIndexOf(".") || isNamed || hasTwoFields(place, end)))
      return undefined;
    const parts = namingEach(fields, at + prefix.length);
    if (wild) parts.push(part({ type: "initialism", letters: "x" }, end - 1, end));
    if (!prefix || isNamed) return phrase(place, "version", parts, end, "version");
    return phrase(place, "named-version", [part(phraseOf("version", parts), at, end)], end, "version");
  },
};
