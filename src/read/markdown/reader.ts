// Markdown as a live stream: CommonMark with GFM's extensions, line by line and within a line as it arrives.
import type { Skippable } from "../../api/options.js";
import { isDigit, isLetter, isUpper } from "../../support/characters.js";
import { Cursor, REACH, UNFINISHED, type Unfinished } from "../cursor.js";
import type { Emit, ReaderOptions } from "../events.js";
import { FORMULAS } from "../insets/formulas.js";
import type { Inset, InsetReader } from "../insets/inset.js";
import { SkippedStretch } from "../insets/stretch.js";
import { Containers, type LinePrefix, skipQuotes, startsListItem } from "./containers.js";
import { matchHidden } from "./html.js";
import { InlineReader } from "./inline.js";
import { isInTableHeader, type Leaf, readLeaf } from "./leaf.js";
import { References } from "./links.js";
import { type ElementHost, Output } from "./output.js";

/** Where in a line the reader stands: before its markers, after them, or in content of some kind. */
type Place = "prefix" | "leaf" | "text" | "text-with-pipes" | "heading" | "row" | "code" | "address";

interface Fence {
  /** The opening run of backticks or tildes. */
  run: string;
  quotes: number;
  column: number;
}

/** A line of nothing else may yet turn out to be a rule, an underline, a fence or a marker. */
const ONLY_SYNTAX = /^[-*+_=#>|:~`•\d.) \t\u00a0\ufeff]*$/;
const LINE_END = /[\r\n]/g;
const STOPS: Readonly<Partial<Record<Place, RegExp>>> = {
  text: /[\r\n|]| (?=\||$)/g,
  heading: /[\r\n#]/g,
  row: /[\r\n| \t]/g,
};
const PLACE_AFTER: Readonly<Partial<Record<Leaf["kind"], Place>>> = {
  heading: "heading",
  fence: "code",
  definition: "address",
};
const DISPLAY_START = /^(?:\$(?:\$|$)|\\|```|~~~)/;
const CLOSING_HASHES = /^#+[ \t]*(?<next>.?)/s;
const CELL_GAP = /^[ \t|]+/;
/** A table whose rows have no pipe at the start has to show itself this soon, or prose with a pipe would lag. */
const HEADER_REACH = 256;

function isLineEnd(char: string | undefined): boolean {
  return char === "\n" || char === "\r";
}

export class MarkdownReader implements InsetReader {
  private readonly cursor = new Cursor();
  private containers = new Containers();
  private readonly references = new References();
  private readonly output: Output;
  private inline: InlineReader;
  private place: Place = "prefix";
  private prefix: LinePrefix = { length: 0, quotes: 0, column: 0 };
  private fence: Fence | undefined = undefined;
  /** The block that the last line left open. */
  private block: "paragraph" | "table" | "code" | undefined = undefined;

  /** The code or table that `skip` silences, while it lasts. */
  private skipped: SkippedStretch | undefined = undefined;

  constructor(
    emit: Emit,
    private readonly options: ReaderOptions,
    private readonly elements?: ElementHost,
  ) {
    this.output = new Output(emit, options.lang, elements);
    this.inline = new InlineReader(this.output, this.references, options.skip);
  }

  get heldFrom(): number {
    const position = this.skipped?.start ?? this.inline.heldFrom ?? this.cursor.position;
    return this.elements?.heldFrom(position) ?? position;
  }

  get isLiteral(): boolean {
    return this.fence !== undefined || this.place === "code" || this.inline.inCode;
  }

  insert(inset: Inset): void {
    const { cursor } = this;
    this.settle();
    this.output.inset(inset, cursor.position);
    cursor.restartAt(cursor.position + inset.length);
    if (this.block === "table") this.startSkipping("tables");
  }

  write(chunk: string): void {
    this.cursor.append(chunk);
    this.read();
    this.inline.scan();
  }

  flush(): void {
    this.finish();
    this.startTurn();
  }

  cancel(unwritten: number = 0): void {
    this.elements?.cancel();
    this.startTurn(unwritten);
  }

  end(): void {
    this.finish();
    for (const message of this.references.complaints())
      this.output.warn("unspoken-text", message, this.cursor.position);
  }

  /** Reads all that has come, without a look at what follows. */
  private settle(): void {
    this.cursor.final = true;
    this.read();
    this.inline.end();
    this.stopSkipping();
  }

  private finish(): void {
    this.settle();
    this.elements?.endTurn(this.cursor.position);
  }

  private startTurn(unwritten: number = 0): void {
    const { cursor, output } = this;
    cursor.restartAt(cursor.end + unwritten);
    output.startTurn();
    this.containers = new Containers();
    this.inline = new InlineReader(output, this.references, this.options.skip);
    this.place = "prefix";
    this.fence = this.block = this.skipped = undefined;
  }

  private read(): void {
    let going = true;
    while (going && !this.cursor.atEnd) {
      if (this.place === "prefix") going = this.readPrefix();
      else if (this.place === "leaf") going = this.readLeaf();
      else going = this.readContent();
      this.skipped?.reach(this.cursor);
    }
  }

  /** The rest of the line as far as it is in reach, or undefined while that does not show what kind of line it is. */
  private lineAhead(): { line: string; complete: boolean } | undefined {
    const view = this.cursor.view();
    const end = view.search(LINE_END);
    const line = end < 0 ? view : view.slice(0, end);
    const complete = end >= 0 || this.cursor.viewIsComplete;
    return complete || !ONLY_SYNTAX.test(line) ? { line, complete } : undefined;
  }

  /** Like the other `read` methods, returns false if it has to wait for more input. */
  private readPrefix(): boolean {
    const { cursor } = this;
    const next = cursor.text[cursor.index];
    if ((next === "\n" && cursor.previous === 13) || next === "\ufeff") return this.blank(1);
    const ahead = this.lineAhead();
    if (!ahead) return false;
    if (this.fence && this.continueFence(ahead.line, this.fence)) return true;
    this.prefix = this.containers.read(ahead.line, this.block === "paragraph");
    const { starts, indentedCode, length } = this.prefix;
    if (starts) this.endBlock(starts === "item" ? "sentence" : "paragraph");
    if (indentedCode) this.enter("code");
    this.place = indentedCode ? "code" : "leaf";
    return this.blank(length);
  }

  /** Returns false if the fence's quote or list item has ended, and the fence with it. */
  private continueFence(line: string, fence: Fence): boolean {
    const { length, quotes, column } = skipQuotes(line, fence.quotes);
    const rest = line.slice(length).trimEnd();
    const contained = quotes === fence.quotes && !(column < this.containers.listColumn && startsListItem(line, length));
    const closes = rest.startsWith(fence.run) && /^(?:`+|~+)$/.test(rest) && column < fence.column + 4;
    if (contained) this.cursor.index += closes ? line.length : length;
    if (!contained || closes) {
      this.fence = undefined;
      this.endBlock("paragraph");
    }
    if (!contained) return false;
    this.place = "code";
    return true;
  }

  private readLeaf(): boolean {
    const { cursor, references } = this;
    const ahead = this.lineAhead();
    if (!ahead) return false;
    const { line, complete } = ahead;
    if (line.startsWith("<")) {
      // At the start of a line a comment may run over blank lines.
      const hidden = matchHidden(cursor.view(), cursor.viewIsComplete);
      if (hidden === UNFINISHED) return false;
      if (hidden) {
        this.endBlock("paragraph");
        this.place = "text";
        return this.skip(hidden);
      }
    }
    // The lines of a displayed formula may start like list items.
    const formula = this.prefix.quotes === 0 && DISPLAY_START.test(line) ? FORMULAS.find(cursor) : undefined;
    if (formula === UNFINISHED) return false;
    if (formula) {
      this.enter("paragraph");
      this.place = "text";
      return this.pass(formula.length);
    }
    const inParagraph = this.block === "paragraph";
    const leaf = readLeaf(line, complete, { inParagraph, startsItem: this.prefix.starts === "item", references });
    if (leaf === UNFINISHED) return false;
    if (leaf.kind === "text") return this.startText(line, complete);
    this.startMarked(leaf, line);
    return true;
  }

  /** A table that is to be skipped has to be known before the first cell of its header is sent. */
  private startsSkippedTable(line: string, complete: boolean): boolean | Unfinished {
    if (!this.options.skip.includes("tables")) return false;
    const { cursor } = this;
    if (line.slice(0, HEADER_REACH).includes("|")) return isInTableHeader(cursor.view(), cursor.viewIsComplete);
    return complete || line.length >= HEADER_REACH ? false : UNFINISHED;
  }

  private startText(line: string, complete: boolean): boolean {
    const isRow = this.block === "table" || /^\|[ \t]/.test(line) || this.startsSkippedTable(line, complete);
    if (isRow === UNFINISHED) return false;
    // Prose right under a table would count as one more row, and be lost with it.
    if (this.skipped && this.block === "table" && !line.includes("|")) {
      if (complete) this.endBlock("paragraph");
      return complete;
    }
    const first = line.charCodeAt(0);
    const wrapsOn = (isLetter(first) && !isUpper(first)) || isDigit(first);
    if (this.prefix.leavesList && !wrapsOn) this.endBlock("sentence");
    this.enter(isRow ? "table" : "paragraph");
    this.place = isRow ? "row" : "text";
    return true;
  }

  private startMarked({ kind, length }: Leaf, line: string): void {
    const { quotes, column, starts } = this.prefix;
    const staysInList = kind === "task" || (starts === "item" && line === "");
    if (kind !== "table-rule" || this.block !== "table" || !this.skipped)
      this.endBlock(staysInList || kind === "table-rule" ? "sentence" : "paragraph");
    if (kind === "fence") this.startSkipping("code");
    if (kind === "alert") {
      this.skip("[!".length);
      this.output.text(line.slice("[!".length, length - 1), this.cursor.position);
      this.cursor.index += length - "[!]".length;
      this.skip(1);
      this.output.boundary("sentence");
    } else {
      this.skip(length);
    }
    if (kind === "fence") this.fence = { run: /^(?:`+|~+)/.exec(line)?.[0] ?? "", quotes, column };
    if (kind === "task" || kind === "note" || kind === "alert") this.block = "paragraph";
    if (kind === "table-rule") this.block = "table";
    this.place = PLACE_AFTER[kind] ?? "text";
  }

  private readContent(): boolean {
    const { cursor, place } = this;
    const stops = STOPS[place] ?? LINE_END;
    stops.lastIndex = cursor.index;
    const end = stops.test(cursor.text) ? stops.lastIndex - 1 : cursor.text.length;
    if (end > cursor.index) return place === "address" ? this.skipAddress(end) : this.pass(end - cursor.index);
    if (isLineEnd(cursor.text[end])) return this.endLine();
    if (place === "heading") return this.readHashes();
    if (cursor.previous === 92 && cursor.text[end] === "|") return this.pass(1);
    return place === "row" ? this.readCellGap() : this.readPipe();
  }

  /** The rest of a definition's address, where that is longer than the reach. */
  private skipAddress(end: number): true {
    const { cursor } = this;
    while (cursor.index < end && cursor.text.charCodeAt(cursor.index) > 32) cursor.index++;
    if (cursor.index < end) this.place = "text";
    return true;
  }

  private endLine(): true {
    if (this.place === "heading") this.endBlock("paragraph");
    else if (this.place === "row" || this.place === "code") this.endSentence();
    if (this.inline.isOpen) this.pass(1);
    else this.cursor.index++;
    this.place = "prefix";
    return true;
  }

  private readHashes(): boolean {
    const { cursor } = this;
    const match = CLOSING_HASHES.exec(cursor.view());
    const next = match?.groups?.next ?? "";
    const length = (match?.[0].length ?? 1) - next.length;
    if (cursor.previous > 32) return this.pass(1);
    if (next === "" && !cursor.viewIsComplete) return false;
    if (next !== "" && !isLineEnd(next)) return this.pass(length);
    this.inline.end();
    return this.skip(length);
  }

  /** At a pipe, or at a space that may stand before one. */
  private readPipe(): boolean {
    const { cursor } = this;
    if (cursor.view() === " ") return cursor.final && this.pass(1);
    const startsLine = !this.inline.isOpen || isLineEnd(String.fromCharCode(cursor.previous));
    const reach = startsLine ? REACH : HEADER_REACH;
    const view = cursor.view().slice(0, reach);
    const isHeader = isInTableHeader(view, cursor.final || view.length === reach);
    if (isHeader === UNFINISHED) return false;
    if (isHeader === true && startsLine) this.endBlock("paragraph");
    if (isHeader === true) this.block = "table";
    this.place = isHeader === true ? "row" : "text-with-pipes";
    return true;
  }

  private readCellGap(): boolean {
    const { cursor, output } = this;
    const view = cursor.view();
    const gap = CELL_GAP.exec(view)?.[0] ?? "";
    if (gap.length === view.length && !cursor.viewIsComplete) return false;
    const pipe = gap.indexOf("|");
    if (pipe < 0) return this.pass(gap.length);
    this.inline.end();
    if (gap.length === view.length || isLineEnd(view[gap.length]) || !output.inSentence) return this.skip(gap.length);
    output.partCells(cursor.position, cursor.position + pipe, cursor.position + gap.length);
    cursor.index += gap.length;
    return true;
  }

  /** Hands on content. */
  private pass(length: number): true {
    const { position } = this.cursor;
    const text = this.cursor.take(length);
    if (this.skipped) return true;
    this.inline.inTable = this.place === "row";
    this.block ??= this.place === "code" ? "code" : "paragraph";
    if (this.place === "code") this.output.text(text, position);
    else this.inline.add(text, position);
    return true;
  }

  /** Passes over what stands before a line's content, which inside a paragraph counts as white space. */
  private blank(length: number): true {
    if (this.inline.isOpen && length > 0) this.inline.add(" ".repeat(length), this.cursor.position);
    this.cursor.index += length;
    return true;
  }

  private skip(length: number): true {
    const { position } = this.cursor;
    if (length > 0 && !this.skipped) this.output.tag(position, position + length);
    this.cursor.index += length;
    return true;
  }

  private enter(block: "paragraph" | "table" | "code"): void {
    if (this.block !== undefined && this.block !== block) this.endBlock("paragraph");
    this.block = block;
    if (block !== "paragraph") this.startSkipping(block === "table" ? "tables" : "code");
  }

  private startSkipping(what: Skippable): void {
    const { skip, limits } = this.options;
    if (!skip.includes(what)) return;
    this.skipped ??= new SkippedStretch(this.cursor.position, limits, (part, start) => this.output.inset(part, start));
  }

  private stopSkipping(): void {
    this.skipped?.end(this.cursor);
    this.skipped = undefined;
  }

  private endSentence(): void {
    this.inline.end();
    this.output.boundary("sentence");
  }

  private endBlock(level: "sentence" | "paragraph"): void {
    this.inline.end();
    this.stopSkipping();
    this.output.boundary(level);
    this.block = undefined;
  }
}
