import { signIn } from "../classes/signs.js";
import type { Match } from "../classes/value.js";
import type { Context } from "../sentence/context.js";
import { SpokenText } from "../sentence/joining.js";
import type { Words } from "../sentence/words.js";
import {
  COMMA,
  charAt,
  codeAt,
  digitsEnd,
  FULL_STOP,
  HYPHEN,
  isApostrophe,
  isDigit,
  isIdeograph,
  isLetter,
  isUpper,
  lettersEnd,
  SPACE,
  symbolAt,
} from "../support/characters.js";
import { withEnding } from "./endings.js";
import { fold, tidy } from "./fold.js";
import type { Language } from "./language.js";
import { part } from "./matches.js";
import { NumberSeam, type Parting } from "./number-seam.js";
import type { Place } from "./place.js";
import { changesValues, type Preferences, preferred, withDateOrder, withDots } from "./preferences.js";
import { kindOf, type Reading } from "./reading.js";
import type { Attempt } from "./rule-index.js";
import { withRange } from "./rules/ranges.js";
import { firstMatch, Sentence } from "./sentence.js";
import { DROPPED, readSymbol } from "./symbols.js";
import { wordShape } from "./word-shape.js";

/** A warning about the scanned text from `from` to `to`. */
export interface Finding {
  code: string;
  message: string;
  from: number;
  to: number;
}

/** The joiners that shape a word, and Catalan's raised dot. */
const INSIDE_WORD: readonly number[] = [..."\u200c\u200d·"].map((char) => char.charCodeAt(0));

/** How far a token reaches, and may reach. */
interface Extent {
  end: number;
  readonly limit: number;
}

function doubtOf({ value, doubt }: Match): Match["doubt"] {
  return value.type === "range" ? (value.from.doubt ?? value.to.doubt) : doubt;
}

class ValueContext implements Context {
  readonly text: string;

  constructor(
    private readonly scanner: Scanner,
    readonly words: Words,
    readonly start: number,
    readonly end: number,
    private readonly extent: Extent,
  ) {
    this.text = words.text;
  }

  at(start: number, end: number): Context {
    return new ValueContext(this.scanner, this.words, start, end, this.extent);
  }

  take(end: number): boolean {
    if (end > this.extent.limit) return false;
    this.extent.end = Math.max(this.extent.end, end);
    return true;
  }

  warn(code: string, message: string): void {
    this.scanner.findings.push({ code, message, from: this.start, to: this.end });
  }

  read(text: string): string {
    const inner = this.scanner.over(tidy(text));
    const words = inner.readAll(0, inner.written.length);
    for (const { code, message } of inner.findings) this.warn(code, message);
    return words;
  }
}

/** Reads the unmarked text of one sentence, one place at a time: rules find a value, and the language says it. */
export class Scanner {
  /** The value that the next place comes after. */
  previous: Match | undefined = undefined;
  /** The text before this has been read. */
  unreadFrom: number = 0;
  readonly findings: Finding[] = [];
  readonly seam: NumberSeam = new NumberSeam();
  language: Language;
  /** The text as the rules see it. */
  readonly whole: string;
  private readonly isDefault: boolean;
  private sentence: Sentence;

  constructor(
    readonly written: string,
    language: Language,
    readonly preferences: Preferences,
    private readonly lineEnds: readonly number[] = [],
  ) {
    this.whole = fold(written);
    this.isDefault = !changesValues(preferences);
    this.language = withDateOrder(language, preferences);
    this.sentence = new Sentence(this.whole, this.language, lineEnds);
  }

  /** A scanner like this one, for other text. */
  over(text: string): Scanner {
    // What a value is made of is no unmarked text, and is never left as written.
    const { preferences } = this;
    return new Scanner(text, this.language, preferences.leave ? { ...preferences, leave: undefined } : preferences);
  }

  use(given: Language): void {
    const language = withDateOrder(given, this.preferences);
    if (language === this.language) return;
    this.language = language;
    this.sentence = new Sentence(this.whole, language, this.lineEnds);
  }

  contextOf(start: number, end: number): Context {
    return new ValueContext(this, this.sentence.words, start, end, { end, limit: end });
  }

