// An amount with the noun that it counts. 2 and "{0} минуты", feminine -> "две минуты"
import { isFraction, type Quantity } from "../../../classes/measure.js";
import type { NumberValue } from "../../../classes/number.js";
import type { Context } from "../../../recognize/context.js";
import { pluralForm } from "../plurals.js";
import { bare, type UnitWords } from "../unit-names.js";
import { cardinalSet, governedCase, variesByGender } from "./agreement.js";
import { sayFraction, sayNumber, sayRange } from "./numbers.js";
import type { Voice } from "./voice.js";

export interface Amount {
  amount: Quantity;
  upTo?: Quantity;
  /** The power of ten of a word such as "million" after the amount. */
  scale?: number;
}

/** A noun in a grammatical case, or undefined where that form is unknown. The nominative is always known. */
export type Declension = (grammaticalCase?: string) => UnitWords | undefined;

/** Moves the decimal separator right, or left for a negative power: exact, since only digits move. */
export function shifted({ sign, integer, decimals = "" }: NumberValue, power: number): NumberValue {
  const digits = "0".repeat(Math.max(0, -power)) + integer + decimals.padEnd(power, "0");
  const point = integer.length + Math.max(0, power);
  const whole = digits.slice(0, point).replace(/^0+/, "") || "0";
  return { sign, integer: whole, decimals: digits.slice(point) || undefined, grouped: true };
}

function sayQuantity(voice: Voice, quantity: Quantity, noun: UnitWords, ruleSet: string, context: Context): string {
  if (isFraction(quantity)) return sayFraction(voice, quantity, context);
  if (quantity.decimals)
    return sayNumber(voice, quantity, ruleSet.split("-").length > 2 ? ruleSet : "numbering", context);
  if (!noun.gender && variesByGender(voice, quantity.integer))
    voice.lacks(context, "gender for this unit or currency", "as masculine");
  const words = sayNumber(voice, quantity, ruleSet, context);
  const name = bare(pluralForm(noun.forms, voice.plural(quantity)));
  return voice.grammar.beforeNoun?.(words, { name, gender: noun.gender }) ?? words;
}

function agreeing(voice: Voice, decline: Declension, context: Context): { noun?: UnitWords; ruleSet: string } {
  const grammaticalCase = governedCase(voice, context);
  if (grammaticalCase) {
    const noun = decline(grammaticalCase);
    const ruleSet = noun && cardinalSet(voice, noun.gender, grammaticalCase);
    if (ruleSet) return { noun, ruleSet };
    voice.lacks(context, `${grammaticalCase} of this amount`, "in the nominative");
  }
  const noun = decline();
  return { noun, ruleSet: cardinalSet(voice, noun?.gender) ?? "numbering" };
}

export function sayCounted(
  voice: Voice,
  { amount, upTo, scale }: Amount,
  decline: Declension,
  context: Context,
): string {
  const { noun = { forms: { other: "{0}" } }, ruleSet } = agreeing(voice, decline, context);
  if (voice.grammar.countingInDoubt) voice.lacks(context, "agreement of numbers with nouns", "in the plainest form");
  // "2.5 million" is read as the number that it is, which needs no grammar of its own.
  const scaled = (quantity: Quantity): Quantity =>
    scale && !isFraction(quantity) ? shifted(quantity, scale) : quantity;
  const say = (quantity: Quantity): string => {
    const words = sayQuantity(voice, scaled(quantity), noun, ruleSet, context);
    return scale && isFraction(quantity) ? `${words}, ${voice.count(`1${"0".repeat(scale)}`)}` : words;
  };
  const words = upTo ? sayRange(voice, [say(amount), say(upTo)], context) : say(amount);
  const last = scaled(upTo ?? amount);
  if (isFraction(last)) return voice.fill(noun.forms.other, words);
  const pattern = pluralForm(noun.forms, voice.plural(last));
  const isPlain = !upTo && !last.sign && !last.decimals;
  if (!pattern.includes("{0}")) {
    // Such a pattern means exactly one or two, while its category may hold 0.5 or -1 too.
    return isPlain && /^[12]$/.test(last.integer) ? pattern : voice.fill(noun.forms.other, words);
  }
  if (voice.grammar.semitic && isPlain && last.integer === "1") return voice.join(bare(pattern), words);
  return voice.fill(pattern, words);
}
