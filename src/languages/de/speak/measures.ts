// "1 kWh" -> eine Kilowattstunde, "6 l/100 km" -> sechs Liter pro einhundert Kilometer

import type { DurationUnit, DurationValue } from "../../../classes/duration.js";
import { isFraction, type MeasureValue } from "../../../classes/measure.js";
import type { NumberValue } from "../../../classes/number.js";
import type { Unit } from "../../../classes/units.js";
import type { Context } from "../../../recognize/context.js";
import { articleBefore, caseAt, ordinalEnding } from "../grammar/agreement.js";
import { PREFIXES, UNIT_NOUNS } from "../words/units.js";
import { isOne, type Noun, sayCounted, sayNoun, sayQuantity, toNoun } from "./counted.js";
import { capitalized, combining, sayNumber } from "./numerals.js";

const LENGTHS: ReadonlySet<string> = new Set(["meter", "inch", "foot", "yard", "mile"]);
const POWER_PREFIXES = { 2: "quadrat", 3: "kubik", 4: "" } as const;
const POWER_WORDS = { 2: " zum Quadrat", 3: " hoch drei", 4: " hoch vier" } as const;

function unitNoun({ name, prefix, power, per }: Unit, perAmount: string = ""): Noun {
  const noun = toNoun(UNIT_NOUNS[name]);
  const powerPrefix = power && LENGTHS.has(name) ? POWER_PREFIXES[power] : "";
  const start = powerPrefix + (prefix ? (PREFIXES.get(prefix) ?? prefix) : "");
  const compound = (form: string): string => (start ? capitalized(start + form.toLowerCase()) : form);
  const powerWords = power && !powerPrefix ? POWER_WORDS[power] : "";
  const divisor = per
    ? ` pro ${perAmount && `${perAmount} `}${sayNoun(unitNoun(per), perAmount === "", "accusative")}`
    : "";
  return {
    ...noun,
    singular: compound(noun.singular),
    plural: compound(noun.plural),
    rest: (noun.rest ?? "") + powerWords + divisor,
  };
}

export function sayMeasure(measure: MeasureValue, context: Context): string {
  const { amount, upTo, scale, unit, perAmount, adjective, plural } = measure;
  const noun = unitNoun(unit, perAmount && sayNumber(perAmount));
  if (!amount) return sayNoun(noun, !plural, "nominative");
  if (adjective && !upTo && !scale && context.text[context.end] === "-") {
    // "5-km-Lauf" is one noun.
    const words = `${combining(sayQuantity(amount))} ${sayNoun(noun, isOne(amount), "nominative")}`;
    return capitalized(words).replaceAll(" ", "-");
  }
  const words = sayCounted({ amount, upTo, scale }, noun, caseAt(context));
  if (!isFraction(amount) || !articleBefore(context)) return words;
  // "eine 1/2 Std." has its article.
  const half = `halb${ordinalEnding(context, noun.gender)} `;
  return words.replace(/^ein\S* halb\S* /, half).replace(/^ein Viertel /, "viertel ");
}

/** "eine Stunde, zwei Minuten und drei Sekunden". */
export function sayDuration({ parts }: DurationValue, context: Context): string {
  const grammaticalCase = caseAt(context);
  const words = parts.map(({ amount, unit }: { amount: NumberValue; unit: DurationUnit }): string =>
    sayCounted(
      { amount },
      unitNoun(unit === "millisecond" ? { name: "second", prefix: "milli" } : { name: unit }),
      grammaticalCase,
    ),
  );
  const last = words.pop() ?? "";
  return words.length > 0 ? `${words.join(", ")} und ${last}` : last;
}
