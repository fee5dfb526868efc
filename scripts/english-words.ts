// Builds src/languages/en/data/dictionary.txt: the words and names that look like initialisms when in capitals.
// Usage: npx tsx scripts/english-words.ts [/usr/share/dict/american-english]   (Debian's wamerican package)
import { readFileSync, writeFileSync } from "node:fs";
import { looksSpelled } from "../src/languages/en/rules/phonotactics.js";

const source = process.argv[2] ?? "/usr/share/dict/american-english";
const entries = readFileSync(source, "utf8").split("\n");
const all = new Set(entries);

/** The list holds abbreviations too ("etc", "Feb"); those without a vowel or with a twin in capitals are left out. */
function isWord(entry: string): boolean {
  if (!/^[A-Za-z][a-z]{2,}$/.test(entry) || !/[aeiouy]/i.test(entry)) return false;
  return entry === entry.toLowerCase() || !(all.has(entry.toUpperCase()) || all.has(entry.toLowerCase()));
}

const kept = entries.filter((entry: string): boolean => isWord(entry) && looksSpelled(entry.toLowerCase()));
writeFileSync(new URL("../src/languages/en/data/dictionary.txt", import.meta.url), `${kept.join("\n")}\n`);
console.log(`${kept.length} of ${entries.length} entries kept`);
