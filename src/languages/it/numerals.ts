// "2023" -> "duemilaventitré"; "1" before "studente" -> "uno", before "giorno" -> "un"
import { numberSpeller } from "../../locale/numbers.js";
import { listOf, meaningsOf } from "../../locale/tables.js";
import { type Form, PLAIN } from "../../speak/form.js";
import { scaleNames, smallNumbers } from "../../speak/grammar/digit-groups.js";
import { EndingChanges } from "../../speak/grammar/endings.js";
import { adjectiveInflection, type InflectedNumerals } from "../../speak/grammar/inflected-numerals.js";
import { lastRow, setOf } from "../../speak/grammar/word-lists.js";
import type { Setting } from "../../speak/morphology.js";

/** Up to here people count in "miliardi". */
const LONGEST_EVERYDAY = 15;

/** Only the last "tre" of a word has an accent. */
function unstressed(words: string): string {
  return words.replaceAll("é", "e");
}

export function createNumerals({ locale, tables }: Setting): InflectedNumerals {
  const rows = tables.rows("numerals");
  const small = smallNumbers(locale, "numbering");
  const [shortOne = "", fullOne = "", feminineOne = ""] = lastRow(rows, "one");
  const [thousand, thousands] = lastRow(rows, "thousand");
  const scaleName = scaleNames(rows);
  const shortened = new EndingChanges(rows, "shortened");
  const stressed = new EndingChanges(rows, "stressed");
  const toOrdinal = new EndingChanges(rows, "to-ordinal");
  const shortBefore = setOf(rows, "shortened-before");
  const impureStarts = listOf(rows, "impure-start");
  const firstTen = lastRow(rows, "ordinal-units");
  const ownParts = meaningsOf(rows, "denominator");
  const inflect = adjectiveInflection(rows);

  const one = ({ gender, counter }: Form): string => {
    if (gender === "feminine") return feminineOne;
    return counter === undefined || impureStarts.some((start) => counter.startsWith(start)) ? fullOne : shortOne;
  };

  const belowMillion = (value: number): string => {
    if (value < 1000) return small(value);
    const [count, rest] = [Math.floor(value / 1000), value % 1000];
    const head = count === 1 ? thousand : unstressed(shortened.apply(small(count))) + thousands;
    return head + (rest === 0 ? "" : rest === 3 ? stressed.apply(small(rest)) : small(rest));
  };

  const counted = (value: number, power: number): string =>
    value === 0 ? "" : `${value === 1 ? shortOne : shortened.apply(belowMillion(value))} ${scaleName(power, value)}`;

  const cardinal = (digits: string, form: Form): string => {
    if (digits === "1") return one(form);
    if (digits.length > LONGEST_EVERYDAY) return numberSpeller(locale)(digits);
    const last = Number(digits.slice(-6));
    const words = shortBefore.has(form.counter ?? "") ? shortened.apply(belowMillion(last)) : belowMillion(last);
    if (digits.length <= 6) return words;
    const parts = [
      counted(Number(digits.slice(0, -9)), 9),
      counted(Number(digits.slice(-9, -6)), 6),
      last > 0 && words,
    ];
    return parts.filter(Boolean).join(" ");
  };

  const ordinal = (digits: string, form: Form): string | undefined => {
    if (digits.length > LONGEST_EVERYDAY) return undefined;
    const words = cardinal(digits, PLAIN).split(" ");
    const stem = unstressed(words.slice(words[0] === shortOne ? 1 : 0).join(""));
    return inflect(firstTen[Number(digits) - 1] ?? toOrdinal.apply(stem), form);
  };

  return {
    cardinal,
    ordinal,
    denominator(digits: string, plural: boolean): string | undefined {
      const own = ownParts.get(digits);
      return own ? inflect(own, { plural }) : ordinal(digits, { plural });
    },
  };
}
