import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { json } from "node:stream/consumers";
import { expect, it, onTestFinished } from "vitest";
import { WebSocket } from "ws";
import { buildServer, freePort, ROOT, startLoad, startService, until } from "./service.js";

const server = buildServer();

/** The documented configuration, on free ports. */
async function startNginx(replicaPorts) {
  const folder = mkdtempSync(join(tmpdir(), "nginx-"));
  chmodSync(folder, 0o755);
  const ports = [await freePort(), ...replicaPorts];
  const site = readFileSync(join(ROOT, "docs/examples/nginx.conf"), "utf8");
  const paths = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((name) => `${name}_temp_path ${name};`);
  const http = `access_log off; ${paths.join(" ")}\n${site.replace(/:808(\d)/g, (_all, digit) => `:${ports[digit]}`)}`;
  writeFileSync(join(folder, "nginx.conf"), `daemon off; pid nginx.pid; events {} http { ${http} }`);

  const env = { PATH: `${process.env.PATH}:/usr/sbin` };
  const nginx = spawn("nginx", ["-p", folder, "-c", "nginx.conf", "-e", "error.log"], { env, stdio: "inherit" });
  await once(nginx, "spawn");
  const exited = once(nginx, "exit");
  onTestFinished(async () => {
    nginx.kill();
    await exited;
    rmSync(folder, { recursive: true });
  });
  const url = `http://127.0.0.1:${ports[0]}`;
  await until(async () => (await fetch(`${url}/ready`)).status).toBe(200);
  return url;
}

it("two replicas behind nginx survive a rolling restart under load with no failed request", async () => {
  const replicas = [await startService(server), await startService(server)];
  const ports = replicas.map(({ url }) => new URL(url).port);
  const load = startLoad(await startNginx(ports));
  const serves = (replica) => until(() => load.failures[0] ?? replica.logged("request").length > 500).toBe(true);

  for (const [index, replica] of replicas.entries()) {
    await serves(replica);
    replica.child.kill("SIGTERM");
    expect(await replica.exited).toBe(0);
    replicas[index] = await startService(server, { PORT: ports[index] });
    await serves(replicas[index]);
  }
  await load.stop();
  expect(load.failures).toEqual([]);
});

it("a WebSocket through nginx gives a sentence before its input ends", async () => {
  const { port } = new URL((await startService(server)).url);
  const url = await startNginx([port, port]);
  const socket = new WebSocket(`${url}/normalize/stream`, { origin: url });
  await once(socket, "open");
  socket.send(JSON.stringify({ type: "text", text: "Pay $5 now. Then we" }));
  expect(JSON.parse(String((await once(socket, "message"))[0])).text).toBe("Pay five dollars now.");
  socket.terminate();
});

async function openChunked() {
  const { port } = new URL((await startService(server)).url);
  const call = request(`${await startNginx([port, port])}/normalize/stream?format=text`, { method: "POST" });
  onTestFinished(() => void call.destroy());
  const messages = [];
  call
    .on("error", () => {})
    .on("response", (response) => {
      createInterface({ input: response })
        .on("line", (line) => messages.push(JSON.parse(line)))
        .on("error", () => {});
    });
  return { call, messages };
}

it("a chunked POST through nginx gives each sentence before its body ends", async () => {
  const { call, messages } = await openChunked();
  call.write("Pay $5 now. Then we");
  await until(() => messages).toMatchObject([{ text: "Pay five dollars now." }]);
  call.write(" go. And");
  await until(() => messages[1]).toMatchObject({ text: "Then we go." });
  call.end();
  await until(() => messages.slice(2)).toMatchObject([{ text: "And" }, { type: "end" }]);
});

it("a chunked POST through nginx may be longer than a body", async () => {
  const { call, messages } = await openChunked();
  // Once it has begun the answer, nginx never resumes a body that has had to wait, so the client keeps in step.
  for (let count = 0; count < 60; count++) {
    call.write(`Go.${" ".repeat(50_000)}`);
    await until(() => messages.length).toBe(count);
  }
  call.end();
  await until(() => [messages.length, messages.at(-1)?.type]).toEqual([61, "end"]);
});

it("nginx refuses a large body as the service would, without storing it", async () => {
  const { port } = new URL((await startService(server)).url);
  const headers = { "content-length": 1e9 };
  const call = request(`${await startNginx([port, port])}/normalize`, { method: "POST", headers });
  onTestFinished(() => void call.destroy());
  call.on("error", () => {}).flushHeaders();
  const [response] = await once(call, "response", { signal: AbortSignal.timeout(30_000) });
  expect([response.statusCode, response.headers["content-type"]]).toEqual([413, "application/problem+json"]);
  expect(await json(response)).toMatchObject({ status: 413, code: "body-too-large" });
});
