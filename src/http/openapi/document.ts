// The OpenAPI document. `npm run openapi` writes it to openapi.yaml, and /openapi.json serves it.
import { readFile } from "node:fs/promises";
import { normalize } from "../../index.js";
import { batchQuerySchema, querySchema, streamQuerySchema } from "../schemas/request.js";
import { componentSchemas, queryParameters, ref, type SchemaName } from "./components.js";
import * as examples from "./examples.js";

const PACKAGE_FILE = new URL("../../../package.json", import.meta.url);
/** The empty requirement says that a key is needed only where the operator has set `API_KEYS`. */
const SECURITY = [{}, { bearer: [] }, { apiKey: [] }];
const NORMALIZING = { tags: ["Normalize"], security: SECURITY };

const ERRORS = {
  400: "A bad request, or markup that cannot be repaired.",
  401: "The API key is missing or wrong.",
  403: "The page's origin may not open a WebSocket.",
  408: "The request did not arrive in time.",
  413: "Past a limit on size, depth or number.",
  415: "A content type or an encoding that cannot be read.",
  422: "With `strict`, the input has warnings.",
  426: "A GET that does not ask for a WebSocket.",
  429: "Past the rate limit. See `Retry-After`.",
  503: "Overloaded, out of time or shutting down. See `Retry-After`.",
};

function errors(...statuses: (keyof typeof ERRORS)[]): object {
  return Object.fromEntries(
    statuses.map((status: keyof typeof ERRORS): [number, object] => {
      const example = status === 400 ? examples.responseTo(examples.BROKEN_REQUEST) : undefined;
      const content = { "application/problem+json": { schema: ref("Problem"), example } };
      return [status, { description: ERRORS[status], content }];
    }),
  );
}

function json(name: SchemaName, example?: object): object {
  return { "application/json": { schema: ref(name), example } };
}

function text(mediaType: string, example?: string): object {
  return { [mediaType]: { schema: { type: "string" }, example } };
}

function named(value: (request: object) => object): object {
  const entries = Object.entries(examples.REQUESTS);
  return Object.fromEntries(
    entries.map(([name, request]: [string, object]): [string, object] => [name, { value: value(request) }]),
  );
}

const RAW_BODIES = {
  ...text("application/ssml+xml", examples.SSML_EXAMPLE),
  ...text("application/xml"),
  ...text("text/xml"),
  ...text("text/plain", "Gate 12 opens at 9:05."),
  ...text("text/markdown", "Read the **2** notes."),
};

function normalizeOperation(): object {
  const requests = { schema: ref("Request"), examples: named((request: object): object => request) };
  const content = {
    "application/json": { schema: ref("Answer"), examples: named(examples.responseTo) },
    ...text("text/plain", normalize({ ssml: examples.SSML_EXAMPLE }).text),
  };
  return {
    operationId: "normalize",
    summary: "Turn SSML, text or Markdown into the words to say",
    description:
      "The body is a JSON request or the input itself. With no content type, the body shows which. " +
      "Options in a JSON request win over those in the query string. `Accept: text/plain` returns `text` alone.",
    ...NORMALIZING,
    parameters: queryParameters(querySchema),
    requestBody: { required: true, content: { "application/json": requests, ...RAW_BODIES } },
    responses: { 200: { description: "The answer.", content }, ...errors(400, 401, 408, 413, 415, 422, 429, 503) },
  };
}

async function batchOperation(): Promise<object> {
  return {
    operationId: "normalizeBatch",
    summary: "Normalize several inputs",
    description: "A bad item fails alone. Options in the query string are defaults for every item.",
    ...NORMALIZING,
    parameters: queryParameters(batchQuerySchema),
    requestBody: { required: true, content: json("Batch", examples.BATCH) },
    responses: {
      200: {
        description: "An answer or a problem for each item.",
        content: json("BatchAnswer", await examples.batchResponse()),
      },
      ...errors(400, 401, 408, 413, 415, 429, 503),
    },
  };
}

/** OpenAPI 3.1 has no schema for a sequence, so the body is text, and `x-itemSchema` is what 3.2 calls `itemSchema`. */
function lines(name: SchemaName, messages: readonly object[]): object {
  const schema = { type: "string", description: `One ${name} a line, as JSON.` };
  const shown = { messages: { value: examples.asLines(messages) } };
  return { "application/x-ndjson": { schema, "x-itemSchema": ref(name), examples: shown } };
}

async function streamOperations(): Promise<object> {
  const shared = { ...NORMALIZING, parameters: queryParameters(streamQuerySchema) };
  const content = lines("ServerMessage", await examples.serverMessages());
  return {
    get: {
      operationId: "normalizeOverWebSocket",
      summary: "Normalize a live stream over a WebSocket",
      description: "Each frame is one JSON message: `ClientMessage` in, `ServerMessage` out.",
      ...shared,
      responses: { 101: { description: "The stream is open." }, ...errors(400, 401, 403, 426, 429, 503) },
    },
    post: {
      operationId: "normalizeStream",
      summary: "Normalize a live stream over a chunked POST",
      description:
        "The body is the input itself, or one `ClientMessage` a line. Sentences come back before the body ends, " +
        "so read while you write. Once the stream is open, an error is its last message.",
      ...shared,
      requestBody: { required: true, content: { ...lines("ClientMessage", examples.CLIENT_MESSAGES), ...RAW_BODIES } },
      responses: { 200: { description: "One `ServerMessage` a line.", content }, ...errors(400, 401, 415, 429, 503) },
    },
  };
}

function get(operationId: string, summary: string, content: object, more: object = {}): object {
  return {
    get: {
      operationId,
      summary,
      tags: ["Service"],
      security: [],
      responses: { 200: { description: "OK.", content }, ...more },
    },
  };
}

export async function openapiDocument(): Promise<object> {
  const { name, version, description, license } = JSON.parse(await readFile(PACKAGE_FILE, "utf8"));
  const status = json("Status", { status: "ok" });
  return {
    openapi: "3.1.0",
    info: { title: name, version, description, license: { name: license, identifier: license } },
    servers: [{ url: "/" }],
    paths: {
      "/normalize": { post: normalizeOperation() },
      "/normalize/batch": { post: await batchOperation() },
      "/normalize/stream": await streamOperations(),
      "/capabilities": get("capabilities", "The languages, say-as values and engines", json("Capabilities")),
      "/health": get("health", "Is the process alive?", status),
      "/ready": get("ready", "Does it take requests? Not while it drains", status, errors(503)),
      "/metrics": get("metrics", "Metrics for Prometheus", text("text/plain")),
      "/openapi.yaml": get("openapiYaml", "This document as YAML", text("application/yaml")),
      "/openapi.json": get("openapiJson", "This document as JSON", {
        "application/json": { schema: { type: "object" } },
      }),
    },
    components: {
      schemas: componentSchemas(),
      securitySchemes: {
        bearer: { type: "http", scheme: "bearer" },
        apiKey: { type: "apiKey", in: "header", name: "X-API-Key" },
      },
    },
  };
}
