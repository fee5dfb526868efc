// Swagger UI. The build copies these files, so that users install neither its 13 MB nor its install-time telemetry.
import { createRequire } from "node:module";

const FILES = ["swagger-ui-bundle.js", "swagger-ui.css", "swagger-ui-bundle.js.LICENSE.txt", "LICENSE", "NOTICE"];

/** By name, where each is found among the development dependencies. */
export function viewerFiles(): [name: string, path: string][] {
  const { resolve } = createRequire(import.meta.url);
  return FILES.map((name: string): [string, string] => [name, resolve(`swagger-ui-dist/${name}`)]);
}
