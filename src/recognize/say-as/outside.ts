// A say-as often holds only a part of its value: `$<say-as>5</say-as>`, `5 <say-as>km</say-as>`. The whole is then read
// as one, and its words are dealt out to the text and the element.
import { ordinalSuffixEnd } from "../../classes/ordinal.js";
import type { Match } from "../../classes/value.js";
import { isIdeograph, isLetter, skipSpace, textBefore } from "../../support/characters.js";
import { kindOf } from "../reading.js";
import type { Scanner } from "../scanner.js";
import type { ValueReader } from "./types.js";

/** What a marked number may be part of, together with the text just outside its element. */
const WHOLE_KINDS: ReadonlyMap<string, readonly string[]> = new Map([
  ["cardinal", ["money", "measure", "decimal"]],
  ["decimal", ["money", "measure"]],
  ["digits", ["decimal"]],
  ["ordinal", ["ordinal"]],
]);
/** A currency's sign, or the whole part and the separator of a decimal, either with its sign. */
const OPENS_AMOUNT = /[-−+]?(?:\p{Sc} ?|\p{Sc}?\d{0,15}[.,])$/u;
/** An amount that a marked unit counts, or a sign. */
const BEFORE_VALUE = /(?:[-−+]?\.?\d[\d.,/]{0,20}[¼½¾]? ?|[¼½¾] ?|[-−+±])$/;
const LONGEST_OUTSIDE = 24;

function startOf(pattern: RegExp, { written }: Scanner, at: number): number {
  return at - (pattern.exec(textBefore(written, at, LONGEST_OUTSIDE))?.[0].length ?? 0);
}

/** Whether a number is part of an amount that the language reads in the same way: `$<say-as>5</say-as>`. */
export function isInAmount(match: Match, scanner: Scanner): boolean {
  const { start, end } = match;
  const kind = kindOf(match);
  const wholes = WHOLE_KINDS.get(kind);
  if (!wholes) return false;
  const { written, language } = scanner;
  if (kind === "ordinal" && !ordinalSuffixEnd(written, skipSpace(written, end), language.conventions)) return false;
  const first = Math.max(scanner.unreadFrom, startOf(OPENS_AMOUNT, scanner, start));
  return [first, first + 1, ...(kind === "digits" ? [] : [start])].some((at) => {
    const whole = at <= start ? scanner.find(at) : undefined;
    return whole !== undefined && wholes.includes(kindOf(whole)) && whole.end >= end && (at < start || whole.end > end);
  });
}

/** Whether the word after the element belongs to its value: `<say-as>$5</say-as> million`, `<say-as>0800</say-as> hours`. */
export function goesOnOutside({ start, end, value }: Match, scanner: Scanner): boolean {
  const { written } = scanner;
  const next = written.charCodeAt(skipSpace(written, end));
  if ((value.type !== "money" && value.type !== "time") || !(isLetter(next) || isIdeograph(next))) return false;
  const whole = scanner.find(start);
  if (!whole || whole.end <= end || /\d/.test(written.slice(end, whole.end))) return false;
  return whole.value.type === (value.type === "money" ? "money" : "phrase");
}

/** A marked unit with the number before its element, or a marked measure with the sign there, by the same readers. */
export function withNumberBefore(
  { start, value }: Match,
  readers: ValueReader[],
  scanner: Scanner,
  to: number,
): Match | undefined {
  const from = value.type === "measure" ? startOf(BEFORE_VALUE, scanner, start) : start;
  if (from === start || from < scanner.unreadFrom || value.type !== "measure") return undefined;
  const isSign = !/[\d¼½¾]/.test(scanner.written.slice(from, start));
  if (isSign !== (value.measure.amount !== undefined)) return undefined;
  // The dash of a range is no sign, and is passed over.
  for (const at of isSign ? [from] : [from, from + 1]) {
    const whole = readers[0]?.(scanner.placeAt(at, to));
    if (whole?.end === to) return whole;
  }
  return undefined;
}
