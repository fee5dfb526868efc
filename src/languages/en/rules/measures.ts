// Units that are also words or labels, feet and inches, dimensions, and shortened amounts.
import { isDigit, isLetter, matchAt } from "../../../characters.js";
import { parseFraction, VULGAR_FRACTIONS } from "../../../classes/fraction.js";
import { type ParsedMeasure, parseMeasure } from "../../../classes/measure.js";
import { parseScale } from "../../../classes/money.js";
import { parseNumber, parseUnsigned, runsUpTo } from "../../../classes/number.js";
import { textBefore, wordAfter } from "../../../recognize/context.js";
import { type Place, type Reading, type Rule, say } from "../../../recognize/rule.js";
import { isPlainlyUnit, NUMBER_STARTS } from "../../../recognize/rules/amounts.js";
import { wordSet } from "../../shared/tables.js";
import type { Region } from "../region.js";
import { scaleWords } from "../speak/numbers.js";
import { countsNext, isCued, lowerAfter, lowerBefore, reading } from "./cues.js";

const HEAT = wordSet(`
  temperature temperatures temp thermostat oven preheat bake heat fever high highs low lows degrees weather outside
  forecast warm cold hot cool chill feels reach reaching freezer fridge sunny cloudy`);
const CURRENT = wordSet("current amp amps fuse breaker charger charging draws draw output circuit rated v");
const LABELS = wordSet(
  "seat seats gate row room apt apartment flat unit suite platform terminal exit section class size figure",
);
const AFTER_INCHES = /^(?:\.(?! [A-Z])|[,;)]|$| (?:x|×|by|of|long|wide|tall|high|deep|thick)\b)/;

function isUnitHere(measure: ParsedMeasure, place: Place): boolean {
  const { text, at } = place;
  const { symbol, attached, end, value } = measure;
  if (symbol.length === 1 && attached && LABELS.has(lowerBefore(text, at))) return symbol === "m";
  switch (symbol) {
    case "in":
      return (
        (attached && !isDigit(text.charCodeAt(end + 1))) ||
        (!!value.adjective && text[end] !== "-") ||
        (AFTER_INCHES.test(text.slice(end, end + 6)) && end < text.length - 1) ||
        /(?:ft\.?|x|×) $/.test(textBefore(text, at, 5))
      );
    case "F":
    case "C":
      return isCued(text, at, HEAT, 6) || HEAT.has(lowerAfter(text, end)) || /^[-−]|\./.test(text.slice(at, end));
    case "A":
      return isCued(text, at, CURRENT, 4) || CURRENT.has(lowerAfter(text, end));
    case "s":
      return /^(?:in|for|after|every|within|wait|of|than|under|to|took)$/.test(lowerBefore(text, at))
        ? end - at < 5 || !attached
        : text.slice(at, end).includes(".");
    case "st":
      return /^ \d\d? ?lb/.test(text.slice(end, end + 6));
    case "t":
    case "L":
      return !attached || symbol === "L";
    case "mi":
    case "ha":
    case "cc":
    case "cal":
    case "mo":
    case "mol":
    case "Pa":
    case "lm":
    case "kn":
    case "Nm":
    case "Ah":
    case "Gy":
    case "Sv":
      return true;
    case "pt":
    case "ac":
    case "ct":
      return lowerAfter(text, end) === "of";
    case "G":
      return false;
    default:
      return isPlainlyUnit(measure);
  }
}

/** The dot of "2 lbs. of flour" is the unit's. */
const DOTTED_UNIT =
  /^(?:lbs?|oz|ft|in|yds?|mi|hrs?|mins?|secs?|tsp|tbsp?|gal|qts?|pt|deg|m\.p\.h|r\.p\.m|yrs?|mos?)$|^sq|oz$/i;

function describesUnit({ name, power, per }: ParsedMeasure["value"]["unit"]): boolean {
  return name === "meter" && !power && !per;
}

