// What kind of line follows the markers of quotes and lists.
import { matchAt } from "../../support/characters.js";
import { UNFINISHED, type Unfinished } from "../cursor.js";
import { THEMATIC_BREAK } from "./containers.js";
import type { References } from "./links.js";

export interface Leaf {
  kind: "silent" | "definition" | "table-rule" | "fence" | "heading" | "alert" | "note" | "task" | "text";
  /** Of the syntax that the line starts with. */
  length: number;
}

export interface LeafContext {
  inParagraph: boolean;
  startsItem: boolean;
  references: References;
}

const HEADING = /^#{1,6}(?:[ \t\u00a0]+|$)/;
const UNDERLINE = /^(?:=+|-+)[ \t]*$/;
const FENCE = /^(?:`{3,}(?=[^`]*$)|~{3,})/;
/** A language, with or without options. Anything else after a fence is code that began on the wrong line. */
const FENCE_INFO = /^(?=.{0,256}$)(?:[!-~]*$|\{|[\w+#-]+[ \t]+(?:[\w./-]+$|[{[]|[\w-]+=))/;
const TASK = /^\[[ xX]\](?:[ \t]|$)/;
const NOTE = /^\[\^[\w-]{1,32}\]:/;
const ALERT = /^\[!(?:note|tip|important|warning|caution)\]/i;
const TEXT: Leaf = { kind: "text", length: 0 };

/** The row of dashes under a table's header. */
export function isTableRule(line: string): boolean {
  return /^[-|: \t]+$/.test(line) && line.includes("-") && line.includes("|");
}

/** `line` is whole if `complete`, and otherwise has a character that no rule, underline or marker is made of. */
export function readLeaf(line: string, complete: boolean, context: LeafContext): Leaf | Unfinished {
  const whole = (kind: Leaf["kind"]): Leaf => ({ kind, length: line.length });
  if (line === "" || matchAt(THEMATIC_BREAK, line, 0)) return whole("silent");
  if (context.inParagraph && UNDERLINE.test(line)) return whole("silent");
  if (isTableRule(line)) return whole("table-rule");
  const fence = FENCE.exec(line)?.[0];
  if (fence && !complete) return UNFINISHED;
  if (fence)
    return FENCE_INFO.test(line.slice(fence.length).trim()) ? whole("fence") : { kind: "fence", length: fence.length };
  const heading = HEADING.exec(line)?.[0];
  if (heading) return { kind: "heading", length: heading.length };
  return line.startsWith("[") ? readBracketed(line, complete, context) : TEXT;
}

function readBracketed(line: string, complete: boolean, { startsItem, references }: LeafContext): Leaf | Unfinished {
  if (!complete && line.endsWith("]") && line.length <= "[x]".length) return UNFINISHED;
  const task = startsItem ? TASK.exec(line)?.[0] : undefined;
  if (task) return { kind: "task", length: task.length };
  const note = NOTE.exec(line)?.[0];
  if (note) return { kind: "note", length: note.length };
  const alert = ALERT.exec(line)?.[0];
  if (alert) return { kind: "alert", length: alert.length };
  const defines = references.define(line, complete);
  if (defines === UNFINISHED) return UNFINISHED;
  return defines ? { kind: "definition", length: line.length } : TEXT;
}

/** Whether the pipe that `view` starts with is in the header of a table. */
export function isInTableHeader(view: string, complete: boolean): boolean | Unfinished {
  const { next, closed } = /^[^\r\n]*(?:(?:\r\n?|\n)[ \t>]*(?<next>[-|: \t]*)(?<closed>.?))?/s.exec(view)?.groups ?? {};
  if (!closed && !complete) return UNFINISHED;
  return next !== undefined && /^[\r\n]?$/.test(closed ?? "") && isTableRule(next);
}
