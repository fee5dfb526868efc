// A morphology's view of its tables.
import { cellsOf, listOf, type Row } from "../../locale/tables.js";
import { type Form, parseForm } from "../form.js";

/** The cells of the last row with this key, which is a region's own where it has one. */
export function lastRow(rows: readonly Row[], key: string): string[] {
  return cellsOf(rows, key).at(-1) ?? [];
}

export function wordOf(rows: readonly Row[], key: string): string {
  return lastRow(rows, key)[0] ?? "";
}

export function setOf(rows: readonly Row[], key: string): ReadonlySet<string> {
  return new Set(listOf(rows, key));
}

/** Rows of `key, features, word…`, from each word to what it says of gender, number and case. */
export function formsOf(rows: readonly Row[], key: string): ReadonlyMap<string, Form> {
  const forms = new Map<string, Form>();
  for (const [features = "", ...words] of cellsOf(rows, key)) {
    const form = parseForm(features);
    for (const word of words) forms.set(word, form);
  }
  return forms;
}

export function endsInAny(word: string, endings: Iterable<string>): boolean {
  for (const ending of endings) if (word.endsWith(ending)) return true;
  return false;
}
