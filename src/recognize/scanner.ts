import type { Language } from "../languages/language.js";
import { digitsEnd, isDigit, isIdeograph, isLetter, isUpper, isWordChar, lettersEnd } from "../support/characters.js";
import type { Context } from "./context.js";
import { fold, tidy } from "./fold.js";
import { Phrase } from "./joining.js";
import type { Place, Reading, Rule } from "./rule.js";
import { CAPITALS, JOINED, type RuleIndex, ruleIndexOf } from "./rule-index.js";
import { DROPPED, readSymbol } from "./symbols.js";

/** A warning about the scanned text from `from` to `to`. */
export interface Finding {
  code: string;
  message: string;
  from: number;
  to: number;
}

const SPACE = 32;
const COMMA = 44;
const HYPHEN = 45;
const FULL_STOP = 46;

class ValueContext implements Context {
  constructor(
    private readonly scanner: Scanner,
    readonly text: string,
    readonly start: number,
    readonly end: number,
  ) {}

  warn(code: string, message: string): void {
    this.scanner.findings.push({ code, message, from: this.start, to: this.end });
  }

  read(text: string): string {
    const inner = this.scanner.over(tidy(text));
    const words = inner.readAll(0, inner.text.length);
    for (const { code, message } of inner.findings) this.warn(code, message);
    return words;
  }
}

/** Reads the unmarked text of one sentence, one place at a time. */
export class Scanner implements Place {
  text: string;
  at: number = 0;
  word: string = "";
  previousKind: string = "";
  previousEnd: number = 0;
  readonly findings: Finding[] = [];
  private readonly whole: string;
  private index: RuleIndex;

  constructor(
    readonly written: string,
    public language: Language,
    private readonly namesEmoji: boolean,
  ) {
    this.whole = fold(written);
    this.text = this.whole;
    this.index = ruleIndexOf(language);
  }

  /** A scanner like this one, for other text. */
  over(text: string): Scanner {
    return new Scanner(text, this.language, this.namesEmoji);
  }

  use(language: Language): void {
    if (language === this.language) return;
    this.language = language;
    this.index = ruleIndexOf(language);
  }

  until(end: number): Context {
    return new ValueContext(this, this.whole, this.at, end);
  }

  /** The place at `at`, with the text cut off at `limit`. Contexts still see the whole sentence. */
  placeAt(at: number, limit: number): Place {
    this.text = limit < this.whole.length ? this.whole.slice(0, limit) : this.whole;
    this.at = at;
    this.word = this.text.slice(at, lettersEnd(this.text, at));
    return this;
  }

  /** The token that starts at `at`. Rules may look past `limit` but not read past it. */
  read(at: number, limit: number): Reading {
    const findingCount = this.findings.length;
    this.text = this.whole;
    const reading = this.readAt(at);
    if (reading.end <= limit) return reading;
    this.findings.length = findingCount;
    this.text = this.whole.slice(0, limit);
    return this.readAt(at);
  }

  /** Makes a token the one that the next place comes after. */
  pass(kind: string, end: number): void {
    if (kind === "punctuation" || kind === DROPPED) return;
    this.previousKind = kind;
    this.previousEnd = end;
  }

  /** The words for a stretch of the text, as one string. */
  readAll(from: number, to: number, phrase: Phrase = new Phrase(this.language.spaced)): string {
    let at = from;
    while (at < to) {
      if (this.whole.charCodeAt(at) === SPACE) {
        phrase.space();
        at++;
        continue;
      }
      const { kind, text, end } = this.read(at, to);
      phrase.add(kind, text);
      this.pass(kind, end);
      at = end;
    }
    return phrase.text;
  }

