// The `cardinal` rows of numerals.tsv: each number word in every case, and in each gender that it has.
import { cellsOf, type Row } from "../../../locale/tables.js";
import { type Form, parseForm } from "../../form.js";
import type { Declension } from "./declension.js";

export type CardinalWord = (value: number, form: Form) => string;

/** Of a number's rows the last is taken whose gender, animacy and series the form has. */
export function cardinalWords(rows: readonly Row[], declension: Declension): CardinalWord {
  const byValue = new Map<number, { form: Form; words: string[] }[]>();
  for (const [value, features = "", ...words] of cellsOf(rows, "cardinal"))
    byValue.set(Number(value), [{ form: parseForm(features), words }, ...(byValue.get(Number(value)) ?? [])]);
  return (value, { gender, animate, series, case: grammaticalCase }) => {
    const row = byValue
      .get(value)
      ?.find(
        ({ form }) =>
          (form.gender ?? gender) === gender && (!form.animate || animate) && (form.series ?? series) === series,
      );
    return declension.inCase(row?.words ?? [], grammaticalCase);
  };
}

/** 521 is said in the words for 500, 20 and 1. */
export function wordValues(belowThousand: number): number[] {
  const rest = belowThousand % 100;
  const values = rest < 20 ? [belowThousand - rest, rest] : [belowThousand - rest, rest - (rest % 10), rest % 10];
  return values.filter((value) => value > 0);
}
