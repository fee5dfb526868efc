import type { Limits } from "../../api/limits.js";
import type { Span } from "../events.js";

/** The span is the start tag. Whatever comes out of an entity has the span of the reference to it. */
export interface XmlElement extends Span {
  name: string;
  /** Empty where the name has none. */
  prefix: string;
  local: string;
  /** Absent where no declaration binds the prefix. */
  uri: string | undefined;
  /** Has no prototype, so any name is safe to look up. */
  attributes: Record<string, string>;
  attributeNames: string[];
  selfClosing: boolean;
}

export interface XmlHandler {
  /** Either the input as it stands, unit for unit, or what one reference stands for. */
  text(text: string, start: number, end: number): void;
  open(element: XmlElement): void;
  /** The span is the end tag; for `<a/>` it is empty and follows the tag. */
  close(element: XmlElement, start: number, end: number): void;
  /** What stands between `<!--` and `-->`. */
  comment?(text: string, start: number, end: number): void;
  warning(code: string, message: string, start: number, end: number): void;
}

/** What repairs need to know about the language that is written in XML. */
export interface Vocabulary {
  /** Whether `<name` is surely meant as a tag, so that a fault in it is an error rather than a bare `<`. */
  isElement(name: string): boolean;
  /** Whether the end tag may differ from the start tag in letter case without a warning. */
  ignoresCase(name: string): boolean;
  /** Whether a bare `&` in the element's attributes is customary, and draws no warning. */
  takesAmpersand(name: string): boolean;
}

export interface XmlOptions {
  limits: Limits;
  vocabulary: Vocabulary;
}
