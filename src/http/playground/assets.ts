// The pages' files, held by name: no part of a URL ever reaches the file system.
import { createHash } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import { extname } from "node:path";

export interface Asset {
  type: string;
  body: string;
  etag: string;
}

const FOLDERS = [new URL("static/", import.meta.url), new URL("browser/", import.meta.url)];
const FROM_SOURCE = import.meta.url.endsWith(".ts");
const TYPES = new Map<string, string>([
  [".html", "text/html"],
  [".css", "text/css"],
  [".js", "text/javascript"],
  [".svg", "image/svg+xml"],
]);

export function assetOf(name: string, body: string): Asset {
  const etag = `"${createHash("sha256").update(body).digest("base64url")}"`;
  return { type: `${TYPES.get(extname(name))}; charset=utf-8`, body, etag };
}

/** Run from source there is no build, but there is a compiler. */
async function compile(source: string): Promise<string> {
  const { transpile, ModuleKind, ScriptTarget } = (await import("typescript")).default;
  return transpile(source, { module: ModuleKind.ES2022, target: ScriptTarget.ES2022, verbatimModuleSyntax: true });
}

export async function readAssets(): Promise<Map<string, Asset>> {
  const assets = new Map<string, Asset>();
  for (const folder of FOLDERS) {
    for (const file of await readdir(folder)) {
      const name = FROM_SOURCE ? file.replace(/\.ts$/, ".js") : file;
      if (!TYPES.has(extname(name))) continue;
      const content = await readFile(new URL(file, folder), "utf8");
      assets.set(name, assetOf(name, name === file ? content : await compile(content)));
    }
  }
  return assets;
}
