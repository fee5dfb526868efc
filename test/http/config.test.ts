import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { parse, parseAllDocuments } from "yaml";
import { readConfig, SETTING_NAMES } from "../../src/http/config.js";

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

it("has the contract's defaults, also for empty variables", () => {
  expect(readConfig({ PORT: "", HOST: " " })).toMatchObject({
    PORT: 8080,
    HOST: "127.0.0.1",
    MAX_BODY_BYTES: 1_048_576,
    MAX_DEPTH: 128,
    API_KEYS: [],
    LEXICON_ORIGINS: [],
  });
});

it("reads lists and origins as people write them", () => {
  expect(readConfig({ CORS_ORIGINS: "https://A.example/, http://b.example:81", LOG_LEVEL: "WARN" })).toMatchObject({
    CORS_ORIGINS: ["https://a.example", "http://b.example:81"],
    LOG_LEVEL: "warn",
  });
});

it.each([
  ["PORT", "65536"],
  ["PORT", "http"],
  ["MAX_BODY_BYTES", "1MB"],
  ["MAX_DEPTH", "0"],
  ["LOG_LEVEL", "loud"],
  ["CORS_ORIGINS", "example.com"],
  ["LEXICON_ORIGINS", "*"],
  ["LEXICON_ORIGINS", "https://example.com/lexicons"],
  ["LEXICON_DIR", "no/such/folder"],
  ["TRUSTED_PROXIES", "everyone"],
])("refuses %s=%s by name and value", (name, value) => {
  expect(() => readConfig({ [name]: value })).toThrow(new RegExp(`^${name} must .*, but is "[^"]+"\\.$`));
});

it("refuses keys that would leave the service open or unusable, without showing them", () => {
  expect(() => readConfig({ API_KEYS: "," })).toThrow("API_KEYS must list at least one value.");
  expect(() => readConfig({ API_KEYS: "sécret" })).toThrow(/^API_KEYS must hold printable ASCII only\.$/);
});

it("refuses buffers smaller than one body", () => {
  expect(() => readConfig({ MAX_BUFFERED_BYTES: "1000" })).toThrow("MAX_BODY_BYTES");
});

it("is documented, with every default", () => {
  const rows = read("docs/operation.md").matchAll(/^\| `(?<name>[A-Z_]+)` \| (?<value>[^|]*) \|/gm);
  const documented = new Map([...rows].map(({ groups }) => [groups.name, groups.value]));
  expect([...documented.keys()]).toEqual(SETTING_NAMES);
  for (const [name, value] of Object.entries(readConfig({}))) {
    if (name !== "WORKER_THREADS") expect(documented.get(name), name).toBe(String(value) ? `\`${value}\`` : "none");
  }
});

it("is given memory for the budget and for the largest job by the deployment files", () => {
  const { MAX_BUFFERED_BYTES, WORKER_HEAP_MB } = readConfig({});
  const { limits } = parseAllDocuments(read("docs/kubernetes.yaml"))[0].toJS().spec.template.spec.containers[0]
    .resources;
  const { mem_limit } = parse(read("docker-compose.yml")).services["ssml-normalizer"];
  for (const limit of [limits.memory, mem_limit]) {
    expect(Number(/(\d+)(Mi|m)/.exec(limit)[1])).toBeGreaterThan(MAX_BUFFERED_BYTES / 2 ** 20 + WORKER_HEAP_MB);
  }
});

it("is given time to drain by the deployment files, which name only real settings", () => {
  const pod = parseAllDocuments(read("docs/kubernetes.yaml"))[0].toJS().spec.template.spec;
  const environment = Object.fromEntries(pod.containers[0].env.map(({ name, value }) => [name, value]));
  const { DRAIN_DELAY_MS, DRAIN_TIMEOUT_MS } = readConfig(environment);
  expect(pod.terminationGracePeriodSeconds * 1000).toBeGreaterThan(DRAIN_DELAY_MS + DRAIN_TIMEOUT_MS);

  const service = parse(read("docker-compose.yml")).services["ssml-normalizer"];
  expect(Number.parseInt(service.stop_grace_period, 10) * 1000).toBeGreaterThan(DRAIN_TIMEOUT_MS);
  expect(SETTING_NAMES).toEqual(expect.arrayContaining(Object.keys({ ...environment, ...service.environment })));
});
