// A streaming, forgiving XML parser with true positions: the scanner repairs, saxes parses the tags.
import { NormalizeError, quote } from "../../api/errors.js";
import type { Span } from "../events.js";
import { Doctype } from "./doctype.js";
import type { LooseTag } from "./loose-tag.js";
import { declaredPrefix, Namespaces } from "./namespaces.js";
import { type Reference, References } from "./references.js";
import { Scanner, type ScannerSink } from "./scanner.js";
import { parseStartTag, type StartTag } from "./start-tag.js";
import { attributeTooLong, escapeAttribute, malformed, prefixOf, tooLarge } from "./syntax.js";
import type { XmlElement, XmlHandler, XmlOptions } from "./types.js";

/** Every name with the prefix repeats its namespace, so a long one would cost more than its length. */
const MAX_NAMESPACE_LENGTH = 512;

const pseudoAttribute = (name: string, value: string): string => `\\s+${name}\\s*=\\s*(?:"${value}"|'${value}')`;
const DECLARATION = new RegExp(
  `^<\\?xml${pseudoAttribute("version", "1\\.\\d+")}(?:${pseudoAttribute("encoding", "[A-Za-z][\\w.-]*")})?` +
    `(?:${pseudoAttribute("standalone", "(?:yes|no)")})?\\s*\\?>$`,
);
const VERSION_11 = /version\s{0,8}=\s{0,8}.1\.1\D/;

/** Takes a document or a fragment. Whether there is exactly one root is for the handler to judge. */
export class XmlParser implements ScannerSink {
  /** The bindings in force, from an element's `open` to its `close`. */
  readonly namespaces: Namespaces = new Namespaces();
  /** How much has been written. */
  length = 0;

  private readonly references: References;
  private readonly scanner: Scanner;
  private readonly elements: XmlElement[] = [];
  private declared: Doctype | undefined;
  private sawElement = false;
  /** Where the declaration belongs: after the byte order mark, if there is one. */
  private origin = 0;
  /** The outermost reference being expanded, and how many elements were open at the innermost one. */
  private entity: Span | undefined;
  private entityDepth = 0;

  constructor(
    private readonly handler: XmlHandler,
    private readonly options: XmlOptions,
  ) {
    this.references = new References(options.limits);
    this.scanner = new Scanner(this, this.references, options);
  }

  /** The earliest position that a later call of the handler, or an error, can point at. */
  get heldFrom(): number {
    return this.scanner.heldFrom;
  }

  get xml11(): boolean {
    return this.references.xml11;
  }

  write(chunk: string): void {
    if (this.length === 0 && chunk.charCodeAt(0) === 0xfeff) this.origin = 1;
    this.length += chunk.length;
    this.scanner.write(chunk, false);
  }

  end(): void {
    this.scanner.write("", true);
    const open = this.elements.at(-1);
    if (open) throw malformed(`The element ${quote(open.name)} is never closed.`, this.length);
  }

  text(text: string, start: number, end: number): void {
    const { entity } = this;
    if (!entity) this.handler.text(text, start, end);
    else if (text.length !== entity.end - entity.start) this.handler.text(text, entity.start, entity.end);
    else {
      // Text that happens to be as long as its reference would pass for the input itself.
      const cut = (text.codePointAt(0) ?? 0) > 0xffff ? 2 : 1;
      this.handler.text(text.slice(0, cut), entity.start, entity.end);
      this.handler.text(text.slice(cut), entity.start, entity.end);
    }
  }

  reference({ text, entity, warning }: Reference, start: number, end: number): void {
    if (warning) this.warning(warning.code, warning.message, start, end);
    if (entity !== undefined) this.expand(entity, text, this.entity ?? { start, end });
    else if (text) this.text(text, start, end);
  }

  plainTag(source: string, start: number, end: number): void {
    if (source.charCodeAt(1) === 0x2f) this.endTag(source, this.entity?.start ?? start, this.entity?.end ?? end);
    else this.startTag(source, this.entity?.start ?? start, this.entity?.end ?? end);
  }

