// The internal subset of a DOCTYPE: entities and attribute defaults, which even a non-validating parser must apply.
// saxes finds where it ends, but reads none of it.

import { SaxesParser } from "saxes";
import { quote } from "../../api/errors.js";
import { matchAt } from "../../support/characters.js";
import { externalEntity, type References } from "./references.js";
import { malformed, NAME } from "./syntax.js";

const LITERAL = `(?:"[^"]*"|'[^']*')`;
const HEAD = new RegExp(`<!DOCTYPE\\s+${NAME}(?:\\s+(?:SYSTEM|PUBLIC)(?:\\s*${LITERAL}){1,2})?\\s*`, "iuy");
const IGNORED = `\\s+|<!--.*?-->|<\\?.*?\\?>|<!(?:ELEMENT|NOTATION)\\s[^"'>]*(?:${LITERAL}\\s*){0,2}>`;
const ENTITY =
  `<!ENTITY\\s+(?<percent>%\\s+)?(?<entity>${NAME})\\s+` +
  `(?:(?<replacement>${LITERAL})|(?:SYSTEM|PUBLIC)(?:\\s+${LITERAL}){1,2}(?:\\s+NDATA\\s+${NAME})?)\\s*>`;
const ATTRIBUTE =
  `\\s+(?<name>${NAME})\\s+(?:(?:NOTATION\\s+)?\\([^()]*\\)|[A-Z]{2,8})\\s+` +
  `(?:#REQUIRED|#IMPLIED|(?:#FIXED\\s+)?(?<value>${LITERAL}))`;
const ATTLIST = `<!ATTLIST\\s+(?<element>${NAME})(?<attributes>(?:${ATTRIBUTE})*)\\s*>`;
const DECLARATION = new RegExp(`${IGNORED}|${ENTITY}|${ATTLIST}|(?<parameter>%${NAME});`, "suy");
const ATTRIBUTES = new RegExp(ATTRIBUTE, "guy");
const CHARACTER_REFERENCE = /&#(?:x[0-9a-fA-F]{1,32}|[0-9]{1,32});/g;

/** What a well-formed attribute value stands for. */
function decodeValue(xml: string): string {
  const saxes = new SaxesParser();
  const values: string[] = [];
  saxes.on("attribute", ({ value }) => values.push(value));
  saxes.write(`<a b="${xml}"`);
  return values.join("");
}

export class Doctype {
  /** Default values by element, then by attribute. */
  private readonly defaults = new Map<string, Map<string, string>>();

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

  /** Adds the attributes that an element has by default and was not given. */
  addDefaults(element: string, attributes: Record<string, string>, names: string[], position: number): void {
    for (const [name, value] of this.defaults.get(element) ?? []) {
      this.references.spend(name.length + value.length, position);
      if (name in attributes) continue;
      attributes[name] = value;
      names.push(name);
    }
  }

  private declarations(text: string, start: number, verbatim: boolean): void {
    for (let index = 0; index < text.length; ) {
      const position = verbatim ? start + index : start;
      const match = matchAt(DECLARATION, text, index);
      if (!match) throw malformed(`The declaration ${quote(text.slice(index))} is not well-formed.`, position);
      const { percent, entity, replacement, element, attributes = "", parameter } = match.groups ?? {};
      if (entity) this.entity(percent ? `%${entity}` : entity, replacement);
      if (element) this.attributeList(element, attributes, position);
      if (parameter) this.parameter(parameter, position);
      index += match[0].length;
    }
  }

  /** Character references are replaced now, other references when the entity is used. */
  private entity(name: string, literal: string | undefined): void {
    const decode = (written: string): string => decodeValue(this.references.read(written, 0).xml);
    this.references.declare(name, literal?.slice(1, -1).replace(CHARACTER_REFERENCE, decode) ?? null);
  }

  private attributeList(element: string, attributes: string, position: number): void {
    const defaults = this.defaults.get(element) ?? new Map<string, string>();
    this.defaults.set(element, defaults);
    for (const { groups: { name = "", value } = {} } of attributes.matchAll(ATTRIBUTES)) {
      if (value === undefined || defaults.has(name)) continue;
      defaults.set(name, decodeValue(this.references.repairValue(value.slice(1, -1), position, this.warn)));
    }
  }

  private parameter(name: string, position: number): void {
    const replacement = this.references.replacementOf(name);
    if (typeof replacement === "string") {
      this.references.expand(name, replacement, position, () => this.declarations(replacement, position, false));
    } else {
      const { code, message } = externalEntity(`${name};`);
      this.warn(code, message);
    }
  }
}
