import type { OffsetUnit } from "../api/request.js";

export interface LineAndColumn {
  line: number;
  column: number;
}

interface LineCursor extends LineAndColumn {
  position: number;
  afterReturn: boolean;
}

function endsPair(text: string, index: number): boolean {
  return (text.charCodeAt(index) & 0xfc00) === 0xdc00 && (text.charCodeAt(index - 1) & 0xfc00) === 0xd800;
}

/** The length of `text` from `from` to `to` in a unit. A lone surrogate counts as the replacement character. */
export function measure(text: string, from: number, to: number, unit: OffsetUnit): number {
  if (unit === "utf16") return to - from;
  let length = 0;
  for (let index = from; index < to; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x80) length++;
    else if (unit === "codepoint") length += endsPair(text, index) ? 0 : 1;
    else length += code < 0x800 ? 2 : endsPair(text, index) ? 1 : 3;
  }
  return length;
}

/**
 * The input, for as long as an answer may still point at it. Positions come mostly in order, so conversions walk on
 * from the last one.
 */
export class Source {
  private text: string = "";
  private base: number = 0;
  private position: number = 0;
  private converted: number = 0;
  private firstLine: LineCursor = { position: 0, line: 1, column: 1, afterReturn: false };
  private lastLine: LineCursor = this.firstLine;

  constructor(readonly unit: OffsetUnit) {}

  get length(): number {
    return this.base + this.text.length;
  }

  get heldLength(): number {
    return this.text.length;
  }

  append(chunk: string): void {
    this.text += chunk;
  }

  slice(start: number, end: number): string {
    return this.text.slice(start - this.base, end - this.base);
  }

  /** A UTF-16 position in the caller's unit. */
  convert(position: number): number {
    if (this.unit === "utf16") return position;
    const [from, to] = [this.position - this.base, Math.max(0, position - this.base)];
    this.converted += to >= from ? measure(this.text, from, to, this.unit) : -measure(this.text, to, from, this.unit);
    this.position = to + this.base;
    return this.converted;
  }

  locate(position: number): LineAndColumn {
    const cursor = position >= this.lastLine.position ? this.lastLine : this.firstLine;
    let { line, column, afterReturn } = cursor;
    const end = Math.max(cursor.position, Math.min(position, this.length));
    for (let index = cursor.position - this.base; index < end - this.base; index++) {
      const code = this.text.charCodeAt(index);
      if (code === 13 || (code === 10 && !afterReturn)) line++;
      if (code === 13 || code === 10) column = 1;
      else if (!endsPair(this.text, index)) column++;
      afterReturn = code === 13;
    }
    this.lastLine = { position: end, line, column, afterReturn };
    return this.lastLine;
  }

  forgetBefore(position: number): void {
    const keepFrom = Math.min(position, this.length);
    if (keepFrom <= this.base) return;
    this.convert(keepFrom);
    this.locate(keepFrom);
    this.firstLine = this.lastLine;
    this.text = this.text.slice(keepFrom - this.base);
    this.base = keepFrom;
  }
}
