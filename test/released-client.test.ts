// What programs written against version 0.1.0 rely on. Later versions may add to all of it, so these tests match
// parts and never wholes. Do not change them to suit a change of the product.
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { describe, expect, it } from "vitest";
import { readConfig } from "../src/http/config.js";
import * as library from "../src/index.js";
import { file, run } from "./cli/support.js";
import { expectProblem, startApp } from "./http/support.js";

const ROOT = '<speak version="1.1" xmlns="http://www.w3.org/2001/10/synthesis" xml:lang="en-US">';
const PLS = `<lexicon version="1.0" xmlns="http://www.w3.org/2005/01/pronunciation-lexicon" alphabet="ipa" xml:lang="en">
  <lexeme><grapheme>brb</grapheme><alias>back soon</alias></lexeme></lexicon>`;
const LOOKUP = '<speak><lexicon uri="chat.pls" xml:id="l"/><lookup ref="l">brb</lookup></speak>';
const PAY = '<speak>Pay <mark name="m"/>$5.</speak>';
const PAID = {
  text: "Pay five dollars.",
  lang: "en-US",
  tokens: [
    { kind: "word", text: "Pay", offset: 0, source: "Pay", start: 7, end: 10 },
    { kind: "money", text: "five dollars", offset: 4, source: "$5", start: 27, end: 29 },
    { kind: "punctuation", text: ".", offset: 16, source: ".", start: 29, end: 30 },
  ],
  sentences: [{ firstToken: 0, tokenCount: 3, paragraph: 0 }],
  styles: [],
  marks: [{ name: "m", token: 1, offset: 4, start: 11, end: 27 }],
  warnings: [],
};
const { text: _text, lang: _lang, sentences: _sentences, ...PAID_PARTS } = PAID;
const PAID_MESSAGE = {
  type: "sentence",
  separator: "",
  text: PAID.text,
  offset: 0,
  ...PAID.sentences[0],
  ...PAID_PARTS,
};
const ENDED = { type: "end", lang: "en-US", styles: [], marks: [], warnings: [] };
const ODD = { code: "unknown-element", message: expect.stringContaining("odd"), start: 0, end: 5, line: 1, column: 1 };

const MARKED = `${ROOT}<meta name="author" content="Ann"/><p xml:id="p"><s xml:id="s"><voice name="Ann">
  <prosody rate="slow"><emphasis><amazon:effect name="whispered">Hi</amazon:effect></emphasis></prosody></voice>
  <break time="1s" strength="weak"/><phoneme alphabet="ipa" ph="ə">a</phoneme> <w role="amazon:VB" xml:id="w">read</w>
  <audio src="a.wav">beep</audio></s></p></speak>`;

/** Each field of a request, with the part of the answer that shows its effect. */
const REQUESTS = [
  [{ ssml: PAY }, PAID],
  [
    { text: "12", lang: "DE_de" },
    { text: "zwölf", lang: "de-DE" },
  ],
  [{ markdown: "**2** cats" }, { text: "two cats" }],
  [{ text: "😀 2", offsets: "utf8" }, { tokens: [{ start: 5 }] }],
  [{ text: "😀 2", offsets: "codepoint" }, { tokens: [{ start: 2 }] }],
  [{ text: "😀 2", offsets: "utf16", emoji: "drop" }, { tokens: [{ start: 3 }] }],
  [{ text: "🌮", emoji: "name" }, { text: "taco" }],
  [{ ssml: "<speak>2</speak>", render: "ssml" }, { ssml: "<speak>two</speak>" }],
  [{ ssml: `${ROOT}2</speak>`, strict: true }, { text: "two" }],
  [{ text: "brb", lexicons: [{ entries: { brb: "back soon" }, lang: "en" }] }, { text: "back soon" }],
  [{ ssml: LOOKUP, lexicons: [{ uri: "chat.pls", pls: PLS }] }, { text: "back soon" }],
  [{ ssml: "<odd>a</odd>" }, { warnings: [ODD] }],
  [{ ssml: "<odd>a</odd>".repeat(101) }, { omittedWarnings: 1 }],
  [
    { ssml: MARKED },
    {
      tokens: [
        { text: "Hi", style: 0 },
        { kind: "break", text: "", break: { ms: 1000, strength: "weak" } },
        { phoneme: { ph: "ə", alphabet: "ipa" } },
        { role: "amazon:VB", id: "w" },
        { kind: "audio", audio: { src: "a.wav", fallback: { firstToken: 5, tokenCount: 1 } } },
        { text: "beep" },
      ],
      sentences: [{ id: "s", paragraphId: "p" }],
      styles: [
        {
          voice: { name: ["Ann"] },
          prosody: { rate: { label: "slow" } },
          emphasis: "moderate",
          vendor: [{ name: "amazon:effect", attributes: { name: "whispered" } }],
        },
      ],
      document: { version: "1.1", meta: [{ name: "author", content: "Ann" }] },
    },
  ],
];

