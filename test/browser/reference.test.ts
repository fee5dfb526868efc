import { expect, it } from "vitest";
import { referencePage } from "../../src/http/playground/reference/page.js";
import { expectProblem, startApp } from "../http/support.js";
import { overflowsSideways, PHONE, startBrowser } from "./support.js";

// The pages need no key.
const { url, api } = await startApp({ API_KEYS: "s3cret" });
const open = await startBrowser();
const openapi = (await api.get("/openapi.json")).body;

function keysIn(schema) {
  const { properties = {}, items = [], allOf = [], anyOf = [], oneOf = [] } = schema;
  return [
    ...Object.keys(properties),
    ...[Object.values(properties), items, allOf, anyOf, oneOf].flat().flatMap(keysIn),
  ];
}

it("shows every route with its parameters and statuses, with no script", async () => {
  const page = await open(`${url}/docs`, { javaScriptEnabled: false });
  for (const [path, methods] of Object.entries(openapi.paths)) {
    for (const [method, { operationId, parameters = [], responses }] of Object.entries(methods)) {
      const shown = await page.locator(`#${operationId} :is(h3, dt > :first-child)`).allTextContents();
      const names = parameters.map(({ name }) => name);
      expect(shown).toEqual([`${method.toUpperCase()} ${path}`, ...names, ...Object.keys(responses)]);
    }
  }
});

it("shows every key of every schema, and has no dead link", async () => {
  const page = await open(url);
  await page.click('a:text-is("API")');
  await page.waitForURL("**/docs");
  for (const [name, schema] of Object.entries(openapi.components.schemas)) {
    expect((await page.locator(`#schema-${name} dt code`).allTextContents()).sort(), name).toEqual(
      keysIn(schema).sort(),
    );
  }
  const links = await page.$$eval("a", (all) => all.map((link) => link.getAttribute("href")));
  for (const link of new Set(links)) {
    if (link.startsWith("#")) expect(await page.locator(link).count(), link).toBe(1);
    else await api.get(new URL(link, `${url}/docs`).pathname).expect(200);
  }
});

it("shows the examples as they are", async () => {
  const page = await open(`${url}/docs`);
  const { requestBody, responses } = openapi.paths["/normalize"].post;
  const shown = await page.locator('#normalize details:has(summary:text-is("Example: ssml")) pre').allTextContents();
  const documented = [requestBody, responses[200]].map(
    ({ content }) => content["application/json"].examples.ssml.value,
  );
  expect(shown.map((text) => JSON.parse(text))).toEqual(documented);
});

it("escapes what the document says", () => {
  const page = referencePage({ ...openapi, info: { title: "<i>", version: "<i>", description: "`<i>`" } });
  expect(page).toContain("&lt;i&gt;");
  expect(page).not.toContain("<i>");
});

it("fits a phone", async () => {
  expect(await overflowsSideways(await open(`${url}/docs`, PHONE))).toBe(false);
});

it.each(["/", "/docs", "/playground/main.js"])("%s forbids loading from outside, and is revalidated", async (path) => {
  const { headers } = await api.get(path).expect(200);
  expect(headers["content-security-policy"]).toMatch(/^default-src 'none'(; [a-z-]+ '(self|none|script)')+$/);
  await api.get(path).set("if-none-match", headers.etag).expect(304);
});

it.each(["main.ts", "tsconfig.json", "index.html", "..%2Fplugin.js", "constructor"])(
  "does not serve %s",
  async (name) => {
    expectProblem(await api.get(`/playground/${name}`), 404, "not-found");
  },
);
