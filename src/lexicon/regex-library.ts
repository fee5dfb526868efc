import { createRequire } from "node:module";

export type RegexLibrary = Pick<typeof import("re2js"), "RE2JS">;

let library: RegexLibrary | undefined;

/** Loaded on first use: only a lexicon with patterns needs it. */
export function regexLibrary(): RegexLibrary {
  library ??= createRequire(import.meta.url)("re2js") as RegexLibrary;
  return library;
}
