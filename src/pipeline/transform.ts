import type { SentenceMessage, StreamMessage } from "../api/answer.js";
import type { InputFormat, RequestOptions } from "../api/request.js";
import type { Settings } from "../api/settings.js";
import { endsInPause } from "../sentence/joining.js";
import type { Engine } from "../write/engines/engine.js";
import { gapAfterStop } from "../write/engines/script.js";
import { ENGINE_TABLES } from "../write/engines/tables/index.js";
import { createStream } from "./stream.js";

export interface TransformSettings extends Settings {
  /** Sees each message, with its tokens and warnings, before its words go on. */
  onMessage?(message: StreamMessage): void;
}

/** Gives a sentence's requests as chunks. Those of an engine that takes text join into one text. */
function speechChunks(engine: Engine): (message: SentenceMessage) => string[] {
  let last = "";
  return ({ speech = [], separator, text }) => {
    if (engine.takesSsml) return speech;
    return speech.map((request, index) => {
      const between = index === 0 && text !== "" ? separator : " ";
      const sign = between.trimEnd();
      // The pause may be there already, in place of a break.
      const stop = endsInPause(last) ? "" : sign;
      const space = gapAfterStop(engine, stop || last, between.slice(sign.length), request);
      const chunk = last === "" ? request : stop + space + request;
      last = request;
      return chunk;
    });
  };
}

/** Pieces of one input in, and out the words of each sentence once it is final; with `engine`, its `speech`. */
export function createTransform(
  format: InputFormat,
  options: RequestOptions = {},
  { onMessage, ...settings }: TransformSettings = {},
): TransformStream<string, string> {
  const stream = createStream(format, options, settings);
  const chunksOf = options.engine
    ? speechChunks(ENGINE_TABLES[options.engine])
    : ({ separator, text }: SentenceMessage): string[] => (text === "" ? [] : [separator + text]);
  const pass = (messages: StreamMessage[], output: { enqueue(chunk: string): void }): void => {
    for (const message of messages) {
      onMessage?.(message);
      const chunks = message.type === "sentence" ? chunksOf(message) : (message.speech ?? []);
      for (const chunk of chunks) output.enqueue(chunk);
    }
  };
  return new TransformStream<string, string>({
    transform: async (piece, output) => {
      if (typeof piece !== "string")
        throw new TypeError("The transform takes strings; put a TextDecoderStream before it.");
      pass(await stream.write(piece), output);
    },
    flush: async (output) => pass(await stream.end(), output),
  });
}