  looseTag(tag: LooseTag, start: number, end: number): void {
    const position = this.entity?.start ?? start;
    const warn = (code: string, message: string): void => this.warning(code, message, start, end);
    for (const repair of tag.repairs) warn("repaired-markup", repair);
    let source = `<${tag.closing ? "/" : ""}${tag.name}`;
    const takesAmpersand = this.options.vocabulary.takesAmpersand(tag.name);
    for (const [name, value] of tag.attributes) {
      const written = takesAmpersand ? value.replace(/&(?![#\w])/g, "&amp;") : value;
      source += ` ${name}="${escapeAttribute(this.references.attributeValue(written, position, warn))}"`;
    }
    this.plainTag(source + (tag.selfClosing ? "/>" : ">"), start, end);
  }

  declaration(source: string, start: number, end: number): void {
    if (!this.sawElement) this.references.xml11 = VERSION_11.test(source);
    if (start !== this.origin || this.entity) {
      this.repair("The XML declaration is not at the very start of the input; it was accepted there.", start, end);
    } else if (!DECLARATION.test(source)) {
      this.repair(`The XML declaration ${quote(source)} is not well-formed, and was skipped.`, start, end);
    }
  }

  doctype(source: string, start: number, end: number): void {
    if (this.entity) throw malformed("An entity may not hold a DOCTYPE.", start);
    if (this.sawElement || this.declared) {
      this.repair("A DOCTYPE belongs before the first element, once; this one was read all the same.", start, end);
    } else if (source.startsWith("<!d")) this.repair('"<!doctype" was read as "<!DOCTYPE".', start, end);
    // Declarations are kept for good, so an endless stream may not go on making them.
    if (this.declared) this.references.spend(source.length, start);
    this.declared = new Doctype(this.references, start, (code: string, message: string): void =>
      this.warning(code, message, start, end),
    );
    this.declared.read(source);
  }

  comment(text: string, start: number, end: number): void {
    if (`${text}-`.includes("--")) this.repair('A comment may not hold "--"; it was skipped all the same.', start, end);
    this.handler.comment?.(text, this.entity?.start ?? start, this.entity?.end ?? end);
  }

  warning(code: string, message: string, start: number, end: number): void {
    this.handler.warning(code, message, this.entity?.start ?? start, this.entity?.end ?? end);
  }

  private repair(message: string, start: number, end: number): void {
    this.warning("repaired-markup", message, start, end);
  }

  private expand(name: string, replacement: string, reference: Span): void {
    const { entity, entityDepth } = this;
    this.entity = reference;
    this.entityDepth = this.elements.length;
    try {
      this.references.expand(name, replacement, reference.start, (): void => {
        new Scanner(this, this.references, this.options).write(replacement, true);
      });
    } catch (error) {
      if (!(error instanceof NormalizeError) || entity) throw error;
      // The inner scanner counts from the start of the replacement text.
      throw new NormalizeError(error.status, error.code, error.message, { position: reference.start });
    }
    if (this.elements.length > this.entityDepth) {
      throw malformed(`The entity ${quote(name)} opens an element that it does not close.`, reference.start);
    }
    this.entity = entity;
    this.entityDepth = entityDepth;
  }

  private startTag(source: string, start: number, end: number): void {
    const selfClosing = source.charCodeAt(source.length - 2) === 0x2f;
    const tag = parseStartTag(source, selfClosing, start);
    const { name, attributes, attributeNames } = tag;
    const { maxDepth, maxAttributeLength } = this.options.limits;
    const depth = this.elements.length;
    if (depth >= maxDepth) throw tooLarge("too-deep", `Elements are nested more than ${maxDepth} deep.`, start);
    const defaults = this.declared?.defaults.get(name);
    if (defaults) this.applyDefaults(defaults, tag, start);
    for (const attribute of attributeNames) {
      const value = attributes[attribute] ?? "";
      if (value.length > maxAttributeLength) throw attributeTooLong(attribute, maxAttributeLength, start);
      const prefix = declaredPrefix(attribute);
      if (prefix === undefined) continue;
      if (value.length > MAX_NAMESPACE_LENGTH) throw attributeTooLong(attribute, MAX_NAMESPACE_LENGTH, start);
      this.namespaces.bind(prefix, value.trim(), depth);
    }
    const prefix = prefixOf(name);
    const local = prefix ? name.slice(prefix.length + 1) : name;
    const uri = this.namespaces.resolve(prefix);
    const element: XmlElement = { name, prefix, local, uri, attributes, attributeNames, selfClosing, start, end };
    this.sawElement = true;
    this.handler.open(element);
    if (selfClosing) this.leave(element, this.entity ? start : end, end);
    else this.elements.push(element);
  }

  private applyDefaults(
    defaults: Map<string, string>,
    { attributes, attributeNames }: StartTag,
    position: number,
  ): void {
    for (const [name, value] of defaults) {
      this.references.spend(name.length + value.length, position);
      if (name in attributes) continue;
      attributes[name] = value;
      attributeNames.push(name);
    }
  }

  private endTag(source: string, start: number, end: number): void {
    const element = this.elements.length > this.entityDepth ? this.elements.pop() : undefined;
    if (!element) throw malformed(`The end tag ${quote(source)} has no start tag.`, start);
    const { name } = element;
    if (source.length !== name.length + 3 || !source.startsWith(name, 2)) {
      const expected = `</${name}>`;
      if (source.toLowerCase() !== expected.toLowerCase()) {
        throw malformed(`Found ${quote(source)} where ${quote(expected)} must close the open element.`, start);
      }
      if (!this.options.vocabulary.ignoresCase(name)) {
        this.repair(`${quote(source)} was read as ${quote(expected)}.`, start, end);
      }
    }
    this.leave(element, start, end);
  }

  private leave(element: XmlElement, start: number, end: number): void {
    this.handler.close(element, start, end);
    this.namespaces.leave(this.elements.length);
  }
}
