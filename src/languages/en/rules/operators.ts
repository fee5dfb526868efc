// Symbols whose reading depends on what stands on either side.
import { isDigit, isLetter, matchAt, skipSpace } from "../../../characters.js";
import { parseUnit } from "../../../classes/unit-parser.js";
import { textBefore, wordAfter, wordBefore } from "../../../recognize/context.js";
import type { Place, Reading, Rule } from "../../../recognize/rule.js";
import { table, wordSet } from "../../shared/tables.js";
import type { Region } from "../region.js";
import { unitWords } from "../speak/measures.js";
import { numberWords, toOrdinal } from "../speak/numbers.js";
import { reading } from "./cues.js";

const SUM_AHEAD = /[-+*/x×÷^()\d., ]{0,40}=/y;
const QUESTION = /\b(?:what is|what['’]s|calculate|compute|solve) [-+*/x×÷^()\d., ]{0,30}$/i;

/** Whether the place is inside a sum: before its equals sign, or after "what is". */
export function isInSum(text: string, at: number): boolean {
  return !!matchAt(SUM_AHEAD, text, at) || QUESTION.test(textBefore(text, at));
}

function isBetweenNumbers(text: string, at: number): boolean {
  return /[\d)"”″'′%] ?$/.test(textBefore(text, at, 2)) && /^ ?[-(]?\p{Sc}?\.?\d/u.test(text.slice(at + 1, at + 6));
}

const OPERATORS = table({ "-|–": "minus", "/": "divided by" });

/** "2 * 3", "7 - 4 = 3", "8/2 = 4" */
export const arithmeticRule: Rule = {
  name: "arithmetic",
  symbols: "-–/*",
  read({ text, at }: Place): Reading | undefined {
    if (!isBetweenNumbers(text, at)) return undefined;
    const symbol = text.charAt(at);
    const isBalanced = (text[at - 1] === " ") === (text[at + 1] === " ");
    if (!isBalanced || (symbol !== "*" && !isInSum(text, at))) return undefined;
    return reading("symbol", OPERATORS.get(symbol) ?? "times", at + 1);
  },
};

/** The cross of "2x4", "10 cm x 20 cm", "6 x 7 = 42" and "2 x $5". */
export const crossRule: Rule = {
  name: "cross",
  exactWords: ["x", "X"],
  symbols: "×",
  read({ text, at, previousKind, previousEnd }: Place): Reading | undefined {
    const start = skipSpace(text, at + 1);
    const follows = at - previousEnd < 2 && /^(?:cardinal|decimal|fraction|measure|money)$/.test(previousKind);
    if (!/^\p{Sc}?\d/u.test(text.slice(start, start + 2))) return undefined;
    if (!follows)
      return text[at] === "x" &&
        /^x\d\d?(?![\w.])/.test(text.slice(at, at + 4)) &&
        !/^x(?:86|64)/.test(text.slice(at, at + 3)) &&
        text[at - 1] === " "
        ? reading("symbol", "times", at + 1)
        : undefined;
    const isProduct =
      isInSum(text, at) ||
      !isDigit(text.charCodeAt(start)) ||
      previousKind === "money" ||
      /^10[\^⁰¹²³⁴-⁹⁻]/.test(text.slice(start, start + 3));
    return reading("symbol", isProduct ? "times" : "by", at + 1);
  },
};

const POWER = /\^(?<plain>-?\d{1,6})(?!\.?\d)|(?<raised>⁻?[⁰¹²³⁴-⁹]{1,6})/y;

/** "x²", "10^6". After a word, a raised digit is a footnote's. */
export function powerRule(region: Region): Rule {
  return {
    name: "power",
    symbols: "^⁻⁰¹²³⁴⁵⁶⁷⁸⁹",
    read({ text, at }: Place): Reading | undefined {
      const match = /(?:\d|\)|(?<![A-Za-z])[A-Za-z]{1,2})$/.test(textBefore(text, at, 3))
        ? matchAt(POWER, text, at)
        : null;
      if (!match?.groups)
        return text[at] === "^" && /\w\^\w/.test(text.slice(at - 1, at + 2))
          ? reading("symbol", "to the power of", at + 1)
          : undefined;
      const power = match.groups.plain ?? match.groups.raised?.normalize("NFKC") ?? "";
      const integer = power.replace(/^\D/, "");
      const number = numberWords({ integer }, region);
      const words =
        power === "2"
          ? "squared"
          : power === "3"
            ? "cubed"
            : integer === power && integer !== "0"
              ? `to the ${toOrdinal(number)} power`
              : `to the power of ${integer === power ? "" : "minus "}${number}`;
      return reading("symbol", words, at + match[0].length);
    },
  };
}

const RATES = wordSet(`
  second minute hour day night week month year annum person adult child head guest user seat unit item piece share
  ticket visit session dose serving gallon liter litre mile pound ounce barrel ton acre line page word trip ride game`);

/** The slash of "$20/mo", "2 tablets/day" and "40/km²". */
export function perRule(region: Region): Rule {
  return {
    name: "per",
    symbols: "/",
    read({ text, at, language, previousKind, previousEnd }: Place): Reading | undefined {
      const start = skipSpace(text, at + 1);
      const followsAmount = at - previousEnd < 2 && /^(?:money|measure|cardinal|decimal)$/.test(previousKind);
      const followsCount = /\d [a-z]+$/.test(textBefore(text, at, 20));
      if (!isLetter(text.charCodeAt(start)) || !(followsAmount || followsCount)) return undefined;
      const word = wordAfter(text, start);
      if (RATES.has(word.toLowerCase())) return reading("symbol", "per", at + 1);
      const unit = parseUnit(text, start, language.conventions, false);
      const isPriced = previousKind === "money" && followsAmount;
      if (unit && (isPriced || unit.end - start > 1))
        return reading("measure", `per ${unitWords(unit.value, false, region)}`, unit.end);
      if (word === "ea" && isPriced) return reading("abbreviation", "each", start + 2);
      return isPriced && /^[a-z]{3}/.test(word) ? reading("symbol", "per", at + 1) : undefined;
    },
  };
}

const COMPOUND_SIGNS = table({
  ">=": "greater than or equal to",
  "<=": "less than or equal to",
  "!=": "is not equal to",
  "==": "equals",
  "->|-->": "to",
  "+/-": "plus or minus",
  "§§": "sections",
  "&&": "and",
});
const COMPOUND = /[<>!]=|={2,200}|--?>|\+\/-|§§|&&|[<>]{2,200}|#{2,200}/y;

/** ">=", "->"; a row of one sign is an ornament. */
export const compoundSignRule: Rule = {
  name: "compound-sign",
  symbols: "<>!=-+§&#",
  read({ text, at }: Place): Reading | undefined {
    const written = matchAt(COMPOUND, text, at)?.[0];
    if (!written || (written === "+/-" && isDigit(text.charCodeAt(at + 3)))) return undefined;
    return reading("symbol", COMPOUND_SIGNS.get(written) ?? "", at + written.length);
  },
};

/** "Settings > Privacy" is a path through menus. */
export const menuPathRule: Rule = {
  name: "menu-path",
  symbols: ">",
  read({ text, at }: Place): Reading | undefined {
    const isPath = /^[A-Z][A-Za-z]/.test(wordAfter(text, at + 1)) && /^[A-Za-z]{2}/.test(wordBefore(text, at));
    return isPath ? reading("symbol", "then", at + 1) : undefined;
  },
};
