// The built service as a child process, and a short, bounded load to put on it.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { Agent, request } from "node:http";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { afterAll, expect, onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const LONGEST_LOAD_MS = 60_000;
const MOST_REQUESTS_EACH = 50_000;

/** A build of its own, so that the tests never run a stale dist/. Returns the path of its server. */
export function buildServer() {
  const folder = mkdtempSync(join(tmpdir(), "ssml-normalizer-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  for (const name of ["package.json", "tsconfig.json", "openapi.yaml", "src", "scripts"]) {
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  }
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"));
  execFileSync("npm", ["run", "build"], { cwd: folder, encoding: "utf8" });
  return join(folder, "dist/server.js");
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export function until(read) {
  return expect.poll(read, { timeout: 30_000, interval: 20 });
}

export async function startService(server, environment = {}, [command, ...args] = [process.execPath, server]) {
  const env = { HOST: "127.0.0.1", PORT: "0", ...environment };
  const child = spawn(command, args, { env, cwd: join(server, "../.."), stdio: ["ignore", "pipe", "inherit"] });
  onTestFinished(() => void child.kill("SIGKILL"));
  const logs = [];
  createInterface({ input: child.stdout }).on("line", (line) => logs.push(JSON.parse(line)));
  const exited = once(child, "close").then(([code]) => code);
  const logged = (message) => logs.filter(({ msg }) => msg === message);
  await until(() => logged("listening").length).toBe(Number(env.PROCESSES ?? 1));
  return { child, exited, logged, url: logged("listening")[0].url };
}

async function call(url, agent, sentences) {
  const outgoing = request(`${url}/normalize`, { method: "POST", agent, headers: { accept: "text/plain" } });
  try {
    const [response] = await once(outgoing.end("Pay $5 now. ".repeat(sentences)), "response");
    const right = (await text(response)) === "Pay five dollars now. ".repeat(sentences).trim();
    return right ? "ok" : `wrong answer with status ${response.statusCode}`;
  } catch (error) {
    return `${error.code} on a ${outgoing.reusedSocket ? "kept-alive" : "new"} connection`;
  }
}

/** Eight clients with small prompts and two with large documents. Each stops at its first failure. */
export function startLoad(url) {
  const load = { answered: 0, failures: [], running: true };
  const deadline = Date.now() + LONGEST_LOAD_MS;
  const clients = [1, 1, 1, 1, 2, 2, 2, 2, 3000, 3000].map(async (sentences) => {
    const agent = new Agent({ keepAlive: true });
    for (let count = 0; load.running && count < MOST_REQUESTS_EACH && Date.now() < deadline; count++) {
      const result = await call(url, agent, sentences);
      if (result !== "ok") {
        load.failures.push(result);
        break;
      }
      load.answered++;
    }
    agent.destroy();
  });
  const stop = () => {
    load.running = false;
    return Promise.all(clients);
  };
  onTestFinished(stop);
  return Object.assign(load, { stop, finished: Promise.all(clients) });
}
