// A user's program, to be bundled with the installed package, and requests that reach all that a bundle must carry.
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { expect } from "vitest";
import { readCases } from "../../scripts/accuracy/cases.js";
import { capabilities } from "../../src/index.js";
import { randomFrom, request } from "../fuzz/inputs.js";
import { alias, pls } from "../lexicon/pls-document.js";
import { install, pack, run } from "./package.js";

export const LANGUAGES = capabilities().languages;
export const LEXICON = pls(alias("Zürich", "Zoo rick"), 'xml:lang="en"');
const CASES = new URL("../cases/", import.meta.url);
const GENERATED_COUNT = 1500;

/** What needs a file or another package: numbers, rare currencies, units, dialling plans, word lists and emoji. */
export function requestsIn(lang) {
  return [
    { text: "21 km, 3 kWh, 5%, 2024-05-03, 14:30, 1/2, $5, 20 MNT, NASA, STOP, www.example.com 👍🏽", emoji: "name" },
    { ssml: '<say-as interpret-as="telephone">+442079460958</say-as>', render: "ssml" },
    { ssml: '<say-as interpret-as="vxml:currency">BTN12.50</say-as> <say-as interpret-as="characters">a→☂</say-as>' },
  ].map((input) => ({ ...input, lang }));
}

function withDataUri(parameters, content) {
  return { ssml: `<speak><lexicon uri="data:application/pls+xml${parameters},${content}"/>Zürich</speak>` };
}

export const REQUESTS = [
  ...LANGUAGES.flatMap(({ tag }) => requestsIn(tag)),
  ...readdirSync(CASES).flatMap((file) => readCases(new URL(file, CASES)).map((test) => test.request)),
  ...Array.from({ length: GENERATED_COUNT }, (_, seed) => request(randomFrom(seed))),
  { text: "Code 4821", lexicons: [{ patterns: [{ regex: "\\pN{4}", interpretAs: "digits" }] }] },
  { text: "Zürich", lexicons: [{ pls: LEXICON }], offsets: "utf8" },
  withDataUri("", encodeURIComponent(LEXICON)),
  ...["utf8", "utf16le", "latin1"].map((encoding) =>
    withDataUri(";base64", Buffer.from(LEXICON, encoding).toString("base64")),
  ),
];

/** Source that imports these languages and has `answers`, a promise of the JSON of all outcomes. */
export function programOf(languages, requests) {
  return `
    import { createStream, normalize, NormalizeError } from "ssml-normalizer";
    ${languages.map((language) => `import "ssml-normalizer/languages/${language}";`).join("\n")}
    function outcomeOf(request) {
      try {
        return normalize(request);
      } catch (error) {
        if (error instanceof NormalizeError) return error.message;
        throw error;
      }
    }
    const stream = createStream("markdown");
    const answers = Promise.all([stream.write("It costs **$6."), stream.write("75**. Thanks."), stream.end()]).then(
      (messages) => JSON.stringify([messages, ...${JSON.stringify(requests)}.map(outcomeOf)]),
    );`;
}

export const PRINT_ANSWERS = "answers.then(console.log);";

export async function startProject() {
  const { scratch, tarball } = await pack();
  const project = join(scratch, "project");
  await install(project, tarball);
  async function runIn(folder, file, code) {
    writeFileSync(join(folder, file), code);
    return JSON.parse((await run(folder, process.execPath, ["--no-experimental-require-module", file])).stdout);
  }
  return {
    scratch,
    runUnbundled: (source) => runIn(project, "program.js", source),
    /** Runs code where there is no node_modules. */
    runAlone: (code, format) => runIn(scratch, format === "cjs" ? "bundle.cjs" : "bundle.mjs", code),
    async bundle(contents, options) {
      const stdin = { contents, resolveDir: project };
      const { outputFiles, warnings } = await build({ stdin, bundle: true, write: false, ...options });
      expect(warnings).toEqual([]);
      return outputFiles[0].text;
    },
  };
}
