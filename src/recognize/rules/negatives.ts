// The ways to write a negative amount other than a minus that touches it: "- $5", "120,00 €-", "($64.00)".
import { parseScale } from "../../classes/scale.js";
import { negated, signIn } from "../../classes/signs.js";
import type { Match } from "../../classes/value.js";
import { charAt, codeAt, isAt, isDigit, matchAt, skipSpace, textBefore } from "../../support/characters.js";
import { Place } from "../place.js";
import type { Rule } from "../rule.js";
import { firstMatch } from "../sentence.js";

const TEMPERATURES: readonly string[] = ["celsius", "fahrenheit", "degree"];
const LEDGER_REACH = 8;
const STARTS_AMOUNT = /(?:\p{Lu}{0,3}\p{Sc} ?|\p{Lu}{3} ?)?\.?\d/uy;
/** A colon, or the semicolon that stands for the border of a table's cell. */
const AFTER_HEADING = /[:;：；] ?$/;
const CLOSES_CLAUSE = / ?(?:$|[.,;:!?)。、，；](?!\d))/y;
const ANOTHER_ITEM = / [-–] /;
const LONGEST_LIST = 120;

function amountAt(place: Place, start: number, text: string = place.text): Match | undefined {
  return isAt(STARTS_AMOUNT, text, start) ? firstMatch(new Place(place.sentence, text, start, undefined)) : undefined;
}

function foundNegative(place: Place, amount: Match | undefined, end: number): Match | undefined {
  const value = amount && negated(amount.value);
  return value && place.found(value, end);
}

/** Whether the word before the place leaves the sentence waiting for an amount: "is", "of", "to". */
function awaitsAmount({ before }: Place): boolean {
  return before.text.length > 0 && before.is("before-amount");
}

function isInLedger({ words, at }: Place): boolean {
  return words.near("ledger", at, LEDGER_REACH);
}

/** "-3 °C, or even - 11 °C": a temperature after a small word, in a sentence that is below zero already. */
function isColdAgain({ before, sentence: { lastValue } }: Place, { value }: Match): boolean {
  const isTemperature = value.type === "measure" && TEMPERATURES.includes(value.measure.unit.name);
  return isTemperature && /^\p{Ll}/u.test(before.text) && !!lastValue && signIn(lastValue.value) === "-";
}

/** "is - $5", "Balance: - $5". After a noun the dash is a pause, and before more of its kind a bullet. */
export const spacedMinusRule: Rule = {
  starts: () => "-–",
  read(place: Place): Match | undefined {
    const { text, at } = place;
    const amount = text[at + 1] === " " && !place.adjacent ? amountAt(place, at + 2) : undefined;
    if (!amount || ANOTHER_ITEM.test(text.slice(amount.end, amount.end + LONGEST_LIST))) return undefined;
    const isMarked = amount.value.type !== "number" || isInLedger(place);
    const isHeaded = (AFTER_HEADING.test(textBefore(text, at, 2)) && isMarked) || charAt(text, at - 1) === "(";
    return isHeaded || awaitsAmount(place) || isColdAgain(place, amount)
      ? foundNegative(place, amount, amount.end)
      : undefined;
  },
};

const CENTS_AND_MINUS =
  /(?:\p{Lu}{0,3}\p{Sc} ?|\p{Lu}{3} ?)?\d[\d.,' ]{0,20}[.,]\d\d(?: ?(?:\p{Sc}|\p{Lu}{3}))?(?=[-−](?![-\p{L}\d]| ?\p{Sc}? ?\d))/uy;
const CURRENCY_NEXT = / ?(?:\p{Sc}|\p{Lu}{3}(?!\p{L}))/uy;

/** "120,00 €-", "1,250.40- EUR", as statements of account write it. Before a word the dash may be a pause. */
export const trailingMinusRule: Rule = {
  on: ["digit"],
  outline: /^\d+[.,' ]\d/,
  starts: () => "$€£¥₹",
  read(place: Place): Match | undefined {
    const { text, at } = place;
    const written = matchAt(CENTS_AND_MINUS, text, at)?.[0];
    if (!written) return undefined;
    const minus = at + written.length;
    const isSure = isAt(CLOSES_CLAUSE, text, minus + 1) || isAt(CURRENCY_NEXT, text, minus + 1) || isInLedger(place);
    const amount = isSure ? amountAt(place, at, text.slice(0, minus) + text.slice(minus + 1)) : undefined;
    return amount && amount.end >= minus ? foundNegative(place, amount, amount.end + 1) : undefined;
  },
};

const BRACKETED = /(?<currency>\p{Lu}{0,3}\p{Sc} ?)?\((?<amount>[^()]{1,30})\)/uy;
const WHOLE_NUMBERS = /^[\d–-]+$/;
const LIKE_A_FIGURE = /\d[.,]\d|%/;

/** After a noun, brackets explain: "the fee ($64)". In the place of the amount itself they make it negative. */
function bracketsNegate(place: Place, amount: Match, end: number): boolean {
  const { text, at } = place;
  const isMoney = amount.value.type === "money";
  if (!isMoney && !(LIKE_A_FIGURE.test(text.slice(at, end)) && isInLedger(place))) return false;
  const isHeaded = AFTER_HEADING.test(textBefore(text, at, 2)) && isAt(CLOSES_CLAUSE, text, end);
  return (isHeaded || awaitsAmount(place)) && !place.sentence.isInSum(at);
}

function mayHaveUnitOutside({ text, language }: Place, end: number): boolean {
  return text[end] === "%" || !!parseScale(text, skipSpace(text, end), language.conventions, false);
}

/** "Net income was ($64.00)", "$(0.12)", "(5.2)%", "($1.2) million". */
export const accountingRule: Rule = {
  starts: () => "($€£¥₹",
  read(place: Place): Match | undefined {
    const { text, at } = place;
    const match = matchAt(BRACKETED, text, at);
    const { currency = "", amount: inside = "" } = match?.groups ?? {};
    if (!match || !isAt(STARTS_AMOUNT, inside, 0) || (currency && !isDigit(codeAt(inside, 0)) && inside[0] !== "."))
      return undefined;
    const end = at + match[0].length;
    // Most brackets hold a year, and can be left without a look at the amount.
    if (!currency && WHOLE_NUMBERS.test(inside) && !mayHaveUnitOutside(place, end)) return undefined;
    // Spaces in place of the brackets keep the later positions.
    const bare = `${text.slice(0, at)}  ${currency}${inside}${text.slice(end)}`;
    const amount = amountAt(place, at + 2, bare);
    if (!amount || amount.end < end) return undefined;
    const isUnitOutside = amount.end > end && mayHaveUnitOutside(place, end);
    const isNegative = currency || isUnitOutside || bracketsNegate(place, amount, amount.end);
    return isNegative ? foundNegative(place, amount, amount.end) : undefined;
  },
};
