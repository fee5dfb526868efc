// Short forms from a language's abbreviations.tsv, each read only in the position that its row names.

import { parseNumericDate } from "../../classes/date.js";
import { longestKey } from "../../classes/lookup.js";
import { runsOn, runsUpTo } from "../../classes/number.js";
import type { Match, Value, ValueOf } from "../../classes/value.js";
import {
  charAt,
  codeAt,
  isAt,
  isCapitalized,
  isDigit,
  isJoiningChar,
  isLetter,
  isWordChar,
  skipSpace,
  textBefore,
} from "../../support/characters.js";
import type { Language } from "../language.js";
import { AS_WRITTEN, part, phrase, withPhrase } from "../matches.js";
import { hasOrdinalDot } from "../ordinal-dot.js";
import type { Place } from "../place.js";
import type { Rule } from "../rule.js";

/** Which of a row's forms fits: the first, the second, or none, as the text is something else here. */
type Choice = "first" | "second" | undefined;
type Condition = (place: Place, end: number) => Choice;

function when(holds: boolean): Choice {
  return holds ? "first" : undefined;
}

/** The meaning that a written form has in one position. */
export function abbreviationAt(
  { abbreviations }: Language,
  written: string,
  position: string,
): ValueOf<"abbreviation"> | undefined {
  const abbreviation = abbreviations.get(written)?.find((row) => row.position === position);
  return abbreviation && { type: "abbreviation", abbreviation };
}

export function isNameNext({ text, words }: Place, end: number): boolean {
  const next = words.after(text[end] === "-" ? end + 1 : end);
  return next.isCapitalized || next.is("name-particle");
}

const ORDINAL = /^\d+\p{Ll}{2}$/u;

/** A word that does not owe its capital to starting the sentence, or an ordinal: "Elm", "5th". */
export function isNameBefore({ text, at, words }: Place): boolean {
  const word = charAt(text, at - 1) === " " ? words.before(charAt(text, at - 2) === "," ? at - 2 : at) : undefined;
  return !!word && (ORDINAL.test(word.text) || (word.isCapitalized && !word.is("opener")));
}

const AFTER_FIRST_NAME = /(?:\p{Lu}\. ?|\p{L} \p{Lu}\p{Ll}+ |-)$/u;
const INITIAL_NEXT = / ?\p{Lu}\./uy;
const LONGEST_NAME = 16;

/** "M. Dupont", "the Hon." Among other initials, or after a first name, one letter is an initial too. */
const beforeName: Condition = (place, end) => {
  const { text, at, words, before } = place;
  const isInitial =
    end - at === 2 &&
    charAt(text, end - 1) === "." &&
    (AFTER_FIRST_NAME.test(textBefore(text, at, LONGEST_NAME)) || isAt(INITIAL_NEXT, text, end));
  // Where the text stops after a title, as it may before markup, the article shows what it is.
  const isCutOff = end === text.length && charAt(text, end - 1) === "." && before.is("definite-article");
  if (isInitial || !(isNameNext(place, end) || isCutOff)) return undefined;
  const name = words.after(end);
  return name.is("feminine-name") || name.is("queen") ? "second" : "first";
};

