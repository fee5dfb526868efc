// The stretches of a chain that are formulas: "2k + 1", "|x|", "a_n", "\frac{1}{2}".
import type { Conventions } from "../../classes/conventions.js";
import { EVERYDAY_UNIT_SYMBOLS } from "../../classes/units.js";
import { type Chain, isA, isSign } from "./chains.js";
import type { Item } from "./items.js";
import { DASHES, isSpaced } from "./operators.js";

/** The letters that are variables on little evidence. */
const UNKNOWNS = /^\d*[xyznπθ]$/;
const SMALL_LETTER = /^[a-y]$/;

function isCommand({ text }: Item): boolean {
  return text.startsWith("\\");
}

export function isNotation(item: Item): boolean {
  return item.type === "notation" || isCommand(item);
}

function hasUnitLetter({ type, text }: Item, { scales, units }: Conventions): boolean {
  const letters = text.replace(/^[\d.,]+/, "");
  return (
    type === "term" &&
    (scales.has(letters) || units.has(letters) || (EVERYDAY_UNIT_SYMBOLS.has(letters) && !"abcd".includes(letters)))
  );
}

/** "5m + 3m = 8m" and "2h = 120 minutes" have units, but "3m + 2 = 11" a variable. */
export function hasVariables(chain: Chain, conventions: Conventions): boolean {
  const terms = chain.filter((item) => isA(item, "letter", "term"));
  if (terms.some((item) => !hasUnitLetter(item, conventions))) return true;
  const last = chain.findLastIndex((item) => item.type !== "word");
  return (
    terms.length === 1 &&
    last === chain.length - 1 &&
    chain.some(({ text }) => text === "+" || text === "-") &&
    !chain.some((item) => item.type === "amount")
  );
}

/** "2x - 6", "n-1", "x/2", "a - b", "2^n": algebra with no equals sign and no plus. */
export function looksAlgebraic(chain: Chain): boolean {
  return chain.some((item, index) => {
    const [left, right] = [chain[index - 1], chain[index + 1]];
    if (item.type === "script") return item.text.startsWith("^") && isA(left, "letter", "term");
    if (item.type === "open")
      return (
        isA(left, "number") && left?.end === item.start && isSign(chain[index + 2]) && isA(right, "letter", "term")
      );
    if (item.type !== "operator" || !left || !right || !(DASHES.includes(item.text) || item.text === "/")) return false;
    const isUnknown = isA(left, "letter", "term") && UNKNOWNS.test(left.text);
    if (!isSpaced(chain, index)) return isUnknown && right.type === "number" && right.text.length === 1;
    // No range falls to a bare digit: "2m - 1".
    const isLast = index === chain.length - 2 && right.type === "number" && right.text.length === 1;
    if (isLast && left.type === "term" && (right.size ?? 0) < (left.size ?? 0)) return true;
    if (
      isUnknown &&
      (right.type === "number" || (isA(right, "letter", "term") && right.text.at(-1) !== left.text.at(-1)))
    )
      return true;
    return (
      isA(right, "letter") &&
      SMALL_LETTER.test(right.text) &&
      (SMALL_LETTER.test(left.text) || (UNKNOWNS.test(right.text) && left.type === "number" && left.text.length < 4))
    );
  });
}

/** Without the signs at its ends that belong to what is outside, and the brackets that close outside. */
function trimmed(stretch: Item[], isAfterOperand: boolean): Item[] {
  let items = stretch;
  for (let length = 0; length !== items.length; ) {
    length = items.length;
    const [first, second, last] = [items[0], items[1], items.at(-1)];
    const depth =
      items.filter((item) => item.type === "open" && item.text !== "√").length -
      items.filter((item) => item.type === "close").length;
    const isOwnSign =
      DASHES.includes(first?.text ?? "+") && second?.start === first?.end && !(isAfterOperand && first === stretch[0]);
    if (
      first &&
      ((isSign(first) && !isOwnSign && !isCommand(first)) ||
        isA(first, "close", "script") ||
        (first.text === "(" && depth > 0))
    )
      items = items.slice(1);
    else if (
      last &&
      ((isSign(last) && !isCommand(last)) || last.type === "open" || (last.type === "close" && depth < 0))
    )
      items = items.slice(0, -1);
  }
  return items;
}

/** The bracket of "x = [1, 2]" closes beyond the chain, which ends at the comma. */
function unpairedBrackets(chain: Chain): Set<Item> {
  const open: Item[] = [];
  const unopened: Item[] = [];
  for (const item of chain) {
    if (item.type === "open" && item.text !== "√") open.push(item);
    else if (item.type === "close" && !open.pop()) unopened.push(item);
  }
  return new Set([...open, ...unopened]);
}

/** "6!", "2(-3)": what only the reader of formulas says. */
function hasUnsaidOperator(items: readonly Item[]): boolean {
  return items.some(
    ({ text, start }, index) =>
      text === "!" || (text === "(" && isA(items[index - 1], "number", "close") && items[index - 1]?.end === start),
  );
}

/** The stretches without words and amounts that have a variable or notation, and are more than one letter. */
export function formulasIn(chain: Chain, withVariables: boolean, isSum: boolean): Item[][] {
  const found: Item[][] = [];
  const unpaired = unpairedBrackets(chain);
  let from = 0;
  for (let index = 0; index <= chain.length; index++) {
    const item = chain[index];
    const isCross = isA(item, "operator") && item?.text.toLowerCase() === "x";
    if (item && !isA(item, "word", "amount") && !isCross && !unpaired.has(item)) continue;
    const isAfterOperand = from > 0 && chain.slice(0, from).some((earlier) => earlier.type !== "word");
    const items = trimmed(chain.slice(from, index), isAfterOperand);
    const isFormula =
      items.some(isNotation) ||
      (isSum && hasUnsaidOperator(items)) ||
      (withVariables && items.some((one) => isA(one, "letter", "term")));
    if (isFormula && !(items.length === 1 && isA(items[0], "letter"))) found.push(items);
    from = index + 1;
  }
  return found;
}
