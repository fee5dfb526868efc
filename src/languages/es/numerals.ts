// "221000" before a feminine noun -> "doscientas veintiuna mil"
import { meaningsOf } from "../../locale/tables.js";
import type { Form } from "../../speak/form.js";
import {
  digitGroups,
  ordinalsByDigit,
  type SmallSpeller,
  scaleNames,
  smallNumbers,
  withoutAccents,
} from "../../speak/grammar/digit-groups.js";
import { EndingChanges } from "../../speak/grammar/endings.js";
import { adjectiveInflection, type InflectedNumerals } from "../../speak/grammar/inflected-numerals.js";
import { wordOf } from "../../speak/grammar/word-lists.js";
import type { Setting } from "../../speak/morphology.js";

/** These parts are called by their ordinal; the others below a hundred have an ending of their own. */
const ROUND_DENOMINATOR = /^(?:\d|10|[1-9]00|\d{1,3}(?:000)+)$/;

/** A number as the first part of a longer word: "treintaiun". */
function asStem(words: string): string {
  return withoutAccents(words).replaceAll(" y ", "i").replaceAll(" ", "");
}

export function createNumerals({ locale, tables }: Setting): InflectedNumerals {
  const rows = tables.rows("numerals");
  const counting = smallNumbers(locale, "numbering");
  const short = smallNumbers(locale, "cardinal-masculine");
  const feminine = smallNumbers(locale, "cardinal-feminine");
  const thousand = wordOf(rows, "thousand");
  const scaleName = scaleNames(rows);
  const inflect = adjectiveInflection(rows);
  const ordinalParts = ordinalsByDigit(rows, (count, scale) => asStem(short(count)) + scale);
  const beforeNoun = new EndingChanges(rows, "ordinal-before-noun");
  const toPart = new EndingChanges(rows, "part-ending");
  const ownParts = meaningsOf(rows, "denominator");

  const belowMillion = (value: number, thousands: SmallSpeller, units: SmallSpeller): string => {
    if (value < 1000) return units(value);
    const head = value < 2000 ? thousand : `${thousands(Math.floor(value / 1000))} ${thousand}`;
    return value % 1000 === 0 ? head : `${head} ${units(value % 1000)}`;
  };

  const partName = (digits: string): string | undefined => {
    if (ROUND_DENOMINATOR.test(digits)) return ownParts.get(digits) ?? ordinalParts(digits).join(" ");
    return digits.length === 2 ? toPart.apply(asStem(short(Number(digits)))) : undefined;
  };

  return {
    cardinal(digits: string, { gender, counter }: Form): string {
      const units = gender === "feminine" ? feminine : counter === undefined ? counting : short;
      if (digits.length <= 3) return units(Number(digits));
      const words = digitGroups(digits, 6).map(({ value, rank }) =>
        rank === 0
          ? belowMillion(value, gender === "feminine" ? feminine : short, units)
          : `${belowMillion(value, short, short)} ${scaleName(6 * rank, value)}`,
      );
      return words.join(" ");
    },
    ordinal(digits: string, form: Form): string {
      const words = ordinalParts(digits).map((word) => inflect(word, form));
      return form.counter === undefined ? words.join(" ") : beforeNoun.apply(words.join(" "));
    },
    denominator(digits: string, plural: boolean): string | undefined {
      const name = partName(digits);
      return name ? inflect(name, { plural }) : undefined;
    },
  };
}