  /** The place at `at`, with the text cut off at `limit`. Its words are still those of the whole sentence. */
  placeAt(at: number, limit: number): Place {
    return this.sentence.placeAt(this.upTo(limit), at, this.previous);
  }

  /** The value that starts at `at` in the whole sentence. */
  find(at: number): Match | undefined {
    return this.matchAt(this.whole, at, this.sentence.rulesAt(this.whole, at));
  }

  /** Makes a value the one that is read at its place. */
  settle(match: Match): void {
    this.sentence.settle(match);
  }

  /** A value's words. They may take in the text after it, up to `limit`. */
  say(match: Match, limit: number): Reading {
    if (this.isDefault) return this.sayAsFound(match, limit);
    const reading = this.sayAsFound(preferred(match, this.preferences), limit);
    return this.preferences.letters === "dotted" && reading.match
      ? withDots(reading, charAt(this.whole, reading.end))
      : reading;
  }

  private sayAsFound(match: Match, limit: number): Reading {
    const { start, end } = match;
    const doubt = doubtOf(match);
    if (doubt) this.language.speaker.warnOfGuess(doubt, this.contextOf(start, end));
    if (match.value.type === "word") return { kind: kindOf(match), text: this.written.slice(start, end), end };
    const extent = { end, limit };
    const text = this.language.speaker.say(match, new ValueContext(this, this.sentence.words, start, end, extent));
    return { kind: kindOf(match), text, end: extent.end, match };
  }

  /** The token that starts at `at`. Rules may look past `furthest`, and past a settled value, but read neither. */
  read(at: number, furthest: number, seen: string = this.whole): Reading {
    const findingCount = this.findings.length;
    const reading = this.readUpTo(at, furthest, seen);
    if (!this.preferences.leave?.some((kind) => kind === reading.kind)) return reading;
    this.findings.length = findingCount;
    reading.end = reading.match?.end ?? reading.end;
    reading.text = this.written.slice(at, reading.end);
    return reading;
  }

  /** The same, as if nothing were written after `end`. */
  readCutOff(at: number, end: number): Reading {
    return this.read(at, end, this.upTo(end));
  }

  private readUpTo(at: number, furthest: number, seen: string): Reading {
    const settled = this.sentence.settledFrom(at);
    if (settled?.start === at && settled.end <= furthest) return this.say(settled, furthest);
    const limit = settled && settled.start > at ? Math.min(furthest, settled.start) : furthest;
    const findingCount = this.findings.length;
    const reading = this.readAt(seen, at, limit);
    if (reading.end <= limit) return reading;
    this.findings.length = findingCount;
    // Markup has the number, and leaves its sign outside.
    const sign = limit === at + 1 && reading.match && signIn(reading.match.value);
    if (sign) return this.say(part({ type: "sign", sign }, at, limit), limit);
    return this.readAt(this.upTo(limit), at, limit);
  }

  /** The end of a word that no rule reads, if one starts at `at` and ends by `limit`; or else `at`. */
  plainWordEnd(at: number, limit: number): number {
    const end = at < limit ? this.sentence.index.plainWordEnd(this.whole, at) : at;
    return end > limit ? at : end;
  }

  /** How far from `at` on plain words may reach: to `limit`, or to a settled value. */
  plainLimit(at: number, limit: number): number {
    return Math.min(limit, this.sentence.settledFrom(at)?.start ?? limit);
  }

  /** Passes the plain word at `at`. Returns whether a pause must keep it from a number before it. */
  passWord(at: number): boolean {
    this.previous = undefined;
    return this.seam.partsWord(this.sentence, at);
  }

  /** Whether the space at `at` is a line end after a sum, which the next line would otherwise seem to continue. */
  partsLines(at: number): boolean {
    return this.lineEnds.length > 0 && this.sentence.endsSum(at) && this.lineEnds.includes(at);
  }

  /** What must keep the token that is read from `at` on from a number before it. */
  parting(at: number, reading: Pick<Reading, "kind" | "text" | "end" | "match">): Parting {
    return this.seam.parts(this.sentence, at, reading);
  }

  /** The language's comma. */
  get pause(): string {
    return this.language.speaker.pause("clause");
  }

  /** Makes a token the one that the next place comes after. */
  pass({ kind, match }: Pick<Reading, "kind" | "match">): void {
    if (kind !== "punctuation" && kind !== DROPPED) this.previous = match;
    if (match && kind !== "symbol") this.sentence.lastValue = match;
  }

