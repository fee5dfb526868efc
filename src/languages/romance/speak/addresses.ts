// "Av Reforma 222, 06600" -> "avenida Reforma doscientos veintidós, cero seis seis cero cero"
import type { AddressPart, AddressValue } from "../../../classes/address.js";
import type { Context } from "../../../recognize/context.js";
import { isCapitalized } from "../neighbours.js";
import type { Vocabulary } from "../vocabulary.js";
import { speakDigits } from "./numbers.js";

const SHORTEST_POSTAL_CODE = 5;

/** One letter is a street only before a name: the "C" of "C Mayor", not that of "3º C". */
function expand({ abbreviations }: Vocabulary, parts: readonly AddressPart[], index: number): string | undefined {
  const { text = "" } = parts[index] ?? {};
  const [next, second] = [parts[index + 1], parts[index + 2]];
  const name = next?.text === "." || next?.text === "/" ? second : next;
  const opensStreet = name?.kind === "word" && (index === 0 || isCapitalized(name.text)) && name.text.length > 1;
  return text.length > 1 || opensStreet ? abbreviations.inAddress.get(text.toLowerCase()) : undefined;
}

/** Writes out what only an address gives away, and leaves the rest to the rules for unmarked text. */
export function speakAddress(words: Vocabulary, { parts, format }: AddressValue, context: Context): string {
  let written = "";
  let expanded = false;
  for (const [index, { kind, text, spaced }] of parts.entries()) {
    const closesAbbreviation: boolean = expanded && !spaced && (text === "." || text === "/");
    const full = kind === "word" ? expand(words, parts, index) : undefined;
    if (spaced || (expanded && kind !== "mark")) written += " ";
    expanded = full !== undefined || closesAbbreviation;
    if (closesAbbreviation) continue;
    const inCode = parts[index - 1]?.text === "-" || parts[index + 1]?.text === "-";
    const isPostal = format === "postal" || (text.length >= SHORTEST_POSTAL_CODE && !inCode);
    if (kind === "number" && isPostal) written += speakDigits(words.numerals, text);
    else if (format === "postal" && kind === "code") written += [...text.toUpperCase()].join(" ");
    else written += format === "postal" && text === "-" ? ", " : (full ?? text);
  }
  return context.read(written);
}
