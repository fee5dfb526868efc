// Small prompts over HTTP: against a floor server, and beside documents of the largest size.
import { Agent, request } from "node:http";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { prompts, prose } from "./inputs.js";
import { loadOf } from "./load.js";
import { DIST, median, pathOf, percentile, startServer, whole } from "./tools.js";

const ROUNDS = 9;
const SECONDS = 3;
const WARM_UP_SECONDS = 8;
const small = () => prompts(5000).map((ssml) => ({ ssml }));

export async function throughput() {
  const load = loadOf("prompts", small());
  const service = await startServer(join(DIST, "server.js"));
  const { size } = await load(service.url, WARM_UP_SECONDS);
  const unpadded = await startServer(pathOf("floor-server.js"));
  process.env.FLOOR_PADDING = String(Math.max(0, Math.round(size - (await load(unpadded.url, 1)).size)));
  await unpadded.stop();
  const floor = await startServer(pathOf("floor-server.js"));
  await load(floor.url, WARM_UP_SECONDS);

  const rounds = [];
  for (let round = 0; round < ROUNDS; round++)
    rounds.push([await load(service.url, SECONDS), await load(floor.url, SECONDS)]);
  for (const [side, name] of ["service", "floor"].entries()) {
    const of = (key) => median(rounds.map((round) => round[side][key]));
    console.log(
      `HTTP, ${name}: ${whole(of("rate"))} requests/s; p50 ${of("p50").toFixed(2)} ms, p99 ${of("p99").toFixed(2)} ms; ${whole(of("size"))} bytes an answer`,
    );
  }
  console.log(
    `HTTP: ${(100 * median(rounds.map(([own, theirs]) => own.rate / theirs.rate))).toFixed(0)}% of the floor (target 60%)`,
  );
  await Promise.all([service.stop(), floor.stop()]);
}

const PROMPTS_A_SECOND = 200;
const CONTENDED_SECONDS = 15;

function timedPost(url, body, agent) {
  const started = performance.now();
  return new Promise((resolve, reject) => {
    request(
      `${url}/normalize`,
      { method: "POST", agent, headers: { "content-type": "application/json" } },
      (response) => {
        if (response.statusCode !== 200) reject(new Error(`a small prompt got ${response.statusCode}`));
        response.resume().on("end", () => resolve(performance.now() - started));
      },
    )
      .on("error", reject)
      .end(body);
  });
}

/** Prompts leave on a clock whether or not earlier ones are answered, so a stall counts against all that it delays. */
export async function contention() {
  const service = await startServer(join(DIST, "server.js"));
  const requests = small();
  await loadOf("prompts", requests)(service.url, WARM_UP_SECONDS);
  const agent = new Agent({ keepAlive: true });
  const large = loadOf("large", [{ text: prose(2 ** 20 - 100) }])(service.url, CONTENDED_SECONDS, 2);
  const timings = [];
  for (const prompt of requests.slice(0, PROMPTS_A_SECOND * CONTENDED_SECONDS)) {
    timings.push(timedPost(service.url, JSON.stringify(prompt), agent));
    await sleep(1000 / PROMPTS_A_SECOND - 1);
  }
  const ms = await Promise.all(timings);
  const { requests: documents } = await large;
  console.log(
    `beside ${documents} documents of 1 MiB: small prompts p50 ${median(ms).toFixed(1)} ms, p99 ${percentile(ms, 0.99).toFixed(1)} ms (target 25)`,
  );
  agent.destroy();
  await service.stop();
}
