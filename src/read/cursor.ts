/**
 * How far past its start a piece of syntax may end. Every decision looks at no more than this, and waits until it has
 * seen enough, so the way the input is cut changes nothing and neither time nor memory depends on what stays unclosed.
 */
export const REACH: number = 1024;

/** Consumed input that is kept: enough to see the label of a reference, and whether a word is a web address. */
const REMEMBERED = 128;

/** What a matcher answers when the input so far fits its syntax, but has not completed it. */
export const UNFINISHED = "unfinished" as const;
export type Unfinished = typeof UNFINISHED;

/** A place in the input that has arrived. */
export class Cursor {
  text = "";
  index = 0;
  /** No more text will come. */
  final = false;
  /** The place of `text` in the whole input. */
  private base = 0;

  get position(): number {
    return this.base + this.index;
  }

  /** How much input has come. */
  get end(): number {
    return this.base + this.text.length;
  }

  /** Only white space stands before the cursor on its line. */
  get startsLine(): boolean {
    return /(?:^|[\r\n])[ \t]*$/.test(this.behind());
  }

  get atEnd(): boolean {
    return this.index >= this.text.length;
  }

  /** At the start, a line feed. */
  get previous(): number {
    return this.index > 0 ? this.text.charCodeAt(this.index - 1) : 10;
  }

  /** Whether `view` is all that a decision at this place will ever see. */
  get viewIsComplete(): boolean {
    return this.final || this.text.length - this.index >= REACH;
  }

  view(): string {
    return this.text.slice(this.index, this.index + REACH);
  }

  behind(): string {
    return this.text.slice(Math.max(0, this.index - REMEMBERED), this.index);
  }

  append(text: string): void {
    const forgotten = Math.max(0, this.index - REMEMBERED);
    this.base += forgotten;
    this.index -= forgotten;
    this.text = this.text.slice(forgotten) + text;
  }

  take(length: number): string {
    this.index += length;
    return this.text.slice(this.index - length, this.index);
  }

  restartAt(position: number): void {
    this.text = "";
    this.index = 0;
    this.final = false;
    this.base = position;
  }
}
