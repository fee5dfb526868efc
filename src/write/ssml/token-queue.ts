// Hands out the answer's tokens as a walk through the document reaches them.
import type { Token } from "../../answer.js";
import type { TextNode, XmlNode } from "./nodes.js";

/** These stand for a tag, which is written as it is. */
const TAG_KINDS = new Set(["break", "audio", "vendor"]);

export class TokenQueue {
  private readonly tokens: Token[];
  private index = 0;

  constructor(tokens: Token[]) {
    this.tokens = tokens.filter((token) => !TAG_KINDS.has(token.kind));
  }

  get next(): Token | undefined {
    return this.tokens[this.index];
  }

  /** Takes the next token if it starts before `position`. */
  takeBefore(position: number): Token | undefined {
    const { next } = this;
    if (!next || next.start >= position) return undefined;
    this.index++;
    return next;
  }

  /**
   * All the tokens of an entity have the same span, so those of a text between its tags are told by their words: a
   * plain word must stand in the text, and any other token takes the place of what stands there instead.
   */
  *takeFrom(node: TextNode): Generator<Token> {
    let rest = node.text.trimStart();
    for (let { next } = this; next && next.start < node.end && rest !== ""; { next } = this) {
      rest = (
        rest.startsWith(next.text) ? rest.slice(next.text.length) : rest.replace(/^\S+?(?=[.,;:!?]?(?:\s|$))/, "")
      ).trimStart();
      this.index++;
      yield next;
    }
  }
}

/** Whether the node after this one comes out of the same entity. */
export function sharesEntity(nodes: XmlNode[], index: number): boolean {
  const [node, after] = [nodes[index], nodes[index + 1]];
  return node !== undefined && node.end > node.start && after?.start === node.start && after.end === node.end;
}
