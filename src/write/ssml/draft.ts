// The document being written: markup, and the tokens' words with the spacing that the answer gives them.

import type { Answer, Token } from "../../api/answer.js";
import { NormalizeError } from "../../api/errors.js";
import type { Style } from "../../api/markup.js";
import type { Span } from "../../read/events.js";
import { isBlank } from "../../read/ssml/frame.js";
import { escapeAttribute, escapeText } from "../../read/xml/syntax.js";
import { isWordChar } from "../../support/characters.js";

/** Words that can still be wrapped, should they turn out to be read anew. The span is in the last `toString()`. */
export interface Words extends Span {
  xml: string;
  guarded: boolean;
}

export interface Placement {
  /** Inside an element that holds text only. */
  textOnly?: boolean;
  /** Inside an element that already gives the pronunciation. */
  pronounced?: boolean;
  /** Inside an element that is one word. */
  inWord?: boolean;
  /** Emphasis that no element of the document gives. */
  emphasis?: Style["emphasis"];
}

export function startTag(
  name: string,
  attributes: Iterable<[string, string | undefined]>,
  empty: boolean = false,
): string {
  let tag = `<${name}`;
  for (const [key, value] of attributes) if (value !== undefined) tag += ` ${key}="${escapeAttribute(value)}"`;
  return tag + (empty ? "/>" : ">");
}

export class Draft {
  readonly words: Words[] = [];
  /** With its colon, where the document writes SSML's elements with one. */
  prefix = "";
  private readonly parts: (string | Words)[] = [];
  /** Where the last token that was written ends in the answer's text. */
  private offset = 0;
  private spaced = true;
  private emphasis: Style["emphasis"];
  /** White space waits, so that emphasis can end before it. */
  private blank = "";
  private length = 0;
  /** A comma or a full stop that the answer has after the last token, and that no token holds. */
  private pause = "";
  private readonly tokenOffsets: ReadonlySet<number>;

  constructor(
    private readonly answer: Answer,
    private readonly maxLength: number,
  ) {
    this.tokenOffsets = new Set(answer.tokens.filter(({ text }) => text !== "").map(({ offset }) => offset));
  }

  markup(xml: string): void {
    this.emphasize(undefined);
    this.add(xml);
  }

  /** Puts markup before everything else. */
  prepend(xml: string): void {
    this.parts.unshift(xml);
  }

  space(blank: string): void {
    this.blank += escapeText(blank);
    this.spaced ||= this.blank !== "";
  }

  /** Writes the space that the answer has before the token, unless there is one already. */
  separate(token: Token): void {
    const isApart =
      token.text !== "" && token.offset > this.offset && isBlank(this.answer.text.charAt(token.offset - 1));
    if (!this.spaced && isApart) this.space(" ");
  }

  /** For a token whose words the caller writes itself. */
  pass(token: Token): void {
    this.separate(token);
    if (token.text === "") return;
    this.offset = token.offset + token.text.length;
    this.spaced = false;
    this.pause = this.tokenOffsets.has(this.offset) ? "" : this.answer.text.charAt(this.offset).trim();
  }

  /** Writes the pause after the last token, unless that would put it inside a word. */
  writePause({ textOnly, pronounced, inWord }: Placement): void {
    if (this.pause === "" || textOnly || pronounced || inWord) return;
    this.add(this.pause);
    this.pause = "";
  }

  token(token: Token, placement: Placement): void {
    const { textOnly, pronounced, emphasis } = placement;
    const { text, offset, phoneme } = token;
    if (text === "") return;
    // A tag would cut "un*believ*able" into three words.
    const continuesWord =
      offset === this.offset && isWordChar(this.answer.text.charCodeAt(offset - 1)) && isWordChar(text.charCodeAt(0));
    this.pass(token);
    this.emphasize(continuesWord ? this.emphasis : emphasis);
    const xml = escapeText(text);
    if (textOnly || pronounced) this.add(xml);
    else if (phoneme) {
      const name = `${this.prefix}phoneme`;
      const { alphabet, ph, type } = phoneme;
      this.add(`${startTag(name, Object.entries({ alphabet, ph, type }))}${xml}</${name}>`);
    } else this.addWords(xml, continuesWord);
    this.writePause(placement);
  }

  toString(): string {
    let xml = "";
    for (const part of this.parts) {
      if (typeof part === "string") {
        xml += part;
        continue;
      }
      part.start = xml.length;
      xml += part.guarded ? `<${this.prefix}say-as interpret-as="name">${part.xml}</${this.prefix}say-as>` : part.xml;
      part.end = xml.length;
    }
    return xml;
  }

  private add(part: string | Words): void {
    this.parts.push(part);
    this.length += typeof part === "string" ? part.length : part.xml.length;
    if (this.length <= this.maxLength) return;
    throw new NormalizeError(413, "answer-too-large", `The SSML would be longer than ${this.maxLength} characters.`);
  }

  private addWords(xml: string, continuesWord: boolean): void {
    const last = this.words.at(-1);
    if (continuesWord && last && last === this.parts.at(-1)) {
      last.xml += xml;
      return;
    }
    const words = { xml, guarded: false, start: 0, end: 0 };
    this.words.push(words);
    this.add(words);
  }

  private emphasize(level: Style["emphasis"]): void {
    const changes = level !== this.emphasis;
    if (changes && this.emphasis) this.add(`</${this.prefix}emphasis>`);
    if (this.blank) this.add(this.blank);
    if (changes && level) this.add(`<${this.prefix}emphasis level="${level}">`);
    this.blank = "";
    this.emphasis = level;
  }
}
