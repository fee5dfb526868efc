import type { Conventions } from "../../classes/conventions.js";
import type { Unit } from "../../classes/units.js";
import type { Locale } from "../../locale/locale.js";
import { baseConventions } from "../base/conventions.js";
import { table } from "../shared/tables.js";

const SCALES: ReadonlyMap<string, number> = table({
  "k|K": 3,
  "万|萬": 4,
  "十万|十萬": 5,
  "百万|百萬|M|million": 6,
  "千万|千萬": 7,
  "億|亿": 8,
  "十億|十亿|B|bn|billion": 9,
  "百億|百亿": 10,
  "千億|千亿": 11,
  "兆|万亿|萬億": 12,
  千: 3,
  百: 2,
});

const UNITS: ReadonlyMap<string, Unit> = table<Unit>({
  "㎜": { name: "meter", prefix: "milli" },
  "㎝": { name: "meter", prefix: "centi" },
  "㎞": { name: "meter", prefix: "kilo" },
  "㎡": { name: "meter", power: 2 },
  "㎢": { name: "meter", prefix: "kilo", power: 2 },
  "㎠": { name: "meter", prefix: "centi", power: 2 },
  "㎥": { name: "meter", power: 3 },
  "㎤|㏄": { name: "meter", prefix: "centi", power: 3 },
  "㎎": { name: "gram", prefix: "milli" },
  "㎏": { name: "gram", prefix: "kilo" },
  "㎍|ug": { name: "gram", prefix: "micro" },
  ℓ: { name: "liter" },
  "㎖|mℓ": { name: "liter", prefix: "milli" },
  "㎉": { name: "calorie", prefix: "kilo" },
  "hr|hrs": { name: "hour" },
  "sec|secs": { name: "second" },
  mins: { name: "minute" },
});

/** `signs` are the language's own currency signs, to ISO 4217 codes. */
export function hanConventions(locale: Locale, signs: Record<string, string>, extensionMarks: string[]): Conventions {
  const base = baseConventions(locale);
  return {
    ...base,
    // A day or a month is a number and its counter, which the rules read.
    months: new Map(),
    ordinalSuffixes: [],
    currencySigns: new Map([...base.currencySigns, ...table(signs)]),
    scales: SCALES,
    units: UNITS,
    extensionMarks,
  };
}
