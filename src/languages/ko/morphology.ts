import type { Value } from "../../classes/value.js";
import type { Context } from "../../sentence/context.js";
import { type Form, PLAIN } from "../../speak/form.js";
import { neverInflected } from "../../speak/grammar/plural-rules.js";
import type { CreateMorphology } from "../../speak/morphology.js";
import { Counters } from "./morphology/counters.js";
import { Particles } from "./morphology/particles.js";
import { KoreanNumerals } from "./numerals.js";

export const createMorphology: CreateMorphology = ({ tables }) => {
  const grammar = tables.rows("grammar");
  const counters = new Counters(grammar);
  const particles = new Particles(grammar);
  const numerals = new KoreanNumerals(tables.rows("numerals"), counters);

  /** The sentence may have 제 or a counter already. Before one such as 위 or 층, a plain number ranks. */
  const ordinalForm = (context: Context): Form => {
    const counter = counters.counterAfter(context);
    if (counters.isRanked(context)) return PLAIN;
    if (
      counter?.length &&
      (counter === numerals.ordinalCounter || context.words.after(context.end).start === context.end)
    )
      return { counter, series: numerals.ordinalCounter.endsWith(counter) ? undefined : "chinese" };
    return { counter: numerals.ordinalCounter, series: "ranking" };
  };

  return {
    style: { longestNumber: numerals.longest, foldsScales: true },
    formAt(value: Value, context: Context): Form {
      if (value.type === "ordinal") return ordinalForm(context);
      if (value.type === "money" || value.type === "time" || value.type === "date")
        return { counter: counters.counterAfter(context) };
      if (value.type !== "number" || value.scale || value.number.decimals) return PLAIN;
      return value.number.sign ? PLAIN : counters.formAt(Number(value.number.integer), context);
    },
    numeral: (digits, kind, form) =>
      kind === "cardinal" || kind === "ordinal" ? numerals.whole(digits, form) : undefined,
    plural: neverInflected,
    isCounted: (word) => counters.counterIn(word, true) !== undefined,
    attach: (words, suffix, { type }) => particles.attach(words, suffix, type === "number"),
  };
};
