// Abbreviations, each read only beside what it belongs with.

import { textBefore, wordAfter, wordBefore } from "../../../recognize/context.js";
import type { Place, Rule } from "../../../recognize/rule.js";
import { abbreviationRule, type Expansion } from "../../../recognize/rules/words.js";
import { isDigit, isWordChar, skipSpace } from "../../../support/characters.js";
import { wordSet } from "../../shared/tables.js";
import {
  ABBREVIATIONS,
  AFTER_NAMES,
  BEFORE_ANSWER,
  DOTTED_LABELS,
  DOTTED_TITLES,
  NUMBER_LABELS,
  SAINTS,
  SHOUTED_TITLES,
  TITLES,
} from "../words/abbreviations.js";
import { DETERMINERS, FUNCTION_WORDS, SENTENCE_OPENERS } from "../words/grammar.js";
import { DIRECTIONS } from "../words/streets.js";
import { countsNext, isAt, isCapitalized, lowerBefore } from "./cues.js";

type Condition = (place: Place, end: number) => boolean;

function when(condition: Condition, words: string): Expansion {
  return (place: Place, end: number): string | undefined => (condition(place, end) ? words : undefined);
}

const NAME_PARTICLES = wordSet("de van von la le du");
const ORDINAL = /^\d+(?:st|nd|rd|th)$/;

const isNameNext: Condition = ({ text }: Place, end: number): boolean => {
  const next = wordAfter(text, end);
  return isCapitalized(next) || NAME_PARTICLES.has(next);
};

/** A word that does not owe its capital to starting the sentence, or an ordinal: "Elm", "5th". */
const isNameBefore: Condition = ({ text, at }: Place): boolean => {
  const before = text[at - 1] === " " ? wordBefore(text, text[at - 2] === "," ? at - 2 : at) : "";
  return ORDINAL.test(before) || (isCapitalized(before) && !SENTENCE_OPENERS.has(before.toLowerCase()));
};

function followsName(place: Place, end: number): boolean {
  return place.text[place.at - 2] !== "," && isNameBefore(place, end);
}

const STREET_LEAD = /\b(?:[Oo]n|[Aa]t|along|down|onto|off|and|to) (?:[A-Z][a-z]+ ){1,2}$/;

/** Between two names, "St" is a street's only after a word such as "on", and where no saint's name follows. */
function saintOrStreet(place: Place, end: number): string | undefined {
  const { text, at } = place;
  if (isDigit(text.charCodeAt(at - 1))) return undefined;
  if (!isNameNext(place, end)) return followsName(place, end) ? "Street" : undefined;
  const next = wordAfter(text, end);
  if (ORDINAL.test(wordBefore(text, at)) || (DIRECTIONS.has(next) && followsName(place, end))) return "Street";
  const lower = next.toLowerCase();
  const isSaint = SAINTS.has(lower) || SAINTS.has(lower.replace(/s$/, ""));
  return !isSaint && STREET_LEAD.test(textBefore(text, at)) ? "Street" : "Saint";
}

/** Between two names, "Dr" is a doctor's unless a direction follows. */
function doctorOrDrive(place: Place, end: number): string | undefined {
  const { text, at, word } = place;
  if (isDigit(text.charCodeAt(at - 1))) return undefined;
  const next = wordAfter(text, end);
  const endsName = !isNameNext(place, end) || (DIRECTIONS.has(next) && !isAt(/ \w\.? [A-Z]/y, text, end));
  if (endsName && followsName(place, end)) return "Drive";
  if (isNameNext(place, end)) return "Doctor";
  return word === "Dr" || DETERMINERS.has(lowerBefore(text, at)) ? "doctor" : undefined;
}

