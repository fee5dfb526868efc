// An amount with the noun that it counts. 2 and "{0} минуты", feminine -> "две минуты"
import { isFraction, type Quantity } from "../../../classes/measure.js";
import type { NumberValue } from "../../../classes/number.js";
import { pluralForm } from "../../../locale/plurals.js";
import { bare, type UnitWords } from "../../../locale/unit-names.js";
import type { Context } from "../../../recognize/context.js";
import { cardinalSet, counterSet, governedCase, variesByGender } from "./agreement.js";
import { sayFraction, sayNumber, sayRange } from "./numbers.js";
import type { Voice } from "./voice.js";

export interface Amount {
  amount: Quantity;
  upTo?: Quantity;
  /** The power of ten of a word such as "million" after the amount. */
  scale?: number;
}

export interface Declension {
  plain: UnitWords;
  /** Undefined where that form is unknown. */
  inCase(grammaticalCase: string): UnitWords | undefined;
}

/** Moves the decimal separator right, or left for a negative power: exact, since only digits move. */
export function shifted({ sign, integer, decimals = "" }: NumberValue, power: number): NumberValue {
  const digits = "0".repeat(Math.max(0, -power)) + integer + decimals.padEnd(power, "0");
  const point = integer.length + Math.max(0, power);
  const whole = digits.slice(0, point).replace(/^0+/, "") || "0";
  return { sign, integer: whole, decimals: digits.slice(point) || undefined, grouped: true };
}

interface Agreement {
  noun: UnitWords;
  /** The numbers in the case that a preposition asks for. */
  declined?: string;
}

function sayQuantity(voice: Voice, quantity: Quantity, { noun, declined }: Agreement, context: Context): string {
  if (isFraction(quantity)) return sayFraction(voice, quantity, context);
  if (quantity.decimals) return sayNumber(voice, quantity, declined ?? "numbering", context);
  const { gender } = noun;
  if (!gender && variesByGender(voice, quantity.integer))
    voice.lacks(context, "gender for this unit or currency", "as masculine");
  const name = bare(pluralForm(noun.forms, voice.plural(quantity)));
  const ruleSet = declined ?? counterSet(voice, name, quantity.integer) ?? cardinalSet(voice, gender) ?? "numbering";
  const words = sayNumber(voice, quantity, ruleSet, context);
  return voice.grammar.beforeNoun?.(words, { name, gender }) ?? words;
}

function agree(voice: Voice, { plain, inCase }: Declension, context: Context): Agreement {
  const grammaticalCase = governedCase(voice, context);
  if (!grammaticalCase) return { noun: plain };
  const noun = inCase(grammaticalCase);
  const declined = noun && cardinalSet(voice, noun.gender, grammaticalCase);
  if (noun && declined) return { noun, declined };
  voice.lacks(context, `${grammaticalCase} of this amount`, "in the nominative");
  return { noun: plain };
}

export function sayCounted(
  voice: Voice,
  { amount, upTo, scale }: Amount,
  declension: Declension,
  context: Context,
): string {
  const agreement = agree(voice, declension, context);
  const { noun } = agreement;
  if (voice.grammar.countingInDoubt) voice.lacks(context, "agreement of numbers with nouns", "in the plainest form");
  // "2.5 million" is read as the number that it is, which needs no grammar of its own.
  const scaled = (quantity: Quantity): Quantity =>
    scale && !isFraction(quantity) ? shifted(quantity, scale) : quantity;
  const say = (quantity: Quantity): string => {
    const words = sayQuantity(voice, scaled(quantity), agreement, context);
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
