// Scores a running service against JSON Lines files of cases.
import { basename } from "node:path";
import { parseArgs } from "node:util";
import { type Case, faultOf, isRight, type Outcome, readCases } from "./cases.js";
import { exactKey, looseKey } from "./compare.js";

const USAGE = `npm run accuracy -- [--url URL] [--loose] [--misses] [--min PERCENT] FILE.jsonl...
  --loose   compare letters and digits only, as for a corpus
  --misses  print every miss
  --min     exit 1 if a file scores lower (default 100, or 0 with --loose)`;

interface Row {
  right: boolean;
  /** The reference reads the input as it is written. */
  mustStay: boolean;
}

const { values: flags, positionals: files } = parseArgs({
  allowPositionals: true,
  options: {
    url: { type: "string", default: "http://127.0.0.1:8080" },
    loose: { type: "boolean" },
    misses: { type: "boolean" },
    min: { type: "string" },
  },
});
if (files.length === 0) {
  console.error(USAGE);
  process.exit(2);
}

async function post({ request }: Case): Promise<Outcome> {
  const response = await fetch(`${flags.url}/normalize`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(request),
    signal: AbortSignal.timeout(10_000),
  });
  return { status: response.status, body: (await response.json()) as Outcome["body"] };
}

function share(rows: Row[]): number {
  return (100 * rows.filter(({ right }: Row): boolean => right).length) / rows.length;
}

function figure(rows: Row[]): string {
  return rows.length > 0 ? `${share(rows).toFixed(1)}% of ${rows.length}` : "none";
}

const key = flags.loose ? looseKey : exactKey;
for (const file of files) {
  const rows: Row[] = [];
  for (const [index, test] of readCases(file).entries()) {
    const fault = faultOf(test, await post(test), key);
    if (fault && flags.misses) console.log(`${basename(file)}:${index + 1}  ${test.input}\n    ${fault}`);
    rows.push({ right: !fault, mustStay: isRight(test, test.input, key) });
  }
  const changing = figure(rows.filter(({ mustStay }: Row): boolean => !mustStay));
  const staying = figure(rows.filter(({ mustStay }: Row): boolean => mustStay));
  console.log(
    `${basename(file)}: ${figure(rows)}${flags.loose ? `; must change ${changing}; must stay ${staying}` : ""}`,
  );
  if (share(rows) < Number(flags.min ?? (flags.loose ? 0 : 100))) process.exitCode = 1;
}
