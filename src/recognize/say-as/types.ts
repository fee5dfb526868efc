import type { Separators } from "../../classes/number.js";
import type { Match } from "../../classes/value.js";
import type { Place } from "../place.js";

/** Reads one value that starts at the place. The place's text ends where the element's content does. */
export type ValueReader = (place: Place) => Match | undefined;

export interface Hints {
  format?: string;
  detail?: string;
  /** From Google's `language`: how an amount of money is written. */
  separators?: Separators;
  /** The element's whole content. */
  content: string;
  /** Reports that `format` or `detail` is not one this value knows; the reader then does without it. */
  reject(attribute: "format" | "detail", reason?: string): void;
}

/** What one `interpret-as` value means. */
export interface SayAsType {
  /** For `/capabilities`. */
  readonly formats?: readonly string[];
  /** The kinds of token that the rules for unmarked text may find as this value. What they find then stands. */
  readonly kinds?: readonly string[];
  /** Readers in order of preference: the first that finds a value anywhere in the content reads all of it. */
  readers(hints: Hints): ValueReader[];
}

/** A type that has neither formats nor details. */
export function plainType(...readers: ValueReader[]): SayAsType {
  return {
    readers(hints: Hints): ValueReader[] {
      rejectGiven(hints, "format", "detail");
      return readers;
    },
  };
}

export function rejectGiven(hints: Hints, ...attributes: ("format" | "detail")[]): void {
  for (const attribute of attributes) if (hints[attribute] !== undefined) hints.reject(attribute);
}

/** The meaning of a format or detail in a table of lower-case values, if it is given and known. */
export function choose<Meaning>(
  hints: Hints,
  attribute: "format" | "detail",
  meanings: ReadonlyMap<string, Meaning>,
): Meaning | undefined {
  const value = hints[attribute];
  const meaning = value === undefined ? undefined : meanings.get(value.trim().toLowerCase());
  if (value !== undefined && meaning === undefined) hints.reject(attribute);
  return meaning;
}
