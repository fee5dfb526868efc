// Units and scales in unmarked text.

import type { ParsedMeasure } from "../../../classes/measure.js";
import { parseScale } from "../../../classes/money.js";
import { parseNumber, parseUnsigned } from "../../../classes/number.js";
import { parseUnit } from "../../../classes/unit-parser.js";
import type { UnitName } from "../../../classes/units.js";
import { type Place, type Reading, type Rule, say } from "../../../recognize/rule.js";
import { isPlainlyUnit } from "../../../recognize/rules/amounts.js";
import { isLetter, lettersEnd, matchAt } from "../../../support/characters.js";
import { wordSet } from "../../shared/tables.js";
import { cardinalAgreement, countedNoun } from "../agreement.js";
import { after, before, isApostrophe, isInName } from "../neighbours.js";
import { listOf, speakAmount, speakCounted } from "../speak/counting.js";
import { speakPadded } from "../speak/numbers.js";
import { speakDivisors, unitNoun } from "../speak/units.js";
import type { Vocabulary } from "../vocabulary.js";

/** The shared default refuses these for being English words or labels. */
const PLAIN_HERE = wordSet("s t L gr cc bar cal mol Pa Nm Ah lm lx");
const AFTER_HECTARES = wordSet("de di en y e et du des em a à por par per");

export function isUnitHere(measure: ParsedMeasure, { text, at, language }: Place): boolean {
  const { symbol, attached, end, value } = measure;
  // French "2 l'un" and "5 t'attendent" elide a word.
  if (isApostrophe(text[end]) && isLetter(text.charCodeAt(end + 1))) return false;
  const next = after(text, end);
  if (symbol === "mi") return !language.conventions.scales.has(symbol) && (next === "" || next === "de");
  if (symbol === "ha") return attached || next === "" || AFTER_HECTARES.has(next);
  if (symbol === "d") return !attached && !/^\. ?[Cc]/.test(text.slice(end, end + 3)) && next === "";
  // "s. XIX" is a century, "t. 2" a volume, and "ch. 3" a chapter.
  if (/^\p{Ll}{1,2}$/u.test(symbol) && /^\. (?:\d|[IVX]+\b)/.test(text.slice(end, end + 8))) return false;
  if (value.adjective && symbol.length === 1) return false;
  if (symbol === "o") return !attached && next === "";
  return (PLAIN_HERE.has(symbol) && !isInName(text, at)) || isPlainlyUnit(measure);
}

const DOT_INSIDE_SENTENCE = /(?<=\p{L})\.(?=[,;)]| \p{Ll})/uy;

/** "5 kg. de arroz", "a las 9 h., en punto": the dot is the unit's, and no pause. */
export function withOwnDot(rule: Rule): Rule {
  return {
    ...rule,
    read(place: Place): Reading | undefined {
      const reading = rule.read(place);
      return reading && matchAt(DOT_INSIDE_SENTENCE, place.text, reading.end)
        ? { ...reading, end: reading.end + 1 }
        : reading;
    },
  };
}

const HEIGHT = /(?<meters>[12])m(?<rest>\d\d)(?![\p{L}\d])/uy;

/** "1m80". */
export function heightRule(words: Vocabulary): Rule {
  return {
    name: "height",
    on: ["digit"],
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      const { meters, rest = "" } = matchAt(HEIGHT, text, at)?.groups ?? {};
      if (!meters || isInName(text, at)) return undefined;
      const end = at + 4;
      const whole = speakCounted(
        words,
        { amount: { integer: meters } },
        unitNoun(words, { name: "meter" }),
        place.until(end),
      );
      return { kind: "measure", text: `${whole} ${speakPadded(words.numerals, rest)}`, end };
    },
  };
}

const UNMISTAKABLE = "km kms Km cm mm kg Kg mg ml kWh MWh kW MW kcal m";

/** "por km²", "millones de kg", "km 25": a unit without an amount. */
export function bareUnitRule(words: Vocabulary): Rule {
  return {
    name: "bare-unit",
    exactWords: wordSet(UNMISTAKABLE),
    read(place: Place): Reading | undefined {
      const { text, at, word } = place;
      const unit = parseUnit(text, at, words.conventions, false);
      if (!unit || (word === "m" && !unit.value.power && !unit.value.per)) return undefined;
      const previous = before(text, at);
      // "dd/mm/aaaa" and "Mm..." measure nothing.
      if (word === "mm" && !words.grammar.functionWords.has(previous)) return undefined;
      const article = words.grammar.articles.get(previous);
      const isOne =
        words.cues.each.has(previous) ||
        article?.plural === false ||
        /^\.? ?\d/.test(text.slice(unit.end, unit.end + 3));
      const end = /^\. ?\d/.test(text.slice(unit.end, unit.end + 3)) ? unit.end + 1 : unit.end;
      return say(place, "measure", { value: { unit: unit.value, plural: !isOne }, end });
    },
  };
}

