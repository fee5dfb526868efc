// The signs of arithmetic, whose reading depends on what stands on either side.

import { textBefore } from "../../../recognize/context.js";
import type { Place, Reading, Rule } from "../../../recognize/rule.js";
import { isDigit, matchAt, skipSpace } from "../../../support/characters.js";
import { table, wordSet } from "../../shared/tables.js";
import type { Region } from "../region.js";
import { numberWords, toOrdinal } from "../speak/numbers.js";
import { isAt, reading } from "./cues.js";

const SUM_AHEAD = /[-+*/x×÷^()\d., ]{0,40}=/y;
const QUESTION = /\b(?:what is|what['’]s|calculate|compute|solve) [-+*/x×÷^()\d., ]{0,30}$/i;
const ENDS_QUESTION = /[-+*/x×÷^()\d., ]{1,40}(?:\?|$)/y;

/** Whether the place is inside a sum: before its equals sign, or all that "what is" asks about. */
export function isInSum(text: string, at: number): boolean {
  return isAt(SUM_AHEAD, text, at) || (isAt(ENDS_QUESTION, text, at) && QUESTION.test(textBefore(text, at)));
}

const OPERAND_BEFORE = /[\d)%] ?$|\b[xyn] $/;
const OPERAND_AFTER = / ?(?:[-(]?\p{Sc}?\.?\d|[xyn]\b)/uy;
const OPERATORS = table({ "-|–": "minus", "/": "divided by", "*": "times" });

/** "2 * 3", "7 - 4 = 3", "8/2 = 4" */
export const arithmeticRule: Rule = {
  name: "arithmetic",
  symbols: "-–/*",
  read({ text, at }: Place): Reading | undefined {
    if (!isAt(OPERAND_AFTER, text, at + 1) || !OPERAND_BEFORE.test(textBefore(text, at, 3))) return undefined;
    const symbol = text.charAt(at);
    const isProduct = symbol === "*" && (text[at - 1] === " ") === (text[at + 1] === " ");
    return isProduct || isInSum(text, at) ? reading("symbol", OPERATORS.get(symbol) ?? symbol, at + 1) : undefined;
  },
};

const AMOUNT_KINDS = wordSet("cardinal decimal fraction measure money");
const AMOUNT = /\p{Sc}?\d/uy;
const QUANTITY = /(?<= )x(?!86|64)\d\d?(?![\p{L}\d]|\.\d)/uy;
const POWER_OF_TEN = /10[\^⁰¹²³⁴-⁹⁻]/y;

/** The cross of "2x4", "10 cm x 20 cm", "6 x 7 = 42", "2 x $5" and "pizza x2". */
export const crossRule: Rule = {
  name: "cross",
  exactWords: ["x", "X"],
  symbols: "×",
  read({ text, at, previousKind, previousEnd }: Place): Reading | undefined {
    const start = skipSpace(text, at + 1);
    if (!isAt(AMOUNT, text, start)) return undefined;
    if (at - previousEnd > 1 || !AMOUNT_KINDS.has(previousKind))
      return isAt(QUANTITY, text, at) ? reading("symbol", "times", at + 1) : undefined;
    const isPriced = previousKind === "money" || !isDigit(text.charCodeAt(start));
    return reading("symbol", isPriced || isInSum(text, at) || isAt(POWER_OF_TEN, text, start) ? "times" : "by", at + 1);
  },
};

const BASE = /(?:[\d)]|(?<![A-Za-z])[A-Za-z]{1,2})$/;
const POWER = /\^(?<plain>-?\d{1,6})(?!\.?\d)|(?<raised>⁻?[⁰¹²³⁴-⁹]{1,6})|\^(?=[\w(])/y;
const NAMED_POWERS = table({ "": "to the power of", "0": "to the power of zero", "2": "squared", "3": "cubed" });

function powerWords(power: string, region: Region): string {
  const integer = power.replace(/^\D/, "");
  const number = numberWords({ integer }, region);
  if (integer !== power) return `to the power of minus ${number}`;
  return NAMED_POWERS.get(power) ?? `to the ${toOrdinal(number)} power`;
}

/** "x²", "10^6". After a word, a raised digit is a footnote's. */
export function powerRule(region: Region): Rule {
  return {
    name: "power",
    symbols: "^⁻⁰¹²³⁴⁵⁶⁷⁸⁹",
    read({ text, at }: Place): Reading | undefined {
      const match = BASE.test(textBefore(text, at, 3)) ? matchAt(POWER, text, at) : null;
      if (!match?.groups) return undefined;
      const { plain, raised = "" } = match.groups;
      return reading("symbol", powerWords(plain ?? raised.normalize("NFKC"), region), at + match[0].length);
    },
  };
}

const COMPOUND_SIGNS = table({
  ">=": "greater than or equal to",
  "<=": "less than or equal to",
  "!=": "is not equal to",
  "==": "equals",
  "->|-->|=>": "to",
  "+/-": "plus or minus",
  "§§": "sections",
  "&&": "and",
});
const COMPOUND = /[<>!]=|(?:--?|=)>|\+\/-(?!\d)|§§|&&|={2,200}|[<>]{2,200}|^#{2,3}|#{4,200}/y;

/** ">=", "->". A row of one sign is an ornament, and silent. */
export const compoundSignRule: Rule = {
  name: "compound-sign",
  symbols: "<>!=-+§&#",
  read({ text, at }: Place): Reading | undefined {
    const written = matchAt(COMPOUND, text, at)?.[0];
    return written ? reading("symbol", COMPOUND_SIGNS.get(written) ?? "", at + written.length) : undefined;
  },
};
