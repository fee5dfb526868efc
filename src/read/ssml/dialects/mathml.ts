// MathML as a line of text, such as "a² + b² = c²", which is then read like any other.
import type { Emit, Scope, Span } from "../../events.js";
import { type ElementRule, type ForeignContent, type Frame, isBlank } from "../frame.js";

interface Piece extends Span {
  text: string;
}

interface MathNode {
  name: string;
  attributes: Record<string, string>;
  startTag: Span;
  endTag: Span;
  children: MathNode[];
  /** A node of text has no name, and only this. */
  pieces: Piece[];
}

const SILENT = new Set(["annotation", "annotation-xml", "mphantom", "mspace", "none", "mprescripts"]);
const LEAVES = new Set(["mi", "mn", "mo", "mtext", "ms", "ci", "cn"]);
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const ROOTS = new Map([
  ["2", "√"],
  ["3", "∛"],
  ["4", "∜"],
]);
const OPENING = /^[([{√]$/;
const CLOSING = /^[)\]},;.!%°′″]$/;
/** Function application, and invisible times, comma and plus. */
const INVISIBLE = /^[\u2061-\u2064]$/;

function textOf(node: MathNode | undefined): string {
  return node && LEAVES.has(node.name)
    ? node.children
        .flatMap((child: MathNode): string[] => child.pieces.map((piece: Piece): string => piece.text))
        .join("")
        .trim()
    : "";
}

/** The node itself, or the only thing in it. */
function unwrapped(node: MathNode | undefined): MathNode | undefined {
  const only = node?.name === "mrow" && node.children.length === 1;
  return only ? unwrapped(node.children[0]) : node;
}

/** One letter in italics, with or without a script. Units are written upright. */
function isVariable(node: MathNode | undefined): boolean {
  if (node?.name.startsWith("msu")) return isVariable(node.children[0]);
  return node?.name === "mi" && textOf(node).length === 1 && node.attributes.mathvariant !== "normal";
}

class LinearText {
  constructor(
    private readonly out: Emit,
    private readonly scope: Scope,
  ) {}

  write(node: MathNode | undefined): void {
    if (!node) return;
    const [first, second, third] = node.children;
    switch (node.name) {
      case "":
        for (const piece of node.pieces) this.put(piece.text, piece);
        return;
      case "mo":
        if (textOf(node) === "-") this.put("−", first?.pieces[0] ?? node.startTag);
        else if (!INVISIBLE.test(textOf(node))) this.write(first);
        return;
      case "msup":
      case "msubsup":
        this.operand(first);
        if (node.name === "msubsup") this.row([second], " ", true);
        this.power(node.name === "msup" ? second : third);
        break;
      case "mfrac":
        this.fraction(first, second);
        break;
      case "msqrt":
        this.put("√", node.startTag);
        this.operand(node.children.length === 1 ? first : { ...node, name: "mrow" });
        return;
      case "mroot":
        this.root(node);
        break;
      case "mfenced":
        this.put(node.attributes.open ?? "(", node.startTag);
        this.row(node.children, ", ");
        this.put(node.attributes.close ?? ")", node.endTag);
        return;
      default:
        this.row(node.children, node.name === "mtable" ? "; " : node.name === "mtr" ? ", " : " ");
        return;
    }
    // Children beyond those that the element takes are still spoken.
    this.row(node.children.slice(node.name === "msubsup" ? 3 : 2), " ", true);
  }

  private put(text: string, { start, end }: Span): void {
    if (text) this.out({ type: "text", text, scope: this.scope, start, end });
  }

  private row(nodes: (MathNode | undefined)[], separator: string, continues: boolean = false): void {
    let before: MathNode | undefined;
    for (const node of nodes) {
      if (!node) continue;
      const tight = separator === " " && (OPENING.test(textOf(before)) || CLOSING.test(textOf(node)));
      // "2 m" in a formula is a product, not a length.
      const multiplies = separator === " " && before?.name === "mn" && isVariable(node);
      if ((before || continues) && !tight) this.put(multiplies ? " × " : separator, node.startTag);
      this.write(node);
      before = node;
    }
  }

