import { execFile, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { describe, expect, it } from "vitest";
import { startApp } from "./support.js";

const open = await startApp();
const locked = await startApp({ API_KEYS: "key" });
const STREAMED = ["It costs six dollars and seventy five cents.", "It opened in nineteen ninety five."];
const NODE = [process.execPath, ...("WebSocket" in globalThis ? [] : ["--experimental-websocket"])];
const hasPython = spawnSync("python3", ["--version"]).status === 0;

describe.each([
  ["normalize.mjs", ["Pay five dollars."]],
  ["stream.mjs", STREAMED],
  ["websocket.mjs", STREAMED],
  ["normalize.py", ["Pay five dollars."]],
  ["stream.py", STREAMED],
])("docs/examples/%s", (name, lines) => {
  const isPython = name.endsWith(".py");
  const [command, ...flags] = isPython ? ["python3"] : NODE;
  const path = fileURLToPath(new URL(`../../docs/examples/${name}`, import.meta.url));
  const run = (url) => promisify(execFile)(command, [...flags, path, url], { env: { ...process.env, no_proxy: "*" } });

  it.skipIf(isPython && !hasPython)("prints the words, and fails aloud when refused", async () => {
    expect((await run(open.url)).stdout.trim().split(/\r?\n/)).toEqual(lines);
    await expect(run(locked.url)).rejects.toThrow(/API key|could not be opened/);
  });
});
