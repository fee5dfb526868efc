import type { StreamMessage } from "../api/answer.js";
import { NormalizeError } from "../api/errors.js";
import type { InputFormat, RequestOptions } from "../api/request.js";
import type { Settings } from "../api/settings.js";
import { type Ending, Pipeline } from "./pipeline.js";
import { refuseWarnings } from "./strict.js";

/** One input in arbitrary pieces. Each call gives the messages that it made final; calls take effect in order. */
export class NormalizeStream {
  private readonly pipeline: Pipeline;
  private messages: StreamMessage[] = [];
  /** The first half of a surrogate pair that a piece ended with. */
  private half: string = "";
  private ended: boolean = false;
  private last: Promise<StreamMessage[]> = Promise.resolve([]);

  constructor(format: InputFormat, options: RequestOptions, settings: Settings) {
    if (options.render !== undefined) {
      throw new NormalizeError(400, "invalid-request", "render needs the whole document; a stream cannot have it.");
    }
    this.pipeline = new Pipeline(format, options, settings, true, (message: StreamMessage): void => {
      if (options.strict) refuseWarnings(message.warnings);
      this.messages.push(message);
    });
  }

  write(piece: string): Promise<StreamMessage[]> {
    return this.enqueue((): void => {
      const chunk = this.half + piece;
      const endsInHalf = (chunk.charCodeAt(chunk.length - 1) & 0xfc00) === 0xd800;
      this.half = endsInHalf ? chunk.slice(-1) : "";
      this.pipeline.write(endsInHalf ? chunk.slice(0, -1) : chunk);
    });
  }

  /** Ends the turn: all that is held goes out now, without waiting to see how the input goes on. */
  flush(): Promise<StreamMessage[]> {
    return this.enqueue((): void => this.finish("flush"));
  }

  /** Ends the turn and drops what is held, which still counts in later positions. The lexicons stay. */
  cancel(): Promise<StreamMessage[]> {
    return this.enqueue((): void => this.finish("cancel"));
  }

  end(): Promise<StreamMessage[]> {
    return this.enqueue((): void => this.finish("end"));
  }

  private finish(type: Ending): void {
    this.ended = type === "end";
    // After a flush, the other half may still come.
    if (type !== "flush") {
      this.pipeline.write(this.half);
      this.half = "";
    }
    this.pipeline.finish(type);
  }

  /** After a failure every later call fails the same way. */
  private enqueue(step: () => void): Promise<StreamMessage[]> {
    this.last = this.last.then(async (): Promise<StreamMessage[]> => {
      if (this.ended) throw new NormalizeError(400, "invalid-request", "The stream has already ended.");
      step();
      await this.pipeline.settle();
      if (!this.ended) this.pipeline.forget();
      const { messages } = this;
      this.messages = [];
      return messages;
    });
    return this.last;
  }
}

export function createStream(
  format: InputFormat,
  options: RequestOptions = {},
  settings: Settings = {},
): NormalizeStream {
  return new NormalizeStream(format, options, settings);
}
