// Reads what follows a `<` that does not plainly start a well-formed tag. It stops and resumes at any character.
import { quote } from "../../api/errors.js";
import { codePointName, isNameChar, isNameStart, isXmlChar, MAX_NAME_LENGTH } from "./syntax.js";
import type { XmlOptions } from "./types.js";

/** `text`: the `<` is a less-than sign. `retry`: read it again, and let a curly quote close a straight one. */
export type Verdict = "more" | "tag" | "text" | "retry" | "broken" | "too-long";

type State = "open" | "name" | "between" | "attribute" | "equals" | "value" | "escape" | "quoted" | "bare" | "slash";

const DOUBLE_QUOTES = '"“”„‟«»″＂';
const SINGLE_QUOTES = "'‘’‚‛′";
/** With the no-break and ideographic spaces that word processors and input methods put in. */
const SPACES = " \t\n\r\u00a0\u3000\u0085\u2028";

export class LooseTag {
  name = "";
  closing = false;
  selfClosing = false;
  /** Names with their values as written. */
  readonly attributes: [string, string][] = [];
  readonly repairs: Set<string> = new Set();
  /** Why the verdict is `broken`. */
  fault = "";
  /** Where reading stopped, in the text that was fed last. */
  index = 0;

  private state: State = "open";
  private attribute = "";
  private value = "";
  private opener = "";
  private escaped = false;
  private spaced = false;
  private parted = false;
  private sawQuote = false;
  private sawCurlyInValue = false;
  private atWordStart = true;
  private inQuotation = false;

  constructor(
    private readonly options: XmlOptions,
    private readonly xml11: boolean,
    private readonly curlyCloses: boolean = false,
  ) {}

  /** Reads on from `from`, which at first is the index after the `<`. */
  feed(text: string, from: number, complete: boolean): Verdict {
    for (this.index = from; this.index < text.length; ) {
      const code = text.codePointAt(this.index) ?? 0;
      const char = String.fromCodePoint(code);
      this.index += char.length;
      if (!isXmlChar(code)) {
        this.repairs.add(`The control character ${codePointName(code)} in a tag was left out.`);
        continue;
      }
      const verdict = this.step(this.xml11 && (code === 0x85 || code === 0x2028) ? "\n" : char);
      if (verdict !== "more") return verdict;
    }
    if (!complete) return "more";
    return this.fail(
      this.state === "quoted" ? `the value of ${quote(this.attribute)} has no closing quote` : 'it has no ">"',
    );
  }

  private step(char: string): Verdict {
    switch (this.state) {
      case "open":
        return this.beforeName(char);
      case "name":
        if (!isNameChar(char)) return this.afterName(char);
        this.name += char;
        return this.name.length > MAX_NAME_LENGTH ? this.fail("its name is too long") : "more";
      case "between":
        return this.between(char);
      case "attribute":
        if (!isNameChar(char)) return this.enter("equals", char);
        this.attribute += char;
        return this.attribute.length > MAX_NAME_LENGTH ? this.fail("an attribute's name is too long") : "more";
      case "equals":
        if (char === "=") this.state = "value";
        else if (!this.isSpace(char)) return this.fail(`${quote(this.attribute)} has no value`, char === "/");
        return "more";
      case "value":
      case "escape":
        return this.beforeValue(char);
      case "quoted":
        return this.quoted(char);
      case "bare":
        return this.bare(char);
      case "slash":
        if (char === ">") return "tag";
        if (!SPACES.includes(char)) return this.fail('"/" is not followed by ">"');
        this.repairs.add('The space between "/" and ">" was left out.');
        return "more";
    }
  }

  private enter(state: State, char: string): Verdict {
    this.state = state;
    return this.step(char);
  }

  private isSpace(char: string): boolean {
    if (!SPACES.includes(char)) return false;
    if (char > " ") this.repairs.add(`${codePointName(char.charCodeAt(0))} in a tag was read as a space.`);
    return true;
  }

  private beforeName(char: string): Verdict {
    if (char === "/" && !this.closing) this.closing = true;
    else if (char === " ") this.spaced = true;
    else return isNameStart(char) ? this.enter("name", char) : "text";
    return "more";
  }

