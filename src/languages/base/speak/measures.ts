// Measures and durations. "5 km" -> "пять километров"

import type { DurationUnit, DurationValue } from "../../../classes/duration.js";
import type { MeasureValue } from "../../../classes/measure.js";
import type { NumberValue } from "../../../classes/number.js";
import { UNIT_SYMBOLS, type Unit } from "../../../classes/units.js";
import { pluralForm } from "../../../locale/plurals.js";
import { bare, perPattern, type UnitWords, unitId, unitWords } from "../../../locale/unit-names.js";
import type { Context } from "../../../recognize/context.js";
import { genderOfName } from "./agreement.js";
import { type Amount, sayCounted } from "./counted.js";
import { sayNamed } from "./numbers.js";
import type { Voice } from "./voice.js";

let symbols: Map<string, string> | undefined;

/** The international symbol of a unit that the language has no name for. */
function unitSymbol(voice: Voice, { name, prefix, power }: Unit, context: Context): string {
  symbols ??= new Map(
    [...UNIT_SYMBOLS].reverse().map(([symbol, unit]: [string, Unit]): [string, string] => [unitId(unit), symbol]),
  );
  const symbol = symbols.get(unitId({ name, prefix })) ?? "";
  const words = symbol.replace(/[%‰°]/, (sign: string): string => `${sayNamed(voice, sign, context)} `).trim();
  return voice.join(words, power && voice.count(String(power)));
}

function named(voice: Voice, unit: Unit, grammaticalCase?: string): UnitWords | undefined {
  const words = unitWords(voice.locale, unit, grammaticalCase);
  if (!words || words.gender) return words;
  // The head of "square kilometer" is "meter", and that of "degree Celsius" its first word.
  const [head = ""] = bare(pluralForm((unitWords(voice.locale, { name: unit.name }) ?? words).forms, "one")).split(" ");
  return { ...words, gender: genderOfName(voice, head) };
}

function sayUnit(voice: Voice, amount: Amount | undefined, unit: Unit, context: Context): string {
  let plain = named(voice, unit);
  if (!plain && unit.per) {
    const { per, ...dividend } = unit;
    return divided(voice, sayUnit(voice, amount, dividend, context), { unit: per }, context);
  }
  if (!plain) voice.lacks(context, "name for this unit", "with the unit's symbol");
  plain ??= { forms: { other: `{0} ${unitSymbol(voice, unit, context)}` } };
  if (!amount) return bare(voice.fill(pluralForm(plain.forms, "one"), "{0}"));
  return sayCounted(
    voice,
    amount,
    { plain, inCase: (name: string): UnitWords | undefined => named(voice, unit, name) },
    context,
  );
}

function divided(voice: Voice, dividend: string, divisor: { unit: Unit; amount?: Amount }, context: Context): string {
  const whole = divisor.amount ? undefined : perPattern(voice.locale, divisor.unit);
  if (whole) return voice.fill(whole, dividend);
  // What stands before the measure governs its dividend only.
  const words = sayUnit(voice, divisor.amount, divisor.unit, ungoverned(context));
  if (voice.data.per) return voice.fill(voice.data.per.replace("{1}", words), dividend);
  voice.lacks(context, 'word for "per"', "with a slash");
  return voice.join(dividend, sayNamed(voice, "/", context), words);
}

function ungoverned(context: Context): Context {
  const text = context.text.slice(context.start, context.end);
  return {
    text,
    start: 0,
    end: text.length,
    warn: (code: string, message: string): void => context.warn(code, message),
    read: (other: string): string => context.read(other),
  };
}

export function sayMeasure(voice: Voice, value: MeasureValue, context: Context): string {
  const { amount, upTo, scale, unit, perAmount } = value;
  const counted = amount && { amount, upTo, scale };
  const { per, ...dividend } = unit;
  if (!perAmount || !per) return sayUnit(voice, counted, unit, context);
  return divided(
    voice,
    sayUnit(voice, counted, dividend, context),
    { unit: per, amount: { amount: perAmount } },
    context,
  );
}

export function sayDuration(voice: Voice, { parts }: DurationValue, context: Context): string {
  const words = parts.map(({ amount, unit }: { amount: NumberValue; unit: DurationUnit }): string =>
    sayUnit(voice, { amount }, unit === "millisecond" ? { name: "second", prefix: "milli" } : { name: unit }, context),
  );
  return voice.join(...words);
}
