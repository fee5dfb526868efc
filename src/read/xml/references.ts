// What follows an `&`: a character reference, an entity of XML, of the DOCTYPE or of HTML, or nothing of the kind.
import { decodeHTMLStrict, replaceCodePoint } from "entities/decode";
import { quote } from "../../api/errors.js";
import type { Limits } from "../../api/limits.js";
import { matchAt } from "../../support/characters.js";
import { isXmlChar, malformed, NAME, tooLarge } from "./syntax.js";

export interface Reference {
  /** How much of the input it takes up. */
  length: number;
  text: string;
  /** Set where `text` is the replacement text of this declared entity, and must itself be parsed. */
  entity?: string;
  warning?: { code: string; message: string };
}

const REFERENCE = new RegExp(`&(?<body>#[xX][0-9a-fA-F]{0,32}|#[0-9]{0,32}|${NAME})?(?<semicolon>;)?`, "uy");

const PREDEFINED = new Map([
  ["amp", "&"],
  ["lt", "<"],
  ["gt", ">"],
  ["quot", '"'],
  ["apos", "'"],
]);

const BARE_AMPERSAND: Reference = repaired(1, "&", 'A bare "&" was read as text; write it as "&amp;".');

function repaired(length: number, text: string, message: string): Reference {
  return { length, text, warning: { code: "repaired-markup", message } };
}

/** The entities of one document, and the budget for expanding them. */
export class References {
  xml11 = false;
  /** Replacement texts; `null` for an external entity. */
  private declared: Map<string, string | null> | undefined;
  private expanding: Set<string> | undefined;
  private spent = 0;

  constructor(private readonly limits: Limits) {}

  /** The first declaration of a name binds. A parameter entity's name starts with `%`. */
  declare(name: string, replacement: string | null): void {
    this.declared ??= new Map();
    if (!this.declared.has(name)) this.declared.set(name, replacement);
  }

  replacementOf(name: string): string | null | undefined {
    return this.declared?.get(name);
  }

  /** Reads the reference at `index`. Gives nothing if more text may follow and could change the answer. */
  read(text: string, index: number, complete: true, inAttribute?: boolean): Reference;
  read(text: string, index: number, complete: boolean): Reference | undefined;
  read(text: string, index: number, complete: boolean, inAttribute: boolean = false): Reference | undefined {
    const match = matchAt(REFERENCE, text, index);
    const written = match?.[0] ?? "&";
    const body = match?.groups?.body;
    if (match?.groups?.semicolon) {
      if (body === undefined) return BARE_AMPERSAND;
      return body.startsWith("#") ? this.character(written, body) : this.named(written, body);
    }
    if (!complete && index + written.length === text.length) return undefined;
    // In an attribute, "&lt=5" is part of a query string.
    const meant = inAttribute ? undefined : body === "nbsp" ? "\u00a0" : PREDEFINED.get(body ?? "");
    if (meant === undefined) return BARE_AMPERSAND;
    return repaired(written.length, meant, `${quote(written)} lacks its ";" and was read as if it had one.`);
  }

  /** Runs `parse` over an entity's replacement text, within the limits. */
  expand(name: string, replacement: string, position: number, parse: () => void): void {
    this.expanding ??= new Set();
    if (this.expanding.has(name)) throw malformed(`The entity ${quote(name)} refers to itself.`, position);
    if (this.expanding.size >= this.limits.maxDepth) {
      throw tooLarge("too-deep", `Entities are nested more than ${this.limits.maxDepth} deep.`, position);
    }
    // An empty entity costs time too.
    this.spend(replacement.length || 1, position);
    this.expanding.add(name);
    parse();
    this.expanding.delete(name);
  }

  spend(length: number, position: number): void {
    this.spent += length;
    if (this.spent <= this.limits.maxEntityExpansion) return;
    const message = `The DOCTYPE's declarations expand to more than ${this.limits.maxEntityExpansion} characters.`;
    throw tooLarge("entity-expansion-too-large", message, position);
  }

  /** An attribute's value with its references replaced and its line ends and tabs made spaces. */
  attributeValue(raw: string, position: number, warn: (code: string, message: string) => void): string {
    return raw.replace(/&[^&]*|[^&]+/g, (part: string): string => {
      if (!part.startsWith("&")) return spaced(part);
      const { length, text, entity, warning } = this.read(part, 0, true, true);
      if (warning) warn(warning.code, warning.message);
      let value = text;
      if (entity !== undefined) {
        this.expand(entity, text, position, (): void => {
          value = this.attributeValue(text, position, warn);
        });
      }
      return value + spaced(part.slice(length));
    });
  }

  private character(written: string, body: string): Reference {
    const { length } = written;
    const hexadecimal = body[1] === "x" || body[1] === "X";
    const code = hexadecimal ? Number.parseInt(body.slice(2), 16) : Number.parseInt(body.slice(1), 10);
    if (Number.isNaN(code)) return BARE_AMPERSAND;
    if (!isXmlChar(code)) {
      const text = code === 11 || code === 12 ? " " : "";
      if (this.xml11 && code > 0 && code < 0x20) return { length, text };
      return repaired(length, text, `${quote(written)} is not a character that XML allows, and was left out.`);
    }
    if (code >= 0x80 && code <= 0x9f && !this.xml11 && replaceCodePoint(code) !== code) {
      const text = String.fromCodePoint(replaceCodePoint(code));
      return repaired(
        length,
        text,
        `${quote(written)} is a control character; it was read as ${quote(text)}, as in HTML.`,
      );
    }
    const text = String.fromCodePoint(code);
    if (body[1] !== "X") return { length, text };
    return repaired(length, text, `${quote(written)} needs a small "x", and was read as if it had one.`);
  }

  private named(written: string, name: string): Reference {
    const { length } = written;
    const predefined = PREDEFINED.get(name);
    if (predefined !== undefined) return { length, text: predefined };
    const replacement = this.replacementOf(name);
    if (typeof replacement === "string") return { length, text: replacement, entity: name };
    if (replacement === null) return { length, text: " ", warning: externalEntity(written) };
    const html = /^[a-z0-9]+$/i.test(name) ? decodeHTMLStrict(written) : written;
    if (html !== written) {
      return repaired(
        length,
        html,
        `${quote(written)} is an entity of HTML, not of XML; it was read as ${quote(html)}.`,
      );
    }
    return repaired(1, "&", `${quote(written)} is not a declared entity, and was read as text.`);
  }
}

export function externalEntity(written: string): { code: string; message: string } {
  return { code: "external-entity", message: `${quote(written)} is an external entity; it was not fetched.` };
}

function spaced(text: string): string {
  return text.replace(/\r\n|[\t\n\r]/g, " ");
}
