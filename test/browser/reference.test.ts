import { expect, it } from "vitest";
import { expectProblem, startApp } from "../http/support.js";
import { overflowsSideways, PHONE, startBrowser } from "./support.js";

// The pages need no key.
const { url, api } = await startApp({ API_KEYS: "s3cret" });
const open = await startBrowser();
const openapi = (await api.get("/openapi.json")).body;

async function openReference(options) {
  const page = await open(`${url}/docs`, options);
  await page.waitForSelector(".opblock");
  return page;
}

it("is reached from the playground, and lists every route and schema", async () => {
  const page = await open(url);
  await page.click('a:text-is("API")');
  await page.waitForSelector(".opblock");
  const shown = await page.$$eval(".opblock-summary", (all) =>
    all.map(
      (row) =>
        `${row.querySelector(".opblock-summary-method").textContent} ${row.querySelector("[data-path]").dataset.path}`,
    ),
  );
  const routes = Object.entries(openapi.paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
  );
  expect(shown).toEqual(routes);
  expect(await page.locator(".models .json-schema-2020-12__title").allTextContents()).toEqual(
    Object.keys(openapi.components.schemas),
  );
});

it("shows each route's parameters and statuses, and a stream's example as lines", async () => {
  const page = await openReference();
  for (const { operationId, tags, parameters = [], responses } of Object.values(openapi.paths).flatMap(Object.values)) {
    const block = page.locator(`#operations-${tags[0]}-${operationId}`);
    await block.locator(".opblock-summary-control").click();
    await expect
      .poll(() => block.locator(".response .response-col_status").allTextContents())
      .toEqual(Object.keys(responses));
    expect(await block.locator("table .parameter__name").allTextContents()).toEqual(parameters.map(({ name }) => name));
  }
  const { examples } = openapi.paths["/normalize/stream"].post.requestBody.content["application/x-ndjson"];
  expect(await page.locator("#operations-Normalize-normalizeStream .body-param__example").textContent()).toBe(
    examples.messages.value,
  );
});

it("sends an example with the key that it is given", async () => {
  const page = await openReference();
  await page.click("button.authorize");
  await page.fill("#auth-bearer-value", "s3cret");
  await page.keyboard.press("Enter");
  await page.locator(".btn-done").first().click();
  await page.click("#operations-Normalize-normalize .opblock-summary-control");
  await page.click(".try-out__btn");
  await page.click("button.execute");
  expect(await page.locator(".live-responses-table .highlight-code").textContent()).toContain("Pay five dollars.");
});

it("fits a phone", async () => {
  expect(await overflowsSideways(await openReference(PHONE))).toBe(false);
});

it.each(["/", "/docs", "/playground/main.js"])("%s forbids loading from outside, and is revalidated", async (path) => {
  const { headers } = await api.get(path).expect(200);
  const policy = headers["content-security-policy"];
  expect(path === "/docs" ? policy.replace("img-src 'self' data:", "img-src 'self'") : policy).toMatch(
    /^default-src 'none'(; [a-z-]+ '(self|none|script)')+$/,
  );
  await api.get(path).set("if-none-match", headers.etag).expect(304);
});

it.each(["main.ts", "tsconfig.json", "index.html", "..%2Fplugin.js", "constructor"])(
  "does not serve %s",
  async (name) => {
    expectProblem(await api.get(`/playground/${name}`), 404, "not-found");
  },
);
