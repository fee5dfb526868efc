// Builds data/dictionary.txt and its notice for each language named: npm run dictionaries -- ru
import { writeFileSync } from "node:fs";
import { packageFile } from "./hunspell.js";
import { reduced, type Source } from "./reduce.js";

function withVersion(name: string): string {
  const { version }: { version: string } = JSON.parse(packageFile(name, "package.json"));
  return `${name} ${version}`;
}

for (const language of process.argv.slice(2)) {
  const { source }: { source: Source } = await import(`./${language}.js`);
  const packages = [source.name, ...(source.companions ?? [])].map(withVersion).join(" and ");
  const origin = `Reduced from the npm package ${packages} by scripts/dictionaries/${language}.ts.`;
  const classes = source.classes();
  const rows = reduced(classes);
  const folder = `src/languages/${language}/data`;
  writeFileSync(`${folder}/dictionary.txt`, `# ${origin} Do not edit.\n${rows.join("\n")}\n`);
  const parts = [origin, source.notice, packageFile(source.name, source.licence)];
  writeFileSync(`${folder}/dictionary.LICENSE`, parts.filter(Boolean).join("\n\n"));
  console.log(`${language}: ${classes.size} words in ${rows.join("").split("\t").length - 1} endings`);
}
