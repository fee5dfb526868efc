// Letters and digits that name something.
import { runsOn, runsUpTo } from "../../../classes/number.js";
import type { Match } from "../../../classes/value.js";
import type { Language } from "../../../recognize/language.js";
import { AS_WRITTEN, naming, part, phrase, phraseOf, withSuffix } from "../../../recognize/matches.js";
import { isAmount, standsAlone } from "../../../recognize/neighbours.js";
import type { Place } from "../../../recognize/place.js";
import type { OwnRule } from "../../../recognize/rule.js";
import { abbreviationAt } from "../../../recognize/rules/abbreviations.js";
import { initialism, initialismRule, isAmongShouted } from "../../../recognize/rules/capitals.js";
import { measureRule } from "../../../recognize/rules/measures.js";
import { nameNumberRule } from "../../../recognize/rules/numbers.js";
import { shortNumberRule } from "../../../recognize/rules/telephones.js";
import { isSpelled } from "../../../recognize/spelling.js";
import type { Cue } from "../../../sentence/cue-names.js";
import {
  codeAt,
  HYPHEN,
  isAt,
  isDigit,
  isLetter,
  isWordChar,
  matchAt,
  textBefore,
} from "../../../support/characters.js";

const MIXED = /(?:[A-Z]{1,4}-(?=\d{3}|\d+[A-Z]))?[A-Za-z\d]{2,64}/y;
const RUN = /\d+|[A-Za-z]+/g;
/** A number with a word or a unit stuck to it is no code: "250gsm", "5mins". */
const NUMBER_AND_WORD = /^\d+[A-Za-z][a-z]+$|^\d{3,}[a-z]$/;
const HOLDS_A_WORD = /[a-z]{4}/;
const SHORTEST_SCRAMBLED = 6;

function runOf(language: Language, run: string, start: number): Match {
  const end = start + run.length;
  if (isDigit(run.charCodeAt(0))) return part({ type: "label", digits: run }, start, end);
  const isLetters = run === run.toUpperCase() ? isSpelled(language, run) : run.length < 4 && !/[aeiouy]/i.test(run);
  return isLetters || run.length === 1 ? initialism(run, start, end) : part(AS_WRITTEN, start, end);
}

/** "A320", "12B", "mp3", "x7k9q2": short ones as people say them, scrambled ones a character at a time. */
const alphanumericRule: OwnRule = {
  before: nameNumberRule,
  on: ["digit", "mixed"],
  outline: /^\d+[A-Za-z]/,
  read(place: Place): Match | undefined {
    const { text, at, word, language } = place;
    const next = codeAt(text, at + (word || place.digits).length);
    if (word ? !isDigit(next) && next !== HYPHEN : !isLetter(next)) return undefined;
    const written = matchAt(MIXED, text, at)?.[0] ?? "";
    const end = at + written.length;
    if (!/\d/.test(written) || NUMBER_AND_WORD.test(written) || isWordChar(codeAt(text, end))) return undefined;
    if (runsUpTo(text, at, ".,") || (isDigit(codeAt(text, end - 1)) && runsOn(text, end, ".,:"))) return undefined;
    const runs = written.match(RUN) ?? [];
    // "MP3s", "F-16s"
    const isPlural =
      runs.at(-1) === "s" &&
      (runs.length === 3 ? word.length > 1 : runs.length === 2 && /[A-Za-z]-/.test(textBefore(text, at, 2)));
    if (!isPlural && runs.length > 2 && written.length >= SHORTEST_SCRAMBLED && !HOLDS_A_WORD.test(written))
      return place.found({ type: "code", groups: [written.replace("-", "")] }, end);
    const parts: Match[] = [];
    for (const run of isPlural ? runs.slice(0, -1) : runs)
      parts.push(runOf(language, run, text.indexOf(run, parts.at(-1)?.end ?? at)));
    const name = phrase(place, "sequence", parts, end, "letters");
    return name && isPlural ? withSuffix(name, "s") : name;
  },
};

