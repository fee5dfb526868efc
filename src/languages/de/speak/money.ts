// "12,49 €" -> zwölf Euro neunundvierzig, "1 GBP" -> ein britisches Pfund

import { type MoneyValue, splitMoney } from "../../../classes/money.js";
import { currencyName } from "../../../locale/currencies.js";
import type { Locale } from "../../../locale/locale.js";
import type { Context } from "../../../recognize/context.js";
import { isDigit, skipSpace } from "../../../support/characters.js";
import { table } from "../../shared/tables.js";
import { caseAt } from "../grammar/agreement.js";
import type { Gender } from "../grammar/declension.js";
import { genderOf } from "../grammar/gender.js";
import { type Noun, sayCounted, toNoun } from "./counted.js";
import { saySign, sayWhole } from "./numerals.js";

/** What a currency is called where its country goes without saying. */
const SHORT_NAMES: ReadonlyMap<string, string> = table({
  EUR: "der Euro",
  CHF: "der Franken",
  USD: "der Dollar",
  GBP: "das Pfund",
  JPY: "der Yen",
  CNY: "der Yuan",
  KRW: "der Won",
  INR: "die Rupie Rupien",
  RUB: "der Rubel",
  PLN: "der Złoty",
  THB: "der Baht",
  DEM: "die Mark",
  ATS: "der Schilling",
});

const MINOR_NAMES: ReadonlyMap<string, string> = table({
  "EUR|USD|CAD|AUD|NZD|HKD|SGD|ZAR": "der Cent",
  CHF: "der Rappen",
  GBP: "der Penny Pence",
  DEM: "der Pfennig",
  "ATS|PLN": "der Groschen",
  RUB: "die Kopeke Kopeken",
  "SEK|NOK|DKK": "die Öre",
});

const WITH_ADJECTIVE = /^(?<stem>\p{L}+sch|Neu|Alt)(?<ending>e[rs]?) (?<noun>.+)/u;
const GENDER_BY_ENDING: ReadonlyMap<string, Gender> = table<Gender>({ er: "masculine", e: "feminine", es: "neuter" });

/** CLDR's "Britisches Pfund" is a title; in a sentence its adjective is declined. */
function fullName(locale: Locale, code: string): Noun {
  const forms = currencyName(locale, code);
  const [singular = "", plural = ""] = [forms?.one ?? forms?.other, forms?.other].map(
    (name: string | undefined): string => {
      const spoken = name?.replace(/ ?\(.*/, "");
      return spoken && !/\d/.test(spoken) ? spoken : [...code].join(" ");
    },
  );
  const { stem, ending = "", noun = "" } = WITH_ADJECTIVE.exec(singular)?.groups ?? {};
  const gender = GENDER_BY_ENDING.get(ending);
  if (!stem || !gender)
    return { gender: genderOf(singular) === "feminine" ? "feminine" : "masculine", singular, plural };
  const adjective = stem === "Deutsch" ? stem : stem.toLowerCase();
  return { gender, adjective, singular: noun, plural: WITH_ADJECTIVE.exec(plural)?.groups?.noun ?? noun };
}

export function sayMoney(locale: Locale, ownCurrency: string, money: MoneyValue, context: Context): string {
  const { amount, currency, named } = money;
  const short = !named || currency === ownCurrency ? SHORT_NAMES.get(currency) : undefined;
  const noun = short ? toNoun(short) : fullName(locale, currency);
  const minorName = MINOR_NAMES.get(currency) ?? (money.minor ? "der Cent" : undefined);
  const grammaticalCase = caseAt(context);
  const parts = splitMoney(money);
  if (!parts || (parts.minor && !minorName))
    return sayCounted(money, money.minor ? toNoun("der Cent") : noun, grammaticalCase);
  const { major, minor } = parts;
  const sign = saySign(amount.sign);
  const majors = major && sayCounted({ amount: { integer: major, grouped: amount.grouped } }, noun, grammaticalCase);
  if (!minor || !minorName) return sign + majors;
  const minors = sayCounted({ amount: { integer: minor } }, toNoun(minorName), grammaticalCase);
  if (!majors) return sign + minors;
  // "zwölf Euro fünf" could be five or fifty, and a number after it would run into the cents.
  const isClear = short && minor.length > 1 && !isDigit(context.text.charCodeAt(skipSpace(context.text, context.end)));
  if (!isClear) return `${sign}${majors} und ${minors}`;
  return `${sign}${majors} ${currency === "EUR" || currency === "CHF" ? sayWhole(minor) : minors}`;
}
