// What the elements of one input share.
import { quote } from "../../api/errors.js";
import type { DocumentInfo } from "../../api/markup.js";
import type { Emit, ReaderOptions, Span } from "../events.js";
import type { XmlParser } from "../xml/parser.js";
import { isNcName, tooLarge } from "../xml/syntax.js";

export const SSML_NAMESPACE: string = "http://www.w3.org/2001/10/synthesis";

export class DocumentState {
  /** The answer's language: the first root's, else the request's. */
  lang: string;
  version = "1.1";
  base: string | undefined = undefined;
  /** Whether anything but white space and the prolog has been read. */
  begun = false;
  lexiconCount = 0;
  lexiconIds: Set<string> | undefined = undefined;
  prosodyGroups = 0;
  /** The input from `inputStart` on, which is at least all that an open element holds back. */
  input = "";
  inputStart = 0;

  private ids: Set<string> | undefined = undefined;
  private idsLength = 0;
  private infoLength = 0;

  constructor(
    /** Past every element that holds its content back. */
    readonly emit: Emit,
    readonly options: ReaderOptions,
    readonly xml: Pick<XmlParser, "namespaces" | "xml11">,
  ) {
    this.lang = options.lang;
  }

  warn(code: string, message: string, { start, end }: Span): void {
    this.emit({ type: "warning", code, message, start, end });
  }

  /** For what the vendors accept but a conforming document may not do. */
  warnIfStrict(code: string, message: string, span: Span): void {
    if (this.options.strict) this.warn(code, message, span);
  }

  /** Checks an `xml:id`. An endless stream is checked against its recent ids only. */
  registerId(id: string, tag: Span): void {
    if (!isNcName(id)) this.warnIfStrict("invalid-attribute", `xml:id=${quote(id)} is not a name.`, tag);
    if (!this.ids || this.idsLength > this.options.limits.maxHeldLength) {
      this.ids = new Set();
      this.idsLength = 0;
    }
    // Joining makes a copy; a slice would keep the whole chunk it came from alive.
    const key = `#${id}`;
    if (this.ids.has(key)) this.warn("invalid-attribute", `xml:id=${quote(id)} is used twice; both were kept.`, tag);
    this.ids.add(key);
    this.idsLength += key.length + 8;
  }

  /** Adds to the answer's `document`, which is kept to the end even in a stream. */
  describe(info: DocumentInfo, length: number, tag: Span): void {
    const { maxHeldLength } = this.options.limits;
    this.infoLength += length + 1;
    if (this.infoLength > maxHeldLength) {
      throw tooLarge(
        "held-input-too-large",
        `meta and metadata hold more than ${maxHeldLength} characters.`,
        tag.start,
      );
    }
    this.emit({ type: "document", info });
  }

  /** Resolves a reference against `xml:base`. */
  resolve(reference: string): string {
    const { base } = this;
    if (base === undefined || /^[a-z][a-z0-9+.-]*:/i.test(reference)) return reference;
    if (URL.canParse(reference, base)) return new URL(reference, base).href;
    // A base that is itself relative, such as "sounds/".
    return reference.startsWith("/") ? reference : base.slice(0, base.lastIndexOf("/") + 1) + reference;
  }
}
