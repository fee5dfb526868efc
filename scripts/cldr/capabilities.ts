// Which classes a base language reads without a warning, found by having it read some of each.

import { baseConventions } from "../../src/languages/base/conventions.js";
import { baseSpeaker } from "../../src/languages/base/speaker.js";
import type { Speaker } from "../../src/languages/language.js";
import { resolveLocale } from "../../src/locale/locales.js";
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
  cardinal: (speak: Speaker, context: Context): string => speak.cardinal({ sign: "-", integer: "1234567" }, context),
  ordinal: (speak: Speaker, context: Context): string[] =>
    [...COUNTS, "99"].map((integer: string): string => speak.ordinal({ integer }, context)),
  decimal: (speak: Speaker, context: Context): string => speak.cardinal({ integer: "2", decimals: "05" }, context),
  digits: (speak: Speaker, context: Context): string => speak.digits("0123456789", context),
  percent: (speak: Speaker, context: Context): string[] =>
    COUNTS.map((integer: string): string => speak.measure({ amount: { integer }, unit: { name: "percent" } }, context)),
  date: (speak: Speaker, context: Context): string => speak.date({ year: "1984", month: 3, day: 21 }, context),
  money: (speak: Speaker, context: Context, own: string): string[][] =>
    [own, "USD", "EUR"].map((currency: string): string[] =>
      COUNTS.map((integer: string): string => speak.money({ amount: { integer }, currency }, context)),
    ),
  measure: (speak: Speaker, context: Context): string[][] =>
    UNITS.map((unit): string[] =>
      COUNTS.map((integer: string): string => speak.measure({ amount: { integer }, unit }, context)),
    ),
  duration: (speak: Speaker, context: Context): string =>
    speak.duration(
      {
        parts: (["hour", "minute", "second"] as const).map(
          (
            unit: "second" | "minute" | "hour",
          ): { amount: { integer: string }; unit: "second" | "minute" | "hour" } => ({
            amount: { integer: "2" },
            unit,
          }),
        ),
      },
      context,
    ),
  letters: (speak: Speaker, context: Context): string => speak.characters({ groups: [["A", "1"]] }, context),
  boolean: (speak: Speaker, context: Context): string => speak.boolean(true, context),
};

export function classesRead(language: string): string[] {
  const locale = resolveLocale(language);
  if (!locale) throw new Error(`The CLDR data has no language ${language}`);
  const speak = baseSpeaker(locale);
  const isRead = (probe: Probe): boolean => {
    const warnings: string[] = [];
    const warn = (code: string): void => void warnings.push(code);
    probe(
      speak,
      { text: "", start: 0, end: 0, warn, read: (text: string): string => text },
      baseConventions(locale).currency,
    );
    return warnings.length === 0;
  };
  return Object.entries(PROBES).flatMap(([name, probe]: [string, Probe]): string[] => (isRead(probe) ? [name] : []));
}
