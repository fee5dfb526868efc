// Whether an element stands where it may and has the attributes it may. Its content is spoken either way.
import { quote } from "../../api/errors.js";
import { declaredPrefix } from "../xml/namespaces.js";
import { prefixOf } from "../xml/syntax.js";
import { VENDOR_PREFIXES } from "./dialects/vendors.js";
import { SSML_NAMESPACE } from "./document.js";
import type { Content, ElementRule, Frame } from "./frame.js";
import { ignoresCase, type KnownElement, nameOf } from "./rules.js";

const SCHEMA_INSTANCE = "http://www.w3.org/2001/XMLSchema-instance";
const HEAD = new Set(["meta", "metadata", "lexicon"]);
const NEW_IN_11 = new Set(["lang", "lookup", "token", "w"]);
const IN_WORD = new Set(["audio", "break", "emphasis", "mark", "phoneme", "prosody", "say-as", "sub"]);

const CONTENT_NAMES: Record<Content, string> = {
  empty: "an element that must be empty",
  text: "an element that holds text only",
  word: "a token",
  sentence: "a sentence",
  paragraph: "a paragraph",
  any: "the document",
};

function fitsIn(content: Content, inner: Content | undefined): boolean {
  switch (content) {
    case "empty":
    case "text":
      return false;
    case "word":
      return inner !== "word" && inner !== "sentence" && inner !== "paragraph";
    case "sentence":
      return inner !== "sentence" && inner !== "paragraph";
    default:
      return content === "any" || inner !== "paragraph";
  }
}

/** What no engine takes. */
function misplacement({ name, rule }: KnownElement, parent: Frame): string | undefined {
  if (name === "desc" && parent.name !== "audio") return 'belongs in "audio"';
  if (name === "speak" && parent.parent && parent.name !== "media") return "may only be the root";
  // IBM's older examples put content in a break.
  if (parent.name === "break" || fitsIn(parent.content, rule.content)) return undefined;
  return `may not stand in ${CONTENT_NAMES[parent.content]}`;
}

/** What the specification forbids besides. */
function strictMisplacement({ name }: KnownElement, parent: Frame): string | undefined {
  if (HEAD.has(name)) {
    if (parent.name !== "speak") return 'must be a child of "speak"';
    return parent.hasBody ? "must come before all text and other elements" : undefined;
  }
  const isWord = parent.name === "w" || parent.name === "token";
  const forbidden =
    name === "speak"
      ? parent.parent !== undefined
      : isWord
        ? !IN_WORD.has(name)
        : parent.name === "break" || (parent.name === "emphasis" && (name === "p" || name === "s"));
  return forbidden ? `may not stand in ${quote(parent.element.name)}` : undefined;
}

export function checkElement(frame: Frame, known: KnownElement, parent: Frame): void {
  const { element, document } = frame;
  const { strict } = document.options;
  if (element.name !== known.name && nameOf(element) !== known.name && (strict || !ignoresCase(known.name))) {
    frame.warn("repaired-markup", `was read as ${quote(known.name)}`);
  }
  const fault = misplacement(known, parent) ?? (strict ? strictMisplacement(known, parent) : undefined);
  if (fault) frame.warn("invalid-structure", `${fault}; it was read where it stands`);
  if (!HEAD.has(known.name)) parent.hasBody = true;
  if (!strict) return;
  if (known.dialect !== "ssml" || (document.version === "1.0" && NEW_IN_11.has(known.name))) {
    frame.warn("unknown-element", `is not part of SSML ${document.version}`);
  } else if (element.uri !== SSML_NAMESPACE && (known.name === "speak" || element.uri !== parent.element.uri)) {
    frame.warn("invalid-structure", `must be in the namespace ${SSML_NAMESPACE}`);
  }
}

export function checkNamespaces({ document, element }: Frame): void {
  for (const fault of document.xml.namespaces.faults(element, document.xml.xml11)) {
    document.warn("invalid-structure", fault, element);
  }
}

/** The name of the attribute that is meant, whatever its letter case. */
export function spelling(rule: ElementRule, name: string): string | undefined {
  const lower = name.toLowerCase();
  const matches = (known: string): boolean => known.toLowerCase() === lower;
  return rule.attributes?.find(matches) ?? rule.attributes10?.find(matches) ?? rule.vendorAttributes?.find(matches);
}

/** Also puts right the letter case of the attributes' names. */
export function checkAttributes(frame: Frame, { name: elementName, rule, dialect }: KnownElement): void {
  const { document, element } = frame;
  const strict = document.options.strict && dialect === "ssml";
  const standard = (strict && document.version === "1.0" && rule.attributes10) || rule.attributes;
  if (!standard) return;
  for (const name of element.attributeNames) {
    if (standard.includes(name) || declaredPrefix(name) !== undefined) continue;
    const known = spelling(rule, name);
    if (known !== undefined && known !== name) {
      if (frame.attributes === element.attributes)
        frame.attributes = Object.assign(Object.create(null), element.attributes);
      frame.attributes[known] ??= element.attributes[name] ?? "";
      delete frame.attributes[name];
      if (strict || !ignoresCase(elementName))
        frame.invalid(known, `is written ${quote(name)}, and was read all the same`, "repaired-markup");
      continue;
    }
    const prefix = prefixOf(name);
    const uri = prefix && document.xml.namespaces.resolve(prefix);
    if (strict) {
      if (uri !== SCHEMA_INSTANCE) frame.invalid(name, `is not an attribute that SSML ${document.version} gives it`);
    } else if (known === undefined && !isPassedOver(name, prefix, uri)) {
      frame.invalid(name, "is not an attribute of that element; it was ignored");
    }
  }
}

/** An attribute of another vocabulary. A misplaced `xml:lang` is not: its author expects a change of language. */
function isPassedOver(name: string, prefix: string, uri: string | undefined): boolean {
  return name !== "xml:lang" && (Boolean(uri) || VENDOR_PREFIXES.has(prefix) || prefix === "xsi");
}
