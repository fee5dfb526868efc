// Where a sentence does arithmetic, so that "5-3=2" holds no score and "8/2 = 4" no date.
import type { Conventions } from "../classes/conventions.js";
import { parseMeasure } from "../classes/measure.js";
import { parseCurrencyFirst, parseCurrencyLast } from "../classes/money.js";
import { parseUnsigned } from "../classes/number.js";
import type { Words } from "../sentence/words.js";
import { charAt, codeAt, isAt, isDigit, isLetter, lettersEnd, textBefore } from "../support/characters.js";

/** Operands and the operators between them, up to an equals sign or a question mark. */
export interface Sum {
  readonly start: number;
  readonly end: number;
}

const EQUALS_SIGNS = "=≈≠";
const HAS_EQUALS_SIGN = /[=≈≠]/;
const OPERATORS = "-−–+×*·÷/:^²³√(). ";
const VARIABLE = /[xyz](?!\p{L})/uy;
/** An equals sign before a name explains, and ends no sum. */
const NAME_NEXT = / ?\p{Lu}\p{Ll}{2}/uy;
const ENDS_OPERAND = /[\d)xyz] ?$/;
const ENDS_QUESTION = /\?|$/y;
const HAS_OPERATION = /\d ?[-−–+×x*÷/^] ?[\d(]/;

/** Where the number, sum of money or measure ends that starts at `at`. */
function operandEnd(text: string, at: number, conventions: Conventions): number | undefined {
  if (!isDigit(codeAt(text, at))) return parseCurrencyFirst(text, at, conventions)?.end;
  const number = parseUnsigned(text, at, conventions, true);
  if (!number) return undefined;
  const end = (parseCurrencyLast(text, number, conventions) ?? parseMeasure(text, number, conventions) ?? number).end;
  // The comma of a list is no more an end of the sum than a decimal one.
  return text[end] === "," && isDigit(codeAt(text, end + 1)) ? end + 1 : end;
}

/** The run of operands and operators at `start`, and where its last equals sign stands. */
function runAt(text: string, start: number, conventions: Conventions): { end: number; equals: number } {
  let equals = -1;
  let end = start;
  while (end < text.length) {
    const char = charAt(text, end);
    if (EQUALS_SIGNS.includes(char) && !isAt(NAME_NEXT, text, end + 1)) equals = end;
    const isSign = equals === end || OPERATORS.includes(char) || isAt(VARIABLE, text, end);
    const next = isSign ? end + 1 : operandEnd(text, end, conventions);
    if (next === undefined) break;
    end = next;
  }
  return { end, equals };
}

export function findSums(words: Words, conventions: Conventions): Sum[] {
  const { text } = words;
  const sums: Sum[] = [];
  const mayAsk = words.cues.knows("sum-question") && HAS_OPERATION.test(text);
  if (!mayAsk && !HAS_EQUALS_SIGN.test(text)) return sums;
  for (let start = 0; start < text.length; ) {
    const { end, equals } = runAt(text, start, conventions);
    // After "n =" a dash may be a range's, but not after another sum or an unknown.
    if (equals >= 0) sums.push({ start, end: ENDS_OPERAND.test(textBefore(text, equals, 2)) ? end : equals });
    else if (end > start + 1 && isAt(ENDS_QUESTION, text, end) && words.last(start).is("sum-question"))
      sums.push({ start, end });
    start = isLetter(codeAt(text, end)) ? lettersEnd(text, end) : end + 1;
  }
  return sums;
}
