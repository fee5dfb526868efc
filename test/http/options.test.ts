import { describe, expect, it, onTestFinished, vi } from "vitest";
import { ENGINES } from "../../src/api/options.js";
import { createStream, normalize } from "../../src/index.js";
import { Pattern } from "../../src/lexicon/pattern.js";
import { file, run } from "../cli/support.js";
import { expectProblem, startApp } from "./support.js";

const main = await startApp();

const SHORT = "Ask the FBI at https://www.example.com/a by 14:30 on 03/04/2025 for $5.\n\n```\nlet x\n```\n\nDone.";
const text = "Ask the F.B.I. at example dot com by two thirty P.M. on April third twenty twenty five for $5.\n\nDone.";
const options = {
  skip: ["code", "tables"],
  urls: "host",
  letters: "dotted",
  dateOrder: "dmy",
  clock: "12",
  leave: ["money", "score"],
  engine: "azure",
  voice: "en-US-AvaNeural",
};
const query = `?${new URLSearchParams(options)}`;
const answer = normalize({ markdown: SHORT, ...options });

async function streamed(client, messages) {
  for (const message of [...messages, { type: "end" }]) client.send(message);
  await client.closed;
  return client.messages;
}

it("every option acts in the library", () => {
  expect(answer).toMatchObject({
    text,
    speech: [expect.stringContaining(options.voice)],
  });
});

describe.each([
  ["the main thread", SHORT, 0],
  ["other threads", SHORT + " ".repeat(9000), 1],
])("every option acts on %s", (_name, markdown, threads) => {
  it("in a body, a query string and a batch", async () => {
    await main.api
      .post("/normalize")
      .send({ markdown, ...options })
      .expect(200, answer);
    await main.api.post(`/normalize${query}`).type("text/markdown").send(markdown).expect(200, answer);
    await main.api
      .post(`/normalize/batch${query}`)
      .send([{ markdown }])
      .expect(200, { items: [answer] });
    await main.api
      .post("/normalize/batch")
      .send([{ markdown, ...options }])
      .expect(200, { items: [answer] });
    expect(main.service.pool.threads).toBe(threads);
  });

  it.each(["websocket", "chunked"])("in a stream over %s", async (transport) => {
    const stream = createStream("markdown", options);
    const expected = [...(await stream.write(markdown)), ...(await stream.end())];
    expect(expected.map(({ separator = "", text = "" }) => separator + text).join("")).toBe(answer.text);
    expect(expected[0].speech).toEqual([expect.stringContaining("example dot com")]);
    const input = { type: "text", text: markdown };
    const start = { type: "start", format: "markdown", release: "sentence", ...options };
    expect(await streamed(await main[transport](`${query}&format=markdown`), [input])).toEqual(expected);
    expect(await streamed(await main[transport](), [start, input])).toEqual(expected);
    expect(main.service.streamThread.threads).toBe(threads);
  });
});

it("every option is a flag", async () => {
  const flags = Object.entries(options).map(([name, value]) => `--${name.replace("Order", "-order")}=${value}`);
  const { stdout } = await run([...flags, "-f", "markdown", "--json"], { input: SHORT });
  expect(JSON.parse(stdout)).toEqual(answer);
});

it.each([
  ["", []],
  ["?skip=", []],
  ["?skip=code&skip=urls", ["code", "urls"]],
  ["?skip=code,%20reasoning", ["code", "reasoning"]],
])("a list in the query string %j", async (list, skip) => {
  const markdown = "<think>Hm.</think>See example.com/a now.\n\n```\nx\n```";
  const expected = normalize(list === "" ? { markdown } : { markdown, skip });
  await main.api.post(`/normalize${list}`).send({ markdown }).expect(200, expected);
});

it.each([
  ["skip", ["code", "maths"]],
  ["leave", ["word"]],
  ["urls", "short"],
  ["letters", "loud"],
  ["dateOrder", "ydm"],
  ["clock", 24],
  ["engine", "siri"],
  ["voice", "v".repeat(201)],
  ["release", "word"],
])("a bad %s is refused by name", async (name, value) => {
  const request = { text: "a", [name]: value };
  expect(() => normalize(request)).toThrow(new RegExp(`^${name}`));
  expectProblem(await main.api.post("/normalize").send(request), 400, "invalid-request", `"${name}`);
  for (const path of ["/normalize", "/normalize/batch", "/normalize/stream"])
    expectProblem(await main.api.post(`${path}?${name}=${value}`).send("a"), 400, "invalid-request", `"${name}`);
  expect(await streamed(await main.websocket(), [{ type: "start", [name]: value }])).toMatchObject([
    { status: 400, detail: expect.stringContaining(`"${name}`) },
  ]);
});

it("the library refuses a value of the wrong type", () => {
  expect(() => normalize({ text: "a", skip: "code" })).toThrow('skip is "code"; it must be a list.');
  expect(() => normalize({ text: "a", clock: 12 })).toThrow("clock is 12; it must be the string written or 12.");
  expect(() => createStream("text", { voice: null })).toThrow("voice is null");
});

it("Azure without a voice is refused by the name of the field", async () => {
  for (const path of ["/normalize", "/normalize/stream"])
    expectProblem(
      await main.api.post(`${path}?engine=azure`).type("text").send("a"),
      400,
      "invalid-request",
      '"voice"',
    );
  for (const format of ["text", "markdown", "ssml"]) {
    const client = await main.websocket(`?engine=azure&format=${format}`);
    expect(await streamed(client, [{ type: "text", text: "Hi." }])).toMatchObject([
      { type: "error", status: 400, detail: expect.stringContaining('"voice"') },
    ]);
  }
});

it("/capabilities lists the engines", async () => {
  expect((await main.api.get("/capabilities")).body.engines).toEqual(ENGINES);
});

it("patterns act on every route, and never on the main thread", async () => {
  const lexicons = [
    { entries: { brb: "soon" }, ignoreCase: true, patterns: [{ regex: "\\d+", interpretAs: "digits" }] },
  ];
  const request = { text: "BRB 12", lexicons };
  const expected = { text: "soon one two" };
  const printed = await run(["--lexicon", file("patterns.json", JSON.stringify(lexicons[0]))], { input: request.text });
  expect(printed.stdout).toBe("soon one two\n");

  const searches = vi.spyOn(Pattern.prototype, "matcher");
  onTestFinished(() => searches.mockRestore());
  expect((await main.api.post("/normalize").send(request)).body).toMatchObject(expected);
  expect((await main.api.post("/normalize/batch").send([request])).body.items).toMatchObject([expected]);
  const messages = [
    { type: "start", format: "text", lexicons },
    { type: "text", text: request.text },
  ];
  expect(await streamed(await main.websocket(), messages)).toMatchObject([expected, { type: "end" }]);
  expect(searches).not.toHaveBeenCalled();

  const bad = { text: "a", lexicons: [{ patterns: [{ regex: "(", alias: "b" }] }] };
  expectProblem(await main.api.post("/normalize").send(bad), 400, "invalid-lexicon", 'lexicons[0].patterns[0], "("');
});
