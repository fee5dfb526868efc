// node --expose-gc measure-request.js LIBRARY FILE RUNS: the time of one request, and the memory that it takes.
import { readFileSync } from "node:fs";

const [library, file, runs] = process.argv.slice(2);
const { normalize } = await import(library);
const request = JSON.parse(readFileSync(file, "utf8"));
normalize({ text: "1", lang: request.lang });
globalThis.gc();
const before = process.memoryUsage().rss;
normalize(request);
const peakBytes = process.resourceUsage().maxRSS * 1024 - before;

// The mean of back-to-back runs, so that small requests pay for their garbage as large ones do.
for (let run = 0; run < runs / 2; run++) normalize(request);
const started = performance.now();
for (let run = 0; run < runs; run++) normalize(request);
console.log(JSON.stringify({ ms: (performance.now() - started) / runs, peakBytes }));
