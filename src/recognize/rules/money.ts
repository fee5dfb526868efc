// Sums of money: "$5", "US$2.5 million", "12,49 €", "50p".
import type { Parsed } from "../../classes/conventions.js";
import { CURRENCY_CODES, CURRENCY_SIGNS, NAMING_SIGNS } from "../../classes/currencies.js";
import { type MoneyValue, parseCurrencyFirst, parseCurrencyLast } from "../../classes/money.js";
import { runsUpTo } from "../../classes/number.js";
import type { Match } from "../../classes/value.js";
import { charAt, codeAt, isIdeograph, isLetter } from "../../support/characters.js";
import { countsNext } from "../neighbours.js";
import type { Place } from "../place.js";
import { GOES_ON, type Rule } from "../rule.js";
import { NUMBER_SIGNS } from "./numbers.js";

export function parseMoney(place: Place, marked: boolean = false): Parsed<MoneyValue> | undefined {
  const { text, at, amount, language } = place;
  if (!amount) return parseCurrencyFirst(text, at, language.conventions, marked);
  return runsUpTo(text, at, ".,") ? undefined : parseCurrencyLast(text, amount, language.conventions, marked);
}

export function foundMoney(place: Place, money: Parsed<MoneyValue> | undefined): Match | undefined {
  return money && place.found({ type: "money", money: money.value }, money.end);
}

const COMMA_DECIMALS = /,\d\d?$/;

/** Among ideographs, the comma of "¥100,3天" parts two clauses, and a further scale makes the amount another. */
function amongIdeographs(place: Place, money: Parsed<MoneyValue>): Parsed<MoneyValue> | undefined {
  const { text, at, words, language } = place;
  const comma = COMMA_DECIMALS.exec(text.slice(at, money.end));
  if (comma && countsNext(place, money.end) && !words.after(money.end).opens("currency"))
    return parseCurrencyFirst(text.slice(0, at + comma.index), at, language.conventions);
  const next = charAt(text, money.end);
  return isIdeograph(next.charCodeAt(0)) && language.conventions.scales.has(next) ? undefined : money;
}

export const moneyRule: Rule = {
  on: ["digit"],
  outline: GOES_ON,
  signs: NUMBER_SIGNS,
  starts: ({ conventions }) => [
    ...conventions.currencySigns.keys(),
    ...CURRENCY_SIGNS.keys(),
    ...NAMING_SIGNS.keys(),
    ...CURRENCY_CODES,
  ],
  read(place: Place): Match | undefined {
    const { text, at, language } = place;
    const money = parseMoney(place);
    if (!money) return undefined;
    // "seat 12c" and "A4p" are names.
    const isCoinLetter = money.value.minor && isLetter(codeAt(text, money.end - 1));
    if (isCoinLetter && (isLetter(codeAt(text, at - 1)) || place.before.is("lettered-label"))) return undefined;
    return foundMoney(place, language.spaced ? money : amongIdeographs(place, money));
  },
};
