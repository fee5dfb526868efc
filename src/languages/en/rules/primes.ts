// Primes and quote marks after a number: feet and inches, or minutes and seconds of arc.

import type { Parsed } from "../../../classes/conventions.js";
import { parseFraction } from "../../../classes/fraction.js";
import type { Quantity } from "../../../classes/measure.js";
import { parseUnsigned, runsUpTo } from "../../../classes/number.js";
import { textBefore } from "../../../recognize/context.js";
import { type Place, type Reading, type Rule, say } from "../../../recognize/rule.js";
import { matchAt } from "../../../support/characters.js";
import { DIRECTIONS } from "../words/streets.js";
import { followsLetters, isAt, reading } from "./cues.js";

const FOOT_MARK = /['’′](?!['’])/y;
const INCH_MARK = /["”″]|''|’’/y;
const OPEN_DOUBLE = /(?:^|[ ([])["“][^"”]*$/;
const OPEN_SINGLE = /(?:^|[ ([])['‘](?:[^'’]|\b['’]\b)*$/;
const LONGEST_QUOTATION = 200;
const BEFORE_SIZE = /(?:x|×|by|is|of) ?$/;
const CLOSES_SENTENCE = /[.,;:!?)]?$/y;
const RUNS_INTO_WORD = /(?!x\d)[\p{L}\d]/uy;

function parseLength({ text, language }: Place, at: number): Parsed<Quantity> | undefined {
  return parseFraction(text, at) ?? parseUnsigned(text, at, language.conventions);
}

/** A sentence may close a quotation that an earlier one opened, so its last mark needs a sign of being a size. */
function closesQuotation(text: string, at: number, end: number, open: RegExp): boolean {
  if (/[′″/½¼¾]/.test(text.slice(at, end)) && !open.test(textBefore(text, at, LONGEST_QUOTATION))) return false;
  if (isAt(CLOSES_SENTENCE, text, end) && !BEFORE_SIZE.test(textBefore(text, at, 4))) return true;
  return /^\d{4}\D$/.test(text.slice(at, end)) || open.test(textBefore(text, at, LONGEST_QUOTATION));
}

function withInches(place: Place, feet: Quantity, afterFeet: number): Reading | undefined {
  const { text, language } = place;
  const start = " -".includes(text[afterFeet] ?? "x") ? afterFeet + 1 : afterFeet;
  const inches = isAt(/(?:\d|1[01])(?!\d)/y, text, start) ? parseLength(place, start) : undefined;
  const mark = inches && matchAt(INCH_MARK, text, inches.end)?.[0];
  if (!inches || (!mark && start > afterFeet)) return undefined;
  const context = place.until(inches.end + (mark?.length ?? 0));
  const { measure } = language.speak;
  const words = [
    measure({ amount: feet, unit: { name: "foot" } }, context),
    measure({ amount: inches.value, unit: { name: "inch" } }, context),
  ];
  return reading("measure", words.join(" "), context.end);
}

/** `5'10"`, `a 16" wheel`, `a 6' fence` */
export const feetAndInchesRule: Rule = {
  name: "feet-and-inches",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at } = place;
    const length = followsLetters(text, at) || runsUpTo(text, at, ".,:/") ? undefined : parseLength(place, at);
    if (!length) return undefined;
    const isFeet = isAt(FOOT_MARK, text, length.end);
    const end = isFeet ? length.end + 1 : length.end + (matchAt(INCH_MARK, text, length.end)?.[0].length ?? 0);
    if (end === length.end) return undefined;
    const height = isFeet ? withInches(place, length.value, end) : undefined;
    if (height) return height;
    if (isAt(RUNS_INTO_WORD, text, end) || closesQuotation(text, at, end, isFeet ? OPEN_SINGLE : OPEN_DOUBLE))
      return undefined;
    return say(place, "measure", { value: { amount: length.value, unit: { name: isFeet ? "foot" : "inch" } }, end });
  },
};

const ANGLE =
  /(?<degree>\d{1,3}(?:\.\d{1,8})?)°(?: ?(?<minute>\d\d?(?:\.\d{1,6})?)['’′](?: ?(?<second>\d\d?(?:\.\d{1,6})?)(?:["”″]|''))?)?(?: ?(?<side>[NSEW])\b)?/y;

/** `40°26'46"N`, "51.5° N" */
export const coordinateRule: Rule = {
  name: "coordinate",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    const match = matchAt(ANGLE, text, at);
    const fields = match?.groups;
    if (!fields || !(fields.minute || fields.side)) return undefined;
    const context = place.until(at + match[0].length);
    const words = ["degree", "minute", "second"].flatMap((unit: string): string[] => {
      const [integer, decimals] = fields[unit]?.replace(/^0(?=\d)/, "").split(".") ?? [];
      if (!integer) return [];
      return [
        language.speak.cardinal({ integer, decimals }, context),
        integer === "1" && !decimals ? unit : `${unit}s`,
      ];
    });
    const side = DIRECTIONS.get(fields.side ?? "")?.toLowerCase();
    return reading("measure", (side ? [...words, side] : words).join(" "), context.end);
  },
};
