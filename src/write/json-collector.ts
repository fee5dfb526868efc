import type { Token } from "../api/answer.js";
import { Collector } from "./collector.js";
import { aroundTokens, encodeTokens } from "./json.js";

const TOKENS_A_BATCH = 1000;

/**
 * Collects an answer as JSON. Tokens become bytes as they come, so that a large answer never exists as a million
 * objects for the garbage collector to move.
 */
export class JsonCollector extends Collector {
  private readonly batches: Buffer[] = [];

  protected override addTokens(tokens: Token[]): void {
    super.addTokens(tokens);
    if (this.answer.tokens.length >= TOKENS_A_BATCH) this.encodeBatch();
  }

  /** The bytes of `JSON.stringify` of the whole answer, in a buffer of their own that a thread can hand on. */
  toBytes(): Uint8Array {
    this.encodeBatch();
    const [head, tail] = aroundTokens(this.answer);
    const parts = [Buffer.from(head), ...this.batches, Buffer.from(tail)];
    const bytes = new Uint8Array(parts.reduce((sum: number, part: Buffer): number => sum + part.length, 0));
    let length = 0;
    for (const part of parts) {
      bytes.set(part, length);
      length += part.length;
    }
    return bytes;
  }

  private encodeBatch(): void {
    const { answer, batches } = this;
    if (answer.tokens.length === 0) return;
    batches.push(...encodeTokens(batches.length > 0 ? "," : "", answer.tokens, ""));
    answer.tokens = [];
  }
}
