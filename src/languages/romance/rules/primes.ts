// Apostrophes and quotation marks after a number.

import { parsePrimedDuration } from "../../../classes/duration.js";
import { parseMeasure } from "../../../classes/measure.js";
import { parseMoney } from "../../../classes/money.js";
import { parseUnsigned, runsUpTo } from "../../../classes/number.js";
import { textBefore } from "../../../recognize/context.js";
import { type Place, type Reading, type Rule, say, sayNumber } from "../../../recognize/rule.js";
import { matchAt } from "../../../support/characters.js";
import { isInName } from "../neighbours.js";
import type { Vocabulary } from "../vocabulary.js";
import { isUnitHere } from "./measures.js";

const RAISED_COMMA = /\d{1,6}(?<decimal>['’])\d\d?(?![\d"″”'’]|[.,]\d)/y;

/** "1'50 €", "3'5 km": the decimal comma as people write it by hand in Spain. */
export function raisedCommaRule(words: Vocabulary): Rule {
  return {
    name: "raised-comma",
    on: ["digit"],
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      const decimal = matchAt(RAISED_COMMA, text, at)?.groups?.decimal;
      if (!decimal || words.locale.region !== "ES") return undefined;
      const conventions = { ...words.conventions, decimal };
      const measure = parseMeasure(text, at, conventions);
      return (
        say(place, "money", parseMoney(text, at, conventions)) ??
        (measure && isUnitHere(measure, place) ? say(place, "measure", measure) : undefined) ??
        sayNumber(place, parseUnsigned(text, at, conventions))
      );
    },
  };
}

const PRIMED = /\d{1,3}(?:[.,]\d\d?)?(?:(?<inches>["″”]|''|′′)|['′’](?!\d{3}|\d\d?(?![\d"″”'’])))(?!\p{L})/uy;
const OPENS_QUOTATION = /(?<![\p{L}\d.,!?])["'“‘](?=[\p{L}\d¿¡])/u;
const LONGEST_QUOTATION = 200;

/** `6,1"` is inches, and `15'` or `1'21"` a duration, unless the mark may close a quotation. */
export function primeRule({ conventions }: Vocabulary): Rule {
  return {
    name: "prime",
    on: ["digit"],
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      const match = matchAt(PRIMED, text, at);
      if (!match || isInName(text, at) || runsUpTo(text, at, ".,'’")) return undefined;
      if (OPENS_QUOTATION.test(textBefore(text, at + 1, LONGEST_QUOTATION))) return undefined;
      if (!match.groups?.inches) return say(place, "duration", parsePrimedDuration(text, at));
      const amount = parseUnsigned(text, at, conventions, true)?.value;
      return say(place, "measure", { value: { amount, unit: { name: "inch" } }, end: at + match[0].length });
    },
  };
}
