// SSML 1.1, section 3.1.9: what is not understood is done without, with a warning, and no content is dropped.

import { quote } from "../../api/errors.js";
import { ordinalSuffixEnd } from "../../classes/ordinal.js";
import type { SayAsEvent, Span } from "../../read/events.js";
import { digitsEnd, isDigit, isLetter, lettersEnd, skipSpace } from "../../support/characters.js";
import { Phrase } from "../joining.js";
import type { Reading } from "../rule.js";
import type { Scanner } from "../scanner.js";
import { SAY_AS_TYPES } from "./table.js";
import type { Hints, SayAsType, ValueReader } from "./types.js";

export interface Warnings {
  warn(code: string, message: string, span: Span): void;
}

interface Found extends Reading {
  start: number;
}

/** What a marked number may be part of, together with the text just outside its element. */
const WHOLE_KINDS: ReadonlyMap<string, readonly string[]> = new Map([
  ["cardinal", ["money", "measure"]],
  ["decimal", ["money", "measure"]],
  ["ordinal", ["ordinal"]],
]);

function shown({ interpretAs }: SayAsEvent): string {
  return quote(interpretAs.replace(/^sapi:/, ""));
}

function findValues(reader: ValueReader, scanner: Scanner, from: number, to: number): Found[] {
  const values: Found[] = [];
  for (let at = from; at < to; ) {
    const place = scanner.placeAt(at, to);
    const code = place.text.charCodeAt(at);
    const reading = code === 32 ? undefined : reader(place);
    if (reading && reading.end > at)
      values.push({ kind: reading.kind, text: reading.text, start: at, end: reading.end });
    const skipped = isDigit(code) ? digitsEnd(place.text, at) : isLetter(code) ? lettersEnd(place.text, at) : at + 1;
    at = reading && reading.end > at ? reading.end : skipped;
  }
  return values;
}

function findWith(type: SayAsType, hints: Hints, scanner: Scanner, from: number, to: number): Found[] {
  for (const reader of type.readers(hints)) {
    const values = findValues(reader, scanner, from, to);
    if (values.length > 0) return values;
  }
  return [];
}

/** The values in their words, and any other text as it would be read unmarked. */
function speakContent(values: Found[], scanner: Scanner, from: number, to: number): string {
  const phrase = new Phrase(scanner.language.spaced);
  let at = from;
  for (const { start, end, kind, text } of values) {
    scanner.readAll(at, start, phrase);
    phrase.add(kind, text);
    scanner.pass(kind, end);
    at = end;
  }
  return scanner.readAll(at, to, phrase);
}

/** Whether a number is part of an amount that the language reads in the same way: `$<say-as>5</say-as>`. */
function isInAmount({ start, end, kind }: Found, scanner: Scanner): boolean {
  const wholes = WHOLE_KINDS.get(kind);
  if (!wholes) return false;
  const { written, language } = scanner;
  if (kind === "ordinal" && !ordinalSuffixEnd(written, skipSpace(written, end), language.conventions)) return false;
  const findingCount = scanner.findings.length;
  const sign = written[start - 1] === " " ? start - 2 : start - 1;
  const starts = /\p{Sc}/u.test(written.charAt(sign)) ? [sign, start] : [start];
  const found = starts.some((at: number): boolean => {
    const reading = scanner.read(at, written.length);
    return wholes.includes(reading.kind) && reading.end >= end && (at < start || reading.end > end);
  });
  scanner.findings.length = findingCount;
  return found;
}

/** Whether the word after a sum of money belongs to it: `<say-as>$5</say-as> million`. */
function isScaled({ start, end, kind }: Found, scanner: Scanner): boolean {
  const { written } = scanner;
  if (kind !== "money" || !isLetter(written.charCodeAt(skipSpace(written, end)))) return false;
  const findingCount = scanner.findings.length;
  const reading = scanner.read(start, written.length);
  scanner.findings.length = findingCount;
  return reading.kind === "money" && reading.end > end && !/\d/.test(written.slice(end, reading.end));
}

/**
 * The one token of a say-as element whose content is the scanner's text from `from` to `to`.
 * Undefined leaves the content to be read as unmarked text.
 */
export function readSayAs(
  event: SayAsEvent,
  scanner: Scanner,
  from: number,
  to: number,
  warnings: Warnings,
): { kind: string; text: string } | undefined {
  const { interpretAs } = event;
  const name = SAY_AS_TYPES.has(interpretAs) ? interpretAs : interpretAs.toLowerCase().replace(/\s/g, "");
  const type = SAY_AS_TYPES.get(name);
  if (!type) {
    warnings.warn(
      "unsupported-interpret-as",
      `${shown(event)} is not a known kind of content; it is read as unmarked text.`,
      event.tag,
    );
    return undefined;
  }
  if (from === to) return name === "expletive" || name === "bleep" ? { kind: "bleep", text: "" } : undefined;
  const content = scanner.placeAt(from, to).text.slice(from);
  const rejected: string[] = [];
  const reject = (attribute: "format" | "detail", reason: string = `is not supported for ${shown(event)}`): void => {
    if (rejected.includes(attribute)) return;
    rejected.push(attribute);
    warnings.warn(
      `unsupported-${attribute}`,
      `The ${attribute} ${quote(event[attribute] ?? "")} ${reason}; it is ignored.`,
      event.tag,
    );
  };
  const hints: Hints = {
    format: event.format || undefined,
    detail: event.detail || undefined,
    language: event.attributes?.language,
    content,
    reject,
  };
  let values = findWith(type, hints, scanner, from, to);
  if (values.length === 0) {
    if (SAY_AS_TYPES.get("name") === type) return undefined;
    const hasFormat = hints.format !== undefined && !rejected.includes("format");
    if (hasFormat) values = findWith(type, { ...hints, format: undefined }, scanner, from, to);
    const expected = hasFormat ? `${shown(event)} in the format ${quote(hints.format ?? "")}` : shown(event);
    const instead = values.length > 0 ? "without the format" : "as unmarked text";
    warnings.warn("content-mismatch", `${quote(content)} does not fit ${expected}; it is read ${instead}.`, event);
  }
  const [first] = values;
  if (!first || (values.length === 1 && !hints.format && !hints.detail && isInAmount(first, scanner))) return undefined;
  if (values.length === 1 && name === "currency" && !hints.language && isScaled(first, scanner)) return undefined;
  return { kind: first.kind, text: speakContent(values, scanner, from, to) };
}
