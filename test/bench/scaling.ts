// A tenth of the size limit against the whole of it, each in a process of its own.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { LARGE } from "./inputs.js";
import { DIST, median, pathOf, scratch } from "./tools.js";

const LIMIT = 2 ** 20;
const ROUNDS = 5;

function measure(request, runs) {
  const file = join(scratch, "request.json");
  writeFileSync(file, JSON.stringify(request));
  return JSON.parse(execFileSync(process.execPath, [pathOf("measure-request.js"), DIST, file, String(runs)]));
}

export function scaling() {
  for (const [name, make] of Object.entries(LARGE)) {
    const rounds = Array.from({ length: ROUNDS }, () => [
      measure(make(Math.floor(LIMIT / 10)), 40),
      measure(make(LIMIT), 4),
    ]);
    const ratio = (key) => median(rounds.map(([small, large]) => large[key] / small[key])).toFixed(1);
    const large = (key) => median(rounds.map((round) => round[1][key]));
    const absolute = `${large("ms").toFixed(0)} ms and ${(large("peakBytes") / LIMIT).toFixed(0)} MB at 1 MiB`;
    console.log(
      `10 times the ${name}: ${ratio("ms")} times the time, ${ratio("peakBytes")} times the memory (target 12); ${absolute}`,
    );
  }
}
