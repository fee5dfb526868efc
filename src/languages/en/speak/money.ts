// "$34.90" -> thirty four dollars and ninety cents
import { type MoneyValue, splitMoney } from "../../../classes/money.js";
import { currencyName } from "../../../locale/currencies.js";
import { type Context, wordAfter } from "../../../recognize/context.js";
import type { Region } from "../region.js";
import { type CurrencyWords, currencyWords } from "../words/currencies.js";
import type { NounForms } from "../words/units.js";
import { describesNoun } from "./agreement.js";
import { isOne, numberWords, scaleWords, signWords } from "./numbers.js";

const YEARS_IN_USE = / \(.*\)/;

function wordsFor(code: string, region: Region): CurrencyWords {
  const own = currencyWords(code);
  if (own) return own;
  const { one, other = [...code].join(" ") } = currencyName(region.locale, code) ?? {};
  return { country: "", major: [(one ?? other).replace(YEARS_IN_USE, ""), other.replace(YEARS_IN_USE, "")] };
}

/** A currency's name, where its sign stands without an amount. */
export function currencyNoun(code: string, region: Region): NounForms {
  return wordsFor(code, region).major;
}

export function moneyWords(money: MoneyValue, region: Region, context: Context): string {
  const { amount, upTo, scale, currency, named } = money;
  const { country, major, minor } = wordsFor(currency, region);
  const describes = describesNoun(context);
  const noun = (forms: NounForms, one: boolean): string => forms[one || describes ? 0 : 1];
  const origin = named && country && currency !== region.currency ? `${country} ` : "";
  const parts = splitMoney(money);
  // "$5 million dollars" names the currency twice.
  const isNamedNext = !origin && wordAfter(context.text, context.end).toLowerCase() === major[1];
  if (!parts || (parts.minor && !minor) || isNamedNext) {
    const from = numberWords(amount, region, context);
    const number = (upTo ? `${from} to ${numberWords(upTo, region, context)}` : from) + scaleWords(scale, context);
    const unit = noun(money.minor && minor ? minor : major, isOne(amount) && !upTo && !scale);
    return isNamedNext ? number : `${number} ${origin}${unit}`;
  }
  const count = (integer: string, forms: NounForms, before: string): string =>
    `${numberWords({ integer, grouped: amount.grouped }, region, context)} ${before}${noun(forms, integer === "1")}`;
  const large = parts.major && count(parts.major, major, origin);
  const small = parts.minor && minor && count(parts.minor, minor, large ? "" : origin);
  return signWords(amount.sign) + (large && small ? `${large} and ${small}` : large || small);
}
