// The caller's tags, written again so that they are namespace-well-formed.
import { spelling } from "../../read/ssml/checks.js";
import { declaredPrefix, isLegalBinding, Namespaces } from "../../read/xml/namespaces.js";
import { isQName } from "../../read/xml/syntax.js";
import type { OpenNode } from "./nodes.js";

const USUAL_NAMESPACES = new Map([
  ["mstts", "http://www.w3.org/2001/mstts"],
  ["vxml", "http://www.w3.org/2001/vxml"],
  ["xsi", "http://www.w3.org/2001/XMLSchema-instance"],
]);

export interface Tag {
  name: string;
  attributes: Map<string, string>;
}

export class Tags {
  /** Declarations for the root, of the prefixes that the caller left undeclared. */
  readonly missing: Map<string, string> = new Map();
  /** The bindings of the output, which lacks some of the input's elements. */
  private readonly namespaces = new Namespaces();

  /** Gives nothing for an element whose name cannot be written. */
  enter({ element, known, bindings }: OpenNode, depth: number): Tag | undefined {
    if (!isQName(element.name) || element.prefix === "xmlns") return undefined;
    const declarations = new Map<string, string>();
    const declare = (prefix: string, uri: string): void => {
      if (!isLegalBinding(prefix, uri, false)) return;
      declarations.set(prefix ? `xmlns:${prefix}` : "xmlns", uri);
      this.namespaces.bind(prefix, uri, depth);
    };
    const written = Object.entries(element.attributes).filter(([name]: [string, string]): boolean => isQName(name));
    for (const [name, value] of written) {
      const prefix = declaredPrefix(name);
      if (prefix !== undefined) declare(prefix, value.trim());
    }
    for (const [prefix, uri] of bindings ?? []) {
      if (uri !== undefined && uri !== this.namespaces.resolve(prefix)) declare(prefix, uri);
      if (this.namespaces.resolve(prefix) !== undefined) continue;
      this.missing.set(`xmlns:${prefix}`, USUAL_NAMESPACES.get(prefix) ?? `urn:x-prefix:${encodeURIComponent(prefix)}`);
    }

    const rule = known?.dialect === "sapi" ? undefined : known?.rule;
    const attributes = new Map<string, string>();
    const seen = new Set<string>();
    for (const [given, value] of written) {
      const name = (rule && spelling(rule, given)) ?? given;
      const kept = declaredPrefix(name) === undefined ? value : declarations.get(name);
      if (kept !== undefined && !seen.has(this.namespaces.expand(name))) attributes.set(name, kept);
      seen.add(this.namespaces.expand(name));
    }
    for (const [name, uri] of declarations) attributes.set(name, uri);
    const local = rule ? element.local.toLowerCase() : element.local;
    return { name: element.prefix ? `${element.prefix}:${local}` : local, attributes };
  }

  leave(depth: number): void {
    this.namespaces.leave(depth);
  }
}
