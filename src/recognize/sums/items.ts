// A sentence as what arithmetic and algebra are made of: operands, the signs between them, and everything else.

import type { Conventions } from "../../classes/conventions.js";
import { parseElectronic } from "../../classes/electronic.js";
import { FUNCTIONS, isKnownCommand, SIGN_COMMANDS } from "../../classes/formula/commands.js";
import { VULGAR_FRACTIONS } from "../../classes/fraction.js";
import { parseMeasure } from "../../classes/measure.js";
import { parseCurrencyFirst, parseCurrencyLast } from "../../classes/money.js";
import { magnitude, parseUnsigned } from "../../classes/number.js";
import { ordinalSuffixEnd } from "../../classes/ordinal.js";
import { charAt, codeAt, isAt, isDigit, isWordChar, matchAt, SPACE, symbolAt } from "../../support/characters.js";
import type { Language } from "../language.js";

/**
 * - `amount`: a number with its currency or unit.
 * - `letter`: one letter, which may be a variable or a word.
 * - `term`: a number and its variables: "2x".
 * - `notation`: what only mathematics writes: "a_n", "|x|", "f(x)", "\frac{1}{2}".
 * - `script`: a power, a prime or a factorial.
 */
export type ItemType =
  | "number"
  | "amount"
  | "letter"
  | "term"
  | "notation"
  | "word"
  | "operator"
  | "relation"
  | "script"
  | "open"
  | "close"
  | "stop";

export interface Item {
  type: ItemType;
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** Roughly, for a number or an amount. */
  readonly size?: number;
}

