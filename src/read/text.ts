import { Cursor, UNFINISHED } from "./cursor.js";
import type { Emit, ReaderOptions, Scope } from "./events.js";
import { type Inset, type InsetReader, sendInset } from "./insets/inset.js";
import { TextLists } from "./text-lists.js";

const LINE_END = /[\n\r\f\u0085\u2028\u2029]/g;
const NOT_BLANK = /\S/;

/** Plain text: a blank line ends a paragraph, and a list item a sentence. */
export class TextReader implements InsetReader {
  readonly isLiteral: boolean = false;
  private readonly cursor = new Cursor();
  private readonly scope: Scope;
  private lists = new TextLists();
  private atLineStart: boolean = true;
  /** Line ends since the last character that was not white space. */
  private lineEnds: number = 0;
  private lastReturn: number = -2;

  constructor(
    private readonly emit: Emit,
    { lang }: ReaderOptions,
  ) {
    this.scope = { lang };
  }

  get heldFrom(): number {
    return this.cursor.position;
  }

  write(chunk: string): void {
    this.cursor.append(chunk);
    this.read();
  }

  insert(inset: Inset): void {
    const { cursor } = this;
    this.end();
    if (inset.kind !== "element") sendInset(this.emit, inset, cursor.position, this.scope);
    if (inset.kind !== "skipped") this.atLineStart = false;
    this.lineEnds = 0;
    cursor.restartAt(cursor.position + inset.length);
  }

  flush(): void {
    this.end();
    this.cancel();
  }

  cancel(unwritten: number = 0): void {
    this.cursor.restartAt(this.cursor.end + unwritten);
    this.lists = new TextLists();
    this.atLineStart = true;
  }

  end(): void {
    this.cursor.final = true;
    this.read();
  }

  private read(): void {
    const { cursor } = this;
    while (!cursor.atEnd && (!this.atLineStart || this.startLine())) {
      LINE_END.lastIndex = cursor.index;
      const ends = LINE_END.test(cursor.text);
      const start = cursor.position;
      const text = cursor.take((ends ? LINE_END.lastIndex : cursor.text.length) - cursor.index);
      if (this.lineEnds > 0 && NOT_BLANK.test(text)) this.lineEnds = 0;
      if (text !== "") this.emit({ type: "text", text, start, end: cursor.position, scope: this.scope });
      if (ends) this.endLine(text.charAt(text.length - 1));
    }
  }

  /** Returns false if it has to wait for more of the line. */
  private startLine(): boolean {
    const { cursor } = this;
    const line = this.lists.read(cursor);
    if (line === UNFINISHED) return false;
    this.atLineStart = false;
    if (line.startsSentence && this.lineEnds === 1) this.emit({ type: "boundary", level: "sentence" });
    if (line.bulletLength === 0) return true;
    this.emit({ type: "tag", start: cursor.position, end: cursor.position + line.bulletLength });
    cursor.index += line.bulletLength;
    this.lineEnds = 0;
    return true;
  }

  private endLine(char: string): void {
    const { position } = this.cursor;
    this.atLineStart = true;
    if (char === "\n" && this.lastReturn === position - 1) return;
    if (char === "\r") this.lastReturn = position;
    this.lineEnds += char === "\u2029" || char === "\f" ? 2 : 1;
    if (this.lineEnds >= 2) this.emit({ type: "boundary", level: "paragraph" });
  }
}
