// Two numbers with a dash or a slash between them: ranges, scores, fractions and ratings.
import { matchAt } from "../../../characters.js";
import type { FractionValue } from "../../../classes/fraction.js";
import { parseUnsigned } from "../../../classes/number.js";
import { wordAfter } from "../../../recognize/context.js";
import type { Place, Reading, Rule } from "../../../recognize/rule.js";
import * as shared from "../../../recognize/rules/amounts.js";
import { wordSet } from "../../shared/tables.js";
import type { Region } from "../region.js";
import { wholeWords } from "../speak/numbers.js";
import { isCued, lowerAfter, lowerBefore, reading, standsAlone } from "./cues.js";
import { isInSum } from "./operators.js";

/** "4-6"; in a sum the dash is a minus. */
export const rangeRule: Rule = {
  ...shared.rangeRule,
  read(place: Place): Reading | undefined {
    const range = shared.rangeRule.read(place);
    return range && !isInSum(place.text, place.at) ? range : undefined;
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
        (dash.length > 1 || first === second || first.length > 2 || /^-[a-z]/.test(text.slice(end, end + 2)))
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
  "rated rating rate score scored scores scoring got gave give gives graded stars star marks pain",
);
const COUNTING_CUES = wordSet("step page question part attempt item slide");
const PRESSURE_CUES = wordSet("pressure bp");

/** "4.5/5", "step 2/7", "blood pressure 120/80" */
export const outOfRule: Rule = {
  name: "out-of",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    const first = parseUnsigned(text, at, language.conventions);
    const second =
      first && text[first.end] === "/" ? parseUnsigned(text, first.end + 1, language.conventions) : undefined;
    if (!first || !second || !standsAlone(text, at, second.end)) return undefined;
    const [top, bottom] = [Number(first.value.integer), Number(second.value.integer)];
    const next = wordAfter(text, second.end);
    let link: string | undefined;
    if (top > bottom) link = isCued(text, at, PRESSURE_CUES, 6) || /^mm/.test(next) ? "over" : undefined;
    else if (COUNTING_CUES.has(lowerBefore(text, at))) link = "of";
    else if (
      isCued(text, at, RATING_CUES, 4) ||
      RATING_CUES.has(next) ||
      (first.value.decimals && /^(?:5|10)$/.test(second.value.integer))
    )
      link = next === "of" ? undefined : "out of";
    if (!link) return undefined;
    const context = place.until(second.end);
    const { speak } = language;
    return reading(
      "fraction",
      `${speak.cardinal(first.value, context)} ${link} ${speak.cardinal(second.value, context)}`,
      second.end,
    );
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

/** A slash between numbers that no rule has a meaning for: "12/45". */
export const numberSlashRule: Rule = {
  name: "number-slash",
  symbols: "/",
  read: ({ text, at }: Place): Reading | undefined =>
    at > 0 && /^\d\/\d$/.test(text.slice(at - 1, at + 2)) ? reading("symbol", "slash", at + 1) : undefined,
};
