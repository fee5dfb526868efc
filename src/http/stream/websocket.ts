import { on } from "node:events";
import type { WebSocket } from "@fastify/websocket";
import type { FastifyReply } from "fastify";
import { decode } from "../../read/decode.js";
import { LINGER_MS, setDeadline } from "../exchange.js";
import { type Problem, ServiceError } from "../problem.js";
import type { ClientMessage, StreamOptions } from "../schemas/request.js";
import type { Service } from "../service.js";
import { parseMessage } from "./messages.js";
import { StreamSession } from "./session.js";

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

async function* readMessages(socket: WebSocket, session: StreamSession): AsyncGenerator<ClientMessage> {
  for await (const [data] of on(socket, "message", { signal: session.signal, highWaterMark: 1 })) {
    session.received(data.length);
    yield parseMessage(decode(data));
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
  const session = new StreamSession(service, reply, { sink, send: (json: string): void => socket.send(json) }, options);
  socket.on("error", (error: Error): void => session.interrupt(brokenFrame(error)));
  const problem = await session.run(readMessages(socket, session));
  socket.resume();
  socket.close(closeCode(problem), problem?.code);
  setDeadline(reply, problem ? LINGER_MS : service.config.IDLE_TIMEOUT_MS);
}
