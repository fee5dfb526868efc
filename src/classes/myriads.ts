// "1万2000" -> { integer: "12000", grouped: true }
import { charAt, matchAt } from "../support/characters.js";
import type { Parsed } from "./conventions.js";
import { type NumberValue, runsOn } from "./number.js";

const POWERS: ReadonlyMap<string, number> = new Map([
  ["兆", 12],
  ["億", 8],
  ["亿", 8],
  ["万", 4],
  ["萬", 4],
  ["조", 12],
  ["억", 8],
  ["만", 4],
  ["천", 3],
  ["백", 2],
  ["십", 1],
]);
const MIXED = /[\d,]{1,5}[兆億亿万萬]\d/y;
const PART = /(?<digits>\d,\d{3}|\d{1,4})(?!\d)(?<thousands>千(?![\d克米瓦卡]))?(?<scale>[兆億亿万萬])?/y;

const MIXED_IN_HANGUL = /[\d,]{1,5}(?:[십백천][조억만]?|[조억만]) ?\d/y;
const TERM = / ?(?<digits>[1-9](?:,\d{3}|\d{0,3}))(?!\d|[.,:/]\d)(?<place>[십백천])?(?<scale>[조억만])?/y;
const MYRIAD = 10_000n;

function multiplierOf(name: string = ""): bigint {
  return 10n ** BigInt(POWERS.get(name) ?? 0);
}

/** Korean also names the places within a myriad, and may put a space after any name: "1조 2천345억". */
function parseInHangul(text: string, at: number): Parsed<NumberValue> | undefined {
  let [total, group, room] = [0n, 0n, MYRIAD];
  let lastScale: bigint | undefined;
  let [end, terms] = [at, 0];
  for (let match = matchAt(TERM, text, at); match?.groups; match = matchAt(TERM, text, end)) {
    const { digits = "", place, scale } = match.groups;
    const term = BigInt(digits.replace(",", "")) * multiplierOf(place);
    const startsAnother = match[0].startsWith(" ") && digits.length === 1 && !place && !scale;
    if (term >= room || startsAnother || (scale && lastScale && multiplierOf(scale) >= lastScale)) break;
    end += match[0].length;
    terms++;
    group += term;
    room = multiplierOf(place);
    if (!scale) continue;
    lastScale = multiplierOf(scale);
    [total, group, room] = [total + group * lastScale, 0n, MYRIAD];
  }
  return terms > 1 ? { value: { integer: String(total + group), grouped: true }, end } : undefined;
}

/** The power of ten that the character at `at` stands for, or 0. */
export function myriadPower(text: string, at: number): number {
  return POWERS.get(charAt(text, at)) ?? 0;
}

/** A number in several parts, each with a smaller scale than the last: "1億2,000万", "3万5千". */
export function parseMyriads(text: string, at: number): Parsed<NumberValue> | undefined {
  if (matchAt(MIXED_IN_HANGUL, text, at)) return parseInHangul(text, at);
  if (!matchAt(MIXED, text, at)) return undefined;
  let total = 0n;
  let end = at;
  let power = Number.POSITIVE_INFINITY;
  while (power > 0) {
    const match = matchAt(PART, text, end);
    if (!match?.groups) break;
    const { digits = "", thousands, scale = "" } = match.groups;
    const next = POWERS.get(scale) ?? 0;
    // "1万5" is 15,000 in Chinese and 10,005 in Japanese.
    const isClipped = digits.length === 1 && !thousands && next === 0;
    if (next >= power || isClipped || (thousands && digits.length > 1)) return undefined;
    total += BigInt(digits.replace(",", "")) * 10n ** BigInt(next + (thousands ? 3 : 0));
    power = next;
    end += match[0].length;
  }
  const goesOn = runsOn(text, end, ".") || /[十百千]/.test(charAt(text, end));
  return goesOn || total === 0n ? undefined : { value: { integer: String(total), grouped: true }, end };
}
