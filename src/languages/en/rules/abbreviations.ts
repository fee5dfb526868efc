// Short forms with several meanings. Each meaning is a row of abbreviations.tsv, under a position of its own.
import { longestKey } from "../../../classes/lookup.js";
import { runsUpTo } from "../../../classes/number.js";
import type { Match } from "../../../classes/value.js";
import { part, phrase } from "../../../recognize/matches.js";
import { countsNext } from "../../../recognize/neighbours.js";
import type { Place } from "../../../recognize/place.js";
import type { OwnRule } from "../../../recognize/rule.js";
import {
  abbreviationAt,
  abbreviationRule,
  formsAt,
  isNameBefore,
  isNameNext,
} from "../../../recognize/rules/abbreviations.js";
import type { Word } from "../../../sentence/words.js";
import {
  charAt,
  codeAt,
  isAt,
  isDigit,
  isLetter,
  matchAt,
  skipSpace,
  textBefore,
} from "../../../support/characters.js";

type Condition = (place: Place, end: number) => boolean;

const ORDINAL = /^\d+[a-z]{2}$/;

function followsName(place: Place): boolean {
  return charAt(place.text, place.at - 2) !== "," && isNameBefore(place);
}

function isDirection({ language }: Place, word: Word): boolean {
  return abbreviationAt(language, word.text, "own-direction") !== undefined;
}

/** Between two names, "St" is a street's only after a word such as "on", and where no saint's name follows. */
const isStreet: Condition = (place, end) => {
  const { words, before, language } = place;
  if (!isNameNext(place, end) || place.text[end] === "-") return followsName(place);
  const next = words.after(end);
  if (ORDINAL.test(before.text) || (isDirection(place, next) && followsName(place))) return true;
  if (next.is("own-saint") || language.cues.has("own-saint", next.lower.replace(/s$/, "")) || !before.isCapitalized)
    return false;
  return (
    before.previous.is("own-street-lead") ||
    (before.previous.isCapitalized && before.previous.previous.is("own-street-lead"))
  );
};

const INITIAL_AND_NAME = / \w\.? [A-Z]/y;

/** Between two names, "Dr" is a doctor's unless a direction follows. */
const isDrive: Condition = (place, end) => {
  const isDirected = isDirection(place, place.words.after(end)) && !isAt(INITIAL_AND_NAME, place.text, end);
  return (!isNameNext(place, end) || isDirected) && followsName(place);
};

const NOUN_NEXT = /[ -][a-z]/y;

/** "No. 5" and "your account no.", but not "I said no. 5 left" or "no 5 year olds". */
const isNumberSign: Condition = (place, end) => {
  const { text, at, word, words, before } = place;
  const isDotted = charAt(text, end - 1) === ".";
  if (!isDigit(codeAt(text, skipSpace(text, end)))) return isDotted && before.is("own-has-number");
  const number = words.after(end);
  if (isDotted) return word === "no" ? !before.is("before-answer") : at > 0 || !countsNext(place, number.end);
  if (before.is("own-has-number")) return true;
  const describes = isAt(NOUN_NEXT, text, number.end);
  return word === "no" ? charAt(text, at - 2) === "," && !describes : at > 0 || !describes;
};

const YEAR_NEXT = / (?:1[5-9]|20)\d\d\b/y;
const EARLY_YEAR_NEXT = / ?\d{3}/y;
const AFTER_ROAD = /\b(?:I|US)-\d{1,3} $/;
const PRICE_NEXT = / \p{Sc}/uy;

const CONDITIONS: ReadonlyMap<string, Condition> = new Map<string, Condition>([
  ["own-street", isStreet],
  ["own-drive", isDrive],
  ["own-title", isNameNext],
  ["own-noun", ({ word, before }) => word !== word.toLowerCase() || before.is("determiner")],
  ["own-number", isNumberSign],
  // "in ft Worth", but not "6 ft Tall", nor "Song ft. Singer".
  ["own-fort", (place, end) => isNameNext(place, end) && place.before.is("function-word")],
  // "see p. 12". In a citation the letter is said as it is written.
  [
    "own-page",
    ({ text, before }, end) =>
      isDigit(codeAt(text, skipSpace(text, end))) && (before.is("function-word") || before.is("own-see")),
  ],
  ["own-circa", ({ text }, end) => isAt(EARLY_YEAR_NEXT, text, end)],
  ["own-established", ({ text }, end) => isAt(YEAR_NEXT, text, end)],
  [
    "own-estimated",
    ({ text, at, words }, end) =>
      charAt(text, at - 1) !== "'" && (words.after(end).is("own-estimated") || isAt(PRICE_NEXT, text, end)),
  ],
  ["own-each", ({ adjacent }) => adjacent?.type === "money"],
  ["own-reigned", ({ text, at }, end) => charAt(text, at - 1) === "(" && isAt(EARLY_YEAR_NEXT, text, end)],
  [
    "own-bound",
    ({ text, at, sentence }, end) =>
      text[end] !== ":" && (sentence.mentions("own-transit") || AFTER_ROAD.test(textBefore(text, at, 8))),
  ],
  ["own-with", ({ text }, end) => text[end] === " "],
]);

