// Whether a 2 counts (两个) or ranks (第二, 二月, 二楼).
import { isFraction } from "../../classes/measure.js";
import type { NumberValue } from "../../classes/number.js";
import type { Value } from "../../classes/value.js";
import { listOf } from "../../locale/tables.js";
import type { Context } from "../../sentence/context.js";
import { type Form, PLAIN } from "../../speak/form.js";
import { neverInflected } from "../../speak/grammar/plural-rules.js";
import type { CreateMorphology, NumeralKind } from "../../speak/morphology.js";
import { phraseAfter, phraseBefore } from "../../speak/neighbours.js";
import { charAt, codeAt, digitsEnd, isLetter, skipSpace } from "../../support/characters.js";
import { remembered } from "../../support/lazy.js";
import { ChineseNumerals, LONGEST_NUMBER } from "./numerals.js";

const RANKING: Form = { series: "rank" };
/** "-2°C" is a point on a scale, and counts nothing. */
const SIGNED: Form = { series: "signed" };
const COUNTING: Form = { counter: "" };

type Lists = (key: string) => readonly string[];

function isRankedByNeighbours(list: Lists, { text, words, start, end }: Context): boolean {
  const follows = (key: string): boolean => phraseBefore(words, list(key), start) >= 0;
  const precedes = (key: string): boolean => phraseAfter(words, list(key), end) >= 0;
  const afterLetter = isLetter(codeAt(text, charAt(text, start - 1) === " " ? start - 2 : start - 1));
  // In "3块2" the 2 has no word of its own; in "3块2毛" it has, and counts.
  if ((afterLetter || follows("ranks-after")) && !precedes("always-counted")) return true;
  return follows("floor-after") && precedes("floor");
}

function isCounting(list: Lists, context: Context): boolean {
  const { text, words, end } = context;
  if (isRankedByNeighbours(list, context)) return false;
  // "2到3个" shares its measure word.
  const link = phraseAfter(words, list("sharing-link"), end);
  const last = link < 0 ? end : digitsEnd(text, skipSpace(text, link));
  const next = Math.max(last, phraseAfter(words, list("approximation"), last));
  return phraseAfter(words, list("measure-word"), next) >= 0 && phraseAfter(words, list("ranks-before"), last) < 0;
}

function numberForm(list: Lists, { integer, decimals, sign }: NumberValue, context: Context): Form {
  if (integer[0] !== "2" || decimals !== undefined) return PLAIN;
  if (phraseBefore(context.words, list("rank-prefix"), context.start) >= 0) return RANKING;
  return integer === "2" && !sign && isCounting(list, context) ? COUNTING : PLAIN;
}

export const createMorphology: CreateMorphology = ({ tables }) => {
  const numerals = new ChineseNumerals(tables.rows("numerals"));
  const grammar = tables.rows("grammar");
  const list = remembered((key) => listOf(grammar, key));
  return {
    style: { longestNumber: LONGEST_NUMBER, letters: "whole", trimsMoney: true },
    formAt(value: Value, context: Context): Form {
      if (value.type === "number") return numberForm(list, value.number, context);
      const amount = value.type === "measure" ? value.measure.amount : undefined;
      return amount && (amount.sign || isFraction(amount)) ? SIGNED : PLAIN;
    },
    numeral(digits: string, kind: NumeralKind, { series, counter }: Form): string | undefined {
      if (kind === "ordinal" || (kind === "cardinal" && series === RANKING.series)) return numerals.rank(digits);
      if (kind !== "cardinal") return undefined;
      return digits === "2" && counter !== undefined && series !== SIGNED.series
        ? numerals.pair
        : numerals.whole(digits);
    },
    plural: neverInflected,
  };
};
