// npm run bench -- [--corpus FILE.jsonl]... [PART...]. Needs Linux, a C compiler, and Debian's flite1-dev and wrk.
// `stalls` and `memory` take --server FILE to measure another build, and --only TEXT to pick loads by name.
// `against` takes --other DIR, the dist/ of another build, and does nothing without it.
// `memory` takes --seconds N, the longest that a load runs.
// Servers take free ports, or those from FIRST_PORT upwards.

import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { against } from "./against.js";
import { soak, startup } from "./footprint.js";
import { contention, throughput } from "./http.js";
import { inProcess } from "./in-process.js";
import { memory } from "./memory.js";
import { scaling } from "./scaling.js";
import { stalls } from "./stalls.js";
import { pathOf } from "./tools.js";

const PARTS = new Map(
  Object.entries({ flite: inProcess, against, http: throughput, contention, stalls, memory, scaling, startup, soak }),
);
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    corpus: { type: "string", multiple: true, default: [] },
    other: { type: "string" },
    server: { type: "string", default: pathOf("../../dist/server.js") },
    seconds: { type: "string", default: "30" },
    only: { type: "string", default: "" },
  },
});
const unknown = positionals.find((name) => !PARTS.has(name));
if (unknown) throw new Error(`There is no part "${unknown}"; the parts are ${[...PARTS.keys()].join(", ")}.`);

console.log(`Node.js ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of positionals.length > 0 ? positionals : PARTS.keys()) await PARTS.get(name)(values);
