import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { LagMonitor } from "../../src/http/lag.js";
import { eventually, expectProblem, head, post, prose, startApp, startLexiconServer, untilAtRest } from "./support.js";

const PLS = `<lexicon version="1.0" xmlns="http://www.w3.org/2005/01/pronunciation-lexicon" alphabet="ipa" xml:lang="en">
  <lexeme><grapheme>brb</grapheme><alias>back soon</alias></lexeme></lexicon>`;
const lookup = (uri) => `<speak><lexicon uri="${uri}" xml:id="l"/><lookup ref="l">brb</lookup></speak>`;

/** A service with one worker, whose queue stands still while as many jobs wait for a lexicon as it may hold. */
async function startHeld(environment) {
  const { origin, waiting } = await startLexiconServer();
  const settings = { LEXICON_ORIGINS: origin, LEXICON_TIMEOUT_MS: "50000", WORKER_THREADS: "1" };
  const started = await startApp({ ...settings, ...environment });
  const small = { ssml: lookup(`${origin}/a.pls`) };
  // Too large for the express thread.
  return { ...started, waiting, small, large: { ssml: small.ssml + " ".repeat(300_000) } };
}

describe("limits on one request", async () => {
  const { api, raw, service } = await startApp({
    MAX_BODY_BYTES: "20000",
    MAX_DEPTH: "4",
    MAX_ATTRIBUTE_LENGTH: "100",
    MAX_ENTITY_EXPANSION: "50",
    MAX_LEXICONS: "1",
    MAX_LEXICON_ENTRIES: "2",
    MAX_ANSWER_LENGTH: "10000",
    MAX_WARNINGS: "2",
    MAX_BATCH_ITEMS: "8",
  });

  it.each([
    ["body-too-large", { text: "a".repeat(20_000) }],
    ["too-deep", { ssml: `${"<emphasis>".repeat(5)}a${"</emphasis>".repeat(5)}` }],
    ["attribute-too-long", { ssml: `<mark name="${"m".repeat(101)}"/>` }],
    [
      "entity-expansion-too-large",
      { ssml: `<!DOCTYPE speak [<!ENTITY e "ten chars ">]><speak>${"&e;".repeat(6)}</speak>` },
    ],
    ["too-many-lexicons", { text: "a", lexicons: [{ entries: {} }, { entries: {} }] }],
    ["lexicon-too-large", { text: "a", lexicons: [{ entries: { a: "x", b: "y", c: "z" } }] }],
    ["answer-too-large", { text: "a ".repeat(50), lexicons: [{ entries: { a: "word ".repeat(100) } }] }],
  ])("refuses with %s", async (code, body) => {
    expectProblem(await api.post("/normalize").send(body), 413, code);
  });

  it("caps warnings and counts the rest", async () => {
    const { body } = await api.post("/normalize").send({ ssml: "<a>a</a> <b>b</b> <c>c</c> <d>d</d> <e>e</e>" });
    expect([body.warnings.length, body.omittedWarnings]).toEqual([2, 3]);
  });

  it("limits the items of a batch, and their answers together", async () => {
    const item = { text: prose(8) };
    expectProblem(
      await api.post("/normalize/batch").send(Array(9).fill(item)),
      413,
      "too-many-items",
      "MAX_BATCH_ITEMS",
    );
    const { items } = (await api.post("/normalize/batch").send(Array(8).fill(item))).body;
    expect(items[0].tokens).toHaveLength(32);
    expect(items[7]).toMatchObject({ status: 413, code: "answer-too-large" });
  });

  it("does not let failing items do the work of a batch each", async () => {
    const failing = { ssml: `<s>${prose(20)}</s></p>` };
    const { items } = (await api.post("/normalize/batch").send([failing, { text: "2" }, ...Array(6).fill(failing)]))
      .body;
    expect(items.slice(0, 2)).toMatchObject([{ code: "malformed-xml" }, { text: "two" }]);
    expect(items[7]).toMatchObject({ code: "answer-too-large" });
  });

  it.each([
    ["announced", head("/normalize", { "Content-Length": 1e9 })],
    ["chunked", `${head("/normalize", { "Transfer-Encoding": "chunked" })}ffffff\r\n${"a".repeat(30_000)}`],
  ])("refuses an %s body that is too large before it has all come", async (_name, text) => {
    const client = raw(text);
    await eventually(() => client.received).toMatch(/^HTTP\/1.1 413 .*MAX_BODY_BYTES/s);
    client.socket.destroy();
    await untilAtRest(service);
  });

  it("lets a client that sends everything before it reads see the refusal", async () => {
    const client = raw("", { read: false });
    const error = await new Promise((resolve) => client.socket.write(post("/normalize", "a".repeat(3e7)), resolve));
    expect(error).toBeFalsy();
    expect(String((await once(client.socket, "data"))[0])).toMatch(/^HTTP\/1.1 413/);
  });
});

