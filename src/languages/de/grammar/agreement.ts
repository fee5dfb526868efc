// The case of a number, and the endings of "1" and of ordinals, from the words around them.

import { type Context, textBefore, wordBefore } from "../../../recognize/context.js";
import { isUpper } from "../../../support/characters.js";
import { CONTRACTIONS, HEDGES, PREPOSITIONS, TAKES_OBJECT } from "../words/function-words.js";
import { LABELS } from "../words/nouns.js";
import { type Case, type Gender, one, strongEnding } from "./declension.js";
import { genderOf, listedGender, nounAfter } from "./gender.js";

const WORDS = /[\p{L}]+/gu;
const MOST_HEDGES = 3;

/** The lower-case word that governs the number at `start`, past any hedges: the "in" of "in ca. 5 Minuten". */
function governor(text: string, start: number): string {
  let at = start;
  for (let count = 0; count <= MOST_HEDGES; count++) {
    const end = text.endsWith(". ", at) ? at - 2 : text[at - 1] === " " ? at - 1 : at;
    const word = wordBefore(text, end).toLowerCase();
    const isHedge =
      HEDGES.has(word) ||
      ((word === "über" || word === "unter") && PREPOSITIONS.has(wordBefore(text, end, 2).toLowerCase()));
    // In "bis zu 5 Tage" the two words are one hedge.
    const isUpTo = word === "zu" && wordBefore(text, end, 2).toLowerCase() === "bis";
    if (!isHedge && !isUpTo) return end === at - 2 ? "" : word;
    at = end - word.length - (isUpTo ? 4 : 0);
  }
  return "";
}

function isObject(text: string, start: number): boolean {
  // A comma before a number goes on with a list.
  const clause = textBefore(text, start, 60).replace(/^.*(?:[;:](?!\d)|,(?! ?\d| $))/, "");
  return (clause.toLowerCase().match(WORDS) ?? []).some((word: string): boolean => TAKES_OBJECT.has(word));
}

export function caseAt({ text, start }: Pick<Context, "text" | "start">): Case {
  const governed = PREPOSITIONS.get(governor(text, start));
  if (governed) return governed === "either" ? "accusative" : governed;
  return isObject(text, start) ? "accusative" : "nominative";
}

