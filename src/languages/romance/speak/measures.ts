// "21 km/h" -> "veintiún kilómetros por hora"

import type { DurationUnit, DurationValue } from "../../../classes/duration.js";
import { isFraction, type MeasureValue, type Quantity } from "../../../classes/measure.js";
import type { NumberValue } from "../../../classes/number.js";
import type { Unit } from "../../../classes/units.js";
import type { Span } from "../agreement.js";
import { ALONE, type Noun } from "../nouns.js";
import type { Vocabulary } from "../vocabulary.js";
import { listOf, speakAmount, speakCounted, speakRange } from "./counting.js";
import { speakFractionOf, speakPlainFraction } from "./fractions.js";
import { speakDivisors, unitNoun } from "./units.js";

function speakQuantity(words: Vocabulary, quantity: Quantity, span: Span): string {
  return isFraction(quantity)
    ? speakPlainFraction(words, quantity)
    : speakAmount(words, { amount: quantity }, ALONE, span);
}

function speakWithNoun(words: Vocabulary, value: MeasureValue, noun: Noun, span: Span): string {
  const { amount, upTo, scale, unit } = value;
  if (!amount) return value.plural ? noun.many : noun.one;
  // "Por ciento" is no noun, so nothing agrees with it.
  const isRate = unit.name === "percent" || unit.name === "permille";
  if (!isFraction(amount) && !(upTo && isFraction(upTo))) {
    const plain = { amount, upTo, scale };
    return isRate ? `${speakAmount(words, plain, ALONE, span)} ${noun.one}` : speakCounted(words, plain, noun, span);
  }
  const last = upTo ?? amount;
  const scaleWords = scale ? speakAmount(words, { amount: { integer: "1" }, scale }, ALONE, span) : "";
  const counted =
    isRate || scale
      ? [speakQuantity(words, last, span), scale && words.grammar.of(scaleWords), noun.many].filter(Boolean).join(" ")
      : isFraction(last)
        ? speakFractionOf(words, last, noun, span)
        : speakCounted(words, { amount: last }, noun, span);
  return upTo ? speakRange(words, speakQuantity(words, amount, span), counted, span) : counted;
}

/** Whoever writes "°K" says "grados kelvin". */
function writtenNoun(words: Vocabulary, unit: Unit, { text, start, end }: Span): Noun {
  const noun = unitNoun(words, unit);
  if (unit.name !== "kelvin" || !/[°º]/.test(text.slice(start, end))) return noun;
  const { one, many, gender } = unitNoun(words, { name: "degree" });
  return { one: `${one} ${noun.one}`, many: `${many} ${noun.one}`, gender };
}

export function speakMeasure(words: Vocabulary, value: MeasureValue, span: Span): string {
  const { unit, perAmount } = value;
  const counted = speakWithNoun(words, value, writtenNoun(words, unit, span), span);
  if (!perAmount || !unit.per) return counted + speakDivisors(words, unit.per);
  const divisor = speakCounted(words, { amount: perAmount }, unitNoun(words, unit.per), span);
  return `${counted} ${words.amounts.perAmount} ${divisor}${speakDivisors(words, unit.per.per)}`;
}

export function speakDuration(words: Vocabulary, { parts }: DurationValue, span: Span): string {
  const spoken = parts.map(({ amount, unit }: { amount: NumberValue; unit: DurationUnit }): string => {
    const asUnit: Unit = unit === "millisecond" ? { name: "second", prefix: "milli" } : { name: unit };
    return speakCounted(words, { amount }, unitNoun(words, asUnit), span);
  });
  return listOf(words.grammar, spoken);
}