const PERIODS: readonly UnitName[] = ["second", "minute", "hour", "day", "week", "month", "year"];
/** "24h/24", "7j/7". */
const ALL_THE_TIME = /(?<=24 ?h)\/24(?!\d)|(?<=7 ?\p{L}{1,2})\/7(?!\d)/uy;
const RATE_KINDS = wordSet("money measure symbol abbreviation");

/** The slash of "5 €/kg", "$20/persona" and "3 veces/día". */
export function rateRule(words: Vocabulary): Rule {
  const isPeriod = (word: string): boolean =>
    PERIODS.some((name: UnitName): boolean => unitNoun(words, { name }).one === word);
  return {
    name: "rate",
    symbols: "/",
    read({ text, at, previousKind, previousEnd }: Place): Reading | undefined {
      const start = text[at + 1] === " " && text[at - 1] === " " ? at + 2 : at + 1;
      if (matchAt(ALL_THE_TIME, text, at)) return { kind: "symbol", text: words.numerals.over, end: at + 1 };
      const end = lettersEnd(text, start);
      if (end === start || at - previousEnd > 1 || text[end] === "/") return undefined;
      const word = text.slice(start, end);
      const isAmount = RATE_KINDS.has(previousKind);
      const unit = parseUnit(text, start, words.conventions, false);
      const followsPlural =
        previousKind === "word"
          ? words.grammar.looksPlural(before(text, at))
          : /^(?:cardinal|decimal)$/.test(previousKind);
      if (unit && (isAmount || (followsPlural && /^(?:h|min|s|k?m[²³2]|km|kg)$/.test(text.slice(start, unit.end)))))
        return { kind: "measure", text: speakDivisors(words, unit.value).slice(1), end: unit.end };
      const isRate =
        (isAmount && previousKind !== "abbreviation" && /^\p{Ll}{2}/u.test(word)) || (followsPlural && isPeriod(word));
      return isRate ? { kind: "measure", text: words.amounts.per(word), end } : undefined;
    },
  };
}

const SHORT_SCALE = /^ ?(?!mila?$)[\p{L}.]{1,5}$/u;

/** "3,5 mln", "10k seguidores", "2 M de visitas". */
export function scaleRule(words: Vocabulary): Rule {
  const { conventions, grammar } = words;
  return {
    name: "scale",
    on: ["digit"],
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      const number = parseUnsigned(text, at, conventions, true);
      const scale = number && parseScale(text, number.end, conventions, true);
      const written = scale ? text.slice(number.end, scale.end) : "";
      if (!scale || !SHORT_SCALE.test(written) || /mill?e$/.test(written) || isInName(text, at)) return undefined;
      const span = place.until(scale.end);
      const noun = countedNoun(grammar, span, false);
      const isLinked = scale.value >= 6 && /^ d[ei'’]/.test(text.slice(scale.end, scale.end + 3));
      // "4K" and "3M" are names.
      if (written.trim().length === 1 && (written === "K" || !(noun || isLinked))) return undefined;
      const amount = speakAmount(
        words,
        { amount: number.value, scale: scale.value },
        cardinalAgreement(grammar, span, false),
        span,
      );
      if (!noun || scale.value < 6) return { kind: "cardinal", text: amount, end: scale.end };
      const end = scale.end + 1 + noun.length;
      return { kind: "cardinal", text: `${amount} ${grammar.of(text.slice(scale.end + 1, end))}`, end };
    },
  };
}

const ANGLE =
  /\d{1,3}[°º] ?(?<minute>\d\d?(?:[.,]\d{1,6})?)['′’](?: ?(?<second>\d\d?(?:[.,]\d{1,6})?)(?:["″”]|''|′′))?/y;

const BEARING = / ?(?<letter>[NSEOW])(?![\p{L}\d'’])/uy;

/** "40° 26′ 46″ N". */
export function angleRule(words: Vocabulary): Rule {
  return {
    name: "angle",
    on: ["digit"],
    read(place: Place): Reading | undefined {
      const match = matchAt(ANGLE, place.text, place.at);
      if (!match?.groups) return undefined;
      const end = place.at + match[0].length;
      const fields = { degree: match[0], ...match.groups };
      const parts = Object.entries(fields).flatMap(([name, written = ""]: [string, string]): string[] => {
        const amount = parseNumber(written.replace(/^0(?=\d)/, ""), 0, words.conventions, true)?.value;
        return amount
          ? [speakCounted(words, { amount }, unitNoun(words, { name: name as UnitName }), place.until(end))]
          : [];
      });
      const bearing = matchAt(BEARING, place.text, end);
      const direction =
        words.signs.compass.split(" ")["NSEO".indexOf(bearing?.groups?.letter?.replace("W", "O") ?? "-")];
      const spoken = listOf(words.grammar, parts) + (direction ? ` ${direction}` : "");
      return { kind: "measure", text: spoken, end: end + (bearing?.[0].length ?? 0) };
    },
  };
}
