import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { quote } from "../../api/errors.js";
import { ServiceError } from "../problem.js";
import { type Asset, assetOf, readAssets } from "./assets.js";

const SECURITY_HEADERS = {
  "content-security-policy": [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    // The browser then refuses any string as HTML.
    "require-trusted-types-for 'script'",
  ].join("; "),
  "x-content-type-options": "nosniff",
  "referrer-policy": "no-referrer",
};

function send(reply: FastifyReply, asset: Asset | undefined): FastifyReply {
  if (!asset) throw new ServiceError(404, "not-found", `There is nothing at ${quote(reply.request.url)}.`);
  // `no-cache` has the browser ask each time, so an upgrade never meets an old script.
  reply.headers({ ...SECURITY_HEADERS, "cache-control": "no-cache", etag: asset.etag });
  if (reply.request.headers["if-none-match"]?.includes(asset.etag)) return reply.code(304).send();
  return reply.type(asset.type).send(asset.body);
}

async function referenceAsset(): Promise<Asset> {
  const { openapiDocument } = await import("../openapi/document.js");
  const { referencePage } = await import("./reference/page.js");
  return assetOf("docs.html", referencePage(await openapiDocument()));
}

/** The playground at `/` and the API reference at `/docs`. Nothing is read or built until it is asked for. */
export async function playground(app: FastifyInstance): Promise<void> {
  let assets: Map<string, Asset> | undefined;
  let reference: Asset | undefined;

  async function asset(name: string): Promise<Asset | undefined> {
    assets ??= await readAssets();
    return assets.get(name);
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

  app.get("/docs", async (_request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> => {
    reference ??= await referenceAsset();
    return send(reply, reference);
  });
}
