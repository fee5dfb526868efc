// Where a sentence does arithmetic or algebra. This is settled before any rule is tried, since a sign's meaning depends
// on the whole sum: "5-3=2" holds no score, "8/2 = 4" no date, and "100-20-30 = 50" no telephone number.
import { parseFormula } from "../../classes/formula/parser.js";
import type { Match } from "../../classes/value.js";
import type { Span } from "../../read/events.js";
import type { Words } from "../../sentence/words.js";
import { isAt, matchAt } from "../../support/characters.js";
import type { Language } from "../language.js";
import { MINUS_SIGN, part, phraseOf } from "../matches.js";
import { formulasIn, hasVariables, looksAlgebraic } from "./algebra.js";
import { type Chain, chainsOf, withLineEnds } from "./chains.js";
import { type Item, itemsOf } from "./items.js";
import {
  isDifference,
  isEquation,
  type Operation,
  operatorInEquation,
  operatorInExpression,
  sureOperator,
} from "./operators.js";

export interface Sums {
  /** The formulas, and the operators outside them, in order. */
  readonly settled: Match[];
  readonly spans: Span[];
}

/** Every sum has one of these, so the patterns below are tried only there. */
const MAY_BE_SIGN = /[=≈≠≤≥<>+*×✕÷^\\|_√−₀-₉%(\-–/]|\d(?: ?x|[a-z]\b)/g;
const SURE_SIGN = /[=≈≠≤≥<>+*×✕÷^\\|_√−₀-₉]|(?<= )% /y;
const CALL = /(?<=\b(?:[fghFGOP]['′]?|sqrt|sin|cos|tan|log|ln|exp))\(|(?<=\d)\([a-z\d]/y;
const ALGEBRA = /(?<=\) ?|[πθ]|\bd[a-z](?=\/d))\/|(?<=\b\d*[a-z] ?)[-–/] ?[\da-z]\b|(?<=\d )[-/] [xyzn]\b/y;
const BETWEEN_AMOUNTS = /(?<=\d(?:%| ?\p{L}{1,4}| ?\p{Sc}) )[-–] \d|(?<=\d(?: \(\p{L}+\))? )[-–] \p{Sc}\d/uy;
const ANSWERED = /(?:(?<=\d ?)[-–/]|\d ?x) ?\d+ (?<link>\p{L}+) \d/uy;
/** These are arithmetic only where a word announces it. */
const OPERATION = /(?:(?<=\d ?)[-–/]|\d ?x) ?[\d(\p{Sc}]|\d[a-z]\b|(?<=[ (])-[a-zπ]\b/uy;

/** Most sentences have no sum, and are spared the search. `hasCue` says whether a word may announce one. */
export function mayHaveSums({ text, cues }: Words, hasCue: () => boolean): boolean {
  MAY_BE_SIGN.lastIndex = 0;
  for (let match = MAY_BE_SIGN.exec(text); match; match = MAY_BE_SIGN.exec(text)) {
    const isHere = (pattern: RegExp): boolean => isAt(pattern, text, match.index);
    if (match[0] === "(" ? isHere(CALL) : isHere(SURE_SIGN) || isHere(ALGEBRA) || isHere(BETWEEN_AMOUNTS)) return true;
    if (match[0] === "(" || !isHere(OPERATION)) continue;
    if (hasCue() || cues.has("copula", matchAt(ANSWERED, text, match.index)?.groups?.link ?? " ")) return true;
  }
  return false;
}

function operatorMatch({ speaker }: Language, name: Operation, { start, end, text }: Item): Match | undefined {
  if (name === "negative") return part(MINUS_SIGN, start, end);
  if (speaker.has(name)) return part(phraseOf(name), start, end);
  return name === "plus" ? part({ type: "symbol", symbol: text }, start, end) : undefined;
}

function formulaMatch({ conventions }: Language, text: string, items: readonly Item[]): Match {
  const [start, end] = [(items[0] as Item).start, (items.at(-1) as Item).end];
  return part(
    { type: "formula", formula: parseFormula(text.slice(start, end).replaceAll(" % ", " \\bmod "), conventions) },
    start,
    end,
  );
}

function settle(
  chain: Chain,
  equates: boolean,
  words: Words,
  language: Language,
  speaksOfAlgebra: boolean,
): Match[] | undefined {
  const sure = sureOperator(chain);
  const isSum = equates || sure >= 0;
  const isAlgebra = looksAlgebraic(chain) || ((isSum || speaksOfAlgebra) && hasVariables(chain, language.conventions));
  const formulas = formulasIn(chain, isAlgebra, isSum);
  if (!isSum && formulas.length === 0) return undefined;
  const inFormulas = new Set(formulas.flat());
  const matches = formulas.map((items) => formulaMatch(language, words.text, items));
  for (const [index, item] of chain.entries()) {
    if (item.type !== "operator" || inFormulas.has(item) || !isSum) continue;
    const name = equates ? operatorInEquation(chain, index, words) : operatorInExpression(chain, index, sure);
    const match = name && operatorMatch(language, name, item);
    if (match) matches.push(match);
  }
  return matches.sort((one, other) => one.start - other.start);
}

export function findSums(words: Words, language: Language, lineEnds: readonly number[]): Sums {
  const { text } = words;
  const sums: Sums = { settled: [], spans: [] };
  const items = withLineEnds(itemsOf(text, language), lineEnds);
  let speaksOfAlgebra = items.some(({ type, start }) => type === "word" && words.after(start).opens("algebra"));
  for (const chain of chainsOf(items, words)) {
    const equates = isEquation(chain, words) || isDifference(chain, items);
    const matches = settle(chain, equates, words, language, speaksOfAlgebra);
    if (!matches) continue;
    speaksOfAlgebra ||=
      matches.some(({ value }) => value.type === "formula") && chain.some(({ type }) => type === "term");
    for (const match of matches) sums.settled.push(match);
    if (matches.length > 0) sums.spans.push({ start: (chain[0] as Item).start, end: (chain.at(-1) as Item).end });
  }
  return sums;
}
