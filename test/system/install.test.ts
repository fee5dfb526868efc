// The last commit as a user gets it: installed in an empty folder, from a tarball and from a git URL.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { env, install, NPM_FLAGS, pack, run } from "./package.js";
import { ROOT } from "./service.js";

/** AWS Lambda's default. */
const NO_REQUIRE_OF_MODULES = "--no-experimental-require-module";

const { scratch, clone, tarball } = await pack();

it("npm ci prints no engine warning", async () => {
  const folder = join(scratch, "clean");
  await run(scratch, "git", ["clone", "--quiet", clone, folder]);
  // A dry run checks the engines too, and spares unpacking CLDR once more.
  const { stderr } = await run(folder, "npm", ["ci", "--dry-run", "--ignore-scripts", ...NPM_FLAGS]);
  expect(stderr).not.toContain("EBADENGINE");
});

describe.each([
  ["tarball", tarball],
  ["git", `git+${pathToFileURL(clone)}`],
])("installed from %s", (name, specifier) => {
  const project = join(scratch, name);
  const installed = join(project, "node_modules/ssml-normalizer");
  const command = join(project, "node_modules/.bin/ssml-normalizer");
  const write = (file, content) => writeFileSync(join(project, file), content);
  const node = async (...args) => (await run(project, process.execPath, args)).stdout;
  let warnings: string;

  beforeAll(async () => {
    warnings = await install(project, specifier);
  });

  it("prints no engine warning", () => {
    expect(warnings).not.toContain("EBADENGINE");
  });

  it("has Unicode's notice, and neither the CLDR packages nor anything left from building", () => {
    const { packages } = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8"));
    expect(Object.keys(packages)).toContain("node_modules/saxes");
    expect(Object.keys(packages).filter((path) => /node_modules\/(cldr-|typescript$|tsx$)/.test(path))).toEqual([]);
    expect(readFileSync(join(installed, "dist/locale/data/LICENSE"), "utf8")).toMatch(/Unicode, Inc/);
    const files = readdirSync(join(installed, "dist"), { recursive: true });
    expect(files.filter((path) => /left-over|tsconfig|(?<!\.d)\.ts$/.test(path))).toEqual([]);
  });

  it("has types that tsc accepts, and that catch a mistake", async () => {
    write(
      "typed.ts",
      `import { type Answer, createStream, normalize, type StreamMessage } from "ssml-normalizer";
      import "ssml-normalizer/languages/de";
      // @ts-expect-error
      import type {} from "ssml-normalizer/languages/german";
      const answer: Answer = normalize({ text: "Pay $5." });
      const messages: StreamMessage[] = await createStream("text").end();
      console.log(answer.tokens[1]?.kind, answer.text, messages.length);
      // @ts-expect-error
      export const wrong = () => normalize({ text: "", offsets: "bytes" });`,
    );
    const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
    const flags = ["--strict", "--noUncheckedSideEffectImports", "--module", "nodenext", "--target", "es2022"];
    expect(await node(tsc, ...flags, "typed.ts")).toBe("");
    expect(await node("typed.js")).toBe("money Pay five dollars. 1\n");
  });

  it("loads a language when it is first used, and never Fastify", async () => {
    write(
      "loading.cjs",
      `const session = new (require("node:inspector").Session)();
      let loaded = [];
      session.connect();
      session.on("Debugger.scriptParsed", ({ params }) => loaded.push(params.url));
      session.post("Debugger.enable");
      const { normalize } = require("ssml-normalizer");
      const atImport = loaded;
      loaded = [];
      const texts = ["en", "da"].map((lang) => normalize({ text: "12", lang }).text);
      console.log(JSON.stringify({ texts, atImport, atUse: loaded }));`,
    );
    const { texts, atImport, atUse } = JSON.parse(await node("loading.cjs"));
    expect(texts).toEqual(["twelve", "tolv"]);
    for (const folder of ["en", "base"]) {
      const entry = expect.stringContaining(`/dist/on-demand/${folder}.cjs`);
      expect(atImport).not.toContainEqual(entry);
      expect(atUse).toContainEqual(entry);
    }
    const unwanted = /node_modules\/@?fastify|\/dist\/(http\/|for-bundlers\/|on-demand\/de\.)/;
    expect([...atImport, ...atUse].filter((url) => unwanted.test(url))).toEqual([]);
  });

  it("reads every language where an ES module cannot be required", async () => {
    write(
      "every.js",
      `import { capabilities, normalize } from "ssml-normalizer";
      for (const { tag } of capabilities().languages) console.log(tag, normalize({ text: "12", lang: tag }).text);`,
    );
    const printed = await node(NO_REQUIRE_OF_MODULES, "every.js");
    expect(printed).toContain("de zwölf\n");
    expect(printed).not.toContain("12");
  });

  it("runs the examples of docs/library.md, which print what their comments say", async () => {
    const examples = [...readFileSync(join(clone, "docs/library.md"), "utf8").matchAll(/```js\n(?<code>.*?)```/gs)];
    expect(examples.length).toBeGreaterThan(0);
    for (const { groups } of examples) {
      write("example.js", groups.code);
      expect(await node("example.js")).toBe(groups.code.match(/(?<=\/\/ ).*\n/g).join(""));
    }
  });

  it("normalizes and lints on the command line", async () => {
    expect((await run(project, command, [], "Pay $5.")).stdout).toBe("Pay five dollars.\n");
    const inGerman = await run(project, process.execPath, [NO_REQUIRE_OF_MODULES, command, "--lang", "de"], "12");
    expect(inGerman.stdout).toBe("zwölf\n");
    write("prompt.ssml", "<speak>\n  <odd/></speak>");
    await expect(run(project, command, ["--strict", "prompt.ssml"])).rejects.toMatchObject({
      code: 1,
      stderr: expect.stringContaining("prompt.ssml:2:3: error: "),
    });
  });

  it.each(["", NO_REQUIRE_OF_MODULES])("serves the API, the playground and the reference %s", async (flag) => {
    const server = spawn(command, ["serve", "--host", "127.0.0.1", "--port", "0"], {
      cwd: project,
      env: { ...env, LOG_LEVEL: "info", NODE_OPTIONS: flag },
      stdio: ["ignore", "pipe", "inherit"],
    });
    onTestFinished(() => server.kill());
    const lines = createInterface({ input: server.stdout });
    const [line] = await Promise.race([once(lines, "line"), once(lines, "close")]);
    const { url } = JSON.parse(line);
    async function get(path, options) {
      const response = await fetch(`${url}/${path}`, options);
      expect(response.status, path).toBe(200);
      return response.text();
    }

    // The long body goes to a worker thread.
    for (const count of [1, 2000]) {
      const text = await get("normalize", {
        method: "POST",
        headers: { accept: "text/plain" },
        body: "Pay $5. ".repeat(count),
      });
      expect(text).toBe("Pay five dollars. ".repeat(count).trim());
    }
    // So does a stream that holds much.
    const audio = `<speak><audio src="a.wav">${"Pay $5. ".repeat(2000)}</audio></speak>`;
    expect(await get("normalize/stream", { method: "POST", body: audio })).toContain('{"type":"end"');
    expect(await get("openapi.yaml")).toBe(readFileSync(join(clone, "openapi.yaml"), "utf8"));
    const pages = (await get("")) + (await get("docs"));
    expect(await get("openapi.json")).toContain("/normalize/batch");
    const assets = new Set(pages.match(/(?<="playground\/)[\w.-]+/g));
    for (const asset of assets) {
      for (const imported of (await get(`playground/${asset}`)).match(/(?<=from "\.\/)[\w.-]+/g) ?? [])
        assets.add(imported);
    }
    expect([...assets]).toEqual(
      expect.arrayContaining(["main.js", "editor.js", "base.css", "reference.js", "swagger-ui-bundle.js"]),
    );
  });
});
