import type { FastifyReply } from "fastify";
import { Hold } from "./budget.js";
import { onceOver, respond } from "./exchange.js";
import { failure } from "./jobs/job.js";
import { ServiceError } from "./problem.js";
import type { Service } from "./service.js";

function tooLarge(limit: number): ServiceError {
  const detail = `The body is larger than ${limit} bytes (MAX_BODY_BYTES). Send less, or use /normalize/stream.`;
  return new ServiceError(413, "body-too-large", detail);
}

function tooSlow(limitMs: number): ServiceError {
  return new ServiceError(408, "request-timeout", `The body did not arrive within ${limitMs} ms (REQUEST_TIMEOUT_MS).`);
}

/**
 * Reads a whole body within the limits on its size, its time and the bytes held for all clients, or refuses it.
 * Fastify's own reader knows the first of these only. Bytes count as they arrive, so a client that announces a large
 * body and stalls holds nothing.
 */
export function readBody(service: Service, reply: FastifyReply, done: (body: Buffer) => void): void {
  const { config, budget } = service;
  const request = reply.request.raw;
  const announced = Number(request.headers["content-length"] ?? 0);
  if (announced > config.MAX_BODY_BYTES) throw tooLarge(config.MAX_BODY_BYTES);
  if (announced > config.MAX_INLINE_BYTES) {
    service.pool.checkRoom(announced);
    budget.check(announced);
  }

  let buffer: Buffer | undefined;
  let length = 0;
  const hold = new Hold(budget);
  const timer = setTimeout((): void => refuse(tooSlow(config.REQUEST_TIMEOUT_MS)), config.REQUEST_TIMEOUT_MS);

  function refuse(error: unknown): void {
    clearTimeout(timer);
    request.off("data", onData).off("end", onEnd);
    buffer = undefined;
    respond(reply, failure(error));
  }

  /** One buffer that doubles, because a list of chunks costs far more than its bytes when they are tiny. */
  function append(chunk: Buffer): void {
    const needed = length + chunk.length;
    if (needed > config.MAX_BODY_BYTES) throw tooLarge(config.MAX_BODY_BYTES);
    if (needed > config.MAX_INLINE_BYTES) hold.request(needed);
    if (buffer === undefined) {
      buffer = chunk;
    } else {
      if (needed > buffer.length) {
        buffer = Buffer.concat([buffer.subarray(0, length)], Math.min(2 * needed, announced || config.MAX_BODY_BYTES));
      }
      chunk.copy(buffer, length);
    }
    length = needed;
  }

  function onData(chunk: Buffer): void {
    try {
      append(chunk);
    } catch (error) {
      refuse(error);
    }
  }

  function onEnd(): void {
    clearTimeout(timer);
    reply.request.exchange.bytesIn = length;
    try {
      done(buffer?.length === length ? buffer : (buffer?.subarray(0, length) ?? Buffer.alloc(0)));
    } catch (error) {
      refuse(error);
    }
  }

  request.on("data", onData).on("end", onEnd);
  onceOver(reply, (): void => {
    clearTimeout(timer);
    request.off("data", onData).off("end", onEnd);
    hold.release();
  });
}
