// "21,50 €" -> "veintiún euros con cincuenta céntimos"
import { minorDigits } from "../../../classes/currencies.js";
import { type MoneyValue, splitMoney } from "../../../classes/money.js";
import { currencyName } from "../../../locale/currencies.js";
import { wordSet } from "../../shared/tables.js";
import type { Span } from "../agreement.js";
import { after } from "../neighbours.js";
import type { Noun } from "../nouns.js";
import type { Vocabulary } from "../vocabulary.js";
import { speakAmount, speakCounted } from "./counting.js";
import { withSign } from "./numbers.js";

/** No other money in wide use has these names, so they need no country. */
const UNMISTAKABLE = wordSet("EUR JPY CNY BRL RUB KRW PLN THB UAH VND NGN PYG GTQ HNL NIO PAB HUF ZAR");
/** Their names begin with "new". */
const NEVER_SHORTENED = wordSet("ILS TWD");

function firstWord(name: string): string {
  return name.split(" ")[0] ?? name;
}

function fullNoun({ amounts, grammar, locale }: Vocabulary, code: string): Noun | undefined {
  const own = amounts.currencies.get(code);
  const forms = own ? undefined : currencyName(locale, code);
  if (!forms) return own;
  const [one, many] = [forms.one ?? forms.other, forms.other].map(
    (name: string): string => name.charAt(0).toLowerCase() + name.slice(1),
  ) as [string, string];
  return { one, many, gender: grammar.genderOf(firstWord(one)) };
}

/** A foreign currency is said with its country only where the writing names it. */
export function currencyNoun(words: Vocabulary, code: string, named: boolean): Noun {
  const noun = fullNoun(words, code);
  const letters = [...code].join(" ");
  if (!noun) return { one: letters, many: letters, gender: "masculine" };
  const isShort =
    (!named || code === words.conventions.currency || UNMISTAKABLE.has(code)) && !NEVER_SHORTENED.has(code);
  return isShort ? { one: firstWord(noun.one), many: firstWord(noun.many), gender: noun.gender } : noun;
}

function minorNoun({ amounts }: Vocabulary, code: string): Noun {
  return amounts.minorUnits.get(code) ?? (minorDigits(code) === 3 ? amounts.thousandth : amounts.hundredth);
}

const LINK = / (?:de |di |d['’])/y;

/** The currency's name where the sentence says it again: "$50 pesos", "$2 millones de dólares". */
function repeatedNoun(
  words: Vocabulary,
  { currency, scale }: MoneyValue,
  { text, start, end }: Span,
): Noun | undefined {
  LINK.lastIndex = end;
  const next =
    scale && LINK.test(text) ? after(` ${text.slice(LINK.lastIndex, LINK.lastIndex + 20)}`, 0) : after(text, end);
  if (next.length < 3) return undefined;
  // "$" is any dollar or peso, and the word says which.
  const codes = text.slice(start, end).includes("$") ? [currency, "USD", "MXN"] : [currency];
  return codes
    .map((code: string): Noun => currencyNoun(words, code, false))
    .find(({ one, many }: Noun): boolean => next === one || next === many);
}

export function speakMoney(words: Vocabulary, value: MoneyValue, span: Span): string {
  const repeated = repeatedNoun(words, value, span);
  const parts = splitMoney(value);
  const { sign, grouped } = value.amount;
  if (repeated) {
    const whole = parts?.major && !parts.minor ? { amount: { sign, grouped, integer: parts.major } } : value;
    return speakAmount(words, whole, { gender: repeated.gender, noun: repeated.many }, span);
  }
  // The locale's own signs may name a country too: "us$", "$MX".
  const named =
    !!value.named || span.text.slice(span.start, span.end).toUpperCase().includes(value.currency.slice(0, 2));
  const major = currencyNoun(words, value.currency, named);
  const minor = minorNoun(words, value.currency);
  if (!parts) return speakCounted(words, value, value.minor ? minor : major, span);
  const spoken = [
    parts.major && speakCounted(words, { amount: { integer: parts.major, grouped } }, major, span),
    parts.minor && speakCounted(words, { amount: { integer: parts.minor } }, minor, span),
  ];
  // Cents alone would not tell "US$0.50" from the locale's own.
  const isForeignChange = !parts.major && named && value.currency !== words.conventions.currency;
  const whose = isForeignChange ? ` ${words.grammar.of(major.one)}` : "";
  return withSign(words.numerals, sign, spoken.filter(Boolean).join(` ${words.amounts.withMinor} `) + whose);
}
