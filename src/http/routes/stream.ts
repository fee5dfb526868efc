import type { Duplex } from "node:stream";
import websocket, { type WebSocket } from "@fastify/websocket";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { bodyType } from "../media.js";
import { checkOrigin } from "../plugins/access.js";
import { refuseSocket } from "../plugins/errors.js";
import { overloaded, problem, ServiceError } from "../problem.js";
import { check } from "../schemas/parse.js";
import { type StreamOptions, streamQuerySchema } from "../schemas/request.js";
import type { Service } from "../service.js";
import { streamOverPost } from "../stream/chunked.js";
import { SelectiveUpgradeRequest, STREAM_PATH } from "../stream/upgrade.js";
import { streamOverWebSocket } from "../stream/websocket.js";

/** All that can be refused before a stream opens, while there is still a status to refuse it with. */
function admit(service: Service, request: FastifyRequest): StreamOptions {
  const { access_token: _key, ...options } = check(streamQuerySchema, request.query, "query string");
  service.checkLag();
  if (service.streams.size >= service.config.MAX_STREAMS) {
    throw overloaded(`${service.streams.size} streams are already open (MAX_STREAMS)`);
  }
  return options;
}

export async function streamRoutes(app: FastifyInstance): Promise<void> {
  const { service } = app;
  const admitted = new WeakMap<FastifyRequest, { reply: FastifyReply; options: StreamOptions }>();

  await app.register(websocket, {
    options: { maxPayload: service.config.MAX_BODY_BYTES, autoPong: false },
    // On a broken frame the socket closes itself with the fitting code, and the session ends with it.
    errorHandler: (): void => undefined,
  });
  app.websocketServer.on("wsClientError", (error: Error, socket: Duplex): void => {
    refuseSocket(service, socket, problem(400, "invalid-http", `The WebSocket handshake failed: ${error.message}.`));
  });

  // Node no longer looks after an upgraded socket, and the plugin closes only those that the guards have let through.
  app.addHook("onResponse", (request: FastifyRequest, _reply: FastifyReply, done: () => void): void => {
    if (request.raw instanceof SelectiveUpgradeRequest && request.raw.upgrade) request.raw.socket.destroy();
    done();
  });

  app.post(STREAM_PATH, (request: FastifyRequest, reply: FastifyReply): Promise<void> => {
    return streamOverPost(service, reply, bodyType(request.headers), admit(service, request));
  });

  app.route({
    method: "GET",
    url: STREAM_PATH,
    preHandler: (request: FastifyRequest, reply: FastifyReply, done: () => void): void => {
      checkOrigin(service.config, request);
      admitted.set(request, { reply, options: admit(service, request) });
      done();
    },
    wsHandler: async (socket: WebSocket, request: FastifyRequest): Promise<void> => {
      const stream = admitted.get(request);
      if (stream) await streamOverWebSocket(service, stream.reply, socket, stream.options);
    },
    handler: (_request: FastifyRequest, reply: FastifyReply): never => {
      reply.header("upgrade", "websocket");
      throw new ServiceError(426, "upgrade-required", "Open a WebSocket here, or POST the input.");
    },
  });
}