const lexiconFile = file("released/chat.pls", PLS);

describe("the HTTP API", async () => {
  const { api, websocket, chunked } = await startApp();

  it.each(REQUESTS)("answers request %#", async (request, answer) => {
    expect((await api.post("/normalize").send(request).expect(200)).body).toMatchObject(answer);
  });

  it.each([
    ["application/ssml+xml", "", "<s>2</s>", "two"],
    ["application/xml", "?strict=false&offsets=utf8&render=ssml", "<s>2</s>", "two"],
    ["text/xml", "?lang=de", "<s>12</s>", "zwölf"],
    ["text/plain", "?emoji=name", "🌮", "taco"],
    ["text/plain; charset=iso-8859-1", "", Buffer.from("café", "latin1"), "café"],
    ["text/markdown", "", "**2**", "two"],
    ["text/plain", "?format=markdown", "**2**", "two"],
    ["application/x-www-form-urlencoded", "", '{"text":"2"}', "two"],
    ["application/x-www-form-urlencoded", "", "<speak>2</speak>", "two"],
  ])("takes a body of type %s with %j, and answers with text", async (type, query, body, text) => {
    await api.post(`/normalize${query}`).type(type).accept("text/plain").send(body).expect(200, text);
  });

  it.each([
    [{ text: "a", language: "de" }, 400, "invalid-request", {}],
    [{ text: "a", lexicons: [{ pls: "<" }] }, 400, "invalid-lexicon", {}],
    [{ ssml: "<s>a</p>" }, 400, "malformed-xml", { line: 1, column: 5 }],
    [{ ssml: "<emphasis>".repeat(129) }, 413, "too-deep", {}],
    [{ text: "a".repeat(2 ** 20) }, 413, "body-too-large", {}],
    [{ ssml: `${ROOT}<odd/></speak>`, strict: true }, 422, "strict-violation", { warnings: [{ code: ODD.code }] }],
  ])("refuses request %#", async (request, status, code, more) => {
    const response = await api.post("/normalize").send(request);
    expectProblem(response, status, code);
    expect(response.body).toMatchObject({ type: "about:blank", title: expect.any(String), ...more });
  });

  it("takes a batch as a list or as items", async () => {
    const items = [{ text: "12" }, { ssml: "<s>" }];
    for (const body of [items, { items }]) {
      expect((await api.post("/normalize/batch?lang=de").send(body).expect(200)).body).toMatchObject({
        items: [{ text: "zwölf" }, { status: 400, code: "malformed-xml" }],
      });
    }
  });

  it.each(Object.entries({ websocket, chunked }))("streams over %s", async (_name, open) => {
    const client = await open("?format=text&lang=de&strict=false&offsets=utf8&emoji=drop");
    const start = { format: "ssml", lang: "en-US", strict: false, offsets: "utf16", emoji: "name", lexicons: [] };
    client.send({ type: "start", ...start });
    for (const message of [{ type: "text", text: PAY }, { type: "flush" }, { type: "end" }]) client.send(message);
    await client.closed;
    expect(client.messages).toMatchObject([PAID_MESSAGE, { type: "flushed" }, ENDED]);

    const failing = await open();
    failing.send({ type: "stop" });
    await failing.closed;
    expect(failing.messages).toMatchObject([{ type: "error", status: 400, code: "invalid-request" }]);
  });

  it("streams a raw body", async () => {
    const response = await api.post("/normalize/stream").type("application/ssml+xml").buffer().send(PAY);
    expect(response.type).toBe("application/x-ndjson");
    expect(response.text.trim().split("\n").map(JSON.parse)).toMatchObject([PAID_MESSAGE, ENDED]);
  });

  it("has its other routes", async () => {
    for (const path of ["/health", "/ready"]) expect((await api.get(path).expect(200)).body.status).toBe("ok");
    expect((await api.get("/capabilities")).body).toEqual(library.capabilities());
    await api.get("/openapi.yaml").expect(200).expect("content-type", /yaml/);
    for (const path of ["/", "/docs"]) await api.get(path).expect(200).expect("content-type", /html/);
    expect((await api.get("/openapi.json")).body.paths).toHaveProperty(["/normalize"]);
  });

  it("has its metrics", async () => {
    const { text } = await api.get("/metrics");
    const names = {
      histogram: ["request_duration_seconds", "request_bytes", "response_bytes"],
      counter: ["warnings_total", "errors_total"],
      gauge: ["open_requests", "open_streams", "queued_requests", "worker_threads", "buffered_bytes"],
    };
    for (const [type, ofType] of Object.entries(names)) {
      for (const name of ofType) expect(text).toContain(`# TYPE ssml_normalizer_${name} ${type}`);
    }
  });
});

