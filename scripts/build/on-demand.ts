// dist/on-demand/: the code that only languages use, as CommonJS, which any Node.js loads synchronously.
// No module exists twice: what languages have in common is a chunk, and the core hands over its own ES modules.
import { appendFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import {
  DIST,
  indexOf,
  keepImports,
  LANGUAGE_FOLDERS,
  type ModuleGraph,
  nameOf,
  reachedFrom,
  specifierOf,
  writeModule,
} from "./dist.js";

/** The library, the command line and the service, with the modules that its threads start from. */
const CORE_ROOT = /^(?:[^/]+$|cli\/|http\/)/;
const CORE_PREFIX = "core:";
const CORE_REQUIRE = new RegExp(`require\\(("${CORE_PREFIX}[^"]+")\\)`, "g");
const HANDOVER = "on-demand/handover.js";
/** All reading goes through it and no language imports it, so from here the handover closes no cycle. */
const HANDOVER_IMPORTER = "pipeline/pipeline.js";

/** esbuild splits only ES modules, and its own CommonJS would put a getter before every call between chunks. */
function toCommonJs(code: string): string {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ESNext };
  return ts.transpileModule(code, { compilerOptions }).outputText.replace(CORE_REQUIRE, 'require("./core.cjs")[$1]');
}

function writeHandover(modules: readonly string[]): void {
  writeModule("on-demand/core.cjs", ["// Filled by handover.js.", "module.exports = {};"]);
  writeModule(HANDOVER, [
    'import core from "./core.cjs";',
    ...modules.flatMap((name, index) => [
      `import * as module${index} from "${specifierOf(HANDOVER, name)}";`,
      `core["${CORE_PREFIX}${name}"] = module${index};`,
    ]),
  ]);
  appendFileSync(resolve(DIST, HANDOVER_IMPORTER), `import "${specifierOf(HANDOVER_IMPORTER, HANDOVER)}";\n`);
}

export async function buildOnDemand(graph: ModuleGraph): Promise<void> {
  const roots = [...graph.keys()].filter((name) => CORE_ROOT.test(name));
  const core = reachedFrom(graph, roots);
  const handedOver = new Set<string>();
  const outside = (imported: string): string | undefined => {
    if (!core.has(imported)) return graph.has(imported) ? undefined : imported;
    handedOver.add(imported);
    return CORE_PREFIX + imported;
  };
  const { outputFiles } = await build({
    absWorkingDir: DIST,
    entryPoints: LANGUAGE_FOLDERS.map((folder) => ({ in: indexOf(folder), out: folder })),
    outdir: "on-demand",
    outExtension: { ".js": ".cjs" },
    write: false,
    bundle: true,
    splitting: true,
    format: "esm",
    plugins: [keepImports(outside)],
  });
  for (const { path, text } of outputFiles) writeModule(nameOf(path), [toCommonJs(text)]);
  writeHandover([...handedOver].sort());
}
