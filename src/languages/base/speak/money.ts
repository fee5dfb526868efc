// "12,50 ₽" -> "двенадцать рублей пятьдесят копеек"; as a decimal where the minor unit has no name.
import { minorDigits } from "../../../classes/currencies.js";
import { type MoneyValue, splitMoney } from "../../../classes/money.js";
import type { NumberValue } from "../../../classes/number.js";
import { currencyName } from "../../../locale/currencies.js";
import { type PluralCategory, type PluralForms, pluralForm } from "../../../locale/plurals.js";
import type { UnitWords } from "../../../locale/unit-names.js";
import type { Context } from "../../../recognize/context.js";
import { genderOfName } from "./agreement.js";
import { type Declension, sayCounted, shifted } from "./counted.js";
import { signed } from "./numbers.js";
import type { Voice } from "./voice.js";

function declension(voice: Voice, names: PluralForms): Declension {
  const patterns = voice.forms(voice.data.moneyPattern);
  const gender = genderOfName(voice, pluralForm(names, "one"));
  const withNames = (name: (category: PluralCategory) => string): UnitWords => {
    const categories = Object.keys(patterns) as PluralCategory[];
    const forms = categories.map((category: PluralCategory): string[] => {
      const pattern = pluralForm(patterns, category);
      const isDual = voice.grammar.semitic && category === "two" && /(?:ان|ين)(?: |$)/.test(name(category));
      return [category, isDual ? name(category) : pattern.replace("{1}", name(category))];
    });
    return { gender, forms: Object.fromEntries(forms) };
  };
  const plain = withNames((category: PluralCategory): string => pluralForm(names, category));
  const inCase = (grammaticalCase: string): UnitWords | undefined => {
    if (grammaticalCase === "accusative" && gender !== "feminine") return plain;
    // CLDR does not decline currencies, but in Russian and Polish a decimal takes the genitive singular and five the plural.
    if (grammaticalCase !== "genitive" || !["ru", "pl"].includes(voice.locale.language)) return undefined;
    return withNames((category: PluralCategory): string =>
      pluralForm(names, category === "one" || category === "other" ? "other" : "many"),
    );
  };
  return { plain, inCase };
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

export function sayMoney(voice: Voice, value: MoneyValue, context: Context): string {
  const { amount, currency, upTo, scale = 0 } = value;
  const minorName = voice.grammar.money?.[currency]?.[1];
  const minor = minorName ? declension(voice, voice.forms(minorName)) : undefined;
  if (value.minor && minor) return sayCounted(voice, value, minor, context);
  const major = declension(voice, majorName(voice, value, context));
  if (value.minor) {
    const inMajor = (cents: NumberValue): NumberValue => shifted(cents, scale - (minorDigits(currency) || 2));
    return sayCounted(voice, { amount: inMajor(amount), upTo: upTo && inMajor(upTo) }, major, context);
  }
  const parts = splitMoney(value);
  if (!parts || (parts.minor && !minor)) return sayCounted(voice, value, major, context);
  const say = (integer: string | undefined, unit: Declension | undefined): string | undefined =>
    integer && unit && sayCounted(voice, { amount: { integer, grouped: amount.grouped } }, unit, context);
  const link = parts.major && parts.minor && voice.grammar.moneyLink;
  return signed(voice, amount.sign, voice.join(say(parts.major, major), link, say(parts.minor, minor)), context);
}
