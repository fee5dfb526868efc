import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Readable, Writable } from "node:stream";
import { afterAll } from "vitest";
import { main } from "../../src/cli/main.js";

const folder = mkdtempSync(join(tmpdir(), "ssml-normalizer-cli-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** The path of a scratch file, which is written if it has content. */
export function file(name, content) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  if (content !== undefined) writeFileSync(path, content);
  return path;
}

/** Runs a command line in this process. Paths in what it prints are relative to the scratch folder. */
export async function run(args, { input = "", isTTY = false, writeError } = {}) {
  const printed = { stdout: "", stderr: "" };
  function sink(name, error) {
    const write = (chunk, _encoding, done) => {
      if (!error) printed[name] += String(chunk).replaceAll(`${folder}/`, "");
      done(error);
    };
    return Object.assign(new Writable({ write }), { isTTY });
  }
  const stdin = Object.assign(Readable.from([Buffer.from(input)]), { isTTY });
  const code = await main(args, { stdin, stdout: sink("stdout", writeError), stderr: sink("stderr") });
  return { code, ...printed };
}