  private readAt(at: number): Reading {
    const { text } = this;
    const code = text.charCodeAt(at);
    if (isLetter(code)) return this.readWord(at);
    this.at = at;
    this.word = "";
    if (isDigit(code)) return this.readNumber(digitsEnd(text, at));
    const closesPhrase =
      (code === COMMA || code === FULL_STOP) && (at + 1 === text.length || text.charCodeAt(at + 1) === SPACE);
    if (closesPhrase) return { kind: "punctuation", text: this.written.charAt(at), end: at + 1 };
    if (isIdeograph(code)) return this.tryRules(this.index.atIdeograph(text.charAt(at))) ?? this.readIdeographs();
    const length = (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1;
    const symbol = text.slice(at, at + length);
    return (
      this.tryRules(this.index.atSymbol(symbol)) ??
      readSymbol(this, symbol, this.written.slice(at, at + length), this.namesEmoji)
    );
  }

  private tryRules(rules: readonly Rule[]): Reading | undefined {
    for (const rule of rules) {
      const reading = rule.read(this);
      if (reading && reading.end > this.at) return reading;
    }
    return undefined;
  }

  /** Tries the rules for the run of letters at `at`, which is left in `word`. */
  private tryWord(at: number): Reading | undefined {
    const { text } = this;
    let shape = 0;
    let end = at + 1;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code >= 97 && code <= 122) continue;
      if (!isLetter(code)) break;
      if (isUpper(code)) shape = CAPITALS;
    }
    if (end === at + 1 && isUpper(text.charCodeAt(at))) shape = CAPITALS;
    if (end < text.length && runsOn(text, end)) shape |= JOINED;
    this.at = at;
    this.word = text.slice(at, end);
    const rules = this.index.atWord(this.word, shape);
    return rules.length > 0 ? this.tryRules(rules) : undefined;
  }

  /** A word that no rule reads goes on through apostrophes, and through hyphens up to a part that a rule reads. */
  private readWord(at: number): Reading {
    const reading = this.tryWord(at);
    if (reading) return reading;
    const { text, written } = this;
    let end = at + this.word.length;
    if (end === text.length || text.charCodeAt(end) === SPACE) {
      return { kind: "word", text: written === this.whole ? this.word : written.slice(at, end), end };
    }
    const findingCount = this.findings.length;
    while (end + 1 < text.length && isLetter(text.charCodeAt(end + 1))) {
      const link = text.charCodeAt(end);
      const isApostrophe = link === 39 || link === 0x2019;
      const isJoiner = link === 0x200c || link === 0x200d || link === 0xb7;
      if (!isApostrophe && !isJoiner && link !== HYPHEN) break;
      const mayBeValue = link === HYPHEN || (isApostrophe && isUpper(text.charCodeAt(end + 1)));
      if (mayBeValue && this.tryWord(end + 1)) break;
      end = lettersEnd(text, end + 1);
    }
    if (this.findings.length > findingCount) this.findings.length = findingCount;
    return { kind: "word", text: written.slice(at, end), end };
  }

  /** `end` is where the first run of digits ends. */
  private readNumber(end: number): Reading {
    const { text, at } = this;
    const reading = this.tryRules(this.index.atDigits(end - at, end < text.length ? text.charCodeAt(end) : 0));
    if (reading) return reading;
    const integer = text.slice(at, end);
    return { kind: "cardinal", text: this.language.speak.cardinal({ integer }, this.until(end)), end };
  }

  private readIdeographs(): Reading {
    const { text, at, index } = this;
    let end = at + 1;
    while (end < text.length && isIdeograph(text.charCodeAt(end))) {
      if (index.readsIdeographs && index.atIdeograph(text.charAt(end)).length > 0) break;
      end++;
    }
    return { kind: "word", text: text.slice(at, end), end };
  }
}

/** Whether what follows a word at `end`, without a space, is more than the punctuation that closes a phrase. */
function runsOn(text: string, end: number): boolean {
  const code = text.charCodeAt(end);
  if (code === SPACE) return false;
  if (isDigit(code) || code === 36 || code === 35 || code === 43) return true;
  const next = end + 1 < text.length ? text.charCodeAt(end + 1) : SPACE;
  return isWordChar(next) || next === 47 || next === 92;
}
