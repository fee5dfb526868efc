// "320 W Mt Willson Ct" -> three twenty West Mount Willson Court
import type { AddressPart, AddressValue } from "../../../classes/address.js";
import type { Context } from "../../../recognize/context.js";
import { Phrase } from "../../../recognize/joining.js";
import { wordSet } from "../../shared/tables.js";
import { US_STATES } from "../../shared/us-states.js";
import type { Region } from "../region.js";
import {
  AUSTRALIAN_STATES,
  CANADIAN_PROVINCES,
  DIRECTIONS,
  DOTTED_STATES,
  NAME_PREFIXES,
  SECONDARY_UNITS,
  STREET_SUFFIXES,
  UNABBREVIATED_SUFFIXES,
} from "../words/streets.js";
import { digitWords, inPairs } from "./numbers.js";

const FULL_SUFFIXES = wordSet(`${[...STREET_SUFFIXES.values()].join(" ").toLowerCase()} ${UNABBREVIATED_SUFFIXES}`);
const UNIT_NAMES = wordSet(`${[...SECONDARY_UNITS.values()].join(" ")} unit flat lot box pier slip stop rear side`);
const ORDINAL = /^\d+(?:st|nd|rd|th)$/i;
const BRITISH_OUTWARD = /^[A-Z]{1,2}\d[A-Z\d]?$/;
const BRITISH_INWARD = /^\d[A-Z]{2}$/;
const CANADIAN_HALF = /^(?:[A-Z]\d[A-Z]|\d[A-Z]\d|(?:[A-Z]\d){3})$/;
const NOTHING: AddressPart = { kind: "mark", text: "", spaced: false };

/** A part with its neighbours; the dots of abbreviations do not count as such. */
interface Setting {
  part: AddressPart;
  previous: AddressPart;
  next: AddressPart;
  /** The nearest parts that are no commas. */
  before: AddressPart;
  after: AddressPart;
}

export function isStreetSuffix(word: string): boolean {
  const lower = word.toLowerCase();
  return STREET_SUFFIXES.has(lower) || FULL_SUFFIXES.has(lower);
}

function isUnit(word: string): boolean {
  const lower = word.toLowerCase();
  return SECONDARY_UNITS.has(lower) || UNIT_NAMES.has(lower);
}

/** Letters and digits, one at a time. */
export function spellCode(code: string): string {
  return [...code].map((char: string): string => (/\d/.test(char) ? digitWords(char) : char.toUpperCase())).join(" ");
}

function stateName(
  { part, previous, before, next, after }: Setting,
  region: Region,
  forced: boolean,
): string | undefined {
  const code = part.text.toUpperCase();
  // The capital is known by its letters.
  if (code === "DC" && before.text.toLowerCase() === "washington") return "D C";
  if (forced || (/^\d{5}$/.test(after.text) && !(code === "CT" && part.text !== code))) return US_STATES.get(code);
  if (code !== part.text)
    return previous.text === "," && next.kind !== "word" ? DOTTED_STATES.get(part.text) : undefined;
  if (CANADIAN_HALF.test(after.text)) return CANADIAN_PROVINCES.get(code);
  const isAustralian = region.locale.region === "AU" || code.length === 3;
  if (/^\d{4}$/.test(after.text) && (isAustralian || !US_STATES.has(code))) return AUSTRALIAN_STATES.get(code);
  if (previous.text !== "," || next.kind !== "mark" || (code === "NE" && isStreetSuffix(before.text))) return undefined;
  return (
    (isAustralian ? AUSTRALIAN_STATES.get(code) : undefined) ?? US_STATES.get(code) ?? CANADIAN_PROVINCES.get(code)
  );
}

function streetWord({ part, previous, next }: Setting): string | undefined {
  const lower = part.text.toLowerCase();
  const direction = DIRECTIONS.get(part.text.toUpperCase());
  // In "12 E St", "Avenue N" and "Apt E" the letter is the name.
  const isName =
    lower.length === 1 &&
    (isUnit(previous.text) ||
      previous.text === "#" ||
      (previous.kind !== "word" && /^(?:st|street)$/i.test(next.text)));
  if (direction && !isName) return direction;
  const startsName = next.kind === "word" && !isUnit(next.text) && !DIRECTIONS.has(next.text);
  const followsName = (previous.kind === "word" && !DIRECTIONS.has(previous.text)) || ORDINAL.test(previous.text);
  const prefix = NAME_PREFIXES.get(lower);
  const isSuffix =
    followsName && (lower === "st" || lower === "dr") && !/^(?:port|mount|fort|lake)$/i.test(previous.text);
  if (prefix && startsName && !isSuffix && next.text.length > 1) return prefix;
  if (lower === "po" || lower === "rr") return spellCode(lower);
  const unit = lower === "no" && next.kind === "word" ? undefined : SECONDARY_UNITS.get(lower);
  // "Via Roma" and "Arc St" start with a word that is only elsewhere a suffix.
  return unit ?? (followsName || !startsName || lower.length > 3 ? STREET_SUFFIXES.get(lower) : undefined);
}

