import { expect, it, vi } from "vitest";
import { faultOf } from "../../src/http/problem.js";
import { expectProblem, startApp, untilAtRest } from "./support.js";

const SECRET = "zebra";

it("gives each request an id, or keeps the caller's", async () => {
  const { api, logs, service } = await startApp();
  const made = await api.post("/normalize").set("x-request-id", "not an id").send({ text: "2" });
  await api.get("/nowhere").set("x-request-id", "call-7").expect("x-request-id", "call-7");
  await untilAtRest(service);
  expect(made.headers["x-request-id"]).toMatch(/^[\da-f-]{36}$/);
  expect(logs).toMatchObject([
    { id: made.headers["x-request-id"], route: "/normalize", status: 200, bytesIn: 12, bytesOut: made.text.length },
    { id: "call-7", route: "unknown", status: 404, code: "not-found" },
  ]);
});

it("keeps the caller's text out of logs and metrics", async () => {
  const { api, logs, raw, websocket, service } = await startApp({ LOG_LEVEL: "trace" });
  await api
    .post("/normalize")
    .send({ ssml: `<${SECRET}>${SECRET}</${SECRET}>` })
    .expect(200);
  await api
    .post("/normalize")
    .send({ ssml: `<${SECRET}>${" ".repeat(5000)}` })
    .expect(400);
  await api.post("/normalize").type("json").send(SECRET).expect(400);
  await api.post(`/normalize?${SECRET}=${SECRET}`).send({ text: "a" }).expect(400);
  await api.get(`/${SECRET}`).expect(404);
  await api.get(`/${SECRET}%`).expect(400);
  await raw(`${SECRET}\r\n\r\n`).closed;
  const stream = await websocket();
  stream.socket.send(SECRET);
  await stream.closed;
  vi.spyOn(service, "checkLag").mockImplementationOnce(() => {
    throw new TypeError(`${SECRET}\n    at ${SECRET}`);
  });
  const crash = await api.post("/normalize").send({ text: "a" });
  await untilAtRest(service);

  expectProblem(crash, 500, "internal-error");
  expect(logs).toHaveLength(9);
  expect(logs.at(-1)).toMatchObject({ level: 50, fault: { name: "TypeError" } });
  expect(logs.at(-1).fault.frames[0]).toContain("observe.test.ts");
  expect(JSON.stringify(logs) + crash.text + (await api.get("/metrics")).text).not.toContain(SECRET);
});

it("logs nothing of a thrown value that is not an error", () => {
  expect(faultOf(SECRET)).toEqual({ name: "string", frames: [] });
});

it("counts latency, sizes, warnings and errors, from worker threads and streams too", async () => {
  const { api, service } = await startApp();
  await api.post("/normalize").send({ ssml: "<odd>a</odd>" });
  await api.post("/normalize/batch").send([{ ssml: `<odd>a</odd>${" ".repeat(5000)}` }]);
  await api.post("/normalize/stream").send("<odd>a</odd>");
  await api.get("/one");
  await api.get("/two");
  await untilAtRest(service);
  const response = await api.get("/metrics").expect("content-type", /^text\/plain/);
  expect(response.text.split("\n")).toEqual(
    expect.arrayContaining([
      'ssml_normalizer_request_duration_seconds_count{route="/normalize",status="200"} 1',
      'ssml_normalizer_request_duration_seconds_count{route="unknown",status="404"} 2',
      'ssml_normalizer_warnings_total{code="unknown-element"} 3',
      'ssml_normalizer_errors_total{code="not-found"} 2',
      "ssml_normalizer_request_bytes_count 3",
      "ssml_normalizer_response_bytes_count 3",
      "ssml_normalizer_worker_threads 1",
    ]),
  );
});
