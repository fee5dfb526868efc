// The caller's document as a flat list, repaired and with its entities expanded.
import type { Limits } from "../../api/limits.js";
import type { Span } from "../../read/events.js";
import { identify, type KnownElement, VOCABULARY } from "../../read/ssml/rules.js";
import { XmlParser } from "../../read/xml/parser.js";
import { prefixOf } from "../../read/xml/syntax.js";
import type { XmlElement } from "../../read/xml/types.js";

export interface TextNode extends Span {
  type: "text";
  text: string;
  /** Whether it matches its span unit for unit. */
  verbatim: boolean;
}

export interface OpenNode extends Span {
  type: "open";
  element: XmlElement;
  known: KnownElement | undefined;
  /** What the prefixes in its names are bound to. */
  bindings: Map<string, string | undefined> | undefined;
  /** The index of its close node. */
  closedAt: number;
  /** Whether it has a `desc` child with text in it. */
  described: boolean;
}

export interface CloseNode extends Span {
  type: "close";
}

export interface CommentNode extends Span {
  type: "comment";
  text: string;
}

export type XmlNode = TextNode | OpenNode | CloseNode | CommentNode;

export function parseNodes(input: string, limits: Limits): XmlNode[] {
  const nodes: XmlNode[] = [];
  const open: OpenNode[] = [];
  /** The elements that the open `desc` elements describe. */
  const describing: (OpenNode | undefined)[] = [];
  const parser: XmlParser = new XmlParser(
    {
      text(text: string, start: number, end: number): void {
        const last = nodes.at(-1);
        if (last?.type === "text" && last.start === start) last.text += text;
        else nodes.push({ type: "text", text, verbatim: text.length === end - start, start, end });
        const described = describing.at(-1);
        if (described && /\S/.test(text)) described.described = true;
      },
      open(element: XmlElement): void {
        const prefixes = [element.name, ...element.attributeNames].map(prefixOf).filter(isBindable);
        const bindings =
          prefixes.length > 0
            ? new Map(prefixes.map((p: string): [string, string | undefined] => [p, parser.namespaces.resolve(p)]))
            : undefined;
        const { start, end } = element;
        const node: OpenNode = {
          type: "open",
          element,
          known: identify(element),
          bindings,
          closedAt: 0,
          described: false,
          start,
          end,
        };
        if (node.known?.name === "desc") describing.push(open.at(-1));
        open.push(node);
        nodes.push(node);
      },
      close(_element: XmlElement, start: number, end: number): void {
        const node = open.pop();
        if (node) node.closedAt = nodes.length;
        if (node?.known?.name === "desc") describing.pop();
        nodes.push({ type: "close", start, end });
      },
      comment: (text: string, start: number, end: number): number => nodes.push({ type: "comment", text, start, end }),
      warning: (): undefined => undefined,
    },
    { limits, vocabulary: VOCABULARY },
  );
  parser.write(input);
  // The reader has accepted the document, so only a skipped stretch can have left an element open.
  parser.closeTo(0);
  parser.end();
  return nodes;
}

function isBindable(prefix: string): boolean {
  return prefix !== "" && prefix !== "xml" && prefix !== "xmlns";
}
