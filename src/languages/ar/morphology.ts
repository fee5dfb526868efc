import { cellsOf, meaningsOf } from "../../locale/tables.js";
import { neverInflected } from "../../speak/grammar/plural-rules.js";
import type { CreateMorphology } from "../../speak/morphology.js";
import { Agreement } from "./morphology/agreement.js";
import { NounCounter } from "./morphology/counting.js";
import { Government } from "./morphology/government.js";
import { Nouns } from "./morphology/nouns.js";
import { joinProclitic, plain } from "./morphology/spelling.js";
import { ArabicNumerals } from "./numerals.js";

export const createMorphology: CreateMorphology = ({ tables, cues }) => {
  const grammar = tables.rows("grammar");
  const rows = tables.rows("numerals");
  const nouns = new Nouns(grammar);
  const numerals = new ArabicNumerals(rows, grammar, nouns);
  const agreement = new Agreement(nouns, new Government(grammar, cues, nouns));
  const scales = [
    ...cellsOf(rows, "scale").map(([, , name = ""]) => name),
    ...meaningsOf(tables.rows("conventions"), "written-scale").keys(),
  ];
  const counter = new NounCounter(nouns, numerals, agreement, new Set(scales.map(plain)));
  return {
    style: { longestNumber: 18, decimals: "number" },
    formAt: (value, context) => agreement.formAt(value, context),
    numeral: (digits, kind, form) => numerals.say(digits, kind, form),
    decimal: (integer, decimals, form) => numerals.decimal(integer, decimals, form),
    plural: neverInflected,
    counted: (count, noun, form) => counter.counted(count, noun, form),
    beforeNoun: (words, value, form, context) => counter.beforeNoun(words, value, form, context),
    attachBefore: joinProclitic,
    isCounted(word) {
      const noun = agreement.asNoun(word, "few");
      return !!noun && !noun.isGuess;
    },
  };
};
