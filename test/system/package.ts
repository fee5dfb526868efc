// The last commit, packed and installed as a user would.
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll } from "vitest";
import { ROOT } from "./service.js";

export const NPM_FLAGS = ["--prefer-offline", "--no-audit", "--no-fund", "--loglevel=warn"];
// What `npm run`, vitest and git hooks pass down would lead a child back to this checkout.
const INHERITED =
  /^(npm_(package|lifecycle|config_local_prefix)|NODE_(PATH|ENV|OPTIONS)$|INIT_CWD$|GIT_(DIR|INDEX_FILE)$)/;
export const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));

export function run(cwd, command, args, input) {
  const running = promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 });
  running.child.stdin.end(input);
  return running;
}

/** Packs a clone, in a scratch folder that lasts as long as the test file. */
export async function pack() {
  const scratch = mkdtempSync(join(tmpdir(), "ssml-normalizer-install-"));
  afterAll(() => rmSync(scratch, { recursive: true, force: true }));
  const clone = join(scratch, "clone");
  await run(scratch, "git", ["clone", "--quiet", ROOT, clone]);
  symlinkSync(join(ROOT, "node_modules"), join(clone, "node_modules"));
  mkdirSync(join(clone, "dist"));
  writeFileSync(join(clone, "dist/left-over.js"), "");
  await run(clone, "npm", ["pack", "--pack-destination", scratch]);
  const tarball = readdirSync(scratch).find((name) => name.endsWith(".tgz"));
  return { scratch, clone, tarball: join(scratch, tarball) };
}

/** Makes a project with the package as its one dependency. Returns what npm warned of. */
export async function install(project, specifier) {
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{"private": true, "type": "module"}');
  return (await run(project, "npm", ["install", specifier, ...NPM_FLAGS])).stderr;
}
