import { on } from "node:events";
import type { Duplex } from "node:stream";
import type { WebSocket } from "@fastify/websocket";
import type { FastifyReply } from "fastify";
import { LINGER_MS, setDeadline } from "../exchange.js";
import { type Problem, ServiceError } from "../problem.js";
import type { StreamOptions } from "../schemas/request.js";
import type { Service } from "../service.js";
import { StreamSession } from "./session.js";

const LONGEST_FRAME_HEADER = 14;
const NORMAL_CLOSURE = 1000;
const POLICY_VIOLATION = 1008;
const CLOSE_CODES = new Map([
  [413, 1009],
  [500, 1011],
  [503, 1012],
]);

function closeCode(problem: Problem | undefined): number {
  return problem ? (CLOSE_CODES.get(problem.status) ?? POLICY_VIOLATION) : NORMAL_CLOSURE;
}

/** The socket has closed itself by now, so this reaches the log only, as the client's fault and not a defect. */
function brokenFrame({ code }: NodeJS.ErrnoException): ServiceError {
  return code === "WS_ERR_UNSUPPORTED_MESSAGE_LENGTH"
    ? new ServiceError(413, "body-too-large", "A message is larger than MAX_BODY_BYTES.")
    : new ServiceError(400, "invalid-http", `A frame is not valid (${code}).`);
}

/** A message is gathered before the socket shows any of it, so what is unread has to be counted on the wire. */
async function* readMessages(socket: WebSocket, wire: Duplex, session: StreamSession): AsyncGenerator<Buffer> {
  let unread = 0;
  function count(bytes: number): void {
    unread = Math.max(0, unread + bytes);
    session.holdUnread(unread);
  }
  const release = (payload: Buffer): void => count(-payload.length - LONGEST_FRAME_HEADER);
  wire.prependListener("data", (chunk: Buffer): void => count(chunk.length));
  socket.on("ping", release).on("pong", release);
  for await (const [data] of on(socket, "message", { signal: session.signal, highWaterMark: 1 })) {
    session.received(data.length);
    yield data;
    release(data);
  }
}

export async function streamOverWebSocket(
  service: Service,
  reply: FastifyReply,
  socket: WebSocket,
  options: StreamOptions,
): Promise<void> {
  const sink = reply.request.raw.socket;
  reply.request.exchange.status = 101;
  // Pongs for a client that does not read would pile up without bound.
  socket.on("ping", (data: Buffer): void => {
    if (!sink.writableNeedDrain) socket.pong(data);
  });
  const send = (json: string | Uint8Array, fin: boolean): void => socket.send(json, { binary: false, fin });
  const session = new StreamSession(service, reply, { sink, send }, options);
  socket.on("error", (error: Error): void => session.interrupt(brokenFrame(error)));
  const problem = await session.run(readMessages(socket, sink, session));
  socket.resume();
  socket.close(closeCode(problem), problem?.code);
  setDeadline(reply, problem ? LINGER_MS : service.config.IDLE_TIMEOUT_MS);
}