  /** The words for a stretch of the text, as one string. */
  readAll(from: number, to: number, spoken: SpokenText = new SpokenText(this.language.spaced)): string {
    for (let at = from; at < to; ) {
      if (this.whole.charCodeAt(at) === SPACE) {
        spoken.space();
        at++;
        continue;
      }
      const reading = this.read(at, to);
      this.addTo(spoken, at, reading);
      at = reading.end;
    }
    return spoken.text;
  }

  /** Adds the token that is read from `at` on to a spoken text, and passes it. */
  addTo(spoken: SpokenText, at: number, reading: Reading): void {
    const parting = this.parting(at, reading);
    if (parting === "pause" || parting === "replace") spoken.pause(this.pause);
    if (parting !== "replace") spoken.add(reading.kind, reading.text, parting === "join");
    if (parting === "space" && this.language.spaced) spoken.space();
    this.pass(reading);
  }

  private upTo(limit: number): string {
    return limit < this.whole.length ? this.whole.slice(0, limit) : this.whole;
  }

  private matchAt(text: string, at: number, rules: readonly Attempt[]): Match | undefined {
    if (rules.length === 0) return undefined;
    const place = this.sentence.placeAt(text, at, this.previous);
    const match = firstMatch(place, rules);
    return match && withEnding(place, withRange(place, match));
  }

  private readAt(text: string, at: number, limit: number): Reading {
    const code = codeAt(text, at);
    if (isLetter(code)) return this.readWord(text, at, limit);
    const closesPhrase =
      (code === COMMA || code === FULL_STOP) && (at + 1 === text.length || codeAt(text, at + 1) === SPACE);
    if (closesPhrase) return { kind: "punctuation", text: this.written.charAt(at), end: at + 1 };
    const match = this.matchAt(text, at, this.sentence.rulesAt(text, at));
    if (match) return this.say(match, limit);
    if (isIdeograph(code)) return this.readIdeographs(text, at);
    if (isDigit(code)) {
      const end = digitsEnd(text, at);
      return this.say({ value: { type: "number", number: { integer: text.slice(at, end) } }, start: at, end }, limit);
    }
    const end = at + symbolAt(text, at).length;
    return readSymbol(
      this.language,
      text,
      this.contextOf(at, end),
      this.written.slice(at, end),
      this.preferences.emoji === "name",
    );
  }

  private readWord(text: string, at: number, limit: number): Reading {
    const shape = wordShape(text, at);
    const match = this.matchAt(text, at, this.sentence.index.atWord(text, at, shape));
    if (match) return this.say(match, limit);
    const end = this.compoundEnd(text, shape.end);
    return { kind: "word", text: this.written.slice(at, end), end };
  }

  /** A word that no rule reads goes on through apostrophes, hyphens and Hangul, up to a part that a rule reads. */
  private compoundEnd(text: string, from: number): number {
    let end = from;
    while (end < text.length) {
      const link = codeAt(text, end);
      if (isLetter(link)) {
        if (this.matchAt(text, end, this.sentence.rulesAt(text, end))) break;
        end = lettersEnd(text, end);
        continue;
      }
      if (!isLetter(codeAt(text, end + 1))) break;
      if (link !== HYPHEN && !isApostrophe(link) && !INSIDE_WORD.includes(link)) break;
      const next = lettersEnd(text, end + 1);
      // After an elided article: "l'ONU", "dell'art. 5".
      const opensWord = isUpper(codeAt(text, end + 1)) || (next > end + 3 && codeAt(text, next) === FULL_STOP);
      const mayBeValue = link === HYPHEN || (isApostrophe(link) && opensWord);
      if (mayBeValue && this.matchAt(text, end + 1, this.sentence.rulesAt(text, end + 1))) break;
      end = next;
    }
    return end;
  }

  private readIdeographs(text: string, at: number): Reading {
    const { index } = this.sentence;
    let end = at + 1;
    while (end < text.length && isIdeograph(codeAt(text, end))) {
      if (index.readsIdeographs && index.atSymbol(text, end).length > 0) break;
      end++;
    }
    return { kind: "word", text: text.slice(at, end), end };
  }
}
