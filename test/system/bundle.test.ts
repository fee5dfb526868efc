// The installed tarball through esbuild, for Node.js and for no platform in particular. test/browser has the browser.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { describe, expect, it } from "vitest";
import { LANGUAGES, LEXICON, PRINT_ANSWERS, programOf, REQUESTS, requestsIn, startProject } from "./bundling.js";

const { scratch, bundle, runAlone, runUnbundled } = await startProject();
const EVERY_IMPORT = programOf(
  LANGUAGES.map(({ tag }) => tag),
  REQUESTS,
);
const unbundled = await runUnbundled(EVERY_IMPORT + PRINT_ANSWERS);

async function runBundled(source, options = {}) {
  const settings = { platform: "node", format: "esm", ...options };
  return runAlone(await bundle(source, settings), settings.format);
}

describe("gives the answers of the unbundled package", () => {
  it("which are words", () => {
    const texts = unbundled.map(({ text }) => text);
    expect(texts).toContain("plus four four, two zero, seven nine four six, zero nine five eight");
    expect(texts).toContainEqual(expect.stringMatching(/Mongolian tugriks.*thumbs up/));
    expect(texts).toContain("Code four eight two one");
    expect(texts.slice(-5)).toEqual(Array(5).fill("Zoo rick"));
  });

  it.each([
    ["esm", false],
    ["esm", true],
    ["cjs", false],
    ["cjs", true],
  ])("for Node.js as %s, minified: %s", async (format, minify) => {
    expect(await runBundled(EVERY_IMPORT + PRINT_ANSWERS, { format, minify })).toEqual(unbundled);
  });

  it("in an edge worker, which has neither Node.js's globals nor eval", async () => {
    const source = `${programOf(["all"], REQUESTS)} globalThis.result = answers;`;
    const code = await bundle(source, { platform: "neutral", minify: true });
    const globals = { TextDecoder, TextEncoder, URL };
    runInNewContext(code, globals, { contextCodeGeneration: { strings: false, wasm: false } });
    expect(JSON.parse(await globals.result)).toEqual(unbundled);
  });

  const full = LANGUAGES.filter(({ level }) => level === "full").map(({ tag }) => tag);
  it.each([...full, "sr", "yue"])("with no other import than that of %s", async (language) => {
    const requests = REQUESTS.filter(({ lang = "en", ssml = "" }) => {
      return lang.split("-")[0] === language && !/lang|voice/i.test(ssml);
    });
    expect(requests).toEqual(expect.arrayContaining(requestsIn(language)));
    const source = programOf(language === "en" ? [] : [language], requests) + PRINT_ANSWERS;
    expect(await runBundled(source)).toEqual(await runUnbundled(source));
  });
});

it("leaves a missing language as written, and names its import", async () => {
  const requests = [
    { text: "12", lang: "de-AT" },
    { ssml: '<speak>12 <lang xml:lang="nb">12</lang></speak>' },
    { text: "12", lang: "tlh" },
  ];
  const [, ...answers] = await runBundled(programOf(["sv"], requests) + PRINT_ANSWERS);
  expect(answers.map(({ text }) => text)).toEqual(["12", "twelve 12", "12"]);
  expect(answers.flatMap(({ warnings }) => warnings.map(({ code, message }) => `${code}: ${message}`))).toEqual([
    'unsupported-language: The language "de-AT" is not in this bundle (add import "ssml-normalizer/languages/de"); its text is left as written.',
    'unsupported-language: The language "nb" is not in this bundle (add import "ssml-normalizer/languages/no"); its text was left as written.',
    'unsupported-language: The language "tlh" is not supported; its text is left as written.',
  ]);
});

it("has a language from the moment that it is imported, and lists no other", async () => {
  const source = `
    const { capabilities, normalize } = require("ssml-normalizer");
    const state = () => [capabilities().languages.map(({ tag }) => tag), normalize({ text: "12", lang: "de" }).text];
    const before = state();
    import("ssml-normalizer/languages/de").then(() => console.log(JSON.stringify([before, state()])));`;
  expect(await runBundled(source, { format: "cjs" })).toEqual([
    [["en"], "12"],
    [["de", "en"], "zwölf"],
  ]);
});

it("reads a lexicon directory if it is built for Node.js, and otherwise says why not", async () => {
  writeFileSync(join(scratch, "places.pls"), LEXICON);
  const source = `
    import { createLexiconLoader, normalizeAsync } from "ssml-normalizer";
    const loadLexicon = createLexiconLoader({ directory: "." });
    console.log(JSON.stringify(await normalizeAsync('<lexicon uri="places.pls"/>Zürich', { loadLexicon })));`;
  expect(await runBundled(source)).toMatchObject({ text: "Zoo rick", warnings: [] });
  expect(await runBundled(source, { platform: "neutral" })).toMatchObject({
    text: "Zürich",
    warnings: [{ code: "lexicon-unavailable", message: expect.stringContaining("a lexicon directory needs Node.js") }],
  });
});

it("keeps the notices of its data when minified, and holds no language that was not imported", async () => {
  const code = await bundle(programOf([], []), { minify: true, charset: "utf8" });
  expect(code).toContain("Unicode, Inc");
  expect(code).toContain("Kevin Atkinson");
  const languagesWithData = code.match(/(?<=locale\/data\/languages\/)\w+(?=\.json)/g);
  expect(languagesWithData).toEqual(["en"]);
  expect(code).not.toContain("zwölf");
});
