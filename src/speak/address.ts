// "Av Reforma 222, 06600" -> "avenida Reforma doscientos veintidós, cero seis seis cero cero"
import type { AddressPart, AddressValue } from "../classes/address.js";
import type { Context } from "../sentence/context.js";
import { isCapitalized, isLetter, isUpper, skipSpace } from "../support/characters.js";
import { pauseOf, sayInitialism } from "./spelling.js";
import type { Voice } from "./voice.js";
import { Figure } from "./wording/conditions.js";

const HYPHEN = /[-−ー]/;
const CODE_PARTS = /\d+|[A-Z]+/g;
const JOINED_NUMBERS = /\d+(?:[-−ー]\d+)*/g;
const ORDINAL_SIGN = /[ºª°]$/;
const LATIN_CODE = /^[A-Za-z\d]+$/;
const CLOSES_ABBREVIATION: readonly string[] = [".", "/"];

function numberLink(voice: Voice, context: Context): string {
  return voice.addresses.find("number-link", {}, context) ?? pauseOf(voice, context);
}

/** "28013", "94043-1351", "114 55", "1012 AB", as the locale's country says it. */
export function sayPostalCode(voice: Voice, code: string, context: Context): string {
  const parts = code.match(CODE_PARTS) ?? [];
  const sayPart = (part: string): string => {
    if (isUpper(part.charCodeAt(0))) return sayInitialism(voice, part, context);
    const slots = { digits: new Figure(part, "dialled"), hyphenated: parts.length > 1 };
    return voice.addresses.find("postal-code", slots, context) ?? voice.numerals.dialled(part);
  };
  return parts.map(sayPart).join(numberLink(voice, context));
}

/** One letter is a street only before a name: the "C" of "C Mayor", not that of "3º C". */
function opensStreet({ addresses }: Voice, parts: readonly AddressPart[], index: number): boolean {
  const next = parts[index + 1];
  const name = next && CLOSES_ABBREVIATION.includes(next.text) ? parts[index + 2] : next;
  if (name?.kind !== "word" || name.text.length < 2 || ORDINAL_SIGN.test(parts[index - 1]?.text ?? "")) return false;
  return (
    index === 0 || isCapitalized(name.text) || addresses.list("name-start").some((start) => name.text.startsWith(start))
  );
}

function inFull(voice: Voice, { parts, format }: AddressValue, index: number): string | undefined {
  const { addresses, locale } = voice;
  const { kind, text = "" } = parts[index] ?? {};
  if (kind !== "word") return undefined;
  const mayBeState = format === "us-state" || (locale.region === "US" && parts[index - 1]?.text === ",");
  const state = mayBeState ? addresses.meanings("us-state").get(text) : undefined;
  const mayBeShort = text.length > 1 || opensStreet(voice, parts, index);
  return state ?? (mayBeShort ? addresses.meanings("abbreviation").get(text.toLowerCase()) : undefined);
}

function sayPart(voice: Voice, { kind, text }: AddressPart, isPostal: boolean, context: Context): string {
  const isSpelled = isPostal && kind === "code" && voice.style.letters !== "whole" && LATIN_CODE.test(text);
  if (isSpelled) return [...text.toUpperCase()].join(" ");
  if (isPostal && text === "-") return numberLink(voice, context);
  return (kind === "mark" && voice.addresses.find("address-mark", { mark: text }, context)) || text;
}

function writeOut(voice: Voice, address: AddressValue, context: Context): string {
  let written = "";
  let wasShort = false;
  for (const [index, part] of address.parts.entries()) {
    const closes: boolean = wasShort && !part.spaced && CLOSES_ABBREVIATION.includes(part.text);
    const full = inFull(voice, address, index);
    if (part.spaced || (wasShort && part.kind !== "mark")) written += " ";
    if (!closes) written += full ?? sayPart(voice, part, address.format === "postal", context);
    wasShort = closes || full !== undefined;
  }
  return written;
}

/** Numbers that hyphens join are neither a range nor a date here. What no template fits stays in digits. */
function sayNumbers(voice: Voice, written: string, isPostal: boolean, context: Context): string {
  return written.replace(JOINED_NUMBERS, (run: string, start: number) => {
    const numbers = run.split(HYPHEN);
    const end = start + run.length;
    const next = written.charCodeAt(skipSpace(written, end));
    const attached = isLetter(written.charCodeAt(start - 1)) || isLetter(written.charCodeAt(end));
    const slots = {
      postal: isPostal,
      shape: numbers.map((digits) => digits.length).join("+"),
      joined: numbers.length > 1,
      attached,
      "before-word": isLetter(next),
      "before-name": written[end] === " " && isUpper(next),
    };
    const words = numbers.map((digits) => {
      const own = { digits: new Figure(digits, "dialled"), "postal-code": () => sayPostalCode(voice, digits, context) };
      return voice.addresses.find("address-number", { ...slots, ...own, length: digits.length }, context);
    });
    if (words.every((said) => said === undefined)) return run;
    const said = words
      .map((own, position) => own ?? numbers[position])
      .join(voice.addresses.find("number-link", {}, context) ?? "-");
    const apart = (index: number): string => (isLetter(written.charCodeAt(index)) ? voice.gap : "");
    return apart(start - 1) + said + apart(end);
  });
}

/** Writes out what only an address gives away, and leaves the rest to the rules for unmarked text. */
export function sayAddress(voice: Voice, address: AddressValue, context: Context): string {
  if (voice.morphology.address) return voice.morphology.address(address, voice, context);
  const written = sayNumbers(voice, writeOut(voice, address, context), address.format === "postal", context);
  const words = context.read(written);
  return voice.addresses.find("address", { words }, context) ?? words;
}
