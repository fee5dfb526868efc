import type { Limits } from "../../api/limits.js";
import { Cursor, UNFINISHED } from "../cursor.js";
import type { Reader } from "../events.js";
import type { Finders } from "./finders.js";
import type { Closer, Inset, InsetReader } from "./inset.js";
import { SkippedStretch } from "./stretch.js";

/** Takes the insets out of a reader's input, and hands them to it whole. */
export class InsetFilter implements Reader {
  private readonly cursor = new Cursor();
  /** How much of the input the reader has had. */
  private handed = 0;
  private block: { stretch: SkippedStretch; closer: Closer } | undefined = undefined;

  constructor(
    private readonly reader: InsetReader,
    private readonly finders: Finders,
    private readonly limits: Limits,
  ) {}

  get heldFrom(): number {
    return this.reader.heldFrom;
  }

  write(chunk: string): void {
    this.cursor.append(chunk);
    this.read();
  }

  flush(): void {
    this.finish();
    this.reader.flush();
    this.cursor.restartAt(this.handed);
  }

  cancel(unwritten: number = 0): void {
    const { cursor } = this;
    const end = cursor.end + unwritten;
    this.reader.cancel(end - this.handed);
    this.handed = end;
    this.block = undefined;
    cursor.restartAt(this.handed);
  }

  end(): void {
    this.finish();
    this.reader.end();
  }

  private finish(): void {
    const { cursor } = this;
    cursor.final = true;
    this.read();
    if (!this.block) return;
    cursor.index = cursor.text.length;
    this.endBlock();
    // The block has swallowed the end tags of whatever is open.
    this.reader.cancel();
  }

  private read(): void {
    const { cursor } = this;
    while (this.skipBlock()) {
      cursor.index = this.finders.nextStop(cursor);
      const found = cursor.atEnd ? UNFINISHED : this.finders.find(cursor);
      if (found) this.handOn();
      if (found === UNFINISHED && (cursor.atEnd || !this.reader.isLiteral)) return;
      if (!found || found === UNFINISHED || this.reader.isLiteral) cursor.index++;
      else this.take(found);
    }
  }

  private handOn(): void {
    const { text, index, position } = this.cursor;
    const length = position - this.handed;
    this.handed = position;
    if (length > 0) this.reader.write(text.slice(index - length, index));
  }

  private take(inset: Inset): void {
    if (inset.kind === "skipped" && inset.closer) {
      const { isMarkup, closer } = inset;
      const stretch = new SkippedStretch(this.handed, this.limits, (part) => this.insert({ ...part, isMarkup }));
      this.block = { stretch, closer };
    } else this.insert(inset);
    this.cursor.index += inset.length;
  }

  private insert(inset: Inset): void {
    this.handed += inset.length;
    this.reader.insert(inset);
  }

  /** Returns whether the cursor is outside any block. */
  private skipBlock(): boolean {
    if (this.block?.closer(this.cursor)) this.endBlock();
    this.block?.stretch.reach(this.cursor);
    return !this.block;
  }

  private endBlock(): void {
    this.block?.stretch.end(this.cursor);
    this.block = undefined;
  }
}
