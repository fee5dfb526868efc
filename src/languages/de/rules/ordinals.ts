// Ordinals, in digits and in Roman numerals.

import { runsUpTo } from "../../../classes/number.js";
import { parseOrdinal } from "../../../classes/ordinal.js";
import { romanValue } from "../../../classes/roman.js";
import { textBefore, wordAfter, wordBefore } from "../../../recognize/context.js";
import { type Place, type Reading, type Rule, say, sayNumber } from "../../../recognize/rule.js";
import { digitsEnd, isUpper, matchAt } from "../../../support/characters.js";
import { caseAt, isDeterminer, isLabelled } from "../grammar/agreement.js";
import { listedGender, nounAfter } from "../grammar/gender.js";
import { hasDeterminer, isOrdinalDot } from "../grammar/ordinal-dot.js";
import { capitalized, ordinalStem } from "../speak/numerals.js";
import { QUEENS, RULERS } from "../words/capitals.js";
import { PREPOSITIONS, SENTENCE_STARTERS } from "../words/function-words.js";

const JOINED = /[,/)]| ?[-–] ?\d/y;
/** "Drücken Sie die 1." has an article too, but no ordinal. */
const TAKES_ORDINAL_LAST = /^(?:am|vom|zum|im|beim|de[mnr])$/i;

function isOrdinal(text: string, at: number, end: number): boolean {
  if (matchAt(JOINED, text, end)) return text[end] !== ")" || hasDeterminer(text, at);
  const next = wordAfter(text, end);
  if (next !== "")
    return isOrdinalDot(text, at, next) && (text.slice(at, end).length < 5 || hasDeterminer(text, at) || at === 0);
  const before = wordBefore(text, at);
  if (at === 0) return /^(?:\d{1,3}|[1-9]0+)\.$/.test(text.slice(0, end));
  return hasDeterminer(text, at) && (isDeterminer(before) ? TAKES_ORDINAL_LAST.test(before) : true) && end - at < 5;
}

/** A number that opens an item of a list ranks no noun: "1. Öffnen Sie die App". */
function opensItem(text: string, at: number, end: number): boolean {
  const next = wordAfter(text, end);
  if (next === "" || !/(?:^|[:;] )$/.test(textBefore(text, at, 2)) || /^(?:und|oder|bis)$/.test(next)) return false;
  const noun = nounAfter(text, end)?.noun;
  if (!noun || SENTENCE_STARTERS.has(next) || wordAfter(text, end, 2) === "Sie") return true;
  // "2. Passwort eingeben"
  return listedGender(noun) === undefined || /^ \p{L}+ \p{Ll}+e[lr]?n\.?$/u.test(text.slice(end, end + 60));
}

/** "der 2. Versuch", "am 3.", "3te". */
export const ordinalRule: Rule = {
  name: "ordinal",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    if (!".ts".includes(text.charAt(digitsEnd(text, at)) || " ") || runsUpTo(text, at, ".,:")) return undefined;
    const ordinal = parseOrdinal(text, at, language.conventions);
    if (!ordinal?.value.suffix) return undefined;
    if (ordinal.value.suffix !== ".") return say(place, "ordinal", ordinal);
    const { end, value } = ordinal;
    const whole = place.until(end).text;
    if (text[end] === "." || !isOrdinal(whole, at, end)) return undefined;
    return opensItem(whole, at, end)
      ? { kind: "ordinal", text: `${ordinalStem(value.integer)}ens`, end }
      : say(place, "ordinal", ordinal);
  },
};

const TITLE =
  /(?:König(?:in)?|Kaiser(?:in)?|Papst|Zar(?:in)?|Herzog(?:in)?|Kurfürst|Fürst|Sultan|Pharao|Queen) (?:\p{Lu}\p{Ll}+ ){1,2}$/u;
const NAMES = /(?:\p{Lu}\p{Ll}+ ){1,4}$/u;
const ARTICLES = {
  masculine: { nominative: "der", accusative: "den", dative: "dem", genitive: "des" },
  feminine: { nominative: "die", accusative: "die", dative: "der", genitive: "der" },
} as const;

/** "Heinrich VIII." is "Heinrich der Achte", and "unter Heinrich VIII." "dem Achten". */
function readRegnal({ text, at }: Place, value: number, end: number): Reading | undefined {
  const written = wordBefore(text, at);
  const isKnown = (name: string): boolean => RULERS.has(name) || QUEENS.has(name);
  const isGenitive = !isKnown(written) && isKnown(written.replace(/s$/, ""));
  const name = isGenitive ? written.slice(0, -1) : written;
  const before = textBefore(text, at, 60);
  const title = TITLE.exec(before)?.[0];
  if (!isKnown(name) && !title) return undefined;
  const start = at - (NAMES.exec(before)?.[0].replace(/^(?:Unter|Von|Mit|Nach|Seit|Für|Bei|Vor) /, "").length ?? 0);
  const governed = PREPOSITIONS.has(wordBefore(text, start).toLowerCase()) ? caseAt({ text, start }) : "nominative";
  const grammaticalCase = isGenitive ? "genitive" : governed;
  const gender = QUEENS.has(name) || /^(?:\p{L}+in|Queen) /u.test(title ?? "") ? "feminine" : "masculine";
  const article = ARTICLES[gender][grammaticalCase];
  const ending = grammaticalCase === "nominative" || article === "die" ? "e" : "en";
  return { kind: "ordinal", text: `${article} ${capitalized(ordinalStem(String(value)))}${ending}`, end };
}

const LETTERED = /^(?:Modell|Typ|Taste|Gate|Halle|Reihe|Gruppe|Punkt|Faktor) [VX]$|^Grö(?:ß|ss)e /;
const NUMBERED = /^(?:Hartz|SGB|Basel|Sekundarstufe|Weltkrieg|Akt|Buch|Vatikanum|Stadium|Grad)$/;

/** "Kapitel IV", "der II. Weltkrieg", "Ludwig XIV.". */
export const romanRule: Rule = {
  name: "roman",
  on: ["capitals"],
  read(place: Place): Reading | undefined {
    const { text, at, word } = place;
    const value = /^[IVX]+$|^[XLC]+[IVX]+$/.test(word) ? romanValue(word) : undefined;
    const end = at + word.length;
    if (value === undefined || (/^[-\d]/.test(text.charAt(end)) && word.length === 1)) return undefined;
    const integer = String(value);
    const hasDot = text[end] === ".";
    // "Karl V. Müller" has an initial.
    const isInitial =
      word.length === 1 &&
      (!hasDot || (isUpper(text.charCodeAt(end + 2)) && !SENTENCE_STARTERS.has(wordAfter(text, end + 1))));
    const regnal = isInitial ? undefined : readRegnal(place, value, hasDot ? end + 1 : end);
    if (regnal) return regnal;
    const before = wordBefore(text, at);
    if (hasDot && nounAfter(text, end + 1) && (isDeterminer(before) || (at === 0 && word.length > 1)))
      return say(place, "ordinal", { value: { integer }, end: end + 1 });
    const isLabel = (isLabelled(text, at) || NUMBERED.test(before)) && !LETTERED.test(`${before} ${word}`);
    const isPlain =
      /^(?:II|III|VII|VIII|X[IV]+|XX[IV]+)$/.test(word) || (word === "IV" && isUpper(before.charCodeAt(0)));
    return isLabel || isPlain ? sayNumber(place, { value: { integer }, end }) : undefined;
  },
};
