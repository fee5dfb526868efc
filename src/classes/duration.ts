// 1'21", "1:21" with minutes and seconds, "PT1M21S" or "1m 21s" -> 1 minute, 21 seconds
import { codeAt, isJoiningChar, matchAt } from "../support/characters.js";
import type { Parsed } from "./conventions.js";
import { isZero, type NumberValue, runsOn, runsUpTo, withoutLeadingZeros } from "./number.js";

export type DurationUnit = "year" | "month" | "week" | "day" | "hour" | "minute" | "second" | "millisecond";

/** Largest unit first. Parts that are zero are left out, unless all are. */
export interface DurationValue {
  parts: { amount: NumberValue; unit: DurationUnit }[];
}

const AMOUNT = String.raw`\d{1,15}(?:[.,]\d{1,15})?`;

function field(unit: DurationUnit, mark: string): string {
  return `(?:(?<${unit}>${AMOUNT})${mark})?`;
}

const PRIMED = new RegExp(
  `${field("hour", "h ?")}${field("minute", `['′’](?!['′’]) ?`)}${field("second", `(?:["″”]|''|′′|’’|(?<=['′’] ?\\d\\d))`)}`,
  "y",
);
const ISO_8601 = new RegExp(
  `P${field("year", "Y")}${field("month", "M")}${field("week", "W")}${field("day", "D")}(?:T${field("hour", "H")}${field("minute", "M")}${field("second", "S")})?`,
  "y",
);
const LETTERED = new RegExp(
  [
    field("week", "w(?![a-z]) ?"),
    field("day", " ?d(?![a-z]) ?"),
    field("hour", " ?h(?:rs?)?(?![a-z]) ?"),
    field("minute", " ?m(?:ins?|n)?(?![a-z]) ?"),
    field("second", " ?s(?:e[cg]s?)?(?![a-z]) ?"),
    field("millisecond", " ?ms"),
  ].join(""),
  "y",
);
const TWO_FIELDS = /[\d.,]{1,31} ?[wdhms][a-z]{0,3} ?\d/y;
const COLONS = /\d{1,15}(?::\d{1,3}){0,3}(?:[.,]\d{1,15})?/y;
const FORMAT_UNITS: ReadonlyMap<string, DurationUnit> = new Map([
  ["d", "day"],
  ["h", "hour"],
  ["m", "minute"],
  ["s", "second"],
  ["ms", "millisecond"],
]);

function toDuration(fields: [DurationUnit, string | undefined][]): DurationValue | undefined {
  const all = fields.flatMap(([unit, written]: [DurationUnit, string | undefined]): DurationValue["parts"] => {
    if (written === undefined) return [];
    const [integer = "", decimals] = written.split(/[.,]/);
    const amount: NumberValue = { integer: withoutLeadingZeros(integer) };
    if (!isZero(decimals)) amount.decimals = decimals;
    return [{ amount, unit }];
  });
  const parts = all.filter(
    ({ amount }: { amount: NumberValue; unit: DurationUnit }): boolean =>
      !isZero(amount.integer) || amount.decimals !== undefined,
  );
  return all.length === 0 ? undefined : { parts: parts.length > 0 ? parts : all.slice(-1) };
}

function parseFields(
  pattern: RegExp,
  text: string,
  at: number,
  fewestFields: number,
): Parsed<DurationValue> | undefined {
  const match = matchAt(pattern, text, at);
  if (!match?.[0] || !match.groups || runsUpTo(text, at, ".,:")) return undefined;
  const fields = Object.entries(match.groups).filter(([, written]: [string, string]): boolean => written !== undefined);
  const end = at + match[0].trimEnd().length;
  const value = fields.length >= fewestFields ? toDuration(fields as [DurationUnit, string][]) : undefined;
  return value && !isJoiningChar(codeAt(text, end)) ? { value, end } : undefined;
}

/** Minutes and seconds with primes. In unmarked text the same signs are mostly feet and inches. */
export function parsePrimedDuration(text: string, at: number): Parsed<DurationValue> | undefined {
  const duration = parseFields(PRIMED, text, at, 1);
  return duration && /['′’"″”]/.test(text.slice(at, duration.end)) ? duration : undefined;
}

/** "1h 30m" or "PT1H30M". Unmarked, one field alone is a measure or a code. */
export function parseLetteredDuration(
  text: string,
  at: number,
  marked: boolean = false,
): Parsed<DurationValue> | undefined {
  TWO_FIELDS.lastIndex = at;
  if (!marked && text[at] !== "P" && !TWO_FIELDS.test(text)) return undefined;
  return parseFields(text[at] === "P" ? ISO_8601 : LETTERED, text, at, marked || text.startsWith("PT", at) ? 1 : 2);
}

/** Google's "h:m:s:ms", or Azure's "hms", "hm" and "ms" (minutes and seconds). */
export function parseDurationFormat(format: string): DurationUnit[] | undefined {
  const lower = format.toLowerCase();
  const codes = lower.includes(":") ? lower.split(":") : (lower.match(/(?<code>[\s\S])\k<code>*/g) ?? []);
  const units = codes.map((code: string): DurationUnit | undefined =>
    FORMAT_UNITS.get(code.replace(/^(?<code>.)\k<code>+$/, "$<code>")),
  );
  const known = units.filter((unit: DurationUnit | undefined): unit is DurationUnit => unit !== undefined);
  return known.length > 0 && new Set(known).size === units.length ? known : undefined;
}

/** Fields between colons. Without `units` they end with seconds. */
export function parseColonDuration(
  text: string,
  at: number,
  units?: readonly DurationUnit[],
): Parsed<DurationValue> | undefined {
  const written = matchAt(COLONS, text, at)?.[0];
  if (!written || runsUpTo(text, at, ".,:") || runsOn(text, at + written.length, ".,:")) return undefined;
  const fields = written.split(":");
  const names = units ?? (["day", "hour", "minute", "second"] as const).slice(-Math.max(2, fields.length));
  if (names.length !== fields.length) return undefined;
  const value = toDuration(
    names.map((unit: DurationUnit, position: number): [DurationUnit, string | undefined] => [unit, fields[position]]),
  );
  return value && { value, end: at + written.length };
}
