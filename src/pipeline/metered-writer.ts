import type { StreamMessage } from "../api/answer.js";
import type { Meter } from "../api/meter.js";
import type { Span } from "../read/events.js";
import type { Source } from "../read/source.js";
import { Writer, type WriterOptions } from "../write/writer.js";

export const WARNING_BYTES: number = 256;
/** Text is joined, quoted, encoded and copied on its way out, at up to three bytes a character each time. */
const BYTES_PER_TEXT_CHARACTER = 12;
const BYTES_PER_TOKEN = 160;

/** The memory that turning an answer or a message into the bytes of its JSON takes. */
export function encodingCost(text: string, tokenCount: number): number {
  return BYTES_PER_TEXT_CHARACTER * text.length + BYTES_PER_TOKEN * tokenCount;
}

/** Reports growth as it happens: sentences inside `audio` pile up long before any is sent. */
export class MeteredWriter extends Writer {
  /** Since the last passage ended. Tokens share the text of an alias until then, so it takes no memory yet. */
  private growth = 0;

  constructor(
    source: Source,
    send: (message: StreamMessage) => void,
    options: WriterOptions,
    private readonly meter: Meter,
  ) {
    const announceAndSend = (message: StreamMessage): void => {
      if (message.type === "sentence") meter.expect(encodingCost(message.text, message.tokenCount));
      send(message);
    };
    super(source, announceAndSend, options);
  }

  override grow(length: number): void {
    super.grow(length);
    this.growth += length;
    this.meter.grow(length);
  }

  override endPassage(complete: boolean): void {
    this.meter.expect(this.growth);
    this.growth = 0;
    super.endPassage(complete);
  }

  override warn(code: string, message: string, span: Span): void {
    super.warn(code, message, span);
    this.meter.expect(WARNING_BYTES);
  }
}
