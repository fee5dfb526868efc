// Primes and quotation marks after a number: feet and inches, minutes and seconds, or an angle.

import type { Parsed } from "../../classes/conventions.js";
import { parsePrimedDuration } from "../../classes/duration.js";
import type { Quantity } from "../../classes/measure.js";
import { type NumberValue, runsUpTo } from "../../classes/number.js";
import type { UnitName } from "../../classes/units.js";
import type { Match } from "../../classes/value.js";
import { isAt, matchAt, textBefore } from "../../support/characters.js";
import { foundDuration, part, phrase, phraseOf, withPhrase } from "../matches.js";
import { followsLetters } from "../neighbours.js";
import type { Place } from "../place.js";
import type { Rule } from "../rule.js";
import { abbreviationAt } from "./abbreviations.js";
import { FRACTION_STARTS } from "./fractions.js";

const SINGLE_PRIME = /['’′](?!['’′])/y;
const DOUBLE_PRIME = /["”″]|''|’’|′′/y;
const OPEN_DOUBLE = /(?:^|[ ([])["“][^"”]*$/;
const OPEN_SINGLE = /(?:^|[ ([])['‘](?:[^'’]|\b['’]\b)*$/;
const LONGEST_QUOTATION = 200;
const CLOSES_SENTENCE = /[.,;:!?)]?$/y;
const RUNS_INTO_WORD = /(?!x\d)[\p{sc=Latin}\d]/uy;
const SURELY_A_SIZE = /[′″/½¼¾]/;
const CROSS_BEFORE = /[x×] ?$/;
const QUOTED_YEAR = /^\d{4}\D$/;
const INCHES = /(?:\d|1[01])(?!\d)/y;

function measureOf(amount: Quantity, name: UnitName, start: number, end: number): Match {
  return part({ type: "measure", measure: { amount, unit: { name } } }, start, end);
}

/** A sentence may close a quotation that an earlier one opened, so its last mark needs a sign of being a size. */
function closesQuotation({ text, at, before, language }: Place, end: number, open: RegExp): boolean {
  const written = text.slice(at, end);
  if (open.test(textBefore(text, at, LONGEST_QUOTATION))) return true;
  if (SURELY_A_SIZE.test(written)) return false;
  const isSize = before.is("size") || CROSS_BEFORE.test(textBefore(text, at, 2));
  return QUOTED_YEAR.test(written) || (language.cues.knows("size") && isAt(CLOSES_SENTENCE, text, end) && !isSize);
}

function withInches(place: Place, feet: Parsed<Quantity>): Match | undefined {
  const { text } = place;
  const afterMark = feet.end + 1;
  const start = text[afterMark] === " " || text[afterMark] === "-" ? afterMark + 1 : afterMark;
  const next = isAt(INCHES, text, start) ? place.ahead(start) : undefined;
  const inches = next?.fraction ?? next?.number;
  const mark = inches && matchAt(DOUBLE_PRIME, text, inches.end)?.[0];
  if (!inches || (!mark && start > afterMark)) return undefined;
  const end = inches.end + (mark?.length ?? 0);
  return phrase(
    place,
    "sequence",
    [measureOf(feet.value, "foot", place.at, end), measureOf(inches.value, "inch", place.at, end)],
    end,
    "measure",
  );
}

function readFeet(place: Place, length: Parsed<Quantity>): Match | undefined {
  const feet = measureOf(length.value, "foot", place.at, length.end + 1);
  const isAlone = !isAt(RUNS_INTO_WORD, place.text, feet.end) && !closesQuotation(place, feet.end, OPEN_SINGLE);
  return withInches(place, length) ?? (isAlone ? feet : undefined);
}

function readMinutes(place: Place): Match | undefined {
  const { text, at, language } = place;
  const duration = parsePrimedDuration(text, at);
  if (!duration || closesQuotation(place, duration.end, OPEN_SINGLE)) return undefined;
  // Without its closing mark, "1'50" may be a decimal.
  const isWhole =
    duration.value.parts.length === 2
      ? !language.spaced || !/\d$/.test(text.slice(at, duration.end))
      : language.habits.primes === "time";
  return isWhole ? foundDuration(place, duration) : undefined;
}

/** `5'10"`, `a 16" wheel`, `15'`, `1'21"`. */
export const primeRule: Rule = {
  suits: ({ habits }) => habits.primes !== undefined,
  on: ["digit"],
  starts: () => FRACTION_STARTS,
  outline: /^\d+(?:['"]|[.,/]\d|[ +-][\d?])/,
  read(place: Place): Match | undefined {
    const { text, at, language } = place;
    const length = place.fraction ?? place.amount;
    if (!length || followsLetters(place) || runsUpTo(text, at, ".,:/'’°")) return undefined;
    if (isAt(SINGLE_PRIME, text, length.end))
      return language.habits.primes === "length" ? readFeet(place, length) : readMinutes(place);
    const mark = matchAt(DOUBLE_PRIME, text, length.end)?.[0];
    const end = length.end + (mark?.length ?? 0);
    if (!mark || isAt(RUNS_INTO_WORD, text, end) || closesQuotation(place, end, OPEN_DOUBLE)) return undefined;
    return measureOf(length.value, "inch", at, end);
  },
};

const ANGLE =
  /(?<degree>\d{1,3}(?:[.,]\d{1,8})?)[°º](?: ?(?<minute>\d\d?(?:[.,]\d{1,6})?)['’′](?: ?(?<second>\d\d?(?:[.,]\d{1,6})?)(?:["”″]|''|′′))?)?/y;
const BEARING = / ?(?<letter>\p{Lu})(?![\p{L}\d'’])/uy;
const ANGLE_UNITS = ["degree", "minute", "second"] as const;

function toNumber(written: string): NumberValue {
  const [integer = "", decimals] = written.replace(/^0(?=\d)/, "").split(/[.,]/);
  return { integer, decimals };
}

/** `40°26'46"N`, "51.5° N". */
export const angleRule: Rule = {
  suits: withPhrase("angle"),
  on: ["digit"],
  outline: /^\d{1,3}[.,]\d/,
  read(place: Place): Match | undefined {
    const { text, at, language } = place;
    const match = matchAt(ANGLE, text, at);
    const fields = match?.groups;
    if (!match || !fields) return undefined;
    const last = at + match[0].length;
    const bearing = matchAt(BEARING, text, last);
    // "3º E" is a floor and a door.
    const isSure = fields.minute || (language.habits.primes === "length" && match[0].endsWith("°"));
    const side = bearing && isSure ? abbreviationAt(language, bearing.groups?.letter ?? "", "compass") : undefined;
    if (!fields.minute && !side) return undefined;
    const end = side && bearing ? last + bearing[0].length : last;
    const parts = ANGLE_UNITS.flatMap((unit) =>
      fields[unit] ? [measureOf(toNumber(fields[unit]), unit, end, end)] : [],
    );
    const angle = part(phraseOf("angle", parts), at, last);
    return phrase(place, "sequence", side ? [angle, part(side, last, end)] : [angle], end, "measure");
  },
};
