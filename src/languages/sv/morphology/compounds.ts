// A number and what is written on it as one word: "18-årig", "1990-talet", "3:an", "100%-ig".
import type { Value } from "../../../classes/value.js";
import { listOf, type Row } from "../../../locale/tables.js";
import { endsName } from "../../../sentence/neighbours.js";
import { PLAIN } from "../../../speak/form.js";
import { setOf, wordOf } from "../../../speak/grammar/word-lists.js";
import type { Morphology } from "../../../speak/morphology.js";
import { compound, type SwedishNumerals } from "../numerals.js";

const GENITIVE = ":s";

function digitsOf(value: Value): string | undefined {
  if (value.type === "date") return value.date.year;
  return value.type === "number" && !value.number.grouped && !value.number.sign ? value.number.integer : undefined;
}

export function compounder(numerals: SwedishNumerals, grammar: readonly Row[]): Morphology["attach"] {
  const period = wordOf(grammar, "period");
  const roughCounts = setOf(grammar, "rough-count");
  const afterNeuter = listOf(grammar, "after-neuter");
  return (words, suffix, value, context) => {
    const rest = suffix.slice(1);
    if (suffix === GENITIVE) return words.endsWith(rest) ? words : words + rest;
    if (suffix.startsWith(":")) return numerals.asNoun(words).slice(0, -1) + rest;
    const digits = digitsOf(value);
    if (rest.startsWith(period) && digits) {
      const kind = roughCounts.has(rest) && digits.endsWith("000") ? "cardinal" : "year";
      const isPadded = digits.startsWith("0");
      return compound((isPadded ? undefined : numerals.say(digits, kind, PLAIN)) ?? words.replaceAll(" ", ""), rest);
    }
    if (value.type === "date" || value.type === "ordinal" || endsName(context.words, context.start))
      return words + suffix;
    return compound(afterNeuter.some((start) => rest.startsWith(start)) ? words : numerals.common(words), rest);
  };
}
