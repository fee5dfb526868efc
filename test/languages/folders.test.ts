import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { PHRASE_NAMES } from "../../src/classes/phrase.js";
import { FULL_LANGUAGES } from "../../src/languages/registry.js";
import { CUE_NAMES } from "../../src/sentence/cue-names.js";

const CODE = ["conventions.ts", "index.ts", "morphology.ts", "numerals.ts"];
const TABLES =
  "abbreviations addresses calendar conventions cues currencies grammar maths numerals phrases symbols units"
    .split(" ")
    .map((name) => `${name}.tsv`);

const pathOf = (path) => new URL(`../../src/languages/${path}`, import.meta.url);

/** The first cell of each row, after any scope. */
const keysOf = (path) =>
  readFileSync(pathOf(path), "utf8")
    .split("\n")
    .filter((line) => line !== "" && !line.startsWith("#"))
    .map((line) => line.replace(/^@[^\t]+\t/, "").split("\t")[0]);

it("has a folder for each full language, for the base and for what they share", () => {
  const folders = readdirSync(pathOf(""), { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(folders.map(({ name }) => name).sort()).toEqual([...FULL_LANGUAGES.keys(), "base", "shared"].sort());
});

describe.each([...FULL_LANGUAGES.keys(), "base"])("the folder %s", (folder) => {
  it("has the files of every language, and any other code below rules/ or morphology/", () => {
    const optional = ["rules.ts", "rules", "morphology", "data"];
    expect(readdirSync(pathOf(folder)).filter((name) => !optional.includes(name))).toEqual(CODE);
    expect(readdirSync(pathOf(`${folder}/data`)).filter((name) => name.endsWith(".tsv"))).toEqual(TABLES);
  });

  it.each([
    ["cues", CUE_NAMES],
    ["phrases", PHRASE_NAMES],
  ])("names only known %s, or its own", (table, known) => {
    const keys = keysOf(`${folder}/data/${table}.tsv`);
    expect(keys.length).toBeGreaterThan(0);
    expect(keys.filter((key) => !key.startsWith("own-") && !known.includes(key))).toEqual([]);
  });
});
