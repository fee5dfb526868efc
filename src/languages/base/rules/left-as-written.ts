// Roman numerals and abbreviations stay as written, and a voice may not know what to say for them.

import { romanValue } from "../../../classes/roman.js";
import type { Match } from "../../../classes/value.js";
import { AS_WRITTEN } from "../../../recognize/matches.js";
import type { Place } from "../../../recognize/place.js";
import type { OwnRule } from "../../../recognize/rule.js";
import { initialismRule } from "../../../recognize/rules/capitals.js";
import { charAt, isAt, matchAt } from "../../../support/characters.js";
import type { Doubt } from "./doubt.js";

const ROMAN: Doubt = ["reading of Roman numerals", "as it is written"];
const ABBREVIATION: Doubt = ["words for this abbreviation", "as it is written"];

/** Short runs with other letters are mostly initialisms: "CD", "XL", "MIX". */
const LIKELY_NUMERAL = /^(?:[IVX]{2,}|[MDCLXVI]{4,})$/;
const ONE_LETTER = /^[IVX]$/;
const NAME = /^\p{Lu}\p{Ll}/u;

function left(place: Place, length: number, doubt: Doubt): Match {
  return { ...place.found(AS_WRITTEN, place.at + length, "word"), doubt };
}

/** One letter is a word in many languages, so it needs a name before it, an ordinal's dot, or another script. */
function isLoneNumeral({ word, text, at, before, language }: Place): boolean {
  if (!ONE_LETTER.test(word) || charAt(text, at + 1) === "-") return false;
  const hasOrdinalDot = charAt(text, at + 1) === "." && at + 2 < text.length;
  return language.locale.script !== "Latn" || hasOrdinalDot || NAME.test(before.text);
}

export const romanWarning: OwnRule = {
  before: initialismRule,
  on: ["capitals"],
  read(place: Place): Match | undefined {
    // Cyrillic keyboards have letters that look the same.
    const latin = place.word.replaceAll("І", "I").replaceAll("Х", "X");
    const isNumeral = LIKELY_NUMERAL.test(latin) ? romanValue(latin) !== undefined : isLoneNumeral(place);
    return isNumeral ? left(place, place.word.length, ROMAN) : undefined;
  },
};

const LETTERS = String.raw`[\p{L}\p{M}]`;
/** "f.eks.", "π.χ.", and Hebrew's mark inside a word. */
const MARKED_INSIDE = new RegExp(
  String.raw`${LETTERS}{1,4}(?:(?:\.${LETTERS}{1,4})+(?=\.)|(?<=\p{sc=Hebrew})["״]\p{L}(?!\p{L}))`,
  "uy",
);
/** A dot that the sentence goes on after. */
const INNER_DOT = /\.(?:[,;:)]| ?[\p{Ll}\d+])/uy;
/** These scripts end no sentence with a dot. */
const NO_FULL_STOP = /^[\p{sc=Thai}\p{sc=Devanagari}]/u;
const LONGEST_CLIPPED = 6;
/** Consonants alone are hardly ever a word: "Dr.", "стр.". */
const CLIPPED = /^(?:[b-df-hj-np-tv-xzčšž]{2,}|[бвгджзклмнпрстфхцчшщ]{2,})$/;

function isClipped({ word, text, at, language }: Place): boolean {
  const end = at + word.length;
  if (language.cues.has("own-short-form", word.toLowerCase())) return true;
  if (charAt(text, end) !== "." || word.length > LONGEST_CLIPPED) return false;
  return (
    isAt(INNER_DOT, text, end) ||
    NO_FULL_STOP.test(word) ||
    (word !== word.toUpperCase() && CLIPPED.test(word.toLowerCase()))
  );
}

export const abbreviationWarning: OwnRule = {
  before: initialismRule,
  on: ["dotted", "joined"],
  words: ({ cues }) => cues.list("own-short-form"),
  read(place: Place): Match | undefined {
    const written = matchAt(MARKED_INSIDE, place.text, place.at)?.[0] ?? (isClipped(place) ? place.word : undefined);
    return written ? left(place, written.length, ABBREVIATION) : undefined;
  },
};
