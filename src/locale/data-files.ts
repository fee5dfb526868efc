import { readFileSync } from "node:fs";

/** A data file of the package, by its path below `src/`. All data is read through here, on first use. */
export function readDataFile(path: string): string {
  return readFileSync(new URL(`../${path}`, import.meta.url), "utf8");
}
