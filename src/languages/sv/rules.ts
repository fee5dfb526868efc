// What only Swedish writes.
import { parseCurrencyLast } from "../../classes/money.js";
import type { Match } from "../../classes/value.js";
import { isInName } from "../../recognize/neighbours.js";
import type { Place } from "../../recognize/place.js";
import type { OwnRule } from "../../recognize/rule.js";
import { foundMoney } from "../../recognize/rules/money.js";
import { NUMBER_SIGNS } from "../../recognize/rules/numbers.js";
import { matchAt } from "../../support/characters.js";

const AFTER_COLON = /:(?:[-–—](?!\d)|(?<decimals>\d\d)(?!\d))/y;

/** "99:-", "12:50 kr": a price tag parts its öre with a colon. */
const priceRule: OwnRule = {
  on: ["digit"],
  outline: /^\d+(?::|[ .,]\d)/,
  signs: NUMBER_SIGNS,
  read(place: Place): Match | undefined {
    const { text, number, language } = place;
    const match = number && !isInName(place) ? matchAt(AFTER_COLON, text, number.end) : null;
    if (!number || !match) return undefined;
    const decimals = match.groups?.decimals;
    if (decimals && number.value.decimals) return undefined;
    const amount = {
      value: decimals ? { ...number.value, decimals } : number.value,
      end: number.end + match[0].length,
    };
    const money = parseCurrencyLast(text, amount, language.conventions);
    if (money || decimals) return foundMoney(place, money);
    return foundMoney(place, {
      value: { amount: amount.value, currency: language.conventions.currency },
      end: amount.end,
    });
  },
};

export const RULES: readonly OwnRule[] = [priceRule];
