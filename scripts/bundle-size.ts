// npm run size -- [LANGUAGE...]. The minified browser bundle of the main entry, and what each language adds to it.
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const DEFAULT_LANGUAGES = ["de", "ja", "sv", "all"];

function sizesWith(imports: string): number[] {
  const { outputFiles } = buildSync({
    stdin: { contents: `export * from "ssml-normalizer"; ${imports}`, resolveDir: "." },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
  });
  return outputFiles.flatMap(({ contents }) => [contents.length, gzipSync(contents).length]);
}

function printRow(name: string, sizes: number[]): void {
  const cells = sizes.map((bytes) => `${Math.round(bytes / 1000).toLocaleString("en-US")} kB`);
  console.log(`| ${name} | ${cells.join(" | ")} |`);
}

const main = sizesWith("");
console.log("| Import | Minified | With gzip |\n| --- | ---: | ---: |");
printRow("The main entry, with English", main);
for (const language of process.argv.length > 2 ? process.argv.slice(2) : DEFAULT_LANGUAGES) {
  const sizes = sizesWith(`import "ssml-normalizer/languages/${language}";`);
  const added = sizes.map((bytes, column) => bytes - (main[column] ?? 0));
  printRow(`\`languages/${language}\` adds`, added);
}
