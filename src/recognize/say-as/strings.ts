// The say-as values for what is dialled, spelled or taken whole.

import { type AddressValue, parseAddress } from "../../classes/address.js";
import { type CharactersValue, groupCharacters, parseCharacters, splitCharacters } from "../../classes/characters.js";
import { type ElectronicValue, parseElectronic, toElectronic } from "../../classes/electronic.js";
import { parseTelephone, type TelephoneOptions } from "../../classes/telephone.js";
import type { Match } from "../../classes/value.js";
import { charAt, matchAt } from "../../support/characters.js";
import { AS_WRITTEN, SILENT } from "../matches.js";
import type { Place } from "../place.js";
import { foundElectronic } from "../rules/electronic.js";
import { choose, type Hints, plainType, rejectGiven, type SayAsType, type ValueReader } from "./types.js";

function restOf({ text, at }: Place): string {
  return text.slice(at);
}

const PUNCTUATION_DETAIL: ReadonlyMap<string, boolean> = new Map([["punctuation", true]]);

export const telephone: SayAsType = {
  formats: ["<country calling code>"],
  readers(hints: Hints): ValueReader[] {
    const callingCode = /^ *\+?(?<code>[1-9]\d{0,2}) *$/.exec(hints.format ?? "")?.groups?.code;
    if (hints.format !== undefined && !callingCode) hints.reject("format");
    const options: TelephoneOptions = { callingCode, punctuation: choose(hints, "detail", PUNCTUATION_DETAIL) };
    return [
      (place: Place): Match | undefined => {
        const number = parseTelephone(place.text, place.at, place.language.conventions, options);
        return number && place.found({ type: "telephone", telephone: number.value }, number.end);
      },
    ];
  },
};

/** Whether each format tells glyphs apart. Azure's "casesensitive" does, and IBM's "single" and "group" do not. */
const CHARACTER_FORMATS: ReadonlyMap<string, boolean> = new Map([
  ["characters", false],
  ["spell", false],
  ["single", false],
  ["group", false],
  ["glyphs", true],
  ["casesensitive", true],
]);

function toCharacters(hints: Hints): CharactersValue {
  const glyphs = choose(hints, "format", CHARACTER_FORMATS) ?? false;
  const { detail, content } = hints;
  if (detail === undefined && hints.format?.trim().toLowerCase() === "single")
    return { groups: splitCharacters(content.replaceAll(" ", "")).map((character) => [character]), glyphs };
  if (detail === undefined) return parseCharacters(content, glyphs);
  if (detail.trim().toLowerCase() === "casesensitive") return parseCharacters(content, true);
  const sizes = /^[\d\s]+$/.test(detail) ? detail.trim().split(/\s+/).map(Number) : undefined;
  const grouped = sizes && groupCharacters(content, sizes, glyphs);
  if (!grouped) hints.reject("detail", sizes && "does not add up to the number of characters");
  return grouped ?? parseCharacters(content, glyphs);
}

function spelled(characters: CharactersValue): ValueReader[] {
  return [(place: Place): Match | undefined => place.found({ type: "characters", characters }, place.text.length)];
}

export const characters: SayAsType = {
  formats: [...CHARACTER_FORMATS.keys()],
  readers: (hints: Hints): ValueReader[] => spelled(toCharacters(hints)),
};

/** Azure's: hyphens are pauses. */
export const alphanumeric: SayAsType = {
  formats: ["spell"],
  readers: (hints: Hints): ValueReader[] =>
    spelled(toCharacters({ ...hints, content: hints.content.replace(/(?<=\S)-(?=\S)/g, " ") })),
};

const ADDRESS_FORMATS: ReadonlyMap<string, AddressValue["format"]> = new Map([
  ["us-state", "us-state"],
  ["postal", "postal"],
]);

export const address: SayAsType = {
  formats: [...ADDRESS_FORMATS.keys()],
  readers(hints: Hints): ValueReader[] {
    const format = choose(hints, "format", ADDRESS_FORMATS);
    rejectGiven(hints, "detail");
    return [
      (place: Place): Match | undefined =>
        place.found({ type: "address", address: parseAddress(restOf(place), format) }, place.text.length),
    ];
  },
};

const BOOLEANS: ReadonlyMap<string, boolean> = new Map([
  ["true", true],
  ["false", false],
]);

export const boolean: SayAsType = plainType((place: Place): Match | undefined => {
  const value = BOOLEANS.get(place.word.toLowerCase());
  return value === undefined ? undefined : place.found({ type: "boolean", truth: value }, place.at + place.word.length);
});

const ADDRESS_LIKE = /\S{0,500}[.@/:]\S{0,500}[^\s.,;:!?]/y;

export function electronic(form: ElectronicValue["form"]): SayAsType {
  return plainType((place: Place): Match | undefined => {
    const { text, at } = place;
    ADDRESS_LIKE.lastIndex = at;
    const written = at === 0 || !/[\w.@/:-]/.test(charAt(text, at - 1)) ? ADDRESS_LIKE.exec(text)?.[0] : undefined;
    const found = written
      ? { value: toElectronic(written, form), end: at + written.length }
      : parseElectronic(text, at, place.language.conventions);
    return foundElectronic(place, found);
  });
}

const PLAIN_WORDS = /[\p{L}\p{M}][\p{L}\p{M}'’-]*/uy;

/** The words stay as written, whatever a rule would make of them; digits and symbols are still read. */
export const asWritten: SayAsType = plainType((place: Place): Match | undefined => {
  const word = matchAt(PLAIN_WORDS, place.text, place.at)?.[0];
  return word ? place.found(AS_WRITTEN, place.at + word.length) : undefined;
});

export const expletive: SayAsType = plainType((place: Place): Match => place.found(SILENT, place.text.length, "bleep"));
