// Markup that is not spoken. saxes judges it, but since no word is at stake a fault only warns.
import { quote } from "../../api/errors.js";
import type { SaxesReader } from "./saxes-reader.js";

export type SilentKind = "comment" | "processing instruction" | "XML declaration" | "DOCTYPE";

/** By the fault as saxes words it. */
const REPAIRS = new Map([
  [
    "an XML declaration must be at the start of the document.",
    "The XML declaration is not at the very start of the input; it was accepted there.",
  ],
  [
    "inappropriately located doctype declaration.",
    "A DOCTYPE belongs before the first element, once; this one was read all the same.",
  ],
  ["malformed comment.", 'A comment may not hold "--"; it was skipped all the same.'],
  ["disallowed character.", "Markup that holds a control character or an invalid one was accepted all the same."],
]);
/** saxes would take the next character for the other half. */
const LONE_SURROGATE = /\p{Surrogate}/gu;
/** saxes would read on past a comment that ends like this. */
const THREE_DASHES = /--->$/;
/** Inside a DOCTYPE, saxes would end a processing instruction at any `>` that comes after one of these. */
const INNER_QUESTION_MARK = /(?<!<)\?(?!>)/g;

export class SilentMarkup {
  /** What has come since the last `>`. */
  private part = "";
  private fault: string | undefined = undefined;

  constructor(
    readonly kind: SilentKind,
    readonly start: number,
    /** As written, so far. */
    public source: string,
    private readonly saxes: SaxesReader,
  ) {
    this.fault = saxes.check(source.toUpperCase()).fault;
  }

  get warning(): string | undefined {
    const { kind, source, fault } = this;
    if (fault) return REPAIRS.get(fault) ?? `The ${kind} ${quote(source)} is not well-formed, and was skipped.`;
    return source.startsWith("<!d") ? '"<!doctype" was read as "<!DOCTYPE".' : undefined;
  }

  /** Takes the input up to the next `>` at most, and says whether that was the end. */
  feed(text: string): boolean {
    this.source += text;
    this.part += text;
    if (!text.endsWith(">")) return false;
    let xml = this.part.replace(LONE_SURROGATE, "\0").replace(THREE_DASHES, "-- -->");
    this.part = "";
    if (this.kind === "DOCTYPE") xml = xml.replace(INNER_QUESTION_MARK, " ");
    // "??>" ends the declaration, and still counts as a fault.
    if (this.kind === "XML declaration" && !xml.endsWith("?>")) xml = `${xml.slice(0, -1)}??>`;
    const { fault, endsDoctype = false } = this.saxes.check(xml);
    this.fault ??= fault;
    return this.kind === "DOCTYPE" ? endsDoctype : xml.endsWith(this.kind === "comment" ? "-->" : "?>");
  }
}
