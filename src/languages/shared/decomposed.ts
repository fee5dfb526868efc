// Text may write a letter's accents as characters of their own. It stays as it is, so the tables learn those spellings.
import type { Row } from "../../locale/tables.js";

const TONED_LETTER = /\p{L}\p{M}+/gu;
const TONE = /[\u0300\u0301\u0303\u0309\u0323]/;

/** Vietnamese keyboards may keep "ê" whole, and put only its tone after it. */
function withToneApart(decomposed: string): string {
  return decomposed.replace(
    TONED_LETTER,
    (whole: string): string => whole.replace(TONE, "").normalize("NFC") + (TONE.exec(whole)?.[0] ?? ""),
  );
}

function otherSpellings(form: string): string[] {
  const decomposed = form.normalize("NFD");
  return decomposed === form ? [] : [...new Set([decomposed, withToneApart(decomposed)])];
}

/** The rows with those spellings of their written forms, which start at the cell `firstForm`. */
export function withDecomposed(rows: readonly Row[], firstForm: number): Row[] {
  return rows.map((row): Row => [...row, ...row.slice(firstForm).flatMap(otherSpellings)]);
}