describe("the settings", () => {
  const NUMBERS = `PORT PROCESSES WORKER_THREADS WORKER_HEAP_MB RATE_LIMIT RATE_LIMIT_WINDOW_MS LEXICON_TIMEOUT_MS
    LEXICON_CACHE_BYTES MAX_LEXICON_BYTES MAX_BODY_BYTES MAX_DEPTH MAX_ATTRIBUTE_LENGTH MAX_ENTITY_EXPANSION
    MAX_HELD_LENGTH MAX_LEXICONS MAX_LEXICON_ENTRIES MAX_ANSWER_LENGTH MAX_WARNINGS MAX_BATCH_ITEMS MAX_INLINE_BYTES
    MAX_QUEUED_REQUESTS MAX_BUFFERED_BYTES MAX_STREAMS MAX_CONNECTIONS MAX_LAG_MS REQUEST_TIMEOUT_MS SEND_TIMEOUT_MS
    IDLE_TIMEOUT_MS DRAIN_DELAY_MS DRAIN_TIMEOUT_MS`.split(/\s+/);

  it("are all read", () => {
    const numbers = Object.fromEntries(NUMBERS.map((name) => [name, 77]));
    const texts = { HOST: "0.0.0.0", LOG_LEVEL: "warn", LEXICON_DIR: dirname(lexiconFile) };
    const origins = ["https://a.example", "https://b.example"];
    const lists = {
      API_KEYS: ["a", "b"],
      TRUSTED_PROXIES: ["127.0.0.0/8"],
      CORS_ORIGINS: origins,
      LEXICON_ORIGINS: origins,
    };
    const all = { ...numbers, ...texts, ...lists };
    const environment = Object.fromEntries(Object.entries(all).map(([name, value]) => [name, String(value)]));
    expect(readConfig(environment)).toMatchObject(all);
  });

  it("open the service by key, origin and rate, with lexicons from a folder", async () => {
    const origin = "https://a.example";
    const settings = { API_KEYS: "key", CORS_ORIGINS: origin, RATE_LIMIT: "3", LEXICON_DIR: dirname(lexiconFile) };
    const { api, websocket } = await startApp(settings);
    const call = (headers) => api.post("/normalize").set(headers).accept("text/plain").send({ ssml: LOOKUP });
    expectProblem(await call({}), 401, "unauthorized");
    await call({ authorization: "Bearer key", origin })
      .expect(200, "back soon")
      .expect("access-control-allow-origin", origin);
    await call({ "x-api-key": "key", "x-request-id": "call-7" }).expect(200).expect("x-request-id", "call-7");
    await websocket("?access_token=key");
    expectProblem(await call({ "x-api-key": "key" }).expect("retry-after", /^\d+$/), 429, "rate-limited");
  });
});

