// Which signs of a chain are arithmetic: the dash of "$50 - $18 = $32" is, and that of "1 cup = 8-9 oz" is not.
import { isEveryday } from "../../classes/fraction.js";
import type { PhraseName } from "../../classes/phrase.js";
import type { Words } from "../../sentence/words.js";
import { isAt } from "../../support/characters.js";
import { type Chain, endsValue, headBefore, isA, isSign, isValue, startsValue } from "./chains.js";
import type { Item } from "./items.js";

/** A `negative` sign subtracts nothing. */
export type Operation = PhraseName | "negative";

export const DASHES: string = "-−–";
const SURE_OPERATORS = "+*×✕÷−%";
const ENDS_QUESTION = / ?\?|$/y;
const RESULT = / ?[-\p{Sc}]?(?<result>\d+(?:\.\d+)?)(?!\d)/uy;
const ROUNDING = 1e-6;
const MOST_WORDS_IN_OPERAND = 3;
const PHRASES: ReadonlyMap<string, PhraseName> = new Map([
  ...[...DASHES].map((sign): [string, PhraseName] => [sign, "minus"]),
  ...[..."*×✕·⋅xX"].map((sign): [string, PhraseName] => [sign, "times"]),
  ["/", "divided-by"],
  [":", "colon-divides"],
  ["+", "plus"],
  ["%", "modulo"],
]);

export function isSpaced(chain: Chain, index: number): boolean {
  return (chain[index - 1]?.end ?? 0) < (chain[index] as Item).start && isApartFromNext(chain, index);
}

function isNote(item: Item | undefined): boolean {
  return item?.type === "word" && item.text.startsWith("(");
}

function isApartFromNext(chain: Chain, index: number): boolean {
  return (chain[index] as Item).end < (chain[index + 1]?.start ?? 0);
}

function isBetweenValues(chain: Chain, index: number): boolean {
  return endsValue(chain[index - 1]) && startsValue(chain, index + 1);
}

/** An equals sign before a name explains, and "<" among words is a bracket. */
export function isEquation(chain: Chain, words: Words): boolean {
  const last = chain.at(-1) as Item;
  const equates = (item: Item, index: number): boolean => {
    if (item.type !== "relation" || index === 0) return false;
    if (item.text.length === 1 && "<>".includes(item.text)) return isBetweenValues(chain, index);
    return (
      !/^\p{Lu}\p{Ll}{2}/u.test(chain[index + 1]?.text ?? "") ||
      isNote(chain[index + 2]) ||
      chain.some((other) => isA(other, "operator") && SURE_OPERATORS.includes(other.text))
    );
  };
  return chain.some(equates) || (isAnswered(chain, words) && !isA(last, "relation"));
}

/** "20 - 5 equals 15", "20 - 5 is 15", "What is 20 - 5?" */
function isAnswered(chain: Chain, words: Words): boolean {
  const values = chain.filter(isValue);
  const [first, second] = values;
  const last = chain.findLast(endsValue);
  if (!first || !second || !last) return false;
  const start = (chain.find((item) => item.type !== "word") as Item).start;
  if (words.last(start).is("sum-question") && isAt(ENDS_QUESTION, words.text, last.end)) return true;
  const link = words.before((chain.at(-1) as Item).end);
  RESULT.lastIndex = link.end;
  const stated = RESULT.exec(words.text)?.groups?.result;
  if (stated !== undefined && link.is("equals")) return true;
  const result = link.is("copula") ? stated : undefined;
  const [left = 0, right = 0] = [first.size, second.size];
  return (
    result !== undefined && values.length === 2 && [left - right, left / right, left * right].includes(Number(result))
  );
}

/** Spaced dashes between falling amounts subtract where there are several, or where the sentence goes on to their result. */
export function isDifference(whole: Chain, items: readonly Item[]): boolean {
  const chain = whole.filter((item) => !isNote(item));
  const start = chain.findIndex((item) => item.type === "amount");
  const sizes = [chain[start]?.size ?? 0];
  let index = start + 1;
  for (; DASHES.includes(chain[index]?.text ?? "+") && isSpaced(chain, index); index += 2) {
    if (chain[index + 1]?.type !== "amount") return false;
    sizes.push(chain[index + 1]?.size ?? 0);
  }
  const result = sizes.reduce((rest, size) => rest - size);
  if (sizes.length < 2 || !(result > 0)) return false;
  if (sizes.length > 2) return true;
  const end = (chain[index - 1] as Item).end;
  return items.some((item) => item.start > end && Math.abs((item.size ?? 0) - result) < ROUNDING);
}

/** The sign that shows arithmetic without an equals sign: "2 + 3 - 1", "(10 - 4) / 2". */
export function sureOperator(chain: Chain): number {
  return chain.findIndex((item, index) => {
    if (item.type !== "operator" || !isBetweenValues(chain, index)) return false;
    const isBalanced =
      isSpaced(chain, index) || (chain[index - 1]?.end === item.start && !isApartFromNext(chain, index));
    const isBracketed = isA(chain[index - 1], "close") && item.text === "/";
    return item.text.startsWith("\\") || (isBalanced && (SURE_OPERATORS.includes(item.text) || isBracketed));
  });
}

/** The items between the relations on either side of `index`. */
function sideOf(chain: Chain, index: number): [from: number, to: number] {
  let [from, to] = [index, index];
  while (from > 0 && !isA(chain[from - 1], "relation")) from--;
  while (to < chain.length && !isA(chain[to], "relation")) to++;
  return [from, to];
}