  /** In brackets, unless it is one thing or has its own. */
  private operand(wrapped: MathNode | undefined): void {
    const node = unwrapped(wrapped);
    if (!node) return;
    const bracketed =
      OPENING.test(textOf(node.children[0])) &&
      node.children.findIndex((child: MathNode): boolean => /^[)\]}]$/.test(textOf(child))) ===
        node.children.length - 1;
    const compound = node.name === "mfrac" || (node.name === "mrow" && !bracketed);
    if (compound) this.put("(", node.startTag);
    this.write(node);
    if (compound) this.put(")", node.endTag);
  }

  private power(wrapped: MathNode | undefined): void {
    const node = unwrapped(wrapped);
    if (!node) return;
    const exponent = textOf(node);
    const pieces = node.children[0]?.pieces ?? [];
    if (/^\d+$/.test(exponent)) {
      const span = { start: pieces[0]?.start ?? 0, end: pieces.at(-1)?.end ?? 0 };
      this.put(Array.from(exponent, (digit: string): string | undefined => SUPERSCRIPTS[Number(digit)]).join(""), span);
      return;
    }
    if (node.name !== "mo") this.put("^", node.startTag);
    this.operand(node);
  }

  private fraction(numerator: MathNode | undefined, denominator: MathNode | undefined): void {
    const isPlain = [numerator, denominator].every((node: MathNode | undefined): boolean =>
      /^\d+$/.test(textOf(unwrapped(node))),
    );
    this.operand(numerator);
    if (denominator) this.put(isPlain ? "/" : " ÷ ", denominator.startTag);
    this.operand(denominator);
  }

  private root({ children: [radicand, degree], startTag }: MathNode): void {
    const sign = ROOTS.get(textOf(unwrapped(degree)));
    if (sign) this.put(sign, startTag);
    this.operand(radicand);
    if (sign || !degree) return;
    this.put("^(1 ÷ ", degree.startTag);
    this.operand(degree);
    this.put(")", degree.endTag);
  }
}

/** White space at either end of an element's text means nothing in MathML. */
function trimmed(pieces: Piece[]): Piece[] {
  const isSpoken = (piece: Piece): boolean => !isBlank(piece.text);
  const kept = pieces.slice(pieces.findIndex(isSpoken), pieces.findLastIndex(isSpoken) + 1);
  return kept.map((piece: Piece, index: number): Piece => {
    if (piece.text.length !== piece.end - piece.start) return piece;
    const head = index === 0 ? piece.text.trimStart() : piece.text;
    const text = index === kept.length - 1 ? head.trimEnd() : head;
    const start = piece.end - head.length;
    return { text, start, end: start + text.length };
  });
}

function nodeOf(frame: Frame): MathNode {
  const { local, attributes, start, end } = frame.element;
  const node: MathNode = {
    name: local,
    attributes,
    startTag: { start, end },
    endTag: { start, end },
    children: [],
    pieces: [],
  };
  const content: ForeignContent = {
    open(child: Frame): boolean {
      if (child.element.local === "mark" || child.element.local === "bookmark") return false;
      const inner = nodeOf(child);
      if (!SILENT.has(inner.name)) node.children.push(inner);
      return true;
    },
    text(text: string, from: number, to: number): void {
      const last = node.children.at(-1);
      const piece = { text, start: from, end: to };
      if (last?.name === "") last.pieces.push(piece);
      else node.children.push({ ...node, name: "", children: [], pieces: [piece] });
    },
  };
  frame.foreign = content;
  frame.atClose((endTag: Span): void => {
    node.endTag = endTag;
    for (const child of node.children) child.pieces = trimmed(child.pieces);
    node.children = node.children.filter((child: MathNode): boolean => child.name !== "" || child.pieces.length > 0);
    let before: Span = node.startTag;
    for (const child of node.children) {
      // Text has no tags of its own for a separator to point at.
      if (child.name === "") child.startTag = child.endTag = { start: before.end, end: before.end };
      before = child.name === "" ? (child.pieces.at(-1) ?? before) : child.endTag;
    }
  });
  return node;
}

export const MATH: ElementRule = {
  open(frame: Frame): void {
    const node = nodeOf(frame);
    const finishNode = frame.onClose;
    frame.holds = true;
    frame.atClose((endTag: Span): void => {
      finishNode?.(endTag);
      if (!frame.language.muted) new LinearText(frame.out, frame.scope).write(node);
    });
  },
};
