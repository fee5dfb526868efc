import type { IncomingMessage, ServerOptions } from "node:http";
import type { Duplex } from "node:stream";
import Fastify, { type FastifyInstance, type FastifyReply, type FastifyRequest } from "fastify";
import type { Logger } from "pino";
import type { Config } from "./config.js";
import { createLogger } from "./log.js";
import { playground } from "./playground/plugin.js";
import { allowOrigins, guard } from "./plugins/access.js";
import { handleErrors, onBadUrl, onClientError } from "./plugins/errors.js";
import { observe, requestId } from "./plugins/observe.js";
import { normalizeRoutes } from "./routes/normalize.js";
import { statusRoutes } from "./routes/status.js";
import { streamRoutes } from "./routes/stream.js";
import { Service } from "./service.js";
import { SelectiveUpgradeRequest } from "./stream/upgrade.js";

const TIMEOUT_CHECK_MS = 1000;

/** Routes check their input with zod. Fastify would otherwise load Ajv at every start, for nothing. */
function noCompiler(): never {
  throw new Error("Routes take no JSON Schema; check input with src/http/schemas.");
}

function createServer(service: Service): FastifyInstance {
  const { config } = service;
  const http: ServerOptions = {
    IncomingMessage: SelectiveUpgradeRequest,
    headersTimeout: config.REQUEST_TIMEOUT_MS,
    // Node's limit on a whole request would cut streams off, so bodies have their own.
    requestTimeout: 0,
    connectionsCheckingInterval: Math.min(TIMEOUT_CHECK_MS, config.REQUEST_TIMEOUT_MS),
    // Node's refusal would not be problem+json, and nothing here depends on the host.
    requireHostHeader: false,
  };
  return Fastify({
    http,
    keepAliveTimeout: config.IDLE_TIMEOUT_MS,
    // A connection is silent while its request waits for a worker, which must not count as idle.
    connectionTimeout: config.REQUEST_TIMEOUT_MS + config.IDLE_TIMEOUT_MS,
    // `drain` waits for the requests; by the time the app closes, only idle connections are left.
    forceCloseConnections: true,
    return503OnClosing: false,
    trustProxy: config.TRUSTED_PROXIES.length > 0 && config.TRUSTED_PROXIES,
    schemaController: { compilersFactory: { buildValidator: noCompiler, buildSerializer: noCompiler } },
    genReqId: requestId,
    frameworkErrors: (_error: Error, _request: FastifyRequest, reply: FastifyReply): void => onBadUrl(service, reply),
    clientErrorHandler: (error: Error, socket: Duplex): void => onClientError(service, error, socket),
  });
}

/** The routes read their own bodies: as bytes for any thread to decode, or as a stream. */
function leaveBodyUnread(_request: FastifyRequest, _body: IncomingMessage, done: (error: null) => void): void {
  done(null);
}

/** The whole service, not yet listening. */
export async function buildApp(config: Config, log: Logger = createLogger(config)): Promise<FastifyInstance> {
  const service = new Service(config, log);
  const app = createServer(service);
  app.server.maxConnections = config.MAX_CONNECTIONS;
  app.decorate("service", service);
  app.addHook("onClose", (): Promise<void> => service.close());
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", leaveBodyUnread);
  observe(app);
  handleErrors(app);
  await allowOrigins(app);

  await app.register(statusRoutes);
  await app.register(playground);
  await app.register(async (guarded: FastifyInstance): Promise<void> => {
    await guard(guarded);
    await guarded.register(normalizeRoutes);
    await guarded.register(streamRoutes);
  });
  return app;
}
