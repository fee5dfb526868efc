// A sentence as words. It is split once, when a rule or the grammar first asks for a neighbour.
import { codeAt, isApostrophe, isHangulEdge, isLetter, isUpper, isWordChar, SPACE } from "../support/characters.js";
import type { Cue } from "./cue-names.js";
import { type CueEntry, type Cues, cueForm, lowerCase } from "./cues.js";
import { wordBounds } from "./split.js";

/** No cue is longer, and the bound keeps the time for a neighbour constant. */
const LONGEST_WORD = 64;
/** A cue further off than this many characters says nothing of a value. */
const FURTHEST_CUE = 80;
const NOT_LOOKED_UP = null;

/** A word in its sentence. Where there is none, `text` is empty, and it is no cue and has no neighbours. */
export class Word {
  private written: string | undefined = undefined;
  private lowered: string | undefined = undefined;
  private entry: CueEntry | undefined | typeof NOT_LOOKED_UP = NOT_LOOKED_UP;

  constructor(
    private readonly words: Words,
    readonly start: number,
    readonly end: number,
  ) {}

  get text(): string {
    this.written ??= this.words.text.slice(this.start, Math.min(this.end, this.start + LONGEST_WORD));
    return this.written;
  }

  get lower(): string {
    this.lowered ??= lowerCase(this.text);
    return this.lowered;
  }

  get exists(): boolean {
    return this.end > this.start;
  }

  get isCapitalized(): boolean {
    return this.exists && isUpper(codeAt(this.words.text, this.start));
  }

  /** The word directly before this one. */
  get previous(): Word {
    return this.exists ? this.words.before(this.start) : this;
  }

  /** The word directly after this one. */
  get next(): Word {
    return this.exists ? this.words.after(this.end) : this;
  }

  /** The word before this one, whatever punctuation parts them. */
  get earlier(): Word {
    return this.exists ? this.words.last(this.start) : this;
  }

  /** Whether this word is the cue, or the last word of a phrase that is. */
  is(cue: Cue): boolean {
    return this.startOf(cue) >= 0;
  }

  /** Whether this word is the cue, or the first word of a phrase that is. */
  opens(cue: Cue): boolean {
    return this.endOf(cue) >= 0;
  }

  /** The last word before the cue that ends with this word, or undefined if none does. */
  beforeCue(cue: Cue): Word | undefined {
    const start = this.startOf(cue);
    return start < 0 ? undefined : this.words.last(start);
  }

  /** Where the longest cue starts that ends with this word, or -1. */
  startOf(cue: Cue): number {
    if (!this.exists) return -1;
    let found = this.isAlone(cue) ? this.start : -1;
    const phrases = this.lookUp()?.ends;
    if (!phrases) return found;
    for (const phrase of phrases) {
      const start = this.end - phrase.text.length;
      if (phrase.cue === cue && (found < 0 || start < found) && this.words.holds(phrase.text, start)) found = start;
    }
    return found;
  }

  /** Where the longest cue ends that starts with this word, or -1. */
  endOf(cue: Cue): number {
    if (!this.exists) return -1;
    let found = this.isAlone(cue) ? this.end : -1;
    const phrases = this.lookUp()?.starts;
    if (!phrases) return found;
    for (const phrase of phrases) {
      const end = this.start + phrase.text.length;
      if (phrase.cue === cue && end > found && this.words.holds(phrase.text, this.start, phrase.isOpen)) found = end;
    }
    return found;
  }

  private isAlone(cue: Cue): boolean {
    const { cues } = this.words;
    return this.lookUp()?.cues.includes(cue) || (cues.hasAffixes(cue) && cues.hasAffix(cue, this.lower));
  }

  private lookUp(): CueEntry | undefined {
    if (this.entry !== NOT_LOOKED_UP) return this.entry;
    const { cues, text } = this.words;
    this.entry = cues.mayList(text, this.start, this.end) ? cues.entryOf(this.lower) : undefined;
    return this.entry;
  }
}

export class Words {
  private split: number[] | undefined = undefined;
  private made: (Word | undefined)[] = [];
  private nothing: Word | undefined = undefined;

  constructor(
    readonly text: string,
    readonly cues: Cues,
  ) {}

  /** The start and end of each word, one after the other. */
  get bounds(): readonly number[] {
    if (!this.split) {
      this.split = wordBounds(this.text);
      this.made = new Array(this.split.length >> 1);
    }
    return this.split;
  }

  /** The word that ends at `at`, or one space or apostrophe before it: the "l" of "l'8 marzo". */
  before(at: number): Word {
    const code = codeAt(this.text, at - 1);
    const word = this.last(at);
    return word.end === at || (word.end === at - 1 && (code === SPACE || isApostrophe(code))) ? word : this.none();
  }

  /** The word that starts at `end`, or one space after it. */
  after(end: number): Word {
    const start = codeAt(this.text, end) === SPACE ? end + 1 : end;
    const position = this.countStarts(start + 1) - 1;
    const word = position < 0 ? undefined : this.word(position);
    if (!word || word.end <= start) return this.none();
    return word.start === start ? word : new Word(this, start, word.end);
  }

  /** The last word before `at`, whatever punctuation stands between. */
  last(at: number): Word {
    const position = this.countStarts(at) - 1;
    const word = position < 0 ? undefined : this.word(position);
    if (!word || at - word.end > FURTHEST_CUE) return this.none();
    return word.end <= at ? word : new Word(this, word.start, at);
  }

  /** Whether a cue ends within the last `reach` words before `at`. */
  near(cue: Cue, at: number, reach: number): boolean {
    if (!this.cues.knows(cue)) return false;
    let word = this.last(at);
    for (let count = 0; count < reach && word.exists && at - word.start <= FURTHEST_CUE; count++) {
      if (word.is(cue)) return true;
      word = word.earlier;
    }
    return false;
  }

  has(cue: Cue): boolean {
    const count = this.cues.knows(cue) ? this.bounds.length >> 1 : 0;
    for (let position = 0; position < count; position++) if (this.word(position).is(cue)) return true;
    return false;
  }

  /** Whether the phrase stands at `start`, and not inside longer words. The last word of an open one may go on. */
  holds(phrase: string, start: number, isOpen: boolean = false): boolean {
    const { text } = this;
    const end = start + phrase.length;
    const runsOn = (index: number): boolean =>
      isLetter(codeAt(text, index - 1)) && isWordChar(codeAt(text, index)) && !isHangulEdge(text, index);
    return start >= 0 && cueForm(text.slice(start, end)) === phrase && !runsOn(start) && (isOpen || !runsOn(end));
  }

  private none(): Word {
    this.nothing ??= new Word(this, 0, 0);
    return this.nothing;
  }

  private word(position: number): Word {
    const { bounds } = this;
    this.made[position] ??= new Word(this, bounds[2 * position] as number, bounds[2 * position + 1] as number);
    return this.made[position];
  }

  /** How many words start before `index`. */
  private countStarts(index: number): number {
    const { bounds } = this;
    let low = 0;
    let high = bounds.length >> 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((bounds[2 * middle] as number) < index) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
