// tsc emits code only; locale data, word lists and the playground's files are read beside it at run time.
import { chmodSync, cpSync } from "node:fs";
import { viewerFiles } from "../../src/http/playground/viewer.js";

const SOURCE_ONLY = /\.ts$|tsconfig\.json$/;

export function copyAssets(): void {
  cpSync("src", "dist", { recursive: true, filter: (path: string): boolean => !SOURCE_ONLY.test(path) });
  for (const [name, path] of viewerFiles()) cpSync(path, `dist/http/playground/swagger-ui/${name}`);
  chmodSync("dist/cli.js", 0o755);
}
