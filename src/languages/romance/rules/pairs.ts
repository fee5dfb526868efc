// Two numbers with a slash, a dash, a colon or an operator between them.

import { parseFraction, VULGAR_FRACTIONS } from "../../../classes/fraction.js";
import { afterRangeDash, type NumberValue, parseUnsigned, runsOn, runsUpTo } from "../../../classes/number.js";
import { wordAfter } from "../../../recognize/context.js";
import { type Place, type Reading, type Rule, say } from "../../../recognize/rule.js";
import { NUMBER_STARTS } from "../../../recognize/rules/amounts.js";
import { isDigit, isLetter, skipSpace } from "../../../support/characters.js";
import { isInEquation } from "../../shared/equations.js";
import { wordSet } from "../../shared/tables.js";
import { cardinalAgreement, countedNoun, nounAfter } from "../agreement.js";
import { before, hasCue, isInName } from "../neighbours.js";
import { ALONE } from "../nouns.js";
import { beside, speakAmount } from "../speak/counting.js";
import { speakNumber } from "../speak/numbers.js";
import type { Vocabulary } from "../vocabulary.js";

interface Pair {
  readonly left: NumberValue;
  readonly right: NumberValue;
  readonly end: number;
}

/** Two numbers and no more, where `link` gives the start of the second. */
function parsePair(
  { conventions }: Vocabulary,
  { text, at }: Place,
  link: (text: string, end: number) => number | undefined,
): Pair | undefined {
  const left = parseUnsigned(text, at, conventions);
  const start = left && link(text, left.end);
  const right = start ? parseUnsigned(text, start, conventions) : undefined;
  if (!left || !right || runsOn(text, right.end, "-–/:.") || runsUpTo(text, at, "-–/:.,")) return undefined;
  return isInName(text, at) ? undefined : { left: left.value, right: right.value, end: right.end };
}

function linkedBy(symbol: string): (text: string, end: number) => number | undefined {
  return (text: string, end: number): number | undefined => (text[end] === symbol ? end + 1 : undefined);
}

function sayPair(
  { numerals }: Vocabulary,
  place: Place,
  { left, right, end }: Pair,
  link: string,
  kind: string,
): Reading {
  const [first, second] = [left, right].map((value: NumberValue): string =>
    speakNumber(numerals, value, ALONE, place.until(end)),
  );
  return { kind, text: `${first} ${link} ${second}`, end };
}

function magnitude({ integer, decimals = "" }: NumberValue): number {
  return Number(`${integer}.${decimals}0`);
}

const afterSlash = linkedBy("/");

/** "24/7", "nota 8/10", "4,5/5", "120/80": a slash that makes no fraction. */
export function slashRule(words: Vocabulary): Rule {
  const { cues, numerals, signs } = words;
  return {
    name: "slash",
    on: ["digit"],
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      const pair = parsePair(words, place, afterSlash);
      if (!pair) return undefined;
      const { left, right, end } = pair;
      if (text.slice(at, end) === "24/7") return { kind: "duration", text: signs.always, end };
      const [part, whole] = [magnitude(left), magnitude(right)];
      const isRated = hasCue(cues.rating, text, at, 3) || cues.rating.has(wordAfter(text, end).toLowerCase());
      if (part <= whole && (isRated || left.decimals !== undefined || (part === whole && part > 1)))
        return sayPair(words, place, pair, signs.outOf, "fraction");
      const isPressure = part > whole && whole >= 40 && part < 300;
      if (isPressure) return sayPair(words, place, pair, numerals.over, "fraction");
      const isGrouped = right.grouped && !left.decimals && !right.decimals;
      const value = { numerator: left.integer, denominator: right.integer };
      return isGrouped ? say(place, "fraction", { value, end }) : undefined;
    },
  };
}

