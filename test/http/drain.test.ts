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

it("at the time limit tells streams why they end, and counts the requests it cuts off", async () => {
  const { app, raw, service, websocket, chunked } = await startApp({ DRAIN_TIMEOUT_MS: "0" });
  const streams = [await websocket(), await chunked()];
  raw(post("/normalize", "42").slice(0, -1));
  await eventually(() => service.openRequests).toBe(3);
  expect(await drain(app)).toBe(1);
  expect(await streams[0].closed).toBe(1012);
  for (const { messages } of streams) expect(messages).toMatchObject([{ type: "error", code: "shutting-down" }]);
});
