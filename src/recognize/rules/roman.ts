// Roman numerals, against letters, initials and words: "Chapter IV", "Isabel II", "XIXe siècle", "der II. Weltkrieg".
import type { OrdinalValue } from "../../classes/ordinal.js";
import { parseRoman, romanValue } from "../../classes/roman.js";
import type { Match } from "../../classes/value.js";
import { codeAt, isAt, isCapitalized, isDigit, isJoiningChar } from "../../support/characters.js";
import type { Language } from "../language.js";
import { foundDate, naming } from "../matches.js";
import { hasOrdinalDot } from "../ordinal-dot.js";
import type { Place } from "../place.js";
import type { Rule } from "../rule.js";
import { foundOrdinal } from "./ordinals.js";
import { type Role, roleOf } from "./roman-roles.js";

/** "Ⅶ": Unicode's own Roman numerals can be nothing else. */
export const romanCharacterRule: Rule = {
  starts: () => "ⅠⅡⅢⅣⅤⅥⅦⅧⅨⅩⅪⅫⅬⅭⅮⅯⅰⅱⅲⅳⅴⅵⅶⅷⅸⅹⅺⅻⅼⅽⅾⅿ",
  read(place: Place): Match | undefined {
    const roman = parseRoman(place.text, place.at);
    return roman && place.found({ type: "number", number: { integer: String(roman.value) } }, roman.end);
  },
};

const NUMERAL = "[IVXLC]+|M[MDCLXVI]{3,}|[ivx]+";
const BARE_NUMERAL = new RegExp(`^(?:${NUMERAL})$`);
const WITH_ENDING = new RegExp(`^(?<numeral>${NUMERAL})(?<ending>[^A-Z]{1,5})$`);
const FIRST_YEAR = 1001;
/** Older books put a dot after a numeral: "Louis XV. was". */
const OWN_DOT = /\.(?: [a-z]|[,;'’])/y;
const SMALL_NUMERALS: readonly string[] = ["", "x", "xx"].flatMap((tens) =>
  ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"].map((units) => tens + units).filter(Boolean),
);

function letterEndings({ conventions }: Language): string[] {
  return conventions.ordinalSuffixes.filter((ending) => /^\p{L}+$/u.test(ending));
}

/** "XIXth", "Ier", "XIXe": not "Ver", "Xe", "Le" or "vie", which are words. */
function isWithEnding(place: Place, numeral: string, ending: string, end: number): boolean {
  const { words, before, language } = place;
  const { cues } = language;
  const isSign = /[º°ª]/.test(ending);
  const fits =
    isSign ||
    (cues.has("first-ending", ending) ? numeral === "I" : cues.has("roman-ending", ending) && numeral !== "I");
  if (!fits || numeral === "L" || numeral.includes("C")) return false;
  if (words.after(end).is("century")) return true;
  const isCued = before.is("determiner") || before.is("monarch") || before.is("queen") || before.is("division");
  return (
    isCapitalized(numeral) &&
    (numeral.length > 1 || isCued || cues.has("first-ending", ending) || /[^a-z]/.test(ending))
  );
}

function toMatch(place: Place, role: Role, value: number, end: number): Match | undefined {
  const { text, at, language } = place;
  const integer = String(value);
  if (value >= FIRST_YEAR && role === "plain") return foundDate(place, { value: { year: integer }, end });
  const last = isAt(OWN_DOT, text, end) && !hasOrdinalDot(language) ? end + 1 : end;
  const cardinal = naming(integer, at, last);
  if (role === "plain") return cardinal;
  const dotted = text[end] === "." && hasOrdinalDot(language) ? end + 1 : last;
  if (role === "attribute") return foundOrdinal(place, { value: { integer }, end: dotted });
  const isMonarch = role === "king" || role === "queen";
  if (value > language.habits.lastRomanOrdinal[isMonarch ? "monarch" : role]) return cardinal;
  const ordinal: OrdinalValue = { integer, role: isMonarch ? "regnal" : "postposed", feminine: role === "queen" };
  return foundOrdinal(place, { value: ordinal, end: isMonarch ? dotted : last });
}

function touchesDigits({ text, at }: Place, end: number): boolean {
  return isJoiningChar(codeAt(text, end)) || isDigit(codeAt(text, at - 1));
}

function readWithEnding(place: Place, written: string): Match | undefined {
  const { numeral = "", ending = "" } = WITH_ENDING.exec(written)?.groups ?? {};
  const end = place.at + written.length;
  const value = place.language.conventions.ordinalSuffixes.includes(ending) ? romanValue(numeral) : undefined;
  if (!value || touchesDigits(place, end) || !isWithEnding(place, numeral, ending, end)) return undefined;
  return foundOrdinal(place, { value: { integer: String(value), suffix: ending }, end });
}

export const romanRule: Rule = {
  suits: ({ cues }) => cues.knows("division"),
  on: ["numeral"],
  // One capital and an ending look like any other word, and meet no trigger.
  starts: (language) => [
    ...SMALL_NUMERALS,
    ...[..."IVX", ...SMALL_NUMERALS].flatMap((numeral) => letterEndings(language).map((ending) => numeral + ending)),
  ],
  read(place: Place): Match | undefined {
    const { text, at, word, language } = place;
    const hasRing = text[at + word.length] === "°" && language.conventions.ordinalSuffixes.includes("°");
    if (hasRing || !BARE_NUMERAL.test(word)) return readWithEnding(place, hasRing ? `${word}°` : word);
    const end = at + word.length;
    const role = touchesDigits(place, end) ? undefined : roleOf(place);
    const value = role && romanValue(word);
    return value ? toMatch(place, role, value, end) : undefined;
  },
};
