import type { ServerResponse } from "node:http";
import { type Duplex, Readable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { FastifyReply } from "fastify";
import type { Notes, Outcome } from "./jobs/job.js";

declare module "fastify" {
  interface FastifyRequest {
    exchange: Exchange;
  }
}

/** What is logged and counted when a request ends. */
export interface Exchange extends Notes {
  bytesIn?: number;
  bytesOut?: number;
  /** For a WebSocket, whose status is not written by Fastify. */
  status?: number;
}

/** How long the rest of a refused body is read and thrown away, so that the client gets to see the refusal. */
export const LINGER_MS: number = 5000;
const RETRY_AFTER_SECONDS = 1;
const SLICE_BYTES = 128 * 1024;

/** Calls `listener` once, when the response has been sent or the client has gone. */
export function onceOver(reply: FastifyReply, listener: () => void): void {
  const response = reply.raw;
  const { socket } = reply.request.raw;
  if (response.closed || socket.destroyed) {
    queueMicrotask(listener);
  } else if (response.socket !== null) {
    response.on("close", listener);
  } else {
    // A pipelined response that still waits for its turn is not told when the connection closes.
    const over = (): void => {
      response.off("close", over);
      socket.off("close", over);
      listener();
    };
    response.on("close", over);
    socket.setMaxListeners(0).on("close", over);
  }
}

/** The response that a connection is busy with, for which Node has no public accessor. */
export function responseInProgress(socket: Duplex): ServerResponse | undefined {
  return (socket as { _httpMessage?: ServerResponse | null })._httpMessage ?? undefined;
}

/** Drops the connection unless the response is over by then. */
export function setDeadline(reply: FastifyReply, ms: number): void {
  const timer = setTimeout((): void => void reply.request.raw.socket.destroy(), ms);
  onceOver(reply, (): void => clearTimeout(timer));
}

/** Takes the response away from Fastify and sends the headers, those that hooks have set among them. */
export function writeHead(reply: FastifyReply): void {
  reply.hijack();
  for (const [name, value] of Object.entries(reply.getHeaders())) {
    if (value !== undefined) reply.raw.setHeader(name, value);
  }
  reply.raw.flushHeaders();
}

function bodyIsPending(reply: FastifyReply): boolean {
  const { complete, headers } = reply.request.raw;
  return !complete && (headers["transfer-encoding"] !== undefined || Number(headers["content-length"]) > 0);
}

/** Closing a connection with unread input resets it, and many clients then report that instead of the refusal. */
function refuseEarly(reply: FastifyReply, body: string | Uint8Array): void {
  // A body that is too slow or too large is not worth waiting out for the connection's sake.
  if (reply.statusCode === 408 || reply.statusCode === 413) reply.header("connection", "close");
  writeHead(reply.header("content-length", Buffer.byteLength(body)));
  reply.raw.write(body);
  reply.request.raw.on("end", (): void => void reply.raw.end()).resume();
  setDeadline(reply, LINGER_MS);
}

/** To a client that reads fast, one write of a large answer would hold the event loop until its last byte. */
export async function* slices(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  for (let from = 0; from < bytes.length; from += SLICE_BYTES) {
    yield bytes.subarray(from, from + SLICE_BYTES);
    await nextTurn();
  }
}

export function respond(reply: FastifyReply, outcome: Outcome): void {
  const { exchange } = reply.request;
  exchange.code = outcome.code;
  exchange.warnings = outcome.warnings;
  exchange.fault = outcome.fault;
  reply.code(outcome.status).header("content-type", outcome.contentType);
  if (outcome.status === 503) reply.header("retry-after", RETRY_AFTER_SECONDS);
  if (bodyIsPending(reply)) {
    refuseEarly(reply, outcome.body);
    return;
  }
  const { body } = outcome;
  if (typeof body === "string" || body.length <= SLICE_BYTES) reply.send(body);
  else reply.header("content-length", body.length).send(Readable.from(slices(body), { objectMode: false }));
  if (outcome.status === 200) exchange.bytesOut = Number(reply.getHeader("content-length"));
}