const NUMBER_NEXT = /:? ?(?:[#(+]? ?\d|[IVXLC]+\b|[A-Z]\d|[Xx*]{1,12}\d|no\b)/y;
const YEAR_NEXT = / ?\d{3}/y;
const NOUN_NEXT = /[ -][a-z]/y;
const NUMBERED = wordSet(
  "issue order account ref reference flight ticket room train case policy invoice phone mobile serial",
);

const isNumberNext: Condition = ({ text, at }: Place, end: number): boolean =>
  !isWordChar(text.charCodeAt(at - 1)) && isAt(NUMBER_NEXT, text, end);

/** "No. 5" and "your account no.", but not "I said no. 5 left" or "no 5 year olds". */
const isNumberSign: Condition = ({ text, at, word }: Place, end: number): boolean => {
  const start = skipSpace(text, end);
  const before = lowerBefore(text, at);
  const isDotted = text[end - 1] === ".";
  if (!isDigit(text.charCodeAt(start))) return isDotted && NUMBERED.has(before);
  const afterDigits = start + wordAfter(text, start).length;
  if (isDotted) return word === "no" ? !BEFORE_ANSWER.has(before) : at > 0 || !countsNext(text, afterDigits);
  if (NUMBERED.has(before)) return true;
  const describes = isAt(NOUN_NEXT, text, afterDigits);
  return word === "no" ? text[at - 2] === "," && !describes : at > 0 || !describes;
};

/** "see p. 12". In a citation the letter is said as it is written. */
const isPageInProse: Condition = ({ text, at }: Place, end: number): boolean => {
  const before = lowerBefore(text, at);
  return isDigit(text.charCodeAt(skipSpace(text, end))) && (FUNCTION_WORDS.has(before) || before === "see");
};

/** Where the text stops after a title, as it may before markup, the article shows what it is: "the Hon." */
const isTitle: Condition = (place: Place, end: number): boolean => {
  const { text, at } = place;
  return isNameNext(place, end) || (end === text.length && text[end - 1] === "." && lowerBefore(text, at) === "the");
};

/** "in ft Worth", but not "6 ft Tall", nor "Song ft. Singer". */
const isFort: Condition = (place: Place, end: number): boolean =>
  isNameNext(place, end) && FUNCTION_WORDS.has(lowerBefore(place.text, place.at));

/** A title that is also a name or a word needs its dot, or another title before it: "Lt Col Jones". */
const followsTitle: Condition = (place: Place, end: number): boolean =>
  TITLES.has(wordBefore(place.text, place.text[place.at - 2] === "." ? place.at - 2 : place.at)) &&
  isNameNext(place, end);

/** "Est. 1905", "est. delivery" */
function estimatedOrEstablished({ text, at }: Place, end: number): string | undefined {
  if (isAt(/ (?:1[5-9]|20)\d\d\b/y, text, end)) return "established";
  return isAt(/ (?:deliver|arriv|time|wait|total|cost|value|\p{Sc})/uy, text, end) && text[at - 1] !== "'"
    ? "estimated"
    : undefined;
}

function expansions(): Map<string, Expansion> {
  const all = new Map<string, Expansion>();
  const add = (form: string, expansion: Expansion, needsDot: boolean = false): void => {
    all.set(`${form}.`, expansion);
    if (!needsDot) all.set(form, expansion);
  };
  for (const [form, words] of NUMBER_LABELS) add(form, when(isNumberNext, words), DOTTED_LABELS.has(form));
  for (const [form, words] of AFTER_NAMES) add(form, when(isNameBefore, words));
  for (const [form, words] of TITLES) add(form, when(isTitle, words), DOTTED_TITLES.has(form));
  for (const form of DOTTED_TITLES) all.set(form, when(followsTitle, TITLES.get(form) ?? form));
  for (const [form, words] of SHOUTED_TITLES) add(form, when(isNameNext, words), true);
  for (const [form, words] of ABBREVIATIONS) add(form, words);
  for (const form of ["St", "st"]) add(form, saintOrStreet);
  for (const form of ["Dr", "dr"]) add(form, doctorOrDrive);
  for (const form of ["No", "no", "NO"]) add(form, when(isNumberSign, "number"));
  for (const form of ["Nº", "N°", "nº"]) add(form, when(isNumberNext, "number"));
  add("ft", when(isFort, "Fort"));
  for (const form of ["c", "ca"])
    add(
      form,
      when(({ text }: Place, end: number): boolean => isAt(YEAR_NEXT, text, end), "circa"),
      true,
    );
  for (const form of ["Est", "est"]) add(form, estimatedOrEstablished, true);
  add("p", when(isPageInProse, "page"), true);
  add("pp", when(isPageInProse, "pages"));
  all.set(
    "w/",
    when(({ text }: Place, end: number): boolean => text[end] === " ", "with"),
  );
  return all;
}

/** "Dr. Ames", "Elm Dr.", "No. 5", "etc." */
export const abbreviationsRule: Rule = abbreviationRule(expansions());
