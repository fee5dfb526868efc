// The pages' files, held by name: no part of a URL ever reaches the file system.
import { createHash } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import { extname } from "node:path";
import { viewerFiles } from "./viewer.js";

export interface Asset {
  type: string;
  body: Buffer;
  etag: string;
}

const FROM_SOURCE = import.meta.url.endsWith(".ts");
const TYPES = new Map<string, string>([
  [".html", "text/html"],
  [".css", "text/css"],
  [".js", "text/javascript"],
  [".svg", "image/svg+xml"],
]);

function assetOf(name: string, body: Buffer): Asset {
  const etag = `"${createHash("sha256").update(body).digest("base64url")}"`;
  return { type: `${TYPES.get(extname(name))}; charset=utf-8`, body, etag };
}

/** Run from source there is no build, but there is a compiler. */
async function compile(source: string): Promise<string> {
  const { transpile, ModuleKind, ScriptTarget } = (await import("typescript")).default;
  return transpile(source, { module: ModuleKind.ES2022, target: ScriptTarget.ES2022, verbatimModuleSyntax: true });
}

async function filesIn(folder: string): Promise<[name: string, path: string | URL][]> {
  const url = new URL(`${folder}/`, import.meta.url);
  return (await readdir(url)).map((file: string): [string, URL] => [file, new URL(file, url)]);
}

export async function readAssets(): Promise<Map<string, Asset>> {
  const assets = new Map<string, Asset>();
  const viewer = FROM_SOURCE ? viewerFiles() : await filesIn("swagger-ui");
  for (const [file, path] of [...(await filesIn("static")), ...(await filesIn("browser")), ...viewer]) {
    const name = FROM_SOURCE ? file.replace(/\.ts$/, ".js") : file;
    if (!TYPES.has(extname(name))) continue;
    const content = await readFile(path);
    assets.set(name, assetOf(name, name === file ? content : Buffer.from(await compile(content.toString()))));
  }
  return assets;
}
