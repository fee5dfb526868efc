// A quantity or a range, with its scale and its noun: "zwei bis drei Millionen Euro".

import { isFraction, type Quantity } from "../classes/measure.js";
import { type NumberValue, shifted } from "../classes/number.js";
import type { Scale } from "../classes/scale.js";
import type { Value, ValueOf } from "../classes/value.js";
import type { Context } from "../sentence/context.js";
import { beside, ofNoun, sayCount, sayCountedNumber } from "./counting.js";
import { awayFromNoun, type Form, NAMING } from "./form.js";
import { sayFraction, sayFractionOf } from "./fraction.js";
import { invariable, type Noun, nameOf } from "./nouns.js";
import { sayNumber } from "./number.js";
import type { Voice } from "./voice.js";

/** The first end of a range that shares the scale and noun of the second, and the word between them if written. */
export interface RangeStart {
  readonly quantity: Quantity;
  readonly link?: string;
}

export interface Amount {
  readonly quantity: Quantity;
  readonly scale?: Scale;
  readonly from?: RangeStart;
}

const MOST_FOLDED_DIGITS = 3;

export function joinRange(
  voice: Voice,
  from: string,
  to: string,
  link: string | undefined,
  context: Context,
  form: Form,
  complete?: Value["type"],
): string {
  return link ? voice.join(from, link, to) : voice.numbers.say("range", { from, to, complete }, context, form);
}

/** The amount with a change to each end that is no fraction. */
export function mapNumbers({ quantity, scale, from }: Amount, change: (number: NumberValue) => NumberValue): Amount {
  const map = (end: Quantity): Quantity => (isFraction(end) ? end : change(end));
  return { quantity: map(quantity), scale, from: from && { quantity: map(from.quantity), link: from.link } };
}

function scaleNoun({ numbers }: Voice, { power, words }: Scale): Noun | undefined {
  const noun = numbers.nouns("scale").get(String(power));
  return words ? { ...invariable(words), gender: noun?.gender } : noun;
}

/** Where a scale has no word, the digits take it in: "2,5 k" is 2500. */
function folded(voice: Voice, amount: Amount): Amount {
  const { quantity, scale, from } = amount;
  if (!scale || isFraction(quantity) || (from && isFraction(from.quantity))) return amount;
  const isSmall = !from && !quantity.decimals && quantity.integer.length <= MOST_FOLDED_DIGITS;
  if (scaleNoun(voice, scale) && !(isSmall && voice.style.foldsScales)) return amount;
  return { ...mapNumbers(amount, (number) => shifted(number, scale.power)), scale: undefined };
}

function sayQuantity(voice: Voice, quantity: Quantity, form: Form, context: Context): string {
  return isFraction(quantity)
    ? sayFraction(voice, quantity, awayFromNoun(form), context)
    : sayNumber(voice, quantity, form, context);
}

function withStart(voice: Voice, from: RangeStart | undefined, last: string, form: Form, context: Context): string {
  if (!from) return last;
  const first = sayQuantity(voice, from.quantity, { ...form, opensRange: true }, context);
  return joinRange(voice, first, last, from.link, context, form);
}

function sayFolded(voice: Voice, { quantity, scale, from }: Amount, form: Form, context: Context): string {
  if (!scale) return withStart(voice, from, sayQuantity(voice, quantity, form, context), form, context);
  const noun = scaleNoun(voice, scale);
  if (noun) return sayCounted(voice, { quantity, from }, noun, { case: form.case }, context);
  const power = voice.numerals.integer(shifted({ integer: "1" }, scale.power).integer);
  return sayFolded(voice, { quantity, from }, form, context) + voice.symbols.say("pause", {}, context) + power;
}

/** The amount in a form that agrees with a noun that is not said here. */
export function sayAmount(voice: Voice, amount: Amount, form: Form, context: Context): string {
  return sayFolded(voice, folded(voice, amount), form, context);
}

export function sayCounted(voice: Voice, written: Amount, noun: Noun, form: Form, context: Context): string {
  const amount = folded(voice, written);
  const { quantity, scale, from } = amount;
  if (!scale && !from && !isFraction(quantity)) return sayCountedNumber(voice, quantity, noun, form, context);
  if (!isFraction(quantity)) {
    const count = {
      number: scale ? shifted(quantity, scale.power) : quantity,
      from: from && !isFraction(from.quantity) ? from.quantity : undefined,
      scaled: !!scale,
      context,
      say: (own: Form) => sayFolded(voice, amount, own, context),
    };
    return sayCount(voice, count, noun, form);
  }
  if (!scale) {
    const last = sayFractionOf(voice, quantity, noun, form, context, !!from);
    return withStart(voice, from, last, { gender: noun.gender, case: form.case, counter: "" }, context);
  }
  const name = nameOf(noun, form.attributive ? "one" : "other", form.case);
  return beside(voice, sayFolded(voice, amount, form, context), ofNoun(voice, name, context) ?? name, context);
}

/** Takes in the noun after a number where the two fuse, or a million needs a link to it. */
function withNextNoun(voice: Voice, number: string, isScaled: boolean, context: Context): string {
  if (!isScaled && !voice.numbers.has("fused")) return number;
  const { text: noun, end } = context.words.after(context.end);
  const linked = isScaled ? ofNoun(voice, noun, context) : undefined;
  const words = linked ? voice.join(number, linked) : voice.numbers.find("fused", { number, noun }, context);
  return words && context.take(end) ? words : number;
}

/** A number whose noun, if it has one, is the sentence's. Each end of a range agrees with what follows the whole. */
export function sayNumberInSentence(
  voice: Voice,
  value: ValueOf<"number">,
  context: Context,
  start?: RangeStart,
): string {
  const { quantity, scale, from } = folded(voice, { quantity: value.number, scale: value.scale, from: start });
  const formOf = (end: Quantity): Form =>
    value.names || isFraction(end) ? NAMING : voice.formAt({ type: "number", number: end, scale }, context);
  const form = formOf(quantity);
  const last = sayFolded(voice, { quantity, scale, from: scale ? from : undefined }, form, context);
  const words = from && !scale ? withStart(voice, from, last, formOf(from.quantity), context) : last;
  if (!form.counter) return words;
  if (voice.morphology.beforeNoun) return voice.morphology.beforeNoun(words, value, form, context);
  return withNextNoun(voice, words, !!value.scale && !!scaleNoun(voice, value.scale), context);
}
