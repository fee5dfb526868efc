// Every error leaves as problem+json: those of the routes, of Fastify, of Node's HTTP parser and of the WebSocket handshake.
import { type IncomingMessage, maxHeaderSize } from "node:http";
import type { Duplex } from "node:stream";
import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { quote } from "../../api/errors.js";
import { LINGER_MS, respond, responseInProgress } from "../exchange.js";
import { failure } from "../jobs/job.js";
import { unsupportedType } from "../media.js";
import { PROBLEM_TYPE, type Problem, problem, ServiceError } from "../problem.js";
import type { Service } from "../service.js";
import { track } from "./observe.js";

const METHODS = ["GET", "HEAD", "POST"] as const;

function onError(error: FastifyError, request: FastifyRequest, reply: FastifyReply): void {
  let cause: unknown = error;
  if (error.code === "FST_ERR_CTP_INVALID_MEDIA_TYPE") {
    cause = unsupportedType(request.headers["content-type"] ?? "");
  } else if (error.statusCode !== undefined && error.statusCode < 500) {
    cause = new ServiceError(error.statusCode, "invalid-request", error.message);
  }
  respond(reply, failure(cause));
}

function onNotFound(request: FastifyRequest, reply: FastifyReply): void {
  const url = request.url.split("?", 1)[0] ?? "";
  const allowed = METHODS.filter((method: string): boolean => request.server.findRoute({ method, url }) !== null);
  if (allowed.length === 0) {
    throw new ServiceError(404, "not-found", `There is nothing at ${quote(url)}. /openapi.yaml lists the routes.`);
  }
  reply.header("allow", allowed.join(", "));
  throw new ServiceError(
    405,
    "method-not-allowed",
    `${quote(url)} takes ${allowed.join(", ")}, not ${request.method}.`,
  );
}

/** For a URL that the router cannot decode. No hook has run. */
export function onBadUrl(service: Service, reply: FastifyReply): void {
  track(service, reply);
  respond(reply, failure(new ServiceError(400, "invalid-request", `${quote(reply.request.url)} is not a valid URL.`)));
}

/** For errors that come with a bare socket and no response to write to. */
export function refuseSocket(service: Service, socket: Duplex, refusal: Problem): void {
  const body = JSON.stringify(refusal);
  const head = [
    `HTTP/1.1 ${refusal.status} ${refusal.title}`,
    `Content-Type: ${PROBLEM_TYPE}`,
    `Content-Length: ${Buffer.byteLength(body)}`,
    "Connection: close",
  ];
  socket.end(`${head.join("\r\n")}\r\n\r\n${body}`);
  const timer = setTimeout((): void => void socket.destroy(), LINGER_MS);
  socket.on("close", (): void => clearTimeout(timer)).resume();
  service.metrics.countError(refusal.code);
  service.log.info({ status: refusal.status, code: refusal.code }, "connection refused");
}

function protocolProblem(service: Service, code: string | undefined): Problem {
  if (code === "ERR_HTTP_REQUEST_TIMEOUT") {
    const limitMs = service.config.REQUEST_TIMEOUT_MS;
    return problem(408, "request-timeout", `The headers did not arrive within ${limitMs} ms (REQUEST_TIMEOUT_MS).`);
  }
  if (code === "HPE_HEADER_OVERFLOW") {
    return problem(431, "headers-too-large", `The URL and headers are larger than ${maxHeaderSize} bytes.`);
  }
  return problem(400, "invalid-http", `The request is not valid HTTP/1.1 (${code}).`);
}

export function onClientError(service: Service, error: NodeJS.ErrnoException, socket: Duplex): void {
  // The parser reports every further chunk of a connection that has already been refused.
  if (socket.writableEnded) return;
  const gone = !socket.writable || error.code === "ECONNRESET" || error.code === "HPE_INVALID_EOF_STATE";
  // Bytes written into the middle of a response would corrupt it.
  if (gone || responseInProgress(socket)?.headersSent) socket.destroy();
  else refuseSocket(service, socket, protocolProblem(service, error.code));
}

export function handleErrors(app: FastifyInstance): void {
  app.setErrorHandler(onError);
  app.setNotFoundHandler(onNotFound);
  app.server.on("checkExpectation", (request: IncomingMessage): void => {
    const detail = `Cannot meet the expectation ${quote(request.headers.expect ?? "")}.`;
    refuseSocket(app.service, request.socket, problem(417, "invalid-http", detail));
  });
}
