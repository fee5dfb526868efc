// A MathML element is one formula, which is read as LaTeX is.
import type { Span } from "../../events.js";
import { type ElementRule, type Frame, isBlank } from "../frame.js";
import { type MathNode, toLatex } from "./mathml-latex.js";

const SILENT = new Set(["annotation", "annotation-xml", "mphantom", "mspace", "none", "mprescripts"]);

function nodeOf(frame: Frame): MathNode {
  const { local: name, attributes } = frame.element;
  const node: MathNode = { name, attributes, children: [], text: "" };
  frame.foreign = {
    open(child: Frame): boolean {
      if (child.element.local === "mark" || child.element.local === "bookmark") return false;
      const inner = nodeOf(child);
      if (!SILENT.has(inner.name)) node.children.push(inner);
      return true;
    },
    text(text: string): void {
      const last = node.children.at(-1);
      if (last?.name === "") last.text += text;
      else node.children.push({ name: "", attributes: {}, children: [], text });
    },
  };
  frame.atClose((): void => {
    const spoken = node.children.filter((child) => child.name !== "" || !isBlank(child.text));
    node.children.length = 0;
    for (const child of spoken) node.children.push(child);
  });
  return node;
}

export const MATH: ElementRule = {
  open(frame: Frame): void {
    const node = nodeOf(frame);
    const finishNode = frame.onClose;
    const { start, end } = frame.element;
    frame.holds = true;
    frame.atClose((endTag: Span): void => {
      finishNode?.(endTag);
      const text = toLatex(node).trim();
      if (frame.language.muted || text === "") return;
      const { scope } = frame;
      const content = { start: end, end: Math.max(end, endTag.start), scope };
      const pieces = [{ type: "text" as const, text, ...content }];
      frame.out({ type: "say-as", interpretAs: "math", pieces, tag: { start, end }, ...content });
    });
  },
};
