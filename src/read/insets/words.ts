// The lists of data/words.tsv, which is read when a bracket, a raised number or a split word first asks.
import { readDataFile } from "../../locale/data-files.js";
import { UNDETERMINED } from "../../locale/locale.js";
import { listOf, parseTable } from "../../locale/tables.js";
import { lazily, remembered } from "../../support/lazy.js";

type ListName =
  | "key-word"
  | "leading-word"
  | "linking-word"
  | "list-name"
  | "arithmetic-word"
  | "conjunction"
  | "compound-start"
  | "compound-end"
  | "suffix"
  | "quantity";

const ANY_START = "*";
const ANY_LOCALE = { tag: UNDETERMINED, language: UNDETERMINED, region: "001" };
const rows = lazily(() => parseTable(readDataFile("read/insets/data/words.tsv"), ANY_LOCALE));

const listNamed = remembered((name) => {
  const entries = listOf(rows(), name);
  const endings = entries.filter((entry) => entry.startsWith(ANY_START)).map((entry) => entry.slice(1));
  return { words: new Set(entries), endings };
});

export function isListed(name: ListName, word: string): boolean {
  const { words, endings } = listNamed(name);
  return words.has(word) || endings.some((ending) => word.endsWith(ending));
}
