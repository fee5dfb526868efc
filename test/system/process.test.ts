import { spawnSync } from "node:child_process";
import { expect, it, onTestFinished } from "vitest";
import { buildServer, startLoad, startService, until } from "./service.js";

const server = buildServer();

it.each(["1", "2"])("loses no accepted request to SIGTERM under load, with PROCESSES=%s", async (PROCESSES) => {
  const { child, exited, logged, url } = await startService(server, { PROCESSES });
  const load = startLoad(url);
  await until(() => load.answered).toBeGreaterThan(2000);
  child.kill("SIGTERM");
  await load.finished;
  expect(await exited).toBe(0);

  // Each client goes on until the closed port turns it away. One that was waiting to be accepted is reset.
  expect(load.failures).toHaveLength(10);
  for (const failure of load.failures) expect(failure).toMatch(/^(ECONNREFUSED|ECONNRESET|EPIPE) on a new connection$/);
  const statuses = logged("request").map(({ status }) => status);
  expect(new Set(statuses)).toEqual(new Set([200]));
  expect(statuses).toHaveLength(load.answered);
});

it("spreads requests over its processes, adds up their metrics and replaces one that dies", async () => {
  const { logged, url } = await startService(server, { PROCESSES: "2" });
  const load = startLoad(url);
  await until(() => load.answered).toBeGreaterThan(500);
  await load.stop();
  expect(load.failures).toEqual([]);
  await until(() => logged("request").length).toBe(load.answered);
  expect(new Set(logged("request").map(({ pid }) => pid)).size).toBe(2);
  const metrics = await (await fetch(`${url}/metrics`)).text();
  expect(metrics).toContain(`request_duration_seconds_count{route="/normalize",status="200"} ${load.answered}\n`);

  process.kill(logged("listening")[0].pid, "SIGKILL");
  await until(() => logged("listening").length).toBe(3);
});

it("drains when `npm start` is told to stop", async () => {
  const { child, logged } = await startService(server, { PATH: process.env.PATH }, ["npm", "start", "--silent"]);
  onTestFinished(() => {
    if (logged("stopped").length === 0) process.kill(logged("listening")[0].pid, "SIGKILL");
  });
  child.kill("SIGTERM");
  await until(() => logged("stopped")).toMatchObject([{ cutOff: 0 }]);
});

it("says why it cannot start", async () => {
  const { port } = new URL((await startService(server)).url);
  for (const [env, message] of [
    [{ PORT: "0", MAX_DEPTH: "deep" }, /^MAX_DEPTH must be a whole number .*"deep"/],
    [{ PORT: port }, /^Cannot listen on .*EADDRINUSE/],
    [{ PORT: port, PROCESSES: "2" }, /^Cannot listen on .*EADDRINUSE/],
  ]) {
    const result = spawnSync(process.execPath, [server], { env, encoding: "utf8", timeout: 30_000 });
    expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  }
});
