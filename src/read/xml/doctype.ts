// The internal subset of a DOCTYPE: entities and attribute defaults, which even a non-validating parser must apply.

import { quote } from "../../api/errors.js";
import { matchAt } from "../../support/characters.js";
import { externalEntity, type References } from "./references.js";
import { malformed, NAME } from "./syntax.js";

const LITERAL = `(?:"[^"]*"|'[^']*')`;
const HEAD = new RegExp(`<!DOCTYPE\\s+${NAME}(?:\\s+(?:SYSTEM|PUBLIC)(?:\\s*${LITERAL}){1,2})?\\s*`, "iuy");
const IGNORED = /\s+|<!--.*?-->|<\?.*?\?>/sy;
const PARAMETER = new RegExp(`%${NAME};`, "uy");
const ENTITY = new RegExp(
  `<!ENTITY\\s+(?<percent>%\\s+)?(?<name>${NAME})\\s+` +
    `(?:(?<value>${LITERAL})|(?:SYSTEM|PUBLIC)(?:\\s+${LITERAL}){1,2}(?:\\s+NDATA\\s+${NAME})?)\\s*>`,
  "uy",
);
const ATTLIST = new RegExp(`<!ATTLIST\\s+(?<element>${NAME})`, "uy");
const ATTRIBUTE = new RegExp(
  `\\s+(?<name>${NAME})\\s+(?:(?:NOTATION\\s+)?\\([^()]*\\)|[A-Z]{2,8})\\s+` +
    `(?:#REQUIRED|#IMPLIED|(?:#FIXED\\s+)?(?<value>${LITERAL}))`,
  "uy",
);
const DECLARATION_END = /\s*>/y;
const OTHER_DECLARATION = new RegExp(`<!(?:ELEMENT|NOTATION)\\s[^"'>]*(?:${LITERAL}\\s*){0,2}>`, "y");
const CHARACTER_REFERENCE = /&#(?:x[0-9a-fA-F]{1,32}|[0-9]{1,32});/g;

/** Finds the `>` that ends a DOCTYPE, however the text is cut. */
export class DoctypeEnd {
  private inSubset = false;
  /** What ends the literal, comment or processing instruction that is open. */
  private closer = "";
  private recent = "";

  /** The index after the DOCTYPE, or -1 if it goes on. */
  find(text: string, from: number): number {
    for (let index = from; index < text.length; index++) {
      const char = text.charAt(index);
      this.recent = this.recent.slice(-3) + char;
      if (this.closer) {
        if (this.recent.endsWith(this.closer)) this.closer = "";
      } else if (char === '"' || char === "'") this.closer = char;
      else if (this.recent === "<!--") this.closer = "-->";
      else if (this.recent.endsWith("<?")) this.closer = "?>";
      else if (char === "[" || char === "]") this.inSubset = char === "[";
      else if (char === ">" && !this.inSubset) return index + 1;
    }
    return -1;
  }
}

export class Doctype {
  /** Default values by element, then by attribute. */
  readonly defaults: Map<string, Map<string, string>> = new Map();

  constructor(
    private readonly references: References,
    private readonly start: number,
    private readonly warn: (code: string, message: string) => void,
  ) {}

  read(source: string): void {
    const head = matchAt(HEAD, source, 0)?.[0].length ?? 0;
    if (head > 0 && head === source.length - 1) return;
    const subsetEnd = source.lastIndexOf("]");
    if (source[head] !== "[" || source.slice(subsetEnd + 1).trim() !== ">") {
      throw malformed(`The DOCTYPE ${quote(source)} is not well-formed.`, this.start);
    }
    this.declarations(source.slice(head + 1, subsetEnd), this.start + head + 1, true);
  }

  private declarations(text: string, start: number, verbatim: boolean): void {
    for (let index = 0; index < text.length; ) {
      const position = verbatim ? start + index : start;
      const length =
        (matchAt(IGNORED, text, index) ?? matchAt(OTHER_DECLARATION, text, index))?.[0].length ??
        this.entity(text, index) ??
        this.attributeList(text, index, position) ??
        this.parameter(text, index, position);
      if (length === undefined) {
        throw malformed(`The declaration ${quote(text.slice(index))} is not well-formed.`, position);
      }
      index += length;
    }
  }

  private entity(text: string, index: number): number | undefined {
    const match = matchAt(ENTITY, text, index);
    if (!match?.groups) return undefined;
    const { percent, name = "", value } = match.groups;
    // Character references are replaced now, other references when the entity is used.
    const replacement = value
      ?.slice(1, -1)
      .replace(CHARACTER_REFERENCE, (written: string): string => this.references.read(written, 0, true).text);
    this.references.declare(percent ? `%${name}` : name, replacement ?? null);
    return match[0].length;
  }

  private attributeList(text: string, index: number, position: number): number | undefined {
    const head = matchAt(ATTLIST, text, index);
    const element = head?.groups?.element;
    if (!head || element === undefined) return undefined;
    const defaults = this.defaults.get(element) ?? new Map<string, string>();
    this.defaults.set(element, defaults);
    let end = index + head[0].length;
    for (let match = matchAt(ATTRIBUTE, text, end); match; match = matchAt(ATTRIBUTE, text, end)) {
      const { name = "", value } = match.groups ?? {};
      if (value !== undefined && !defaults.has(name)) {
        defaults.set(name, this.references.attributeValue(value.slice(1, -1), position, this.warn));
      }
      end += match[0].length;
    }
    const close = matchAt(DECLARATION_END, text, end);
    return close ? end + close[0].length - index : undefined;
  }

  private parameter(text: string, index: number, position: number): number | undefined {
    const written = matchAt(PARAMETER, text, index)?.[0];
    if (written === undefined) return undefined;
    const name = written.slice(0, -1);
    const replacement = this.references.replacementOf(name);
    if (typeof replacement === "string") {
      this.references.expand(name, replacement, position, (): void => this.declarations(replacement, position, false));
    } else {
      const { code, message } = externalEntity(written);
      this.warn(code, message);
    }
    return written.length;
  }
}
