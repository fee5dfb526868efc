// Abbreviations and capitals.

import { parseUnit } from "../../../classes/unit-parser.js";
import { textBefore, wordAfter, wordBefore } from "../../../recognize/context.js";
import type { Place, Reading, Rule } from "../../../recognize/rule.js";
import { abbreviationRule, type Expansion, sayLetters } from "../../../recognize/rules/words.js";
import { isDigit, isUpper, matchAt, skipSpace } from "../../../support/characters.js";
import { isDeterminer, ordinalEnding } from "../grammar/agreement.js";
import { nounAfter } from "../grammar/gender.js";
import { ADJECTIVES, BEFORE_NUMBER, CLOSING, LEADING } from "../words/abbreviations.js";
import { MIXED_CASE, SAID_AS_WORDS, SPELLED } from "../words/capitals.js";
import { PREPOSITIONS, WEEKDAYS } from "../words/function-words.js";

function mapped(words: ReadonlyMap<string, string>, expand: (spoken: string) => Expansion): [string, Expansion][] {
  return [...words].map(([key, spoken]: [string, string]): [string, Expansion] => [key, expand(spoken)]);
}

function beforeNumber(spoken: string): Expansion {
  return ({ text, at }: Place, end: number): string | undefined =>
    isDigit(text.charCodeAt(skipSpace(text, end))) && !(spoken === "circa" && isDigit(text.charCodeAt(at - 1)))
      ? spoken
      : undefined;
}

/** "die gesetzl. Frist" has an adjective, "2x tägl. Tabletten" an adverb. */
function declined(stem: string): Expansion {
  return ({ text, at }: Place, end: number): string => {
    const before = wordBefore(text, at).toLowerCase();
    const isAdverb =
      /(?:täg|monat|jähr|wöchent|zusätz|durchschnitt)lich$/i.test(stem) &&
      !isDeterminer(before) &&
      !PREPOSITIONS.has(before);
    return nounAfter(text, end) && !isAdverb ? stem + ordinalEnding({ text, start: at, end }) : stem;
  };
}

const SHORT_DAY = "(?:Mo|Di|Mi|Do|Fr|Sa|So)";
const DAY_AFTER = new RegExp(
  String.raw`\.?(?: ?[-–/,+&] ?| (?:bis|und|oder) )${SHORT_DAY}(?!\p{L})|\.?[,:]? (?:den |von |ab )?\d\d?(?:[.:]| ?[-–] ?\d| Uhr| bis)|\.?:? geschlossen`,
  "uy",
);
const DAY_BEFORE = new RegExp(String.raw`(?<!\p{L})${SHORT_DAY}\.?(?: ?[-–/,+&] ?| (?:bis|und|oder) )$`, "u");

/** "Mo–Fr", "Sa., 3.5.". Elsewhere "So" is a word and "Fr." a title. */
function weekday(short: string, name: string): Expansion {
  return ({ text, at }: Place, end: number): string | undefined => {
    const before = textBefore(text, at, 12);
    if (matchAt(DAY_AFTER, text, at + short.length) || DAY_BEFORE.test(before)) return name;
    if (text[end - 1] !== ".") return undefined;
    if (/\b(?:am|ab|bis|jeden|nächsten) $/i.test(before)) return name;
    return short === "Fr" && isUpper(wordAfter(text, end).charCodeAt(0)) ? "Frau" : undefined;
  };
}

function afterNumber(singular: string, plural: string, otherwise?: string): Expansion {
  return ({ text, at }: Place): string | undefined => {
    const number = /[\d.,]{1,8} ?$/.exec(textBefore(text, at, 9))?.[0].trim();
    return number === undefined || !/\d/.test(number)
      ? otherwise
      : number === "1" || number.endsWith(".")
        ? singular
        : plural;
  };
}

/** Units that can be nothing else, even with no number before them: "Preis pro m²". */
const BARE_UNITS: readonly [string, Expansion][] = [
  "m²",
  "m³",
  "km²",
  "cm²",
  "cm³",
  "qm",
  "km/h",
  "kWh",
  "km",
  "kg",
].map((symbol: string): [string, Expansion] => [
  symbol,
  (place: Place, end: number): string | undefined => {
    const { text, at, language } = place;
    const unit = parseUnit(symbol, 0, language.conventions, false)?.value;
    const plural = !/\b(?:pro|je|eine?[mnr]?) $/.test(textBefore(text, at, 7));
    return unit && language.speak.measure({ unit, plural }, place.until(end));
  },
]);

