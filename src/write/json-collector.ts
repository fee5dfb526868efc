import type { Token } from "../answer.js";
import { Collector } from "./collector.js";

const TOKENS_A_BATCH = 1000;

/**
 * Collects an answer as JSON. Tokens become bytes as they come, so that a large answer never exists as a million
 * objects for the garbage collector to move.
 */
export class JsonCollector extends Collector {
  private readonly batches: Buffer[] = [];

  protected override addTokens(tokens: Token[]): void {
    super.addTokens(tokens);
    if (this.answer.tokens.length >= TOKENS_A_BATCH) this.encodeTokens();
  }

  /** The bytes of `JSON.stringify` of the whole answer, in a buffer of their own that a thread can hand on. */
  toBytes(): Uint8Array {
    this.encodeTokens();
    const { text, lang, tokens: _encoded, ...rest } = this.answer;
    const head = `${JSON.stringify({ text, lang }).slice(0, -1)},"tokens":[`;
    const parts = [Buffer.from(head), ...this.batches, Buffer.from(`],${JSON.stringify(rest).slice(1)}`)];
    const bytes = new Uint8Array(parts.reduce((sum: number, part: Buffer): number => sum + part.length, 0));
    let length = 0;
    for (const part of parts) {
      bytes.set(part, length);
      length += part.length;
    }
    return bytes;
  }

  private encodeTokens(): void {
    const { answer, batches } = this;
    if (answer.tokens.length === 0) return;
    const list = JSON.stringify(answer.tokens).slice(1, -1);
    batches.push(Buffer.from(batches.length > 0 ? `,${list}` : list));
    answer.tokens = [];
  }
}
