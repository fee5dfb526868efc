// Requests from bytes in to bytes out, as a worker thread of the service answers them.
//   node measure-request.js DIST FILE          the memory that a first request adds at its peak
//   node measure-request.js DIST SMALL LARGE   their times, in alternating rounds
import { readFileSync } from "node:fs";

const FEWEST_ROUNDS = 5;
const SHORTEST_MS = 6000;

const [dist, ...files] = process.argv.slice(2);
const { runSingleAsync } = await import(`${dist}/http/jobs/single.js`);
const [small, large] = files.map((file) => readFileSync(file));

/** The mean of back-to-back runs, so that small requests pay for their garbage as large ones do. */
async function time(body, runs) {
  const started = performance.now();
  for (let run = 0; run < runs; run++) {
    const outcome = await runSingleAsync({ body, type: { kind: "json" } }, {});
    if (outcome.status !== 200) throw new Error(outcome.body);
  }
  return (performance.now() - started) / runs;
}

const before = process.memoryUsage().rss;
await time(small, 1);
if (large) {
  await time(small, 10);
  const rounds = [];
  const end = performance.now() + SHORTEST_MS;
  while (rounds.length < FEWEST_ROUNDS || performance.now() < end)
    rounds.push([await time(small, 10), await time(large, 1)]);
  console.log(JSON.stringify({ rounds }));
} else {
  console.log(JSON.stringify({ peakBytes: process.resourceUsage().maxRSS * 1024 - before }));
}
