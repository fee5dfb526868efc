// "1984" -> "seribu sembilan ratus delapan puluh empat"; as an ordinal "3" is "ketiga".
import type { Form } from "../../speak/form.js";
import { type DigitGroup, digitGroups, scaleNames, smallNumbers } from "../../speak/grammar/digit-groups.js";
import { wordOf } from "../../speak/grammar/word-lists.js";
import type { Morphology, Setting } from "../../speak/morphology.js";

/** An ordinal whose "ke-" is written outside it. */
export const WITHOUT_PREFIX: Form = { series: "without-prefix" };

export function createNumeral({ locale, tables }: Setting): Morphology["numeral"] {
  const rows = tables.rows("numerals");
  const small = smallNumbers(locale, "cardinal");
  const scaleName = scaleNames(rows);
  const [oneThousand, first, prefix] = [
    wordOf(rows, "one-thousand"),
    wordOf(rows, "first"),
    wordOf(rows, "ordinal-prefix"),
  ];

  const group = ({ value, rank }: DigitGroup): string => {
    if (rank === 0) return small(value);
    return rank === 1 && value === 1 ? oneThousand : `${small(value)} ${scaleName(3 * rank, value)}`;
  };
  const cardinal = (digits: string): string => digitGroups(digits, 3).map(group).join(" ") || small(0);

  return (digits, kind, { series }) => {
    if (kind === "year" || kind === "label") return undefined;
    if (kind !== "ordinal" || series === WITHOUT_PREFIX.series) return cardinal(digits);
    return digits === "1" ? first : prefix + cardinal(digits);
  };
}
