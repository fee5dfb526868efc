// "5 mg/kg" -> 五毫克每千克, 五ミリグラム毎キログラム
import { isFraction, type MeasureValue } from "../../classes/measure.js";
import type { Unit } from "../../classes/units.js";
import { bare, unitId, unitWords } from "../../locale/unit-names.js";
import type { Context } from "../../recognize/context.js";
import { sayAmount, sayNumber, saySign } from "./numbers.js";
import type { Voice } from "./voice.js";

function unitName(voice: Voice, unit: Unit, perAmount: string = ""): string {
  const { names, powers, prefix: prefixName, per: perWord } = voice.units;
  const { name, prefix, power, per } = unit;
  if (per) return unitName(voice, { name, prefix, power }) + perWord + perAmount + divisorName(voice, per);
  const listed = names.get(unitId(unit));
  if (listed !== undefined) return listed;
  if (power) return powers[power] + unitName(voice, { name, prefix });
  if (prefix) return prefixName(prefix) + unitName(voice, { name });
  return bare(unitWords(voice.locale, unit)?.forms.other ?? name);
}

/** Time has shorter names after "per": 毎時, not 毎時間. */
function divisorName(voice: Voice, unit: Unit): string {
  return voice.units.names.get(`per-${unitId(unit)}`) ?? unitName(voice, unit);
}

export function sayMeasure(voice: Voice, measure: MeasureValue, context: Context): string {
  const { numerals } = voice;
  const { amount, upTo, scale, unit, perAmount } = measure;
  if (!amount) return unitName(voice, unit);
  const isProportion = unit.name === "percent" || unit.name === "permille";
  const counts = !isProportion && !isFraction(amount) && amount.sign === undefined;
  const words = sayAmount(numerals, { amount, upTo, scale }, counts);
  const wrapped = perAmount ? undefined : voice.wrapUnit(amount.sign, words, unit, context);
  const name = (): string => unitName(voice, unit, perAmount && sayNumber(numerals, perAmount));
  return wrapped ?? saySign(numerals, amount.sign) + words + name();
}

/** The length in a speed per hour, or undefined for any other unit. */
export function hourlyLength(voice: Voice, { name, prefix, power, per }: Unit): string | undefined {
  if (name === "mile-per-hour" && !per) return unitName(voice, { name: "mile" });
  const isSpeed = (name === "meter" || name === "mile") && !power && per?.name === "hour" && !per.per && !per.power;
  return isSpeed ? unitName(voice, { name, prefix }) : undefined;
}
