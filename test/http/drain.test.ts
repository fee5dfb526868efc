import { once } from "node:events";
import { expect, it } from "vitest";
import { drain } from "../../src/http/drain.js";
import { eventually, expectProblem, post, startApp } from "./support.js";

it("fails /ready but goes on serving during the delay, then stops listening", async () => {
  const { app, api } = await startApp({ DRAIN_DELAY_MS: "1500" });
  const drained = drain(app);
  expectProblem(await api.get("/ready"), 503, "shutting-down");
  await api.get("/health").expect(200);
  await api
    .post("/normalize")
    .set("connection", "keep-alive")
    .send({ text: "2" })
    .expect(200)
    .expect("connection", "close");
  expect(await drained).toBe(0);
  await expect(api.get("/health")).rejects.toThrow("ECONNREFUSED");
});

it("finishes an upload, an answer that is still being sent, and a stream", async () => {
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

it("at the time limit tells streams why they end, and counts the requests it cuts off", async () => {
  const { app, raw, service, websocket, chunked } = await startApp({ DRAIN_TIMEOUT_MS: "0" });
  const streams = [await websocket(), await chunked()];
  raw(post("/normalize", "42").slice(0, -1));
  await eventually(() => service.openRequests).toBe(3);
  expect(await drain(app)).toBe(1);
  expect(await streams[0].closed).toBe(1012);
  for (const { messages } of streams) expect(messages).toMatchObject([{ type: "error", code: "shutting-down" }]);
});
