import { createHash, timingSafeEqual } from "node:crypto";
import type { FastifyRequest } from "fastify";

const BEARER = /^bearer +(?<key>\S+)$/i;

/** Digests are all of one length, so a comparison does not show the length of a key either. */
function digest(key: string): Buffer {
  return createHash("sha256").update(key).digest();
}

function presentedKey({ headers, query, method }: FastifyRequest): unknown {
  const fromHeader = headers["x-api-key"] ?? BEARER.exec(headers.authorization ?? "")?.groups?.key;
  // A browser's WebSocket cannot set headers. Elsewhere a key stays out of URLs, which proxies log.
  return fromHeader ?? (method === "GET" ? (query as { access_token?: unknown }).access_token : undefined);
}

export class ApiKeys {
  readonly #digests: Buffer[];

  constructor(keys: readonly string[]) {
    this.#digests = keys.map(digest);
  }

  /** Which key the request carries, or -1. Every key is compared, in constant time. */
  indexFor(request: FastifyRequest): number {
    const key = this.#digests.length === 0 ? undefined : presentedKey(request);
    if (typeof key !== "string") return -1;
    const presented = digest(key);
    let found = -1;
    for (const [index, known] of this.#digests.entries()) if (timingSafeEqual(presented, known)) found = index;
    return found;
  }
}