/** "½", "3/4 taza", "2 1/2". Not "2006/2007", "Ley 39/2015" or "piso 3/4". */
export function fractionRule({ grammar }: Vocabulary): Rule {
  return {
    name: "fraction",
    on: ["digit"],
    symbols: `${NUMBER_STARTS}${VULGAR_FRACTIONS}¹²³⁴⁵⁶⁷⁸⁹`,
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      const fraction = parseFraction(text, at);
      if (!fraction || isInName(text, at) || isLetter(text.charCodeAt(fraction.end))) return undefined;
      const { whole, numerator, denominator } = fraction.value;
      const isYear = /^(?:1[5-9]|20)\d\d$/.test(denominator) && !denominator.endsWith("00");
      const isProper = Number(numerator) < Number(denominator) || (denominator.length === 1 && numerator.length < 3);
      const isName = isYear || numerator[0] === "0" || denominator[0] === "0" || grammar.labels.has(before(text, at));
      if (text.slice(at, fraction.end).includes("/") && (isName || !isProper)) return undefined;
      const reading = say(place, "fraction", fraction);
      const noun = whole === undefined ? nounAfter(grammar, text, fraction.end) : "";
      if (!reading || !noun || noun !== wordAfter(text, fraction.end)) return reading;
      const end = fraction.end + 1 + noun.length;
      if (numerator === "1" && denominator === "2")
        return { ...reading, text: beside(grammar, reading.text, noun), end };
      // "3/4 partes" has its own noun; "3/4 taza" is three quarters of one.
      const isPortion = grammar.portions.has(noun);
      return isPortion ? { ...reading, text: `${reading.text} ${grammar.of(noun)}`, end } : reading;
    },
  };
}

/** "4-6 días", "de 1914-1918", and the scores "2-1" and "ganó 98-95". */
export function dashRule(words: Vocabulary): Rule {
  const { cues, grammar, signs } = words;
  return {
    name: "dash",
    on: ["digit"],
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      const pair = parsePair(words, place, afterRangeDash);
      if (!pair || isLetter(text.charCodeAt(pair.end)) || isInEquation(text, at)) return undefined;
      const { left, right, end } = pair;
      if (/^0\d/.test(left.integer) || /^0\d/.test(right.integer)) return undefined;
      const span = place.until(end);
      const counts = countedNoun(grammar, span, false) !== "";
      const [from, to] = [magnitude(left), magnitude(right)];
      const isScore =
        from < 200 && to < 200 && ((from >= to && from < 10) || (!counts && hasCue(cues.score, text, at, 5)));
      if (isScore) return sayPair(words, place, pair, signs.to, "score");
      // "el curso 2019-2020" and "(1920-1923)" are said with a pause.
      const isPeriod = !counts && !left.grouped && from >= 1000 && to < 2200 && !cues.span.has(before(text, at));
      if (from >= to || isPeriod) return undefined;
      const agreement = cardinalAgreement(grammar, span, false);
      return { kind: "range", text: speakAmount(words, { amount: left, upTo: right }, agreement, span), end };
    },
  };
}

const afterColon = linkedBy(":");

/** "escala 1:50.000", "formato 16:9". */
export function ratioRule(words: Vocabulary): Rule {
  const { cues, signs } = words;
  return {
    name: "ratio",
    on: ["digit"],
    read(place: Place): Reading | undefined {
      const pair = parsePair(words, place, afterColon);
      const isRatio =
        pair && (hasCue(cues.ratio, place.text, place.at, 4) || hasCue(cues.score, place.text, place.at, 3));
      return isRatio ? sayPair(words, place, pair, signs.to, "ratio") : undefined;
    },
  };
}

const OPERANDS = wordSet("cardinal decimal fraction measure money digits date");

/** The "-", "/" and ":" of a sum, and the "x" of a sum, a size or a score. */
export function operatorRule({ cues, numerals, signs }: Vocabulary): Rule {
  return {
    name: "operator",
    symbols: "-–/:×",
    exactWords: ["x", "X"],
    read({ text, at, previousKind, previousEnd }: Place): Reading | undefined {
      const next = skipSpace(text, at + 1);
      const hasRight =
        isDigit(text.charCodeAt(next)) || text[next] === "(" || /\p{Sc}|R(?=\$)/u.test(text.slice(next, next + 2));
      if (!hasRight || !OPERANDS.has(previousKind) || at - previousEnd > 2) return undefined;
      const symbol = text.charAt(at);
      const isSum = isInEquation(text, at);
      const reading = (words: string): Reading => ({ kind: "symbol", text: words, end: at + 1 });
      if ("xX×".includes(symbol))
        return reading(isSum ? signs.times : hasCue(cues.score, text, at, 6) ? signs.to : signs.by);
      if (!isSum || (symbol === ":" && text[at - 1] !== " ")) return undefined;
      return reading("/:".includes(symbol) ? signs.dividedBy : numerals.signs["-"]);
    },
  };
}
