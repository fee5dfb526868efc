// What follows an `&`. A reference that XML has is left for saxes to replace; any other is made into one that it has.
import { decodeHTMLStrict, replaceCodePoint } from "entities/decode";
import { isChar } from "xmlchars/xml/1.0/ed5.js";
import { quote } from "../../api/errors.js";
import type { Limits } from "../../api/limits.js";
import { matchAt } from "../../support/characters.js";
import { escapeAttribute, escapeText, isSpaceControl, malformed, NAME, tooLarge } from "./syntax.js";

export interface Reference {
  /** How much of the input it takes up. */
  length: number;
  /** What saxes gets in its place. */
  xml: string;
  /** Set where `xml` is the replacement text of this declared entity, and may itself need repair. */
  entity?: string;
  warning?: { code: string; message: string };
}

/** XML allows any number of leading zeros. */
const MOST_DIGITS = 1024;
const BODY = `#[xX][0-9a-fA-F]{0,${MOST_DIGITS}}|#[0-9]{0,${MOST_DIGITS}}|${NAME}`;
const REFERENCE = new RegExp(`&(${BODY})(;)?`, "uy");
/** The text ends inside what may yet become a reference. */
export const CUT_REFERENCE: RegExp = new RegExp(`&(?:${BODY})?$`, "uy");
const PREDEFINED = new Set(["amp", "lt", "gt", "quot", "apos"]);
const HTML_NAME = /^[a-z0-9]+$/i;
const FROM_EACH_AMPERSAND = /&[^&]*|[^&]+/g;
const BARE_AMPERSAND: Reference = repaired(1, "&amp;", 'A bare "&" was read as text; write it as "&amp;".');

function repaired(length: number, xml: string, message: string): Reference {
  return { length, xml, warning: { code: "repaired-markup", message } };
}

/** The entities of one document, and the budget for expanding them. */
export class References {
  /** Replacement texts; `null` for an external entity. */
  private declared: Map<string, string | null> | undefined = undefined;
  private expanding: Set<string> | undefined = undefined;
  private spent = 0;

  constructor(
    private readonly limits: Limits,
    private readonly document: { readonly xml11: boolean },
  ) {}

  /** The first declaration of a name binds. A parameter entity's name starts with `%`. */
  declare(name: string, replacement: string | null): void {
    this.declared ??= new Map();
    if (!this.declared.has(name)) this.declared.set(name, replacement);
  }

  replacementOf(name: string): string | null | undefined {
    return this.declared?.get(name);
  }

  read(text: string, index: number, inAttribute: boolean = false): Reference {
    const [written = "", body, semicolon] = matchAt(REFERENCE, text, index) ?? [];
    if (body === undefined) return BARE_AMPERSAND;
    if (semicolon) return body.startsWith("#") ? this.character(written, body) : this.named(written, body);
    // In an attribute, "&lt=5" is part of a query string.
    if (inAttribute || !(PREDEFINED.has(body) || body === "nbsp")) return BARE_AMPERSAND;
    const xml = body === "nbsp" ? "\u00a0" : `${written};`;
    return repaired(written.length, xml, `${quote(written)} lacks its ";" and was read as if it had one.`);
  }

  /** Runs `parse` over an entity's replacement text, within the limits. */
  expand<Result>(name: string, replacement: string, position: number, parse: () => Result): Result {
    this.expanding ??= new Set();
    if (this.expanding.has(name)) throw malformed(`The entity ${quote(name)} refers to itself.`, position);
    if (this.expanding.size >= this.limits.maxDepth) {
      throw tooLarge("too-deep", `Entities are nested more than ${this.limits.maxDepth} deep.`, position);
    }
    // An empty entity costs time too.
    this.spend(replacement.length || 1, position);
    this.expanding.add(name);
    const result = parse();
    this.expanding.delete(name);
    return result;
  }

  spend(length: number, position: number): void {
    this.spent += length;
    if (this.spent <= this.limits.maxEntityExpansion) return;
    const message = `The DOCTYPE's declarations expand to more than ${this.limits.maxEntityExpansion} characters.`;
    throw tooLarge("entity-expansion-too-large", message, position);
  }

  /** An attribute's value as it may stand in double quotes, with declared entities expanded. */
  repairValue(written: string, position: number, warn: (code: string, message: string) => void): string {
    return written.replace(FROM_EACH_AMPERSAND, (part) => {
      if (!part.startsWith("&")) return literal(part);
      const { length, xml, entity, warning } = this.read(part, 0, true);
      if (warning) warn(warning.code, warning.message);
      const value =
        entity === undefined ? xml : this.expand(entity, xml, position, () => this.repairValue(xml, position, warn));
      return value + literal(part.slice(length));
    });
  }

  private character(written: string, body: string): Reference {
    const { length } = written;
    const hexadecimal = body[1] === "x" || body[1] === "X";
    const code = hexadecimal ? Number.parseInt(body.slice(2), 16) : Number.parseInt(body.slice(1), 10);
    if (Number.isNaN(code)) return BARE_AMPERSAND;
    if (!isChar(code)) {
      const xml = isSpaceControl(code) ? " " : "";
      if (this.document.xml11 && code > 0 && code < 0x20) return { length, xml };
      return repaired(length, xml, `${quote(written)} is not a character that XML allows, and was left out.`);
    }
    if (!this.document.xml11 && replaceCodePoint(code) !== code) {
      const html = String.fromCodePoint(replaceCodePoint(code));
      const message = `${quote(written)} is a control character; it was read as ${quote(html)}, as in HTML.`;
      return repaired(length, html, message);
    }
    if (body[1] !== "X") return { length, xml: written };
    const message = `${quote(written)} needs a small "x", and was read as if it had one.`;
    return repaired(length, written.toLowerCase(), message);
  }

  private named(written: string, name: string): Reference {
    const { length } = written;
    if (PREDEFINED.has(name)) return { length, xml: written };
    const replacement = this.replacementOf(name);
    if (typeof replacement === "string") return { length, xml: replacement, entity: name };
    if (replacement === null) return { length, xml: " ", warning: externalEntity(written) };
    const html = HTML_NAME.test(name) ? decodeHTMLStrict(written) : written;
    if (html === written)
      return repaired(1, "&amp;", `${quote(written)} is not a declared entity, and was read as text.`);
    const message = `${quote(written)} is an entity of HTML, not of XML; it was read as ${quote(html)}.`;
    return repaired(length, escapeAttribute(html), message);
  }
}

export function externalEntity(written: string): { code: string; message: string } {
  return { code: "external-entity", message: `${quote(written)} is an external entity; it was not fetched.` };
}

/** Tabs and line ends stay, for saxes to make spaces of. */
function literal(text: string): string {
  return escapeText(text).replaceAll('"', "&quot;");
}
