// The start of a line: its indentation, and the markers of the block quotes and list items that hold it.
import { matchAt } from "../../support/characters.js";

export interface LinePrefix {
  length: number;
  quotes: number;
  /** Columns before the content, counted from the last quote marker. */
  column: number;
  /** What the line begins, if it does not simply go on. */
  starts?: "item" | "quote";
  indentedCode?: boolean;
  /** The line is not indented, though a list is open. */
  leavesList?: boolean;
}

export const THEMATIC_BREAK: RegExp = /(?<marker>[-*_])(?:[ \t]*\k<marker>){2,}[ \t]*$/y;
/** U+FEFF stands for a colour code. */
const LIST_MARKER = /[-*+•]\ufeff*(?=[ \t\u00a0]|$)|(?<number>\d{1,9})[.)]\ufeff*(?=[ \t\u00a0][ \t\u00a0\ufeff]*\S)/y;
/** ">5" and ">= 5" are comparisons. */
const QUOTE_MARKER = />(?![\d=$€£]) ?/y;
const CODE_INDENT = 4;
const DEEPEST_LIST = 32;

function columnAfter(char: string | undefined, column: number): number {
  return char === "\t" ? column + CODE_INDENT - (column % CODE_INDENT) : column + 1;
}

function isBlank(char: string | undefined): boolean {
  return char === " " || char === "\t";
}

/** Skips up to `quotes` quote markers and the indentation among them. */
export function skipQuotes(line: string, quotes: number): LinePrefix {
  const prefix = { length: 0, quotes: 0, column: 0 };
  for (;;) {
    while (isBlank(line[prefix.length])) prefix.column = columnAfter(line[prefix.length++], prefix.column);
    if (prefix.quotes === quotes || line[prefix.length] !== ">") return prefix;
    prefix.length += line[prefix.length + 1] === " " ? 2 : 1;
    prefix.quotes++;
    prefix.column = 0;
  }
}

export function startsListItem(line: string, index: number): boolean {
  return matchAt(LIST_MARKER, line, index) !== null;
}

export class Containers {
  private quotes = 0;
  /** Where the content of each open list item starts. */
  private readonly itemColumns: number[] = [];
  /** The numbers with which the lists so far would go on. */
  private readonly nextNumbers: number[] = [];

  get listColumn(): number {
    return this.itemColumns.at(-1) ?? 0;
  }

  /** Whether a list marker with this number only counts. Any other number may be a fact, such as a year. */
  private isCounting(number: number): boolean {
    return number <= 1 || this.nextNumbers.includes(number);
  }

  read(line: string, inParagraph: boolean): LinePrefix {
    const prefix: LinePrefix = { length: 0, quotes: 0, column: 0 };
    const inList = this.itemColumns.length > 0;
    for (;;) {
      while (isBlank(line[prefix.length])) prefix.column = columnAfter(line[prefix.length++], prefix.column);
      if (prefix.length === line.length) break;
      const quote = matchAt(QUOTE_MARKER, line, prefix.length)?.[0];
      if (quote) {
        prefix.length += quote.length;
        prefix.column = 0;
        if (++prefix.quotes > this.quotes) prefix.starts ??= "quote";
        continue;
      }
      while (this.listColumn > prefix.column) this.itemColumns.pop();
      if (!this.takeListMarker(line, prefix, inParagraph && !inList && !prefix.starts)) break;
    }
    // Indented HTML and tables are commoner than code that starts like them.
    const mayBeCode = !inParagraph && !prefix.starts && /[^<|`~]/.test(line.charAt(prefix.length));
    prefix.indentedCode = mayBeCode && prefix.column >= this.listColumn + CODE_INDENT;
    prefix.leavesList = inList && prefix.column === 0;
    if (!inParagraph || prefix.starts || prefix.length === line.length) this.quotes = prefix.quotes;
    return prefix;
  }

  /** Returns whether the marker was syntax, so that another may follow. */
  private takeListMarker(line: string, prefix: LinePrefix, interrupts: boolean): boolean {
    const marker = matchAt(LIST_MARKER, line, prefix.length);
    if (!marker || (prefix.starts !== "item" && matchAt(THEMATIC_BREAK, line, prefix.length))) return false;
    const written = marker.groups?.number;
    const number = Number(written);
    const silent = written === undefined || (this.isCounting(number) && !(interrupts && number === 0));
    if (!silent && interrupts) return false;
    prefix.starts = "item";
    if (this.itemColumns.length < DEEPEST_LIST) this.itemColumns.push(prefix.column + marker[0].length + 1);
    if (!silent) return false;
    if (written !== undefined) this.count(number);
    prefix.length += marker[0].length;
    prefix.column += marker[0].length;
    if (isBlank(line[prefix.length])) prefix.column = columnAfter(line[prefix.length++], prefix.column);
    return true;
  }

  private count(number: number): void {
    const index = this.nextNumbers.lastIndexOf(number);
    if (index >= 0) this.nextNumbers.length = index;
    if (this.nextNumbers.push(number + 1) > DEEPEST_LIST) this.nextNumbers.shift();
  }
}
