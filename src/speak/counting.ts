// A number's words and its noun, side by side: "two hours", "un'ora", "dos millones de euros".
import { isDigitString, type NumberValue } from "../classes/number.js";
import { fill } from "../locale/unit-names.js";
import type { Context } from "../sentence/context.js";
import type { Form } from "./form.js";
import type { Count } from "./morphology.js";
import { type Noun, nameOf } from "./nouns.js";
import { sayNumber } from "./number.js";
import type { Voice } from "./voice.js";

export const AMOUNT_PLACE: string = "{0}";
const ROUND_MILLIONS = "000000";

/** "de euros", "d'euros". Undefined where the language puts nothing between a million and its noun. */
export function ofNoun(voice: Voice, noun: string, context: Context): string | undefined {
  return voice.numbers.find("of", { noun }, context);
}

export function beside(voice: Voice, number: string, noun: string, context: Context): string {
  if (noun.includes(AMOUNT_PLACE)) return fill(noun, number);
  return voice.numbers.find("fused", { number, noun }, context) ?? number + voice.gap + noun;
}

function endsInMillions(voice: Voice, number: NumberValue): boolean {
  const { integer, decimals } = number;
  return integer.endsWith(ROUND_MILLIONS) && !decimals && !isDigitString(number) && !voice.numerals.isTooLong(integer);
}

/** The form of a number that stands before this noun, which is said as `name`. */
export function formBefore(noun: Noun, name: string, form: Form): Form {
  const { case: grammaticalCase, series, attributive } = form;
  return { case: grammaticalCase, gender: noun.gender, animate: noun.animate, counter: name, series, attributive };
}

export function sayCount(voice: Voice, count: Count, noun: Noun, form: Form): string {
  const { morphology } = voice;
  if (morphology.counted) return morphology.counted(count, noun, form);
  const { number, scaled, context } = count;
  const name = nameOf(noun, morphology.plural(number, form), form.case);
  const words = count.say(formBefore(noun, name, form));
  const linked = scaled || endsInMillions(voice, number) ? ofNoun(voice, name, context) : undefined;
  return linked ? voice.join(words, linked) : beside(voice, words, name, context);
}

export function sayCountedNumber(voice: Voice, number: NumberValue, noun: Noun, form: Form, context: Context): string {
  const say = (own: Form): string => sayNumber(voice, number, own, context);
  return sayCount(voice, { number, from: undefined, context, say }, noun, form);
}
