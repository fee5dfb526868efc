// The stream as a POST whose body and NDJSON answer flow at the same time.
import { on } from "node:events";
import type { IncomingMessage } from "node:http";
import type { FastifyReply } from "fastify";
import { StreamDecoder } from "../../read/decode.js";
import { LINGER_MS, setDeadline, writeHead } from "../exchange.js";
import { type BodyType, NDJSON_TYPE } from "../media.js";
import type { ClientMessage, StreamOptions } from "../schemas/request.js";
import type { Service } from "../service.js";
import { MessageLines } from "./messages.js";
import { StreamSession } from "./session.js";

async function* decodeBody(request: IncomingMessage, session: StreamSession, charset?: string): AsyncGenerator<string> {
  const decoder = new StreamDecoder(charset);
  for await (const [chunk] of on(request, "data", { signal: session.signal, close: ["end"], highWaterMark: 1 })) {
    session.received(chunk.length);
    yield decoder.write(chunk);
  }
  yield decoder.end();
}

/** The body is messages, one a line, or else the input itself. With no type, its first character tells which. */
async function* readMessages(
  pieces: AsyncIterable<string>,
  holdsMessages: boolean | undefined,
  maxLength: number,
): AsyncGenerator<ClientMessage> {
  const lines = new MessageLines(maxLength);
  let asLines = holdsMessages;
  for await (const text of pieces) {
    if (text === "") continue;
    asLines ??= text.startsWith("{");
    if (asLines) yield* lines.write(text);
    else yield { type: "text", text };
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
  // nginx would otherwise hold sentences back until its buffer is full.
  writeHead(reply.type(NDJSON_TYPE).header("cache-control", "no-store").header("x-accel-buffering", "no"));

  const channel = { sink: response, send: (json: string): void => void response.write(`${json}\n`) };
  const session = new StreamSession(service, reply, channel, { ...options, format });
  const pieces = decodeBody(request, session, type.charset);
  const problem = await session.run(readMessages(pieces, holdsMessages, service.config.MAX_BODY_BYTES));
  response.end();
  discardRest(request);
  setDeadline(reply, problem ? LINGER_MS : service.config.IDLE_TIMEOUT_MS);
}
