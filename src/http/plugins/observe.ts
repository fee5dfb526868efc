import { randomUUID } from "node:crypto";
import type { IncomingMessage } from "node:http";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { onceOver } from "../exchange.js";
import type { Service } from "../service.js";

const REQUEST_ID = /^[\w.:=/+-]{1,128}$/;
/** Asked for every few seconds by machines, so logged at `debug` only. */
const PROBES = new Set(["/health", "/ready", "/metrics"]);
/** nginx's status for a client that left before its answer. */
const CLIENT_GONE = 499;

/** The caller's `X-Request-Id` where it looks like an id, so that one id can follow a call through several services. */
export function requestId(request: IncomingMessage): string {
  const given = request.headers["x-request-id"];
  return typeof given === "string" && REQUEST_ID.test(given) ? given : randomUUID();
}

function report({ metrics, log }: Service, reply: FastifyReply, ms: number): void {
  const { id, method, exchange, routeOptions } = reply.request;
  // The route's pattern and never the URL, which is the caller's text.
  const route = routeOptions.url ?? "unknown";
  const status = exchange.status ?? (reply.raw.headersSent ? reply.statusCode : CLIENT_GONE);
  metrics.record(route, status, ms / 1000, exchange);
  const level = exchange.fault ? "error" : PROBES.has(route) ? "debug" : "info";
  if (!log.isLevelEnabled(level)) return;
  const { bytesIn, bytesOut, code, fault } = exchange;
  log[level]({ id, method, route, status, ms: Math.round(ms * 100) / 100, bytesIn, bytesOut, code, fault }, "request");
}

/** Gives a request its id, counts it as open, and writes its one log line and its metrics when it is over. */
export function track(service: Service, reply: FastifyReply): void {
  const started = performance.now();
  reply.request.exchange = {};
  reply.header("x-request-id", reply.request.id);
  if (service.draining) reply.header("connection", "close");
  service.openRequests++;
  onceOver(reply, (): void => {
    service.openRequests--;
    report(service, reply, performance.now() - started);
  });
}

export function observe(app: FastifyInstance): void {
  app.decorateRequest("exchange");
  app.addHook("onRequest", (_request: FastifyRequest, reply: FastifyReply, done: () => void): void => {
    track(app.service, reply);
    done();
  });
}
