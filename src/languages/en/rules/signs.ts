// Letters that stand for a word by convention: Greek ones, and the points of the compass.

import { textBefore } from "../../../recognize/context.js";
import type { Place, Reading, Rule } from "../../../recognize/rule.js";
import { matchAt } from "../../../support/characters.js";
import { wordSet } from "../../shared/tables.js";
import { DIRECTIONS } from "../words/streets.js";
import { CHARACTER_NAMES } from "../words/symbols.js";
import { isAt, isCued, lowerAfter, reading } from "./cues.js";

/** "π is 3.14", "an α particle" */
export const greekLetterRule: Rule = {
  name: "greek-letter",
  words: "αβγδεζηθικλμνξοπρστυφχψω",
  exactWords: ["ς", "µ"],
  read({ at, word }: Place): Reading | undefined {
    const name = CHARACTER_NAMES.get(word.toLowerCase());
    return name ? reading("letters", name, at + 1) : undefined;
  },
};

const WINDS = wordSet("wind winds breeze gusts swell moving heading");
const AFTER_DISTANCE_OR_ROAD = /(?:\d ?(?:miles?|mi|km)|\b(?:I|US)-\d{1,3}) $/;
const STREET_NEXT = /\.?(?= (?:\d{1,3}(?:st|nd|rd|th)|[A-Z][a-z]{2,20}) (?:[Ss]t|Ave|Street|Avenue|Rd|Road|Blvd)\b)/y;
const STARTS_OTHER = /[-'’&/]|\.\w/y;

/** "winds NW at 10 mph", "5 miles SE of town", "I-95 N", "W 42nd St" */
export const compassRule: Rule = {
  name: "compass",
  exactWords: [...DIRECTIONS.keys(), ..."NNE ENE ESE SSE SSW WSW WNW NNW".split(" ")],
  read({ text, at, word }: Place): Reading | undefined {
    const end = at + word.length;
    const dot = matchAt(STREET_NEXT, text, end)?.[0];
    const street = dot === undefined ? undefined : DIRECTIONS.get(word);
    if (street && text[at - 1] !== ".") return reading("abbreviation", street, end + (dot?.length ?? 0));
    const isDirection =
      isCued(text, at, WINDS, 4) ||
      WINDS.has(lowerAfter(text, end)) ||
      AFTER_DISTANCE_OR_ROAD.test(textBefore(text, at, 10));
    if (!isDirection || text[at - 1] === "°" || isAt(STARTS_OTHER, text, end)) return undefined;
    const points = word.length === 3 ? [word.charAt(0), word.slice(1)] : [word];
    const words = points.map((point: string): string => DIRECTIONS.get(point)?.toLowerCase() ?? "");
    return reading("abbreviation", words.join(" "), end);
  },
};
