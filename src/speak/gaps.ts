// What a language may lack. A shortfall is never silent: each of these becomes a `partial-language` warning.
import { quote } from "../api/errors.js";
import type { Locale } from "../locale/locale.js";
import type { Context } from "../sentence/context.js";

export type Gap = readonly [what: string, instead: string];

/** Those that a template can name: "{lacks:time}". */
export const GAPS = {
  address: ["reading of addresses", "as its words and numbers"],
  boolean: ["words for yes and no", "as one or zero"],
  day: ["rule for the day of a date", "with a cardinal"],
  electronic: ["reading of web addresses", "with the names of its symbols"],
  fraction: ["reading of fractions", "as two numbers with a slash between"],
  glyphs: ["names for capitals, accents and spaces", "without them"],
  large: ["words for a number this large", "digit by digit"],
  maths: ["reading of formulas", "with the names of its signs"],
  month: ["names of months", "with the month's number"],
  ordinal: ["ordinal for this number", "as a cardinal"],
  per: ['word for "per"', "with a slash"],
  range: ["word between the ends of a range", "with a pause"],
  symbol: ["readings of symbols", "by its name"],
  telephone: ["habits for telephone numbers", "digit by digit"],
  time: ["reading of clock times", "as its numbers"],
  unit: ["name for this unit", "with the unit's symbol"],
} as const satisfies Record<string, Gap>;

export function gapNamed(name: string): Gap {
  if (!Object.hasOwn(GAPS, name)) throw new Error(`A template names the unknown gap ${quote(name)}`);
  return GAPS[name as keyof typeof GAPS];
}

export function warnOfGap({ tag }: Locale, [what, instead]: Gap, context: Context): void {
  const written = quote(context.text.slice(context.start, context.end));
  context.warn("partial-language", `${tag} has no ${what}; ${written} was read ${instead}.`);
}