/** "5 km", "75F" after "thermostat", "6 ft. tall" */
export const measureRule: Rule = {
  name: "measure",
  on: ["digit"],
  symbols: NUMBER_STARTS + VULGAR_FRACTIONS,
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    if (isLetter(text.charCodeAt(at - 1)) && text[at - 1] !== "x") return undefined;
    const measure = parseMeasure(text, at, language.conventions);
    if (!measure || !isUnitHere(measure, place)) return undefined;
    const { symbol, end, value } = measure;
    // "5 V-necks" has no unit, and "5m users" no metres.
    if (
      symbol.length === 1 &&
      /^\p{L}[-'’&.]\p{L}/u.test(text.slice(end - 1, end + 2)) &&
      !value.adjective &&
      symbol !== "m"
    )
      return undefined;
    if (
      symbol === "m" &&
      measure.attached &&
      describesUnit(value.unit) &&
      countsNext(text, end) &&
      !/^(?:hurdles|sprints|finals|heats)$/.test(wordAfter(text, end))
    )
      return undefined;
    if (symbol === "F" || symbol === "C") value.unit = { name: symbol === "F" ? "fahrenheit" : "celsius" };
    return say(place, "measure", { value, end: text[end] === "." && DOTTED_UNIT.test(symbol) ? end + 1 : end });
  },
};

