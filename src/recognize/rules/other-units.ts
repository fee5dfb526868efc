// Symbols whose unit depends on the sentence: "10m ago", "3 TB olive oil", "962 mb", "72F".
import type { ParsedMeasure } from "../../classes/measure.js";
import { runsUpTo } from "../../classes/number.js";
import type { Match } from "../../classes/value.js";
import { codeAt, isWordChar, lettersEnd, skipSpace } from "../../support/characters.js";
import { isInName, pastOwnDot } from "../neighbours.js";
import type { Place } from "../place.js";
import type { Rule } from "../rule.js";
import { FRACTION_STARTS } from "./fractions.js";
import { NUMBER_SIGNS } from "./numbers.js";
import { holds, isOtherWord } from "./unit-conditions.js";

export const otherUnitRule: Rule = {
  suits: ({ usage }) => usage.otherUnits.size > 0,
  on: ["digit"],
  outline: /^\d+(?:[A-Za-z]| [aA\d?]|[-.,/]\d)/,
  signs: NUMBER_SIGNS,
  starts: () => FRACTION_STARTS,
  read(place: Place): Match | undefined {
    const { text, at, language } = place;
    const amount = place.fraction ?? place.amount;
    if (!amount) return undefined;
    const start = skipSpace(text, amount.end);
    const end = lettersEnd(text, start);
    const symbol = text.slice(start, end);
    const meanings = language.usage.otherUnits.get(symbol);
    if (!meanings || isWordChar(codeAt(text, end)) || isInName(place) || runsUpTo(text, at, ".:")) return undefined;
    for (const { conditions, unit } of meanings) {
      const value = { amount: amount.value, unit };
      const measure: ParsedMeasure = { value, end: pastOwnDot(text, end), symbol, attached: start === amount.end };
      if (holds(conditions, measure, place) && !isOtherWord(measure, place))
        return place.found({ type: "measure", measure: value }, measure.end);
    }
    return undefined;
  },
};
