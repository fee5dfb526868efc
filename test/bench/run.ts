// npm run bench -- [--corpus FILE.jsonl] [PART...]. Needs Linux, a C compiler, and Debian's flite1-dev and wrk.
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { soak, startup } from "./footprint.js";
import { contention, throughput } from "./http.js";
import { inProcess } from "./in-process.js";
import { scaling } from "./scaling.js";

const PARTS = new Map(Object.entries({ flite: inProcess, http: throughput, contention, scaling, startup, soak }));
const { values, positionals } = parseArgs({ allowPositionals: true, options: { corpus: { type: "string" } } });
const unknown = positionals.find((name) => !PARTS.has(name));
if (unknown) throw new Error(`There is no part "${unknown}"; the parts are ${[...PARTS.keys()].join(", ")}.`);

console.log(`Node.js ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of positionals.length > 0 ? positionals : PARTS.keys()) await PARTS.get(name)(values);
