import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it } from "vitest";
import { normalize } from "../../src/index.js";
import { eventually, expectProblem, head, post, prose, startApp, untilAtRest } from "./support.js";

const main = await startApp({ MAX_HELD_LENGTH: "20000", MAX_BODY_BYTES: "200000" });
const text = (piece) => ({ type: "text", text: piece });
const sentences = ({ messages }) => messages.filter(({ type }) => type === "sentence").map((message) => message.text);

describe.each(["websocket", "chunked"])("a stream over %s", (transport) => {
  const open = main[transport];

  it("releases a sentence before the input ends, and never cuts an amount", async () => {
    const client = await open();
    for (const piece of ["It costs $6.", "75. It opened in 1995.", " Then we"]) client.send(text(piece));
    await eventually(() => sentences(client)).toEqual([
      "It costs six dollars and seventy five cents.",
      "It opened in nineteen ninety five.",
    ]);
    client.send({ type: "end" });
    await client.closed;
    expect(client.messages.slice(2)).toMatchObject([{ text: "Then we" }, { type: "end", lang: "en-US" }]);
    await untilAtRest(main.service);
  });

  it("flushes on request, and goes on", async () => {
    const client = await open();
    for (const message of [{ type: "flush" }, text("Room 12"), { type: "flush" }]) client.send(message);
    await eventually(() => client.messages).toMatchObject([
      { type: "flushed" },
      { text: "Room twelve" },
      { type: "flushed" },
    ]);
    for (const message of [text(" Go."), { type: "end" }]) client.send(message);
    await client.closed;
    expect(sentences(client)).toEqual(["Room twelve", "Go."]);
  });

  it("drops what is held on a cancel, and keeps its lexicons", async () => {
    const client = await open("?format=markdown&release=clause");
    const start = { type: "start", lexicons: [{ entries: { brb: "back soon" } }] };
    const cancel = { type: "cancel" };
    const turns = [cancel, text("As I said before, the price is **$6."), cancel, text("75 brb"), { type: "end" }];
    for (const message of [start, ...turns]) client.send(message);
    await client.closed;
    expect(client.messages).toMatchObject([
      { type: "cancelled" },
      { text: "As I said before," },
      { type: "cancelled" },
      { separator: " ", text: "seventy five back soon" },
      { type: "end" },
    ]);
  });

  it.each([
    ["?format=markdown", [], { markdown: "# 2 😀\n\nA **b** c." }],
    ["?lang=en-GB&offsets=utf8", [], { text: "é 101. Next.", lang: "en-GB", offsets: "utf8" }],
    ["", [], { ssml: ' \n<speak>A <mark name="m"/>&amp; 2. Next.</speak>' }],
    [
      "?format=ssml",
      [{ type: "start", format: "text", lexicons: [{ entries: { brb: "back soon" } }] }],
      { text: "<brb> 2", lexicons: [{ entries: { brb: "back soon" } }] },
    ],
  ])("gives the one-shot tokens, a character at a time (%#)", async (query, first, request) => {
    const client = await open(query);
    const input = request.ssml ?? request.text ?? request.markdown;
    for (const message of [...first, ...input.split("").map(text), { type: "end" }]) client.send(message);
    await client.closed;
    expect(client.messages.flatMap((message) => message.tokens ?? [])).toEqual(normalize(request).tokens);
  });

  it.each([
    [[{ text: "a" }], 400, '"start", "text", "flush", "cancel" or "end"'],
    [[{ type: "text", text: "a", lang: "en" }], 400, 'unknown key "lang"'],
    [[text("a"), { type: "start" }], 400, "first message"],
    [[{ type: "start", lang: "not a tag" }, text("a")], 400, '"not a tag"'],
    [[text("<speak><s>a</speak>"), { type: "end" }], 400, "speak"],
    [[text(`<speak><say-as interpret-as="characters">${"a".repeat(30_000)}`)], 413, "20000"],
  ])("ends with an error as its last message (%#)", async (messages, status, detail) => {
    const client = await open();
    for (const message of messages) client.send(message);
    const closeCode = await client.closed;
    expect(client.messages.at(-1)).toMatchObject({ type: "error", status, detail: expect.stringContaining(detail) });
    if (transport === "websocket") expect(closeCode).toBe(status === 413 ? 1009 : 1008);
    await untilAtRest(main.service);
  });

  it("is closed when idle, without speaking what may be half an amount", async () => {
    const started = await startApp({ IDLE_TIMEOUT_MS: "200" });
    const client = await started[transport]();
    client.send(text("It costs $6."));
    await client.closed;
    expect(client.messages).toMatchObject([{ type: "error", status: 408, code: "idle-timeout" }]);
    await untilAtRest(started.service);
  });

  it("outlives the time limit of a request", async () => {
    const client = await (await startApp({ REQUEST_TIMEOUT_MS: "250" }))[transport]();
    await sleep(700);
    for (const message of [text("2"), { type: "end" }]) client.send(message);
    await client.closed;
    expect(sentences(client)).toEqual(["two"]);
  });

  it("frees its place when the client vanishes", async () => {
    const { api, service, websocket, ...started } = await startApp({ MAX_STREAMS: "1" });
    const client = await { websocket, ...started }[transport]();
    client.send(text("Half a sen"));
    expectProblem(await api.post("/normalize/stream").send("2").expect("retry-after", "1"), 503, "overloaded");
    await expect(websocket()).rejects.toThrow("503");
    client.socket?.terminate();
    client.call?.destroy();
    await untilAtRest(service);
    expect(started.logs.filter(({ fault }) => fault)).toEqual([]);
    await api.post("/normalize/stream").send("2").expect(200);
  });
});

