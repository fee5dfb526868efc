import type { LexiconLookup } from "../lexicon/types.js";
import type { Scope, Span } from "../read/events.js";
import { codeAt, FULL_STOP, isDigit, SPACE } from "../support/characters.js";
import type { Writer } from "../write/writer.js";
import type { ElementReader, Spoken } from "./elements.js";
import { languagesIn } from "./english-sentence.js";
import type { LanguageFor } from "./language.js";
import {
  type Element,
  type ElementEvent,
  isElement,
  type Passage,
  type Piece,
  pieceAt,
  piecePosition,
} from "./passage.js";
import { Placer } from "./placer.js";
import type { Preferences } from "./preferences.js";
import type { Reading } from "./reading.js";
import { Scanner } from "./scanner.js";
import { DROPPED } from "./symbols.js";

const ONLY_CLOSERS = /^["'”’»)\]]*$/;
const CLOSES_PHRASE = ".,;:!?)]”’";
const SPELLED_KINDS: ReadonlySet<string> = new Set(["telephone", "digits", "letters"]);

/** What stays the same for all the passages of one input. */
export interface TokenizerSetup {
  readonly writer: Writer;
  readonly lexicons: LexiconLookup;
  readonly elements: ElementReader;
  readonly preferences: Preferences;
  readonly languageFor: LanguageFor;
}

export function tokenize(passage: Passage, setup: TokenizerSetup): void {
  if (passage.spaceBefore) setup.writer.space();
  const languageFor = languagesIn(passage, setup.languageFor);
  if (passage.text !== "" || passage.items.length > 0)
    new Tokenizer(passage, languageFor === setup.languageFor ? setup : { ...setup, languageFor }).run();
  setup.writer.endPassage(passage.complete);
}

/** Decides who reads each part of a passage: markup outranks lexicons, and lexicons outrank the language's rules. */
class Tokenizer {
  private readonly scanner: Scanner;
  private readonly placer: Placer;
  /** Where the say-as elements start that are read as unmarked text. Lexicons still do not apply in them. */
  private withoutLexicons: Set<number> | undefined = undefined;

  constructor(
    private readonly passage: Passage,
    private readonly setup: TokenizerSetup,
  ) {
    this.scanner = new Scanner(
      passage.text,
      setup.languageFor(passage.pieces[0]?.scope.lang ?? "und"),
      setup.preferences,
      passage.lineEnds.map((index) => index - passage.base),
    );
    this.placer = new Placer(passage, this.scanner, setup.writer, setup.languageFor);
  }

  run(): void {
    const { passage, placer } = this;
    const { writer } = this.setup;
    const { seam } = this.scanner;
    // A run of digits that was cut for its length goes on.
    seam.isOpen = writer.endsInNumber && (passage.spaceBefore || !isDigit(codeAt(passage.text, 0)));
    let from = passage.unreadFrom ?? 0;
    for (const item of passage.items) {
      if (isElement(item)) from = this.readThrough(item, from);
      else placer.addPoint(item);
    }
    this.readText(from, passage.text.length);
    for (const { code, message, from, to } of this.scanner.findings) {
      if (from < to) writer.warn(code, message, placer.spanOf(from, to));
    }
    writer.endsInNumber = seam.isOpen;
    if (writer.lacksStop && passage.text !== "") writer.stopWith(this.scanner.language.speaker.pause("sentence"));
  }

  /** Reads the text from `from` up to an element, and the element. Returns where the unread text now starts. */
  private readThrough({ index, endIndex, event }: Element, from: number): number {
    const { scanner, placer } = this;
    const { base, text } = this.passage;
    // An empty element may stand in the space before or after the passage.
    const start = Math.max(from, Math.min(text.length, index - base));
    const end = Math.max(from, Math.min(text.length, endIndex - base));
    scanner.use(this.setup.languageFor(event.scope.lang));
    const spoken = this.readAhead(event, from, start, end);
    if (!spoken) {
      const tag = { type: "tag", start: event.start, end: event.start } as const;
      placer.addPoint({ index, event: tag });
      placer.addPoint({ index: endIndex, event: tag });
      this.withoutLexicons ??= new Set();
      this.withoutLexicons.add(start);
      return from;
    }
    this.readText(from, start);
    this.place(spoken, start, end, event, event.scope);
    return end;
  }

  /** An element is read before the text from `from` up to it, since it may turn out to be part of that text. */
  private readAhead(event: ElementEvent, from: number, start: number, end: number): Spoken | undefined {
    const { scanner } = this;
    const { previous } = scanner;
    const { isOpen } = scanner.seam;
    scanner.unreadFrom = from;
    const spoken = this.setup.elements.read(event, scanner, start, end);
    scanner.previous = previous;
    scanner.seam.isOpen = isOpen;
    return spoken;
  }

  /** Writes what an element or a lexicon made of the text from `from` to `to`. */
  private place(spoken: Spoken, from: number, to: number, span: Span, scope: Scope): void {
    const { scanner } = this;
    // A number with a pronunciation of its own is a word to the answer, but still a number to the ear.
    const kind = spoken.kind === "word" && isDigit(codeAt(scanner.written, from)) ? "alias" : spoken.kind;
    if (scanner.parting(from, { kind, text: spoken.text, end: to }) === "pause") this.setup.writer.pause(scanner.pause);
    this.placer.spoken(spoken, span, scope);
    scanner.pass(spoken);
  }

  /** Reads the text between two elements, one language at a time. */
  private readText(from: number, to: number): void {
    const { pieces, base } = this.passage;
    let position = piecePosition(pieces, base + from);
    for (let at = from; at < to; ) {
      const { lang } = (pieces[position] as Piece).scope;
      let usesLexicons = false;
      let limit = to;
      for (; position < pieces.length; position++) {
        const { index, scope } = pieces[position] as Piece;
        if (index - base >= to || scope.lang !== lang) {
          limit = Math.min(to, index - base);
          break;
        }
        usesLexicons ||= this.setup.lexicons.appliesTo(scope);
      }
      this.scanner.use(this.setup.languageFor(lang));
      this.readUnmarked(usesLexicons ? this.readLookedUp(at, limit) : at, limit);
      at = limit;
    }
    this.placer.writePoints(Number.POSITIVE_INFINITY);
  }

  /** Reads up to the end of the last lexicon hit before `to`, and returns where that is. */
  private readLookedUp(from: number, to: number): number {
    const { scanner, placer } = this;
    const { text, pieces, base } = this.passage;
    let at = from;
    for (const [start, end] of placer.stretches(from, to)) {
      if (this.withoutLexicons?.has(start)) continue;
      const { scope } = pieceAt(pieces, base + start);
      for (const hit of this.setup.lexicons.findAll(text, start, end, scope)) {
        const span = placer.spanOf(hit.start, hit.end);
        const sayAs = hit.sayAs && { type: "say-as" as const, ...hit.sayAs, ...span, tag: span, pieces: [], scope };
        const typed = sayAs && this.readAhead(sayAs, at, hit.start, hit.end);
        if (sayAs && !typed) continue;
        this.readUnmarked(at, hit.start);
        placer.writePoints(hit.start);
        const { isOpen } = scanner.seam;
        const spoken = typed ?? this.setup.elements.pronounce(hit, scanner, hit.start, hit.end);
        scanner.seam.isOpen = isOpen;
        this.place(spoken, hit.start, hit.end, span, scope);
        at = hit.end;
      }
    }
    return at;
  }

  private readUnmarked(from: number, to: number): void {
    const { scanner, placer } = this;
    const { text } = this.passage;
    const { writer } = this.setup;
    for (let at = from; at < to; ) {
      if (text.charCodeAt(at) === SPACE) {
        if (scanner.partsLines(at)) writer.pause(scanner.pause);
        placer.space(at++);
        continue;
      }
      const limit = scanner.plainLimit(at, Math.min(to, placer.nextPoint()));
      const wordEnd = scanner.plainWordEnd(at, limit);
      if (wordEnd > at) {
        if (scanner.passWord(at)) writer.pause(scanner.pause);
        placer.word(at, wordEnd);
        // After a scale word or a sum, the next word is looked at by itself.
        const isQuiet = !scanner.seam.mayGoOn && !scanner.partsLines(wordEnd);
        at = isQuiet ? placer.furtherWords(wordEnd, limit) : wordEnd;
        continue;
      }
      const reading = this.readOne(at, to);
      const end = this.leaveFullStop(reading, at);
      if (scanner.seam.mayGoOn && placer.breaksBefore(at)) scanner.seam.isOpen = true;
      const parting = scanner.parting(at, reading);
      if (parting === "pause" || parting === "replace") writer.pause(scanner.pause);
      if (parting === "replace") reading.text = "";
      if (parting === "join") writer.attach();
      if (reading.kind !== DROPPED) placer.reading(reading, at, end);
      if (parting === "space" && scanner.language.spaced) writer.space();
      if (reading.text === "" && end < text.length && CLOSES_PHRASE.includes(text.charAt(end))) writer.noSpace();
      scanner.pass(reading);
      at = end;
    }
  }

  /** A value may run on through a tag, but a tag between digits parts two numbers: "12 <break/> 000". */
  private readOne(at: number, to: number): Reading {
    const reading = this.scanner.read(at, to);
    const cut = this.placer.tagBetweenNumbers(at, reading.end);
    return cut === undefined || SPELLED_KINDS.has(reading.kind)
      ? reading
      : this.scanner.readCutOff(at, Math.min(to, cut));
  }

  /** Where a reading ends. At the end of a sentence the dot of "etc." or "p.m." is the sentence's, and stays. */
  private leaveFullStop({ text: words, end }: Reading, at: number): number {
    const { text, complete } = this.passage;
    const takesDot = text.charCodeAt(end - 1) === FULL_STOP && end - at > 1 && !words.endsWith(".");
    return takesDot && complete && ONLY_CLOSERS.test(text.slice(end)) ? end - 1 : end;
  }
}