  private afterName(char: string): Verdict {
    if (this.spaced) {
      if (!this.closing && !this.options.vocabulary.isElement(this.name)) return "text";
      this.repairs.add(`The space before the tag name ${quote(this.name)} was left out.`);
    }
    return this.enter("between", char);
  }

  private between(char: string): Verdict {
    if (char === ">") return "tag";
    if (this.isSpace(char)) {
      this.parted = true;
      return "more";
    }
    if (this.closing || (char !== "/" && !isNameStart(char))) return this.fail(`${quote(char)} cannot stand there`);
    if (char === "/") {
      this.selfClosing = true;
      this.state = "slash";
      return "more";
    }
    if (!this.parted) this.repairs.add("A missing space between two attributes was put in.");
    this.attribute = "";
    return this.enter("attribute", char);
  }

  private beforeValue(char: string): Verdict {
    if (DOUBLE_QUOTES.includes(char) || SINGLE_QUOTES.includes(char)) {
      this.escaped = this.state === "escape";
      this.opener = char;
      this.sawQuote = true;
      this.state = "quoted";
      return "more";
    }
    if (this.state === "escape" || char === ">") return this.fail(`${quote(this.attribute)} has no value`);
    if (char === "\\") this.state = "escape";
    else if (!this.isSpace(char)) return this.enter("bare", char);
    return "more";
  }

  private quoted(char: string): Verdict {
    const straight = this.opener === '"' || this.opener === "'";
    const ofSameKind = (DOUBLE_QUOTES.includes(this.opener) ? DOUBLE_QUOTES : SINGLE_QUOTES).includes(char);
    const mayClose = ofSameKind && char !== this.opener && !this.isInnerQuote(straight);
    if (char === this.opener || (mayClose && (!straight || this.curlyCloses))) {
      if (!straight || char !== this.opener) {
        this.repairs.add(`The curly quotes around the value of ${quote(this.attribute)} were read as straight ones.`);
      }
      if (this.escaped) {
        if (this.value.endsWith("\\")) this.value = this.value.slice(0, -1);
        this.repairs.add(`The backslashes before the quotes of ${quote(this.attribute)} were left out.`);
      }
      this.endValue();
      return "more";
    }
    // Well-formed XML may hold a curly quote in a value, so it counts as the end only once the tag has gone wrong.
    if (mayClose) this.sawCurlyInValue = true;
    if (char === "<") {
      if (this.sawCurlyInValue) return "retry";
      this.repairs.add(`A bare "<" in the value of ${quote(this.attribute)} was read as text; write it as "&lt;".`);
    }
    return this.append(char);
  }

  /** Keeps track of a quotation inside a value in straight quotes, as in "say “hi”". */
  private isInnerQuote(straight: boolean): boolean {
    const closes = this.inQuotation;
    this.inQuotation = straight && !closes && this.atWordStart;
    return closes || this.inQuotation;
  }

  private bare(char: string): Verdict {
    if (char === "<" || char === '"') return this.fail(`the value of ${quote(this.attribute)} has no opening quote`);
    if (char !== ">" && !SPACES.includes(char)) return this.append(char);
    if (char === ">" && this.value.endsWith("/")) {
      this.value = this.value.slice(0, -1);
      this.selfClosing = true;
    }
    this.repairs.add(`The value of ${quote(this.attribute)} has no quotes, and was read as ${quote(this.value)}.`);
    this.endValue();
    return this.step(char);
  }

  private append(char: string): Verdict {
    this.value += char;
    this.atWordStart = char === " ";
    if (this.value.length <= this.options.limits.maxAttributeLength) return "more";
    this.fault = this.attribute;
    if (this.sawCurlyInValue) return "retry";
    return this.sawQuote || this.options.vocabulary.isElement(this.name) ? "too-long" : "text";
  }

  private endValue(): void {
    this.attributes.push([this.attribute, this.value]);
    this.value = "";
    this.parted = false;
    this.atWordStart = true;
    this.inQuotation = false;
    this.state = "between";
  }

  /** What is surely markup must not be spoken, so a fault in it is an error. Anything else was text all along. */
  private fail(fault: string, surelyMarkup: boolean = false): Verdict {
    if (this.sawCurlyInValue) return "retry";
    this.fault = fault;
    const known = !this.spaced && this.options.vocabulary.isElement(this.name);
    return surelyMarkup || known || this.sawQuote ? "broken" : "text";
  }
}