export const germanAbbreviationRule: Rule = abbreviationRule(
  new Map<string, Expansion>([
    ...LEADING,
    ...CLOSING,
    ...mapped(ADJECTIVES, declined),
    ...mapped(BEFORE_NUMBER, beforeNumber),
    ...[...WEEKDAYS].flatMap(([short, name]: [string, string]): [string, Expansion][] => [
      [short, weekday(short, name)],
      [`${short}.`, weekday(short, name)],
    ]),
    [
      "St.",
      ({ text, at }: Place, end: number): string =>
        /\d ?$/.test(textBefore(text, at, 2)) && !/^[- ](?:Gallen|Pölten|Moritz)/.test(text.slice(end, end + 8))
          ? "Stück"
          : "Sankt",
    ],
    ["Pers.", afterNumber("Person", "Personen", "Person")],
    ["Std.", afterNumber("Stunde", "Stunden", "Stunde")],
    ["Pkt.", afterNumber("Punkt", "Punkte", "Punkt")],
    ["Erw.", afterNumber("Erwachsener", "Erwachsene", "Erwachsene")],
    ["Bft", "Beaufort"],
    ["Tbl.", afterNumber("Tablette", "Tabletten")],
    ["OG", afterNumber("Obergeschoss", "Obergeschosse")],
    [
      "Jh.",
      ({ text, at }: Place): string =>
        /\bdes \d\d?\. ?$/.test(textBefore(text, at, 10)) ? "Jahrhunderts" : "Jahrhundert",
    ],
    ["π", "Pi"],
    ...BARE_UNITS,
  ]),
);

const CLIPPED = /(?<stem>\p{L}{3,40})(?<end>str|nr)\./uy;

/** "Hauptstr.", "Kundennr.". No trigger sees the end of a word, so the first test is the cheapest there is. */
export const clippedCompoundRule: Rule = {
  name: "clipped-compound",
  on: ["word"],
  read({ text, at, word }: Place): Reading | undefined {
    if (text.charCodeAt(at + word.length) !== 46 || !word.endsWith("r")) return undefined;
    const groups = matchAt(CLIPPED, text, at)?.groups;
    if (!groups || !isUpper(word.charCodeAt(0))) return undefined;
    return {
      kind: "abbreviation",
      text: groups.stem + (groups.end === "str" ? "straße" : "nummer"),
      end: at + word.length + 1,
    };
  },
};

const VOWEL = /[AEIOUÄÖÜY]/;
/** How German and English syllables can begin. */
const ONSET =
  /^(?:[AEIOUÄÖÜY]|(?:[B-DF-HJ-NP-TV-XZ]|[BCFGKP][LR]|[DT]R|[CPSTW]H|S[CKLMNPTW]|S[PT]R|SCH[LMNRW]?|PF[LR]?|[GK]N|PS|ZW|CHR)[AEIOUÄÖÜY])/;

function isShouted(word: string): boolean {
  return word.length > 3 && word === word.toUpperCase() && !/\d/.test(word) && !isInitialism(word);
}

function isInitialism(word: string): boolean {
  if (SAID_AS_WORDS.has(word)) return false;
  return word.length <= 3 || SPELLED.has(word) || !VOWEL.test(word) || (word.length <= 5 && !ONSET.test(word));
}

/** "EU", "ADAC", "GmbH", "PKWs"; not "NATO" or "ACHTUNG". */
export const initialismRule: Rule = {
  name: "initialism",
  on: ["capitals"],
  exactWords: MIXED_CASE,
  read(place: Place): Reading | undefined {
    const { text, at, word } = place;
    const end = at + word.length;
    if (MIXED_CASE.has(word)) return sayLetters(place, word, end);
    const letters = word.endsWith("s") ? word.slice(0, -1) : word;
    if (!/^[A-ZÄÖÜ]{2,8}$/.test(letters) || !isInitialism(letters)) return undefined;
    // Between shouted words, a short one that can be said is shouted too.
    if (VOWEL.test(word) && ONSET.test(word) && isShouted(wordBefore(text, at)) && isShouted(wordAfter(text, end)))
      return undefined;
    const reading = sayLetters(place, letters, end);
    return reading && letters !== word ? { ...reading, text: `${reading.text}s` } : reading;
  },
};
