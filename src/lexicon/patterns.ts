// The patterns of a request, within the limits that keep their cost linear in the input.
import { NormalizeError, show } from "../api/errors.js";
import type { LexiconInput, PatternInput } from "../api/request.js";
import { isAt } from "../support/characters.js";
import { Pattern } from "./pattern.js";
import type { LexiconHit } from "./types.js";

/** Of all the patterns of a request, in instructions. */
const LARGEST_SIZE = 2000;
/** One search is linear, but each match starts another, which may read all the rest again. */
const MOST_STEPS_A_CHARACTER = 10_000;
/** How many ends of words are tried for a match that stops inside a word: that word's, then those before it. */
const MOST_OTHER_ENDS = 3;

/** A number is one word with its currency or percent sign. */
const SIGN_BEFORE = /(?<=(?<!\d ?)\p{Sc} ?)\d/uy;
const SIGN_AFTER = /(?<=\d) ?[\p{Sc}%](?!\d)/uy;

export type PatternsByLexicon = ReadonlyMap<LexiconInput, readonly Pattern[]>;

function refusal(subject: string, cause: string): NormalizeError {
  return new NormalizeError(400, "invalid-lexicon", `${subject} ${cause}.`);
}

export function compilePatterns(
  inputs: readonly LexiconInput[],
  maxPatterns: number,
  isSayAsType: (name: string) => boolean,
): PatternsByLexicon {
  let count = 0;
  let size = 0;
  const compileOne = (input: PatternInput, path: string): Pattern => {
    const name = `${path}, ${show(input?.regex)},`;
    if (++count > maxPatterns)
      throw new NormalizeError(413, "too-many-patterns", `The request has more than ${maxPatterns} patterns.`);
    try {
      const pattern = new Pattern(input ?? {}, name, isSayAsType);
      size += pattern.size;
      if (size > LARGEST_SIZE) throw new Error(`takes the compiled patterns past ${LARGEST_SIZE} instructions in all`);
      return pattern;
    } catch (error) {
      throw refusal(name, (error as Error).message);
    }
  };
  return new Map(
    inputs.map((input, index) => {
      const { patterns = [] } = input;
      const path = `lexicons[${index}].patterns`;
      if (!Array.isArray(patterns)) throw refusal(path, "must be a list");
      return [input, patterns.map((pattern, at) => compileOne(pattern, `${path}[${at}]`))];
    }),
  );
}

/** Finds patterns in one stretch of text, whose units start and end at `bounds`. */
export class PatternSearch {
  private readonly bounds: ReadonlySet<number>;
  private readonly from: number;
  private readonly to: number;
  private stepsLeft: number;

  constructor(
    private readonly text: string,
    bounds: readonly number[],
  ) {
    this.bounds = new Set(bounds);
    this.from = bounds[0] ?? 0;
    this.to = bounds.at(-1) ?? 0;
    this.stepsLeft = MOST_STEPS_A_CHARACTER * (this.to - this.from);
  }

  /** `hits`, and the pattern's own in the text between them. */
  add(pattern: Pattern, hits: readonly LexiconHit[]): LexiconHit[] {
    const all: LexiconHit[] = [];
    let from = this.from;
    for (const hit of hits) {
      all.push(...this.between(pattern, from, hit.start), hit);
      from = hit.end;
    }
    all.push(...this.between(pattern, from, this.to));
    return all;
  }

  private *between(pattern: Pattern, from: number, to: number): Generator<LexiconHit> {
    const matcher = pattern.matcher(this.text.slice(from, to));
    for (let at = from; at < to; ) {
      this.spend(pattern, to - at);
      if (!matcher.find(at - from)) return;
      const [start, end] = [from + matcher.start(), from + matcher.end()];
      let hit: LexiconHit | undefined;
      if (this.bounds.has(start) && end > start) {
        hit = this.bounds.has(end) ? { start, end, ...pattern.pronounce(matcher) } : this.nearby(pattern, start, end);
      }
      at = hit ? hit.end : this.boundAfter(start);
      if (hit && this.trim(hit) && !this.isInAmount(hit)) yield hit;
    }
  }

  /** `\d{3}|\d{5}` first stops inside "12345", which it matches as well. */
  private nearby(pattern: Pattern, start: number, inside: number): LexiconHit | undefined {
    for (let end = this.boundAfter(inside), tries = 0; end > start && tries < MOST_OTHER_ENDS; end--) {
      if (!this.bounds.has(end)) continue;
      tries++;
      this.spend(pattern, end - start);
      const matcher = pattern.matcher(this.text.slice(start, end));
      if (matcher.matches()) return { start, end, ...pattern.pronounce(matcher) };
    }
    return undefined;
  }

  private boundAfter(index: number): number {
    let bound = index + 1;
    while (bound < this.to && !this.bounds.has(bound)) bound++;
    return bound;
  }

  /** Leaves the spaces at its ends to the text, and tells whether anything remains. */
  private trim(hit: LexiconHit): boolean {
    if (this.text[hit.start] === " ") hit.start++;
    if (this.text[hit.end - 1] === " ") hit.end--;
    return hit.start < hit.end;
  }

  private isInAmount({ start, end }: LexiconHit): boolean {
    return isAt(SIGN_BEFORE, this.text, start) || isAt(SIGN_AFTER, this.text, end);
  }

  private spend({ name, size }: Pattern, length: number): void {
    this.stepsLeft -= size * length;
    if (this.stepsLeft >= 0) return;
    const detail = `${name} matches too often in one sentence for a pattern of its size. Make it smaller or stricter.`;
    throw new NormalizeError(413, "pattern-too-costly", detail);
  }
}
