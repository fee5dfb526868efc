// "Av Reforma 222, 06600" -> "avenida Reforma doscientos veintidós, cero seis seis cero cero"
import type { AddressPart, AddressValue } from "../../../classes/address.js";
import type { Context } from "../../../recognize/context.js";
import { wordSet } from "../../shared/tables.js";
import { US_STATES } from "../../shared/us-states.js";
import { isCapitalized } from "../neighbours.js";
import { NAMING } from "../nouns.js";
import type { Vocabulary } from "../vocabulary.js";
import { speakDigits, speakPadded } from "./numbers.js";

const SHORTEST_POSTAL_CODE = 5;
/** Where a postal code is said as a number: "soixante-quinze mille huit". */
const COUNTS_POSTAL_CODES = wordSet("ES FR");

/** "28013", "08001", or Portugal's "1100-053", as the locale's country says it. */
export function speakPostalCode({ numerals, locale }: Vocabulary, code: string): string {
  if (code.includes("-"))
    return code
      .split("-")
      .map((part: string): string => speakPadded(numerals, part, NAMING))
      .join(", ");
  // As a number, "01000" would lose its one: "zéro mille".
  const isCounted = COUNTS_POSTAL_CODES.has(locale.region) && !/^0[01]/.test(code);
  return isCounted ? speakPadded(numerals, code, NAMING) : speakDigits(numerals, code);
}

/** One letter is a street only before a name: the "C" of "C Mayor", not that of "3º C". */
function expand({ abbreviations }: Vocabulary, parts: readonly AddressPart[], index: number): string | undefined {
  const { text = "" } = parts[index] ?? {};
  const [next, second] = [parts[index + 1], parts[index + 2]];
  const name = next?.text === "." || next?.text === "/" ? second : next;
  const isName = name?.kind === "word" && name.text.length > 1 && !/[ºª°]$/.test(parts[index - 1]?.text ?? "");
  const opensStreet = isName && (index === 0 || isCapitalized(name.text) || name.text.startsWith("d"));
  return text.length > 1 || opensStreet ? abbreviations.inAddress.get(text.toLowerCase()) : undefined;
}

/** Writes out what only an address gives away, and leaves the rest to the rules for unmarked text. */
export function speakAddress(words: Vocabulary, { parts, format }: AddressValue, context: Context): string {
  let written = "";
  let expanded = false;
  for (const [index, { kind, text, spaced }] of parts.entries()) {
    const closesAbbreviation: boolean = expanded && !spaced && (text === "." || text === "/");
    const mayBeState = format === "us-state" || (words.locale.region === "US" && parts[index - 1]?.text === ",");
    const state = mayBeState ? US_STATES.get(text) : undefined;
    const full = state ?? (kind === "word" ? expand(words, parts, index) : undefined);
    if (spaced || (expanded && kind !== "mark")) written += " ";
    expanded = full !== undefined || closesAbbreviation;
    if (closesAbbreviation) continue;
    const inCode = parts[index - 1]?.text === "-" || parts[index + 1]?.text === "-";
    const isPostal =
      format === "postal" ||
      (text.length >= SHORTEST_POSTAL_CODE && !inCode && !COUNTS_POSTAL_CODES.has(words.locale.region));
    const next = parts[index + 1];
    if (kind === "number" && isPostal) written += speakDigits(words.numerals, text);
    else if (kind === "number" && !inCode && text.length === SHORTEST_POSTAL_CODE)
      written += speakPostalCode(words, text);
    // A house number does not count the town that follows it.
    else if (kind === "number" && !inCode && next?.spaced && isCapitalized(next.text))
      written += speakPadded(words.numerals, text, NAMING);
    else if (format === "postal" && kind === "code") written += [...text.toUpperCase()].join(" ");
    else written += format === "postal" && text === "-" ? ", " : (full ?? text);
  }
  return context.read(written);
}
