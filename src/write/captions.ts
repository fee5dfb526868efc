// From what an engine reports of its speech back to the written text. Engines cut, case and punctuate words as they
// like, so the two are compared by their letters and digits alone.
import type { Token } from "../api/answer.js";

/** A word, or a single character, as an engine timed it. The times may be in any unit. */
export interface TimedWord {
  text: string;
  startTime?: number;
  endTime?: number;
}

/** One written word with the signs that touch it: its source, its place in the input, and when it was said. */
export interface Caption extends TimedWord {
  start: number;
  end: number;
}

const NOT_SHOWN: ReadonlySet<string> = new Set(["break", "audio", "bleep", "vendor", "skipped"]);
const NOT_SAID = /[^\p{L}\p{M}\p{N}]+/gu;
/** What `speech` holds beside words, and an engine may report with them. Kokoro's `[word](/phones/)` keeps its word. */
const MARKUP = /<<[^<>]*>>|<[^<>]*>|\[\[[^[\]]*\]\]|\[(?:pause|rate|voice):[^[\]]*\]|\(\/[^()]*\/\)|&\w+;/g;
const RESPELLED_A = /^eigh(?=s?$)/;
/** How many letters an engine may pass over without a report, as it does for a pronunciation or a clip's fallback. */
const MOST_UNREPORTED = 200;

function lettersOf(text: string): string {
  return text.normalize("NFKC").toLowerCase().replace(NOT_SAID, "");
}

interface Written {
  caption: Caption;
  /** Where its letters start and end among all that is said. */
  from: number;
  to: number;
}

/** Follows an engine's reports through the tokens. */
class Follower {
  readonly written: Written[] = [];
  /** How many letters have been heard. */
  position: number = 0;
  private said: string = "";
  private readonly wordEdges: Set<number> = new Set([0]);

  constructor(tokens: readonly Token[]) {
    for (const { kind, text, source, start, end } of tokens) {
      if (NOT_SHOWN.has(kind)) continue;
      const from = this.said.length;
      for (const word of text.split(/\s+/)) {
        this.said += lettersOf(word);
        this.wordEdges.add(this.said.length);
      }
      this.addWritten({ caption: { text: source, start, end }, from, to: this.said.length });
    }
  }

  /** Returns where the first of its words was found, if any was. */
  hear(report: string): number | undefined {
    let first: number | undefined;
    for (const word of report.replace(MARKUP, "").split(/\s+/)) {
      const letters = lettersOf(word);
      const found = letters === "" ? undefined : this.find(letters.replace(RESPELLED_A, "a"));
      first ??= found;
    }
    return first;
  }

  /** A sign goes with the word that it touches. */
  private addWritten(next: Written): void {
    const last = this.written.at(-1);
    const isSign = ({ from, to }: Written): boolean => from === to;
    if (last?.caption.end !== next.caption.start || !(isSign(last) || isSign(next))) {
      this.written.push(next);
      return;
    }
    last.caption.text += next.caption.text;
    last.caption.end = next.caption.end;
    last.to = next.to;
  }

  private find(letters: string): number | undefined {
    const { said, position, wordEdges } = this;
    for (let at = position; at <= Math.min(position + MOST_UNREPORTED, said.length); at++) {
      // Only a whole word is reason to skip ahead.
      const isLikely = at === position || (wordEdges.has(at) && wordEdges.has(at + letters.length));
      if (!isLikely || !said.startsWith(letters, at)) continue;
      this.position = at + letters.length;
      return at;
    }
    return undefined;
  }
}

/** The written words that `words` say, each from the start of its first spoken word to the end of its last. */
export function captionsOf(tokens: readonly Token[], words: Iterable<TimedWord>): Caption[] {
  const follower = new Follower(tokens);
  const { written } = follower;
  let first = 0;
  let count = 0;
  for (const { text, startTime, endTime } of words) {
    const from = follower.hear(text);
    if (from === undefined) continue;
    while ((written[first]?.to ?? Number.POSITIVE_INFINITY) <= from) first++;
    for (count = first; (written[count]?.from ?? Number.POSITIVE_INFINITY) < follower.position; count++) {
      const { caption } = written[count] as Written;
      if (startTime !== undefined) caption.startTime ??= startTime;
      if (endTime !== undefined) caption.endTime = endTime;
    }
  }
  return written.slice(0, count).map(({ caption }) => caption);
}

/**
 * The position in the input up to which all was heard, given the speech or the words before an interruption. A written
 * word counts once it is said to its end: "five dollars" is not yet "$5.20".
 */
export function heardUntil(tokens: readonly Token[], heard: string | Iterable<TimedWord>): number {
  const follower = new Follower(tokens);
  for (const { text } of typeof heard === "string" ? [{ text: heard }] : heard) follower.hear(text);
  const { written, position } = follower;
  const isComplete = position > 0 && position === written.at(-1)?.to;
  const last = isComplete ? written.at(-1) : written.findLast(({ from, to }) => from < to && to <= position);
  return last?.caption.end ?? 0;
}
