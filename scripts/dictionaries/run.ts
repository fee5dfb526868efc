// Builds data/dictionary.txt and its notice for each language named: npm run dictionaries -- ru
import { writeFileSync } from "node:fs";
import { packageFile } from "./hunspell.js";
import { reduced, type Source } from "./reduce.js";

for (const language of process.argv.slice(2)) {
  const { source }: { source: Source } = await import(`./${language}.js`);
  const { version }: { version: string } = JSON.parse(packageFile(source.name, "package.json"));
  const origin = `Reduced from the npm package ${source.name} ${version} by scripts/dictionaries/${language}.ts.`;
  const classes = source.classes();
  const rows = reduced(classes);
  const folder = `src/languages/${language}/data`;
  writeFileSync(`${folder}/dictionary.txt`, `# ${origin} Do not edit.\n${rows.join("\n")}\n`);
  writeFileSync(`${folder}/dictionary.LICENSE`, `${origin}\n\n${packageFile(source.name, source.licence)}`);
  console.log(`${language}: ${classes.size} words in ${rows.join("").split("\t").length - 1} endings`);
}
