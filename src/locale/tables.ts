// The one format of all word lists; docs/languages.md describes it for those who edit them.
import { readDataFile } from "./data-files.js";
import type { Locale } from "./locale.js";

/** The cells of one line. The first says what the row is about. */
export type Row = readonly [key: string, ...cells: string[]];

/** "@MX US": the row holds only for these regions, scripts or languages. A lone "@" is the character. */
const SCOPE = /^@[A-Za-z\d]/;
const ESCAPE = /\\u([\da-f]{4})/gi;

function unescaped(line: string): string[] {
  const cells = line.split("\t");
  if (!line.includes("\\u")) return cells;
  return cells.map((cell) => cell.replace(ESCAPE, (_, code) => String.fromCharCode(Number.parseInt(code, 16))));
}

/** The rows of a table that hold for a locale. */
export function parseTable(content: string, { language, script, region }: Locale): Row[] {
  const scopes = [language, script, region, `${language}-${script}`];
  const rows: Row[] = [];
  for (const line of content.split(/\r?\n/)) {
    if (line === "" || line === "#" || line.startsWith("# ")) continue;
    const cells = unescaped(line);
    const scope = SCOPE.test(line) ? cells.shift()?.slice(1).split(" ") : undefined;
    if (!scope || scope.some((name) => scopes.includes(name))) rows.push(cells as unknown as Row);
  }
  return rows;
}

/** The files in the `data/` of one folder of `languages/`, as one locale sees them. Each call reads the file anew. */
export class Tables {
  constructor(
    private readonly folder: string,
    readonly locale: Locale,
  ) {}

  rows(table: string): Row[] {
    return parseTable(readDataFile(`languages/${this.folder}/data/${table}.tsv`), this.locale);
  }
}

/** The cells of every row with this key. */
export function cellsOf(rows: readonly Row[], key: string): string[][] {
  return rows.filter((row) => row[0] === key).map((row) => row.slice(1));
}

/** Rows of `key, entry, entry…` as one list. */
export function listOf(rows: readonly Row[], key: string): string[] {
  return cellsOf(rows, key).flat();
}

/** Rows of `key, meaning, form, form…`, from each form to its meaning. A later row outranks an earlier one. */
export function meaningsOf(rows: readonly Row[], key: string): Map<string, string> {
  const meanings = new Map<string, string>();
  for (const [meaning = "", ...forms] of cellsOf(rows, key)) for (const form of forms) meanings.set(form, meaning);
  return meanings;
}
