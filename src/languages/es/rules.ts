// What only Spanish writes.
import { parseMeasure } from "../../classes/measure.js";
import { parseCurrencyLast } from "../../classes/money.js";
import { parseUnsigned } from "../../classes/number.js";
import type { Match } from "../../classes/value.js";
import { foundNumber } from "../../recognize/matches.js";
import { isAmount } from "../../recognize/neighbours.js";
import type { Place } from "../../recognize/place.js";
import type { OwnRule } from "../../recognize/rule.js";
import { foundMoney, moneyRule } from "../../recognize/rules/money.js";
import { isUnitHere } from "../../recognize/rules/unit-conditions.js";
import { isAt, matchAt } from "../../support/characters.js";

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

const TWO_YEARS = /(?:1[5-9]|20)\d\d,(?:1[5-9]|20)\d\d(?!\d)/y;
const POINT = /(?<=\()\d{1,2},\d{1,2}\)/y;
const THREE_NUMBERS = /(?<first>[1-9]\d?),(?<second>[1-9]\d?) [yeou] (?<third>\d{1,3})(?![.,]?\d)/y;

/** Numbers that rise. Before a noun they must do so evenly: "1,2 o 3 días", but "2,5 o 10 kilos". */
function isRisingList(place: Place): boolean {
  const match = place.before.is("own-between") ? null : matchAt(THREE_NUMBERS, place.text, place.at);
  if (!match) return false;
  const [first = 0, second = 0, third = 0] = match.slice(1).map(Number);
  if (first >= second || second >= third) return false;
  return second - first === third - second || !isAmount(place, place.at + match[0].length);
}

/** "los puntos 1,2 y 3", "2019,2020", "(3,4)": where the point is the custom, these commas are a list's. */
const commaListRule: OwnRule = {
  before: moneyRule,
  suits: ({ conventions }) => conventions.decimal === ".",
  on: ["digit"],
  outline: /^\d+,\d/,
  read(place: Place): Match | undefined {
    const { text, at, digits } = place;
    const isList = isAt(TWO_YEARS, text, at) || isAt(POINT, text, at) || isRisingList(place);
    return isList ? foundNumber(place, { value: { integer: digits }, end: at + digits.length }) : undefined;
  },
};

export const RULES: readonly OwnRule[] = [raisedCommaRule, commaListRule];
