// The elements that make one token of their content: say-as, sub, phoneme, and token or w.

import type { Phoneme } from "../api/markup.js";
import type { Match } from "../classes/value.js";
import type { LexiconLookup, Pronunciation } from "../lexicon/types.js";
import type { PhonemeEvent, SayAsEvent, SubEvent, TextEvent, WordEvent } from "../read/events.js";
import { SpokenText } from "../sentence/joining.js";
import { tidy } from "./fold.js";
import type { LanguageFor } from "./language.js";
import type { ElementEvent } from "./passage.js";
import { readSayAs, type Warnings } from "./say-as/read.js";
import type { Scanner } from "./scanner.js";

/** What an element or a lexicon makes of a stretch of text. */
export interface Spoken {
  kind: string;
  text: string;
  /** The last value in it. */
  match?: Match;
  phoneme?: Phoneme;
  role?: string;
  id?: string;
}

/** Aliases are read once each: a long one on a repeated word would otherwise cost its length every time. */
const MOST_REMEMBERED_ALIASES = 256;

export class ElementReader {
  private aliases?: Map<string, string>;

  constructor(
    private readonly lexicons: LexiconLookup,
    private readonly warnings: Warnings,
    private readonly languageFor: LanguageFor,
  ) {}

  /** Reads an element whose content is the scanner's text from `from` to `to`; undefined leaves it unmarked text. */
  read(event: ElementEvent, scanner: Scanner, from: number, to: number): Spoken | undefined {
    switch (event.type) {
      case "say-as":
        return readSayAs(event, scanner, from, to, this.warnings, this.languageFor);
      case "sub":
        return { kind: "alias", text: scanner.readAll(from, to) };
      case "phoneme":
        return this.pronounce({ phoneme: event.phoneme }, scanner, from, to);
      case "word": {
        const spoken = this.readWord(event, scanner, from, to);
        if (event.role !== undefined) spoken.role = event.role;
        if (event.id !== undefined) spoken.id = event.id;
        return spoken;
      }
    }
  }

  pronounce({ alias, phoneme }: Pronunciation, scanner: Scanner, from: number, to: number): Spoken {
    if (alias !== undefined) return { kind: "alias", text: this.readAlias(alias, scanner, from, to), phoneme };
    // An engine that cannot use the phonemes still needs words, but the author has said that letters are a word.
    const written = scanner.written.slice(from, to);
    return { kind: "word", text: /^[\p{L}\p{M} '’-]*$/u.test(written) ? written : scanner.readAll(from, to), phoneme };
  }

  private readAlias(alias: string, scanner: Scanner, from: number, to: number): string {
    this.aliases ??= new Map();
    const key = `${scanner.language.locale.tag} ${alias}`;
    let words = this.aliases.get(key);
    if (words === undefined) {
      words = scanner.contextOf(from, to).read(alias);
      if (this.aliases.size >= MOST_REMEMBERED_ALIASES) this.aliases.clear();
      this.aliases.set(key, words);
    }
    return words;
  }

  private readWord(event: WordEvent, scanner: Scanner, from: number, to: number): Spoken {
    if (event.parts.some((part: TextEvent | SayAsEvent | SubEvent | PhonemeEvent): boolean => part.type !== "text"))
      return this.readParts(event, scanner, from, to);
    const pronunciation = this.lexicons.appliesTo(event.scope)
      ? this.lexicons.find(scanner.written.slice(from, to), event.scope, event.expandedRoles)
      : undefined;
    if (pronunciation) return this.pronounce(pronunciation, scanner, from, to);
    const only = from < to ? scanner.read(from, to) : undefined;
    return only?.end === to
      ? { kind: only.text ? only.kind : "word", text: only.text, match: only.match }
      : { kind: "word", text: scanner.readAll(from, to) };
  }

  /** A word with say-as, sub or phoneme inside: each part is read by itself. */
  private readParts(event: WordEvent, scanner: Scanner, from: number, to: number): Spoken {
    const context = scanner.contextOf(from, to);
    const phrase = new SpokenText(scanner.language.spaced);
    const marked: Spoken[] = [];
    let plain = "";
    const addPlain = (): void => {
      if (/^\s/.test(plain)) phrase.space();
      phrase.add("word", context.read(plain));
      if (/\s/.test(plain.slice(-1))) phrase.space();
      plain = "";
    };
    for (const part of event.parts) {
      if (part.type === "text") {
        plain += part.text;
        continue;
      }
      addPlain();
      const content =
        part.type === "sub" ? part.alias : part.pieces.map((piece: TextEvent): string => piece.text).join("");
      const inner = scanner.over(tidy(content));
      const { length } = inner.written;
      const spoken = this.read(part, inner, 0, length) ?? { kind: "word", text: inner.readAll(0, length) };
      for (const { code, message } of inner.findings) context.warn(code, message);
      phrase.add(spoken.kind, spoken.text);
      marked.push(spoken);
    }
    addPlain();
    const [only] = marked;
    return only && marked.length === 1 && only.text === phrase.text ? only : { kind: "word", text: phrase.text };
  }
}
