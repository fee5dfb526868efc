// Two numbers with a dash or a slash between them: ranges, scores, fractions and ratings.

import type { Parsed } from "../../../classes/conventions.js";
import type { FractionValue } from "../../../classes/fraction.js";
import { type NumberValue, parseUnsigned, runsOn, runsUpTo } from "../../../classes/number.js";
import { wordAfter } from "../../../recognize/context.js";
import type { Place, Reading, Rule } from "../../../recognize/rule.js";
import * as shared from "../../../recognize/rules/amounts.js";
import { matchAt } from "../../../support/characters.js";
import { wordSet } from "../../shared/tables.js";
import type { Region } from "../region.js";
import { wholeWords } from "../speak/numbers.js";
import { isAt, isCued, lowerAfter, lowerBefore, reading, standsAlone } from "./cues.js";
import { isInSum } from "./operators.js";

/** A Boeing's model, or part of a longer hyphenated string. */
const NO_RANGE = /7\d7-\d00\b|(?<=\b[a-z]-)\d/y;

/** "4-6"; in a sum the dash is a minus. */
export const rangeRule: Rule = {
  ...shared.rangeRule,
  read(place: Place): Reading | undefined {
    const range = shared.rangeRule.read(place);
    const { text, at } = place;
    return range && !isInSum(text, at) && !isAt(NO_RANGE, text, at) ? range : undefined;
  },
};

const SCORE = /(?<first>0|[1-9]\d{0,2})(?<dash>[-–]| [-–] )(?<second>0|[1-9]\d{0,2})/y;
const SCORE_CUES = wordSet(`
  won win wins winning lost lose loses loss beat beats defeated defeat score scored lead leads led leading trail trails
  trailing victory draw drew tied tie final vote voted ruled decision majority ended finished`);

/** "won 3-1", "open 9–5". In Britain and its kin a score has no "to", and nothing is "nil". */
export function scoreRule(region: Region): Rule {
  return {
    name: "score",
    on: ["digit"],
    read({ text, at }: Place): Reading | undefined {
      const match = matchAt(SCORE, text, at);
      const end = at + (match?.[0].length ?? 0);
      if (!match?.groups || !standsAlone(text, at, end, "-–.,:/") || isInSum(text, at)) return undefined;
      const { first = "", dash = "", second = "" } = match.groups;
      const isScore = isCued(text, at, SCORE_CUES, 5) || SCORE_CUES.has(lowerAfter(text, end));
      if (
        !isScore &&
        (dash.length > 1 ||
          first === second ||
          (first.length > 2 && second !== "1") ||
          /^-[a-z]/.test(text.slice(end, end + 2)))
      )
        return undefined;
      const isBritish = isScore && !region.northAmerican;
      const sides = [first, second].map((side: string): string =>
        isBritish && side === "0" ? "nil" : wholeWords(side, region),
      );
      return reading("range", sides.join(isBritish && second.length < 2 && first.length < 2 ? " " : " to "), end);
    },
  };
}

const RATING_CUES = wordSet(
  "rated rating score scored scores scoring got gave give gives graded stars star marks pain",
);
const COUNTING_CUES = wordSet("step page question part attempt item slide");
const PRESSURE_CUES = wordSet("pressure bp");
const MERCURY = / ?mm ?Hg\b/y;

function slashWord({ text, at }: Place, first: NumberValue, second: Parsed<NumberValue>): string | undefined {
  const { integer } = second.value;
  if (Number(first.integer) > Number(integer))
    return isCued(text, at, PRESSURE_CUES, 6) || isAt(MERCURY, text, second.end) ? "over" : undefined;
  if (COUNTING_CUES.has(lowerBefore(text, at))) return "of";
  const next = wordAfter(text, second.end);
  const isScale = integer === "5" || integer === "10";
  if (isScale && (first.decimals || first.integer === integer || RATING_CUES.has(next))) return "out of";
  return next !== "of" && Number(integer) > 4 && isCued(text, at, RATING_CUES, 4) ? "out of" : undefined;
}

/** "4.5/5", "step 2/7", "blood pressure 120/80" */
export const outOfRule: Rule = {
  name: "out-of",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    const first = parseUnsigned(text, at, language.conventions);
    const second = first && text[first.end] === "/" && parseUnsigned(text, first.end + 1, language.conventions);
    if (!second || runsOn(text, second.end, "/") || runsUpTo(text, at, "/") || lowerBefore(text, at) === "on")
      return undefined;
    const link = slashWord(place, first.value, second);
    if (!link) return undefined;
    const unit = matchAt(MERCURY, text, second.end)?.[0] ?? "";
    const context = place.until(second.end + unit.length);
    const { cardinal, measure } = language.speak;
    const last = unit
      ? measure({ amount: second.value, unit: { name: "millimeter-ofhg" } }, context)
      : cardinal(second.value, context);
    return reading(unit ? "measure" : "fraction", `${cardinal(first.value, context)} ${link} ${last}`, context.end);
  },
};

function isFraction(fraction: FractionValue, written: string, { text, at }: Place): boolean {
  if (shared.isPlainlyFraction(fraction, written)) return true;
  const { numerator, denominator } = fraction;
  if (numerator[0] === "0" || denominator[0] === "0" || isInSum(text, at)) return false;
  return (
    numerator === "1" ||
    wordAfter(text, at + written.length) === "of" ||
    (denominator.length === 1 && denominator !== "1" && numerator.length < 3)
  );
}

const TO_NEGATIVE = /(?<=[-−]\d{1,3}(?:\.\d)?(?:°[CF]?)?)[-–][-−](?=\d)/y;

/** The middle of "-5--2°C". */
export const negativeRangeRule: Rule = {
  name: "negative-range",
  symbols: "-–",
  read: ({ text, at }: Place): Reading | undefined =>
    isAt(TO_NEGATIVE, text, at) ? reading("symbol", "to minus", at + 2) : undefined,
};

const plainFraction: Rule = shared.fractionRule(isFraction);
const ORDINAL_ENDING = /(?:th|rd|nd)s?\b/iy;

/** "3/4", "2 1/2", "1/100th" */
export const fractionRule: Rule = {
  ...plainFraction,
  read(place: Place): Reading | undefined {
    const fraction = plainFraction.read(place);
    if (fraction) fraction.end += matchAt(ORDINAL_ENDING, place.text, fraction.end)?.[0].length ?? 0;
    return fraction;
  },
};
