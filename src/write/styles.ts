import type { Style } from "../api/markup.js";

/** An endless stream may bring endless styles; past this many, an old one that returns gets a new entry. */
export const MOST_REMEMBERED_LENGTH: number = 4_000_000;

/** Gives equal styles one index. */
export class StyleTable {
  /** The entries that no message has carried yet. */
  added: Style[] = [];
  private readonly indexes: Map<string, number> = new Map();
  private rememberedLength: number = 0;
  private count: number = 0;
  private last: Style | undefined = undefined;
  private lastIndex: number = 0;

  /** `onGrowth` is told the size of each new entry as JSON. */
  constructor(private readonly onGrowth: (length: number) => void) {}

  indexOf(style: Style): number {
    if (style === this.last) return this.lastIndex;
    const key = keyOf(style);
    let index = this.indexes.get(key);
    if (index === undefined) {
      this.onGrowth(key.length);
      this.rememberedLength += key.length;
      if (this.rememberedLength > MOST_REMEMBERED_LENGTH) {
        this.indexes.clear();
        this.rememberedLength = key.length;
      }
      index = this.count++;
      this.indexes.set(key, index);
      this.added.push(style);
    }
    this.last = style;
    this.lastIndex = index;
    return index;
  }
}

function keyOf(style: Style): string {
  const values = Object.values(style);
  const isFlat = values.length === 1 && typeof values[0] !== "object";
  return JSON.stringify(style, isFlat ? undefined : sortedKeys);
}

/** The order in which elements nest or attributes stand does not make a style different. */
function sortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]): number => (a < b ? -1 : 1)));
}
