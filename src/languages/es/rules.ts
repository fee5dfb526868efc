// What only Spanish writes.
import { parseMeasure } from "../../classes/measure.js";
import { parseCurrencyLast } from "../../classes/money.js";
import { parseUnsigned } from "../../classes/number.js";
import type { Match } from "../../classes/value.js";
import { foundNumber } from "../../recognize/matches.js";
import type { Place } from "../../recognize/place.js";
import type { OwnRule } from "../../recognize/rule.js";
import { foundMoney, moneyRule } from "../../recognize/rules/money.js";
import { isUnitHere } from "../../recognize/rules/unit-conditions.js";
import { matchAt } from "../../support/characters.js";

const RAISED_COMMA = /\d{1,6}(?<decimal>['’])\d\d?(?![\d"″”'’]|[.,]\d)/y;

/** "1'50 €", "3'5 km": the decimal comma as people write it by hand in Spain. */
const raisedCommaRule: OwnRule = {
  before: moneyRule,
  suits: ({ locale }) => locale.region === "ES",
  on: ["digit"],
  outline: /^\d+'/,
  read(place: Place): Match | undefined {
    const { text, at, language } = place;
    const { conventions } = language;
    const decimal = matchAt(RAISED_COMMA, text, at)?.groups?.decimal;
    const amount = decimal ? parseUnsigned(text, at, { decimal, group: conventions.group }) : undefined;
    if (!amount) return undefined;
    const measure = parseMeasure(text, amount, conventions);
    if (measure && isUnitHere(measure, place))
      return place.found({ type: "measure", measure: measure.value }, measure.end);
    return foundMoney(place, parseCurrencyLast(text, amount, conventions)) ?? foundNumber(place, amount);
  },
};

export const RULES: readonly OwnRule[] = [raisedCommaRule];
