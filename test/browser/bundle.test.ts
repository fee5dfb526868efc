// The installed tarball, bundled for a browser and minified, in a page and in a Web Worker.
import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, expect, it } from "vitest";
import { LEXICON, PRINT_ANSWERS, programOf, REQUESTS, startProject } from "../system/bundling.js";
import { startBrowser } from "./support.js";

const { bundle, runUnbundled } = await startProject();
const open = await startBrowser();
const program = programOf(["all"], REQUESTS);
const unbundled = await runUnbundled(program + PRINT_ANSWERS);
const forBrowser = (source, format) => bundle(source, { platform: "browser", minify: true, format });

const files = new Map([
  ["/", '<!doctype html><link rel="icon" href="data:,"><script type="module" src="library.js"></script>'],
  ["/library.js", await forBrowser('import * as library from "ssml-normalizer"; self.library = library;', "esm")],
  ["/page.js", await forBrowser(`${program} export { answers };`, "esm")],
  ["/worker.js", await forBrowser(`${program} answers.then((json) => postMessage(json));`, "iife")],
  ["/places.pls", LEXICON],
]);

/** Like most file servers that allow other origins, it answers no preflight. */
async function startFileServer() {
  const server = createServer(({ method, url }, response) => {
    if (method !== "GET") return response.writeHead(405).end();
    if (!files.has(url)) return response.writeHead(302, { location: "/places.pls" }).end();
    response.writeHead(200, {
      "content-type": url.endsWith(".js") ? "text/javascript" : "text/html; charset=utf-8",
      "access-control-allow-origin": "*",
      "cache-control": "no-cache",
      "last-modified": new Date(0).toUTCString(),
    });
    response.end(files.get(url));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  afterAll(() => void server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

const site = await startFileServer();
const otherSite = await startFileServer();

/** Reads a document that names a lexicon, once for each URI, with one loader. */
async function readWith(options, uris) {
  const page = await open(site, { otherOrigins: [otherSite] });
  const read = async ([options, uris]) => {
    const loadLexicon = library.createLexiconLoader(options);
    const results = [];
    for (const uri of uris) {
      const { text, warnings } = await library.normalizeAsync(`<lexicon uri="${uri}"/>Zürich`, { loadLexicon });
      results.push(warnings[0]?.message ?? text);
    }
    return results;
  };
  return page.evaluate(read, [options, uris]);
}

it("the main entry reads English, and names the import of another language", async () => {
  const page = await open(site);
  expect(await page.evaluate(() => library.normalize("Pay $5.").text)).toBe("Pay five dollars.");
  expect(await page.evaluate(() => library.normalize({ text: "12", lang: "de" }).warnings)).toMatchObject([
    { code: "unsupported-language", message: expect.stringContaining('import "ssml-normalizer/languages/de"') },
  ]);
});

it("a page gets the answers that Node.js does", async () => {
  const page = await open(site);
  expect(JSON.parse(await page.evaluate('import("/page.js").then(({ answers }) => answers)'))).toEqual(unbundled);
});

it("a Web Worker gets them too", async () => {
  const page = await open(site);
  const fromWorker = () =>
    new Promise((resolve, reject) => {
      const worker = new Worker("worker.js");
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = ({ message }) => reject(new Error(message));
    });
  expect(JSON.parse(await page.evaluate(fromWorker))).toEqual(unbundled);
});

it("fetches a lexicon, and again when it is stale, from its own origin and from another", async () => {
  const uris = [site, site, otherSite, otherSite].map((origin) => `${origin}/places.pls`);
  expect(await readWith({ origins: [site, otherSite] }, uris)).toEqual(Array(4).fill("Zoo rick"));
});

it("says that it has no directory and follows no redirect", async () => {
  expect(await readWith({ directory: "lexicons", origins: [site] }, ["places.pls", `${site}/moved.pls`])).toEqual([
    expect.stringContaining("a lexicon directory needs Node.js"),
    expect.stringContaining("it redirects, and a browser hides where to"),
  ]);
});