export function isLabelled(text: string, start: number): boolean {
  const word = wordBefore(text, text.endsWith(". ", start) ? start - 2 : start);
  if (/[§#] ?$/.test(textBefore(text, start, 2)) || /^(?:Abs|Art|Kap|Abb|Bd|S|Ziff|Gr|Gl|Zi)$/.test(word)) return true;
  // "pro Zimmer 1 Kind" counts.
  const isRate = /^(?:pro|je|jede[mnrs]?)$/i.test(wordBefore(text, start, 2));
  return isUpper(word.charCodeAt(0)) && LABELS.has(word.toLowerCase()) && !isRate;
}

const ARTICLE = /^(?:d(?:e[mnrs]|ie|as)|(?:dies|jed|jen|welch)e[mnrs]?)$/;
const POSSESSIVE = /^(?:[kmds]?ein|ihr|unse?r|eue?r)(?<ending>e[mnrs]?)?$/;

export function isDeterminer(word: string): boolean {
  const lower = word.toLowerCase();
  return CONTRACTIONS.has(lower) || ARTICLE.test(lower) || POSSESSIVE.test(lower);
}

/** Whether a form of "ein" stands before the value, which then needs none of its own. */
export function articleBefore({ text, start }: Context): boolean {
  return /^eine?[mnrs]?$/i.test(wordBefore(text, start));
}

/** The form of a 1 that the context's number is, or undefined where no noun follows and it stays "eins". */
export function oneBeforeNoun({ text, start, end }: Context): string | undefined {
  const alternative = /^ (?:bis|oder) \d{1,3}/.exec(text.slice(end, end + 10))?.[0] ?? "";
  const phrase = nounAfter(text, end + alternative.length);
  if (!phrase || isLabelled(text, start)) return undefined;
  const { noun, ending } = phrase;
  if (text[end] !== " " || noun.length === 1) return undefined;
  if (alternative || noun === "Uhr" || noun === "Mal") return "ein";
  const grammaticalCase = caseAt({ text, start });
  const gender = genderOf(noun) ?? (grammaticalCase === "accusative" && !ending ? "neuter" : "masculine");
  if (ending === "e") return "eine";
  if (ending === "er" || ending === "es") return grammaticalCase === "dative" ? one(gender, "dative") : "ein";
  if (ending === "en" && grammaticalCase !== "dative" && grammaticalCase !== "genitive")
    return gender === "masculine" ? "einen" : one(gender, "dative");
  return one(gender, grammaticalCase);
}

/** "3. und ", "3.–", "3. Mai bis ": an earlier ordinal that shares its article with this one. */
const EARLIER_ORDINAL =
  /\d{1,4}\.(?:\d\d?\.(?:\d{2,4})?| \p{Lu}\p{L}{1,12}\.?(?: \d{4})?(?= (?:und|oder|bzw)))?(?:,| ?[-–/]| (?:und|oder|bis|bzw\.|sowie)) ?$/u;
const WEEKDAY_BEFORE = /(?:\p{L}{3,7}tag|Mittwoch|Sonnabend|\b(?:Mo|Di|Mi|Do|Fr|Sa|So)\.?),? $/u;
const MOST_JOINED = 4;

/** Where the phrase starts that an ordinal at `start` is part of. */
export function phraseStart(text: string, start: number): number {
  let at = start;
  for (let count = 0; count < MOST_JOINED; count++) {
    const earlier = EARLIER_ORDINAL.exec(textBefore(text, at, 32));
    if (!earlier) break;
    at -= earlier[0].length;
  }
  return at;
}

function afterDer(text: string, start: number, noun: string, gender: Gender | undefined): string {
  const before = wordBefore(text, start, 2);
  if (PREPOSITIONS.has(before.toLowerCase()) && before.toLowerCase() !== "bis") return "en";
  // "Jeder 3. Deutsche": a sentence seldom opens with a dative.
  if (before === "" && listedGender(noun) === undefined) return "e";
  if (gender) return gender === "masculine" ? "e" : "en";
  return noun !== "" && isUpper(before.charCodeAt(0)) ? "en" : "e";
}

const PLURAL = /(?:spiele|(?<!e)tage|wochen|schaften|ungen)$/i;

/** The ending of an ordinal. `known` is the gender of a noun that the value holds itself, as a date does. */
export function ordinalEnding({ text, start, end }: Pick<Context, "text" | "start" | "end">, known?: Gender): string {
  let at = phraseStart(text, start);
  const nounAt =
    end +
    (/^(?:(?:,| ?[-–/]| (?:und|oder|bis|bzw\.)) ?\d{1,4}\.){1,4}/.exec(text.slice(end, end + 40))?.[0].length ?? 0);
  const noun = known ? "" : (nounAfter(text, nounAt)?.noun ?? "");
  const isPlural = PLURAL.test(noun);
  const gender = known ?? (noun && !isPlural ? genderOf(noun) : undefined);
  if (known) at -= WEEKDAY_BEFORE.exec(textBefore(text, at, 14))?.[0].length ?? 0;
  const written = wordBefore(text, at).toLowerCase();
  const word = CONTRACTIONS.get(written) ?? written;
  if (ARTICLE.test(word)) {
    if (word.endsWith("er")) return isPlural ? "en" : afterDer(text, at, noun, gender);
    if (word.endsWith("es")) return word !== "des" && gender === "neuter" ? "e" : "en";
    return isPlural || /[mn]$/.test(word) ? "en" : "e";
  }
  const possessive = POSSESSIVE.exec(word);
  if (possessive) {
    const ending = /^(?:unser|euer)$/.test(word) ? undefined : possessive.groups?.ending;
    if (ending) return ending === "e" && !isPlural ? "e" : "en";
    return gender === "neuter" ? "es" : "er";
  }
  const governed = PREPOSITIONS.get(word);
  // "ab ersten Mai" is as correct as "ab erstem Mai", and what people say.
  if (known) return governed || /\bvo[mn] \d.{1,20}[-–] ?$/i.test(textBefore(text, at)) ? "en" : "er";
  if (isPlural) return "e";
  return strongEnding(gender ?? "masculine", governed === "either" ? "dative" : (governed ?? "nominative"));
}
