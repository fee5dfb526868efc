// One HTTP fetch of a lexicon, confined to the origins that the operator lists.
import { quote } from "../api/errors.js";

export interface DownloadRules {
  origins: ReadonlySet<string>;
  timeoutMs: number;
  maxBytes: number;
}

export interface Download {
  headers: Headers;
  /** Absent when the server says that the copy we have is still good. */
  body?: Uint8Array;
}

const MAX_REDIRECTS = 5;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

/** A failure whose message is fit for the caller. */
class Refusal extends Error {}

export function tooLarge(maxBytes: number): Error {
  return new Refusal(`it is larger than ${maxBytes} bytes`);
}

export function tooSlow(timeoutMs: number): Error {
  return new Refusal(`it did not arrive within ${timeoutMs} ms`);
}

function isAllowed(url: URL, origins: ReadonlySet<string>): boolean {
  // A `blob:` URL has the origin of the URL inside it.
  return /^https?:$/.test(url.protocol) && origins.has(url.origin);
}

export function allowedUrl(uri: string, origins: ReadonlySet<string>): URL {
  if (!URL.canParse(uri)) throw new Refusal("it is not a valid URL");
  const url = new URL(uri);
  if (!isAllowed(url, origins)) throw new Refusal(`lexicons may not be fetched from ${quote(url.origin)}`);
  if (url.username || url.password) throw new Refusal("its URL holds a user name or password");
  url.hash = "";
  return url;
}

/** `validators` are the conditional headers for a copy that is already held. */
export async function download(url: URL, validators: Record<string, string>, rules: DownloadRules): Promise<Download> {
  const abort = new AbortController();
  const timer = setTimeout((): void => abort.abort(), rules.timeoutMs);
  try {
    const response = await follow(url, validators, rules.origins, abort.signal);
    const { status, headers } = response;
    if (status === 304 && Object.keys(validators).length > 0) return { headers };
    if (status !== 200) throw new Refusal(`its server answered with status ${status}`);
    return { headers: usableHeaders(response), body: await readBody(response, rules.maxBytes) };
  } catch (cause) {
    if (cause instanceof Refusal) throw cause;
    throw abort.signal.aborted ? tooSlow(rules.timeoutMs) : new Error("its server could not be reached", { cause });
  } finally {
    clearTimeout(timer);
    // Frees the connection of a body that was not read to its end.
    abort.abort();
  }
}

/** In a browser, a conditional request to another origin needs a preflight, which few file servers answer. */
function usableHeaders({ type, headers }: Response): Headers {
  if (type !== "cors") return headers;
  const usable = new Headers(headers);
  for (const validator of ["etag", "last-modified"]) usable.delete(validator);
  return usable;
}

async function follow(
  first: URL,
  validators: Record<string, string>,
  origins: ReadonlySet<string>,
  signal: AbortSignal,
): Promise<Response> {
  const headers = { accept: "application/pls+xml, application/xml;q=0.9, */*;q=0.1", ...validators };
  let url = first;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const response = await fetch(url, { headers, redirect: "manual", signal });
    if (response.type === "opaqueredirect") throw new Refusal("it redirects, and a browser hides where to");
    const location = response.headers.get("location");
    if (!REDIRECTS.has(response.status) || location === null) return response;
    await response.body?.cancel();
    url = new URL(location, url);
    if (!isAllowed(url, origins)) throw new Refusal("it redirects to an origin that lexicons may not be fetched from");
  }
  throw new Refusal(`it redirects more than ${MAX_REDIRECTS} times`);
}

/** Counts the bytes as they come, after decompression: Content-Length may be missing or untrue. */
async function readBody({ body }: Response, maxBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > maxBytes) throw tooLarge(maxBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
