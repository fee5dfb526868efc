// Ordinals, dotted numbers and plain numbers in unmarked text.

import { parseNumber, parseUnsigned, runsUpTo } from "../../../classes/number.js";
import { parseOrdinal } from "../../../classes/ordinal.js";
import { wordAfter } from "../../../recognize/context.js";
import { type Place, type Reading, type Rule, say, sayNumber } from "../../../recognize/rule.js";
import { NUMBER_STARTS } from "../../../recognize/rules/amounts.js";
import { isLetter, matchAt } from "../../../support/characters.js";
import { countedNoun, nounAfter } from "../agreement.js";
import { before, hasCue } from "../neighbours.js";
import { speakCounted } from "../speak/counting.js";
import { speakDigits, speakPadded } from "../speak/numbers.js";
import type { Vocabulary } from "../vocabulary.js";

/** A scale of temperature, or a point of the compass. */
const DEGREES_OF = / ?(?:[CFKNSW]|[cfk])(?![\p{L}'’])/uy;

/** "1° e 2° piano" shares its noun. */
const NEXT_RING = /(?:,| \p{L}{1,2}) \d{1,3}°/uy;

/** Keyboards confuse the ordinal "º" with the degree sign, so the sentence decides. */
function isOrdinalRing({ cues, grammar }: Vocabulary, { text, at }: Place, end: number): boolean {
  const previous = before(text, at);
  if (grammar.labels.has(previous)) return true;
  // The floor and door of an address: "Mayor 5, 3º C".
  if (matchAt(DEGREES_OF, text, end)) return text[end] === " " && /\d, $/.test(text.slice(Math.max(0, at - 3), at));
  if (grammar.articles.get(previous)?.plural === false) return true;
  if (hasCue(cues.degrees, text, at, 6) || cues.degrees.has(wordAfter(text, end).toLowerCase())) return false;
  const last = end + (matchAt(NEXT_RING, text, end)?.[0].length ?? 0);
  return (
    text[end - 1] === "º" || nounAfter(grammar, text, last) !== "" || /\d, $/.test(text.slice(Math.max(0, at - 3), at))
  );
}

/** "3.º", "1.ᵉʳ", "2da", "40e", "il 2° piano". */
export function ordinalRule(words: Vocabulary): Rule {
  return {
    name: "ordinal",
    on: ["digit"],
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      const ordinal = parseOrdinal(text, at, words.conventions);
      const suffix = ordinal?.value.suffix;
      if (!ordinal || !suffix || isLetter(text.charCodeAt(at - 1)) || runsUpTo(text, at, ".,")) return undefined;
      const { end, value } = ordinal;
      // "12A" is a seat, and "1995a" a reference.
      const isLabel =
        /^[a-z]$/.test(suffix) && (text[end - 1] !== suffix || (suffix !== "e" && value.integer.length > 3));
      if (isLabel || value.integer === "0" || (/^[°º]$/.test(suffix) && !isOrdinalRing(words, place, end)))
        return undefined;
      return say(place, "ordinal", ordinal);
    },
  };
}

const FLOOR_AND_DOOR = /\d\d?\.?[ºª](?=[ABDEG-J](?![\p{L}\d]))/uy;

/** "3ºB": the ending runs into the door's letter. */
export const floorRule: Rule = {
  name: "floor",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const written = matchAt(FLOOR_AND_DOOR, place.text, place.at)?.[0];
    if (!written) return undefined;
    const value = { integer: String(Number.parseInt(written, 10)), suffix: written.slice(-1) };
    return say(place, "ordinal", { value, end: place.at + written.length });
  },
};

const DOTTED = /[vV]?\d{1,9}(?:\.\d{1,9}){1,8}(?!\d|[.,]\d)/y;
const LONGEST_PART = 4;

/** "2.1.6", "v10.6", and "Android 4.4" where the point is no decimal separator. */
export function versionRule({ conventions, cues, grammar, numerals, signs }: Vocabulary): Rule {
  const speakPart = (digits: string): string =>
    (digits.length > LONGEST_PART ? speakDigits : speakPadded)(numerals, digits);
  return {
    name: "version",
    on: ["digit"],
    exactWords: ["v"],
    read({ text, at, word }: Place): Reading | undefined {
      const written = matchAt(DOTTED, text, at)?.[0];
      if (!written || runsUpTo(text, at, ".,")) return undefined;
      const end = at + written.length;
      const parts = written.slice(word.length).split(".");
      const number = word ? undefined : parseUnsigned(text, at, conventions);
      const isCued = cues.version.has(before(text, at));
      if (number?.end === end && !isCued) {
        const isAmount = number.value.grouped || conventions.decimal === "." || numerals.readsDecimalsAsWritten;
        if (isAmount || countedNoun(grammar, { text, start: at, end }, true)) return undefined;
      }
      if (number?.end === end && number.value.grouped) return undefined;
      const spoken = parts.map(speakPart).join(` ${numerals.point} `);
      return { kind: "decimal", text: word && !isCued ? `${signs.version} ${spoken}` : spoken, end };
    },
  };
}

const THOUSANDS = /(?<count>[1-9]\d{0,2})[.,]000(?= )/y;

/** "30,000 personas": nobody counts things to three decimals that are all zero. */
export function thousandsRule({ grammar }: Vocabulary): Rule {
  return {
    name: "thousands",
    on: ["digit"],
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      const count = matchAt(THOUSANDS, text, at)?.groups?.count;
      if (!count || runsUpTo(text, at, ".,")) return undefined;
      const end = at + count.length + 4;
      const counts = countedNoun(grammar, { text, start: at, end }, false) !== "";
      return counts ? sayNumber(place, { value: { integer: `${count}000`, grouped: true }, end }) : undefined;
    },
  };
}

const MULTIPLE = /(?<count>[1-9]\d{0,3})[x×](?![\p{L}\d]| \d)/uy;

/** "10x sem juros". */
export function multipleRule(words: Vocabulary): Rule {
  return {
    name: "multiple",
    on: ["digit"],
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      const integer = matchAt(MULTIPLE, text, at)?.groups?.count;
      const end = at + (integer?.length ?? 0) + 1;
      // "2x + 1" is algebra.
      if (!integer || isLetter(text.charCodeAt(at - 1)) || /^ ?[-+=]/.test(text.slice(end, end + 2))) return undefined;
      const spoken = speakCounted(words, { amount: { integer } }, words.signs.occasions, place.until(end));
      return { kind: "measure", text: spoken, end };
    },
  };
}

/** "-4", "1.234,5", "007": the plainest reading. It takes in a noun that fuses with it: "un'ora". */
export function numberRule({ conventions, grammar }: Vocabulary): Rule {
  return {
    name: "number",
    on: ["digit"],
    symbols: NUMBER_STARTS,
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      const reading = sayNumber(place, parseNumber(text, at, conventions));
      const noun = reading && grammar.fuse && text[reading.end] === " " ? wordAfter(text, reading.end) : "";
      const fused =
        reading && noun && nounAfter(grammar, text, reading.end) ? grammar.fuse?.(reading.text, noun) : undefined;
      return reading && fused ? { kind: reading.kind, text: fused, end: reading.end + 1 + noun.length } : reading;
    },
  };
}
