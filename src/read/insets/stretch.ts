import type { Limits } from "../../api/limits.js";
import type { Cursor } from "../cursor.js";
import type { SkippedInset } from "./inset.js";

const LONGEST_PART = 16_384;

/** A block that is being skipped. A token holds its source, so a long block goes out in parts. */
export class SkippedStretch {
  private readonly partLength: number;

  constructor(
    /** Of what has not been sent yet. */
    public start: number,
    limits: Limits,
    private readonly send: (inset: SkippedInset, start: number) => void,
  ) {
    this.partLength = Math.min(LONGEST_PART, Math.ceil(limits.maxHeldLength / 4));
  }

  /** The block goes on at least to the cursor, which has forgotten nothing since the last call. */
  reach(cursor: Cursor): void {
    while (cursor.position > this.start + this.partLength + 1) {
      const next = cursor.text.charCodeAt(cursor.index - (cursor.position - this.start - this.partLength));
      const splitsPair = (next & 0xfc00) === 0xdc00;
      this.sendPart(this.partLength + Number(splitsPair), true);
    }
  }

  end(cursor: Cursor): void {
    this.reach(cursor);
    this.sendPart(cursor.position - this.start, false);
  }

  private sendPart(length: number, endsSentence: boolean): void {
    this.start += length;
    if (length > 0) this.send({ kind: "skipped", length, endsSentence }, this.start - length);
  }
}
