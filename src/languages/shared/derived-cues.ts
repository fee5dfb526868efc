// Cue lists that follow from a language's other tables, and so are not written twice.
import { cellsOf, type Row } from "../../locale/tables.js";

export function derivedCues(grammar: readonly Row[], abbreviations: readonly Row[]): Row[] {
  const singular = cellsOf(grammar, "article").filter(
    ([features = ""]) => /masculine|feminine/.test(features) && !features.includes("plural"),
  );
  const rows: Row[] = singular.map(([, ...words]) => ["singular-article", ...words]);
  for (const forms of cellsOf(abbreviations, "weekday")) rows.push(["weekday", ...forms]);
  return rows;
}
