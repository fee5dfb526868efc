import type { Warning } from "./answer.js";

export interface ErrorDetails {
  /** UTF-16 index into the input; the pipeline turns it into `line` and `column`. */
  position?: number;
  warnings?: Warning[];
  omittedWarnings?: number;
}

/** The input cannot be normalized. `status` is what the service answers with; `message` names the cause. */
export class NormalizeError extends Error {
  override readonly name: string = "NormalizeError";
  readonly position?: number;
  readonly warnings?: Warning[];
  readonly omittedWarnings?: number;
  line?: number = undefined;
  column?: number = undefined;

  constructor(
    readonly status: 400 | 413 | 415 | 422,
    readonly code: string,
    message: string,
    details: ErrorDetails = {},
  ) {
    super(message);
    this.position = details.position;
    this.warnings = details.warnings;
    this.omittedWarnings = details.omittedWarnings;
  }
}

const QUOTED_LENGTH = 60;

/** A caller's value as a message shows it: escaped, and cut so that a message stays short. */
export function quote(value: string): string {
  return JSON.stringify(value.length > QUOTED_LENGTH ? `${value.slice(0, QUOTED_LENGTH)}…` : value);
}

/** As `quote`, for a value of any type. */
export function show(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (Array.isArray(value)) return "a list";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}
