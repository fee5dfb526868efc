import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

export const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
export const DIST = pathOf("../../dist");

export const scratch = mkdtempSync(join(tmpdir(), "ssml-normalizer-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

export const percentile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)];
export const median = (values: number[]) => percentile(values, 0.5);
export const whole = (value: number) => Math.round(value).toLocaleString("en-US");

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

let nextPort = Number(process.env.FIRST_PORT);

/** Starts a server with its log going to a file, and waits until it is ready. */
export async function startServer(script: string, settings = {}) {
  const port = nextPort++ || (await freePort());
  const url = `http://127.0.0.1:${port}`;
  const started = performance.now();
  const child = spawn(process.execPath, [script], {
    env: { ...process.env, ...settings, HOST: "127.0.0.1", PORT: String(port) },
    stdio: ["ignore", openSync(join(scratch, `${port}.log`), "w"), "inherit"],
  });
  const kill = () => child.kill("SIGKILL");
  process.on("exit", kill);
  while (!(await fetch(`${url}/ready`).catch(() => undefined))?.ok) {
    if (child.exitCode !== null) throw new Error(`${script} did not start`);
    await sleep(5);
  }
  const statusMb = (key) =>
    Number(new RegExp(`${key}:\\s*(\\d+)`).exec(readFileSync(`/proc/${child.pid}/status`, "utf8"))[1]) / 1024;
  return {
    url,
    readyMs: performance.now() - started,
    residentMb: () => statusMb("VmRSS"),
    peakMb: () => statusMb("VmHWM"),
    async stop() {
      process.off("exit", kill);
      kill();
      await once(child, "exit");
    },
  };
}
