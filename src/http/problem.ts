import { STATUS_CODES } from "node:http";
import type { Warning } from "../api/answer.js";
import { NormalizeError } from "../api/errors.js";

export const PROBLEM_TYPE: string = "application/problem+json; charset=utf-8";

/** An error as RFC 9457 has it. */
export interface Problem {
  type: "about:blank";
  title: string;
  status: number;
  code: string;
  detail: string;
  line?: number;
  column?: number;
  warnings?: Warning[];
  omittedWarnings?: number;
}

/** A refusal by the service itself, as `NormalizeError` is one by the library. */
export class ServiceError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** A failure on another thread, from which only plain data comes. */
export class RelayedError extends Error {
  constructor(
    readonly problem: Problem,
    readonly fault: Fault | undefined,
  ) {
    super(problem.detail);
  }
}

export function clientGone(): ServiceError {
  return new ServiceError(400, "client-gone", "The client left.");
}

export function outOfMemory(heapMb: number): ServiceError {
  const detail = `The input needs more than ${heapMb} MB of memory (WORKER_HEAP_MB). Send less.`;
  return new ServiceError(413, "out-of-memory", detail);
}

export function overloaded(cause: string): ServiceError {
  return new ServiceError(503, "overloaded", `The service is overloaded: ${cause}. Try again shortly.`);
}

export function timedOut(limitMs: number): ServiceError {
  const detail = `The request was not normalized within ${limitMs} ms (REQUEST_TIMEOUT_MS). Try again, or send less.`;
  return new ServiceError(503, "timeout", detail);
}

export function problem(status: number, code: string, detail: string): Problem {
  return { type: "about:blank", title: STATUS_CODES[status] ?? "Error", status, code, detail };
}

export function toProblem(error: unknown): Problem {
  if (error instanceof RelayedError) return error.problem;
  if (error instanceof ServiceError) return problem(error.status, error.code, error.message);
  if (error instanceof NormalizeError) {
    const { line, column, warnings, omittedWarnings } = error;
    return { ...problem(error.status, error.code, error.message), line, column, warnings, omittedWarnings };
  }
  return problem(500, "internal-error", "The service failed on this request. Its log has the cause, by request id.");
}

/** A defect of the service, fit for the log: an error's message may quote the caller's text, so it is left out. */
export interface Fault {
  name: string;
  code?: string;
  frames: string[];
}

/** `undefined` for a deliberate refusal. */
export function faultOf(error: unknown): Fault | undefined {
  if (error instanceof RelayedError) return error.fault;
  if (error instanceof ServiceError || error instanceof NormalizeError) return undefined;
  if (!(error instanceof Error)) return { name: typeof error, frames: [] };
  const stack = error.stack ?? "";
  const messageAt = stack.indexOf(error.message);
  const lines = messageAt < 0 ? [] : stack.slice(messageAt + error.message.length).split("\n");
  return {
    name: error.name,
    code: "code" in error && typeof error.code === "string" ? error.code : undefined,
    frames: lines.slice(1).map((line: string): string => line.trim()),
  };
}
