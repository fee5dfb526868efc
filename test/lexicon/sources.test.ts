import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { createLexiconLoader } from "../../src/lexicon/sources.js";

describe("a directory", () => {
  const top = mkdtempSync(join(tmpdir(), "lexicons-"));
  const directory = join(top, "mounted");
  mkdirSync(join(directory, "sub"), { recursive: true });
  writeFileSync(join(directory, "sub", "a b.pls"), "\ufeffinside", "utf16le");
  writeFileSync(join(top, "mounted-not.pls"), "outside");
  symlinkSync(join("sub", "a b.pls"), join(directory, "in.pls"));
  symlinkSync(join(top, "mounted-not.pls"), join(directory, "out.pls"));
  symlinkSync(top, join(directory, "up"));
  afterAll(() => rmSync(top, { recursive: true }));
  const load = createLexiconLoader({ directory });

  test.each(["sub/a%20b.pls", "/sub/a b.pls", "./sub/../in.pls?v=2", pathToFileURL(join(directory, "in.pls")).href])(
    "serves a file inside it: %#",
    async (uri) => expect(await load({ uri })).toEqual({ pls: "inside" }),
  );

  test.each([
    ...["../mounted-not.pls", "%2e%2e%2fmounted-not.pls", "out.pls", "up/mounted-not.pls", "sub", "none", "a%00", "%"],
    join(top, "mounted-not.pls"),
    pathToFileURL(join(top, "mounted-not.pls")).href,
  ])("gives one answer for all else: %#", async (uri) => {
    await expect(load({ uri })).rejects.toThrow(/^the lexicon directory has no such file$/);
  });

  test("keeps a file until it changes", async () => {
    writeFileSync(join(directory, "b.pls"), "one");
    expect(await load({ uri: "b.pls" })).toBe(await load({ uri: "b.pls" }));
    writeFileSync(join(directory, "b.pls"), "other");
    expect(await load({ uri: "b.pls" })).toEqual({ pls: "other" });
  });

  test("refuses a large file, another scheme, and any file if none is mounted", async () => {
    await expect(createLexiconLoader({ directory, maxBytes: 5 })({ uri: "in.pls" })).rejects.toThrow("larger than 5");
    await expect(load({ uri: "urn:a" })).rejects.toThrow('"urn:"');
    await expect(createLexiconLoader({})({ uri: "in.pls" })).rejects.toThrow("no lexicon directory");
  });
});

