// How long /health, a small prompt and a small stream take beside each hostile input, against beside 1 MiB of prose.
import { once } from "node:events";
import { Agent, get } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { asMessages, HOSTILE, PROSE, send, tally } from "./hostile.js";
import { prompts } from "./inputs.js";
import { percentile, startServer } from "./tools.js";

const SECONDS = 3;
const WARM_UP_ROUNDS = 500;
const PROBE_EVERY_MS = 10;
const SMALL = prompts(WARM_UP_ROUNDS).map((ssml) => ({ ssml }));

function probesOf(url, agent) {
  return {
    "/health": async () => {
      const [response] = await once(get(`${url}/health`, { agent }), "response");
      await once(response.resume(), "end");
      return response.statusCode;
    },
    prompt: (small) => send(`${url}/normalize`, JSON.stringify(small), { agent }).outcome,
    stream: (small) => send(`${url}/normalize/stream`, asMessages(small), { agent }).outcome,
  };
}

async function timed(probe, round) {
  const started = performance.now();
  const status = await probe(SMALL[round % SMALL.length]);
  return { status, ms: performance.now() - started };
}

/** Probes leave on a clock whether or not earlier ones are answered, until the last hostile call is over. */
async function beside(url, body, probes) {
  const outcomes = [];
  const deadline = performance.now() + SECONDS * 1000;
  let running = true;
  const load = (async () => {
    while (performance.now() < deadline) outcomes.push(await send(url, body).outcome);
    running = false;
  })();
  const timings = probes.map(() => []);
  for (let round = 0; running; round++) {
    timings[round % probes.length].push(timed(probes[round % probes.length], round));
    await sleep(PROBE_EVERY_MS / probes.length);
  }
  await load;
  const results = await Promise.all(timings.map((timing) => Promise.all(timing)));
  const times = results.map((result) => result.map(({ ms }) => ms));
  return {
    outcomes,
    refused: results.flat().filter(({ status }) => status !== 200).length,
    p99: times.map((ms) => percentile(ms, 0.99)),
    longest: Math.max(...times.flat()),
  };
}

export async function stalls({ server, only }) {
  const { url, stop } = await startServer(server);
  const agent = new Agent({ keepAlive: true });
  const named = probesOf(url, agent);
  const probes = Object.values(named);
  for (let round = 0; round < WARM_UP_ROUNDS; round++) for (const probe of probes) await timed(probe, round);
  const loads = Object.entries(HOSTILE).flatMap(([name, input]) => [
    [`a stream of ${name}`, "/normalize/stream", asMessages(input)],
    [`a request of ${name}`, "/normalize", JSON.stringify(input)],
  ]);
  let prose: number[] | undefined;
  for (const [name, path, body] of [
    ["1 MiB of prose", "/normalize", JSON.stringify(PROSE)],
    ...loads.filter(([name]) => name.includes(only)),
  ]) {
    const result = await beside(url + path, Buffer.from(body), probes);
    prose ??= result.p99;
    const figures = Object.keys(named).map(
      (probe, index) =>
        `${probe} ${result.p99[index].toFixed(0)} ms (×${(result.p99[index] / prose[index]).toFixed(1)})`,
    );
    const rest = `longest ${result.longest.toFixed(0)} ms, ${result.refused} refused`;
    console.log(`p99 beside ${name} (${tally(result.outcomes)}): ${figures.join(", ")}; ${rest}`);
  }
  agent.destroy();
  await stop();
}
