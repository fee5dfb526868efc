// The signs between the values of a sum or a size, whose reading depends on what stands on either side.
import type { Match, Value } from "../../classes/value.js";
import { charAt, codeAt, isAt, isDigit, matchAt, skipSpace, textBefore } from "../../support/characters.js";
import { SILENT, sign, withPhrase } from "../matches.js";
import type { Place } from "../place.js";
import type { Rule } from "../rule.js";

const OPERANDS: ReadonlySet<Value["type"]> = new Set([
  "number",
  "fraction",
  "measure",
  "money",
  "date",
  "label",
  "code",
  "range",
  "phrase",
]);
const OTHER_OPERAND_BEFORE = /(?:[\d)%²³]|\b[xyn](?= ))\s?$/;
const OPERAND_AFTER = / ?(?:[-(√]?(?:\p{Sc}|R\$)? ?\.?\d|\(|[xyn]\b)/uy;

function isBetweenOperands({ text, at, adjacent }: Place): boolean {
  if (!isAt(OPERAND_AFTER, text, at + 1)) return false;
  return (adjacent !== undefined && OPERANDS.has(adjacent.type)) || OTHER_OPERAND_BEFORE.test(textBefore(text, at, 3));
}

function isBalanced({ text, at }: Place): boolean {
  return (charAt(text, at - 1) === " ") === (text[at + 1] === " ");
}

/** "2 * 3", "7 - 4 = 3", "8/2 = 4". */
export const arithmeticRule: Rule = {
  suits: withPhrase("minus"),
  starts: () => "-–−/*·+",
  read(place: Place): Match | undefined {
    const { text, at, sentence } = place;
    if (!isBetweenOperands(place)) return undefined;
    const symbol = charAt(text, at);
    if (symbol === "−" && (isBalanced(place) || sentence.isInSum(at))) return sign(place, "minus");
    if (symbol === "*" && isBalanced(place)) return sign(place, "times");
    if (!sentence.isInSum(at)) return symbol === "·" && isBalanced(place) ? sign(place, "raised-dot") : undefined;
    if (symbol === "+") return sign(place, "plus");
    return sign(place, symbol === "/" ? "divided-by" : "*·".includes(symbol) ? "times" : "minus");
  },
};

/** "12 : 4 = 3". */
export const dividingColonRule: Rule = {
  suits: withPhrase("colon-divides"),
  starts: () => ":",
  read(place: Place): Match | undefined {
    const divides = isBetweenOperands(place) && place.sentence.isInSum(place.at);
    return divides ? sign(place, "colon-divides") : undefined;
  },
};

const AMOUNT = /(?:\p{Sc}|R\$)? ?\d|\(/uy;
const QUANTITY = /(?<= )x(?!86|64)\d\d?(?![\p{L}\d]|\.\d)/uy;
const POWER_OF_TEN = /10[\^⁰¹²³⁴-⁹⁻]/y;
const SCORE_REACH = 6;

/** The cross of "2x4", "10 cm x 20 cm", "6 x 7 = 42", "2 x $5" and "pizza x2". */
export const crossRule: Rule = {
  suits: withPhrase("times"),
  starts: () => "xX×",
  read(place: Place): Match | undefined {
    const { text, at, adjacent, words, sentence, language } = place;
    const start = skipSpace(text, at + 1);
    if (!isAt(AMOUNT, text, start)) return undefined;
    if (!adjacent || !OPERANDS.has(adjacent.type) || (text[start] === "(" && !sentence.isInSum(at)))
      return language.spaced && isAt(QUANTITY, text, at) ? sign(place, "times") : undefined;
    const isPriced = adjacent.type === "money" || !isDigit(codeAt(text, start));
    if (isPriced || sentence.isInSum(at) || isAt(POWER_OF_TEN, text, start)) return sign(place, "times");
    return (words.near("score", at, SCORE_REACH) ? sign(place, "versus") : undefined) ?? sign(place, "by");
  },
};

/** Signs typed as several characters, and the one that each stands for. */
const COMPOUND_SIGNS: ReadonlyMap<string, string> = new Map([
  [">=", "≥"],
  ["<=", "≤"],
  ["!=", "≠"],
  ["==", "="],
  ["->", "→"],
  ["-->", "→"],
  ["=>", "→"],
  ["+/-", "±"],
  ["&&", "&"],
]);
const COMPOUND = /[<>!]=|(?:--?|=)>|\+\/-(?!\d)|&&|={2,200}|[<>]{2,200}|^#{2,3}|#{4,200}/y;

/** ">=", "->". A row of one sign is an ornament, and silent. */
export const compoundSignRule: Rule = {
  suits: withPhrase("minus"),
  starts: () => "<>!=-+&#",
  read(place: Place): Match | undefined {
    const written = matchAt(COMPOUND, place.text, place.at)?.[0];
    if (!written) return undefined;
    const symbol = COMPOUND_SIGNS.get(written);
    return place.found(symbol ? { type: "symbol", symbol } : SILENT, place.at + written.length);
  },
};