describe("a chunked POST", () => {
  it.each([
    ["text/plain", Buffer.from("Café 2. 😀 Go."), { text: "Café 2. 😀 Go." }],
    ["text/markdown", Buffer.from("\uFEFF*Café* 2.", "utf16le"), { markdown: "*Café* 2." }],
    [undefined, Buffer.from("<speak>Café &amp; 2.</speak>"), { ssml: "<speak>Café &amp; 2.</speak>" }],
    [undefined, Buffer.from('{"type":"text","text":"é 2"}\r\n\r\n{"type":"text","text":"0"}'), { text: "é 20" }],
  ])("reads a body of type %s a byte at a time (%#)", async (type, bytes, request) => {
    const client = await main.chunked("", type ? { "content-type": type } : {});
    for (const byte of bytes) client.call.write(Buffer.of(byte));
    client.call.end();
    await client.closed;
    expect(client.response.headers["content-type"]).toContain("application/x-ndjson");
    expect(client.messages.flatMap((message) => message.tokens ?? [])).toEqual(normalize(request).tokens);
  });

  it("takes more than the limit on a body, but not in one message", async () => {
    const long = await main.chunked("", { "content-type": "text/plain" });
    long.call.end(prose(17_000));
    await long.closed;
    expect(sentences(long)).toHaveLength(17_000);

    const endless = await main.chunked();
    endless.call.write(`{"type":"text","text":"${"a".repeat(200_000)}`);
    await endless.closed;
    expect(endless.messages).toMatchObject([{ type: "error", status: 413, code: "body-too-large" }]);
  });

  it("ends an empty body, and serves the next request on the connection", async () => {
    const client = main.raw(`${head("/normalize/stream", { "Content-Length": 0 })}GET /health HTTP/1.1\r\n\r\n`);
    await eventually(() => client.received).toMatch(/"type":"end".*"status":"ok"/s);
  });

  it("refuses with a status what it can tell before it opens", async () => {
    expectProblem(await main.api.post("/normalize/stream?render=ssml").send("2"), 400, "invalid-request", '"render"');
    expectProblem(await main.api.post("/normalize/stream").type("png").send("2"), 415, "unsupported-media-type");
  });
});

describe("a WebSocket", () => {
  it("answers pings, and closes normally", async () => {
    const { socket, send, closed } = await main.websocket();
    await new Promise((resolve) => socket.on("pong", resolve).ping());
    send({ type: "end" });
    expect(await closed).toBe(1000);
  });

  it("is refused a bad query, a frame that is not JSON and one that is too large", async () => {
    await expect(main.websocket("?format=pdf")).rejects.toThrow("400");
    const plain = await main.websocket();
    plain.socket.send("Hello");
    await plain.closed;
    expect(plain.messages).toMatchObject([{ type: "error", code: "invalid-json" }]);

    const large = await main.websocket();
    large.send(text("a".repeat(200_000)));
    expect(await large.closed).toBe(1009);
    await untilAtRest(main.service);
    expect(main.logs.at(-1)).toMatchObject({ level: 30, status: 101, code: "body-too-large" });
  });

  it("cannot be opened behind a request that is still being answered", async () => {
    const upgrade = "GET /normalize/stream HTTP/1.1\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n";
    const client = main.raw(post("/normalize", "2") + upgrade);
    await eventually(() => client.received).toMatch(/"text":"two".*upgrade-required/s);
    await untilAtRest(main.service);
  });
});
