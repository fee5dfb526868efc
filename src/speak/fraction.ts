// "2/3" -> "dos tercios"; "½ h" -> "half an hour"; "2½ kg" -> "dos kilogramos y medio"
import type { FractionValue } from "../classes/fraction.js";
import { withoutLeadingZeros } from "../classes/number.js";
import type { Context } from "../sentence/context.js";
import { beside, formBefore, ofNoun, sayCountedNumber } from "./counting.js";
import type { Form } from "./form.js";
import { type Noun, nameOf } from "./nouns.js";
import { withSign } from "./number.js";
import type { Voice } from "./voice.js";
import { Figure, type Slots } from "./wording/conditions.js";

function slotsOf({ numerals }: Voice, { whole, ...fraction }: FractionValue): Slots {
  const numerator = withoutLeadingZeros(fraction.numerator);
  const denominator = withoutLeadingZeros(fraction.denominator);
  const hasParts = Number(denominator) > 1;
  return {
    whole: whole === undefined ? undefined : new Figure(whole),
    numerator: new Figure(numerator),
    denominator: new Figure(denominator),
    parts: hasParts ? numerals.spell(denominator, "denominator", { plural: numerator !== "1" }) : undefined,
    half: numerator === "1" && denominator === "2",
    proper: whole === undefined && Number(numerator) < Number(denominator),
  };
}

/** The fraction without a noun of its own. The form's counter is the noun that follows in the sentence. */
export function sayFraction(voice: Voice, fraction: FractionValue, form: Form, context: Context): string {
  const words = voice.numbers.say("fraction", slotsOf(voice, fraction), context, form);
  return withSign(voice, fraction.sign, words, context);
}

/** As `sayFraction`, but it takes in a noun that fuses with it or needs a link: "demi-heure", "un tercio de taza". */
export function sayFractionInSentence(voice: Voice, fraction: FractionValue, context: Context): string {
  const form = voice.formAt({ type: "fraction", fraction }, context);
  if (form.counter && voice.numbers.has("fraction-taking")) {
    const next = context.words.after(context.end);
    const slots = { ...slotsOf(voice, fraction), noun: next.text, of: () => ofNoun(voice, next.text, context) };
    const words = voice.numbers.find("fraction-taking", slots, context, form);
    if (words && context.take(next.end)) return withSign(voice, fraction.sign, words, context);
  }
  return sayFraction(voice, fraction, form, context);
}

export function sayFractionOf(
  voice: Voice,
  fraction: FractionValue,
  noun: Noun,
  outer: Form,
  context: Context,
  endsRange: boolean,
): string {
  const one = nameOf(noun, "one", outer.case);
  const many = nameOf(noun, "other", outer.case);
  const form = formBefore(noun, one, outer);
  const plain = slotsOf(voice, fraction);
  const slots: Slots = {
    ...plain,
    noun: nameOf(noun, "one"),
    one,
    many,
    range: endsRange,
    of: () => ofNoun(voice, one, context),
    "counted-whole": () => sayCountedNumber(voice, { integer: fraction.whole ?? "0" }, noun, outer, context),
  };
  const words =
    voice.numbers.find("fraction-of", slots, context, form) ??
    beside(voice, voice.numbers.say("fraction", plain, context, form), many, context);
  return withSign(voice, fraction.sign, words, context);
}
