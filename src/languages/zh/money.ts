// "¥12.50" -> 十二元五角, "NT$300" -> 新台幣三百元

import { type MoneyValue, splitMoney } from "../../classes/money.js";
import { isZero, type NumberValue } from "../../classes/number.js";
import type { Locale } from "../../locale/locale.js";
import { type Context, textBefore } from "../../recognize/context.js";
import { copyWith } from "../../support/copy.js";
import { fullCurrencyName } from "../han/currencies.js";
import { sayAmount, saySign, sayUnsigned } from "../han/numbers.js";
import type { Numerals } from "../han/voice.js";

/** These come before the amount, which is then in 元. */
const NAMED_FIRST: ReadonlySet<string> = new Set(["CNY", "TWD"]);

function withoutTrailingZeros(amount: NumberValue): NumberValue {
  const { decimals = "" } = amount;
  let length = decimals.length;
  while (decimals[length - 1] === "0") length--;
  return copyWith(amount, { integer: amount.integer || "0", decimals: decimals.slice(0, length) || undefined });
}

/** Tenths are 角 and hundredths 分; a missing 角 is a 零. */
function sayYuan(numerals: Numerals, { amount }: MoneyValue, major: string | undefined, minor: string): string {
  const [tenths = "0", hundredths = "0"] = minor.padStart(2, "0");
  const yuan = major ? `${sayUnsigned(numerals, { integer: major, grouped: amount.grouped }, true)}元` : "";
  const jiao = isZero(tenths) ? (major ? "零" : "") : `${numerals.counting(tenths)}角`;
  return yuan + jiao + (isZero(hundredths) ? "" : `${numerals.whole(hundredths)}分`);
}

export function sayMoney(locale: Locale, numerals: Numerals, own: string, money: MoneyValue, context: Context): string {
  const { currency, named } = money;
  const sign = saySign(numerals, money.amount.sign);
  const amount = sayAmount(numerals, copyWith(money, { amount: withoutTrailingZeros(money.amount) }));
  if (money.minor) return sign + amount + (currency === "USD" ? "美分" : "分");
  const isOwn = currency === own && !named;
  const name = currency && !isOwn ? fullCurrencyName(locale, currency) : "";
  if (!isOwn && !NAMED_FIRST.has(currency)) return sign + amount + name;
  const parts = currency === "CNY" ? splitMoney(money) : undefined;
  const words = parts?.minor ? sayYuan(numerals, money, parts.major, parts.minor) : `${amount}元`;
  return (textBefore(context.text, context.start, 5).includes(name) ? "" : name) + sign + words;
}
