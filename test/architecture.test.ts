import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";

const SOURCE = fileURLToPath(new URL("../src", import.meta.url));

/** From the bottom up. A part imports only from itself and from the rows above its own. */
const LAYERS = [
  ["support"],
  ["api"],
  ["classes"],
  ["locale"],
  ["read", "sentence"],
  ["lexicon", "speak", "write"],
  ["recognize"],
  ["languages"],
  ["pipeline", "bundled"],
  ["index"],
  ["http"],
  ["cli", "server"],
];
const IMPORT = /(?:from|import) "(\.[^"]+)"/g;

const files = readdirSync(SOURCE, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
const imports = files.flatMap((file) =>
  [...readFileSync(join(SOURCE, file), "utf8").matchAll(IMPORT)].map(([, target]) => ({
    from: file.split(sep),
    to: relative(SOURCE, join(SOURCE, dirname(file), target)).split(sep),
  })),
);

const partOf = ([first]) => first.replace(/\.[jt]s$/, "");
const layerOf = (path) => LAYERS.findIndex((parts) => parts.includes(partOf(path)));
const shown = (list) => list.map(({ from, to }) => `${from.join("/")} -> ${to.join("/")}`);

describe("imports", () => {
  it("are found, and every part has its layer", () => {
    expect(imports.length).toBeGreaterThan(files.length);
    expect(files.filter((file) => layerOf(file.split(sep)) < 0)).toEqual([]);
  });

  it("run one way", () => {
    const upward = imports.filter(({ from, to }) => partOf(from) !== partOf(to) && layerOf(to) >= layerOf(from));
    expect(shown(upward)).toEqual([]);
  });

  it("give no rule a way to words", () => {
    expect(shown(imports.filter(({ from, to }) => from[0] === "recognize" && to[0] === "speak"))).toEqual([]);
    const isRule = (path) => path[0] === "languages" && path[2]?.startsWith("rules");
    const speaks = (path) => path[0] === "speak" || /^(?:morphology|numerals)\./.test(path[2] ?? "");
    expect(shown(imports.filter(({ from, to }) => isRule(from) && speaks(to)))).toEqual([]);
  });

  it("lead into a language's folder only from within it", () => {
    const folderOf = (path) => (path[0] === "languages" && path.length > 2 ? path[1] : undefined);
    const isOwn = ({ from, to }) => [undefined, "shared", folderOf(from)].includes(folderOf(to));
    expect(shown(imports.filter((link) => !isOwn(link)))).toEqual([]);
  });
});
