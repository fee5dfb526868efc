import { once } from "node:events";
import { createServer, request as httpRequest } from "node:http";
import { connect } from "node:net";
import { createInterface } from "node:readline";
import supertest from "supertest";
import { afterAll, expect } from "vitest";
import { WebSocket } from "ws";
import { buildApp } from "../../src/http/app.js";
import { readConfig } from "../../src/http/config.js";
import { createLogger } from "../../src/http/log.js";

const cleanups = [];
afterAll(() => Promise.all(cleanups.map((cleanup) => cleanup())));

/** The service on a free port, with its log in `logs`. It is closed after the file's tests. */
export async function startApp(environment = {}) {
  const config = readConfig(environment);
  const logs = [];
  const app = await buildApp(config, createLogger(config, { write: (line) => logs.push(JSON.parse(line)) }));
  const url = await app.listen({ host: "127.0.0.1", port: 0 });
  const port = Number(new URL(url).port);
  const clients = [];
  cleanups.push(() => {
    for (const stop of clients) stop();
    return app.close();
  });

  /** A bare connection, for what HTTP clients will not do. `received` is all that came back so far. */
  function raw(text, { read = true } = {}) {
    const socket = connect(port, "127.0.0.1").on("error", () => {});
    const client = { socket, received: "", closed: new Promise((resolve) => socket.on("close", resolve)) };
    if (read) socket.on("data", (chunk) => (client.received += chunk));
    socket.write(text);
    clients.push(() => socket.destroy());
    return client;
  }

  async function websocket(query = "", options = {}) {
    const socket = new WebSocket(`ws://127.0.0.1:${port}/normalize/stream${query}`, options);
    const messages = [];
    socket.on("message", (data) => messages.push(JSON.parse(String(data))));
    const closed = new Promise((resolve) => socket.on("close", resolve));
    clients.push(() => socket.terminate());
    await once(socket, "open");
    return { socket, messages, closed, send: (message) => socket.send(JSON.stringify(message)) };
  }

  async function chunked(query = "", headers = { "content-type": "application/x-ndjson" }) {
    const call = httpRequest(`${url}/normalize/stream${query}`, { method: "POST", headers, agent: false });
    call.on("error", () => {}).flushHeaders();
    clients.push(() => call.destroy());
    const [response] = await once(call, "response");
    const messages = [];
    createInterface({ input: response })
      .on("line", (line) => messages.push(JSON.parse(line)))
      .on("error", () => {});
    const closed = new Promise((resolve) => response.on("close", resolve));
    return { call, response, messages, closed, send: (message) => call.write(`${JSON.stringify(message)}\n`) };
  }

  return { app, service: app.service, url, logs, api: supertest(url), raw, websocket, chunked };
}

/** A server of lexicons that answers only when told to: its responses wait in `waiting`. */
export async function startLexiconServer() {
  const waiting = [];
  const server = createServer((_request, response) => waiting.push(response)).listen(0, "127.0.0.1");
  await once(server, "listening");
  cleanups.push(() => server.close().closeAllConnections());
  return { waiting, origin: `http://127.0.0.1:${server.address().port}` };
}

export function head(path, headers) {
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
  return `POST ${path} HTTP/1.1\r\nHost: test\r\n${lines.join("")}\r\n`;
}

export function post(path, body, headers = {}) {
  return head(path, { "Content-Length": Buffer.byteLength(body), ...headers }) + body;
}

export function expectProblem(response, status, code, detail = "") {
  expect(response.body).toMatchObject({ status, code, detail: expect.stringContaining(detail) });
  expect(response.status).toBe(status);
  expect(response.type).toBe("application/problem+json");
}

export function eventually(read) {
  return expect.poll(read, { timeout: 20_000, interval: 10 });
}

/** Nothing is held for any client. */
export function expectAtRest({ openRequests, streams, pool, budget }) {
  expect([openRequests, streams.size, pool.queued, budget.used]).toEqual([0, 0, 0, 0]);
}

export async function untilAtRest(service) {
  // Other threads give their share of the budget back a moment later.
  await eventually(() => [service.openRequests, service.budget.used]).toEqual([0, 0]);
  expectAtRest(service);
}

export function prose(sentences) {
  return "Pay $5 now. ".repeat(sentences).trim();
}

export function spoken(sentences) {
  return "Pay five dollars now. ".repeat(sentences).trim();
}
