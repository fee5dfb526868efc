// Hands out the answer's tokens as a walk through the document reaches them.
import type { Token } from "../../api/answer.js";
import type { TextNode, XmlNode } from "./nodes.js";

/** These stand for a tag, which is written as it is. */
const TAG_KINDS = new Set(["break", "audio", "vendor"]);

const NOT_PLAIN = /(?:[\p{N}\p{S}&%#@]|\p{Lu}{2})(?:\S*[\p{L}\p{N}])?/u;
/** How far past one token the next is looked for. */
const REACH = 64;

export class TokenQueue {
  private readonly tokens: Token[];
  private index = 0;

  constructor(tokens: Token[]) {
    this.tokens = tokens.filter((token: Token): boolean => !TAG_KINDS.has(token.kind));
  }

  get next(): Token | undefined {
    return this.tokens[this.index];
  }

  skip(): void {
    this.index++;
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
   * plain word stands in the text, and any other token takes the place of something that is not one.
   */
  *takeFrom({ text, end }: TextNode): Generator<Token> {
    let index = 0;
    for (let token = this.next; token && token.start < end; token = this.next) {
      const near = text.slice(index, index + REACH + token.text.length);
      const found = token.text === "" ? -1 : near.indexOf(token.text);
      const other = found < 0 && token.kind !== "word" && token.kind !== "punctuation" ? NOT_PLAIN.exec(near) : null;
      if (found < 0 && !other && index > 0) return;
      index += other ? other.index + other[0].length : Math.max(1, found + (found < 0 ? 0 : token.text.length));
      this.index++;
      yield token;
    }
  }
}

/** Whether the node after this one comes out of the same entity. */
export function sharesEntity(nodes: XmlNode[], index: number): boolean {
  const [node, after] = [nodes[index], nodes[index + 1]];
  return node !== undefined && node.end > node.start && after?.start === node.start && after.end === node.end;
}
