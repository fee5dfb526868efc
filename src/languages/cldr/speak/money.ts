// "12,50 ₽" -> "двенадцать рублей пятьдесят копеек"; as a decimal where the minor unit has no name.
import type { MoneyValue } from "../../../classes/money.js";
import type { NumberValue } from "../../../classes/number.js";
import type { Context } from "../../../recognize/context.js";
import { currencyDigits, currencyName } from "../currencies.js";
import { type PluralCategory, type PluralForms, pluralForm } from "../plurals.js";
import type { UnitWords } from "../unit-names.js";
import { genderOfName } from "./agreement.js";
import { type Declension, sayCounted, shifted } from "./counted.js";
import { signed } from "./numbers.js";
import type { Voice } from "./voice.js";

function declension(voice: Voice, names: PluralForms): Declension {
  const patterns = voice.forms(voice.data.moneyPattern);
  const gender = genderOfName(voice, pluralForm(names, "one"));
  const withNames = (name: (category: PluralCategory) => string): UnitWords => {
    const categories = Object.keys(patterns) as PluralCategory[];
    const forms = categories.map((category) => {
      const pattern = pluralForm(patterns, category);
      const isDual = voice.grammar.semitic && category === "two" && /(?:ان|ين)(?: |$)/.test(name(category));
      return [category, isDual ? name(category) : pattern.replace("{1}", name(category))];
    });
    return { gender, forms: Object.fromEntries(forms) };
  };
  return (grammaticalCase?: string): UnitWords | undefined => {
    const isLikeNominative = grammaticalCase === "accusative" && gender !== "feminine";
    if (!grammaticalCase || isLikeNominative) return withNames((category) => pluralForm(names, category));
    // CLDR does not decline currencies, but in Russian and Polish a decimal takes the genitive singular and five the plural.
    if (grammaticalCase !== "genitive" || !["ru", "pl"].includes(voice.locale.language)) return undefined;
    return withNames((category) => pluralForm(names, category === "one" || category === "other" ? "other" : "many"));
  };
}

function majorName(voice: Voice, { currency, named }: MoneyValue, context: Context): PluralForms {
  const everyday = voice.grammar.money?.[currency]?.[0];
  const full = currencyName(voice.locale, currency);
  // Tanzania's shilling is not Kenya's, nor is every dollar the American one.
  const isClear = currency === voice.data.currency || (!named && currency === "USD") || currency === "EUR";
  if (everyday && (isClear || !full)) return voice.forms(everyday);
  if (full) return full;
  voice.lacks(context, `name for the currency ${currency}`, "with the letters of its code");
  return { other: [...currency].join(" ") };
}

function withoutZeroDecimals(amount: NumberValue, digits: number): NumberValue {
  return amount.decimals?.length === digits && /^0+$/.test(amount.decimals)
    ? { ...amount, decimals: undefined }
    : amount;
}

export function sayMoney(voice: Voice, value: MoneyValue, context: Context): string {
  const { currency, upTo, scale } = value;
  const digits = currencyDigits(currency);
  const minorName = voice.grammar.money?.[currency]?.[1];
  const minor = minorName && declension(voice, voice.forms(minorName));
  if (value.minor && minor) return sayCounted(voice, value, minor, context);
  const major = declension(voice, majorName(voice, value, context));
  if (value.minor) {
    const inMajor = (amount: NumberValue): NumberValue => shifted(amount, (scale ?? 0) - (digits || 2));
    return sayCounted(voice, { amount: inMajor(value.amount), upTo: upTo && inMajor(upTo) }, major, context);
  }
  const amount = withoutZeroDecimals(value.amount, digits || 2);
  const { sign, integer, decimals, grouped } = amount;
  if (!minor || upTo || scale || decimals?.length !== digits)
    return sayCounted(voice, { amount, upTo: upTo && withoutZeroDecimals(upTo, digits || 2), scale }, major, context);
  const minorWords = sayCounted(voice, { amount: { integer: decimals.replace(/^0+/, "") } }, minor, context);
  if (/^0*$/.test(integer)) return signed(voice, sign, minorWords, context);
  const majorWords = sayCounted(voice, { amount: { integer, grouped } }, major, context);
  return signed(voice, sign, voice.join(majorWords, voice.grammar.moneyLink, minorWords), context);
}
