// Sums of money and number plates as only India writes them.

import { longestKey } from "../../classes/lookup.js";
import { parseCurrencyLast } from "../../classes/money.js";
import { parseScale } from "../../classes/scale.js";
import type { Match } from "../../classes/value.js";
import { countsNext } from "../../recognize/neighbours.js";
import type { Place } from "../../recognize/place.js";
import type { OwnRule } from "../../recognize/rule.js";
import { shapedCodeRule } from "../../recognize/rules/codes.js";
import { foundMoney, moneyRule, parseMoney } from "../../recognize/rules/money.js";
import { NUMBER_SIGNS } from "../../recognize/rules/numbers.js";
import { codeAt, isAt, isLetter, matchAt, skipSpace } from "../../support/characters.js";
import { NUMBER_PLATE } from "./conventions.js";

const PAISE_DIGITS = 2;

/** "94.72 रुपये" is said in rupees and paise. After any other amount the word stays as it is written. */
const paiseRule: OwnRule = {
  before: moneyRule,
  on: ["digit"],
  outline: /^\d+[.,]\d/,
  signs: NUMBER_SIGNS,
  read(place: Place): Match | undefined {
    const { number, text, words, language } = place;
    if (number?.value.decimals?.length !== PAISE_DIGITS) return undefined;
    const noun = words.after(number.end);
    const money = { amount: number.value, currency: language.conventions.currency };
    return noun.is("own-rupees") && noun.end <= text.length
      ? foundMoney(place, { value: money, end: noun.end })
      : undefined;
  },
};

const FURTHER_COUNT = / (?<count>[1-9]\d?)(?= )/y;

/** "₹1 लाख 20 हज़ार" is one sum, and its currency is said after all of it. */
const fallingScalesRule: OwnRule = {
  before: moneyRule,
  starts: moneyRule.starts,
  read(place: Place): Match | undefined {
    const { text, language } = place;
    const first = parseMoney(place);
    if (!first?.value.scale || first.value.amount.decimals) return undefined;
    const { amount, scale } = first.value;
    let { power } = scale;
    let { end } = first;
    let sum = BigInt(amount.integer) * 10n ** BigInt(power);
    for (let next = matchAt(FURTHER_COUNT, text, end); next; next = matchAt(FURTHER_COUNT, text, end)) {
      const smaller = parseScale(text, end + next[0].length, language.conventions, false);
      if (!smaller || smaller.value.power >= power) break;
      power = smaller.value.power;
      sum += BigInt(next.groups?.count ?? 0) * 10n ** BigInt(power);
      end = smaller.end;
    }
    const whole = { ...first.value, amount: { ...amount, integer: String(sum), grouped: true }, scale: undefined };
    return end > first.end ? foundMoney(place, { value: whole, end }) : undefined;
  },
};

const NEXT_COUNT = / \d{1,9}/y;

/** "रु." stands before an amount or after it. In "500 रु. 10 दिन में" the second number has a noun of its own. */
const rupeesBetweenRule: OwnRule = {
  before: moneyRule,
  on: ["digit"],
  outline: /^\d+(?: a|[.,]\d)/,
  signs: NUMBER_SIGNS,
  read(place: Place): Match | undefined {
    const { text, amount, language } = place;
    if (!amount) return undefined;
    const start = skipSpace(text, parseScale(text, amount.end, language.conventions, false)?.end ?? amount.end);
    const sign = isLetter(codeAt(text, start))
      ? longestKey(language.conventions.currencySigns, text, start)
      : undefined;
    const next = sign && matchAt(NEXT_COUNT, text, sign.end)?.[0];
    if (!next) return undefined;
    const end = sign.end + next.length;
    if (!countsNext(place, end) || parseScale(text, end, language.conventions, false)) return undefined;
    return foundMoney(place, parseCurrencyLast(text.slice(0, sign.end), amount, language.conventions));
  },
};

/** A code's shape is not tried at capitals that a space follows: "DL 01 AB 1234". */
const spacedPlateRule: OwnRule = {
  before: shapedCodeRule,
  on: ["capitals"],
  read: (place: Place): Match | undefined =>
    isAt(NUMBER_PLATE, place.text, place.at) ? shapedCodeRule.read(place) : undefined,
};

export const RULES: readonly OwnRule[] = [paiseRule, fallingScalesRule, rupeesBetweenRule, spacedPlateRule];
