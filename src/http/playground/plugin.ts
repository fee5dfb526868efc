import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { quote } from "../../api/errors.js";
import { ServiceError } from "../problem.js";
import { type Asset, readAssets } from "./assets.js";

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
];
/** The browser then refuses any string as HTML. */
const OWN_POLICY = [...POLICY, "img-src 'self'", "require-trusted-types-for 'script'"].join("; ");
/** Swagger UI has its icons in its style sheet, and writes descriptions as HTML after sanitizing them. */
const VIEWER_POLICY = [...POLICY, "img-src 'self' data:"].join("; ");
const SECURITY_HEADERS = { "x-content-type-options": "nosniff", "referrer-policy": "no-referrer" };

function send(reply: FastifyReply, asset: Asset | undefined, policy: string = OWN_POLICY): FastifyReply {
  if (!asset) throw new ServiceError(404, "not-found", `There is nothing at ${quote(reply.request.url)}.`);
  // `no-cache` has the browser ask each time, so an upgrade never meets an old script.
  reply.headers({
    ...SECURITY_HEADERS,
    "content-security-policy": policy,
    "cache-control": "no-cache",
    etag: asset.etag,
  });
  if (reply.request.headers["if-none-match"]?.includes(asset.etag)) return reply.code(304).send();
  return reply.type(asset.type).send(asset.body);
}

/** The playground at `/` and the API reference at `/docs`. Nothing is read until it is asked for. */
export async function playground(app: FastifyInstance): Promise<void> {
  let assets: Promise<Map<string, Asset>> | undefined;

  async function asset(name: string): Promise<Asset | undefined> {
    assets ??= readAssets();
    return (await assets).get(name);
  }

  app.get(
    "/",
    async (_request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> =>
      send(reply, await asset("index.html")),
  );

  app.get(
    "/playground/:name",
    async ({ params }: FastifyRequest<{ Params: { name: string } }>, reply: FastifyReply): Promise<FastifyReply> =>
      send(reply, params.name.endsWith(".html") ? undefined : await asset(params.name)),
  );

  app.get(
    "/docs",
    async (_request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> =>
      send(reply, await asset("docs.html"), VIEWER_POLICY),
  );
}
