// The lines of plain text that are list items.
import { type Cursor, UNFINISHED, type Unfinished } from "./cursor.js";

export interface LineStart {
  startsSentence: boolean;
  /** Of the silent bullet with its indentation. A number is spoken. */
  bulletLength: number;
}

/** U+FEFF stands for a colour code. */
const INDENT = "[ \\t\\ufeff]{0,32}";
const MARKER = `${INDENT}(?:(?<bullet>[-*–•◦▪‣●])|(?<number>\\d{1,3})[.)])[ \\t\\u00a0]{1,8}`;
const ITEM = new RegExp(`^${MARKER}(?<first>.?)`);
const ITEM_START = new RegExp(`^${INDENT}(?:(?:[-*–•◦▪‣●]|\\d{1,3}[.)]?)[ \\t\\u00a0]{0,8})?$`);
const NEXT_LINE = /^.{0,200}(?:\r\n?|\n|$)/;
const ENDS_CLAUSE = /(?:^|[:.!?：。！？]|\n[ \t]*\r?\n)\s*$/;
const CAPITAL = /\p{Lu}/u;
const GOES_ON: LineStart = { startsSentence: false, bulletLength: 0 };

export class TextLists {
  private inItem = false;
  private nextNumber = 1;

  /** The cursor is at the start of a line. */
  read(cursor: Cursor): LineStart | Unfinished {
    const view = cursor.view();
    if (view.startsWith("\n") && cursor.previous === 13) return GOES_ON;
    if (!cursor.viewIsComplete && ITEM_START.test(view)) return UNFINISHED;
    const item = ITEM.exec(view);
    const isItem = item !== null && this.isItem(item, cursor);
    if (isItem === UNFINISHED) return UNFINISHED;
    if (!item || !isItem) return this.readOther(view);
    const { bullet, number, first = "" } = item.groups ?? {};
    this.inItem = true;
    if (number) this.nextNumber = Number(number) + 1;
    return { startsSentence: true, bulletLength: bullet ? item[0].length - first.length : 0 };
  }

  /** A wrapped line may start with a minus, a dash or the day of a date, so those need a list around them. */
  private isItem(item: RegExpExecArray, cursor: Cursor): boolean | Unfinished {
    const { bullet = "", number, first = "" } = item.groups ?? {};
    if (number && Number(number) !== 1 && Number(number) !== this.nextNumber) return false;
    const isDoubtful = number !== undefined || ("-–*".includes(bullet) && !CAPITAL.test(first));
    if (!isDoubtful || this.inItem || ENDS_CLAUSE.test(cursor.behind())) return true;
    const line = NEXT_LINE.exec(item.input)?.[0];
    if (line === undefined) return false;
    const rest = item.input.slice(line.length);
    if (!cursor.viewIsComplete && ITEM_START.test(rest)) return UNFINISHED;
    return ITEM.test(rest);
  }

  /** As in Markdown, an item wraps on to a line that is indented, or starts with a small letter or a digit. */
  private readOther(view: string): LineStart {
    if (!this.inItem || /^[ \t\p{Ll}\d]/u.test(view)) return GOES_ON;
    this.inItem = false;
    return { startsSentence: !/^[\r\n]/.test(view), bulletLength: 0 };
  }
}