/** "Elm St.", "St. Paul", "Dr. Ames", "No. 5", "est. 1905". */
const ambiguousRule: OwnRule = {
  before: abbreviationRule,
  starts: (language) => formsAt(language, ...CONDITIONS.keys()),
  read(place: Place): Match | undefined {
    const { text, at, language } = place;
    const found = isDigit(codeAt(text, at - 1)) ? undefined : longestKey(language.abbreviations, text, at);
    const abbreviation = found?.value.find(({ position }) => CONDITIONS.get(position)?.(place, found.end));
    return found && abbreviation && place.found({ type: "abbreviation", abbreviation }, found.end);
  },
};

const WIND_REACH = 4;
const STARTS_OTHER = /[-'’&/]|\.\w/y;
const STREET_NAME = /^(?:\d{1,3}[a-z]{2}|[A-Z][a-z]{2,20})$/;

/** "winds NW at 10 mph", "5 miles SE of town", "I-95 N", "W 42nd St". */
const compassRule: OwnRule = {
  before: abbreviationRule,
  starts: (language) => formsAt(language, "compass"),
  read(place: Place): Match | undefined {
    const { text, at, word, words, language } = place;
    const end = at + word.length;
    const name = words.after(text[end] === "." ? end + 1 : end);
    const isPlace = name.isCapitalized && name.is("own-directed") && text[end] === "." && !place.before.isCapitalized;
    const isOfStreet =
      (isPlace || (STREET_NAME.test(name.text) && name.next.is("own-main-street"))) && charAt(text, at - 1) !== ".";
    const street = isOfStreet ? abbreviationAt(language, word, "own-direction") : undefined;
    if (street) return place.found(street, name.start - 1);
    const isDistance = place.before.is("own-distance") && /\d/.test(place.before.text + place.before.previous.text);
    const isCued =
      (word.length === 3 && place.sentence.mentions("own-wind")) ||
      words.near("own-wind", at, WIND_REACH) ||
      words.after(end).is("own-wind") ||
      isDistance;
    if (
      !(isCued || AFTER_ROAD.test(textBefore(text, at, 8))) ||
      charAt(text, at - 1) === "°" ||
      isAt(STARTS_OTHER, text, end)
    )
      return undefined;
    const point = abbreviationAt(language, word, "compass");
    return point && place.found(point, end);
  },
};

const NUMBERED_STREET = /(?<number>[1-9]\d{0,2}) (?<street>St|Ave?)(?:\.(?= [a-z]|,)|(?![\p{L}'’]|\.? [A-Z]))/uy;

/** "at 59 St", "8 Av", as a city's transit writes its streets. */
const numberedStreetRule: OwnRule = {
  on: ["digit"],
  outline: /^\d{1,3} A/,
  read(place: Place): Match | undefined {
    const { text, at, language } = place;
    const match = runsUpTo(text, at, ".,:") ? null : matchAt(NUMBERED_STREET, text, at);
    const { number = "", street = "" } = match?.groups ?? {};
    const name = abbreviationAt(language, street, "own-street") ?? abbreviationAt(language, street, "after-name");
    if (!match || !name) return undefined;
    const [middle, end] = [at + number.length, at + match[0].length];
    const rank = part({ type: "ordinal", ordinal: { integer: number } }, at, middle);
    return phrase(place, "sequence", [rank, part(name, middle + 1, end)], end, "address");
  },
};

/** Not the start of "_a phrase in italics_". */
const LETTER_A = /(?<![\p{L}\d_])_a(?![\p{L}\d_]|[^_]{1,80}[^\s?]_(?!\w))/iuy;

/** "_a" is the letter and not the article. */
const letterARule: OwnRule = {
  starts: () => "_",
  read: (place: Place): Match | undefined =>
    isAt(LETTER_A, place.text, place.at) ? place.found({ type: "initialism", letters: "a" }, place.at + 2) : undefined,
};

/** A missing space after a sentence has a capital after it, or more of the sentence. */
const INNER_DOT = /(?<=[a-z]{3})\.(?:(?<ending>[a-z]{3})(?=[A-Z][a-z])|(?=[a-z]{2,3}(?:$|[).,])))/y;

/** The dot of an address whose ending is not a common one: "example.at". */
const innerDotRule: OwnRule = {
  before: abbreviationRule,
  starts: () => ".",
  read(place: Place): Match | undefined {
    const { text, at, language } = place;
    const match = at + 2 < text.length && isLetter(codeAt(text, at + 1)) ? matchAt(INNER_DOT, text, at) : null;
    const ending = match?.groups?.ending;
    if (!match || (ending && !language.cues.has("own-address-ending", ending))) return undefined;
    const end = at + match[0].length;
    return phrase(place, "own-dot", ending ? [part({ type: "word" }, at + 1, end)] : [], end, "electronic");
  },
};

export const ABBREVIATION_RULES: readonly OwnRule[] = [
  numberedStreetRule,
  ambiguousRule,
  compassRule,
  letterARule,
  innerDotRule,
];
