// Which groups of cues a sentence may have, from one look at each word. It errs only by naming too many.
import { digitsEnd, isDigit, lettersEnd } from "../support/characters.js";
import type { Cue } from "./cue-names.js";
import { type Cues, isAffix } from "./cues.js";
import { SKETCHES, sketchOf } from "./sketch.js";
import { wordBounds } from "./split.js";
import type { Words } from "./words.js";

const MOST_GROUPS = 16;

/** The word of a phrase that is least likely to stand in a sentence by chance. */
function longestWord(phrase: string): string {
  const bounds = wordBounds(phrase);
  let longest = "";
  for (let index = 0; index < bounds.length; index += 2) {
    const word = phrase.slice(bounds[index], bounds[index + 1]);
    if (word.length >= longest.length) longest = word;
  }
  return longest;
}

export class CueFilter {
  private readonly bySketch: Uint16Array = new Uint16Array(SKETCHES);
  /** The groups with a stem or an ending among their cues, which no sketch shows. */
  private always: number = 0;
  private count: number = 0;

  constructor(private readonly cues: Cues) {}

  /** Returns the group's bit. Once they are used up, groups share them. */
  add(group: readonly Cue[]): number {
    const bit = 1 << (this.count++ % MOST_GROUPS);
    for (const entry of group.flatMap((cue) => this.cues.list(cue))) {
      if (isAffix(entry)) this.always |= bit;
      const sketch = sketchOf(longestWord(entry));
      this.bySketch[sketch] = (this.bySketch[sketch] as number) | bit;
    }
    return bit;
  }

  groupsIn({ text, bounds }: Words): number {
    let groups = this.always;
    for (let index = 0; index < bounds.length; index += 2) {
      const start = bounds[index] as number;
      const end = bounds[index + 1] as number;
      // A cue may be the letters of "0800hours" or "PIN4821".
      const letters = digitsEnd(text, start);
      if (letters < end && (letters > start || isDigit(text.charCodeAt(end - 1))))
        groups |= this.bySketch[sketchOf(text, letters, lettersEnd(text, letters))] as number;
      groups |= this.bySketch[sketchOf(text, start, end)] as number;
    }
    return groups;
  }
}