function numberPart({ part, previous, before, next }: Setting): string {
  const { text } = part;
  const endsZip = previous.text === "-" && text.length === 4 && next.kind === "mark";
  const isPostcode = text.length === 4 && AUSTRALIAN_STATES.has(before.text);
  return endsZip || isPostcode ? digitWords(text) : inPairs(text);
}

function codePart({ part, previous, next }: Setting, context: Context): string {
  const { text } = part;
  if (ORDINAL.test(text)) return context.read(text);
  const isBritish = BRITISH_OUTWARD.test(text) ? BRITISH_INWARD.test(next.text) : BRITISH_OUTWARD.test(previous.text);
  if (isBritish || CANADIAN_HALF.test(text)) return spellCode(text);
  const runs = text.match(/\d+|\D+/g) ?? [];
  return runs
    .map((run: string): string => (/\d/.test(run) ? inPairs(run) : run.length < 3 ? spellCode(run) : run))
    .join(" ");
}

function markPart({ part, previous, next }: Setting, context: Context): string {
  if (part.text === "#") return isUnit(previous.text) ? "" : "number";
  if (part.text === "-" && /^\d{5}$/.test(previous.text) && next.kind === "number") return ", ";
  if (part.text === "/" && previous.kind !== "word" && next.kind === "number") return "slash";
  return context.read(part.text);
}

function settingsOf(parts: readonly AddressPart[]): Setting[] {
  return parts.map((part: AddressPart, index: number): Setting => {
    const [previous = NOTHING, next = NOTHING] = [parts[index - 1], parts[index + 1]];
    const before = previous.text === "," ? (parts[index - 2] ?? NOTHING) : previous;
    const after = next.text === "," ? (parts[index + 2] ?? NOTHING) : next;
    return { part, previous, next, before, after };
  });
}

/** Takes out the dots of abbreviations, and makes one part of "1/2", "c/o" and "N.W." */
function tidyParts(parts: readonly AddressPart[]): AddressPart[] {
  const tidy: AddressPart[] = [];
  for (let index = 0; index < parts.length; index++) {
    const [part = NOTHING, mark = NOTHING, third = NOTHING] = parts.slice(index, index + 3);
    const joined = mark.spaced || third.spaced ? "" : part.text + mark.text + third.text;
    const last = tidy.at(-1) ?? NOTHING;
    if (/^(?:1\/[234]|3\/4)$/.test(joined) && last.kind === "number" && part.spaced) {
      tidy.push({ kind: "mark", text: `1 ${joined}`, spaced: true });
      index += 2;
    } else if (/^(?:[NS]\.[EW]|P\.O|D\.C|c\/o)$/i.test(joined)) {
      tidy.push({ ...part, text: joined.replace(".", "") });
      index += 2;
    } else if (part.text !== "." || index === parts.length - 1 || !isShortened(last)) tidy.push(part);
  }
  return tidy;
}

function isShortened({ kind, text }: AddressPart): boolean {
  const lower = text.toLowerCase();
  return kind === "word" && (text.length < 3 || STREET_SUFFIXES.has(lower) || SECONDARY_UNITS.has(lower));
}

function partWords(setting: Setting, format: AddressValue["format"], region: Region, context: Context): string {
  const { kind, text } = setting.part;
  if (text.startsWith("1 ")) return context.read(text).replace("one ", "");
  if (format === "postal" && kind !== "mark" && (kind !== "word" || text.length < 4)) return spellCode(text);
  if (kind === "number") return numberPart(setting);
  if (kind === "code") return codePart(setting, context);
  if (kind === "mark") return markPart(setting, context);
  return stateName(setting, region, format === "us-state") ?? streetWord(setting) ?? context.read(text);
}

export function addressWords({ parts, format }: AddressValue, region: Region, context: Context): string {
  const phrase = new Phrase(true);
  for (const setting of settingsOf(tidyParts(parts))) {
    if (setting.part.spaced) phrase.space();
    phrase.add("address", partWords(setting, format, region, context));
  }
  return phrase.text;
}
