// The last commit as a user gets it: installed in an empty folder, from a tarball and from a git URL.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "ssml-normalizer-install-"));
const clone = join(scratch, "clone");
const NPM_FLAGS = ["--prefer-offline", "--no-audit", "--no-fund", "--loglevel=warn"];
// What `npm run`, vitest and git hooks pass down would lead a child back to this checkout.
const INHERITED =
  /^(npm_(package|lifecycle|config_local_prefix)|NODE_(PATH|ENV|OPTIONS)$|INIT_CWD$|GIT_(DIR|INDEX_FILE)$)/;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));

function run(cwd, command, args, input) {
  const running = promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 });
  running.child.stdin.end(input);
  return running;
}

let cleanInstall: string;
let tarball: string;

beforeAll(async () => {
  await run(scratch, "git", ["clone", "--quiet", ROOT, clone]);
  // A dry run checks the engines too, and spares unpacking CLDR once more.
  cleanInstall = (await run(clone, "npm", ["ci", "--dry-run", "--ignore-scripts", ...NPM_FLAGS])).stderr;
  symlinkSync(join(ROOT, "node_modules"), join(clone, "node_modules"));
  mkdirSync(join(clone, "dist"));
  writeFileSync(join(clone, "dist/left-over.js"), "");
  await run(clone, "npm", ["pack", "--pack-destination", scratch]);
  tarball = join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith(".tgz")),
  );
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

it("npm ci prints no engine warning", () => {
  expect(cleanInstall).not.toContain("EBADENGINE");
});

describe.each([
  ["tarball", () => tarball],
  ["git", () => `git+${pathToFileURL(clone)}`],
])("installed from %s", (name, specifier) => {
  const project = join(scratch, name);
  const installed = join(project, "node_modules/ssml-normalizer");
  const command = join(project, "node_modules/.bin/ssml-normalizer");
  const write = (file, content) => writeFileSync(join(project, file), content);
  const node = async (...args) => (await run(project, process.execPath, args)).stdout;
  let warnings: string;

  beforeAll(async () => {
    mkdirSync(project);
    write("package.json", '{"private": true, "type": "module"}');
    warnings = (await run(project, "npm", ["install", specifier(), ...NPM_FLAGS])).stderr;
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
      const answer: Answer = normalize({ text: "Pay $5." });
      const messages: StreamMessage[] = await createStream("text").end();
      console.log(answer.tokens[1]?.kind, answer.text, messages.length);
      // @ts-expect-error
      export const wrong = () => normalize({ text: "", offsets: "bytes" });`,
    );
    const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
    expect(await node(tsc, "--strict", "--module", "nodenext", "--target", "es2022", "typed.ts")).toBe("");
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
      const texts = ["en", "sv"].map((lang) => normalize({ text: "12", lang }).text);
      console.log(JSON.stringify({ texts, atImport, atUse: loaded }));`,
    );
    const { texts, atImport, atUse } = JSON.parse(await node("loading.cjs"));
    expect(texts).toEqual(["twelve", "tolv"]);
    for (const folder of ["en", "cldr"]) {
      const entry = expect.stringContaining(`/dist/languages/${folder}/index.js`);
      expect(atImport).not.toContainEqual(entry);
      expect(atUse).toContainEqual(entry);
    }
    expect([...atImport, ...atUse].filter((url) => /node_modules\/@?fastify|\/dist\/http\//.test(url))).toEqual([]);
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
    write("prompt.ssml", "<speak>\n  <odd/></speak>");
    await expect(run(project, command, ["--strict", "prompt.ssml"])).rejects.toMatchObject({
      code: 1,
      stderr: expect.stringContaining("prompt.ssml:2:3: error: "),
    });
  });

  it("serves the API, the playground and the reference", async () => {
    const server = spawn(command, ["serve", "--host", "127.0.0.1", "--port", "0"], {
      cwd: project,
      env: { ...env, LOG_LEVEL: "info" },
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
    expect(await get("openapi.yaml")).toBe(readFileSync(join(clone, "openapi.yaml"), "utf8"));
    const pages = (await get("")) + (await get("docs"));
    expect(pages).toContain("/normalize/batch");
    const assets = new Set(pages.match(/(?<="playground\/)[\w.-]+/g));
    for (const asset of assets) {
      for (const imported of (await get(`playground/${asset}`)).match(/(?<=from "\.\/)[\w.-]+/g) ?? [])
        assets.add(imported);
    }
    expect([...assets]).toEqual(expect.arrayContaining(["main.js", "editor.js", "base.css", "reference.css"]));
  });
});
