// The service with its memory, buffers or threads full. Filling them takes too long for `npm test`.
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, it } from "vitest";
import { drain } from "../../src/http/drain.js";
import { longEntry, withAlias, withEntity } from "../bench/hostile.js";
import { eventually, expectProblem, post, prose, spoken, startApp, untilAtRest } from "../http/support.js";

const text = (piece) => ({ type: "text", text: piece });
const FLUSH = { type: "flush" };
const END = { type: "end" };

it("survives a worker that runs out of memory", async () => {
  const { api } = await startApp({ WORKER_HEAP_MB: "64", MAX_BODY_BYTES: "4000000" });
  // Rendering keeps every token until the end.
  expectProblem(
    await api.post("/normalize").send({ text: "a b. ".repeat(700_000), render: "ssml" }),
    413,
    "out-of-memory",
  );
  await api
    .post("/normalize/batch")
    .send([{ text: prose(500) }])
    .expect(200);
});

it("counts an unread answer against its buffers, then drops the client", async () => {
  const { api, raw, service } = await startApp({ MAX_BUFFERED_BYTES: "2000000", SEND_TIMEOUT_MS: "2000" });
  const huge = { text: "a ".repeat(1000), lexicons: [{ entries: { a: "w".repeat(12_000) } }] };
  raw(post("/normalize", JSON.stringify(huge)), { read: false });
  await eventually(() => service.budget.overdrawn).toBe(true);
  expectProblem(await api.post("/normalize").send({ text: prose(500) }), 503, "overloaded", "MAX_BUFFERED_BYTES");
  await api.post("/normalize").send({ text: "2" }).expect(200);
  expect((await api.post("/normalize/stream").buffer().send("2")).text).toContain('"text":"two"');
  await untilAtRest(service);
  await api
    .post("/normalize")
    .send({ text: prose(500) })
    .expect(200);
});

it("refuses the stream that would overdraw the budget, and goes on with the rest", async () => {
  const main = await startApp({ MAX_BUFFERED_BYTES: "40000000" });
  const { service } = main;
  const clients = [];
  let usedBefore = 0;
  while (clients.length < 20 && clients.at(-1)?.messages.at(-1).type !== "error") {
    usedBefore = service.budget.used;
    const client = await main.websocket();
    for (const message of [{ type: "start", lexicons: longEntry(150_000) }, text("Go."), FLUSH]) client.send(message);
    await eventually(() => client.messages.at(-1)?.type).toMatch(/flushed|error/);
    clients.push(client);
  }
  const refused = clients.pop();
  expect(refused.messages.at(-1)).toMatchObject({ status: 503, detail: expect.stringContaining("MAX_BUFFERED_BYTES") });
  expect(clients.length).toBeGreaterThan(0);
  // A stream takes about 10 MB, and the refused one gives that back.
  await eventually(() => service.budget.used).toBeLessThan(usedBefore + 3_000_000);
  expect(service.budget.used).toBeGreaterThan(10_000_000);

  // What the streams hold is missing for a request.
  const request = withAlias("w".repeat(10_000), 200);
  expectProblem(await main.api.post("/normalize").send(request), 503, "overloaded", "MAX_BUFFERED_BYTES");
  await main.api.post("/normalize").send({ text: "2" }).expect(200);
  for (const client of clients) client.send(END);
  expect(await Promise.all(clients.map(({ closed }) => closed))).toEqual(clients.map(() => 1000));
  await untilAtRest(service);
  await main.api.post("/normalize").send(request).expect(200);
});

it.each(["websocket", "chunked"])(
  "over %s, stops reading while the client does not, and loses nothing",
  async (transport) => {
    const { app, service, ...started } = await startApp();
    const [[connection], client] = await Promise.all([once(app.server, "connection"), started[transport]()]);
    const inbound = client.socket ?? client.response;
    inbound.pause();
    client.send({ type: "start", lexicons: [{ entries: { Go: "w".repeat(10_000) } }] });
    for (let count = 0; count < 1500; count++) client.send(text(`Go.${" ".repeat(1000)}`));
    client.send({ type: "end" });

    await eventually(() => connection.writableNeedDrain && connection.isPaused()).toBe(true);
    await sleep(300);
    expect(connection.bytesRead).toBeLessThan(1_000_000);
    expect(connection.writableLength).toBeLessThan(200_000);
    inbound.resume();
    await client.closed;
    expect(client.messages.filter(({ type }) => type === "sentence")).toHaveLength(1500);
    await untilAtRest(service);
  },
);

it("a drain finishes an upload, an answer that is still being sent, and a stream", async () => {
  const { app, raw, service, websocket } = await startApp();
  const upload = post("/normalize", "42");
  const uploading = raw(upload.slice(0, -1));
  const huge = { text: "a ".repeat(1000), lexicons: [{ entries: { a: "w".repeat(12_000) } }] };
  const downloading = raw(post("/normalize", JSON.stringify(huge)), { read: false });
  const stream = await websocket();
  await eventually(() => service.budget.used).toBeGreaterThan(2e7);

  const drained = drain(app);
  await eventually(() => app.server.listening).toBe(false);
  uploading.socket.write(upload.slice(-1));
  stream.send({ type: "text", text: "2" });
  stream.send({ type: "end" });
  const chunks = [];
  await once(
    downloading.socket.on("data", (chunk) => chunks.push(chunk)),
    "close",
  );

  expect(await drained).toBe(0);
  expect(uploading.received).toContain('"text":"forty two"');
  expect(JSON.parse(String(Buffer.concat(chunks)).split("\r\n\r\n")[1]).tokens).toHaveLength(1000);
  expect(stream.messages).toMatchObject([{ text: "two" }, { type: "end" }]);
});

it("answers light batches beside a slow job, and stops that job when its client leaves", async () => {
  const { api, raw, service } = await startApp({ WORKER_THREADS: "1", REQUEST_TIMEOUT_MS: "50000" });
  const batch = async (items) => (await api.post("/normalize/batch").send(items).expect(200)).body.items;
  // Too large for any thread but the one worker.
  const padding = { ssml: " ".repeat(300_000) };
  // Each item is many seconds of work.
  const slow = raw(
    post("/normalize/batch", JSON.stringify([...Array(9).fill({ ssml: withEntity("777 ", 600, 400) }), padding])),
  );
  await eventually(() => service.budget.others).toBeGreaterThan(0);
  const heavy = batch([{ text: "2" }, { ssml: withEntity("a", 20_000, 2) }]);
  expect((await batch([{ text: prose(1000) }]))[0].text).toBe(spoken(1000));
  // This one has proved too heavy for the express thread.
  await eventually(() => service.pool.queued).toBe(1);
  expect(slow.received).toBe("");

  slow.socket.destroy();
  expect((await heavy).map(({ text }) => text.length)).toEqual([3, 40_000]);
  await untilAtRest(service);
});
