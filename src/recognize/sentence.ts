import type { Match } from "../classes/value.js";
import type { Cue } from "../sentence/cue-names.js";
import { Words } from "../sentence/words.js";
import { codeAt, isAt, isDigit, isLetter } from "../support/characters.js";
import type { Language } from "./language.js";
import { Place } from "./place.js";
import { type Attempt, type RuleIndex, ruleIndexOf } from "./rule-index.js";
import { findSums, mayHaveSums, type Sums } from "./sums/index.js";
import { wordShape } from "./word-shape.js";

const GOES_ON_IN_WORDS = / \p{Ll}{2,} /uy;
const NOTHING: readonly Match[] = [];

/** One sentence in one language: what its places have in common. */
export class Sentence {
  readonly words: Words;
  readonly index: RuleIndex;
  /** The last value that has been read, whatever words came after it. */
  lastValue: Match | undefined = undefined;
  private cueGroups: number | undefined = undefined;
  private mentioned: Map<Cue, boolean> | undefined = undefined;
  private readonly sums: Sums | undefined;
  /** The values that are known before any rule is tried, in order. */
  private settled: readonly Match[];
  /** The last place that a rule looked ahead to, which is often the next to be read. */
  private peeked: Place | undefined = undefined;

  constructor(
    readonly text: string,
    readonly language: Language,
    lineEnds: readonly number[],
  ) {
    this.words = new Words(text, language.cues);
    this.index = ruleIndexOf(language);
    const hasSums = language.speaker.has("minus") && mayHaveSums(this.words, () => this.mayHave(this.index.sumCues));
    this.sums = hasSums ? findSums(this.words, language, lineEnds) : undefined;
    this.settled = this.sums?.settled ?? NOTHING;
  }

  /** `text` is the sentence's, perhaps cut off. */
  placeAt(text: string, at: number, previous: Match | undefined): Place {
    const { peeked } = this;
    if (peeked?.at !== at || peeked.text.length !== text.length) return new Place(this, text, at, previous);
    peeked.previous = previous;
    return peeked;
  }

  placeAhead(text: string, at: number, previous: Match | undefined): Place {
    this.peeked = this.placeAt(text, at, previous);
    return this.peeked;
  }

  /** The rules worth trying at `at`. */
  rulesAt(text: string, at: number): readonly Attempt[] {
    const code = codeAt(text, at);
    if (isDigit(code)) return this.index.atDigits(text, at);
    if (!isLetter(code)) return this.index.atSymbol(text, at);
    return this.index.atWord(text, at, wordShape(text, at));
  }

  mayHave(cueGroup: number): boolean {
    this.cueGroups ??= this.index.cueFilter.groupsIn(this.words);
    return (this.cueGroups & cueGroup) !== 0;
  }

  /** Whether a cue stands anywhere in the sentence. */
  mentions(cue: Cue): boolean {
    this.mentioned ??= new Map();
    const known = this.mentioned.get(cue) ?? this.words.has(cue);
    this.mentioned.set(cue, known);
    return known;
  }

  /** Whether the signs at `at` are those of arithmetic. */
  isInSum(at: number): boolean {
    return this.sums?.spans.some(({ start, end }) => start <= at && at < end) ?? false;
  }

  get hasFormula(): boolean {
    return !!this.sums?.settled.some(({ value }) => value.type === "formula");
  }

  endsSum(at: number): boolean {
    return !!this.sums?.spans.some(({ end }) => end === at) && !isAt(GOES_ON_IN_WORDS, this.text, at);
  }

  /** The first settled value that starts at or after `at`. */
  settledFrom(at: number): Match | undefined {
    const { settled } = this;
    let low = 0;
    let high = settled.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((settled[middle] as Match).start < at) low = middle + 1;
      else high = middle;
    }
    return low < settled.length ? settled[low] : undefined;
  }

  /** Makes a value the one that is read at its place, whatever the rules would find. */
  settle(match: Match): void {
    const { settled } = this;
    this.settled = [
      ...settled.filter(({ end }) => end <= match.start),
      match,
      ...settled.filter(({ start }) => start >= match.end),
    ];
  }
}

/** The first value that the rules find at a place, before it is joined to any other. */
export function firstMatch(
  place: Place,
  rules: readonly Attempt[] = place.sentence.rulesAt(place.text, place.at),
): Match | undefined {
  for (const { read, cueGroup } of rules) {
    if (cueGroup !== 0 && !place.sentence.mayHave(cueGroup)) continue;
    const match = read(place);
    if (match && match.end > place.at) return match;
  }
  return undefined;
}
