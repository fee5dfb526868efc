// Pairs runs of `*`, `_` and `~` as they arrive, by CommonMark's rules and the departures in docs/input.md.
import { isDigit, isIdeograph, isLetter, isWordChar } from "../../support/characters.js";
import type { EmphasisChange, Output } from "./output.js";

/** U+FEFF stands for a colour code, and is no space. */
const SPACE = /[^\S\ufeff]/;
const OPENING_SIGN = /[\p{Ps}\p{Pi}\p{Pd}/]/u;
const CLOSING_SIGN = /[\p{Pe}\p{Pf}.,:;!?、。，：；！？]/u;
/** How many openers a closer passes over before it gives up. */
const DEEPEST_SEARCH = 16;

function isSpace(code: number): boolean {
  return code <= 32 || (code >= 0xa0 && SPACE.test(String.fromCharCode(code)));
}

function isWordLike(code: number): boolean {
  return isWordChar(code) || isIdeograph(code);
}

/** A run of one marker. Closing uses it up from the left, opening from the right; the rest is text. */
export class Run {
  canOpen: boolean;
  canClose: boolean;
  /** It may yet be closed, so what follows it cannot be sent. */
  waiting = false;
  closed = 0;
  opened = 0;
  readonly marker: string;
  /** Only an opener by its place, as `**` is in "a **b". */
  readonly onlyOpens: boolean;
  readonly twoSided: boolean;
  readonly standsAlone: boolean;
  readonly closes: EmphasisChange = { strong: 0, moderate: 0 };
  readonly opens: EmphasisChange = { strong: 0, moderate: 0 };

  constructor(
    readonly text: string,
    readonly start: number,
    before: number,
    after: number,
  ) {
    this.marker = text.charAt(0);
    const left = !isSpace(after) && (isWordLike(after) || !isWordLike(before));
    const right = !isSpace(before) && (isWordLike(before) || !isWordLike(after));
    this.onlyOpens = left && !right;
    this.twoSided = left && right;
    this.standsAlone = !left && !right;
    this.canOpen = left;
    this.canClose = right;
    if (this.marker === "_" || text === "~") {
      // A tilde before a number means "about", and between two a range.
      this.canOpen &&= !isWordLike(before) && (this.marker === "_" || isLetter(after));
      this.canClose &&= !isWordLike(after);
    } else if (this.marker === "~" && text.length > 2) {
      this.canOpen = this.canClose = false;
    } else {
      if (text.length > 1 || isIdeograph(before) || isIdeograph(after)) this.forgive(before, after);
      if (this.marker === "*") this.keepArithmetic(before, after);
    }
  }

  get left(): number {
    return this.text.length - this.closed - this.opened;
  }

  send(output: Output): void {
    const { text, start, closed, opened } = this;
    // "~~$5~~$3" is two amounts.
    const joins = this.marker !== "~";
    if (closed > 0) output.tag(start, start + closed, joins);
    output.emphasize(this.closes);
    output.text(text.slice(closed, text.length - opened), start + closed);
    if (opened > 0) output.tag(start + text.length - opened, start + text.length, joins, true);
    output.emphasize(this.opens);
  }

  /** CommonMark leaves the markers of "**Note:**text" and "**bold **" standing, which no writer means. */
  private forgive(before: number, after: number): void {
    if (isSpace(before)) this.canClose ||= this.text.length > 1 && isSpace(after);
    else this.canClose ||= !OPENING_SIGN.test(String.fromCharCode(before));
    this.canOpen ||= !isSpace(after) && !CLOSING_SIGN.test(String.fromCharCode(after));
  }

  /** "2*3*4" is not 234. */
  private keepArithmetic(before: number, after: number): void {
    const afterOperand = isDigit(before) || before === 41;
    if (this.text.length === 1) {
      if (afterOperand && !isIdeograph(after)) this.canOpen = false;
      if (isDigit(before) && isDigit(after)) this.canClose = false;
      if (isWordChar(before) && isDigit(after)) this.canOpen = false;
    } else if (isDigit(after) && (afterOperand || isWordChar(before))) {
      this.canOpen = false;
    }
  }
}

function canPair(opener: Run, closer: Run): boolean {
  const [one, other] = [opener.text.length, closer.text.length];
  if (opener.marker === "~") return one === other;
  // A run that stands alone between spaces closes nothing but its like.
  if (closer.standsAlone) return one === other;
  return !(opener.twoSided || closer.twoSided) || (one + other) % 3 !== 0 || one % 3 === 0;
}

export class EmphasisPairs {
  private readonly openers: Run[] = [];
  /** Openers that were given up on and silenced, by their text: their closers are to be silent too. */
  private readonly silenced = new Set<string>();

  add(run: Run): void {
    if (run.canClose) this.close(run);
    if (run.canClose && run.closed === 0 && !run.onlyOpens && this.silenced.delete(run.text)) run.closed = run.left;
    if (run.canOpen && run.left > 0) {
      run.waiting = true;
      this.openers.push(run);
    }
  }

  /** Openers from `position` on can no longer be closed. */
  abandonFrom(position: number): void {
    while ((this.openers.at(-1)?.start ?? -1) >= position) this.abandon(this.openers.pop(), false);
  }

  /** Stops waiting for the closers of openers before `position`. */
  expireBefore(position: number): void {
    while ((this.openers[0]?.start ?? position) < position) this.abandon(this.openers.shift(), true);
  }

  endBlock(): void {
    if (this.openers.length === 0 && this.silenced.size === 0) return;
    this.abandonFrom(0);
    for (const text of this.silenced) if (text !== "**") this.silenced.delete(text);
  }

  private abandon(run: Run | undefined, expired: boolean): void {
    if (!run) return;
    run.waiting = false;
    if (run.onlyOpens && run.left <= 3 && (expired || run.text === "**")) {
      this.silenced.add(run.marker.repeat(run.left));
      run.opened += run.left;
    }
  }

  private close(closer: Run): void {
    while (closer.left > 0) {
      const opener = this.openerFor(closer);
      if (!opener) return;
      this.abandonFrom(opener.start + 1);
      const length = Math.min(2, opener.left, closer.left);
      opener.opened += length;
      closer.closed += length;
      if (closer.marker !== "~") {
        const kind = length === 2 ? "strong" : "moderate";
        opener.opens[kind]++;
        closer.closes[kind]--;
      }
      if (opener.left === 0) {
        opener.waiting = false;
        this.openers.pop();
      }
    }
  }

  private openerFor(closer: Run): Run | undefined {
    const lowest = Math.max(0, this.openers.length - DEEPEST_SEARCH);
    for (let index = this.openers.length - 1; index >= lowest; index--) {
      const opener = this.openers[index];
      if (opener?.marker === closer.marker && canPair(opener, closer)) return opener;
    }
    return undefined;
  }
}
