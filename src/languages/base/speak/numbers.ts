// Cardinals, decimals, ordinals and fractions. "-2,5" -> "минус две целых пять десятых"

import { quote } from "../../../api/errors.js";
import type { FractionValue } from "../../../classes/fraction.js";
import { isDigitString, type NumberValue, type Sign } from "../../../classes/number.js";
import type { OrdinalValue } from "../../../classes/ordinal.js";
import { perLocale } from "../../../locale/cldr.js";
import type { Locale } from "../../../locale/locale.js";
import { COUNTING, LONGEST_NUMBER, ruleSetNames } from "../../../locale/numbers.js";
import type { Context } from "../../../recognize/context.js";
import type { NumberForm } from "../grammar.js";
import { cardinalSet, counterSet, governedCase, nounAfter, variesByGender } from "./agreement.js";
import { type Voice, voiceOf } from "./voice.js";

export function symbolName(voice: Voice, symbol: string): string | undefined {
  const { plus, numero } = voice.grammar;
  return (symbol === "+" ? plus : symbol === "№" ? numero : undefined) ?? voice.data.symbols[symbol];
}

/** One character by its name, or else as it is, with a warning. */
export function sayNamed(voice: Voice, symbol: string, context: Context): string {
  const name = symbolName(voice, symbol);
  if (!name)
    context.warn("unspoken-text", `${quote(symbol)} has no name in ${voice.locale.tag}; it is left as written.`);
  return name ?? symbol;
}

export function signed(voice: Voice, sign: Sign | undefined, words: string, context: Context): string {
  if (!sign) return words;
  const { plus } = voice.grammar;
  const negative = voice.ruleSets.negative(COUNTING, words);
  const known = sign === "-" ? negative : plus && voice.join(plus, sign === "+" ? words : negative);
  if (known) return known;
  voice.lacks(context, `word for the sign ${sign}`, "with the sign's name, if it has one");
  return voice.join(sayNamed(voice, sign, context), words);
}

function unsigned(voice: Voice, value: NumberValue, ruleSet: string, context: Context): string {
  const { decimals } = value;
  const integer = value.integer || "0";
  const isSpelled = !isDigitString(value) && integer.length <= LONGEST_NUMBER;
  if (decimals && isSpelled && decimals.length <= LONGEST_NUMBER) {
    const words = voice.ruleSets.decimal(`spellout-${ruleSet}`, BigInt(integer), decimals);
    if (words) return words;
  }
  let whole = isSpelled ? (voice.spell(ruleSet, integer) ?? voice.spell("numbering", integer)) : undefined;
  if (!whole && !isDigitString(value)) voice.lacks(context, "words for a number this large", "digit by digit");
  whole ??= voice.digits(integer);
  if (!decimals) return whole;
  const point = voice.ruleSets.decimalWord(COUNTING) ?? ` ${sayNamed(voice, voice.data.decimal, context)} `;
  return whole + point + voice.digits(decimals);
}

/** A number in the forms of one rule set. */
export function sayNumber(voice: Voice, value: NumberValue, ruleSet: string, context: Context): string {
  return signed(voice, value.sign, unsigned(voice, value, ruleSet, context), context);
}

export function sayCardinal(voice: Voice, value: NumberValue, context: Context): string {
  if (isDigitString(value)) return sayNumber(voice, value, "numbering", context);
  const noun = value.decimals ? undefined : nounAfter(voice, context, value.integer);
  const counter = noun && counterSet(voice, noun.name, value.integer);
  if (counter) return sayNumber(voice, value, counter, context);
  const grammaticalCase = governedCase(voice, context);
  const declined = grammaticalCase && cardinalSet(voice, noun?.gender, grammaticalCase);
  if (grammaticalCase && !declined) voice.lacks(context, `numbers in the ${grammaticalCase}`, "in the nominative");
  else if (noun && !(noun.known && noun.gender) && variesByGender(voice, value.integer))
    voice.lacks(context, "gender for the word after the number", "in the likeliest form");
  const isCounted = noun && (noun.known || noun.gender);
  const words = sayNumber(
    voice,
    value,
    declined || (isCounted && cardinalSet(voice, noun.gender)) || "numbering",
    context,
  );
  return (isCounted && voice.grammar.beforeNoun?.(words, noun)) || words;
}

/** Every form of the ordinal, the plainest first. */
const ordinalForms = perLocale((locale: Locale): NumberForm[] => {
  const voice = voiceOf(locale);
  const { ordinal = "ordinal", ordinalForms: further = [] } = voice.grammar;
  const names = ruleSetNames(locale).map((name: string): string => name.slice("spellout-".length));
  const plainest = [ordinal, "ordinal-masculine", "ordinal-common", "ordinal-native"].filter((name: string): boolean =>
    voice.has(name),
  );
  return [
    ...new Set([...plainest, ...names.filter((name: string): boolean => name.startsWith("ordinal"))]),
    ...further,
  ];
});

export function sayOrdinal(voice: Voice, { integer, suffix = "" }: OrdinalValue, context: Context): string {
  const ending = suffix.replace(/^\P{L}/u, "");
  const isCardinal = voice.grammar.genitiveCardinal?.test(`${integer}-${ending}`);
  const forms = isCardinal ? ["cardinal-masculine-genitive"] : ordinalForms(voice.locale);
  const plainest = forms[0] && voice.spell(forms[0], integer);
  if (!plainest) {
    voice.lacks(context, "ordinal for this number", "as a cardinal");
    return voice.count(integer);
  }
  if (ending && !isCardinal) {
    for (const form of forms) {
      const words = voice.spell(form, integer);
      if (words?.endsWith(ending)) return words;
    }
  }
  const noun = ending ? undefined : nounAfter(voice, context, "1");
  if (!noun || (forms.length === 1 && voice.has("ordinal"))) return plainest;
  voice.lacks(context, "agreement of an ordinal with the word after it", "in the likeliest form");
  const isMarked = noun.gender === "feminine" || noun.gender === "neuter";
  return (isMarked && voice.spell(`ordinal-${noun.gender}`, integer)) || plainest;
}

export function sayFraction(voice: Voice, value: FractionValue, context: Context): string {
  voice.lacks(context, "reading of fractions", "as two numbers with a slash between");
  const { sign, whole, numerator, denominator } = value;
  const fraction = voice.join(voice.count(numerator), sayNamed(voice, "/", context), voice.count(denominator));
  // The comma keeps "twenty" and "one slash two" from sounding as twenty-one halves.
  return signed(voice, sign, whole ? `${voice.count(whole)}, ${fraction}` : fraction, context);
}

export function sayRange(voice: Voice, [from, to]: [string, string], context: Context): string {
  if (voice.grammar.to) return voice.join(from, voice.grammar.to, to);
  voice.lacks(context, "word between the ends of a range", "with a pause");
  return voice.join(from, "–", to);
}
