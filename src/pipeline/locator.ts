import type { OffsetUnit } from "../api/request.js";
import { type LineAndColumn, Source } from "../read/source.js";

/** A UTF-16 unit is at most this long in any unit. */
const LONGEST_UNIT = 3;

/** Finds the line and column of positions in the caller's unit. They must come in order. */
export class Locator {
  private readonly source: Source;
  /** In UTF-16 units. */
  private position: number = 0;

  constructor(
    unit: OffsetUnit,
    private readonly mostHeld: number,
  ) {
    this.source = new Source(unit);
  }

  append(chunk: string): void {
    const { source, mostHeld } = this;
    // Input without tokens may go on for ever, and the pipeline has let go of all but its end.
    if (source.heldLength > 2 * mostHeld) this.position = Math.max(this.position, source.length - mostHeld);
    source.forgetBefore(this.position);
    source.append(chunk);
  }

  /** Nothing before `position` will be asked for. */
  moveTo(position: number): void {
    const { source } = this;
    while (this.position < source.length) {
      const missing = position - source.convert(this.position);
      if (missing <= 0) return;
      this.position += Math.ceil(missing / LONGEST_UNIT);
    }
  }

  locate(position: number): LineAndColumn {
    this.moveTo(position);
    return this.source.locate(this.position);
  }
}
