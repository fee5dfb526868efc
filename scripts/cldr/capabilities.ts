// Which classes a base language reads without a warning, found by having it read some of each.
import type { Unit } from "../../src/classes/units.js";
import type { Value } from "../../src/classes/value.js";
import { createMorphology } from "../../src/languages/base/morphology.js";
import { localeData } from "../../src/locale/cldr.js";
import { resolveLocale } from "../../src/locale/locales.js";
import { Tables } from "../../src/locale/tables.js";
import { Cues } from "../../src/sentence/cues.js";
import { nowhere } from "../../src/speak/neighbours.js";
import { createSpeaker } from "../../src/speak/speaker.js";

const COUNTS = ["1", "2", "21"];
const UNITS: readonly Unit[] = [
  { name: "meter", prefix: "kilo" },
  { name: "gram", prefix: "kilo" },
  { name: "liter" },
  { name: "hour" },
];

function measures(unit: Unit): Value[] {
  return COUNTS.map((integer) => ({ type: "measure", measure: { amount: { integer }, unit } }));
}

function sums(currency: string): Value[] {
  return COUNTS.map((integer) => ({ type: "money", money: { amount: { integer }, currency } }));
}

/** The classes left out (telephone, fraction, address, electronic, symbol) warn in every base language. */
function probes(ownCurrency: string): Record<string, Value[]> {
  const parts = (["hour", "minute", "second"] as const).map((unit) => ({ amount: { integer: "2" }, unit }));
  return {
    cardinal: [{ type: "number", number: { sign: "-", integer: "1234567" } }],
    ordinal: [...COUNTS, "99"].map((integer) => ({ type: "ordinal", ordinal: { integer } })),
    decimal: [{ type: "number", number: { integer: "2", decimals: "05" } }],
    digits: [{ type: "digits", groups: ["0123456789"] }],
    percent: measures({ name: "percent" }),
    date: [{ type: "date", date: { year: "1984", month: 3, day: 21 } }],
    time: [{ type: "time", time: { hour: 14, minute: 30 } }],
    money: [ownCurrency, "USD", "EUR"].flatMap(sums),
    measure: UNITS.flatMap(measures),
    duration: [{ type: "duration", duration: { parts } }],
    letters: [{ type: "characters", characters: { groups: [["A", "1"]] } }],
    boolean: [{ type: "boolean", truth: true }],
  };
}

export function classesRead(language: string): string[] {
  const locale = resolveLocale(language);
  if (!locale) throw new Error(`The CLDR data has no language ${language}`);
  const { currency } = localeData(locale);
  const conventions = { currency, currencySigns: new Map() };
  const speaker = createSpeaker(
    { locale, tables: new Tables("base", locale), conventions, cues: new Cues([]) },
    createMorphology,
  );
  const isRead = (value: Value): boolean => {
    const warnings: string[] = [];
    speaker.say({ value, start: 0, end: 0 }, { ...nowhere(), warn: (code) => warnings.push(code) });
    return warnings.length === 0;
  };
  return Object.entries(probes(currency)).flatMap(([name, values]) => (values.every(isRead) ? [name] : []));
}
