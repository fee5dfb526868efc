// What package.json exports to a bundler: the main entry and an import for each language, with the data that they read.
import { readFileSync } from "node:fs";
import { folderOf } from "../../src/languages/registry.js";
import { CLDR_LANGUAGES } from "../../src/locale/locales.js";
import { filesIn, indexOf, LANGUAGE_FOLDERS, type ModuleGraph, reachedFrom, writeModule } from "./dist.js";

const MAIN_LANGUAGE = "en";
const FOLDER_CODE = /^languages\/(?<owner>[^/]+)\//;
const FOLDER_DATA = /^languages\/(?<owner>[^/]+)\/data\//;
const CLDR_DATA = /^locale\/data\/[^/]+\/(?<owner>[a-z]+)[.-]/;
const NOTICE = /LICEN[CS]E[^/]*$/;
/** The owner of the data that every bundle has. */
const COMMON = "common";

function ownerIn(pattern: RegExp, path: string): string | undefined {
  return pattern.exec(path)?.groups?.owner;
}

/** The folders of languages/ that hold this folder's code: its own, and any that it builds on. */
function foldersUsedBy(graph: ModuleGraph, folder: string): string[] {
  return [...reachedFrom(graph, [indexOf(folder)])].flatMap((name) => ownerIn(FOLDER_CODE, name) ?? []);
}

/** All data files, by the language or folder that they belong to. What belongs to none of `owners` is common. */
function dataByOwner(owners: ReadonlySet<string>): Map<string, string[]> {
  const data = new Map<string, string[]>();
  for (const path of filesIn("src").filter((path) => path.includes("/data/") && !path.endsWith(".ts"))) {
    const named = ownerIn(FOLDER_DATA, path) ?? ownerIn(CLDR_DATA, path);
    const owner = named !== undefined && owners.has(named) ? named : COMMON;
    data.set(owner, [...(data.get(owner) ?? []), path]);
  }
  return data;
}

/** A notice becomes the kind of comment that minifiers keep, so that it travels with the data. */
function embedded(path: string): string {
  const content = readFileSync(`src/${path}`, "utf8");
  if (NOTICE.test(path)) return `/*! ${path}\n\n${content.replaceAll("*/", "* /")}*/`;
  return `addDataFile(${JSON.stringify(path)}, ${JSON.stringify(content)});`;
}

/** Unbundled, every language loads by itself, so there the import does nothing. */
function writeImport(name: string, inBundle: readonly string[]): void {
  writeModule(`for-bundlers/imports/${name}.js`, inBundle);
  for (const extension of ["js", "d.ts"]) writeModule(`imports/${name}.${extension}`, ["export {};"]);
}

export function writeEntries(graph: ModuleGraph): void {
  const foldersUsed = new Map(LANGUAGE_FOLDERS.map((folder) => [folder, foldersUsedBy(graph, folder)]));
  const data = dataByOwner(new Set([...CLDR_LANGUAGES, ...[...foldersUsed.values()].flat()]));
  for (const [owner, paths] of data) {
    const header = 'import { addDataFile } from "../bundled/data-files.js";';
    writeModule(`for-bundlers/data/${owner}.js`, [header, ...paths.map(embedded)]);
  }
  for (const language of CLDR_LANGUAGES) {
    const folder = folderOf(language);
    const owners = new Set([COMMON, language, ...(foldersUsed.get(folder) ?? [])]);
    writeImport(language, [
      // Data comes first, since a module may read it while it loads.
      ...[...owners].filter((owner) => data.has(owner)).map((owner) => `import "../data/${owner}.js";`),
      'import { addLanguage } from "../bundled/loader.js";',
      `import { createLanguage } from "../${indexOf(folder)}";`,
      `addLanguage("${language}", "${folder}", createLanguage);`,
    ]);
  }
  const everyImport = CLDR_LANGUAGES.map((language) => `import "./${language}.js";`);
  writeImport("all", everyImport);
  writeModule("for-bundlers/main.js", [`import "./imports/${MAIN_LANGUAGE}.js";`, 'export * from "./index.js";']);
}
