// An open element: its attributes, what it inherits, and where its content goes.

import { quote } from "../../api/errors.js";
import type { Style } from "../../api/markup.js";
import { copyWith } from "../../support/copy.js";
import type { Emit, Scope, Span } from "../events.js";
import type { XmlElement } from "../xml/types.js";
import type { DocumentState } from "./document.js";
import type { ValueType } from "./values.js";

export interface ElementRule {
  /** The attributes without a prefix, and those of `xml:`, that SSML 1.1 defines. Absent where any is accepted. */
  attributes?: readonly string[];
  /** Those that SSML 1.0 defines, where they differ. */
  attributes10?: readonly string[];
  /** Those that only vendors define. */
  vendorAttributes?: readonly string[];
  /** What it may hold. By default, what the parent may. */
  content?: Content;
  open(frame: Frame): void;
}

export type Content = "empty" | "text" | "word" | "sentence" | "paragraph" | "any";

export interface Language {
  /** What `xml:lang` says, which may not be what the text is read in. */
  declared: string;
  /** The nearest language around it that is supported. */
  fallback: string;
  onFailure: string;
  /** Text is left out, as `onlangfailure="ignoretext"` asks. */
  muted: boolean;
}

/** Takes over the inside of an element whose content is not SSML. */
export interface ForeignContent {
  /** Returns false to have the element read as SSML after all. */
  open(frame: Frame): boolean;
  text(text: string, start: number, end: number): void;
}

export interface Holder {
  flush(): void;
  readonly heldFrom: number;
}

export const UNSPOKEN: ForeignContent = { open: (): true => true, text: (): undefined => undefined };

export type Setting = "rate" | "pitch" | "volume" | "voice" | "lang";

export class Frame {
  /** The name of its rule, such as `say-as` or `amazon:effect`. */
  name = "";
  attributes: Record<string, string>;
  scope: Scope;
  language: Language;
  content: Content;
  /** Where the events of the content go. */
  out: Emit;
  foreign: ForeignContent | undefined = undefined;
  /** Whether it holds its content back. */
  holds = false;
  /** Whether its own events stand for both its tags, or for the start tag alone. */
  coversTags = false;
  coversStartTag = false;
  /** Whether it has had text or a child that belongs to the body. */
  hasBody = false;
  onClose: ((endTag: Span) => void) | undefined;
  /** Set by an element that holds text back in case more follows. */
  holder: Holder | undefined = undefined;
  /** Where a `desc` or an `rt` child sends its content. */
  annotation: (() => Emit) | undefined;
  /** What SAPI's empty tags inside it have set for all later text, and what it sets for its own content only. */
  lasting: Set<Setting> | undefined = undefined;
  scoped: Setting | undefined = undefined;

  constructor(
    readonly document: DocumentState,
    readonly element: XmlElement,
    readonly parent: Frame | undefined,
  ) {
    const { lang } = document;
    this.attributes = element.attributes;
    this.scope = parent?.scope ?? { lang };
    this.language = parent?.language ?? { declared: lang, fallback: lang, onFailure: "processorchoice", muted: false };
    this.content = parent?.content ?? "any";
    this.out = parent?.out ?? document.emit;
    this.foreign = parent?.foreign;
  }

  /**
   * V8 puts a function literal that is assigned straight to a property in the old generation, from where it keeps the
   * whole request alive through young collections. Passed as an argument, it dies young; that halves a prompt's cost.
   */
  atClose(action: (endTag: Span) => void): void {
    this.onClose = action;
  }

  annotateWith(start: () => Emit): void {
    this.annotation = start;
  }

  /** Sends the content to `collect` instead, and returns where it would have gone. */
  capture(collect: Emit): Emit {
    const { out } = this;
    this.out = collect;
    this.holds = true;
    return out;
  }

  /** The span of the content. Inside an entity, that is the whole reference. */
  contentSpan(endTag: Span): Span {
    const { start, end } = this.element;
    return endTag.start < end ? { start, end } : { start: end, end: endTag.start };
  }

  restyle(change: Style): void {
    this.scope = copyWith(this.scope, { style: { ...this.scope.style, ...change } });
  }

  /** Sets a part of the style, or takes it away. */
  setStyle<Key extends keyof Style>(key: Key, value: Style[Key]): void {
    const { style: outer, ...scope } = this.scope;
    const style = withPart(outer, key, value);
    this.scope = style ? copyWith(scope, { style }) : scope;
  }

  /** An attribute's value. One that is not of its type draws a warning and counts as absent. */
  read<T>(name: string, type: ValueType<T>): T | undefined {
    const written = this.attributes[name];
    if (written === undefined) return undefined;
    const value = written.trim();
    const parsed = type.parse(value);
    const { options, version } = this.document;
    if (parsed === undefined) this.invalid(name, `must be ${type.expected}; it was ignored`);
    else if (options.strict && type.conforms?.(value, version) === false) {
      this.invalid(name, `is not a form that SSML ${version} allows`);
    }
    return parsed;
  }

  required(name: string, instead: string): string | undefined {
    const value = this.attributes[name];
    if (value === undefined) this.warn("invalid-attribute", `needs the attribute "${name}"; ${instead}`);
    return value;
  }

  id(): string | undefined {
    return this.attributes["xml:id"]?.trim();
  }

  invalid(name: string, complaint: string, code: string = "invalid-attribute"): void {
    const message = `${name}=${quote(this.attributes[name] ?? "")} on ${quote(this.element.name)} ${complaint}.`;
    this.document.warn(code, message, this.element);
  }

  warn(code: string, complaint: string): void {
    this.document.warn(code, `The element ${quote(this.element.name)} ${complaint}.`, this.element);
  }

  warnIfStrict(code: string, complaint: string): void {
    if (this.document.options.strict) this.warn(code, complaint);
  }
}

/** A copy with one part set or taken away; nothing if no part is left. */
export function withPart<T extends object, Key extends keyof T>(
  whole: T | undefined,
  key: Key,
  value: T[Key] | undefined,
): T | undefined {
  if (value !== undefined) return { ...whole, [key]: value } as T;
  if (whole?.[key] === undefined) return whole;
  const { [key]: _removed, ...rest } = whole;
  return Object.keys(rest).length > 0 ? (rest as T) : undefined;
}

/** Without the keys whose value is absent, which an answer does not carry. */
export function present<T extends object>(values: T): T {
  const result: Partial<T> = {};
  for (const key in values) if (values[key] !== undefined) result[key] = values[key];
  return result as T;
}

export function isBlank(text: string): boolean {
  return !/\S/.test(text);
}
