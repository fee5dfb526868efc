// Numbers that hyphens join in Chinese and Japanese: the blocks of an address, or parts of a code.
import { runsOn } from "../../classes/number.js";
import type { Match } from "../../classes/value.js";
import { matchAt } from "../../support/characters.js";
import { foundNumber, naming, part, phrase } from "../matches.js";
import { countsNext } from "../neighbours.js";
import type { Place } from "../place.js";
import type { Rule } from "../rule.js";
import { withRange } from "./ranges.js";

const CHAIN = /\d{1,20}(?:[-−ー]\d{1,20}){1,8}/y;
const ADDRESS_REACH = 12;
const LONGEST_BLOCK = 4;

/** Numbers that hyphens join: "丸の内1-2-3" after a place's name, and else whatever no other rule has read. */
function chainRuleOf(isAddress: boolean): Rule {
  return {
    suits: ({ speaker }) => speaker.has("chain"),
    on: ["digit"],
    outline: /^\d+-\d/,
    read(place: Place): Match | undefined {
      const { text, at, words } = place;
      const written = matchAt(CHAIN, text, at)?.[0];
      const end = at + (written?.length ?? 0);
      if (!written || runsOn(text, end, ".:/")) return undefined;
      const numbers = [...written.matchAll(/\d+/g)];
      const next = words.after(end);
      const isCounted = numbers.length === 2 && countsNext(place, end);
      if (isAddress && (isCounted || /^\d{4}/.test(written) || !followsPlaceName(place))) return undefined;
      const first = place.number && foundNumber(place, place.number);
      if (!isAddress && first && withRange(place, first) !== first) return undefined;
      const isCode = numbers.some(([digits]) => digits.length > LONGEST_BLOCK || /^0\d/.test(digits));
      const parts = numbers.map(({ 0: digits, index }) =>
        isCode || (digits.length > 2 && next.opens("code-after"))
          ? part({ type: "code", groups: [digits] }, at + index, at + index + digits.length)
          : naming(digits, at + index, at + index + digits.length),
      );
      return phrase(place, "chain", parts, end, isAddress ? "address" : "digits");
    },
  };
}

/** Whether a place is named in the run of ideographs that leads up to the place. */
function followsPlaceName({ words, at, before }: Place): boolean {
  if (before.is("block") || words.last(at).is("address")) return true;
  let word = before;
  for (
    let count = 0;
    count < ADDRESS_REACH && word.exists && !word.is("not-street") && !/\d/.test(word.text);
    count++
  ) {
    if (word.is("district")) return true;
    word = word.previous;
  }
  return words.cues.knows("district") && words.near("address", at, ADDRESS_REACH);
}

export const blockNumberRule: Rule = chainRuleOf(true);
export const chainRule: Rule = chainRuleOf(false);
