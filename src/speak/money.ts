// "$34.90" -> "thirty four dollars and ninety cents"; "12,49 €" -> "zwölf Euro neunundvierzig"
import { minorDigits } from "../classes/currencies.js";
import { type MoneyValue, splitMoney } from "../classes/money.js";
import { type NumberValue, shifted } from "../classes/number.js";
import { bare } from "../locale/unit-names.js";
import type { Context } from "../sentence/context.js";
import type { Word } from "../sentence/words.js";
import { codeAt, isDigit, isLetter, skipSpace } from "../support/characters.js";
import { type Amount, mapNumbers, type RangeStart, sayAmount, sayCounted } from "./amount.js";
import { formBefore, ofNoun, sayCountedNumber } from "./counting.js";
import { everydayNoun, fullNoun, isUnmistakable, listedNoun, spelledNoun } from "./currencies.js";
import type { Form } from "./form.js";
import { phraseAfter, writtenIn } from "./neighbours.js";
import { invariable, mapNoun, type Noun, nameOf } from "./nouns.js";
import { withSign } from "./number.js";
import type { Voice } from "./voice.js";
import { Figure } from "./wording/conditions.js";

/** "$" is any dollar or peso, and a word after it says which. */
const DOLLAR_SIGNED: readonly string[] = ["USD", "MXN"];
const LATIN_LETTERS = /[a-z]{2}/i;
const LETTER = /[A-Za-z]/;
const USUAL_MINOR_DIGITS = 2;

/** An amount of money where it stands. */
interface Sum {
  readonly money: MoneyValue;
  readonly amount: Amount;
  /** Its whole major and minor units, where it is said in those. */
  readonly parts: ReturnType<typeof splitMoney>;
  /** The writing names the country, and that must be heard. */
  readonly needsCountry: boolean;
  readonly form: Form;
  readonly context: Context;
}

/** A locale's own signs may name a country too: "us$", "$MX", "crc". */
function isNamed({ named, currency }: MoneyValue, context: Context): boolean {
  if (named) return true;
  if (!LETTER.test(writtenIn(context))) return false;
  if (!LATIN_LETTERS.test(writtenIn(context))) return false;
  const written = writtenIn(context).toUpperCase().replaceAll(" ", "");
  const country = currency.slice(0, 2);
  return written.includes(currency) || written.includes(`${country}$`) || written.includes(`$${country}`);
}

function withoutTrailingZeros(number: NumberValue): NumberValue {
  const { decimals = "" } = number;
  let length = decimals.length;
  while (decimals[length - 1] === "0") length--;
  return { ...number, integer: number.integer || "0", decimals: decimals.slice(0, length) || undefined };
}

function countryOf(voice: Voice, { money, needsCountry }: Sum): string | undefined {
  return needsCountry ? voice.currencies.meanings("country").get(money.currency) : undefined;
}

function withCountry(voice: Voice, sum: Sum, noun: Noun): Noun {
  const country = countryOf(voice, sum);
  return country ? mapNoun(noun, (name) => voice.join(country, name)) : noun;
}

function majorNoun(voice: Voice, sum: Sum): Noun {
  const { currency } = sum.money;
  const everyday = everydayNoun(voice, currency);
  if (everyday && (!sum.needsCountry || countryOf(voice, sum))) return withCountry(voice, sum, everyday);
  const noun = fullNoun(voice, currency) ?? everyday;
  if (noun) return noun;
  if (voice.currencies.has("warns-of-unnamed"))
    voice.lacks([`name for the currency ${currency}`, "with the letters of its code"], sum.context);
  return spelledNoun(voice, currency);
}

function isNamedBy(voice: Voice, next: Word, { forms }: Noun, { money, context }: Sum): boolean {
  const is = (name: string | undefined, word: string): boolean => !!name?.includes(word) && bare(name) === word;
  // A singular with a capital of its own opens a name: "a $20 Dollar Tree card".
  if (is(forms.other, next.lower) || is(forms.other, next.text) || is(forms.one, next.text)) return true;
  const linked = money.scale ? ofNoun(voice, forms.other, context) : undefined;
  return !!linked && phraseAfter(context.words, [linked], context.end) >= 0;
}