describe("the library", () => {
  const { normalize, normalizeAsync, createStream, createLexiconLoader, capabilities, NormalizeError } = library;

  it("is found under the package's name", () => {
    expect(JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"))).toMatchObject({
      name: "ssml-normalizer",
      exports: { "./package.json": "./package.json", ".": expect.anything() },
      bin: { "ssml-normalizer": expect.any(String) },
    });
  });

  it.each(REQUESTS)("answers request %#", async (request, answer) => {
    expect(normalize(request)).toMatchObject(answer);
    expect(await normalizeAsync(request)).toMatchObject(answer);
  });

  it("reads a string as SSML, and streams", async () => {
    expect(normalize(PAY)).toMatchObject(PAID);
    const stream = createStream("ssml", { lang: "en-US" }, { limits: {} });
    const messages = await Promise.all([stream.write(PAY), stream.flush(), stream.end()]);
    expect(messages.flat()).toMatchObject([PAID_MESSAGE, ENDED]);
  });

  it("takes limits, none lower than it was, and throws NormalizeError", () => {
    const limits = {
      maxDepth: 128,
      maxAttributeLength: 65_536,
      maxEntityExpansion: 2 ** 20,
      maxHeldLength: 2 ** 20,
      maxLexicons: 32,
      maxLexiconEntries: 100_000,
      maxAnswerLength: 2 ** 27,
      maxWarnings: 100,
    };
    for (const [name, least] of Object.entries(limits))
      expect(library.DEFAULT_LIMITS[name]).toBeGreaterThanOrEqual(least);
    const tooDeep = () => normalize("<p><s>a</s></p>", { limits: { maxDepth: 1 } });
    expect(tooDeep).toThrow(NormalizeError);
    expect(tooDeep).toThrow(expect.objectContaining({ status: 413, code: "too-deep", line: 1, column: 4 }));
  });

  it("loads lexicons through a function, or from a folder", async () => {
    const options = { directory: dirname(lexiconFile), origins: [], timeoutMs: 5000, maxBytes: 999, cacheBytes: 0 };
    const own = async ({ uri }) => ({ pls: uri === "chat.pls" ? PLS : "" });
    for (const loadLexicon of [own, createLexiconLoader(options)]) {
      expect((await normalizeAsync(LOOKUP, { loadLexicon })).text).toBe("back soon");
    }
  });

  it("lists its capabilities", () => {
    const { languages, sayAs } = capabilities();
    const having = (...values) => expect.arrayContaining(values);
    expect(languages.find(({ tag }) => tag === "en")).toMatchObject({
      level: "full",
      regions: having("GB"),
      classes: having("date"),
    });
    expect(sayAs.find(({ value }) => value === "date")).toMatchObject({ formats: having("mdy") });
  });
});

describe("the command line", () => {
  it.each([
    [[], PAY, PAID.text],
    [["-f", "markdown", "-l", "de", "-"], "**12**", "zwölf"],
    [["--format", "text", "--lang", "de"], "12", "zwölf"],
    [["--emoji", "name"], "🌮", "taco"],
    [["--render", "ssml"], "<speak>2</speak>", "<speak>two</speak>"],
    [["--lexicon", lexiconFile], "brb", "back soon"],
    [["--lexicon", file("released/chat.json", '{"brb":"back soon"}')], "brb", "back soon"],
    [["--lexicon-dir", dirname(lexiconFile)], LOOKUP, "back soon"],
    [[file("released/a.ssml", LOOKUP), file("released/b.md", "**2**")], "", "back soon\ntwo"],
    [["--encoding", "koi8-r", "-l", "ru"], Buffer.from([0xc4, 0xc1]), "да"],
  ])("prints the words (%#)", async (args, input, text) => {
    expect(await run(args, { input })).toEqual({ code: 0, stdout: `${text}\n`, stderr: "" });
  });

  it("prints JSON", async () => {
    const { stdout } = await run(["--json", "--offsets", "utf8", file("pay.ssml", PAY), "-"], { input: "<s>a</p>" });
    expect(stdout.trim().split("\n").map(JSON.parse)).toMatchObject([
      { file: "pay.ssml", ...PAID },
      { error: { code: "malformed-xml", message: expect.any(String), line: 1, column: 5 } },
    ]);
  });

  it.each([
    [["-q"], 0, /^<stdin>:2:1: warning: .* \[unknown-element\]\n$/],
    [["--quiet", "--strict"], 1, /^<stdin>:2:1: error: .* \[unknown-element\]\n$/],
    [["--no-such-flag"], 2, /--no-such-flag/],
  ])("with %j exits with %d", async (args, code, message) => {
    const input = `${ROOT}\n<odd>a</odd></speak>`;
    expect(await run(args, { input })).toEqual({ code, stdout: "", stderr: expect.stringMatching(message) });
  });

  it.each([
    [["-h"], /Usage/],
    [["serve", "--host", "127.0.0.1", "--port", "0", "--help"], /Usage/],
    [["-v"], /^\d+\.\d+\.\d+/],
    [["--version"], /^\d+\.\d+\.\d+/],
  ])("takes %j", async (args, output) => {
    expect(await run(args)).toMatchObject({ code: 0, stdout: expect.stringMatching(output) });
  });
});