const LETTER = "[a-zA-Zα-ωΑ-Ω]";
const NOT_IN_WORD = String.raw`(?![\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\d])`;
const BRACES = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]{0,80}\}){0,80}\}){0,200}\}`;
const BRACKETS = String.raw`\((?:[^()]|\([^()]{0,60}\)){1,80}\)`;
const DATE_OR_TIME =
  /\d{4}[-/.]\d\d?[-/.]\d\d?(?![\d.]| ?=)|\d\d?[-/.]\d\d?[-/.]\d{4,}(?!\d| ?=)|\d\d?:\d\d(?::\d\d)?(?!\d)(?:[-+]\d\d:?\d\d)?/y;
const TIMES_TEN = /[eE][-−+]?\d{1,3}(?![\p{L}\d])/uy;
const VARIABLES = new RegExp(`(?:[a-zα-ω]{1,3}|[A-Z])${NOT_IN_WORD}`, "uy");
/** The "4ac" of "b² - 4ac" is no area. */
const AFTER_POWER = /(?<=\b[a-z](?:\^\d|[²³]) ?[-−+] ?)/y;
const CROSS = /[xX](?= ?[\d\p{Sc}]|\.\d| \()/uy;
const ONE_LETTER = new RegExp(`${LETTER}(?:${NOT_IN_WORD}(?![-'’.]\\p{L}{2}|['’][a-z])|(?=[ⁿⁱˣ]))`, "uy");
const PRODUCT = new RegExp(
  String.raw`(?<=[-+=(*/] ?)[a-z]{2}(?=[\^²³])|[a-z]{2}(?=[\^²³]\d? ?[-+=])|[πΔ]${LETTER}${NOT_IN_WORD}|(?!by)[a-d][xy](?= ?[-+] ?(?:\w|[a-d][xy])\b)|(?<=[xy] ?[-+] ?)[a-d][xy](?= ?[-+=])`,
  "uy",
);
/** "x1", "y2": an index on the line. */
const NUMBERED = /(?<=[-+=(*/] ?)[a-z]\d(?![\p{L}\d]|\.\d)|[a-wyz]\d(?= ?[-+=*/)] ?[\w(])/uy;
/** Digits go on with a word, but not in the scripts that put no space before a number. */
const WORD =
  /[\p{L}\p{M}](?:[\p{L}\p{M}]|(?<![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー])\d)*(?:[-'’_][\p{L}\p{M}]+)*|-\p{L}{2,}/uy;
/** Brackets that only explain the operand before them: "$75 (fee)", "height (m)". */
const NOTE = /(?<=[\p{L}\d%] )\(\p{L}{2,}(?: [\p{L}\d]+){0,6}\)|(?<=\p{L}{4} )\(\p{L}\)/uy;
const INDEXED = new RegExp(
  `${LETTER}(?:_(?:\\d{1,2}|[a-z]|\\{[^{}]{1,20}\\})(?![\\p{L}\\d_@]|\\.\\p{L})|[₀-₉ₙᵢⱼₖ]+)`,
  "uy",
);
/** "x_new", which without a sign beside it may be a name in a program. */
const NAMED_INDEX = new RegExp(
  String.raw`${LETTER}_[a-z]{3,8}(?= ?[=≈<>+*/] | - )|(?<=[=≈<>+*/-] )${LETTER}_[a-z]{3,8}(?![\w@]|\.\p{L})`,
  "uy",
);
/** The units of "10^9/L" and "10⁸ m/s", whose letters are no variables. */
const UNIT_AFTER_POWER = /(?<=\b10(?:\^-?\d\d?|[⁻⁰¹²³⁴-⁹]{1,3})[ /])(?:(?<=\/)[Ll]|m\/s)(?!\p{L})/uy;
const DERIVATIVE = /d[a-z]\/d[a-z](?!\p{L})/uy;
/** "P = nRT/V", "I = Prt": letters that make no word, after a variable's equals sign. */
const RUN_TOGETHER =
  /(?<=\b[A-Za-z] = )(?:[a-z]{1,2}[A-ZΔ]{1,3}|[B-DF-HJ-NP-TV-Zb-df-hj-np-tv-z][b-df-hj-np-tv-z]{1,2})(?= ?[=/+*]| - )/y;
const CALL = new RegExp(
  String.raw`(?<name>[a-z]{2,6}|[fghFGOP]['′]{0,2})(?:_?\d{1,2}|\^-?\d|[²³])?${BRACKETS}(?!\p{L}{2})`,
  "uy",
);
const BARS = /(?<![\p{L}|])\|(?![- ]*\|| )(?:[-−+*/^²³().\d ]|(?<!\p{L})\p{L}(?!\p{L})){1,80}(?<! )\|(?![\p{L}\d|])/uy;
const COMMAND = new RegExp(
  String.raw`(?<![\p{L}:\\.]{2})\\(?<name>[a-zA-Z]+)(?<arguments>(?:\[[^\]]{1,9}\])?(?:${BRACES}|_(?:${BRACES}|\w)){0,3})`,
  "uy",
);
export const EXPONENT: RegExp = new RegExp(
  String.raw`\^(?:[-−+]?(?:\d{1,9}(?:[.,]\d{1,9}(?![\d,]))?|${LETTER}${NOT_IN_WORD}|\\[a-z]+)|${BRACES}|${BRACKETS})|[⁰¹²³⁴-⁹⁺⁻ⁿⁱˣ]{1,9}`,
  "uy",
);
const SCRIPT = new RegExp(
  String.raw`${EXPONENT.source}|(?<=[\d)])\*\*\d+(?!\*)|(?<=\b(?:\d+|[a-z])|\))!(?= ?[-+*/×÷)]| = )|(?<=\b[fgy])['′]{1,2}(?= ?=)`,
  "uy",
);
const ARROW = /--?>|=>|[-*=<>+/]{3,}|\*\*|--|\+\+|\/\//y;
const RELATION = /[<>!=]=|[=≈≠<>≤≥]/y;
const OPERATORS = "-−–+±*×✕·⋅÷/";
const MODULO = /(?<=[\w)] )%(?= (?:[\d(]|[a-z]\b(?! [a-z]{2})))/y;
const DIVIDEND = /\d+(?= % [\d(])/y;
const DIVIDING_COLON = /(?<=\d):(?=\d)|(?<=[\d)] ):(?= [\d(])/y;

function itemOf(type: ItemType, text: string, start: number, end: number, size?: number): Item {
  return { type, start, end, text: text.slice(start, end), size };
}

function matched(type: ItemType, pattern: RegExp, text: string, at: number): Item | undefined {
  const match = matchAt(pattern, text, at);
  return match ? itemOf(type, text, at, at + match[0].length) : undefined;
}

function numberAt(text: string, at: number, conventions: Conventions): Item | undefined {
  const number = parseUnsigned(text, at, conventions, conventions.decimal === ",");
  if (!number) return undefined;
  const { end } = number;
  const size = magnitude(number.value);
  const exponent = matched("amount", TIMES_TEN, text, end);
  if (exponent) return itemOf("amount", text, at, exponent.end, size);
  if (isAt(CROSS, text, end)) return itemOf("number", text, at, end, size);
  const amountEnd = (parseCurrencyLast(text, number, conventions) ?? parseMeasure(text, number, conventions))?.end;
  const variables = matched("term", VARIABLES, text, end);
  const ordinalEnd = variables && variables.text.length > 1 ? ordinalSuffixEnd(text, end, conventions) : undefined;
  if (variables && !ordinalEnd && (variables.text.length === 1 || !amountEnd || isAt(AFTER_POWER, text, at)))
    return itemOf("term", text, at, variables.end, size);
  // In "5-x" and "2-m" the letter is subtracted.
  const isMeasure = amountEnd && !(text[end] === "-" && amountEnd === end + 2);
  return itemOf(
    isMeasure || ordinalEnd ? "amount" : "number",
    text,
    at,
    ordinalEnd ?? (isMeasure ? amountEnd : end),
    size,
  );
}

function commandAt(text: string, at: number): Item | undefined {
  const match = matchAt(COMMAND, text, at);
  const { name = "", arguments: given = "" } = match?.groups ?? {};
  if (
    !match ||
    !(isKnownCommand(name) || given.startsWith("{")) ||
    (text[at + match[0].length] === "\\" && /^[A-Z]?[a-z]+$/.test(text.slice(at - 1, at)))
  )
    return undefined;
  return itemOf(SIGN_COMMANDS.has(name) && name !== "infty" ? "operator" : "notation", text, at, at + match[0].length);
}

function lettersAt(text: string, at: number): Item | undefined {
  const call = matchAt(CALL, text, at);
  const name = call?.groups?.name ?? "";
  if (
    call &&
    (name === "sqrt" || FUNCTIONS.has(name) || !/^[a-z]{2}/.test(name)) &&
    !/\((?:s|\p{L}{4}[^()]*)\)$/u.test(call[0])
  )
    return itemOf("notation", text, at, at + call[0].length);
  const isCross = isDigit(codeAt(text, at - 1)) || charAt(text, at - 1) === " " || charAt(text, at - 1) === ")";
  return (
    matched("notation", INDEXED, text, at) ??
    matched("notation", NAMED_INDEX, text, at) ??
    matched("word", UNIT_AFTER_POWER, text, at) ??
    matched("notation", DERIVATIVE, text, at) ??
    matched("term", RUN_TOGETHER, text, at) ??
    matched("term", NUMBERED, text, at) ??
    (isCross ? matched("letter", /[xX](?=\.?\d)/y, text, at) : undefined) ??
    matched("letter", ONE_LETTER, text, at) ??
    matched("term", PRODUCT, text, at) ??
    matched("word", WORD, text, at)
  );
}

function signAt(text: string, at: number, colonDivides: boolean): Item {
  const char = symbolAt(text, at);
  const found =
    (char === "(" ? matched("word", NOTE, text, at) : undefined) ??
    matched("script", SCRIPT, text, at) ??
    (text.startsWith("+/-", at) ? itemOf("operator", text, at, at + 3) : matched("stop", ARROW, text, at)) ??
    matched("relation", RELATION, text, at) ??
    matched("notation", BARS, text, at) ??
    (char === "\\" ? commandAt(text, at) : undefined);
  if (found) return found;
  const divides = colonDivides && isAt(DIVIDING_COLON, text, at);
  const isNumber = VULGAR_FRACTIONS.includes(char) || char === "∞";
  const type = isNumber ? "number" : OPERATORS.includes(char) || divides ? "operator" : undefined;
  const bracket = "([√".includes(char) ? "open" : ")]".includes(char) ? "close" : "stop";
  return itemOf(type ?? bracket, text, at, at + char.length);
}

function itemAt(text: string, at: number, conventions: Conventions, colonDivides: boolean): Item {
  const startsWord = !isWordChar(codeAt(text, at - 1));
  const address = startsWord && isWordChar(codeAt(text, at)) ? parseElectronic(text, at, conventions) : undefined;
  if (address) return itemOf("stop", text, at, address.end);
  const money =
    isDigit(codeAt(text, at)) || OPERATORS.includes(charAt(text, at))
      ? undefined
      : parseCurrencyFirst(text, at, conventions);
  if (money) return itemOf("amount", text, at, money.end, magnitude(money.value.amount));
  const isHyphen = text[at] === "-";
  return (
    matched("stop", DATE_OR_TIME, text, at) ??
    numberAt(text, at, conventions) ??
    (isHyphen && !isDigit(codeAt(text, at - 1)) ? undefined : lettersAt(text, at)) ??
    signAt(text, at, colonDivides)
  );
}

export function itemsOf(text: string, { conventions, speaker }: Language): Item[] {
  const [colonDivides, hasModulo] = [speaker.has("colon-divides"), speaker.has("modulo")];
  const items: Item[] = [];
  for (let at = 0; at < text.length; ) {
    const modulo = hasModulo
      ? (matched("operator", MODULO, text, at) ?? matched("number", DIVIDEND, text, at))
      : undefined;
    const item = codeAt(text, at) === SPACE ? undefined : (modulo ?? itemAt(text, at, conventions, colonDivides));
    if (item) items.push(item);
    at = item?.end ?? at + 1;
  }
  return items;
}