async function serve(listener: RequestListener) {
  const asked: string[] = [];
  const server = createServer((request, response) => {
    asked.push(request.url ?? "");
    listener(request, response);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { origin, asked, uri: `${origin}/a`, load: createLexiconLoader({ origins: [origin] }) };
}

describe("HTTP", () => {
  test("asks only listed origins, before and after a redirect", async () => {
    const other = await serve((_request, response) => response.end("other"));
    const { origin, load } = await serve(({ url }, response) => {
      const location = { "/out": other.uri, "/in": "/a", "/loop": "/loop" }[url ?? ""];
      response.writeHead(location ? 302 : 200, location ? { location } : {}).end("ours");
    });
    expect(await load({ uri: `${origin}/in` })).toEqual({ pls: "ours" });
    await expect(load({ uri: `${origin}/out` })).rejects.toThrow("redirects to an origin");
    await expect(load({ uri: `${origin}/loop` })).rejects.toThrow("redirects more than");
    await expect(load({ uri: other.uri })).rejects.toThrow("may not be fetched");
    await expect(load({ uri: `${origin}@${other.uri.slice("http://".length)}` })).rejects.toThrow("may not be fetched");
    await expect(createLexiconLoader({})({ uri: other.uri })).rejects.toThrow("may not be fetched");
    expect(other.asked).toEqual([]);
  });

  test.each(["a.example", "https://a.example/path", "file:///"])("%s is not an origin", (origin) => {
    expect(() => createLexiconLoader({ origins: [origin] })).toThrow("is not an origin");
  });

  test("honours the charset, and names a failure", async () => {
    const { origin, uri, load } = await serve(({ url }, response) => {
      if (url === "/drop") response.destroy();
      else
        response
          .writeHead(url === "/a" ? 200 : 404, { "content-type": "text/xml; charset=koi8-r" })
          .end("\xc4\xc1", "latin1");
    });
    expect(await load({ uri })).toEqual({ pls: "да" });
    await expect(load({ uri: `${origin}/b` })).rejects.toThrow("status 404");
    await expect(load({ uri: `${origin}/drop` })).rejects.toThrow("could not be reached");
  });

  test("caps the size after decompression", async () => {
    const { origin, uri } = await serve((_request, response) => {
      response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync("a".repeat(5000)));
    });
    await expect(createLexiconLoader({ origins: [origin], maxBytes: 1000 })({ uri })).rejects.toThrow(
      "larger than 1000",
    );
  });

  test("gives up on a stalled body at the shorter of the two timeouts", async () => {
    const { origin, uri, load } = await serve((_request, response) => response.write("a"));
    await expect(load({ uri, fetchTimeoutMs: 20 })).rejects.toThrow("within 20 ms");
    const hasty = createLexiconLoader({ origins: [origin], timeoutMs: 30 });
    await expect(hasty({ uri, fetchTimeoutMs: 60_000 })).rejects.toThrow("within 30 ms");
  });

  test("shares a load that is under way", async () => {
    const { uri, load, asked } = await serve((_request, response) => {
      response.writeHead(200, { "cache-control": "no-store" }).end("a");
    });
    await Promise.all([load({ uri }), load({ uri: `${uri}#b` })]);
    expect(asked).toHaveLength(1);
    await load({ uri });
    expect(asked).toHaveLength(2);
  });

  test.each<[string, number, { maxAgeSeconds?: number; maxStaleSeconds?: number }, number]>([
    ["max-age=100", 90, {}, 1],
    ["max-age=100", 110, {}, 2],
    ["max-age=100", 50, { maxAgeSeconds: 40 }, 2],
    ["max-age=100", 0, { maxAgeSeconds: 0 }, 2],
    ["max-age=100", 110, { maxAgeSeconds: 500 }, 2],
    ["max-age=100", 110, { maxStaleSeconds: 20 }, 1],
    ["max-age=100", 130, { maxStaleSeconds: 20 }, 2],
    ["max-age=100, must-revalidate", 110, { maxStaleSeconds: 20 }, 2],
    ["no-cache", 0, {}, 2],
    ["public", 50, {}, 1],
    ["public", 70, {}, 2],
  ])("%s, after %d s, with %j: %d requests", async (control, seconds, wishes, requests) => {
    const { uri, load, asked } = await serve(({ headers }, response) => {
      if (headers["if-none-match"] === '"1"') response.writeHead(304).end();
      else response.writeHead(200, { "cache-control": control, etag: '"1"' }).end("a");
    });
    const first = await load({ uri });
    const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + seconds * 1000);
    onTestFinished(() => clock.mockRestore());
    expect(await load({ uri, ...wishes })).toBe(first);
    expect(asked).toHaveLength(requests);
  });

  const NOW = Date.UTC(2030, 0, 2, 12);
  const httpDate = (seconds) => new Date(NOW + seconds * 1000).toUTCString();
  const FOR_100 = { "cache-control": "max-age=100" };

  test.each<[Record<string, string>, number]>([
    [{ ...FOR_100, date: httpDate(-40) }, 1],
    [{ ...FOR_100, date: httpDate(-60) }, 2],
    [{ ...FOR_100, date: httpDate(-60), age: "5" }, 2],
    [{ ...FOR_100, date: httpDate(500), age: "60" }, 2],
    [{ ...FOR_100, date: "1999" }, 1],
    [{ ...FOR_100, age: "40" }, 1],
    [{ ...FOR_100, age: "60, 0" }, 2],
    [{ ...FOR_100, age: "6e1" }, 1],
    [{ ...FOR_100, expires: "0" }, 1],
    [{ ...FOR_100, vary: "accept, *" }, 2],
    [{ ...FOR_100, vary: "accept" }, 1],
    [{ "cache-control": "max-age=soon" }, 2],
    [{ date: httpDate(-1000), expires: httpDate(-10) }, 2],
    [{ expires: httpDate(60) }, 1],
    [{ expires: "Wednesday, 02-Jan-30 12:01:00 GMT" }, 1],
    [{ expires: "Wed Jan  2 12:01:00 2030" }, 1],
    [{ expires: "Sunday, 06-Nov-94 08:49:37 GMT" }, 2],
    [{ expires: "2099" }, 2],
    [{ expires: "2099-01-01T00:00:00Z" }, 2],
    [{ expires: "Sun, 31 Feb 2099 00:00:00 GMT" }, 2],
  ])("%j, after 50 s: %d requests", async (headers, requests) => {
    const { uri, load, asked } = await serve((_request, response) => {
      response.sendDate = false;
      response.writeHead(200, headers).end("a");
    });
    const clock = vi.spyOn(Date, "now").mockReturnValue(NOW);
    onTestFinished(() => clock.mockRestore());
    await load({ uri });
    clock.mockReturnValue(NOW + 50_000);
    await load({ uri });
    expect(asked).toHaveLength(requests);
  });

  test("a 304 without a date makes the copy new", async () => {
    const { uri, load, asked } = await serve(({ headers }, response) => {
      response.sendDate = false;
      if (headers["if-none-match"]) response.writeHead(304).end();
      else response.writeHead(200, { ...FOR_100, etag: '"1"', date: new Date(0).toUTCString() }).end("a");
    });
    for (let count = 0; count < 3; count++) await load({ uri });
    expect(asked).toHaveLength(2);
  });

  test("the cache drops what was used longest ago", async () => {
    const { origin, asked } = await serve((_request, response) => response.end("a".repeat(10_000)));
    const load = createLexiconLoader({ origins: [origin], cacheBytes: 25_000 });
    for (const path of ["a", "b", "a", "c", "a", "b"]) await load({ uri: `${origin}/${path}` });
    expect(asked).toEqual(["/a", "/b", "/c", "/b"]);
  });
});
