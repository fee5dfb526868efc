// abbreviations.tsv: a position, what the form stands for, and each way to write it.
import type { Abbreviation } from "../../classes/value.js";
import type { Row } from "../../locale/tables.js";
import type { Cues } from "../../sentence/cues.js";
import { capitalized } from "../../support/characters.js";

/** One capital and a stop is an initial, unless it is listed so. */
const SHORTEST_WITH_CAPITAL = 3;

/** A dotted form is also known without its spaces, and with a capital unless that makes it a name: "Max." */
function variantsOf(written: string, cues: Cues): string[] {
  if (!written.includes(".") || written.length < SHORTEST_WITH_CAPITAL) return [];
  const forms = [written, written.replaceAll(". ", ".")];
  return cues.has("name-with-capital", written.slice(0, -1)) ? forms : [...forms, ...forms.map(capitalized)];
}

/** From each written form to its meanings, in the order of the rows. A form that is listed has no others. */
export function readAbbreviations(rows: readonly Row[], cues: Cues): Map<string, Abbreviation[]> {
  const listed = new Map<string, Abbreviation[]>();
  const implied = new Map<string, Abbreviation[]>();
  const add = (meanings: Map<string, Abbreviation[]>, written: string, abbreviation: Abbreviation): void => {
    const known = meanings.get(written) ?? [];
    if (!known.includes(abbreviation)) meanings.set(written, [...known, abbreviation]);
  };
  for (const [position, spoken = "", ...forms] of rows) {
    const abbreviation = { position, forms: spoken.split("|") };
    for (const written of forms) {
      add(listed, written, abbreviation);
      for (const variant of variantsOf(written, cues)) add(implied, variant, abbreviation);
    }
  }
  for (const [written, meanings] of implied) if (!listed.has(written)) listed.set(written, meanings);
  return listed;
}
