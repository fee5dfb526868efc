// The modules that tsc has written, and what imports what. A module's name is its path below dist/, with slashes.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, posix, relative, resolve, sep } from "node:path";
import { build, type OnResolveArgs, type Plugin } from "esbuild";
import { folderOf } from "../../src/languages/registry.js";
import { CLDR_LANGUAGES } from "../../src/locale/locales.js";

/** From each module to what it imports: modules by their names, packages as written. */
export type ModuleGraph = ReadonlyMap<string, readonly string[]>;

export const DIST: string = resolve("dist");
export const LANGUAGE_FOLDERS: readonly string[] = [...new Set(CLDR_LANGUAGES.map(folderOf))];

export function indexOf(folder: string): string {
  return `languages/${folder}/index.js`;
}

/** The files at any depth below a folder, by their paths from `root`. */
export function filesIn(root: string, folder: string = ""): string[] {
  return readdirSync(resolve(root, folder), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => nameOf(resolve(entry.parentPath, entry.name), root))
    .sort();
}

export function nameOf(path: string, root: string = DIST): string {
  return relative(root, path).replaceAll(sep, "/");
}

/** How the module `from` writes its import of `to`. */
export function specifierOf(from: string, to: string): string {
  const path = posix.relative(posix.dirname(from), to);
  return path.startsWith("../") ? path : `./${path}`;
}

export function writeModule(name: string, lines: readonly string[]): void {
  const path = resolve(DIST, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${lines.join("\n")}\n`);
}

/** Leaves an import in the output under the specifier that `rename` gives, or inlines it where that gives none. */
export function keepImports(rename: (imported: string, importer: string) => string | undefined): Plugin {
  const onResolve = ({ kind, path, resolveDir, importer }: OnResolveArgs): { path: string; external: true } | null => {
    if (kind === "entry-point") return null;
    const specifier = rename(path.startsWith(".") ? nameOf(resolve(resolveDir, path)) : path, nameOf(importer));
    return specifier === undefined ? null : { path: specifier, external: true };
  };
  return { name: "keep-imports", setup: (hooks) => hooks.onResolve({ filter: /./ }, onResolve) };
}

export async function readModuleGraph(): Promise<ModuleGraph> {
  const { metafile } = await build({
    absWorkingDir: DIST,
    entryPoints: filesIn(DIST).filter((name) => name.endsWith(".js")),
    outdir: "unwritten",
    write: false,
    bundle: true,
    format: "esm",
    metafile: true,
    plugins: [keepImports((imported) => imported)],
  });
  return new Map(Object.entries(metafile.inputs).map(([name, { imports }]) => [name, imports.map(({ path }) => path)]));
}

/** These modules and all that they import, without packages. */
export function reachedFrom(graph: ModuleGraph, roots: readonly string[]): Set<string> {
  const reached = new Set(roots);
  for (const name of reached)
    for (const imported of graph.get(name) ?? []) if (graph.has(imported)) reached.add(imported);
  return reached;
}
