import type { Context } from "../../sentence/context.js";
import { type Form, PLAIN } from "../../speak/form.js";
import { neverInflected } from "../../speak/grammar/plural-rules.js";
import { setOf, wordOf } from "../../speak/grammar/word-lists.js";
import type { CreateMorphology } from "../../speak/morphology.js";
import { writtenIn } from "../../speak/neighbours.js";
import { createNumeral, WITHOUT_PREFIX } from "./numerals.js";

/** "$5M" may be copied from English, where the letter is a million. */
const ENDS_IN_M = /\d ?m$/i;
const DOUBTFUL_SCALE: Form = { doubt: ['sure meaning for "M" after a foreign currency', "in billions"] };

export const createMorphology: CreateMorphology = (setting) => {
  const numberEnds = setOf(setting.tables.rows("grammar"), "number-end");
  const prefix = `${wordOf(setting.tables.rows("numerals"), "ordinal-prefix")}-`;
  // Markup may hold only the digits of "ke-3".
  const followsPrefix = ({ words, start }: Context): boolean => words.holds(prefix, start - prefix.length);
  return {
    style: { longestNumber: 18 },
    numeral: createNumeral(setting),
    plural: neverInflected,
    formAt(value, context) {
      if (value.type === "number") return { counter: context.words.after(context.end).lower };
      if (value.type === "ordinal") return followsPrefix(context) ? WITHOUT_PREFIX : PLAIN;
      const isForeign = value.type === "money" && value.money.currency !== setting.conventions.currency;
      return isForeign && ENDS_IN_M.test(writtenIn(context)) ? DOUBTFUL_SCALE : PLAIN;
    },
    attach(spoken, suffix, { type }) {
      const words = spoken.split(" ");
      const last = type === "money" ? words.findLastIndex((word) => numberEnds.has(word)) : -1;
      return words.with(last, words.at(last) + suffix.replace("-", "")).join(" ");
    },
  };
};
