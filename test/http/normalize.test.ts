import { describe, expect, it } from "vitest";
import { capabilities, normalize } from "../../src/index.js";
import { eventually, expectProblem, head, post, prose, spoken, startApp, untilAtRest } from "./support.js";

const { api, url, raw, service } = await startApp();
const FORM = "application/x-www-form-urlencoded";

async function send(body, type, query = "") {
  const headers = type ? { "content-type": type } : {};
  const response = await fetch(`${url}/normalize${query}`, { method: "POST", headers, body: Buffer.from(body) });
  return {
    status: response.status,
    type: response.headers.get("content-type").split(";")[0],
    body: await response.json(),
  };
}

describe("POST /normalize", () => {
  it("answers as the contract shows", async () => {
    const response = await api.post("/normalize").send({ ssml: '<speak>Pay <mark name="m"/>$5.</speak>' }).expect(200);
    expect(response.type).toBe("application/json");
    expect(response.body).toEqual({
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
    });
  });

  it.each([
    ["application/ssml+xml", "ssml"],
    ["application/xml", "ssml"],
    ["TEXT/XML; charset=UTF-8", "ssml"],
    ["text/plain", "text"],
    ["text/markdown", "markdown"],
  ])("reads a body of type %s as %s", async (type, format) => {
    const input = "**2** &amp; <s>3</s>";
    expect((await send(input, type)).body).toEqual(normalize({ [format]: input }));
  });

  describe.each([FORM, "application/octet-stream", undefined])("with the type %s", (type) => {
    it.each([
      ["<speak>2 &amp; 3</speak>", "ssml"],
      ['\n<?xml version="1.0"?><speak>2</speak>', "ssml"],
      ['Wait <break time="1s"/> 2', "ssml"],
      ["Say <emphasis>2</emphasis>", "ssml"],
      ["2 < 3 &amp; a+b", "text"],
      ["<ann@example.com> wrote", "text"],
      ["{name} has 2", "text"],
      ["[1] A note", "text"],
    ])("takes %j for %s", async (input, format) => {
      expect((await send(input, type)).body).toEqual(normalize({ [format]: input }));
    });

    it("takes JSON for a request", async () => {
      expect((await send('\uFEFF {\r\n "text": "2"}', type)).body.text).toBe("two");
    });

    it.each([
      '{"text": "2"',
      "{text: 2}",
      "{'text': '2'}",
      "{“text”: “2”}",
      '```json\n{"text": "2"}\n```',
      '// saved\n{"text": "2"}',
    ])("never speaks %s", async (body) => {
      expectProblem(await send(body, type), 400, "invalid-json");
    });
  });

  it.each([
    ["UTF-16 JSON", Buffer.from('\uFEFF{"text":"café 2"}', "utf16le"), "application/json"],
    ["Windows-1252 JSON", Buffer.from('{"text":"café 2"}', "latin1"), "application/json"],
    ["UTF-16 with no type", Buffer.from("\uFEFF<speak>café 2</speak>", "utf16le"), undefined],
    ["a named charset", Buffer.from("café 2", "latin1"), 'text/plain; charset="iso-8859-1"'],
  ])("decodes %s", async (_name, body, type) => {
    expect((await send(body, type)).body.text).toBe("café two");
  });

  it("takes options from the query string, and lets a JSON body overrule them", async () => {
    const options = { lang: "en-GB", offsets: "utf8", render: "ssml" };
    const query = `?${new URLSearchParams(options)}`;
    expect((await send("é 101", "text/plain", query)).body).toEqual(normalize({ text: "é 101", ...options }));
    expect((await send('{"text":"1","lang":"en-US"}', FORM, "?lang=en-GB")).body.lang).toBe("en-US");
    expect((await send("**2**", FORM, "?format=markdown")).body.text).toBe("two");
  });

  it.each([
    ["?strict", 422],
    ["?strict=true", 422],
    ["?strict=false", 200],
    ["?strict=0", 200],
  ])("reads %s", async (query, status) => {
    expect((await send("<speak>2</speak>", FORM, query)).status).toBe(status);
  });

  it.each([
    ["text/plain", "text/plain"],
    ["text/plain, */*", "text/plain"],
    ["application/json;q=0.5, text/*", "text/plain"],
    ["application/json, text/plain, */*", "application/json"],
    ["text/plain;q=0.1, */*", "application/json"],
    ["text/html, */*", "application/json"],
  ])("answers Accept: %s with %s", async (accept, type) => {
    const response = await api.post("/normalize").accept(accept).send({ text: "2" }).expect(200);
    expect(response.type).toBe(type);
    expect(response.body.text ?? response.text).toBe("two");
  });

  it("keeps lexicon entries whose names mean something in JavaScript", async () => {
    const body = '{"text":"constructor","lexicons":[{"entries":{"constructor":"builder","__proto__":"parent"}}]}';
    expect((await send(body, FORM)).body.text).toBe("builder");
  });

  it("answers a large body from a worker thread, just as the library does", async () => {
    const request = { text: `é ${prose(2000)}`, offsets: "utf8" };
    expect((await api.post("/normalize").send(request)).body).toEqual(normalize(request));
    expect(service.pool.threads).toBeGreaterThan(0);
    expect(
      (
        await api
          .post("/normalize")
          .accept("text/plain")
          .send({ text: prose(2000) })
      ).text,
    ).toBe(spoken(2000));
    expectProblem(await send(`<s>${prose(2000)}`, "text/xml"), 400, "malformed-xml");
    await untilAtRest(service);
  });

  it("reads a body that comes a byte at a time", async () => {
    const chunks = [...prose(40)].map((character) => `1\r\n${character}\r\n`).join("");
    const client = raw(
      `${head("/normalize", { "Transfer-Encoding": "chunked", Accept: "text/plain" })}${chunks}0\r\n\r\n`,
    );
    await eventually(() => client.received).toContain(`\r\n\r\n${spoken(40)}`);
  });

  it("gives each of many requests that arrive together its own answer", async () => {
    const numbers = Array.from({ length: 100 }, (_unused, index) => String(index));
    const client = raw(numbers.map((number) => post("/normalize", number)).join(""));
    await eventually(() => client.received.match(/(?<="source":")\d+/g)).toEqual(numbers);
  });

  it("ignores an offer to upgrade to HTTP/2", async () => {
    const client = raw(post("/normalize", "42", { Connection: "Upgrade, HTTP2-Settings", Upgrade: "h2c" }));
    await eventually(() => client.received).toContain('"text":"forty two"');
  });
});

describe("errors", () => {
  it.each([
    [{ text: "a", langauge: "en" }, 'unknown key "langauge"'],
    [{}, 'exactly one of "ssml", "text" and "markdown"'],
    [{ text: "a", ssml: "b" }, "exactly one"],
    [{ text: 5 }, '"text" in the request must be a string, but is 5'],
    [{ text: "a", offsets: "bytes" }, 'must be "utf16" or "utf8" or "codepoint", but is "bytes"'],
    [{ text: "a", lang: "not a tag" }, '"not a tag"'],
    [{ text: "a", lexicons: [{ entries: {}, url: "x" }] }, '"lexicons[0]" in the request has the unknown key "url"'],
    [{ text: "a", lexicons: [{ entries: { b: 1 } }] }, 'must give a string for "b"'],
    [{ text: "a", lexicons: [{}] }, 'exactly one of "pls" and "entries"'],
    [[{ text: "a" }], "must be an object, but is a list"],
  ])("refuses %j", async (body, detail) => {
    expectProblem(await api.post("/normalize").send(body), 400, "invalid-request", detail);
  });

  it.each([
    ["?speaker=ann", 'unknown key "speaker"'],
    ["?strict=maybe", 'must be true or false, but is "maybe"'],
    ["?lang=en&lang=fr", "must be a string, but is a list"],
  ])("refuses the query %s", async (query, detail) => {
    expectProblem(await send("2", "text/plain", query), 400, "invalid-request", detail);
  });

  it("gives the place of broken markup, and the findings of a strict run", async () => {
    const broken = await send("<speak>\n<s>Open</speak>", FORM);
    expectProblem(broken, 400, "malformed-xml");
    expect(broken.body).toMatchObject({
      type: "about:blank",
      title: "Bad Request",
      line: 2,
      column: expect.any(Number),
    });
    const strict = await api.post("/normalize").send({ ssml: "<speak>2</speak>", strict: true });
    expectProblem(strict, 422, "strict-violation");
    expect(strict.body.warnings.length).toBeGreaterThan(0);
  });

  it("refuses bodies that it cannot read", async () => {
    expectProblem(await api.post("/normalize"), 400, "invalid-request", "no body");
    expectProblem(await send("2", "image/png"), 415, "unsupported-media-type", '"image/png"');
    expectProblem(await send("2", "nonsense"), 415, "unsupported-media-type", '"nonsense"');
    expectProblem(await send("text=2", FORM), 415, "unsupported-media-type", "form");
    expectProblem(await send("é", "text/plain; charset=klingon"), 415, "unsupported-encoding", "klingon");
    const zipped = await api.post("/normalize").set("content-encoding", "gzip").send({ text: "2" });
    expectProblem(zipped, 415, "unsupported-media-type", '"gzip"');
  });

  it("keeps the connection after refusing a request whose body it did not need", async () => {
    const client = raw(post("/normalize?speaker=ann", "1"));
    await eventually(() => client.received).toContain("invalid-request");
    client.socket.write(post("/normalize", "2"));
    await eventually(() => client.received).toContain('"text":"two"');
  });

  it("answers unknown routes, methods and broken URLs", async () => {
    expectProblem(await api.post("/normalise").send({ text: "2" }), 404, "not-found", '"/normalise"');
    expectProblem(await api.get("/normalize?text=2").expect("allow", "POST"), 405, "method-not-allowed");
    expectProblem(await api.delete("/health").expect("allow", "GET, HEAD"), 405, "method-not-allowed");
    expectProblem(await api.get("/%E0%A4%A"), 400, "invalid-request", "URL");
    expectProblem(await api.get("/normalize/stream"), 426, "upgrade-required");
  });

  it.each([
    ["HELLO\r\n\r\n", 400],
    [`GET /health HTTP/1.1\r\nX: ${"x".repeat(20_000)}\r\n\r\n`, 431],
    [head("/normalize", { Expect: "magic" }), 417],
    [`${head("/normalize", { "Transfer-Encoding": "chunked" })}zz\r\n`, 400],
    ["GET /normalize/stream HTTP/1.1\r\nHost: test\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n", 400],
  ])("answers broken HTTP with a problem (%#)", async (text, status) => {
    const client = raw(text);
    await client.closed;
    const [headers, body] = client.received.split("\r\n\r\n");
    expect(headers).toMatch(new RegExp(`^HTTP/1.1 ${status} .*application/problem\\+json`, "s"));
    expect(JSON.parse(body).status).toBe(status);
    await untilAtRest(service);
  });
});

describe("POST /normalize/batch", () => {
  const items = [{ text: "1" }, { ssml: "<s>" }, { txet: "3" }, null, { markdown: "*5*" }];

  it.each([[{ items }], [items]])("answers in order, and a bad item fails alone (%#)", async (body) => {
    const response = await api.post("/normalize/batch").send(body).expect(200);
    expect(response.body.items).toMatchObject([
      normalize({ text: "1" }),
      { status: 400, code: "malformed-xml", line: 1 },
      { status: 400, detail: expect.stringContaining('"txet"') },
      { status: 400, code: "invalid-request" },
      { text: "five" },
    ]);
  });

  it("uses the query string as defaults", async () => {
    const response = await api.post("/normalize/batch?lang=en-GB").send([{ text: "a" }, { text: "a", lang: "en-US" }]);
    expect(response.body.items.map((item) => item.lang)).toEqual(["en-GB", "en-US"]);
  });

  it("answers an empty batch, and refuses a broken one whole", async () => {
    await api.post("/normalize/batch").send([]).expect(200, { items: [] });
    expectProblem(await api.post("/normalize/batch").send({ requests: [] }), 400, "invalid-request", '"requests"');
    expectProblem(await api.post("/normalize/batch").type("json").send("[{"), 400, "invalid-json");
  });
});

it("reports its health and capabilities", async () => {
  await api.get("/health").expect(200, { status: "ok" });
  await api.get("/ready").expect(200, { status: "ok" });
  expect((await api.get("/capabilities")).body).toEqual(capabilities());
});

it("refuses a legacy code page by the name that suits the request's language, on every route", async () => {
  const send = (path, latin1) =>
    api.post(path).type("application/octet-stream").buffer().send(Buffer.from(latin1, "latin1"));
  expectProblem(await send("/normalize?lang=cs", "\xe8as"), 400, "invalid-encoding", "windows-1250");
  expectProblem(await send("/normalize/batch?lang=cs", '[{"text":"\xe8as"}]'), 400, "invalid-encoding", "windows-1250");
  expect((await send("/normalize/stream?lang=cs", "\xe8as")).text).toMatch(/"invalid-encoding".*windows-1250/);
});
