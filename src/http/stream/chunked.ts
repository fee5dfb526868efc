// The stream as a POST whose body and NDJSON answer flow at the same time.
import { on } from "node:events";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { FastifyReply } from "fastify";
import { createStream } from "../../pipeline/stream.js";
import { StreamDecoder } from "../../read/decode.js";
import { LINGER_MS, setDeadline, writeHead } from "../exchange.js";
import { type BodyType, NDJSON_TYPE } from "../media.js";
import type { StreamOptions } from "../schemas/request.js";
import type { Service } from "../service.js";
import { MessageLines } from "./messages.js";
import { type Channel, StreamSession } from "./session.js";
import { SLICE, type StreamInput } from "./transcriber.js";

/** The most that is decoded in one turn. An encoding that has to be guessed is judged word by word. */
const DECODED_BYTES = 4096;

async function* decodeBody(
  request: IncomingMessage,
  session: StreamSession,
  decoder: StreamDecoder,
): AsyncGenerator<string> {
  for await (const [chunk] of on(request, "data", { signal: session.signal, close: ["end"], highWaterMark: 1 })) {
    session.received(chunk.length);
    for (let from = 0; from < chunk.length; from += DECODED_BYTES) {
      if (from > 0) await session.pace(SLICE);
      yield decoder.write(chunk.subarray(from, from + DECODED_BYTES));
    }
  }
  yield decoder.end();
}

/** The body is messages, one a line, or else the input itself. With no type, its first character tells which. */
async function* readMessages(
  pieces: AsyncIterable<string>,
  session: StreamSession,
  holdsMessages: boolean | undefined,
  maxLength: number,
): AsyncGenerator<StreamInput> {
  const lines = new MessageLines(maxLength);
  let asLines = holdsMessages;
  for await (const text of pieces) {
    if (text === "") continue;
    asLines ??= text.startsWith("{");
    session.holdUnread(lines.pendingLength + text.length);
    if (asLines) yield* lines.write(text);
    else yield { type: "text", text };
    session.holdUnread(lines.pendingLength);
  }
  yield* lines.endLine();
}

/** After an error or an `end` message the client may still be sending; it gets a moment to notice. */
function discardRest(request: IncomingMessage): void {
  const { socket } = request;
  if (!request.complete && !socket.destroyed) {
    const timer = setTimeout((): void => void socket.destroy(), LINGER_MS).unref();
    request.on("end", (): void => clearTimeout(timer));
  }
  request.resume();
}

function channelTo(response: ServerResponse): Channel {
  function send(json: string | Uint8Array, endsMessage: boolean): void {
    const lineEnd = endsMessage ? "\n" : "";
    if (typeof json !== "string") response.write(json);
    response.write(typeof json === "string" ? json + lineEnd : lineEnd);
  }
  return { sink: response, send };
}

export async function streamOverPost(
  service: Service,
  reply: FastifyReply,
  type: BodyType,
  options: StreamOptions,
): Promise<void> {
  const request = reply.request.raw;
  const response = reply.raw;
  const format = options.format ?? (type.kind === "json" ? undefined : type.kind);
  const holdsMessages = type.kind === "json" ? true : format === undefined ? undefined : false;
  // No `start` message can bring the voice that an engine lacks, so there is still a status to refuse with.
  if (format && !holdsMessages && options.engine) createStream(format, options);
  // nginx would otherwise hold sentences back until its buffer is full.
  writeHead(reply.type(NDJSON_TYPE).header("cache-control", "no-store").header("x-accel-buffering", "no"));

  const session = new StreamSession(service, reply, channelTo(response), { ...options, format });
  const pieces = decodeBody(request, session, new StreamDecoder(type.charset, options.lang));
  const problem = await session.run(readMessages(pieces, session, holdsMessages, service.config.MAX_BODY_BYTES));
  response.end();
  discardRest(request);
  setDeadline(reply, problem ? LINGER_MS : service.config.IDLE_TIMEOUT_MS);
}
