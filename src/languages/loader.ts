// The installed package loads a language on first use. A bundle has `bundled/loader.ts` instead.
import { createRequire } from "node:module";
import type { CreateLanguage } from "../recognize/language.js";

// require() keeps loading on first use synchronous, and with it the whole library.
const load = createRequire(import.meta.url);
const FROM_SOURCE = import.meta.url.endsWith(".ts");

/** Not every Node.js can require an ES module, so the build makes CommonJS of each folder. */
export function loadFolder(folder: string): CreateLanguage {
  return load(FROM_SOURCE ? `./${folder}/index.js` : `../on-demand/${folder}.cjs`).createLanguage;
}
