import { describe, expect, it } from "vitest";
import { expectProblem, startApp, untilAtRest } from "./support.js";

const BODY = { text: "2" };

describe("API keys", async () => {
  const { api, websocket, service, logs } = await startApp({ API_KEYS: "first-key, second-key" });

  it.each(["/normalize", "/normalize/batch", "/normalize/stream"])("guard %s", async (path) => {
    expectProblem(await api.post(path).send(BODY).expect("www-authenticate", "Bearer"), 401, "unauthorized");
  });

  it.each([
    ["authorization", "Bearer first-key", 200],
    ["authorization", "bearer second-key", 200],
    ["x-api-key", "second-key", 200],
    ["x-api-key", "first-ke", 401],
    ["x-api-key", "", 401],
    ["authorization", "Basic first-key", 401],
  ])("%s: %s gets %i", async (name, value, status) => {
    await api.post("/normalize").set(name, value).send(BODY).expect(status);
  });

  it("guard the WebSocket, which alone may carry its key in the URL", async () => {
    await expect(websocket()).rejects.toThrow("401");
    await expect(websocket("?access_token=wrong")).rejects.toThrow("401");
    await api.post("/normalize/stream?access_token=first-key").send("2").expect(401);
    for (const client of [
      await websocket("?access_token=first-key"),
      await websocket("", { headers: { "x-api-key": "second-key" } }),
    ]) {
      client.send({ type: "end" });
      expect(await client.closed).toBe(1000);
    }
    await untilAtRest(service);
    expect(JSON.stringify(logs)).not.toContain("-key");
  });

  it.each(["/health", "/ready", "/metrics", "/capabilities", "/openapi.yaml"])("leave %s open", async (path) => {
    await api.get(path).expect(200);
  });
});

describe("the rate limit", () => {
  it("counts each key apart, and wrong keys by address", async () => {
    const { api, websocket } = await startApp({ RATE_LIMIT: "2", API_KEYS: "a,b" });
    const statuses = [];
    for (const key of "aaabxyz") statuses.push((await api.post("/normalize").set("x-api-key", key).send(BODY)).status);
    expect(statuses).toEqual([200, 200, 429, 200, 401, 401, 429]);
    const refused = await api.post("/normalize/batch").set("x-api-key", "a").send([]).expect("retry-after", /^\d+$/);
    expectProblem(refused, 429, "rate-limited", "RATE_LIMIT");
    await expect(websocket("?access_token=a")).rejects.toThrow("429");
    await api.get("/health").expect(200);
  });

  it.each([
    ["", 429],
    ["127.0.0.0/8", 200],
  ])("with TRUSTED_PROXIES=%s gives a second forwarded address %i", async (proxies, status) => {
    const { api } = await startApp({ RATE_LIMIT: "1", TRUSTED_PROXIES: proxies });
    await api.post("/normalize").set("x-forwarded-for", "192.0.2.1").send(BODY).expect(200);
    await api.post("/normalize").set("x-forwarded-for", "192.0.2.2").send(BODY).expect(status);
  });
});

describe("CORS", () => {
  const origin = "https://app.example";
  const ALLOW = "access-control-allow-origin";

  it("is off by default, also for WebSockets", async () => {
    const { api, websocket, url } = await startApp();
    expect((await api.post("/normalize").set({ origin }).send(BODY)).headers[ALLOW]).toBeUndefined();
    await expect(websocket("", { origin })).rejects.toThrow("403");
    await websocket("", { origin: url });
  });

  it("admits the listed origins, with no key needed for a preflight", async () => {
    const { api, websocket } = await startApp({ CORS_ORIGINS: origin, API_KEYS: "key" });
    await api
      .options("/normalize")
      .set({ origin, "access-control-request-method": "POST" })
      .expect(204)
      .expect(ALLOW, origin);
    await api.post("/normalize").set({ origin }).send(BODY).expect(401).expect(ALLOW, origin);
    await api.post("/normalize/stream").set({ origin, "x-api-key": "key" }).send("2").expect(200).expect(ALLOW, origin);
    expect((await api.get("/health").set("origin", "https://other.example")).headers[ALLOW]).toBeUndefined();
    await websocket("?access_token=key", { origin });
    await expect(websocket("?access_token=key", { origin: "https://other.example" })).rejects.toThrow("403");
    await api.get("/nowhere").expect(404);
  });
});
