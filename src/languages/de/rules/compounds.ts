// Numbers that are part of a word.

import { type NumberValue, parseUnsigned, runsUpTo } from "../../../classes/number.js";
import { parseUnit } from "../../../classes/unit-parser.js";
import { wordAfter } from "../../../recognize/context.js";
import { type Place, type Reading, type Rule, say } from "../../../recognize/rule.js";
import { isLetter, isUpper, matchAt } from "../../../support/characters.js";
import { capitalized, combining, sayUnsigned, sayYear } from "../speak/numerals.js";

const SUFFIX =
  /(?:-(?<adjective>\p{Ll}{3,30}|\p{Lu}\p{Ll}{2,20}ige[mnrs]?(?!-))|(?<attached>mal|malige?[mnrs]?|fach\p{Ll}{0,3}|\p{Ll}{3,15}ig(?:e[mnrs]?)?|s?tel)|-?(?<er>er[ns]?)|-?%-?(?<percent>ig\p{Ll}{0,2}))(?![\p{L}\d])/uy;
const TIMES = / ?[x×](?![\p{L}\d]| ?\d)/uy;
const SUSPENDED = /-(?= (?:bis|und|oder) \d|, \d)/y;
const UNIT_PART = /-[lgmt](?=-\p{Lu})/uy;
const CURRENCY_PART = /-(?<sign>[€$£%])(?=-\p{L})/uy;

function readSuffixed(place: Place, number: NumberValue, end: number): Reading | undefined {
  const { text } = place;
  const match = matchAt(SUFFIX, text, end);
  if (!match?.groups) return undefined;
  const { adjective, attached, er, percent } = match.groups;
  const last = end + match[0].length;
  if (er) {
    const isDecade = /^1[1-9]\d0$/.test(number.integer) && !number.grouped;
    const words = (isDecade ? sayYear(number.integer) : sayUnsigned(number)) + er;
    // "die achtziger Jahre" has an adjective, "die Achtziger" and "Sechser-Pack" a noun.
    const isAdjective = text[last] === " " && isUpper(wordAfter(text, last).charCodeAt(0));
    return { kind: "cardinal", text: isAdjective ? words : capitalized(words), end: last };
  }
  if (attached?.endsWith("tel")) {
    const words = place.language.speak.fraction({ numerator: "2", denominator: number.integer }, place.until(last));
    return { kind: "fraction", text: words.slice("zwei ".length), end: last };
  }
  const suffix = percent ? `prozent${percent}` : (adjective ?? attached ?? "");
  const words = combining(sayUnsigned(number)) + suffix.toLowerCase();
  return { kind: "cardinal", text: isUpper(suffix.charCodeAt(0)) ? capitalized(words) : words, end: last };
}

/** "5-mal", "3x", "18-Jährige", "80er", "100%ig", "3-Zimmer-Wohnung", "3- bis 4-fach". */
export const compoundRule: Rule = {
  name: "compound",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    const number = parseUnsigned(text, at, language.conventions, true);
    if (!number || isLetter(text.charCodeAt(at - 1)) || runsUpTo(text, at, ".:")) return undefined;
    const { value, end } = number;
    const stem = (): string => combining(sayUnsigned(value));
    const times = matchAt(TIMES, text, end);
    if (times) return { kind: "cardinal", text: `${stem()}mal`, end: end + times[0].length };
    if (text[end] === " " || end === text.length) return undefined;
    if (matchAt(SUSPENDED, text, end)) return { kind: "cardinal", text: stem(), end };
    const sign = matchAt(CURRENCY_PART, text, end)?.groups?.sign;
    if (sign)
      return {
        kind: "cardinal",
        text: `${capitalized(stem())}-${language.speak.symbol(sign, place.until(end))}`,
        end: end + 2,
      };
    const unit = matchAt(UNIT_PART, text, end) && parseUnit(text, end + 1, language.conventions, false);
    if (unit)
      return say(place, "measure", { value: { amount: value, unit: unit.value, adjective: true }, end: unit.end });
    const suffixed = readSuffixed(place, value, end);
    if (suffixed || text[end] !== "-" || !isUpper(text.charCodeAt(end + 1))) return suffixed;
    const isName = /^1[1-9]\d\d$/.test(value.integer) || text[at - 1] === "-";
    return isName ? undefined : { kind: "cardinal", text: capitalized(stem()), end };
  },
};
