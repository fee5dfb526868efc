/** A longer body would come near what a system lets one argument hold. */
const LONGEST_ARGUMENT = 30_000;
/** What JSON leaves as it is, and a terminal would obey or hide. */
const INVISIBLE = /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g;

function quoted(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** A command for a POSIX shell. It takes the key from the environment, so it is safe to pass on. */
export function curlCommand(url: string, request: object, needsKey: boolean): string {
  const body = JSON.stringify(request).replace(INVISIBLE, escaped);
  const data = body.length <= LONGEST_ARGUMENT ? quoted(body) : `@- <<'JSON'\n${body}\nJSON`;
  const key = needsKey ? ['-H "X-API-Key: $API_KEY"'] : [];
  return [`curl ${quoted(url)}`, "-H 'Content-Type: application/json'", ...key, `--data-binary ${data}`].join(
    " \\\n  ",
  );
}