/** The currency's name, where the sentence says it again: "$50 pesos", "$2 millones de dólares", "¥100元". */
function repeatedNoun(voice: Voice, sum: Sum): Noun | undefined {
  const { context, money } = sum;
  const { words, end } = context;
  const names = voice.currencies.list("currency-word");
  // The grammar finds a name that has a particle written on it: "₩5만원을".
  if (sum.form.counter && names.includes(sum.form.counter)) return invariable(sum.form.counter);
  const wordEnd = phraseAfter(words, names, end);
  if (wordEnd >= 0) return invariable(context.text.slice(end, wordEnd).trim());
  if (!isLetter(codeAt(context.text, end + 1)) || countryOf(voice, sum)) return undefined;
  const next = words.after(end);
  if (!next.exists || (!money.scale && next.is("function-word"))) return undefined;
  for (const code of writtenIn(context).includes("$") ? [money.currency, ...DOLLAR_SIGNED] : [money.currency]) {
    const noun = everydayNoun(voice, code);
    if (noun && isNamedBy(voice, next, noun, sum)) return noun;
  }
  return undefined;
}

function sayWithoutNoun(voice: Voice, { money, amount, parts, form, context }: Sum, noun: Noun): string {
  const whole = parts?.major && !parts.minor && { ...money.amount, integer: parts.major, decimals: undefined };
  const own = formBefore(noun, bare(nameOf(noun, "other")), { case: form.case, series: form.series });
  return sayAmount(voice, whole ? { quantity: whole } : amount, own, context);
}

/** "99¢", which counts the major unit where the minor one has no name. */
function sayChange(voice: Voice, sum: Sum): string {
  const { money, amount, form, context } = sum;
  const noun = listedNoun(voice, "minor", money.currency) ?? listedNoun(voice, "cent", money.currency);
  if (noun) return sayCounted(voice, amount, withCountry(voice, sum, noun), form, context);
  const power = (money.scale?.power ?? 0) - (minorDigits(money.currency) || USUAL_MINOR_DIGITS);
  const inMajor = { ...mapNumbers(amount, (number) => shifted(number, power)), scale: undefined };
  return sayCounted(voice, inMajor, majorNoun(voice, sum), form, context);
}

function sayParts(voice: Voice, sum: Sum, major: Noun, minor: Noun | undefined): string {
  const { money, parts = {}, form, context } = sum;
  const count = (integer: string, noun: Noun): string =>
    sayCountedNumber(voice, { integer, grouped: money.amount.grouped }, noun, form, context);
  const majors = parts.major && count(parts.major, major);
  const cents = parts.minor;
  if (!cents || !minor) return majors ?? "";
  const slots = {
    major: majors,
    minor: count(cents, majors ? minor : withCountry(voice, sum, minor)),
    cents: new Figure(cents),
    tenths: Number(cents.slice(-2, -1)),
    hundredths: Number(cents.slice(-1)),
    currency: money.currency,
    everyday: () => major === everydayNoun(voice, money.currency),
    foreign: () => money.currency !== voice.conventions.currency && isNamed(money, context),
    "number-follows": isDigit(codeAt(context.text, skipSpace(context.text, context.end))),
    of: () => ofNoun(voice, nameOf(major, "one"), context),
  };
  return voice.currencies.say("with-minor", slots, context, form);
}

function sayWithNoun(voice: Voice, sum: Sum): string {
  const { money, amount, parts, form, context } = sum;
  const major = majorNoun(voice, sum);
  const minor = parts?.minor ? listedNoun(voice, "minor", money.currency) : undefined;
  if (!parts || (parts.minor && !minor)) return sayCounted(voice, amount, major, form, context);
  return withSign(voice, money.amount.sign, sayParts(voice, sum, major, minor), context);
}

export function sayMoney(voice: Voice, money: MoneyValue, context: Context, from?: RangeStart): string {
  const { currency } = money;
  const written = { quantity: money.amount, scale: money.scale, from };
  const named = isNamed(money, context);
  const sum: Sum = {
    money,
    amount: voice.style.trimsMoney ? mapNumbers(written, withoutTrailingZeros) : written,
    parts: from ? undefined : splitMoney(money),
    needsCountry: named && !isUnmistakable(voice, currency),
    form: voice.formAt({ type: "money", money }, context),
    context,
  };
  if (money.minor) return sayChange(voice, sum);
  const repeated = repeatedNoun(voice, sum);
  if (repeated) return sayWithoutNoun(voice, sum, repeated);
  const words = sayWithNoun(voice, sum);
  if (!voice.currencies.has("money")) return words;
  const name = (): string | undefined => fullNoun(voice, currency)?.forms.other;
  const slots = { words, currency, named, own: currency === voice.conventions.currency, name };
  return voice.currencies.find("money", slots, context) ?? words;
}
