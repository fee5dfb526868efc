// "2200" before a feminine noun -> "duas mil e duzentas"
import { meaningsOf } from "../../locale/tables.js";
import { type Form, PLAIN } from "../../speak/form.js";
import {
  digitGroups,
  ordinalsByDigit,
  type SmallSpeller,
  scaleNames,
  smallNumbers,
} from "../../speak/grammar/digit-groups.js";
import { adjectiveInflection, type InflectedNumerals } from "../../speak/grammar/inflected-numerals.js";
import { wordOf } from "../../speak/grammar/word-lists.js";
import type { Setting } from "../../speak/morphology.js";

/** These parts are called by their ordinal, and the others by their cardinal and "avos". */
const ROUND_DENOMINATOR = /^(?:\d|1(?:0|00|000|000000))$/;

type Piece = readonly [value: number, words: string];

export function createNumerals({ locale, tables }: Setting): InflectedNumerals {
  const rows = tables.rows("numerals");
  const masculine = smallNumbers(locale, "cardinal-masculine");
  const feminine = smallNumbers(locale, "cardinal-feminine");
  const [and, thousand, parts] = [wordOf(rows, "and"), wordOf(rows, "thousand"), wordOf(rows, "parts")];
  const scaleStep = Number(wordOf(rows, "scale-step"));
  const scaleName = scaleNames(rows);
  const inflect = adjectiveInflection(rows);
  const ordinalParts = ordinalsByDigit(rows, (count, scale) => `${masculine(count)} ${scale}`);
  const ownParts = meaningsOf(rows, "denominator");

  /** "e" comes before the last piece only if that is below a hundred or a round hundred. */
  const joinPieces = (pieces: readonly Piece[]): string => {
    const words = pieces.map(([value, text], index) =>
      index > 0 && index === pieces.length - 1 && (value < 100 || value % 100 === 0) ? `${and} ${text}` : text,
    );
    return words.join(" ");
  };

  const belowMillion = (value: number, small: SmallSpeller): Piece[] => {
    const [thousands, rest] = [Math.floor(value / 1000), value % 1000];
    const pieces: Piece[] = [
      [thousands, thousands === 1 ? thousand : `${small(thousands)} ${thousand}`],
      [rest, small(rest)],
    ];
    return pieces.filter(([count]) => count > 0);
  };

  const cardinal = (digits: string, { gender }: Form): string => {
    const small = gender === "feminine" ? feminine : masculine;
    if (digits.length <= 3) return small(Number(digits));
    const large = digitGroups(digits.slice(0, -6), scaleStep).map(
      ({ value, rank }): Piece => [
        value,
        `${joinPieces(belowMillion(value, masculine))} ${scaleName(6 + rank * scaleStep, value)}`,
      ],
    );
    return joinPieces([...large, ...belowMillion(Number(digits.slice(-6)), small)]);
  };

  const ordinal = (digits: string, form: Form): string =>
    ordinalParts(digits)
      .map((word) => inflect(word, form))
      .join(" ");

  return {
    cardinal,
    ordinal,
    denominator(digits: string, plural: boolean): string {
      if (!ROUND_DENOMINATOR.test(digits)) return `${cardinal(digits, PLAIN)} ${parts}`;
      return inflect(ownParts.get(digits) ?? ordinal(digits, PLAIN), { plural });
    },
  };
}
