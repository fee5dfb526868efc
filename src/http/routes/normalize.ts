import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import type { z } from "zod";
import { readBody } from "../body.js";
import { Dispatcher } from "../jobs/dispatcher.js";
import { bodyType, prefersText } from "../media.js";
import { check } from "../schemas/parse.js";
import { batchQuerySchema, type Query, querySchema } from "../schemas/request.js";

export async function normalizeRoutes(app: FastifyInstance): Promise<void> {
  const { service } = app;
  const dispatcher = new Dispatcher(service);

  function handler(batch: boolean, schema: z.ZodType<Query>): (request: FastifyRequest, reply: FastifyReply) => void {
    return (request: FastifyRequest, reply: FastifyReply): void => {
      service.checkLag();
      const { headers } = request.raw;
      const type = bodyType(headers);
      const query = request.url.includes("?") ? check(schema, request.query, "query string") : undefined;
      const wantsText = prefersText(headers.accept);
      readBody(service, reply, (body: Buffer): void => dispatcher.run({ batch, body, type, query, wantsText }, reply));
    };
  }

  app.post("/normalize", handler(false, querySchema));
  app.post("/normalize/batch", handler(true, batchQuerySchema));
}
