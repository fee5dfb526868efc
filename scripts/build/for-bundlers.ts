// dist/for-bundlers/: the library module for module, with src/bundled/ in place of all that needs Node.js.
import { readFile } from "node:fs/promises";
import { isBuiltin } from "node:module";
import { build, type Plugin } from "esbuild";
import { DIST, indexOf, keepImports, LANGUAGE_FOLDERS, type ModuleGraph, reachedFrom, specifierOf } from "./dist.js";

const REPLACEMENTS: ReadonlyMap<string, string> = new Map([
  ["languages/loader.js", "bundled/loader.js"],
  ["locale/installed.js", "bundled/loader.js"],
  ["locale/data-files.js", "bundled/data-files.js"],
  ["classes/phone-library.js", "bundled/phone-library.js"],
  ["lexicon/regex-library.js", "bundled/regex-library.js"],
  ["node:buffer", "bundled/buffer.js"],
  // package.json chooses by the bundle's platform.
  ["lexicon/directory.js", "#lexicon-directory"],
  // saxes has only a `main` field, which a build for no platform in particular ignores.
  ["saxes", "saxes/saxes.js"],
]);

const USES_BUFFER = /\bBuffer\./;
const IMPORTS_BUFFER = /\bBuffer\b[^;]* from "node:buffer"/;

/** Only Node.js has `Buffer` as a global. */
const importBuffer: Plugin = {
  name: "import-buffer",
  setup: (hooks) =>
    hooks.onLoad({ filter: /\.js$/ }, async ({ path }) => {
      const code = await readFile(path, "utf8");
      const isGlobal = USES_BUFFER.test(code) && !IMPORTS_BUFFER.test(code);
      return { contents: isGlobal ? `import { Buffer } from "node:buffer";\n${code}` : code };
    }),
};

function replaced(imported: string): string {
  return REPLACEMENTS.get(imported) ?? imported;
}

export async function buildForBundlers(graph: ModuleGraph): Promise<void> {
  const bundled = new Map([...graph].map(([name, imports]) => [name, imports.map(replaced)]));
  const rename = (imported: string, importer: string): string => {
    const target = replaced(imported);
    if (isBuiltin(target)) throw new Error(`The library must run without Node.js, but ${importer} imports ${target}.`);
    return graph.has(target) ? specifierOf(importer, target) : target;
  };
  await build({
    absWorkingDir: DIST,
    entryPoints: [...reachedFrom(bundled, ["index.js", ...LANGUAGE_FOLDERS.map(indexOf)])],
    outbase: ".",
    outdir: "for-bundlers",
    bundle: true,
    format: "esm",
    plugins: [keepImports(rename), importBuffer],
  });
}
