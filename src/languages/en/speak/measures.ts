// "5m/s2" -> five meters per second squared
import { isFraction, type MeasureValue, type Quantity } from "../../../classes/measure.js";
import type { Unit } from "../../../classes/units.js";
import type { Context } from "../../../recognize/context.js";
import type { Region } from "../region.js";
import { UNIT_NOUNS } from "../words/units.js";
import { describesNoun } from "./agreement.js";
import { fractionWords, isOne, numberWords, scaleWords, signWords } from "./numbers.js";

const LENGTHS = /^(?:meter|inch|foot|yard|mile|nautical-mile|light-year|parsec|angstrom)$/;
const POWERS = { 2: "squared", 3: "cubed", 4: "to the fourth power" } as const;
const VOWEL_SOUND = /^(?:[aeio]|hour)/;

function nounWords({ name, prefix, power }: Unit, many: boolean, region: Region): string {
  const american =
    (name === "ohm" && prefix === "kilo" ? "kil" : (prefix ?? "")) + (UNIT_NOUNS.get(name)?.[many ? 1 : 0] ?? name);
  const noun = region.americanSpelling ? american : american.replace(/(?<=met|lit)er/, "re").replace("deka", "deca");
  if (!power) return noun;
  return power < 4 && LENGTHS.test(name) ? `${power === 2 ? "square" : "cubic"} ${noun}` : `${noun} ${POWERS[power]}`;
}

/** A unit with all that it is divided by. `perAmount` counts the first divisor. */
export function unitWords(unit: Unit, many: boolean, region: Region, perAmount: string = ""): string {
  const noun = nounWords(unit, many, region);
  if (!unit.per) return noun;
  return `${noun} per ${perAmount && `${perAmount} `}${unitWords(unit.per, perAmount !== "" && perAmount !== "one", region)}`;
}

function quantityWords(quantity: Quantity, region: Region, context: Context): string {
  return isFraction(quantity) ? fractionWords(quantity, region) : numberWords(quantity, region, context);
}

export function measureWords(measure: MeasureValue, region: Region, context: Context): string {
  const { amount, upTo, scale, unit, perAmount } = measure;
  const noun = (many: boolean): string => unitWords(unit, many, region, perAmount && numberWords(perAmount, region));
  if (!amount) return noun(!!measure.plural);
  const last = upTo ?? amount;
  const from = quantityWords(amount, region, context);
  const number = (upTo ? `${from} to ${quantityWords(upTo, region, context)}` : from) + scaleWords(scale, context);
  if (measure.adjective || unit.name === "percent" || describesNoun(context)) return `${number} ${noun(false)}`;
  if (!isFraction(last)) return `${number} ${noun(!isOne(last) || !!scale)}`;
  if (last.whole !== undefined || scale || Number(last.numerator) >= Number(last.denominator))
    return `${number} ${noun(true)}`;
  const one = `${VOWEL_SOUND.test(noun(false)) ? "an" : "a"} ${noun(false)}`;
  const isHalf = !upTo && last.numerator === "1" && last.denominator === "2";
  return isHalf ? `${signWords(last.sign)}half ${one}` : `${number} of ${one}`;
}
