// Lexicons in a mounted directory. No message names a path of the server.
import type { Stats } from "node:fs";
import { readFile, realpath, stat } from "node:fs/promises";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

export interface LexiconFile {
  path: string;
  size: number;
  /** Changes when the file does. */
  version: string;
}

/** One message for all, so that a caller cannot learn what exists outside the directory. */
const NOT_FOUND = "the lexicon directory has no such file";

function isInside(directory: string, path: string): boolean {
  const way = relative(directory, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** A `file:` URI is a path of the server; any other is relative to the directory, with or without a leading slash. */
function pathOf(directory: string, uri: string): string {
  if (/^file:/i.test(uri)) return fileURLToPath(uri);
  return join(directory, decodeURIComponent(uri.split(/[?#]/, 1)[0] ?? ""));
}

function versionOf({ ino, size, mtimeMs, ctimeMs }: Stats): string {
  return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
}

export async function locateFile(directory: string, uri: string): Promise<LexiconFile> {
  try {
    const mounted = resolve(directory);
    const named = pathOf(mounted, uri);
    if (isInside(mounted, named)) {
      const [root, path] = await Promise.all([realpath(mounted), realpath(named)]);
      const stats = isInside(root, path) ? await stat(path) : undefined;
      if (stats?.isFile()) return { path, size: stats.size, version: versionOf(stats) };
    }
  } catch (cause) {
    throw new Error(NOT_FOUND, { cause });
  }
  throw new Error(NOT_FOUND);
}

export async function readLexiconFile({ path }: LexiconFile): Promise<Uint8Array> {
  try {
    return await readFile(path);
  } catch (cause) {
    throw new Error("its file cannot be read", { cause });
  }
}
