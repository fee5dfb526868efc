import { readFile } from "node:fs/promises";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { capabilities } from "../../index.js";
import { ServiceError } from "../problem.js";

const OPENAPI_FILE = new URL("../../../openapi.yaml", import.meta.url);

/** What the service says about itself. None of it needs an API key or counts against the rate limit. */
export async function statusRoutes(app: FastifyInstance): Promise<void> {
  const { service } = app;
  let openapiYaml: Buffer | undefined;
  let openapiJson: object | undefined;

  app.get("/health", (): object => ({ status: "ok" }));

  app.get("/ready", (): object => {
    if (service.draining) throw new ServiceError(503, "shutting-down", "The service is shutting down.");
    return { status: "ok" };
  });

  app.get("/capabilities", (): object => capabilities());

  app.get("/metrics", (_request: FastifyRequest, reply: FastifyReply): Promise<string> => {
    reply.type(service.metrics.registry.contentType);
    return service.metrics.report();
  });

  app.get("/openapi.yaml", async (_request: FastifyRequest, reply: FastifyReply): Promise<Buffer> => {
    openapiYaml ??= await readFile(OPENAPI_FILE);
    reply.type("application/yaml; charset=utf-8");
    return openapiYaml;
  });

  app.get("/openapi.json", async (): Promise<object> => {
    openapiJson ??= await (await import("../openapi/document.js")).openapiDocument();
    return openapiJson;
  });
}
