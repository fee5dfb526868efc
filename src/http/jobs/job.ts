// A job is a request as it came off the wire, and an outcome is a response ready to be written.
// Both are plain data, so either thread can do all the work between them.
import type { Warning } from "../../api/answer.js";
import type { BodyType } from "../media.js";
import { type Fault, faultOf, PROBLEM_TYPE, toProblem } from "../problem.js";
import type { Query } from "../schemas/request.js";

export interface Job {
  batch: boolean;
  body: Uint8Array;
  type: BodyType;
  query: Query | undefined;
  wantsText: boolean;
}

/** What the log and the metrics learn of a request. None of it is the caller's text. */
export interface Notes {
  /** The `code` of the problem. */
  code?: string;
  /** How many warnings were listed, by code. */
  warnings?: Map<string, number>;
  fault?: Fault;
}

export interface Outcome extends Notes {
  status: number;
  contentType: string;
  body: string | Uint8Array;
}

export function failure(error: unknown): Outcome {
  const problem = toProblem(error);
  const { status, code } = problem;
  const outcome = { status, code, contentType: PROBLEM_TYPE, body: JSON.stringify(problem), fault: faultOf(error) };
  noteWarnings(outcome, problem.warnings ?? []);
  return outcome;
}

function countWarnings(notes: Notes, code: string, count: number): void {
  notes.warnings ??= new Map();
  notes.warnings.set(code, (notes.warnings.get(code) ?? 0) + count);
}

export function noteWarnings(notes: Notes, warnings: readonly Warning[]): void {
  for (const { code } of warnings) countWarnings(notes, code, 1);
}

export function addWarnings(notes: Notes, counts: Notes["warnings"]): void {
  for (const [code, count] of counts ?? []) countWarnings(notes, code, count);
}
