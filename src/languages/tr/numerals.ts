// "1984" -> "bin dokuz yüz seksen dört"; as a denominator "8" is "sekizde".
import { cellsOf, listOf, type Row } from "../../locale/tables.js";
import { digitGroups } from "../../speak/grammar/digit-groups.js";
import { wordOf } from "../../speak/grammar/word-lists.js";
import type { Morphology } from "../../speak/morphology.js";
import type { TurkishEndings } from "./morphology/endings.js";

export function createNumeral(rows: readonly Row[], endings: TurkishEndings): Morphology["numeral"] {
  const [zero = "", ...fromOne] = listOf(rows, "units");
  const units = ["", ...fromOne];
  const tens = ["", ...listOf(rows, "tens")];
  const scales = ["", ...cellsOf(rows, "scale").map(([, , name]) => name)];
  const hundred = wordOf(rows, "hundred");
  const suffixes = { ordinal: wordOf(rows, "ordinal-suffix"), denominator: wordOf(rows, "locative-suffix") };

  // A hundred and a thousand have no "bir" before them.
  const group = (value: number, rank: number): (string | false | undefined)[] => [
    value >= 200 && units[Math.floor(value / 100)],
    value >= 100 && hundred,
    tens[Math.floor(value / 10) % 10],
    !(value === 1 && rank === 1) && units[value % 10],
    scales[rank],
  ];
  const cardinal = (digits: string): string =>
    digitGroups(digits, 3)
      .flatMap(({ value, rank }) => group(value, rank))
      .filter(Boolean)
      .join(" ") || zero;

  return (digits, kind) => {
    if (kind === "year" || kind === "label") return undefined;
    return kind === "cardinal" ? cardinal(digits) : endings.attach(cardinal(digits), suffixes[kind]);
  };
}
