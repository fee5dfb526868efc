// Letters that stand for a factor, a scale or a coin: "3x", "10k", "50p", "6.02e23".

import { parseScale } from "../../../classes/money.js";
import { parseNumber, parseUnsigned } from "../../../classes/number.js";
import { textBefore } from "../../../recognize/context.js";
import { type Place, type Reading, type Rule, say, sayNumber } from "../../../recognize/rule.js";
import { NUMBER_STARTS } from "../../../recognize/rules/amounts.js";
import { isLetter, matchAt } from "../../../support/characters.js";
import type { Region } from "../region.js";
import { scaleWords } from "../speak/numbers.js";
import { countsNext, followsLetters, isAt, lowerBefore, reading, standsAlone } from "./cues.js";
import { LETTERED_LABELS } from "./measures.js";

const CROSS_NEXT = / ?[x×] ?\d|X\d{1,4}\b/y;
const CROSS_BEFORE = /\d ?[xX×] ?$/;
const MULTIPLE = /[x×](?![\p{L}\d])|X(?= [a-z])/uy;
const OPERATOR_NEXT = / ?[-+=^²]/y;

/** The numbers of "2x4" and "3x faster", which would otherwise be taken for codes. */
export const factorRule: Rule = {
  name: "factor",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    const number =
      text.startsWith("0x", at) || followsLetters(text, at) ? undefined : parseUnsigned(text, at, language.conventions);
    if (!number) return undefined;
    const { value, end } = number;
    if (isAt(CROSS_NEXT, text, end) || CROSS_BEFORE.test(textBefore(text, at, 4))) return sayNumber(place, number);
    if (!isAt(MULTIPLE, text, end)) return undefined;
    const isAlgebra = isAt(OPERATOR_NEXT, text, end + 1) || /[=+] ?$/.test(textBefore(text, at, 2));
    const noun = isAlgebra ? "X" : value.integer === "1" && !value.decimals ? "time" : "times";
    return reading("measure", `${language.speak.cardinal(value, place.until(end))} ${noun}`, end + 1);
  },
};

const FIRST_END =
  /(?<integer>\d{1,4})(?:\.(?<decimals>\d{1,3}))?[-–](?=\d[\d.]{0,6}(?:[x×kKM]|bn|st|nd|rd|th)(?![\p{L}\d]))/uy;

/** The first end of "2-3x" and "5-10k", whose letter is for both. */
export const shorthandRangeRule: Rule = {
  name: "shorthand-range",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    const match = matchAt(FIRST_END, text, at);
    if (!match?.groups || !standsAlone(text, at, at + match[0].length - 1)) return undefined;
    const { integer = "", decimals } = match.groups;
    const context = place.until(at + match[0].length);
    return reading("range", `${language.speak.cardinal({ integer, decimals }, context)} to`, context.end);
  },
};

const SCREENS = /^[48][kK]$/;
const RACES_AND_FIRMS = /^(?:(?:5|10)[kK]|3M)$/;

function isScale(written: string, mark: string, counts: boolean): boolean {
  if (/^(?:mn|bn|tn|cr|Cr)$/.test(mark)) return true;
  if (!/^[kKmMB]$/.test(mark) || SCREENS.test(written)) return false;
  const needsProof = mark === "B" || written.includes(" ") || RACES_AND_FIRMS.test(written);
  return !needsProof || counts || (written.includes(".") && !written.includes(" "));
}

/** "10k followers", "1.2M views", "3bn" */
export const shortScaleRule: Rule = {
  name: "short-scale",
  on: ["digit"],
  symbols: NUMBER_STARTS,
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    const number = isLetter(text.charCodeAt(at - 1)) ? undefined : parseNumber(text, at, language.conventions);
    const scale = number && parseScale(text, number.end, language.conventions, true);
    if (!scale || LETTERED_LABELS.has(lowerBefore(text, at))) return undefined;
    const { end } = scale;
    const counts = countsNext(text, end) || (place.previousKind === "range" && place.previousEnd === at);
    if (!isScale(text.slice(at, end), text.slice(number.end, end).trim(), counts)) return undefined;
    const context = place.until(end);
    return reading("cardinal", language.speak.cardinal(number.value, context) + scaleWords(scale.value, context), end);
  },
};

const SMALL_CHANGE = /(?<integer>\d\d?)(?:\.(?<decimals>\d\d?))?(?<sign>[pc])(?![\p{L}\d])/uy;

/** "50p" where there are pence, "50c" where there are cents. */
export function smallChangeRule({ currency, dollar, northAmerican }: Region): Rule {
  const coin = currency === "GBP" ? "p" : !northAmerican && (currency === dollar || currency === "EUR") ? "c" : "";
  return {
    name: "small-change",
    on: coin ? ["digit"] : [],
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      const match = matchAt(SMALL_CHANGE, text, at);
      if (match?.groups?.sign !== coin) return undefined;
      const end = at + match[0].length;
      if (!standsAlone(text, at, end) || LETTERED_LABELS.has(lowerBefore(text, at))) return undefined;
      const { integer = "", decimals } = match.groups;
      return say(place, "money", { value: { amount: { integer, decimals }, currency, minor: true }, end });
    },
  };
}

/** Without a point or a sign, "1e6" is as likely a code. */
const SCIENTIFIC = /(?<integer>\d)(?:\.(?<decimals>\d{1,20})[eE]|e(?=[-+]))(?<sign>[-+])?0?(?<power>\d{1,3})/y;

/** "6.02e23", "1e-5" */
export const scientificRule: Rule = {
  name: "scientific",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    const match = matchAt(SCIENTIFIC, text, at);
    if (!match?.groups || !standsAlone(text, at, at + match[0].length)) return undefined;
    const { integer = "", decimals, sign, power = "" } = match.groups;
    const context = place.until(at + match[0].length);
    const { cardinal } = language.speak;
    const exponent = cardinal({ sign: sign === "-" ? sign : undefined, integer: power }, context);
    return reading(
      "decimal",
      `${cardinal({ integer, decimals }, context)} times ten to the power of ${exponent}`,
      context.end,
    );
  },
};
