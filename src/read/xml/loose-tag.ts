// Works out what is meant by a `<` that does not plainly start a well-formed tag. It can wait at any character.
import { isChar, NAME_CHAR_RE, NAME_START_CHAR_RE } from "xmlchars/xml/1.0/ed5.js";
import { quote } from "../../api/errors.js";
import { codePointName, MAX_NAME_LENGTH } from "./syntax.js";
import type { XmlOptions } from "./types.js";

/** `text`: the `<` is a less-than sign. `retry`: read it again, and let a curly quote close a straight one. */
export type Verdict = "more" | "tag" | "text" | "retry" | "broken" | "too-long";

/** Each `yield` moves on to the next character. */
type Reading<Result> = Generator<undefined, Result, undefined>;

const DOUBLE_QUOTES = '"“”„‟«»″＂';
const SINGLE_QUOTES = "'‘’‚‛′";
/** With the no-break and ideographic spaces that word processors and input methods put in. */
const SPACES = " \t\n\r\u00a0\u3000\u0085\u2028";
const XML11_LINE_ENDS = "\u0085\u2028";
const LONE_AMPERSAND = /&(?![#\w])/g;

export class LooseTag {
  readonly repairs: Set<string> = new Set();
  /** Why the verdict is `broken`, or which attribute is `too-long`. */
  fault = "";
  /** As written, so far. */
  source = "<";
  name = "";
  closing = false;

  private readonly reading = this.tag();
  private char = "";
  private selfClosing = false;
  /** Names with their values as written. */
  private readonly attributes: [string, string][] = [];
  private spaced = false;
  private sawQuote = false;
  private sawCurlyInValue = false;
  /** The attribute whose quote is open. */
  private unclosed: string | undefined = undefined;

  constructor(
    readonly start: number,
    private readonly options: XmlOptions,
    private readonly xml11: boolean,
    private readonly curlyCloses: boolean,
  ) {}

  /** Takes what follows the `<`, and reads as much of it as the verdict needs. */
  feed(text: string, complete: boolean): Verdict {
    for (const char of text) {
      const code = char.codePointAt(0) ?? 0;
      this.source += char;
      if (!isChar(code)) {
        this.repairs.add(`The control character ${codePointName(code)} in a tag was left out.`);
        continue;
      }
      this.char = this.xml11 && XML11_LINE_ENDS.includes(char) ? "\n" : char;
      const verdict = this.reading.next().value;
      if (verdict) return verdict;
    }
    if (!complete) return "more";
    return this.fail(this.unclosed ? `the value of ${quote(this.unclosed)} has no closing quote` : 'it has no ">"');
  }

  toXml(repairValue: (written: string) => string): string {
    const takesAmpersand = this.options.vocabulary.takesAmpersand(this.name);
    const attributes = this.attributes.map(
      ([name, value]) => ` ${name}="${repairValue(takesAmpersand ? value.replace(LONE_AMPERSAND, "&amp;") : value)}"`,
    );
    return `<${this.closing ? "/" : ""}${this.name}${attributes.join("")}${this.selfClosing ? "/" : ""}>`;
  }

  private *tag(): Reading<Verdict> {
    for (; this.char === " " || (this.char === "/" && !this.closing); yield) {
      if (this.char === " ") this.spaced = true;
      else this.closing = true;
    }
    if (!NAME_START_CHAR_RE.test(this.char)) return "text";
    for (; NAME_CHAR_RE.test(this.char); yield) {
      this.name += this.char;
      if (this.name.length > MAX_NAME_LENGTH) return this.fail("its name is too long");
    }
    if (this.spaced) {
      if (!this.closing && !this.options.vocabulary.isElement(this.name)) return "text";
      this.repairs.add(`The space before the tag name ${quote(this.name)} was left out.`);
    }
    for (;;) {
      const parted = SPACES.includes(this.char);
      while (this.atSpace()) yield;
      const { char } = this;
      if (char === ">") return "tag";
      if (this.closing || (char !== "/" && !NAME_START_CHAR_RE.test(char)))
        return this.fail(`${quote(char)} cannot stand there`);
      if (char === "/") return yield* this.slash();
      if (!parted) this.repairs.add("A missing space between two attributes was put in.");
      const verdict = yield* this.attribute();
      if (verdict) return verdict;
    }
  }

  private *slash(): Reading<Verdict> {
    this.selfClosing = true;
    for (yield; SPACES.includes(this.char); yield) this.repairs.add('The space between "/" and ">" was left out.');
    return this.char === ">" ? "tag" : this.fail('"/" is not followed by ">"');
  }

  /** Gives a verdict only if the tag cannot go on. */
  private *attribute(): Reading<Verdict | undefined> {
    let name = "";
    for (; NAME_CHAR_RE.test(this.char); yield) {
      name += this.char;
      if (name.length > MAX_NAME_LENGTH) return this.fail("an attribute's name is too long");
    }
    while (this.atSpace()) yield;
    if (!this.at("=")) return this.fail(`${quote(name)} has no value`, this.at("/"));
    do yield;
    while (this.atSpace());
    const escaped = this.at("\\");
    if (escaped) yield;
    const quotes = [DOUBLE_QUOTES, SINGLE_QUOTES].find((kind) => this.at(kind));
    if (quotes) return yield* this.quotedValue(name, quotes, escaped);
    return escaped || this.at(">") ? this.fail(`${quote(name)} has no value`) : yield* this.bareValue(name);
  }

  private *quotedValue(name: string, quotes: string, escaped: boolean): Reading<Verdict | undefined> {
    const opener = this.char;
    const straight = opener === quotes[0];
    let value = "";
    let atWordStart = true;
    let inQuotation = false;
    this.sawQuote = true;
    this.unclosed = name;
    for (yield; this.char !== opener; yield) {
      if (this.at(quotes)) {
        if (!straight) break;
        // A quotation inside the value, as in "say “hi”".
        if (inQuotation || atWordStart) inQuotation = !inQuotation;
        else if (this.curlyCloses) break;
        // Well-formed XML may hold a curly quote in a value, so it counts as the end only once the tag has gone wrong.
        else this.sawCurlyInValue = true;
      } else if (this.at("<")) {
        if (this.sawCurlyInValue) return "retry";
        this.repairs.add(`A bare "<" in the value of ${quote(name)} was read as text; write it as "&lt;".`);
      }
      value += this.char;
      atWordStart = this.at(" ");
      if (value.length > this.options.limits.maxAttributeLength) return this.tooLong(name);
    }
    if (!straight || this.char !== opener) {
      this.repairs.add(`The curly quotes around the value of ${quote(name)} were read as straight ones.`);
    }
    if (escaped) this.repairs.add(`The backslashes before the quotes of ${quote(name)} were left out.`);
    this.attributes.push([name, escaped && value.endsWith("\\") ? value.slice(0, -1) : value]);
    this.unclosed = undefined;
    yield;
    return undefined;
  }

  private *bareValue(name: string): Reading<Verdict | undefined> {
    let value = "";
    for (; !this.at(">") && !this.at(SPACES); yield) {
      if (this.at('<"')) return this.fail(`the value of ${quote(name)} has no opening quote`);
      value += this.char;
      if (value.length > this.options.limits.maxAttributeLength) return this.tooLong(name);
    }
    this.selfClosing = this.at(">") && value.endsWith("/");
    if (this.selfClosing) value = value.slice(0, -1);
    this.repairs.add(`The value of ${quote(name)} has no quotes, and was read as ${quote(value)}.`);
    this.attributes.push([name, value]);
    return undefined;
  }

  private at(oneOf: string): boolean {
    return oneOf.includes(this.char);
  }

  private atSpace(): boolean {
    if (!this.at(SPACES)) return false;
    if (this.char > " ") this.repairs.add(`${codePointName(this.char.charCodeAt(0))} in a tag was read as a space.`);
    return true;
  }

  private tooLong(attribute: string): Verdict {
    this.fault = attribute;
    if (this.sawCurlyInValue) return "retry";
    return this.sawQuote || this.options.vocabulary.isElement(this.name) ? "too-long" : "text";
  }

  /** What is surely markup must not be spoken, so a fault in it is an error. Anything else was text all along. */
  private fail(fault: string, surelyMarkup: boolean = false): Verdict {
    if (this.sawCurlyInValue) return "retry";
    this.fault = fault;
    const known = !this.spaced && this.options.vocabulary.isElement(this.name);
    return surelyMarkup || known || this.sawQuote ? "broken" : "text";
  }
}
