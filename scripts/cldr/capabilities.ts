// Which classes a base language reads without a warning, found by having it read some of each.

import { baseConventions } from "../../src/languages/cldr/conventions.js";
import { resolveLocale } from "../../src/languages/cldr/locales.js";
import { baseSpeaker } from "../../src/languages/cldr/speaker.js";
import type { Speaker } from "../../src/languages/language.js";
import type { Context } from "../../src/recognize/context.js";

type Probe = (speak: Speaker, context: Context, currency: string) => unknown;

const COUNTS = ["1", "2", "21"];
const UNITS = [
  { name: "meter", prefix: "kilo" },
  { name: "gram", prefix: "kilo" },
  { name: "liter" },
  { name: "hour" },
] as const;

/** The classes left out (time, telephone, fraction, address, electronic, symbol) warn in every base language. */
const PROBES: Record<string, Probe> = {
  cardinal: (speak, context) => speak.cardinal({ sign: "-", integer: "1234567" }, context),
  ordinal: (speak, context) => [...COUNTS, "99"].map((integer) => speak.ordinal({ integer }, context)),
  decimal: (speak, context) => speak.cardinal({ integer: "2", decimals: "05" }, context),
  digits: (speak, context) => speak.digits("0123456789", context),
  percent: (speak, context) =>
    COUNTS.map((integer) => speak.measure({ amount: { integer }, unit: { name: "percent" } }, context)),
  date: (speak, context) => speak.date({ year: "1984", month: 3, day: 21 }, context),
  money: (speak, context, own) =>
    [own, "USD", "EUR"].map((currency) =>
      COUNTS.map((integer) => speak.money({ amount: { integer }, currency }, context)),
    ),
  measure: (speak, context) =>
    UNITS.map((unit) => COUNTS.map((integer) => speak.measure({ amount: { integer }, unit }, context))),
  duration: (speak, context) =>
    speak.duration(
      { parts: (["hour", "minute", "second"] as const).map((unit) => ({ amount: { integer: "2" }, unit })) },
      context,
    ),
  letters: (speak, context) => speak.characters({ groups: [["A", "1"]] }, context),
  boolean: (speak, context) => speak.boolean(true, context),
};

export function classesRead(language: string): string[] {
  const locale = resolveLocale(language);
  if (!locale) throw new Error(`The CLDR data has no language ${language}`);
  const speak = baseSpeaker(locale);
  const isRead = (probe: Probe): boolean => {
    const warnings: string[] = [];
    const warn = (code: string): void => void warnings.push(code);
    probe(speak, { text: "", start: 0, end: 0, warn, read: (text) => text }, baseConventions(locale).currency);
    return warnings.length === 0;
  };
  return Object.entries(PROBES).flatMap(([name, probe]) => (isRead(probe) ? [name] : []));
}
