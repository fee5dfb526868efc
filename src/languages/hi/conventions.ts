import type { Locale } from "../../locale/locale.js";
import { listOf, type Row, Tables } from "../../locale/tables.js";
import { TRUNK_PREFIXED } from "../../recognize/rules/telephones.js";
import type { Writing } from "../shared/assemble.js";
import { cldrConventions } from "../shared/cldr-conventions.js";

/** "98765 43210", and the same after a calling code without its plus. */
const MOBILE = /(?:91[- ])?[6-9]\d{4}[- ]?\d{5}(?!\d)/y;
/** "1800 180 1551", "1800-11-4000". */
const TOLL_FREE = /18[06]0(?=(?:[- ]?\d){6})(?:[- ]?\d{2,4}){2,3}(?!\d)/y;
/** "DL 01 AB 1234". */
export const NUMBER_PLATE: RegExp = /[A-Z]{2}[- ]?\d\d?[- ]?[A-Z]{1,3}[- ]?\d{4}/y;
/** A bank branch's code: "SBIN0001234". */
const BRANCH_CODE = /[A-Z]{4}0[A-Z\d]{6}/y;

/** Unicode also has one character for each of these letters with its nukta, in this order. */
const NUKTA_LETTERS = "कखगजडढफय";
const FIRST_COMPOSED = 0x958;
const WITH_NUKTA = new RegExp(`[${NUKTA_LETTERS}]\u093c`, "g");

const RESPELLINGS: readonly ((word: string) => string)[] = [
  (word) => word.replaceAll("\u093c", ""),
  (word) =>
    word.replace(WITH_NUKTA, (pair) => String.fromCharCode(FIRST_COMPOSED + NUKTA_LETTERS.indexOf(pair.charAt(0)))),
  (word) => word.replaceAll("ँ", "ं"),
  (word) => word.replace(/(?<=[\u0900-\u097f])\./g, "॰"),
];

/** The other ways in which a word is commonly typed. */
function otherSpellings(word: string): string[] {
  const all = new Set([word]);
  for (const respell of RESPELLINGS) for (const known of [...all]) all.add(respell(known));
  return [...all].slice(1);
}

/** The first `kept` cells of a row say what its words mean. */
function inOtherSpellings(rows: readonly Row[], kept: (row: Row) => number): Row[] {
  return rows.flatMap((row): Row[] => {
    const words = row.slice(kept(row)).flatMap(otherSpellings);
    return words.length > 0 ? [[row[0], ...row.slice(1, kept(row)), ...words]] : [];
  });
}

export function writingOf(locale: Locale): Writing {
  const tables = new Tables("hi", locale);
  const listed = tables.rows("cues");
  // "05 लोग": a zero before anything that is counted only fills the field.
  const padded: Row = ["padded-counter", ...listOf(listed, "counter")];
  return {
    // CLDR's short units are everyday words too: "से", "ली".
    inherited: { ...cldrConventions(locale), scales: undefined, units: undefined },
    rows: inOtherSpellings(tables.rows("conventions"), ([key]) => (key === "bare-unit" ? 1 : 2)),
    cues: [padded, ...inOtherSpellings([...listed, padded], () => 1)],
    habits: {
      caseless: true,
      years: "uncounted",
      foreignGrouping: false,
      primes: "length",
      telephoneShapes: [TRUNK_PREFIXED, MOBILE, TOLL_FREE],
      codeShapes: [NUMBER_PLATE, BRANCH_CODE],
      postalShape: /[1-9]\d\d ?\d{3}(?!\d)/y,
    },
  };
}