it.each([
  ["an alias", { text: "a ".repeat(500), lexicons: [{ entries: { a: "word ".repeat(400).trim() } }] }, 200_000],
  [
    "entities",
    { ssml: `<!DOCTYPE speak [<!ENTITY e "${"word ".repeat(100)}">]><speak>${"&e;".repeat(20)}</speak>` },
    2000,
  ],
  ["the work of numbers", { text: "777 ".repeat(200) }, 800],
])("moves a small request that grows through %s off the main thread", async (_name, body, words) => {
  const { api, service } = await startApp();
  await api
    .post("/normalize")
    .send({ text: prose(20) })
    .expect(200);
  expect(service.pool.threads).toBe(0);
  const response = await api.post("/normalize").accept("text/plain").send(body).expect(200);
  expect(response.text.split(" ")).toHaveLength(words);
  expect(service.pool.threads).toBe(1);
});

it("reads lexicons from LEXICON_DIR on either thread", async () => {
  const directory = mkdtempSync(join(tmpdir(), "lexicons-"));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  writeFileSync(join(directory, "chat.pls"), PLS);
  const { api, service } = await startApp({ LEXICON_DIR: directory });
  for (const padding of ["", " ".repeat(5000)]) {
    expect((await api.post("/normalize").send({ ssml: lookup("chat.pls") + padding })).body.text).toBe("back soon");
  }
  await untilAtRest(service);
});

describe("overload", () => {
  afterEach(() => vi.useRealTimers());

  it("refuses large requests when the queue is full, and goes on answering the rest", async () => {
    const { api, service, waiting, large } = await startHeld({ MAX_QUEUED_REQUESTS: "1" });
    const accepted = [large, large].map((body) => api.post("/normalize").send(body).then());
    await eventually(() => [waiting.length, service.pool.queued]).toEqual([1, 1]);

    expectProblem(await api.post("/normalize").send(large).expect("retry-after", "1"), 503, "overloaded");
    expectProblem(await api.post("/normalize/batch").send([large]), 503, "overloaded", "MAX_QUEUED_REQUESTS");
    await api.get("/health").expect(200);
    await api.post("/normalize").send({ text: "2" }).expect(200);

    waiting[0].setHeader("cache-control", "max-age=60").end(PLS);
    expect((await Promise.all(accepted)).map(({ body }) => body.text)).toEqual(["back soon", "back soon"]);
    await untilAtRest(service);
  });

  it("stops a request at its time limit, with its thread", async () => {
    const { api, service, small, large } = await startHeld({ REQUEST_TIMEOUT_MS: "300" });
    for (const body of [small, large]) {
      expectProblem(await api.post("/normalize").send(body), 503, "timeout", "REQUEST_TIMEOUT_MS");
    }
    expect(service.pool.threads).toBe(0);
  });

  it("takes a lasting delay of the event loop for overload, but not one pause", () => {
    vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
    let now = 0;
    const clock = vi.spyOn(performance, "now").mockImplementation(() => now);
    const monitor = new LagMonitor(500);
    const behind = [2000, 100, 700, 700, 700, 100].map((elapsed) => {
      now += elapsed;
      vi.advanceTimersToNextTimer();
      return monitor.behind;
    });
    clock.mockRestore();
    monitor.close();
    expect(behind).toEqual([false, false, false, false, true, false]);
  });

  it("sheds work while it is behind, but answers /health", async () => {
    const { api } = await startApp();
    const behind = vi.spyOn(LagMonitor.prototype, "behind", "get").mockReturnValue(true);
    onTestFinished(() => behind.mockRestore());
    expectProblem(await api.post("/normalize").send({ text: "2" }), 503, "overloaded", "MAX_LAG_MS");
    await api.get("/health").expect(200);
  });
});

describe("clients that stall or vanish", () => {
  it.each([
    ["headers", "POST /normalize HTTP/1.1\r\nHost: te"],
    ["body", head("/normalize", { "Content-Length": 9000 }) + "a".repeat(8000)],
  ])("get 408 when the %s never ends", async (part, text) => {
    const { raw, service } = await startApp({ REQUEST_TIMEOUT_MS: "100" });
    const client = raw(text);
    await eventually(() => client.received).toMatch(new RegExp(`^HTTP/1.1 408 .*The ${part} did not arrive`, "s"));
    client.socket.destroy();
    await untilAtRest(service);
  });

  it("leave nothing behind: uploading, queued, pipelined or being worked on", async () => {
    const { raw, service, waiting, large, logs } = await startHeld({ MAX_QUEUED_REQUESTS: "3" });
    const request = post("/normalize", JSON.stringify(large));
    const clients = [raw(request.slice(0, -10)), raw(request.repeat(3))];
    await eventually(() => [waiting.length, service.pool.waiting]).toEqual([1, 3]);
    clients.push(raw(request), raw(request.repeat(2)));
    await eventually(() => [service.pool.queued, service.openRequests]).toEqual([3, 7]);
    for (const { socket } of clients) socket.destroy();
    await untilAtRest(service);
    expect(logs.map(({ status }) => status)).toEqual(Array(7).fill(499));
  });
});
