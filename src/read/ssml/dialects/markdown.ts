// Azure's mstts:markdown: the text goes through the Markdown reader, and its positions are mapped back to the input.
import type { Style } from "../../../api/markup.js";
import type { Emit, ReadEvent, Reader, SayAsEvent, Scope, SilentEvent, Span, TextEvent } from "../../events.js";
import { MarkdownReader } from "../../markdown/reader.js";
import type { ElementRule, Frame, Holder } from "../frame.js";

/** A stretch of the Markdown, from `from` to `to`, and its span in the input. */
interface Segment extends Span {
  from: number;
  to: number;
  /** Absent for the letter that stands in for an element such as say-as. */
  scope: Scope | undefined;
}

const LINES = /[^\r\n]*[\r\n]|[^\r\n]+/g;

/** Adds Markdown's emphasis to the scope of an element. Neighbouring texts get the same object. */
export class Emphasizer {
  private last: { outer: Scope; emphasis: Style["emphasis"]; scope: Scope } | undefined = undefined;

  within(outer: Scope, emphasis: Style["emphasis"]): Scope {
    if (emphasis === undefined) return outer;
    if (this.last?.outer !== outer || this.last.emphasis !== emphasis) {
      this.last = { outer, emphasis, scope: { ...outer, style: { ...outer.style, emphasis } } };
    }
    return this.last.scope;
  }
}

class EmbeddedMarkdown implements Holder {
  private readonly reader: Reader;
  private readonly out: Emit;
  private segments: Segment[] = [];
  private length = 0;
  /** The events of elements inside, which wait until the Markdown before them has been read. */
  private waiting: { at: number; event: ReadEvent }[] = [];
  private released = 0;
  /** The indentation of the first line belongs to the XML around it, and would make a code block of everything. */
  private margin: number | undefined = undefined;
  private column: number | undefined = 0;
  private readonly emphasizer = new Emphasizer();

  constructor(private readonly frame: Frame) {
    this.out = frame.out;
    frame.out = this.take.bind(this);
    this.reader = new MarkdownReader((event: ReadEvent): void => this.forward(event), frame.document.options);
  }

  get heldFrom(): number {
    const event = this.waiting[this.released]?.event;
    const queued = event && "start" in event ? event.start : Number.POSITIVE_INFINITY;
    return Math.min(queued, this.reader.heldFrom < this.length ? this.startOf(this.reader.heldFrom) : queued);
  }

  flush(): void {
    this.reader.flush();
  }

  end(endTag: Span): void {
    this.segments.push({
      from: this.length,
      to: this.length,
      start: endTag.start,
      end: endTag.start,
      scope: undefined,
    });
    this.reader.end();
    this.release(this.length);
  }

  private take(event: ReadEvent): void {
    if (event.type === "text") {
      this.addText(event);
      return;
    }
    this.waiting.push({ at: this.length, event });
    if (event.type === "word" || "pieces" in event) {
      this.margin ??= this.column;
      this.column = undefined;
      this.feed("x", "tag" in event ? { start: event.tag.start, end: event.end } : event, undefined);
    } else if (this.reader.heldFrom >= this.length) this.release(this.length);
  }

  private addText({ text, start, end, scope }: TextEvent): void {
    const verbatim = text.length === end - start;
    for (const { 0: line, index } of text.matchAll(LINES)) {
      const skipped = this.skipMargin(line);
      const span = verbatim ? { start: start + index + skipped, end: start + index + line.length } : { start, end };
      if (skipped < line.length) this.feed(line.slice(skipped), span, scope);
      if (/[\r\n]$/.test(line)) this.column = 0;
    }
  }

  private skipMargin(line: string): number {
    if (this.column === undefined) return 0;
    const blanks = /^[ \t]*/.exec(line)?.[0].length ?? 0;
    const skipped = Math.min(blanks, (this.margin ?? Number.POSITIVE_INFINITY) - this.column);
    this.column += skipped;
    if (/\S/.test(line)) this.margin ??= this.column;
    if (skipped < line.length) this.column = undefined;
    return skipped;
  }

