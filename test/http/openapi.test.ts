import { readFileSync } from "node:fs";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { answerSchema, serverMessageSchema } from "../../src/http/schemas/answer.js";
import { requestSchema } from "../../src/http/schemas/request.js";
import { startApp } from "./support.js";

const { app, api, chunked } = await startApp();
const file = readFileSync(new URL("../../openapi.yaml", import.meta.url), "utf8");
const document = parse(file);
const ajv = new Ajv2020({ strict: false, allErrors: true }).addSchema(document, "api");
const operations = Object.entries(document.paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, operation]) => ({ path, method, operation })),
);

function faults(schema, value) {
  const validate = ajv.compile(schema.$ref ? { $ref: `api${schema.$ref}` } : schema);
  return validate(value) ? [] : validate.errors;
}

function expectDocumented(path, method, response) {
  const { schema } = document.paths[path][method].responses[response.status].content[response.type];
  expect(faults(schema, response.type.endsWith("json") ? response.body : String(response.text))).toEqual([]);
}

const RICH = `<speak version="1.1" xmlns="http://www.w3.org/2001/10/synthesis" xml:lang="en-US" xml:base="https://example.com/">
  <meta name="author" content="Ann"/><metadata>notes</metadata><lexicon uri="chat.pls" xml:id="chat"/>
  <p xml:id="p1"><s xml:id="s1"><voice gender="female" age="30" name="Ann" variant="2" languages="en-US">
  <prosody rate="80%" pitch="+2st" volume="-6dB" range="high"><prosody rate="slow" duration="2s" contour="(0%,+20Hz) (50%,low)">
  <emphasis>Pay</emphasis></prosody></prosody></voice> <mark name="m"/>$5<break time="1s" strength="weak"/>
  <phoneme alphabet="ipa" ph="təˈmɑːtoʊ">tomato</phoneme> <w role="amazon:VB" xml:id="w1">read</w>
  <audio src="a.wav" clipBegin="1s" repeatCount="2" soundLevel="+3dB" speed="90%">beep</audio>
  <amazon:effect name="whispered"><lang xml:lang="fr-FR">2</lang></amazon:effect>
  <say-as interpret-as="expletive">darn</say-as> <say-as interpret-as="horoscope">2</say-as></s></p></speak>`;

it("openapi.yaml is up to date (run `npm run openapi`), and is served", async () => {
  expect(document).toEqual((await api.get("/openapi.json")).body);
  expect((await api.get("/openapi.yaml").buffer().expect("content-type", /yaml/)).text).toBe(file);
});

it("lists every route but the playground's, and no other", () => {
  for (const { path, method } of operations) expect(app.hasRoute({ url: path, method }), path).toBe(true);
  const routes = app.printRoutes({ commonPrefix: false }).matchAll(/^[│ ]*[├└]── (?<part>\S+) \(/gm);
  const paths = Object.keys(document.paths);
  const undocumented = [...routes]
    .map(({ groups }) => groups.part)
    .filter((part) => !paths.some((path) => path.endsWith(part)));
  expect(undocumented.filter((part) => !/^\/?(docs|playground|assets|favicon)|^\/$/.test(part))).toEqual([]);
});

it.each([
  [{ ssml: RICH, render: "ssml" }, 200],
  [{ markdown: "# 1\n\n**Two** [3](https://example.com) 🎉", emoji: "name" }, 200],
  [{ ssml: "<odd>a</odd>".repeat(150) }, 200],
  [{ ssml: "<s>" }, 400],
  [{ ssml: "<emphasis>".repeat(200) }, 413],
  [{ ssml: RICH, strict: true }, 422],
])("describes a real answer (%#)", async (body, status) => {
  const response = await api.post("/normalize").send(body).expect(status);
  expectDocumented("/normalize", "post", response);
  // The document leaves answers open to new keys; parsing drops any that it does not name.
  if (status === 200) expect(answerSchema.parse(response.body)).toEqual(response.body);
});

it("describes a real batch, a real stream and the other routes", async () => {
  expectDocumented("/normalize/batch", "post", await api.post("/normalize/batch").send([{ ssml: RICH }, {}]));
  for (const path of ["/health", "/ready", "/capabilities", "/metrics"])
    expectDocumented(path, "get", await api.get(path));

  const types = new Set();
  for (const last of [{ type: "end" }, { type: "stop" }]) {
    const client = await chunked();
    for (const message of [{ type: "text", text: RICH }, { type: "flush" }, last]) client.send(message);
    await client.closed;
    for (const message of client.messages) {
      types.add(message.type);
      expect(faults({ $ref: "#/components/schemas/ServerMessage" }, message)).toEqual([]);
      expect(serverMessageSchema.parse(message)).toEqual(message);
    }
  }
  expect([...types]).toEqual(expect.arrayContaining(["sentence", "flushed", "end", "error"]));
});

it("would notice a broken answer", async () => {
  const { body } = await api.post("/normalize").send({ text: "2" });
  body.tokens[0].start = "0";
  expect(faults({ $ref: "#/components/schemas/Answer" }, body)).toHaveLength(1);
});

it.each([
  { text: "a" },
  { text: "a", lexicons: [{ entries: { a: "b" } }] },
  { text: "a", lexicons: [{ entries: { a: 1 } }] },
  { text: "a", lexicons: [{ uri: "a" }] },
  { text: "a", ssml: "a" },
  { text: "a", extra: 1 },
  {},
])("accepts %j exactly if the service does", (request) => {
  const documented = faults({ $ref: "#/components/schemas/Request" }, request).length === 0;
  expect(documented).toBe(requestSchema.safeParse(request).success);
});

it("has examples that fit their schemas", () => {
  const contents = operations.flatMap(({ operation }) => [
    operation.requestBody ?? {},
    ...Object.values(operation.responses),
  ]);
  let checked = 0;
  for (const [type, { schema, example, examples = {}, "x-itemSchema": itemSchema }] of contents.flatMap(
    ({ content = {} }) => Object.entries(content),
  )) {
    const values = [...Object.values(examples).map(({ value }) => value), ...(example ? [example] : [])];
    for (const value of values) expect(faults(schema, value)).toEqual([]);
    const lines = type.endsWith("ndjson") ? values.flatMap((value) => value.trim().split("\n")) : [];
    for (const line of lines) expect(faults(itemSchema, JSON.parse(line))).toEqual([]);
    checked += values.length + lines.length;
  }
  expect(checked).toBeGreaterThan(20);
});
