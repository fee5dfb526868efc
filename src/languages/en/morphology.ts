import { isOne } from "../../classes/number.js";
import type { Value } from "../../classes/value.js";
import type { Context } from "../../sentence/context.js";
import { type Form, PLAIN } from "../../speak/form.js";
import { wordOf } from "../../speak/grammar/word-lists.js";
import type { CreateMorphology } from "../../speak/morphology.js";
import { writtenIn } from "../../speak/neighbours.js";
import { lazily } from "../../support/lazy.js";
import { sayStreetAddress } from "./morphology/address.js";
import { Attributive } from "./morphology/attributive.js";
import { EnglishNumerals, IN_MILLIONS } from "./numerals.js";

const GROUPED_IN_MILLIONS = /\d,\d{3},\d{3}/;
const POWER_OF_TEN = /^10+$/;
const PLURAL = "s";

function hasOwnNoun({ type }: Value): boolean {
  return type === "money" || type === "measure" || type === "duration";
}

export const createMorphology: CreateMorphology = ({ tables }) => {
  const rows = tables.rows("numerals");
  const numerals = new EnglishNumerals(rows);
  const attributives = lazily(() => new Attributive(tables.rows("grammar")));

  const toPlural = (words: string, value: Value): string => {
    // A voice would read "A T Ms" as a title.
    if (value.type === "initialism") return `${words}'s`;
    if (value.type === "date" && value.date.year === "00") return wordOf(rows, "first-decade");
    const isRound = value.type === "number" && POWER_OF_TEN.test(value.number.integer);
    return numerals.toPlural(isRound ? numerals.withoutOne(words) : words);
  };

  return {
    style: { longestNumber: numerals.longest },
    formAt(value: Value, context: Context): Form {
      const isHyphenated = value.type === "measure" && value.measure.adjective;
      const attributive = hasOwnNoun(value) && (isHyphenated || attributives().holdsAt(context));
      const inMillions = numerals.countsInLakhs && GROUPED_IN_MILLIONS.test(writtenIn(context));
      return attributive || inMillions ? { attributive, series: inMillions ? IN_MILLIONS : undefined } : PLAIN;
    },
    numeral: (digits, kind, form) => numerals.say(digits, kind, form),
    plural: (number, { attributive }) => (attributive || isOne(number) ? "one" : "other"),
    attach: (words, suffix, value) => (suffix === PLURAL ? toPlural(words, value) : words + suffix),
    completeTable: (table, own) => (table === "addresses" ? [...own, ...tables.rows("abbreviations")] : own),
    address: sayStreetAddress,
  };
};