const NUMBER_NEXT = /:? ?(?:[#(+]? ?[-\p{Sc}]?\d|[IVXLC]+(?!\p{L})|[A-Z]{1,3}-?\d|[Xx*]{1,12}\d)/uy;
const DIGIT_NEXT = / ?[-\p{Sc}]?\d/uy;

function isNumberNext({ text, at, words }: Place, end: number): boolean {
  const isAbbreviated = words.after(end).is("number-word") && words.after(end).text.length < 3;
  return !isWordChar(codeAt(text, at - 1)) && (isAt(NUMBER_NEXT, text, end) || isAbbreviated);
}

const NUMBERS: ReadonlySet<Value["type"]> = new Set(["number", "date", "ordinal", "range", "fraction"]);

const afterNumber: Condition = ({ text, at, words, adjacent }, end) => {
  if (!adjacent || !NUMBERS.has(adjacent.type) || isDigit(codeAt(text, end))) return undefined;
  // "9000 St. Gallen"
  if (words.after(at).opens("town")) return undefined;
  const isOne =
    adjacent.type === "number" && adjacent.number.integer === "1" && !adjacent.number.decimals && !adjacent.scale;
  return isOne || adjacent.type === "ordinal" ? "first" : "second";
};

/** An era's letter, which after any other number is something else: "tahun 750 M", "abad ke-7 M". */
const afterYear: Condition = ({ text, adjacent }, end) =>
  when(
    (adjacent?.type === "ordinal" || (adjacent?.type === "date" && !!adjacent.date.year)) &&
      !isDigit(codeAt(text, end)),
  );

const ENDS_WORD = /[\p{L}\d%] ?$/u;
const STARTS_WORD = / ?[\p{L}\p{Sc}\d]/uy;
const TITLE_NEXT = / \p{Ll}+\. /uy;

/** The positions that need no rule of their own. */
const CONDITIONS: ReadonlyMap<string, Condition> = new Map<string, Condition>([
  ["before-number", (place, end) => when(isNumberNext(place, end))],
  ["before-digit", ({ text, at }, end) => when(isAt(DIGIT_NEXT, text, end) && !isDigit(codeAt(text, at - 1)))],
  ["after-number", afterNumber],
  ["after-rank", afterNumber],
  ["after-ranks", afterNumber],
  ["after-year", afterYear],
  ["after-name", (place) => when(isNameBefore(place))],
  ["before-name", beforeName],
  ["after-title", (place, end) => when(followsTitle(place) && isNameNext(place, end))],
  ["between", ({ text, at }, end) => when(ENDS_WORD.test(textBefore(text, at, 2)) && isAt(STARTS_WORD, text, end))],
  ["title", (place, end) => (isNameNext(place, end) || isAt(TITLE_NEXT, place.text, end) ? "first" : "second")],
  ["letter", () => "first"],
  ["adjective", () => "first"],
  ["leading", () => "first"],
  ["closing", () => "first"],
  ["anywhere", () => "first"],
]);

/** "Lt Col Jones". */
function followsTitle({ text, at, words, language }: Place): boolean {
  const word = words.before(charAt(text, at - 2) === "." ? at - 2 : at);
  return abbreviationAt(language, `${word.text}.`, "before-name") !== undefined;
}

/** The written forms that have a meaning in one of these positions. */
export function formsAt({ abbreviations }: Language, ...positions: string[]): string[] {
  return [...abbreviations]
    .filter(([, rows]) => rows.some((row) => positions.includes(row.position)))
    .map(([written]) => written);
}

/** "Dr. Ames", "pág. 3", "300 a. C.", "etc.", "π". */
export const abbreviationRule: Rule = {
  starts: (language) => formsAt(language, ...CONDITIONS.keys()),
  read(place: Place): Match | undefined {
    const { text, at, language } = place;
    const found = longestKey(language.abbreviations, text, at);
    // The last letter of "S.p.A." is no abbreviation of its own.
    if (
      !found ||
      ((found.end - at < 3 || language.habits.caseless) &&
        charAt(text, at - 1) === "." &&
        isLetter(codeAt(text, at - 2)))
    )
      return undefined;
    for (const abbreviation of found.value) {
      const choice = CONDITIONS.get(abbreviation.position)?.(place, found.end);
      if (!choice) continue;
      const capitalized =
        at === 0 && isCapitalized(text) && abbreviation.position !== "letter" && language.habits.capitalizesExpansions;
      const kind = abbreviation.position === "letter" ? "letters" : undefined;
      return place.found(
        { type: "abbreviation", abbreviation, second: choice === "second", capitalized },
        found.end,
        kind,
      );
    }
    return undefined;
  },
};

const GOES_ON_DIALLING = /-[A-Z]{2}| \d/y;

/** Numbers with a reading of their own: "24/7", "401(k)", "3D". */
export const idiomRule: Rule = {
  suits: (language) => formsAt(language, "idiom").length > 0,
  on: ["digit"],
  outline: /^\d+(?:[-/(A-Za-z]| a)/,
  read(place: Place): Match | undefined {
    const { text, at, words, language } = place;
    const found = longestKey(language.abbreviations, text, at);
    const abbreviation = found?.value.find(({ position }) => position === "idiom");
    if (!found || !abbreviation) return undefined;
    const { end } = found;
    if (isJoiningChar(codeAt(text, at - 1)) || isJoiningChar(codeAt(text, end))) return undefined;
    if (runsOn(text, end, "-./,") || runsUpTo(text, at, "-./,")) return undefined;
    if (text.startsWith("1-", at) && isAt(GOES_ON_DIALLING, text, end)) return undefined;
    if (
      !language.spaced &&
      (words.near("lettered-label", at, 4) || words.after(skipSpace(text, end)).opens("lettered-label"))
    )
      return undefined;
    const date = hasOrdinalDot(language) ? undefined : parseNumericDate(text, at, language.conventions, true);
    const isDate =
      date?.value.day &&
      date.end === end &&
      (date.value.month === Number(place.digits) || language.conventions.dayFirst);
    if (
      isDate &&
      (place.before.is("date") || place.before.is("date-or-share")) &&
      text.includes("/", at) &&
      !place.before.is("of")
    )
      return undefined;
    return place.found({ type: "abbreviation", abbreviation }, end, language.spaced ? "cardinal" : undefined);
  },
};

const SHORTEST_STEM = 3;

/** "Hauptstr.", "Kundennr.". */
export const clippedCompoundRule: Rule = {
  suits: withPhrase("joined"),
  on: ["dotted"],
  read(place: Place): Match | undefined {
    const { at, word, language } = place;
    const end = at + word.length;
    if (!isCapitalized(word)) return undefined;
    const ending = language.cues
      .list("clipped")
      .map((entry) => entry.slice(1))
      .find((clipped) => word.endsWith(clipped));
    const value =
      ending && word.length >= ending.length + SHORTEST_STEM
        ? abbreviationAt(language, `-${ending}.`, "last-part")
        : undefined;
    if (!ending || !value) return undefined;
    const cut = end - ending.length;
    return phrase(place, "joined", [part(AS_WRITTEN, at, cut), part(value, cut, end + 1)], end + 1, "abbreviation");
  },
};
