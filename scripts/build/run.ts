// Completes the dist/ that tsc has written.
import { copyAssets } from "./assets.js";
import { readModuleGraph } from "./dist.js";
import { writeEntries } from "./entries.js";
import { buildForBundlers } from "./for-bundlers.js";
import { buildOnDemand } from "./on-demand.js";

const graph = await readModuleGraph();
copyAssets();
await buildForBundlers(graph);
writeEntries(graph);
await buildOnDemand(graph);