const ROUTE_BEFORE = /\b[A-Z]{3}(?: to | ?[-–→] ?)$|[a-z] \($/;
const ROUTE_AFTER = /(?: to | ?[-–→] ?)[A-Z]{3}\b/y;
const LONGEST_ROUTE_LEAD = " JFK to ".length;

/** "LAS to SEA", "Denver (DEN)". */
function isOnRoute({ text, at, word }: Place): boolean {
  return ROUTE_BEFORE.test(textBefore(text, at, LONGEST_ROUTE_LEAD)) || isAt(ROUTE_AFTER, text, at + word.length);
}

/** Initialisms that are words too, and are spelled where the sentence is about their field. */
function spelledInField(list: Cue, isMeant: (place: Place) => boolean): OwnRule {
  return {
    before: initialismRule,
    starts: ({ cues }) => cues.list(list),
    read: (place: Place): Match | undefined =>
      isMeant(place) && !isAmongShouted(place)
        ? initialism(place.word, place.at, place.at + place.word.length)
        : undefined,
  };
}

const airportRule = spelledInField("own-airport", (place) => place.sentence.mentions("own-travel") || isOnRoute(place));
const medicalRule = spelledInField("own-medical-letters", (place) => place.sentence.mentions("own-medical"));

const LETTERED_SPAN = /(?<number>\d{1,3})(?<from>[a-y])[-–]\k<number>?(?<to>[b-z])(?![\p{L}\d-])/uy;

/** "figures 3a-3c", "questions 4b-d". */
const letteredSpanRule: OwnRule = {
  before: nameNumberRule,
  on: ["digit"],
  outline: /^\d{1,3}[a-y]/,
  read(place: Place): Match | undefined {
    const { text, at, language } = place;
    const match = matchAt(LETTERED_SPAN, text, at);
    const { from = "", to = "" } = match?.groups ?? {};
    if (!match || from >= to) return undefined;
    const runs = [...match[0].matchAll(/\d+|./g)].map(({ 0: run, index }) =>
      /[-–]/.test(run) ? part(phraseOf("to"), at + index, at + index + 1) : runOf(language, run, at + index),
    );
    return phrase(place, "sequence", runs, at + match[0].length, "range");
  },
};

const DEGREES = /1?\d?\d(?:\.\d{1,4})?(?<point>[NSEW])(?![\p{L}\d])/uy;
const IN_POSITION = /[\d.]+[NS],? [\d.]+[EW]\b|(?<=\d[NS],? )[\d.]+[EW]\b/y;

/** "a trough near 11N", "at 45N 30W". */
const positionRule: OwnRule = {
  before: measureRule,
  on: ["digit"],
  outline: /^\d{1,3}(?:[NSEW]|\.\d)/,
  read(place: Place): Match | undefined {
    const { text, at, number, sentence, language } = place;
    const point = matchAt(DEGREES, text, at)?.groups?.point;
    const direction = point && abbreviationAt(language, point, "compass");
    if (!direction || !number) return undefined;
    if (!isAt(IN_POSITION, text, at) && !sentence.mentions("own-air") && !sentence.mentions("own-sea"))
      return undefined;
    const { value, end } = number;
    return phrase(place, "sequence", [naming(value, at, end), part(direction, end, end + 1)], end + 1, "measure");
  },
};

const SHORTEST_WORDED = 5;
const SEND_REACH = 6;
const KEYWORD = /^[A-Z]{2,12}$/;

/** "Text STOP to 55444", "text your stop to 41411". */
const shortCodeRule: OwnRule = {
  before: shortNumberRule,
  on: ["digit"],
  outline: /^\d{3,6}(?!\d)/,
  cues: ["own-send"],
  read(place: Place): Match | undefined {
    const { at, digits } = place;
    const keyword = place.before.is("own-to") ? place.before.earlier : undefined;
    const end = at + digits.length;
    const isWorded =
      digits.length >= SHORTEST_WORDED && !isAmount(place, end) && place.words.near("own-send", at, SEND_REACH);
    const isSent = keyword && ((KEYWORD.test(keyword.text) && keyword.earlier.is("own-send")) || isWorded);
    return isSent && standsAlone(place, end, ".,:/-")
      ? place.found({ type: "telephone", telephone: { groups: [digits] } }, end)
      : undefined;
  },
};

export const NAME_RULES: readonly OwnRule[] = [
  letteredSpanRule,
  positionRule,
  alphanumericRule,
  airportRule,
  medicalRule,
  shortCodeRule,
];
