// The codes that colour text in a terminal, such as ESC [32m, are silent.
import { matchAt } from "../support/characters.js";
import type { Reader } from "./events.js";

const ESCAPE = "\u001b";
/** What follows the escape: a colour, or the "erase" and "reset" that grep and tput send along with one. */
const CODE = /\[[\d;:]{0,64}[mK]|\(B/y;
const CODE_START = /(?:\[[\d;:]{0,64}|\()?$/y;
const INVISIBLE = "\ufeff";

/** The length of the code whose escape is at `at`: 0 if there is none, undefined while more text could make one. */
export function colourCodeLength(text: string, at: number, complete: boolean): number | undefined {
  const code = matchAt(CODE, text, at + 1)?.[0];
  if (code) return code.length + 1;
  return !complete && matchAt(CODE_START, text, at + 1) ? undefined : 0;
}

/** Hands a reader invisible characters in place of each code, one for one, so that positions stay true. */
export class ColourFilter implements Reader {
  private unfinished: string = "";

  constructor(private readonly reader: Reader) {}

  get heldFrom(): number {
    return this.reader.heldFrom;
  }

  write(chunk: string): void {
    const text = this.unfinished + chunk;
    this.unfinished = "";
    let masked = "";
    let done = 0;
    for (let at = text.indexOf(ESCAPE); at >= 0; at = text.indexOf(ESCAPE, at + 1)) {
      const length = colourCodeLength(text, at, false);
      masked += text.slice(done, at) + INVISIBLE.repeat(length ?? 0);
      if (length === undefined) this.unfinished = text.slice(at);
      done = at + (length ?? this.unfinished.length);
    }
    this.reader.write(done === 0 ? text : masked + text.slice(done));
  }

  flush(): void {
    this.reader.write(this.takeUnfinished());
    this.reader.flush();
  }

  cancel(): void {
    this.reader.cancel(this.takeUnfinished().length);
  }

  end(): void {
    this.reader.write(this.takeUnfinished());
    this.reader.end();
  }

  private takeUnfinished(): string {
    const { unfinished } = this;
    this.unfinished = "";
    return unfinished;
  }
}
