import { describe, expect, it, onTestFinished, vi } from "vitest";
import { createStream } from "../../src/index.js";
import { Lexicon } from "../../src/lexicon/lexicon.js";
import { StreamDecoder } from "../../src/read/decode.js";
import { Writer } from "../../src/write/writer.js";
import { inAudio, manyEntries, withAlias, withEntity } from "../bench/hostile.js";
import { eventually, prose, startApp, untilAtRest } from "./support.js";

const text = (piece) => ({ type: "text", text: piece });
const FLUSH = { type: "flush" };
const END = { type: "end" };
const PLS = `<lexicon version='1.0' xmlns='http://www.w3.org/2005/01/pronunciation-lexicon' alphabet='ipa' xml:lang='en'>
  <lexeme><grapheme>brb</grapheme><alias>back soon</alias></lexeme></lexicon>`;

const main = await startApp({ MAX_BUFFERED_BYTES: "40000000" });
const { service } = main;

/** What the library answers to the same messages. */
async function expected([{ format, lexicons }, ...messages]) {
  const stream = createStream(format, { lexicons });
  const answers = [];
  for (const { type, text } of messages) {
    answers.push(...(await (type === "text" ? stream.write(text) : stream[type]())));
    if (type === "flush") answers.push({ type: "flushed" });
  }
  return answers;
}

async function converse(transport, messages) {
  const client = await main[transport]();
  for (const message of messages) client.send(message);
  await client.closed;
  return client.messages;
}

function callsOnMainThread(prototype, method) {
  const spy = vi.spyOn(prototype, method);
  onTestFinished(() => spy.mockRestore());
  return spy.mock.calls;
}

it("keeps a stream of ordinary size on the main thread, where it waits for no other", async () => {
  const start = { type: "start", format: "markdown", lexicons: [{ entries: { now: "at once" } }] };
  const pieces = prose(500)
    .match(/.{1,4}/g)
    .map(text);
  const messages = [start, ...pieces, END];
  expect(await converse("websocket", messages)).toEqual(await expected(messages));
  expect(service.streamThread.threads).toBe(0);
});

it.each([
  ["entities", { ssml: withEntity("a! ", 100, 10) }],
  ["an audio", { ssml: `${inAudio(6000)}</audio></speak>` }],
  ["a say-as", { ssml: `<speak><say-as interpret-as="characters">${"ab ".repeat(2000)}</say-as></speak>` }],
  ["a lexicon", { text: "a b.", lexicons: manyEntries(3000) }],
  ["a lexicon element", { ssml: `<speak><lexicon uri="data:,${encodeURIComponent(PLS)}"/>brb</speak>` }],
  ["aliases", withAlias("word ".repeat(600), 200)],
  ["numbers", { text: "777 ".repeat(300) }],
])("leaves the work of %s to the stream thread", async (_name, { lexicons, ...input }) => {
  const [[format, content]] = Object.entries(input);
  const messages = [{ type: "start", format, lexicons }, text(content), END];
  const answers = await expected(messages);
  const tokens = callsOnMainThread(Writer.prototype, "token");
  const entries = callsOnMainThread(Lexicon.prototype, "add");
  expect(await converse("chunked", messages)).toEqual(answers);
  expect(tokens.length).toBeLessThan(answers.flatMap((answer) => answer.tokens ?? []).length / 2);
  expect(entries.length).toBeLessThanOrEqual(1);
  await untilAtRest(service);
});

it("decodes a legacy encoding a little at a time, or on the stream thread", async () => {
  const content = "Un café, merci. ".repeat(1000);
  const bytes = Buffer.from(JSON.stringify(text(content)), "latin1");
  const answers = await expected([{ format: "text" }, text(content), END]);
  const writes = callsOnMainThread(StreamDecoder.prototype, "write");
  const post = await main.chunked();
  post.call.end(bytes);
  await post.closed;
  expect(post.messages).toEqual(answers);
  expect(Math.max(...writes.map(([piece]) => piece.length))).toBeLessThanOrEqual(4096);

  const client = await main.websocket();
  client.socket.send(bytes);
  await eventually(() => service.streamThread.streams).toBe(1);
  client.send(END);
  await client.closed;
  expect(client.messages).toEqual(answers);
});

describe.each(["websocket", "chunked"])("over %s", (transport) => {
  it("a long stream moves with no message lost or repeated", async () => {
    const turns = Array.from({ length: 40 }, (_, turn) => [text(`Turn ${turn}. ${"Wörd 😀 ".repeat(130)}`), FLUSH]);
    const messages = [{ type: "start", format: "text" }, ...turns.flat()];
    const client = await main[transport]();
    for (const message of messages) client.send(message);
    await eventually(() => client.messages.filter(({ type }) => type === "flushed").length).toBe(turns.length);
    expect(service.streamThread.streams).toBe(1);
    client.send(END);
    await client.closed;
    expect(client.messages).toEqual(await expected([...messages, END]));
  });

  it("a message of several slices arrives whole", async () => {
    const { lexicons, text: content } = withAlias("wörd ".repeat(20_000), 2);
    const messages = [{ type: "start", format: "text", lexicons }, text(content), END];
    expect(await converse(transport, messages)).toEqual(await expected(messages));
  });

  it("an error on the stream thread keeps its place", async () => {
    const messages = await converse(transport, [text(`${inAudio(6000)}\n</speak>`), END]);
    expect(messages).toMatchObject([{ type: "error", status: 400, code: "malformed-xml", line: 2, column: 1 }]);
    await untilAtRest(service);
  });

  it("half a message counts against the budget", async () => {
    const { service, ...started } = await startApp({ MAX_BUFFERED_BYTES: "1048576" });
    async function sendHalf() {
      const client = await started[transport]();
      const half = `{"type":"text","text":"${"a".repeat(200_000)}`;
      client.call?.write(half);
      client.socket?.send(half, { fin: false });
      return client;
    }
    const first = await sendHalf();
    await eventually(() => service.budget.used).toBeGreaterThan(800_000);
    const second = await sendHalf();
    await eventually(() => second.messages).toMatchObject([{ type: "error", status: 503, code: "overloaded" }]);
    expect(first.messages).toEqual([]);
  });
});
