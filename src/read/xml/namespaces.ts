// Namespace bindings at constant cost a look-up; saxes walks up the open elements, which is quadratic in depth.
import { quote } from "../../api/errors.js";
import { isQName, prefixOf } from "./syntax.js";
import type { XmlElement } from "./types.js";

const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";
const XMLNS_NAMESPACE = "http://www.w3.org/2000/xmlns/";

/** The prefix that an attribute of this name declares: empty for `xmlns`, none for an ordinary attribute. */
export function declaredPrefix(attribute: string): string | undefined {
  if (!attribute.startsWith("xmlns")) return undefined;
  if (attribute.length === 5) return "";
  return attribute[5] === ":" ? attribute.slice(6) : undefined;
}

/** Whether Namespaces in XML allows the binding. Only version 1.1 can take a prefix's binding away. */
export function isLegalBinding(prefix: string, uri: string, xml11: boolean): boolean {
  if (prefix === "xmlns" || uri === XMLNS_NAMESPACE) return false;
  return (prefix === "xml") === (uri === XML_NAMESPACE) && (uri !== "" || prefix === "" || xml11);
}

export class Namespaces {
  private readonly bindings = new Map<string, string>();
  /** What to restore when the element at `depth` ends. */
  private readonly shadowed: { depth: number; prefix: string; uri: string | undefined }[] = [];

  resolve(prefix: string): string | undefined {
    return prefix === "xml" ? XML_NAMESPACE : this.bindings.get(prefix);
  }

  bind(prefix: string, uri: string | undefined, depth: number): void {
    this.shadowed.push({ depth, prefix, uri: this.bindings.get(prefix) });
    this.set(prefix, uri);
  }

  leave(depth: number): void {
    if (this.shadowed.length === 0) return;
    for (let last = this.shadowed.at(-1); last?.depth === depth; last = this.shadowed.at(-1)) {
      this.shadowed.pop();
      this.set(last.prefix, last.uri);
    }
  }

  /** `{namespace}name` for a prefixed name whose prefix is bound, else the name as it is. */
  expand(name: string): string {
    const prefix = prefixOf(name);
    const uri = prefix && this.resolve(prefix);
    return uri ? `{${uri}}${name.slice(prefix.length + 1)}` : name;
  }

  /** What keeps the open element from being namespace-well-formed. */
  faults(element: XmlElement, xml11: boolean): string[] {
    const faults: string[] = [];
    const seen = new Set<string>();
    const checkName = (name: string): void => {
      const prefix = prefixOf(name);
      if (!isQName(name)) faults.push(`${quote(name)} is not a qualified name.`);
      else if (prefix && !this.resolve(prefix)) faults.push(`The prefix of ${quote(name)} is not declared.`);
    };
    checkName(element.name);
    for (const [name, value] of Object.entries(element.attributes)) {
      const prefix = declaredPrefix(name);
      if (prefix === undefined) {
        checkName(name);
        if (seen.has(this.expand(name))) faults.push(`${quote(name)} repeats an attribute under another prefix.`);
        seen.add(this.expand(name));
      } else if (!isQName(name) || !isLegalBinding(prefix, value, xml11)) {
        faults.push(`${quote(name)} may not be bound to ${quote(value)}.`);
      }
    }
    return faults;
  }

  private set(prefix: string, uri: string | undefined): void {
    if (uri) this.bindings.set(prefix, uri);
    else this.bindings.delete(prefix);
  }
}
