// node measure-request.js DIST FILE RUNS: the time and peak memory of one request, from bytes in to bytes out, as a
// worker thread of the service does it.
import { readFileSync } from "node:fs";

const [dist, file, runs] = process.argv.slice(2);
const { runSingleAsync } = await import(`${dist}/http/jobs/single.js`);
const body = readFileSync(file);

async function answer() {
  const outcome = await runSingleAsync({ body, type: { kind: "json" } }, {});
  if (outcome.status !== 200) throw new Error(outcome.body);
}

const before = process.memoryUsage().rss;
await answer();
const peakBytes = process.resourceUsage().maxRSS * 1024 - before;

// The mean of back-to-back runs, so that small requests pay for their garbage as large ones do.
for (let run = 0; run < runs / 2; run++) await answer();
const started = performance.now();
for (let run = 0; run < runs; run++) await answer();
console.log(JSON.stringify({ ms: (performance.now() - started) / runs, peakBytes }));
