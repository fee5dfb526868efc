// Roman numerals against letters, initials and the pronoun I.

import { romanValue } from "../../../classes/roman.js";
import { textBefore, wordAfter, wordBefore } from "../../../recognize/context.js";
import type { Place, Reading, Rule } from "../../../recognize/rule.js";
import { isDigit } from "../../../support/characters.js";
import { wordSet } from "../../shared/tables.js";
import type { Region } from "../region.js";
import { yearWords } from "../speak/calendar.js";
import { toOrdinal, wholeWords } from "../speak/numbers.js";
import { SENTENCE_OPENERS } from "../words/grammar.js";
import { LETTERED_THINGS, NUMBERED_THINGS, REGNAL_NAMES, ROYAL_TITLES } from "../words/numerals.js";
import { isAt, isCapitalized, isCued, lowerBefore, reading } from "./cues.js";

type Role = "cardinal" | "ordinal" | "regnal" | undefined;

const NUMERAL = /^(?:(?<numeral>[IVXLC]+|M[MDCLXVI]{3,})(?<ending>th|st|nd|rd)?|[ivx]+)$/;
/** With nothing before them to say otherwise, these are sizes, initialisms and names. */
const LETTERS = wordSet("XL XX XXX CC CCC CV CI CX CL LI LV LX XC CLI CIV LIV CCI CCV CCL CCX LXX");
/** These are "intravenous", a territory and a name unless their place says that they count. */
const DOUBTFUL = wordSet("IV VI XI");
/** What can follow a numeral, but not the pronoun. */
const AFTER_NUMERAL = wordSet(
  "of and or is in to has are the at on with for by from diabetes trial trials error errors",
);
/** With a capital, these are not followed by the pronoun. */
const DIVISIONS = wordSet("part phase type class chapter act volume division title stage");
const IN_COMPOUND = /[-/&](?!II)\w|\.[A-Z]/y;
const INITIAL = /\.? [A-Z]/y;
const THIRD_PERSON_NEXT = / (?:was (?!\w+ing\b)|died|reigned|ruled|became|succeeded)/y;
const LOWER_CASE_NEXT = / [a-z]/y;
const AFTER_ANOTHER = /\b[IVX]+\.?(?:,| and| or| to|,? ?[-–]) ?$/;
const AFTER_INITIAL_AND_SURNAME = /\b[A-Z]\. \w+ $/;
/** Older books put a dot after a numeral: "Louis XV. was". */
const OWN_DOT = /\.(?: [a-z]|[,;'’])/y;

function mayBePronoun(text: string, end: number): boolean {
  if (isAt(/['’](?!s)| '/y, text, end)) return true;
  const next = text[end] === " " ? wordAfter(text, end) : "";
  return next !== "" && !isCapitalized(next) && !AFTER_NUMERAL.has(next);
}

function isShouted(word: string): boolean {
  return word.length > 1 && word === word.toUpperCase();
}

function roleOfLetter({ text, at, word }: Place, before: string): Role {
  const end = at + 1;
  const cue = before.toLowerCase();
  if (!"IVX".includes(word) || isAt(IN_COMPOUND, text, end)) return undefined;
  if (cue === "war") return lowerBefore(text, at, 2) === "world" ? "cardinal" : undefined;
  const isPronoun = word === "I" && (mayBePronoun(text, end) || (isShouted(before) && isShouted(wordAfter(text, end))));
  if (REGNAL_NAMES.has(cue) && isCapitalized(before)) {
    if (isCued(text, at, ROYAL_TITLES, 3)) return "regnal";
    // Nobody is being told anything in "Elizabeth I was queen", as they are in "I told Elizabeth I was late".
    const isSubject = word === "I" && before.length + 1 === at && isAt(THIRD_PERSON_NEXT, text, end);
    return (isPronoun && !isSubject) || isAt(INITIAL, text, end) || cue === "malcolm" ? undefined : "regnal";
  }
  if (!NUMBERED_THINGS.has(cue)) return word !== "I" && at === 0 && text.length === 2 ? "cardinal" : undefined;
  if (isCapitalized(before) && DIVISIONS.has(cue)) return "cardinal";
  if (cue === "no" || cue === "mark") return undefined;
  const isLetter = LETTERED_THINGS.has(cue) && !isCapitalized(before) && !(word === "I" && cue === "type");
  return isPronoun || isLetter ? undefined : "cardinal";
}

/** "Henry VIII", "Pope Urban II", "John D. Smith III" */
function followsPerson({ text, at, word }: Place, name: string): boolean {
  if (REGNAL_NAMES.has(name) || isCued(text, at, ROYAL_TITLES, 3)) return true;
  const hasGivenName =
    REGNAL_NAMES.has(lowerBefore(text, at, 2)) || AFTER_INITIAL_AND_SURNAME.test(textBefore(text, at));
  return hasGivenName && word.startsWith("I");
}

function roleOfCapitals(place: Place, before: string): Role {
  const { text, at, word } = place;
  const end = at + word.length;
  const cue = before.toLowerCase();
  if (NUMBERED_THINGS.has(cue))
    return LETTERS.has(word) && LETTERED_THINGS.has(cue) && !isCapitalized(before) ? undefined : "cardinal";
  if (LETTERS.has(word)) return at === 0 && text[end] === "." && !word.startsWith("C") ? "cardinal" : undefined;
  const isName = isCapitalized(before) && !SENTENCE_OPENERS.has(cue);
  if (isName && followsPerson(place, cue)) return "regnal";
  if (!DOUBTFUL.has(word) || AFTER_ANOTHER.test(textBefore(text, at, 14))) return "cardinal";
  // A word that starts the sentence has its capital whether or not it is a name: "Start IV fluids".
  const isAtStart = at <= before.length + 1;
  if (isAtStart) return (isName || before === "") && !isAt(LOWER_CASE_NEXT, text, end) ? "cardinal" : undefined;
  return isName ? "cardinal" : undefined;
}

function roleOf(place: Place): Role {
  const { text, at, word } = place;
  const afterDot = text[at - 2] === "." && NUMBERED_THINGS.has(lowerBefore(text, at - 2));
  const before = wordBefore(text, afterDot ? at - 2 : at);
  if (isCapitalized(word)) return word.length === 1 ? roleOfLetter(place, before) : roleOfCapitals(place, before);
  const isListed = text[at - 1] === "(" && text[at + word.length] === ")";
  return isListed || NUMBERED_THINGS.has(before.toLowerCase()) ? "cardinal" : undefined;
}

/** "Chapter IV", "Henry VIII", "World War I", "the XIXth century" */
export function romanRule(region: Region): Rule {
  return {
    name: "roman",
    on: ["capitals"],
    exactWords: "ii iii iv vi vii viii ix xi xii xiii xiv xv xvi xvii xviii xix".split(" "),
    read(place: Place): Reading | undefined {
      const { text, at, word } = place;
      const end = at + word.length;
      const match = NUMERAL.exec(word);
      if (!match || isDigit(text.charCodeAt(end)) || isDigit(text.charCodeAt(at - 1))) return undefined;
      const role = match.groups?.ending ? "ordinal" : roleOf(place);
      const value = role && romanValue(match.groups?.numeral ?? word);
      if (!value) return undefined;
      const words = value > 1000 ? yearWords(String(value), region) : wholeWords(String(value), region);
      const last = isAt(OWN_DOT, text, end) ? end + 1 : end;
      if (role === "cardinal") return reading("cardinal", words, last);
      return reading("ordinal", `${role === "regnal" ? "the " : ""}${toOrdinal(words)}`, last);
    },
  };
}
