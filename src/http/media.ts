// What a body holds and what the client wants back, from the headers or, where they say nothing, from the body.

import type { IncomingHttpHeaders } from "node:http";
import { quote } from "../api/errors.js";
import type { InputFormat } from "../api/request.js";
import { ssmlOrText } from "../read/guess.js";
import { ServiceError } from "./problem.js";
import { looksLikeRequest } from "./request-shape.js";

export const JSON_TYPE: string = "application/json; charset=utf-8";
export const TEXT_TYPE: string = "text/plain; charset=utf-8";
export const NDJSON_TYPE: string = "application/x-ndjson; charset=utf-8";

export type BodyKind = InputFormat | "json";

export interface BodyType {
  /** `undefined` where the client did not choose a type. */
  kind?: BodyKind;
  charset?: string;
}

const BODY_KINDS = new Map<string, BodyKind | undefined>([
  ["application/json", "json"],
  ["application/x-ndjson", "json"],
  ["application/jsonl", "json"],
  ["text/json", "json"],
  ["application/ssml+xml", "ssml"],
  ["application/synthesis+ssml", "ssml"],
  ["application/xml", "ssml"],
  ["text/xml", "ssml"],
  ["text/plain", "text"],
  ["text/markdown", "markdown"],
  ["text/x-markdown", "markdown"],
  // What curl and other clients send when the user names no type.
  ["application/x-www-form-urlencoded", undefined],
  ["application/octet-stream", undefined],
  ["", undefined],
]);
const PLAIN_JSON: BodyType = { kind: "json" };
const CHARSET = /;\s{0,8}charset\s{0,8}=\s{0,8}["']?(?<charset>[^"';\s]{1,64})/i;

export function unsupportedType(contentType: string): ServiceError {
  const known = "application/json, application/ssml+xml, text/plain or text/markdown";
  return new ServiceError(
    415,
    "unsupported-media-type",
    `Cannot read a body of type ${quote(contentType)}. Send ${known}.`,
  );
}

export function bodyType(headers: IncomingHttpHeaders): BodyType {
  const encoding = headers["content-encoding"];
  if (encoding !== undefined && encoding.toLowerCase() !== "identity") {
    const detail = `Cannot read a body with Content-Encoding ${quote(encoding)}. Send it uncompressed.`;
    throw new ServiceError(415, "unsupported-media-type", detail);
  }
  const header = headers["content-type"] ?? "";
  if (header === "application/json") return PLAIN_JSON;
  const mediaType = (header.split(";", 1)[0] ?? "").trim().toLowerCase();
  const charset = CHARSET.exec(header)?.groups?.charset;
  if (mediaType.endsWith("+json")) return { kind: "json", charset };
  if (!BODY_KINDS.has(mediaType)) throw unsupportedType(mediaType);
  return { kind: BODY_KINDS.get(mediaType), charset };
}

const FORM_START = /^(?:ssml|text|markdown|lang)=/;

/** What a body with no declared type holds. */
export function sniff(body: string): BodyKind {
  const start = body.trimStart();
  if (looksLikeRequest(start)) return "json";
  if (FORM_START.test(start)) {
    const detail = "The body looks like a form, which is not read. Send JSON, or the input itself as the body.";
    throw new ServiceError(415, "unsupported-media-type", detail);
  }
  return ssmlOrText(start);
}

const QUALITY = /;\s{0,8}q=(?<quality>[\d.]{1,5})/;

/** True where `Accept` ranks text/plain above JSON, or names text and leaves JSON to a wildcard. */
export function prefersText(accept: string | undefined): boolean {
  if (accept === undefined || !/text\//i.test(accept)) return false;
  const qualities = new Map<string, number>();
  for (const range of accept.toLowerCase().split(",")) {
    qualities.set((range.split(";", 1)[0] ?? "").trim(), Number(QUALITY.exec(range)?.groups?.quality ?? 1));
  }
  const text = qualities.get("text/plain") ?? qualities.get("text/*") ?? 0;
  const json = qualities.get("application/json") ?? qualities.get("application/*");
  return text > 0 && (json === undefined ? text >= (qualities.get("*/*") ?? 0) : text > json);
}
