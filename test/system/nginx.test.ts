import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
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
