// Warnings and errors in the form that editors and CI systems know from compilers.
import type { Warning } from "../api/answer.js";
import { NormalizeError } from "../api/errors.js";
import { CommandError, messageOf } from "./exit.js";

interface Finding {
  code?: string;
  message: string;
  line?: number;
  column?: number;
}

interface Warnings {
  warnings?: Warning[];
  omittedWarnings?: number;
}

/** Why an input has no answer. */
export interface Failure extends Finding, Warnings {}

type Severity = "warning" | "error";

function describe(name: string, severity: Severity, { code, message, line, column = 1 }: Finding): string {
  const place = line === undefined ? name : `${name}:${line}:${column}`;
  return `${place}: ${severity}: ${message}${code === undefined ? "" : ` [${code}]`}`;
}

export function warningLines(name: string, severity: Severity, { warnings = [], omittedWarnings }: Warnings): string[] {
  const rest: Finding[] = omittedWarnings ? [{ message: `${omittedWarnings} more are not listed.` }] : [];
  return [...warnings, ...rest].map((finding: Finding): string => describe(name, severity, finding));
}

export function failureOf(error: unknown): Failure {
  if (!(error instanceof NormalizeError)) {
    return { code: error instanceof CommandError ? "unreadable-file" : "internal-error", message: messageOf(error) };
  }
  const { code, message, line, column, warnings, omittedWarnings } = error;
  return { code, message, line, column, warnings, omittedWarnings };
}

export function failureLines(name: string, failure: Failure): string[] {
  return failure.warnings ? warningLines(name, "error", failure) : [describe(name, "error", failure)];
}
