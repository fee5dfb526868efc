// "2/3" -> "dos tercios"; "½ h" -> "media hora"; "2½ kg" -> "dos kilogramos y medio"
import type { FractionValue } from "../../../classes/fraction.js";
import { withoutLeadingZeros } from "../../../classes/number.js";
import { nounAfter, type Span } from "../agreement.js";
import { type Agreement, ALONE, type Noun } from "../nouns.js";
import type { Vocabulary } from "../vocabulary.js";
import { beside, speakCounted } from "./counting.js";
import { speakInteger, withSign } from "./numbers.js";

const LONGEST_DENOMINATOR = 12;

function isHalf({ numerator, denominator }: FractionValue): boolean {
  return numerator === "1" && denominator === "2";
}

function speakPart({ numerals }: Vocabulary, { numerator, denominator }: FractionValue): string {
  const divisor = withoutLeadingZeros(denominator);
  const hasName = Number(divisor) > 1 && divisor.length <= LONGEST_DENOMINATOR;
  const noun = hasName ? numerals.denominator(divisor, Number(numerator) !== 1) : undefined;
  if (noun) return `${speakInteger(numerals, numerator, { gender: "masculine", noun })} ${noun}`;
  return `${speakInteger(numerals, numerator)} ${numerals.over} ${speakInteger(numerals, divisor)}`;
}

/** The fraction without a noun of its own, in the gender of one that stands near. */
export function speakPlainFraction(words: Vocabulary, value: FractionValue, { gender }: Agreement = ALONE): string {
  const { numerals, grammar } = words;
  if (value.whole === undefined) return withSign(numerals, value.sign, speakPart(words, value));
  const part = isHalf(value) ? numerals.half.after[gender] : speakPart(words, value);
  return withSign(numerals, value.sign, `${speakInteger(numerals, value.whole, { gender })} ${grammar.and} ${part}`);
}

export function speakFraction(words: Vocabulary, value: FractionValue, { text, end }: Span): string {
  const { numerals, grammar } = words;
  const noun = nounAfter(grammar, text, end);
  if (!noun) return speakPlainFraction(words, value);
  const gender = grammar.genderOf(noun);
  return isHalf(value) && value.whole === undefined
    ? withSign(numerals, value.sign, numerals.half.before[gender])
    : speakPlainFraction(words, value, { gender });
}

export function speakFractionOf(words: Vocabulary, value: FractionValue, noun: Noun, span: Span): string {
  const { numerals, grammar } = words;
  const { sign, whole } = value;
  if (!isHalf(value)) return `${speakPlainFraction(words, value)} ${grammar.of(noun.one)}`;
  if (whole === undefined)
    return withSign(numerals, sign, beside(grammar, numerals.half.before[noun.gender], noun.one));
  const counted = speakCounted(words, { amount: { sign, integer: whole } }, noun, span);
  return `${counted} ${grammar.and} ${numerals.half.after[noun.gender]}`;
}
