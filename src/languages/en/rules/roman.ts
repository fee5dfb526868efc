// Roman numerals against letters, initials and the pronoun I.
import { romanValue } from "../../../classes/roman.js";
import { textBefore, wordAfter, wordBefore } from "../../../recognize/context.js";
import type { Place, Reading, Rule } from "../../../recognize/rule.js";
import { wordSet } from "../../shared/tables.js";
import type { Region } from "../region.js";
import { yearWords } from "../speak/calendar.js";
import { toOrdinal, wholeWords } from "../speak/numbers.js";
import { FUNCTION_WORDS } from "../words/grammar.js";
import { LETTERED_THINGS, NUMBERED_THINGS, REGNAL_NAMES, ROYAL_TITLES } from "../words/numerals.js";
import { isCapitalized, isCued, lowerBefore, reading } from "./cues.js";

type Role = "cardinal" | "regnal" | undefined;

const NUMERAL = /^(?:[IVXLC]+|M[MDCLXVI]{3,}|[ivx]+)$/;
/** With nothing before them to say otherwise, these are sizes, initialisms and names. */
const LETTERS = wordSet("XL XXL XXXL XX XXX CC CCC CV CI CX CL LI LV LX XC CLI CIV LIV CCI CCV CCL CCX LXX");
/** What can follow a numeral, but not the pronoun. */
const AFTER_NUMERAL = wordSet("of and or is in to has are the at on with for by from");

function isPronoun(text: string, end: number): boolean {
  if (/^['’](?!s)/.test(text.slice(end, end + 2))) return true;
  const next = text[end] === " " ? wordAfter(text, end) : "";
  return text[end + 1] === "'" || (next !== "" && !isCapitalized(next) && !AFTER_NUMERAL.has(next));
}

function roleOfLetter({ text, at, word }: Place, before: string): Role {
  const end = at + 1;
  const lower = before.toLowerCase();
  if (!"IVX".includes(word) || /^(?:[-/&]\w|\.[A-Z])/.test(text.slice(end, end + 2))) return undefined;
  if (lower === "war") return lowerBefore(text, at, 2) === "world" ? "cardinal" : undefined;
  const mayBePronoun = word === "I" && isPronoun(text, end);
  if (REGNAL_NAMES.has(lower) && isCapitalized(before) && lower !== "malcolm") {
    if (isCued(text, at, ROYAL_TITLES, 3)) return "regnal";
    const isInitial = /^\.? [A-Z]/.test(text.slice(end, end + 3));
    return mayBePronoun || isInitial ? undefined : "regnal";
  }
  if (!NUMBERED_THINGS.has(lower)) return undefined;
  if (
    isCapitalized(before) &&
    before === before.toUpperCase() &&
    word === "I" &&
    /^ [A-Z]/.test(text.slice(end, end + 2)) &&
    !/^(?:chapter|part|book)$/.test(lower)
  )
    return undefined;
  if (LETTERED_THINGS.has(lower) && !(isCapitalized(before) && lower !== "no" && lower !== "mark")) return undefined;
  const isMidSentence = isCapitalized(before) && at > before.length + 2;
  return mayBePronoun && !(isMidSentence && /^(?:part|phase|type|class|chapter|act|volume|division|title)$/.test(lower))
    ? undefined
    : "cardinal";
}

function roleOf(place: Place): Role {
  const { text, at, word } = place;
  const before = wordBefore(text, text[at - 2] === "." && NUMBERED_THINGS.has(lowerBefore(text, at - 2)) ? at - 2 : at);
  const lower = before.toLowerCase();
  if (word !== word.toUpperCase()) {
    const isListed = text[at - 1] === "(" && text[at + word.length] === ")";
    return isListed || (NUMBERED_THINGS.has(lower) && word !== "xx") ? "cardinal" : undefined;
  }
  if (word.length === 1) return roleOfLetter(place, before);
  if (NUMBERED_THINGS.has(lower))
    return LETTERS.has(word) && LETTERED_THINGS.has(lower) && !isCapitalized(before) ? undefined : "cardinal";
  if (LETTERS.has(word))
    return /^(?:XX|XXX|XL|LI|LV|LX)\.$/.test(text.slice(0, 5)) && at === 0 ? "cardinal" : undefined;
  const isName = isCapitalized(before) && !FUNCTION_WORDS.has(lower);
  if (isName && (REGNAL_NAMES.has(lower) || isCued(text, at, ROYAL_TITLES, 3))) return "regnal";
  // "John Smith III", "John D. Smith III"
  if (
    isName &&
    word.length < 4 &&
    /^I/.test(word) &&
    (REGNAL_NAMES.has(lowerBefore(text, at, 2)) || /\b[A-Z]\. \w+ $/.test(textBefore(text, at)))
  )
    return "regnal";
  if (word !== "IV" && word !== "VI" && word !== "XI") return "cardinal";
  // "an IV drip"
  const isHeading = at === 0 && !/^ [a-z]/.test(text.slice(2, 4));
  return isHeading ||
    (isName && (at > before.length + 1 || !/^ [a-z]/.test(text.slice(at + 2, at + 4)))) ||
    /\b[IVX]+(?:,| and| or| to|,? ?[-–]) ?$/.test(textBefore(text, at, 12))
    ? "cardinal"
    : undefined;
}

/** "Chapter IV", "Henry VIII", "World War I" */
export function romanRule(region: Region): Rule {
  return {
    name: "roman",
    on: ["capitals"],
    exactWords: "ii iii iv vi vii viii ix xi xii xiii xiv xv xvi xvii xviii xix".split(" "),
    read(place: Place): Reading | undefined {
      const { text, at, word } = place;
      if (!NUMERAL.test(word) || /\d/.test(text.charAt(at + word.length)) || /\d/.test(text.charAt(at - 1)))
        return undefined;
      const role = roleOf(place);
      const value = role && romanValue(word);
      if (!value) return undefined;
      const words = value > 1000 ? yearWords(String(value), region) : wholeWords(String(value), region);
      const end = at + word.length;
      // Older books put a dot after a numeral: "Louis XV. was".
      const dotted = /^\.(?: [a-z]|[,;'’])/.test(text.slice(end, end + 3)) ? end + 1 : end;
      return role === "regnal"
        ? reading("ordinal", `the ${toOrdinal(words)}`, dotted)
        : reading("cardinal", words, dotted);
    },
  };
}
