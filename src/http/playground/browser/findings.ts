// Warnings and errors, each with its place in the input.
import type { Warning } from "../../../api/answer.js";
import { element } from "./dom.js";
import type { Outcome, Problem } from "./service.js";

export interface Span {
  start: number;
  end: number;
}

export interface Finding {
  severity: "warning" | "error";
  code: string;
  message: string;
  place?: Span & { line: number; column: number };
}

/** A tag or a word, else one character: what is marked where a finding has a position and no length. */
const THING = /<[^<>\n]{0,200}>|[\p{L}\p{N}]{1,200}|./suy;

function spanAt(input: string, start: number): Span {
  THING.lastIndex = start;
  return { start, end: start + (THING.exec(input)?.[0].length ?? 1) };
}

/** Columns count code points. A textarea has no line ends but line feeds. */
function positionOf(input: string, line: number, column: number): number {
  let position = 0;
  for (let passed = 1; passed < line; passed++) position = input.indexOf("\n", position) + 1;
  for (let passed = 1; passed < column; passed++) position += (input.codePointAt(position) ?? 0) > 0xffff ? 2 : 1;
  return Math.min(position, input.length);
}

function ofProblem(input: string, { status, code, detail, line, column = 1 }: Problem): Finding {
  const place = line === undefined ? undefined : { line, column, ...spanAt(input, positionOf(input, line, column)) };
  const message = status === 401 ? "The API key is missing or wrong. Enter it above." : detail;
  return { severity: "error", code, message, place };
}

export function findingsOf(input: string, { answer, problem }: Outcome): Finding[] {
  if (problem && !problem.warnings) return [ofProblem(input, problem)];
  return ((answer ?? problem).warnings ?? []).map(({ code, message, start, end, line, column }: Warning): Finding => {
    const span = end > start ? { start, end } : spanAt(input, start);
    return { severity: problem ? "error" : "warning", code, message, place: { line, column, ...span } };
  });
}

export function overlap(one: Span, other: Span): boolean {
  return one.start < other.end && other.start < one.end;
}

export function findingAt(findings: readonly Finding[], span: Span): Finding | undefined {
  return findings.find(({ place }: Finding): boolean => place !== undefined && overlap(place, span));
}

export interface FindingListener {
  point(place: Span | undefined): void;
  choose(place: Span): void;
}

export function findingItem({ severity, code, message, place }: Finding, listener: FindingListener): HTMLElement {
  const title = severity === "error" ? "Error" : "Warning";
  const button = element(
    "button",
    { type: "button", "data-severity": severity },
    element("strong", {}, place ? `${title} at ${place.line}:${place.column}` : title),
    element("span", {}, message),
    element("code", { class: "note" }, code),
  );
  for (const type of ["pointerenter", "focus"]) button.addEventListener(type, (): void => listener.point(place));
  for (const type of ["pointerleave", "blur"]) button.addEventListener(type, (): void => listener.point(undefined));
  if (place) button.addEventListener("click", (): void => listener.choose(place));
  return element("li", {}, button);
}
