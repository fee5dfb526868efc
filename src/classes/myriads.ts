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
]);
const MIXED = /[\d,]{1,5}(?:[兆億亿万萬]|[조억만] ?)\d/y;
const PART =
  /(?:(?<=[조억만]) )?(?<digits>\d,\d{3}|\d{1,4})(?!\d)(?<thousands>[千천](?![\d克米瓦卡]))?(?<scale>[兆億亿万萬조억만])?/y;

/** The power of ten that the character at `at` stands for, or 0. */
export function myriadPower(text: string, at: number): number {
  return POWERS.get(charAt(text, at)) ?? 0;
}

/** A number in several parts, each with a smaller scale than the last: "1億2,000万", "3万5千". */
export function parseMyriads(text: string, at: number): Parsed<NumberValue> | undefined {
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