function isRising(chain: Chain, index: number): boolean {
  const [left, right] = [chain[index - 1], chain[index + 1]];
  const isPlain = isA(left, "number", "amount") && isA(right, "number", "amount") && !isA(chain[index - 2], "operator");
  const unitOf = (item: Item | undefined): string | undefined => item?.text.replace(/[\d., ]/g, "");
  // "3 h - 45 min"
  if (isA(left, "amount") && isA(right, "amount") && unitOf(left) !== unitOf(right)) return false;
  return isPlain && (left?.size ?? 0) < (right?.size ?? 0);
}

/** A side of an equation that is only a rising pair, or dashes in a row, states a range or a code. */
function isRangeSide(chain: Chain, index: number): boolean {
  const [from, to] = sideOf(chain, index);
  const operators = chain.slice(from, to).filter((item) => item.type === "operator");
  if (!operators.every(({ text }) => text === "-" || text === "–")) return false;
  const isLast = to === chain.length && from > 0;
  if (operators.length > 1)
    return isLast && !isSpaced(chain, index) && chain.slice(from, to).every((item) => !isA(item, "letter", "term"));
  if (!isRising(chain, index) || DASHES.includes(chain[to + 1]?.text ?? "+")) return false;
  const isCounted = isA(chain[index + 1], "amount") || isA(chain[index + 2], "word");
  return isLast ? !chain.slice(0, from).some((item) => item.type === "operator") : isCounted && to < chain.length;
}

/** Words can stand for an amount: "price - discount". A clause cannot: "= 8 - that is the answer". */
function isWordOperand(chain: Chain, index: number, words: Words): boolean {
  let end = index;
  while (isA(chain[end], "word")) end++;
  const word = words.after((chain[index] as Item).start);
  if ((word.is("determiner") && isValue(chain[index + 1])) || isNote(chain[index + 1])) return true;
  return (
    isSign(chain[end]) || (end - index <= MOST_WORDS_IN_OPERAND && !word.is("function-word") && !word.isCapitalized)
  );
}

/** "Monday - 5 + 3 = 8" and "Day 1 - 5 + 3 = 8" have a heading, and then their sum. */
function isHeading(chain: Chain, index: number, words: Words): boolean {
  const [, to] = sideOf(chain, index);
  const hasOwnSum = chain.slice(index + 1, to).some((item) => item.type === "operator");
  const left = chain[index - 1] as Item;
  if (left.type === "word")
    return !headBefore(chain, index) && (hasOwnSum || isA(chain[index + 2], "word")) && !isA(chain[index + 1], "word");
  const label = words.before(left.start);
  return (
    index === 1 && hasOwnSum && isSpaced(chain, index) && label.isCapitalized && (label.is("step") || label.is("label"))
  );
}

function subtracts(chain: Chain, index: number, words: Words): boolean {
  const isSigned =
    isA(chain[index - 1], "word") && !isApartFromNext(chain, index) && !endsValue(headBefore(chain, index));
  return !isSigned && !isHeading(chain, index, words) && !isRangeSide(chain, index);
}

function divides(chain: Chain, index: number): boolean {
  const [left, right] = [chain[index - 1] as Item, chain[index + 1] as Item];
  // After an amount, a noun makes a rate.
  if (right.type === "word" || (right.type === "letter" && isA(left, "amount", "word") && !isSpaced(chain, index)))
    return isSpaced(chain, index) && !isA(headBefore(chain, index), "number", "amount");
  const isWhole = left.type === "number" && /^\d+$/.test(left.text) && left.end + 1 === right.start;
  return !(isWhole && isEveryday({ numerator: left.text, denominator: /^\d*/.exec(right.text)?.[0] ?? "" }));
}

/** "1-1/2 cups" is one and a half. */
function isMixedNumber(chain: Chain, index: number): boolean {
  const isFraction = chain[index + 2]?.text === "/" && isValue(chain[index + 3]) && !divides(chain, index + 2);
  return (
    isFraction &&
    !isSpaced(chain, index) &&
    isA(chain[index + 3], "amount") &&
    chain.some((_, other) => isA(chain[other], "operator") && isSpaced(chain, other))
  );
}

/** What the operator at `index` of an equation stands for, if it is one. */
export function operatorInEquation(chain: Chain, index: number, words: Words): Operation | undefined {
  const [left, item, right] = [chain[index - 1], chain[index] as Item, chain[index + 1]];
  const name = PHRASES.get(item.text);
  if (!left || isSign(left) || isA(left, "open")) {
    // A number has its own sign, unless a space parts them.
    const isOwn = isA(right, "number", "amount") && !isApartFromNext(chain, index);
    return name === "minus" && !isOwn && startsValue(chain, index + 1) && (left || !isApartFromNext(chain, index))
      ? "negative"
      : undefined;
  }
  if (
    !startsValue(chain, index + 1) &&
    !(isA(right, "word") && (name !== "minus" || isWordOperand(chain, index + 1, words)))
  )
    return undefined;
  if (name === "minus") return subtracts(chain, index, words) && !isMixedNumber(chain, index) ? name : undefined;
  return name !== "divided-by" || divides(chain, index) ? name : undefined;
}

/** The same where only the operator at `sure` shows the arithmetic. In "2 + 3-5 days" the dash binds tighter. */
export function operatorInExpression(chain: Chain, index: number, sure: number): PhraseName | undefined {
  const name = PHRASES.get((chain[index] as Item).text);
  if (!isBetweenValues(chain, index) || (isSpaced(chain, sure) && !isSpaced(chain, index))) return undefined;
  if (name === "minus") {
    const isCounted = chain.slice(index).some((item) => isA(item, "amount", "word"));
    return isRising(chain, index) && isCounted && index < sure ? undefined : name;
  }
  if (name === "modulo") return name;
  if (name === "divided-by") return divides(chain, index) ? name : undefined;
  // A cross may be a size's, unless something is added too.
  return name === "times" && chain.some((item) => "+±".includes(item.text) || isA(item, "open")) ? name : undefined;
}
