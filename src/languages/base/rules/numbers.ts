// Ways to write numbers that the shared rules leave to each language. "3. kapitola", "ke-3", "%50", "2,5 млн"

import type { Conventions } from "../../../classes/conventions.js";
import { longestKey } from "../../../classes/lookup.js";
import type { ParsedMeasure } from "../../../classes/measure.js";
import { parseNumber, parseUnsigned, runsUpTo } from "../../../classes/number.js";
import { type Place, type Reading, type Rule, say } from "../../../recognize/rule.js";
import { isPlainlyUnit, measureRule, NUMBER_STARTS } from "../../../recognize/rules/amounts.js";
import { isLetter, matchAt } from "../../../support/characters.js";
import { shifted } from "../speak/counted.js";
import type { Voice } from "../speak/voice.js";

const DOTTED_ORDINAL = /(?<integer>[1-9]\d{0,2})\.(?= \p{Ll})/uy;

/** "3. kapitola": a dot before lower case ends no sentence. */
export const dottedOrdinalRule: Rule = {
  name: "dotted-ordinal",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at } = place;
    const integer = matchAt(DOTTED_ORDINAL, text, at)?.groups?.integer;
    if (!integer || runsUpTo(text, at, ".,:")) return undefined;
    return say(place, "ordinal", { value: { integer, suffix: "." }, end: at + integer.length + 1 });
  },
};

/** "ke-3" */
export function prefixedOrdinalRule(prefix: string): Rule {
  return {
    name: "prefixed-ordinal",
    words: [prefix],
    read(place: Place): Reading | undefined {
      const { text, at, language } = place;
      const hyphen = at + prefix.length;
      const number = text[hyphen] === "-" ? parseUnsigned(text, hyphen + 1, language.conventions) : undefined;
      if (!number || number.value.decimals) return undefined;
      return say(place, "ordinal", { value: { integer: number.value.integer }, end: number.end });
    },
  };
}

/** "%50", as Turkish and Persian write it. */
export const percentFirstRule: Rule = {
  name: "percent-first",
  symbols: "%",
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    const number = isLetter(text.charCodeAt(at - 1)) ? undefined : parseUnsigned(text, at + 1, language.conventions);
    return (
      number && say(place, "measure", { value: { amount: number.value, unit: { name: "percent" } }, end: number.end })
    );
  },
};

/** "2,5 млн": an abbreviated scale cannot be said as it stands, so the number is read whole. */
export function scaleRule({ data }: Voice, conventions: Conventions): Rule {
  // Greek "εκ." is a million and a centimeter, and Czech "mil" without its dot is miles.
  const isClear = (written: string): boolean =>
    conventions.scales.has(`${written.replace(/\.$/, "")}.`) && !conventions.units.has(written);
  const abbreviations = new Map<string, number>();
  for (const [written, power] of Object.entries(data.shortScales))
    if (isClear(written))
      for (const key of [written, written.replace(/\.?$/, ".")]) abbreviations.set(` ${key}`, power);
  return {
    name: "scale",
    on: ["digit"],
    symbols: NUMBER_STARTS,
    read(place: Place): Reading | undefined {
      const number = parseNumber(place.text, place.at, conventions);
      const scale = number && longestKey(abbreviations, place.text, number.end);
      return scale && say(place, "cardinal", { value: shifted(number.value, scale.value), end: scale.end });
    },
  };
}

/** One letter of the language's own is a unit only if it is one of these; "5 Б" is a class at school. */
const SINGLE_LETTERED: ReadonlySet<string> = new Set(["meter", "gram", "liter", "tonne", "hour", "volt"]);

export function nativeMeasureRule({ grammar }: Voice, { units }: Conventions): Rule {
  const words = new Set(grammar.notUnits?.split(" "));
  return measureRule((measure: ParsedMeasure): boolean => {
    const symbol = measure.symbol.replace(/\.$/, "");
    const name = symbol.length === 1 ? units.get(symbol)?.name : undefined;
    return isPlainlyUnit(measure) && !words.has(symbol) && (!name || SINGLE_LETTERED.has(name));
  });
}
