// A tenth of the size limit against the whole of it, each in a process of its own.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { LARGE } from "./inputs.js";
import { DIST, median, pathOf, scratch } from "./tools.js";

const LIMIT = 2 ** 20;

function requestFile(name, request) {
  const file = join(scratch, name);
  writeFileSync(file, JSON.stringify(request));
  return file;
}

const measure = (...words) =>
  JSON.parse(execFileSync(process.execPath, [pathOf("measure-request.js"), DIST, ...words]));

export function scaling() {
  for (const [name, make] of Object.entries(LARGE)) {
    const files = [requestFile("small.json", make(Math.floor(LIMIT / 10))), requestFile("large.json", make(LIMIT))];
    const [small, large] = files.map((file) => median([1, 2, 3].map(() => measure(file).peakBytes)));
    const { rounds } = measure(...files);
    const time = median(rounds.map(([smallMs, largeMs]) => largeMs / smallMs));
    const absolute = `${median(rounds.map(([, ms]) => ms)).toFixed(0)} ms and ${(large / LIMIT).toFixed(0)} MB at 1 MiB`;
    console.log(
      `10 times the ${name}: ${time.toFixed(1)} times the time, ${(large / small).toFixed(1)} times the memory (target 12); ${absolute}`,
    );
  }
}
