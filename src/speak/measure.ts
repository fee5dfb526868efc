// "21 km/h" -> "veintiún kilómetros por hora"; "5%" -> 百分之五; "1h 30m" -> "one hour and thirty minutes"
import type { DurationValue } from "../classes/duration.js";
import { isFraction, type MeasureValue } from "../classes/measure.js";
import type { NumberValue } from "../classes/number.js";
import type { Unit } from "../classes/units.js";
import type { ValueOf } from "../classes/value.js";
import { bare, fill, unitId } from "../locale/unit-names.js";
import type { Context } from "../sentence/context.js";
import { type Amount, type RangeStart, sayAmount, sayCounted } from "./amount.js";
import { type Form, PLAIN } from "./form.js";
import { writtenIn } from "./neighbours.js";
import { invariable, type Noun, nameOf } from "./nouns.js";
import { withSign } from "./number.js";
import { nounFor } from "./units.js";
import type { Voice } from "./voice.js";
import type { Slots } from "./wording/conditions.js";

const DEGREE_SIGN = /[°º]/;

function divided(voice: Voice, dividend: string, noun: Noun, context: Context): string {
  const slots = { dividend, divisor: bare(nameOf(noun, "one")) };
  return voice.units.say("per", slots, context, { gender: noun.gender });
}

/** Adds each unit of a chain of divisors. `amount` counts the first: "per hundred kilometers". */
function withDivisors(
  voice: Voice,
  dividend: string,
  unit: Unit | undefined,
  context: Context,
  amount?: NumberValue,
): string {
  if (!unit) return dividend;
  const pattern = amount ? undefined : voice.morphology.nouns?.divisor?.(unit);
  if (pattern) return fill(pattern, dividend);
  // Some units have a shorter name as divisors: 毎時, not 毎時間.
  const own = voice.units.nouns("divisor").get(unitId({ name: unit.name, prefix: unit.prefix, power: unit.power }));
  const noun = own ?? nounFor(voice, unit, context);
  const divisor = amount && sayCounted(voice, { quantity: amount }, noun, PLAIN, context);
  const words = divisor
    ? voice.units.say("per", { dividend, divisor, counted: true }, context)
    : divided(voice, dividend, noun, context);
  return withDivisors(voice, words, unit.per, context);
}

function withoutFirstSign({ quantity, scale, from }: Amount): Amount {
  if (!from) return { quantity: { ...quantity, sign: undefined }, scale };
  return { quantity, scale, from: { ...from, quantity: { ...from.quantity, sign: undefined } } };
}

/** For a unit that does not simply follow its amount: 時速, 百分之, "por ciento". */
function frameSlots(voice: Voice, amount: Amount, unit: Unit, context: Context): Slots {
  const { quantity, scale, from } = amount;
  const { sign } = from?.quantity ?? quantity;
  return {
    unit: unit.name,
    signed: sign,
    range: from !== undefined,
    exactly: from || scale || isFraction(quantity) || quantity.decimals ? undefined : quantity.integer,
    name: () => bare(nameOf(nounFor(voice, unit, context), "other")),
    amount: (form) => sayAmount(voice, amount, form, context),
    sign: () => withSign(voice, sign, "", context),
    unsigned: (form) => sayAmount(voice, withoutFirstSign(amount), form, context),
  };
}

/** The length in a speed per hour. */
function hourlyLength({ name, prefix, power, per }: Unit): Unit | undefined {
  if (name === "mile-per-hour" && !per) return { name: "mile" };
  const isSpeed = (name === "meter" || name === "mile") && !power && per?.name === "hour" && !per.per && !per.power;
  return isSpeed ? { name, prefix } : undefined;
}

function writtenNoun(voice: Voice, unit: Unit, context: Context): Noun {
  // Whoever writes "°K" says "grados kelvin".
  const inDegrees = unit.name === "kelvin" && DEGREE_SIGN.test(writtenIn(context));
  return (inDegrees && voice.units.nouns("unit").get("degree-kelvin")) || nounFor(voice, unit, context);
}

function sayWithUnit(voice: Voice, measure: MeasureValue, amount: Amount, form: Form, context: Context): string {
  const { units, morphology } = voice;
  const { unit, perAmount } = measure;
  const length = perAmount || !units.has("speed") ? undefined : hourlyLength(unit);
  if (length) return units.say("speed", frameSlots(voice, amount, length, context), context);
  const ratio = unit.per && !perAmount ? morphology.nouns?.unit?.(unit) : undefined;
  if (ratio) return sayCounted(voice, amount, ratio, form, context);
  const isFramed = !unit.prefix && !unit.power && units.list("framed").includes(unit.name);
  const dividend = isFramed
    ? units.say("frame", frameSlots(voice, amount, { name: unit.name }, context), context)
    : sayCounted(voice, amount, writtenNoun(voice, unit, context), form, context);
  return withDivisors(voice, dividend, unit.per, context, perAmount);
}

function sayBareUnit(voice: Voice, { unit, plural, perAmount }: MeasureValue, context: Context): string {
  const ratio = unit.per && !perAmount ? voice.morphology.nouns?.unit?.(unit) : undefined;
  const name = bare(nameOf(ratio ?? nounFor(voice, unit, context), plural ? "many" : "one"));
  return ratio ? name : withDivisors(voice, name, unit.per, context, perAmount);
}

export function sayMeasure(voice: Voice, measure: MeasureValue, context: Context, from?: RangeStart): string {
  const { amount: quantity, scale } = measure;
  if (!quantity) return sayBareUnit(voice, measure, context);
  const form = voice.formAt({ type: "measure", measure }, context);
  const words = sayWithUnit(voice, measure, { quantity, scale, from }, form, context);
  return (form.attributive && voice.units.find("attributive", { words }, context)) || words;
}

/** The slash after an amount, and what follows it: "per kilogram", "al giorno". */
export function sayRate(voice: Voice, { per }: ValueOf<"rate">, context: Context): string {
  const isWritten = typeof per === "string";
  const noun = isWritten ? invariable(per) : nounFor(voice, per, context);
  const own = voice.units.find("rate", { divisor: bare(nameOf(noun, "one")) }, context);
  if (own !== undefined) return isWritten ? own : withDivisors(voice, own, per.per, context);
  if (!isWritten) return withDivisors(voice, "", per, context).trim();
  return divided(voice, "", { ...noun, gender: voice.morphology.nouns?.genderOf?.(per) }, context).trim();
}

/** "3x": "three times", "dreimal". */
export function sayMultiple(
  voice: Voice,
  { number }: ValueOf<"multiple">,
  context: Context,
  from?: RangeStart,
): string {
  const amount = { quantity: number, from };
  const noun = voice.units.nouns("unit").get("multiple");
  if (noun) return sayCounted(voice, amount, noun, PLAIN, context);
  return voice.units.say("multiple", { amount: (form) => sayAmount(voice, amount, form, context) }, context);
}

export function sayDuration(voice: Voice, duration: DurationValue, context: Context, given?: Form): string {
  const form = given ?? voice.formAt({ type: "duration", duration }, context);
  const parts = duration.parts.map(({ amount, unit: name }) => {
    const unit: Unit = name === "millisecond" ? { name: "second", prefix: "milli" } : { name };
    return sayCounted(voice, { quantity: amount }, nounFor(voice, unit, context), form, context);
  });
  return parts.reduce((earlier, part, position) =>
    voice.units.say("duration", { earlier, part, last: position === parts.length - 1 }, context, form),
  );
}
