// Numbers in their Vietnamese shapes: "thứ 4", "02 người", "1tr2", "12/3 Lê Lợi".
import { shifted, withoutLeadingZeros } from "../../../classes/number.js";
import { parseRoman } from "../../../classes/roman.js";
import type { Match } from "../../../classes/value.js";
import { foundNumber, namingEach, phrase } from "../../../recognize/matches.js";
import { isLabelled, isMeasured, leadIn, nounAfter, standsAlone } from "../../../recognize/neighbours.js";
import type { Place } from "../../../recognize/place.js";
import type { OwnRule } from "../../../recognize/rule.js";
import { slashedPairRule } from "../../../recognize/rules/fractions.js";
import { numberRule } from "../../../recognize/rules/numbers.js";
import { foundOrdinal } from "../../../recognize/rules/ordinals.js";
import { isAt, matchAt } from "../../../support/characters.js";

const SMALL_ROMAN = /[IVX]/y;

function parseRank({ text, at, number }: Place): { integer: string; end: number } | undefined {
  if (number)
    return number.value.decimals ? undefined : { integer: withoutLeadingZeros(number.value.integer), end: number.end };
  const roman = isAt(SMALL_ROMAN, text, at) ? parseRoman(text, at) : undefined;
  return roman && { integer: String(roman.value), end: roman.end };
}

/** "thứ 4", "hạng 1", "lần thứ XII". In "mỗi thứ 4 cái" the word is a thing, and the number counts. */
const rankRule: OwnRule = {
  before: slashedPairRule,
  on: ["digit", "numeral"],
  cues: ["ordinal"],
  read(place: Place): Match | undefined {
    const { words, before } = place;
    const rank = before.is("ordinal") ? parseRank(place) : undefined;
    if (!rank || !standsAlone(place, rank.end, ".,:")) return undefined;
    const counts = before.previous.is("each") && (words.after(rank.end).is("counter") || isMeasured(place, rank.end));
    return counts ? undefined : foundOrdinal(place, { value: { integer: rank.integer }, end: rank.end });
  },
};

const PADDED = /^0[1-9]$/;

/** Formal writing fills a count below ten with a zero: "02 người", "ngày 05". */
const paddedRule: OwnRule = {
  before: numberRule,
  on: ["digit"],
  outline: /^\d\d(?!\d)/,
  read(place: Place): Match | undefined {
    const { at, digits, before } = place;
    const end = at + digits.length;
    if (!PADDED.test(digits) || !standsAlone(place, end)) return undefined;
    return before.is("own-padded") || (nounAfter(place, end) && !isLabelled(place))
      ? foundNumber(place, { value: { integer: digits.slice(1) }, end })
      : undefined;
  },
};

const SCALE_AS_POINT = /(?<integer>[1-9]\d{0,2})(?<scale>tr|k)(?<decimals>\d{1,3})/y;
const CODE_REACH = 5;

/** "1tr2" and "2k5": the scale stands in the place of the decimal comma. */
const innerScaleRule: OwnRule = {
  on: ["digit"],
  outline: /^\d{1,3}[tk]/,
  read(place: Place): Match | undefined {
    const match = matchAt(SCALE_AS_POINT, place.text, place.at);
    const { integer = "", scale = "", decimals } = match?.groups ?? {};
    const power = place.language.conventions.scales.get(scale);
    const end = place.at + (match?.[0].length ?? 0);
    if (!power || !standsAlone(place, end) || place.words.near("code", place.at, CODE_REACH)) return undefined;
    return foundNumber(place, { value: shifted({ integer, decimals }, power), end });
  },
};

const ALLEY_AND_HOUSE = /\d{1,4}(?:\/\d{1,3})+(?= \p{Lu})/uy;

/** "tại 12/3 Lê Lợi" is no date. */
const alleyRule: OwnRule = {
  on: ["digit"],
  outline: /^\d{1,4}\/\d/,
  cues: ["address"],
  read(place: Place): Match | undefined {
    const { text, at } = place;
    const written = leadIn(place)?.is("address") && matchAt(ALLEY_AND_HOUSE, text, at)?.[0];
    return written ? phrase(place, "own-alley", namingEach(written, at), at + written.length, "address") : undefined;
  },
};

export const AMOUNT_RULES: readonly OwnRule[] = [alleyRule, rankRule, paddedRule, innerScaleRule];
