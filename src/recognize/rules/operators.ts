// The signs between the values of a sum or a size, whose reading depends on what stands on either side.
import type { PhraseName } from "../../classes/phrase.js";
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
  "formula",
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

/** "3*ULN". */
const NAMED_QUANTITY = / ?[A-Z]{2,4}\b/y;
const POWER_OF_TEN = /10(?:[\^⁰¹²³⁴-⁹⁻]| \d\d? ?\/)/y;
const LONE_OPERATORS: ReadonlyMap<string, PhraseName> = new Map([
  ["−", "minus"],
  ["*", "times"],
  ["·", "raised-dot"],
]);

/** "2 * 3", "7 − 4": signs that are operators even where the sentence has no sum. */
export const arithmeticRule: Rule = {
  starts: () => LONE_OPERATORS.keys(),
  read(place: Place): Match | undefined {
    const isScientific =
      place.text[place.at] === "·" && isAt(POWER_OF_TEN, place.text, skipSpace(place.text, place.at + 1));
    const name = isScientific ? "times" : LONE_OPERATORS.get(charAt(place.text, place.at));
    const isMultiple =
      name === "times" && place.adjacent?.type === "number" && isAt(NAMED_QUANTITY, place.text, place.at + 1);
    return name && (isMultiple || (isBetweenOperands(place) && isBalanced(place))) ? sign(place, name) : undefined;
  },
};

const AMOUNT = /(?:\p{Sc}|R\$)? ?\d|\(/uy;
const QUANTITY = /(?<= )x(?!86|64)\d\d?(?![\p{L}\d]|\.\d)/uy;
const SCORE_REACH = 6;

const LONGEST_COUNTED = 24;

/** "3 boxes x 24 cans", "500 mg daily x 7 days". */
function isAfterCountedNoun({ text, at, before }: Place): boolean {
  const isNear = /\d/.test(textBefore(text, at, LONGEST_COUNTED));
  const isCross = text[at] !== "X" && text[at - 1] === " " && text[at + 1] === " ";
  return isCross && isNear && before.exists && !before.is("function-word") && !before.is("algebra");
}

/** The cross of "2x4", "10 cm x 20 cm", "2 x $5" and "pizza x2". */
export const crossRule: Rule = {
  suits: withPhrase("times"),
  starts: () => "xX×",
  read(place: Place): Match | undefined {
    const { text, at, adjacent, words, language } = place;
    const start = skipSpace(text, at + 1);
    if (!isAt(AMOUNT, text, start)) return undefined;
    const followsOperand = !!adjacent && OPERANDS.has(adjacent.type);
    if (!followsOperand && isAfterCountedNoun(place))
      return sign(place, place.before.is("measure-noun") ? "by" : "times");
    if (!followsOperand || text[start] === "(")
      return language.spaced && isAt(QUANTITY, text, at) ? sign(place, "times") : undefined;
    const isPriced = adjacent.type === "money" || !isDigit(codeAt(text, start));
    if (isPriced || adjacent.type === "formula" || isAt(POWER_OF_TEN, text, start)) return sign(place, "times");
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
    // Inside a sentence, three are a program's operator.
    if (written === "===" && place.before.exists && place.words.after(place.at + written.length).exists)
      return undefined;
    const symbol = COMPOUND_SIGNS.get(written);
    return place.found(symbol ? { type: "symbol", symbol } : SILENT, place.at + written.length);
  },
};
