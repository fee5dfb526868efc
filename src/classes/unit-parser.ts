// "sq ft" -> { name: "foot", power: 2 }; "m/s2" -> { name: "meter", per: { name: "second", power: 2 } }

import { codeAt, isDigit, isJoiningChar, isLetter, lettersEnd, matchAt, skipSpace } from "../support/characters.js";
import { copyWith } from "../support/copy.js";
import type { Conventions, Parsed } from "./conventions.js";
import { longer, longestKey } from "./lookup.js";
import { type NumberValue, parseUnsigned } from "./number.js";
import { EVERYDAY_UNIT_SYMBOLS, UNIT_SYMBOLS, type Unit } from "./units.js";

export interface ParsedUnit extends Parsed<Unit> {
  /** Written with a plural s. */
  plural?: boolean;
  perAmount?: NumberValue;
}

const POWER_WORD = /(?<word>sq|cu)(?:\. ?| |(?=[a-z]))/iy;
/** After a slash, "m 2" is a power that pasting has put on the line. */
const POWER = /[²³⁴]|(?<=\/(?:[\d.]{1,5} ?)?[cm]?m) [23](?![\w/]|[.,]\d)|\^?[234](?![\p{sc=Latin}\d]|[.,]\d)/uy;
/** Symbols that people write in any case, and that mean one thing whatever the case. */
const ANY_CASE = new Set(
  "kg km cm mm ml mg kb mb gb tb kwh mph kph kmh rpm bpm ghz mhz khz hz kbps mbps gbps lb oz ft psi mah kw kcal tsp tbsp btu mmhg db".split(
    " ",
  ),
);
/** With a plural s. */
const LONGEST_IN_ANY_CASE = Math.max(...[...ANY_CASE].map((symbol) => symbol.length)) + 1;
const LONGEST_NAME = 30;
const LONGEST_RATIO = 4;

let byLowerCase: Map<string, Unit | undefined> | undefined;

/** Of two symbols that differ only in case, an everyday one wins, and bytes win over bits; else neither does. */
function rank(symbol: string, unit: Unit): number {
  const isData = unit.name === "byte" || unit.name === "bit";
  const favoured = isData && (unit.name === "byte") !== (unit.per !== undefined);
  return (EVERYDAY_UNIT_SYMBOLS.has(symbol) ? 2 : 0) + (favoured ? 1 : 0);
}

function lowerCaseSymbols(): Map<string, Unit | undefined> {
  const units = new Map<string, Unit | undefined>();
  const ranks = new Map<string, number>();
  for (const [symbol, unit] of UNIT_SYMBOLS) {
    const key = symbol.toLowerCase();
    const [own, best] = [rank(symbol, unit), ranks.get(key) ?? -1];
    const rival = units.get(key);
    if (own < best || (own === best && rival?.name === unit.name && rival.prefix === unit.prefix)) continue;
    units.set(key, own > best ? unit : undefined);
    ranks.set(key, own);
  }
  return units;
}

function inAnyCase(word: string, conventions: Conventions, marked: boolean): Unit | undefined {
  const lower = word.toLowerCase();
  if (!marked && !ANY_CASE.has(lower)) return undefined;
  byLowerCase ??= lowerCaseSymbols();
  return (
    (marked ? conventions.unitNames().get(lower) : undefined) ?? conventions.units.get(lower) ?? byLowerCase.get(lower)
  );
}

function parseSymbol(text: string, at: number, conventions: Conventions, marked: boolean): ParsedUnit | undefined {
  const symbols = marked ? UNIT_SYMBOLS : EVERYDAY_UNIT_SYMBOLS;
  const words = marked ? longestKey(conventions.unitNames(), text, at) : undefined;
  const exact = longer(longer(words, longestKey(conventions.units, text, at)), longestKey(symbols, text, at));
  const end = lettersEnd(text, text[at] === "°" ? at + 1 : at);
  if (end - at > (marked ? LONGEST_NAME : LONGEST_IN_ANY_CASE) || (exact && exact.end >= end) || end === at)
    return exact;
  const word = text.slice(at, end);
  const stem = word.endsWith("s") || word.endsWith("S") ? word.slice(0, -1) : "";
  const plural = stem.length > (marked ? 0 : 1) && (marked || ANY_CASE.has(stem)) ? symbols.get(stem) : undefined;
  if (plural) return { value: plural, end, plural: true };
  const unit = inAnyCase(word, conventions, marked);
  if (unit) return { value: unit, end };
  const anyPlural = stem.length > 1 ? inAnyCase(stem, conventions, marked) : undefined;
  return anyPlural ? { value: anyPlural, end, plural: true } : exact;
}

function parsePowered(text: string, at: number, conventions: Conventions, marked: boolean): ParsedUnit | undefined {
  const unit = parseSymbol(text, at, conventions, marked);
  if (!unit) {
    const word = matchAt(POWER_WORD, text, at);
    const base = word && parseSymbol(text, at + word[0].length, conventions, true);
    if (!base || !/^(?:meter|inch|foot|yard|mile)$/.test(base.value.name)) return undefined;
    return copyWith(base, {
      value: copyWith(base.value, { power: word.groups?.word?.toLowerCase() === "sq" ? 2 : 3 }),
    });
  }
  const power =
    isLetter(codeAt(text, unit.end - 1)) && !unit.value.per ? matchAt(POWER, text, unit.end)?.[0] : undefined;
  if (!power || unit.value.power) return unit;
  // A plain digit is a power only on lengths and seconds: "5 kg2" is unheard of, and "10 A4" is paper.
  const isPlain = isDigit(power.charCodeAt(0));
  if (isPlain && !marked && !/^(?:meter|inch|foot|yard|mile|second)$/.test(unit.value.name)) return unit;
  const value = copyWith(unit.value, { power: Number(power.normalize("NFKC").slice(-1)) as 2 | 3 | 4 });
  return copyWith(unit, { value, end: unit.end + power.length });
}

function withDivisor(unit: Unit, divisor: Unit): Unit {
  return copyWith(unit, { per: unit.per ? withDivisor(unit.per, divisor) : divisor });
}

/** A unit with its powers and what it is divided by. `marked` admits every prefix, any case and spelled-out names. */
export function parseUnit(text: string, at: number, conventions: Conventions, marked: boolean): ParsedUnit | undefined {
  let unit = parsePowered(text, at, conventions, marked);
  for (let count = 0; unit && count < LONGEST_RATIO; count++) {
    const slash = marked ? skipSpace(text, unit.end) : unit.end;
    if (text[slash] !== "/") break;
    const start = marked ? skipSpace(text, slash + 1) : slash + 1;
    // "l/100 km" counts its divisor; "10 km/6 mi" is the same distance twice.
    const amount = count === 0 && !unit.value.per ? parseUnsigned(text, start, conventions) : undefined;
    const divisor = parsePowered(text, amount ? skipSpace(text, amount.end) : start, conventions, marked);
    if (!divisor || (amount && !marked && !/^(?:5|100|1000)$/.test(amount.value.integer))) break;
    if (amount && divisor.value.name === unit.value.name && !marked) break;
    unit = copyWith(unit, { value: withDivisor(unit.value, divisor.value), end: divisor.end });
    if (amount) unit.perAmount = amount.value;
  }
  return unit && isLetter(codeAt(text, unit.end - 1)) && isJoiningChar(codeAt(text, unit.end)) && text[unit.end] !== "x"
    ? undefined
    : unit;
}
