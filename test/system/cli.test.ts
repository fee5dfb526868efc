import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { expect, it, onTestFinished } from "vitest";

const CLI = fileURLToPath(new URL("../../src/cli.ts", import.meta.url));

function start(args, environment = {}) {
  const child = spawn(process.execPath, ["--import", "tsx", CLI, ...args], { env: { ...process.env, ...environment } });
  onTestFinished(() => child.kill());
  return { child, exited: once(child, "exit") };
}

it("ends quietly when its reader leaves", async () => {
  const { child, exited } = start(["--json"]);
  child.stdin.end("Two cats sat. ".repeat(5000));
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await text(child.stderr)).toBe("");
  expect(await exited).toEqual([0, null]);
});

it("serves where its options say, above the environment, until it is told to stop", async () => {
  const { child, exited } = start(["serve", "--host", "127.0.0.1", "--port", "0"], { PORT: "none", LOG_LEVEL: "info" });
  const [line] = await once(createInterface({ input: child.stdout }), "line");
  const response = await fetch(`${JSON.parse(line).url}/normalize`, { method: "POST", body: "2 cats" });
  expect((await response.json()).text).toBe("two cats");
  child.kill("SIGTERM");
  expect(await exited).toEqual([0, null]);
});