  private feed(text: string, { start, end }: Span, scope: Scope | undefined): void {
    const passed = this.indexAt(this.reader.heldFrom);
    if (passed > this.segments.length / 2) this.segments = this.segments.slice(passed);
    this.segments.push({ from: this.length, to: this.length + text.length, start, end, scope });
    this.length += text.length;
    this.reader.write(text);
  }

  private forward(event: ReadEvent): void {
    if (event.type === "text") this.forwardText(event);
    else if (event.type === "boundary") this.out(event);
    else if (event.type === "say-as") this.forwardSayAs(event);
    else if (event.type === "silent") {
      this.release(event.start);
      this.out({ ...event, ...this.spanOf(event), scope: this.scopeAt(event) });
    } else if (event.type === "tag" || event.type === "warning") {
      const mapped = { ...event, ...this.spanOf(event) };
      if (event.type === "tag") this.release(event.start);
      (event.type === "tag" ? this.out : this.frame.document.emit)(mapped);
    }
  }

  private forwardText({ text, start, end, scope: { style } }: TextEvent): void {
    const verbatim = text.length === end - start;
    for (let index = this.indexAt(start), from = start; ; index++) {
      const segment = this.segments[index];
      if (!segment) return;
      const to = verbatim ? Math.min(end, segment.to) : end;
      this.release(from);
      if (segment.scope) {
        const scope = this.emphasizer.within(segment.scope, style?.emphasis);
        const part = verbatim ? text.slice(from - start, to - start) : text;
        this.out({ type: "text", text: part, scope, start: this.startOf(from), end: this.endOf(to) });
      }
      if (to >= end) return;
      from = to;
    }
  }

  private forwardSayAs(event: SayAsEvent): void {
    this.release(event.start);
    const scope = this.scopeAt(event);
    const pieces = event.pieces.map((piece) => ({ ...piece, ...this.spanOf(piece), scope }));
    this.out({ ...event, ...this.spanOf(event), tag: this.spanOf(event.tag), pieces, scope });
  }

  private scopeAt({ start, scope }: SayAsEvent | SilentEvent): Scope {
    const outer = this.segments[this.indexAt(start)]?.scope ?? this.frame.scope;
    return this.emphasizer.within(outer, scope.style?.emphasis);
  }

  private spanOf(span: Span): Span {
    const start = this.startOf(span.start);
    return { start, end: span.end > span.start ? this.endOf(span.end) : start };
  }

  private release(position: number): void {
    for (let next = this.waiting[this.released]; next && next.at <= position; next = this.waiting[++this.released]) {
      this.out(next.event);
    }
    if (this.released <= this.waiting.length / 2) return;
    this.waiting = this.waiting.slice(this.released);
    this.released = 0;
  }

  /** The last segment that starts at or before a position in the Markdown. */
  private indexAt(position: number): number {
    let [low, high] = [0, this.segments.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.segments[middle]?.from ?? 0) <= position) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private startOf(position: number): number {
    const segment = this.segments[this.indexAt(position)];
    if (!segment) return this.frame.element.end;
    return isVerbatim(segment) ? segment.start + position - segment.from : segment.start;
  }

  private endOf(position: number): number {
    const segment = this.segments[this.indexAt(position - 1)];
    if (!segment) return this.frame.element.end;
    return isVerbatim(segment) ? segment.start + position - segment.from : segment.end;
  }
}

function isVerbatim({ from, to, start, end }: Segment): boolean {
  return to - from === end - start;
}

export const MARKDOWN: ElementRule = {
  open(frame: Frame): void {
    const markdown = new EmbeddedMarkdown(frame);
    frame.holder = markdown;
    frame.atClose((endTag: Span): void => markdown.end(endTag));
  },
};
