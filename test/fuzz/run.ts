// npm run fuzz -- [COUNT] [FIRST_SEED]: checks the promises on generated inputs, and lists each kind of failure once.
import { chunks, randomFrom, request } from "./inputs.js";
import { checkAll, inputOf } from "./promises.js";

const [count = 1_000_000, firstSeed = 0] = process.argv.slice(2).map(Number);
const failures = new Map();
let slowest = { ms: 0, seed: 0 };

for (let seed = firstSeed; seed < firstSeed + count; seed++) {
  const random = randomFrom(seed);
  const generated = request(random);
  const started = performance.now();
  await checkAll(generated, chunks(random, inputOf(generated))).catch((error) => {
    const kind = error.code === "ERR_ASSERTION" ? error.message.split("\n")[0] : error.stack.split("\n", 2).join(" ");
    const { times = 0, shortest = generated } = failures.get(kind) ?? {};
    failures.set(kind, {
      times: times + 1,
      shortest: inputOf(generated).length < inputOf(shortest).length ? generated : shortest,
    });
  });
  const ms = performance.now() - started;
  if (ms > slowest.ms) slowest = { ms, seed };
}

for (const [kind, { times, shortest }] of failures) console.log(`${times} × ${kind}\n  ${JSON.stringify(shortest)}`);
const failed = [...failures.values()].reduce((sum, { times }) => sum + times, 0);
console.log(`${count} inputs, ${failed} failed; the slowest (seed ${slowest.seed}) took ${slowest.ms.toFixed(0)} ms`);
process.exitCode = failed > 0 ? 1 : 0;
