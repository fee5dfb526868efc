// Abbreviations, each read only beside what it belongs with.
import { isDigit, isWordChar, matchAt, skipSpace } from "../../../characters.js";
import { textBefore, wordAfter, wordBefore } from "../../../recognize/context.js";
import type { Place, Rule } from "../../../recognize/rule.js";
import { abbreviationRule, type Expansion } from "../../../recognize/rules/words.js";
import { wordSet } from "../../shared/tables.js";
import {
  ABBREVIATIONS,
  AFTER_NAMES,
  DOTTED_LABELS,
  DOTTED_TITLES,
  NUMBER_LABELS,
  TITLES,
} from "../words/abbreviations.js";
import { FUNCTION_WORDS, SENTENCE_OPENERS } from "../words/grammar.js";
import { countsNext, isCapitalized, lowerBefore } from "./cues.js";

function isNameNext(text: string, end: number): boolean {
  const next = wordAfter(text, end);
  return isCapitalized(next) || /^(?:de|van|von|la|le|du)$/.test(next);
}

/** A word with a capital that does not owe it to starting the sentence, or an ordinal: "Elm", "5th". */
function isNameBefore(text: string, at: number): boolean {
  const before = wordBefore(text, at);
  if (/^\d+(?:st|nd|rd|th)$/.test(before)) return true;
  return isCapitalized(before) && !SENTENCE_OPENERS.has(before.toLowerCase());
}

const BEFORE_SAINT = wordSet("mount port fort lake east west north south san rue pope");
const STREET_LEAD = /(?:\d[A-Za-z]?|\b(?:on|at|along|down|onto|off|and|of|to|the)) (?:[A-Z][\w.]* |\d+\w\w ){1,3}$/;

/** "St" and "Dr" belong to the name after them, or else to the name before. */
function titleOrStreet(title: string, street: string): Expansion {
  return ({ text, at }: Place, end: number): string | undefined => {
    if (isDigit(text.charCodeAt(at - 1))) return undefined;
    const follows = isNameBefore(text, at);
    if (!isNameNext(text, end))
      return follows
        ? street
        : title === "Doctor" && /^(?:the|your|a|my)$/.test(lowerBefore(text, at))
          ? "doctor"
          : undefined;
    const next = wordAfter(text, end);
    const isStreetNext =
      /^(?:[NS][EW]?|[EW]|Station|Bridge|Exit|Market|Apt|Suite|Journal)$/.test(next) && text[end + 2] !== ".";
    const isStreet =
      follows &&
      !BEFORE_SAINT.has(lowerBefore(text, at)) &&
      (isStreetNext ||
        /\d\w\w $/.test(textBefore(text, at, 4)) ||
        (title === "Saint" &&
          /^(?:Main|High|Wall|Elm|Oak|Market)$/.test(wordBefore(text, at)) &&
          STREET_LEAD.test(textBefore(text, at))));
    return isStreet ? street : title;
  };
}

const NUMBER_NEXT = /:? ?(?:[#(+]? ?\d|[IVXLC]+\b|[A-Z]\d)/y;

function beforeNumber(words: string): Expansion {
  return ({ text, at }: Place, end: number): string | undefined =>
    !isWordChar(text.charCodeAt(at - 1)) &&
    matchAt(NUMBER_NEXT, text, end) &&
    (words !== "circa" || /^ ?\d{3}/.test(text.slice(end, end + 4)))
      ? words
      : undefined;
}

/** The words after which "no" is an answer. */
export const BEFORE_ANSWER: ReadonlySet<string> = wordSet(
  "said say says saying answered answer replied voted vote or is was but oh well yes",
);

/** "No. 5", but not "I said no. 5 left" or "no 5 year olds". */
function numberSign({ text, at, word }: Place, end: number): string | undefined {
  const start = skipSpace(text, end);
  if (!isDigit(text.charCodeAt(start))) return undefined;
  const before = lowerBefore(text, at);
  const afterDigits = start + wordAfter(text, start).length;
  if (text[end - 1] === ".") {
    const isAnswer = word === "no" ? BEFORE_ANSWER.has(before) : at === 0 && countsNext(text, afterDigits);
    return isAnswer ? undefined : "number";
  }
  if (
    word === "no" &&
    !(text[at - 2] === "," && !/^[ -][a-z]/.test(text.slice(afterDigits, afterDigits + 2))) &&
    !/^(?:order|account|ref|flight|ticket|room|train)$/.test(before)
  )
    return undefined;
  return at === 0 && /^[ -][a-z]/.test(text.slice(afterDigits, afterDigits + 2)) ? undefined : "number";
}

/** "see p. 12"; in a citation the letter is said as it is written. */
function page(words: string): Expansion {
  return ({ text, at }: Place, end: number): string | undefined =>
    (isDigit(text.charCodeAt(skipSpace(text, end))) && FUNCTION_WORDS.has(lowerBefore(text, at))) ||
    (/^(?:see|read)$/.test(lowerBefore(text, at)) && isDigit(text.charCodeAt(skipSpace(text, end))))
      ? words
      : undefined;
}

function expansions(): Map<string, Expansion> {
  const all = new Map<string, Expansion>();
  const add = (form: string, expansion: Expansion, needsDot: boolean = false): void => {
    all.set(`${form}.`, expansion);
    if (!needsDot) all.set(form, expansion);
  };
  for (const [form, words] of ABBREVIATIONS) add(form, words);
  for (const [form, words] of NUMBER_LABELS) add(form, beforeNumber(words), DOTTED_LABELS.test(form));
  for (const [form, words] of AFTER_NAMES)
    add(form, ({ text, at }: Place): string | undefined =>
      text[at - 1] === " " && isNameBefore(text, text[at - 2] === "," ? at - 2 : at) ? words : undefined,
    );
  for (const [form, words] of TITLES) {
    const isSure = /^mrs?$/i.test(form);
    add(
      form,
      ({ text }: Place, end: number): string | undefined => (isSure || isNameNext(text, end) ? words : undefined),
      DOTTED_TITLES.test(form),
    );
  }
  for (const form of ["St", "st"]) add(form, titleOrStreet("Saint", "Street"));
  for (const form of ["Dr", "dr"]) add(form, titleOrStreet("Doctor", "Drive"));
  for (const [form, words] of [
    ["MR", "MISTER"],
    ["MRS", "MISSUS"],
    ["DR", "DOCTOR"],
    ["ST", "SAINT"],
  ] as const)
    add(
      form,
      ({ text }: Place, end: number): string | undefined => (isNameNext(text, end) ? words : undefined),
      form !== "MRS",
    );
  for (const form of ["No", "no", "NO"]) add(form, numberSign);
  add("p", page("page"), true);
  add("pp", page("pages"));
  all.set("w/", ({ text }: Place, end: number): string | undefined => (text[end] === " " ? "with" : undefined));
  return all;
}

/** "Dr. Ames", "Elm Dr.", "No. 5", "etc." */
export const abbreviationsRule: Rule = abbreviationRule(expansions());
