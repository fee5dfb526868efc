// "280000" -> "deux cent quatre-vingt mille"; "21" before a feminine noun -> "vingt et une"
import { meaningsOf } from "../../locale/tables.js";
import { type Form, PLAIN } from "../../speak/form.js";
import { digitGroups, scaleNames, smallNumbers } from "../../speak/grammar/digit-groups.js";
import { EndingChanges } from "../../speak/grammar/endings.js";
import type { InflectedNumerals } from "../../speak/grammar/inflected-numerals.js";
import { lastRow, wordOf } from "../../speak/grammar/word-lists.js";
import type { Setting } from "../../speak/morphology.js";

const MILLION_DIGITS = 7;
/** "un million" gives "millionième". */
const LONE_ARTICLE = /^un (?=\S+$)/;

/** The traditional spelling has no hyphens around "et", and one in "quatre-vingt-un". */
function respell(words: string): string {
  return words.replace("-et-", " et ").replace(/(?<=quatre-vingt) /, "-");
}

function inNumber(word: string, plural: boolean | undefined): string {
  return plural && !word.endsWith("s") ? `${word}s` : word;
}

export function createNumerals({ locale, tables }: Setting): InflectedNumerals {
  const rows = tables.rows("numerals");
  const small = smallNumbers(locale, "cardinal-masculine", respell);
  const thousand = wordOf(rows, "thousand");
  const scaleName = scaleNames(rows);
  const withoutPlural = new EndingChanges(rows, "without-plural");
  const toFeminine = new EndingChanges(rows, "to-feminine");
  const toOrdinal = new EndingChanges(rows, "to-ordinal");
  const ownParts = meaningsOf(rows, "denominator");
  const [first, second] = [lastRow(rows, "first"), lastRow(rows, "second")];

  const cardinal = (digits: string, { gender, counter, names }: Form): string => {
    const groups = digitGroups(digits, 3).map(({ value, rank }) => {
      if (rank === 1) return value === 1 ? thousand : `${withoutPlural.apply(small(value))} ${thousand}`;
      return rank === 0 ? small(value) : `${small(value)} ${scaleName(3 * rank, value)}`;
    });
    const words = groups.join(" ") || small(0);
    if (counter === thousand || (names && digits.length < MILLION_DIGITS)) return withoutPlural.apply(words);
    return gender === "feminine" ? toFeminine.apply(words) : words;
  };

  const ordinal = (digits: string, { gender, plural, series }: Form): string => {
    const own = digits === "1" ? first : digits === "2" && series === "second" ? second : undefined;
    const regular = (): string =>
      toOrdinal.apply(withoutPlural.apply(cardinal(digits, PLAIN)).replace(LONE_ARTICLE, ""));
    return inNumber(own?.[gender === "feminine" ? 1 : 0] ?? regular(), plural);
  };

  return {
    cardinal,
    ordinal,
    denominator: (digits, plural) => inNumber(ownParts.get(digits) ?? ordinal(digits, PLAIN), plural),
  };
}