const HEIGHT = /(?<feet>\d{1,3})['’′] ?-?(?<inches>\d\d?(?:\.\d\d?|½| 1\/2)?)(?:["”″]|''|’’|(?![\p{L}\d'’]))/uy;
const ANGLE =
  /(?<degrees>\d{1,3})° ?(?<minutes>\d\d?(?:\.\d{1,6})?)['’′](?: ?(?<seconds>\d\d?(?:\.\d{1,6})?)(?:["”″]|''))?(?: ?(?<side>[NSEW])\b)?/y;
const SIDES = new Map([
  ["N", "north"],
  ["S", "south"],
  ["E", "east"],
  ["W", "west"],
]);

/** Whether a quotation is open at `at`, so that a quote mark after a number closes it. */
function isInQuotation(text: string, at: number, marks: RegExp): boolean {
  return marks.test(textBefore(text, at, 300));
}

const OPEN_DOUBLE = /(?:^|[ ([])["“][^"”]*$/;
const OPEN_SINGLE = /(?:^|[ ([])['‘](?:[^'’]|\w['’]\w)*$/;

/** `5'10"`, `a 16" wheel`, `a 6' fence` */
export const feetAndInchesRule: Rule = {
  name: "feet-and-inches",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    if (isLetter(text.charCodeAt(at - 1)) && text[at - 1] !== "x") return undefined;
    const height = matchAt(HEIGHT, text, at);
    if (height?.groups && Number.parseInt(height.groups.inches ?? "", 10) < 12) {
      const context = place.until(at + height[0].length);
      const [feet, inches] = [`${height.groups.feet} ft`, `${height.groups.inches} in, x`].map((part: string): string =>
        context.read(part).replace(", x", ""),
      );
      return reading("measure", `${feet} ${inches}`, context.end);
    }
    const amount = parseFraction(text, at) ?? parseUnsigned(text, at, language.conventions);
    const mark = amount ? text.charAt(amount.end) : "";
    if (
      !amount ||
      !mark ||
      !`"”″'’′`.includes(mark) ||
      runsUpTo(text, at, ".,:/") ||
      /[\p{L}\d]/u.test(text.charAt(amount.end + 1).replace("x", ""))
    )
      return undefined;
    const isInches = `"”″`.includes(mark);
    if (!"″′".includes(mark)) {
      // A sentence may close a quotation that an earlier one opened, so its last mark is no unit.
      const isLast =
        /^[.,;:!?)]?$/.test(text.slice(amount.end + 1, amount.end + 3)) &&
        !/(?:x|×|by|is|of) ?$/.test(textBefore(text, at, 4));
      if (
        isLast ||
        /^(?:1[5-9]|20)\d\d$/.test(text.slice(at, amount.end)) ||
        isInQuotation(text, at, isInches ? OPEN_DOUBLE : OPEN_SINGLE)
      )
        return undefined;
    }
    return say(place, "measure", {
      value: { amount: amount.value, unit: { name: isInches ? "inch" : "foot" } },
      end: amount.end + 1,
    });
  },
};

const BEARING = /\d{1,3}(?:\.\d{1,8})?° ?(?<side>[NSEW])\b/y;

/** `40°26'46"N`, "51.5° N" */
export const coordinateRule: Rule = {
  name: "coordinate",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    const match = matchAt(ANGLE, text, at) ?? matchAt(BEARING, text, at);
    if (!match?.groups) return undefined;
    const context = place.until(at + match[0].length);
    const parts = (match[0].match(/[\d.]+/g) ?? []).map((written: string, index: number): string => {
      const [integer = "", decimals] = written.replace(/^0(?=\d)/, "").split(".");
      return `${language.speak.cardinal({ integer, decimals }, context)} ${["degree", "minute", "second"][index]}${Number(written) === 1 ? "" : "s"}`;
    });
    return reading("measure", [...parts, SIDES.get(match.groups.side ?? "") ?? ""].join(" ").trim(), context.end);
  },
};

const TIMES_NUMBER = / ?[x×] ?(?=\d)|X(?=\d)/y;

/** The numbers of "2x4" and "3x faster", which would otherwise be taken for codes. */
export const factorRule: Rule = {
  name: "factor",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    const number = parseUnsigned(text, at, language.conventions);
    if (!number || /^0[x\d]/.test(text.slice(at, at + 2)) || /[a-wyzA-WYZ]/.test(text.charAt(at - 1))) return undefined;
    const { end } = number;
    const isSide = /\d ?[xX×] ?$/.test(textBefore(text, at, 4)) || !!matchAt(TIMES_NUMBER, text, end);
    const isMultiple = /^[xX×](?![\p{L}\d])/u.test(text.slice(end, end + 2));
    if (isSide || !isMultiple) return isSide ? say(place, "cardinal", number) : undefined;
    const isAlgebra = /^ ?[-+=^²]/.test(text.slice(end + 1, end + 3)) || /[=+] ?$/.test(textBefore(text, at, 2));
    return reading(
      "measure",
      `${language.speak.cardinal(number.value, place.until(end))} ${isAlgebra ? "X" : "times"}`,
      end + 1,
    );
  },
};

const SHORT_SCALES = /^(?:[kKM]|m|mn|bn|B|tn|cr|Cr)$/;
const RACES_AND_SCREENS = /^(?:[48]K|(?:5|10)[kK]|401[kK]|3M)$/;

/** "10k followers", "1.2M views", "3bn" */
export const shortScaleRule: Rule = {
  name: "short-scale",
  on: ["digit"],
  symbols: NUMBER_STARTS,
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    const number = isLetter(text.charCodeAt(at - 1)) ? undefined : parseNumber(text, at, language.conventions);
    const scale = number && parseScale(text, number.end, language.conventions, true);
    if (!number || !scale) return undefined;
    const mark = text.slice(number.end, scale.end).trim();
    if (!SHORT_SCALES.test(mark) || LABELS.has(lowerBefore(text, at))) return undefined;
    const counts = countsNext(text, scale.end);
    const isAttached = text[number.end] !== " ";
    const isSure = mark.length === 2 || (isAttached && (mark === "B" ? !!number.value.decimals || counts : true));
    const isName =
      RACES_AND_SCREENS.test(text.slice(at, scale.end)) && (!counts || /^[48]K/.test(text.slice(at, at + 2)));
    if (isName || !(isSure || (counts && mark !== "B"))) return undefined;
    const context = place.until(scale.end);
    return reading(
      "cardinal",
      language.speak.cardinal(number.value, context) + scaleWords(scale.value, context),
      scale.end,
    );
  },
};

const SMALL_CHANGE = /(?<amount>\d\d?(?:\.\d\d?)?)(?<sign>[pc])(?![\p{L}\d])/uy;

/** "50p" where there are pence, "50c" where there are cents. */
export function smallChangeRule({ currency, dollar, northAmerican }: Region): Rule {
  return {
    name: "small-change",
    on: ["digit"],
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      const match = matchAt(SMALL_CHANGE, text, at);
      if (!match?.groups || /[\w.,]/.test(text.charAt(at - 1)) || LABELS.has(lowerBefore(text, at))) return undefined;
      const isPence = match.groups.sign === "p";
      if (isPence ? currency !== "GBP" : northAmerican || currency !== dollar) return undefined;
      const [integer = "", decimals] = (match.groups.amount ?? "").split(".");
      return say(place, "money", {
        value: { amount: { integer, decimals }, currency, minor: true },
        end: at + match[0].length,
      });
    },
  };
}
