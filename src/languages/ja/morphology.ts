import type { Value } from "../../classes/value.js";
import { listOf } from "../../locale/tables.js";
import type { Context } from "../../sentence/context.js";
import { type Form, PLAIN } from "../../speak/form.js";
import { neverInflected } from "../../speak/grammar/plural-rules.js";
import { wordOf } from "../../speak/grammar/word-lists.js";
import type { CreateMorphology } from "../../speak/morphology.js";
import { charAt, skipSpace } from "../../support/characters.js";
import { JapaneseNumerals } from "./numerals.js";

const KANJI = /^\p{sc=Han}/u;
/** The 目 of "3回目" and "3か月目" comes after a counter this long at most. */
const LONGEST_COUNTER = 2;

export const createMorphology: CreateMorphology = ({ tables }) => {
  const numerals = new JapaneseNumerals(tables.rows("numerals"));
  const grammar = tables.rows("grammar");
  const [prefix, mark] = [wordOf(grammar, "rank-prefix"), wordOf(grammar, "rank-mark")];
  const rankCounters = listOf(grammar, "rank-counter");

  /** The text around a marked ordinal may have 第 or 番目 already. */
  const ordinalForm = ({ text, words, start, end }: Context): Form => {
    const next = skipSpace(text, end);
    const hasPrefix = words.before(start).text === prefix || text[start] === prefix;
    const hasEnding =
      rankCounters.includes(charAt(text, next)) || text.slice(next, next + LONGEST_COUNTER + 1).includes(mark);
    if (hasPrefix || hasEnding) return { series: "bare" };
    return KANJI.test(charAt(text, end)) ? { series: "prefixed" } : PLAIN;
  };

  return {
    style: { longestNumber: numerals.longest, letters: "whole" },
    formAt(value: Value, context: Context): Form {
      if (value.type === "ordinal") return ordinalForm(context);
      return value.type === "number" ? { counter: charAt(context.text, context.end) } : PLAIN;
    },
    numeral: (digits, kind, form) =>
      kind === "cardinal" || kind === "ordinal" ? numerals.whole(digits, form) : undefined,
    plural: neverInflected,
  };
};
