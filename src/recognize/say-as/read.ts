// SSML 1.1, section 3.1.9: what is not understood is done without, with a warning, and no content is dropped.

import { quote } from "../../api/errors.js";
import { canonicalTag } from "../../api/language-tag.js";
import type { Separators } from "../../classes/number.js";
import type { Match } from "../../classes/value.js";
import { isSupported, whyUnsupported } from "../../locale/supported.js";
import type { SayAsEvent, Span } from "../../read/events.js";
import { SpokenText } from "../../sentence/joining.js";
import { codeAt, isDigit, SPACE } from "../../support/characters.js";
import type { Spoken } from "../elements.js";
import { withEnding } from "../endings.js";
import type { LanguageFor } from "../language.js";
import type { Place } from "../place.js";
import { kindOf } from "../reading.js";
import { withRange } from "../rules/ranges.js";
import type { Scanner } from "../scanner.js";
import { firstMatch } from "../sentence.js";
import { goesOnOutside, isInAmount, withNumberBefore } from "./outside.js";
import { SAY_AS_TYPES } from "./table.js";
import type { Hints, SayAsType, ValueReader } from "./types.js";

export interface Warnings {
  warn(code: string, message: string, span: Span): void;
}

function shown({ interpretAs }: SayAsEvent): string {
  return quote(interpretAs.replace(/^sapi:/, ""));
}

/** Markup only adds knowledge: what the rules would find anyway stands, unless the markup makes it something else. */
function withInferred(reader: ValueReader, kinds: readonly string[]): ValueReader {
  return (place: Place): Match | undefined => {
    const marked = reader(place);
    const first =
      marked || isDigit(codeAt(place.text, place.at)) || place.text[place.at] !== place.word[0]
        ? firstMatch(place)
        : undefined;
    const inferred = first && withRange(place, first);
    if (!inferred || !kinds.includes(kindOf(inferred))) return marked;
    const isSame = inferred.end === marked?.end && inferred.value.type === marked.value.type;
    // The markup confirms what a rule only guessed.
    return isSame || inferred.end > (marked?.end ?? 0) ? { ...inferred, doubt: undefined } : marked;
  };
}

function findValues(reader: ValueReader, scanner: Scanner, from: number, to: number): Match[] {
  const values: Match[] = [];
  for (let at = from; at < to; ) {
    const place = scanner.placeAt(at, to);
    const match = codeAt(place.text, at) === SPACE ? undefined : reader(place);
    if (match && match.end > at) values.push(match);
    at = match && match.end > at ? match.end : at + (place.word.length || place.digits.length || 1);
  }
  return values;
}

function findWith(type: SayAsType, hints: Hints, scanner: Scanner, from: number, to: number): Match[] {
  const isHinted = hints.format !== undefined || hints.detail !== undefined || hints.separators !== undefined;
  for (const reader of type.readers(hints)) {
    const values = findValues(type.kinds && !isHinted ? withInferred(reader, type.kinds) : reader, scanner, from, to);
    if (values.length > 0) return values;
  }
  return [];
}

/** The values in their words, and any other text as it would be read unmarked. */
function speakContent(values: Match[], scanner: Scanner, from: number, to: number): string {
  const spoken = new SpokenText(scanner.language.spaced);
  let at = from;
  for (const [position, match] of values.entries()) {
    scanner.readAll(at, match.start, spoken);
    const reading = scanner.say(match, values[position + 1]?.start ?? to);
    scanner.addTo(spoken, match.start, reading);
    at = reading.end;
  }
  return scanner.readAll(at, to, spoken);
}

/** How the language that Google's `language` attribute names writes its numbers. */
function separatorsOf(event: SayAsEvent, warnings: Warnings, languageFor: LanguageFor): Separators | undefined {
  const tag = event.attributes?.language && canonicalTag(event.attributes.language);
  if (!tag) return undefined;
  if (!isSupported(tag)) {
    const outcome = "the amount's separators were read as in the language around it";
    warnings.warn("unsupported-language", `${whyUnsupported(tag)}; ${outcome}.`, event.tag);
    return undefined;
  }
  const { decimal, group } = languageFor(tag).conventions;
  return { decimal, group };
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
  languageFor: LanguageFor,
): Spoken | undefined {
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
    separators: separatorsOf(event, warnings, languageFor),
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
  if (!first) return undefined;
  const isPlain = values.length === 1 && !hints.format && !hints.detail && !hints.separators;
  if (isPlain && (isInAmount(first, scanner) || (type.kinds && goesOnOutside(first, scanner)))) return undefined;
  const wider =
    values.length === 1
      ? withNumberBefore(first, type.readers({ ...hints, reject: () => {} }), scanner, to)
      : undefined;
  if (wider) {
    scanner.settle(wider);
    return undefined;
  }
  // The ending after the element must fit the last word that is said in it.
  const ended =
    values.length === 1 && first.start === from && first.end === to
      ? withEnding(scanner.placeAt(from, scanner.written.length), first)
      : first;
  if (ended !== first) {
    scanner.settle(ended);
    return undefined;
  }
  return { kind: kindOf(first), text: speakContent(values, scanner, from, to), match: scanner.previous };
}
