// The classes that CLDR has no readings for, said in the plainest true way. "14:30" -> "четырнадцать тридцать"
import type { AddressPart, AddressValue } from "../../../classes/address.js";
import type { CharactersValue } from "../../../classes/characters.js";
import type { ElectronicValue } from "../../../classes/electronic.js";
import type { TelephoneValue } from "../../../classes/telephone.js";
import type { TimeValue } from "../../../classes/time.js";
import type { Context } from "../../../recognize/context.js";
import { sayNamed, sayNumber, symbolName } from "./numbers.js";
import type { Voice } from "./voice.js";

/** Symbols that mean their name in running text; the others are punctuation. */
const SPOKEN_SYMBOLS: ReadonlySet<string> = new Set("#$%&+<=>@§©®™°±×÷−≈≠≤≥√∞€£¥");
const DIGITS = /^\d+$/;

/** A run of letters or digits, or one other character. */
function sayPiece(voice: Voice, piece: string, context: Context): string {
  if (DIGITS.test(piece)) return voice.digits(piece);
  return /^[\p{L}\p{M}]/u.test(piece) ? piece : sayNamed(voice, piece, context);
}

function spelled(voice: Voice, characters: Iterable<string>, context: Context): string {
  let words = "";
  let wasDigit = false;
  for (const character of characters) {
    if (character === " ") continue;
    const isDigit = DIGITS.test(character);
    words += (words === "" ? "" : isDigit && wasDigit ? voice.space : " ") + sayPiece(voice, character, context);
    wasDigit = isDigit;
  }
  return words;
}

export function sayTime(voice: Voice, { hour, minute, second, period }: TimeValue, context: Context): string {
  voice.lacks(context, "reading of clock times", "as its numbers");
  const periodName = period && voice.data.dayPeriods[period];
  // Without a word for the half of the day, the 24-hour clock tells it.
  const hours = voice.count(String(period && !periodName ? (hour % 12) + (period === "pm" ? 12 : 0) : hour));
  const sixtieths = (number: number): string =>
    number < 10 ? voice.digits(`0${number}`) : voice.count(String(number));
  const minutes = minute === undefined && !second ? undefined : sixtieths(minute ?? 0);
  // The pause before the seconds keeps 20:30:05 apart from 20:35.
  const clock = [hours, minutes].filter(Boolean).join(" ");
  return voice.join(second ? `${clock}, ${sayNumber(voice, second, "numbering", context)}` : clock, periodName);
}

export function sayTelephone(voice: Voice, value: TelephoneValue, context: Context): string {
  voice.lacks(context, "habits for telephone numbers", "digit by digit");
  const { countryCode, groups, extension, punctuation } = value;
  const marked = groups.map((group: string, index: number): string => (punctuation?.[index] ?? "") + group);
  const all = [countryCode && `+${countryCode}`, ...marked, extension];
  return all
    .flatMap((group: string | undefined): string[] => (group ? [spelled(voice, group, context)] : []))
    .join(", ");
}

export function sayCharacters(voice: Voice, { groups, glyphs }: CharactersValue, context: Context): string {
  if (glyphs) voice.lacks(context, "names for capitals, accents and spaces", "without them");
  return groups.map((group: string[]): string => spelled(voice, group, context)).join(", ");
}

export function sayAddress(voice: Voice, { parts, format }: AddressValue, context: Context): string {
  voice.lacks(context, "reading of addresses", "as its words and numbers");
  const sayCode = (text: string): string =>
    text.replace(/\d+/g, (digits: string): string => {
      const isCode = format === "postal" || digits.length > 4 || digits[0] === "0";
      return ` ${isCode ? voice.digits(digits) : voice.count(digits)} `;
    });
  const words = parts.map(({ kind, text, spaced }: AddressPart): string => {
    if (kind === "mark") return text === "/" || SPOKEN_SYMBOLS.has(text) ? ` ${sayNamed(voice, text, context)} ` : text;
    return (spaced ? " " : "") + sayCode(text);
  });
  return words
    .join("")
    .replace(/ +(?=[ ,.])/g, "")
    .trim();
}

export function sayElectronic(voice: Voice, { parts }: ElectronicValue, context: Context): string {
  voice.lacks(context, "reading of web addresses", "with the names of its symbols");
  return parts.map((part: string): string => sayPiece(voice, part, context)).join(" ");
}

export function sayBoolean(voice: Voice, value: boolean, context: Context): string {
  const word = value ? voice.data.yes : voice.data.no;
  if (!word) voice.lacks(context, "words for yes and no", "as one or zero");
  return word ?? voice.count(value ? "1" : "0");
}

export function saySymbol(voice: Voice, symbol: string, context: Context): string | undefined {
  // Left to the shared fallback, it would become the English "No".
  if (symbol === "№") return sayNamed(voice, symbol, context);
  const name = SPOKEN_SYMBOLS.has(symbol) ? symbolName(voice, symbol) : undefined;
  if (!name) return undefined;
  if (name !== voice.grammar.plus) voice.lacks(context, "readings of symbols", "by its name");
  return name;
}
