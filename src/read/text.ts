import type { Emit, Reader, ReaderOptions, Scope } from "./events.js";

const LINE_END = /[\n\r\f\u0085\u2028\u2029]/g;
const NOT_BLANK = /\S/;

/** Plain text: a blank line ends a paragraph, and nothing else is markup. */
export class TextReader implements Reader {
  heldFrom: number = 0;
  private readonly scope: Scope;
  /** Line ends since the last character that was not white space. */
  private lineEnds: number = 0;
  private lastReturn: number = -2;

  constructor(
    private readonly emit: Emit,
    { lang }: ReaderOptions,
  ) {
    this.scope = { lang };
  }

  write(chunk: string): void {
    let from = 0;
    while (from < chunk.length) {
      LINE_END.lastIndex = from;
      const ends = LINE_END.test(chunk);
      const to = ends ? LINE_END.lastIndex : chunk.length;
      const text = chunk.slice(from, to);
      const start = this.heldFrom;
      this.heldFrom += text.length;
      if (this.lineEnds > 0 && NOT_BLANK.test(text)) this.lineEnds = 0;
      this.emit({ type: "text", text, start, end: this.heldFrom, scope: this.scope });
      if (ends) this.endLine(chunk.charAt(to - 1));
      from = to;
    }
  }

  flush(): void {}

  cancel(): void {}

  end(): void {}

  private endLine(char: string): void {
    if (char === "\n" && this.lastReturn === this.heldFrom - 1) return;
    if (char === "\r") this.lastReturn = this.heldFrom;
    this.lineEnds += char === "\u2029" || char === "\f" ? 2 : 1;
    if (this.lineEnds >= 2) this.emit({ type: "boundary", level: "paragraph" });
  }
}
