// Who may call, and how often. Each guard is loaded and hooked in only when its setting asks for it.
import type { errorResponseBuilderContext } from "@fastify/rate-limit";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { quote } from "../../api/errors.js";
import type { Config } from "../config.js";
import { ServiceError } from "../problem.js";
import { ApiKeys } from "./api-keys.js";

const PREFLIGHT_SECONDS = 7200;

export async function allowOrigins(app: FastifyInstance): Promise<void> {
  const origins = app.service.config.CORS_ORIGINS;
  if (origins.length === 0) return;
  await app.register((await import("@fastify/cors")).default, {
    origin: origins.includes("*") ? "*" : origins,
    exposedHeaders: ["x-request-id", "retry-after", "x-ratelimit-limit", "x-ratelimit-remaining", "x-ratelimit-reset"],
    maxAge: PREFLIGHT_SECONDS,
    // Its refusal of a bare OPTIONS request would be plain text.
    strictPreflight: false,
  });
}

/** Browsers do not apply CORS to WebSockets, so the server has to. Other clients send no origin, or the server's own. */
export function checkOrigin({ CORS_ORIGINS }: Config, request: FastifyRequest): void {
  const { origin } = request.headers;
  if (origin === undefined || CORS_ORIGINS.includes("*") || CORS_ORIGINS.includes(origin)) return;
  if (URL.canParse(origin) && new URL(origin).host === request.host) return;
  throw new ServiceError(403, "forbidden-origin", `Pages from ${quote(origin)} may not open a stream (CORS_ORIGINS).`);
}

async function limitRate(app: FastifyInstance, keys: ApiKeys): Promise<void> {
  const { RATE_LIMIT, RATE_LIMIT_WINDOW_MS } = app.service.config;
  const { default: rateLimit, normalizeIP } = await import("@fastify/rate-limit");
  await app.register(rateLimit, {
    global: false,
    max: RATE_LIMIT,
    timeWindow: RATE_LIMIT_WINDOW_MS,
    keyGenerator: (request: FastifyRequest): string => {
      const index = keys.indexFor(request);
      return index < 0 ? normalizeIP(request.ip ?? "") : `key ${index}`;
    },
    errorResponseBuilder: (_request: FastifyRequest, { after }: errorResponseBuilderContext): ServiceError => {
      const detail = `More than ${RATE_LIMIT} requests in ${RATE_LIMIT_WINDOW_MS} ms (RATE_LIMIT). Try again in ${after}.`;
      return new ServiceError(429, "rate-limited", detail);
    },
  });
  app.addHook("onRequest", app.rateLimit());
}

function requireKey(app: FastifyInstance, keys: ApiKeys): void {
  app.addHook("onRequest", (request: FastifyRequest, reply: FastifyReply, done: () => void): void => {
    if (keys.indexFor(request) < 0) {
      reply.header("www-authenticate", "Bearer");
      const detail = "The API key is missing or wrong. Send it as `Authorization: Bearer KEY` or `X-API-Key: KEY`.";
      throw new ServiceError(401, "unauthorized", detail);
    }
    done();
  });
}

/** The rate limit comes first, so that it slows the guessing of keys too. */
export async function guard(app: FastifyInstance): Promise<void> {
  const { API_KEYS, RATE_LIMIT } = app.service.config;
  const keys = new ApiKeys(API_KEYS);
  if (RATE_LIMIT > 0) await limitRate(app, keys);
  if (API_KEYS.length > 0) requireKey(app, keys);
}
