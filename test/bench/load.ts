import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { pathOf, scratch } from "./tools.js";

/** A function that has wrk post the requests in turn for some seconds. A failed request fails the benchmark. */
export function loadOf(name: string, requests: object[]) {
  const file = join(scratch, `${name}.jsonl`);
  writeFileSync(file, `${requests.map((request) => JSON.stringify(request)).join("\n")}\n`);
  return async (url: string, seconds: number, connections = 16) => {
    const options = ["-t1", `-c${connections}`, `-d${seconds}s`, "--timeout", "30s", "-s", pathOf("load.lua")];
    const { stdout } = await promisify(execFile)("wrk", [...options, `${url}/normalize`, "--", file]);
    const result = JSON.parse(stdout.trim().split("\n").at(-1));
    if (result.failed > 0) throw new Error(`${result.failed} of ${result.requests} requests failed`);
    return { ...result, rate: result.requests / result.seconds, size: result.bytes / result.requests };
  };
}
