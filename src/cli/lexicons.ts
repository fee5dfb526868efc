import { quote } from "../api/errors.js";
import type { LexiconInput } from "../api/request.js";
import { normalize } from "../pipeline/normalize.js";
import { decode } from "../read/decode.js";
import { CommandError, messageOf } from "./exit.js";
import { readBytes } from "./files.js";

/** How the library's message begins, which knows a lexicon by its index alone. */
const BY_INDEX = /^lexicons\[0\](?<dot>\.)?/;

async function parseLexicon(content: string): Promise<LexiconInput> {
  const start = content.trimStart();
  if (start.startsWith("<")) return { pls: content };
  if (!start.startsWith("{")) throw new Error("It must be a PLS document, or a JSON object of written to spoken form.");
  const entries: Record<string, string> = JSON.parse(start);
  // No spoken form is an object, so this is a lexicon as a request has it.
  if (typeof entries.entries === "object" || typeof entries.patterns === "object")
    return (await import("./request.js")).readRequestLexicon(entries);
  for (const [written, spoken] of Object.entries(entries)) {
    if (typeof spoken !== "string") throw new Error(`The spoken form of ${quote(written)} must be a string.`);
  }
  return { entries };
}

/** Reads a `--lexicon` and tries it out, so that a fault is reported once and under the lexicon's own name. */
export async function readLexicon(path: string): Promise<LexiconInput> {
  try {
    const lexicon = await parseLexicon(decode(await readBytes(path)));
    normalize({ text: "", lexicons: [lexicon] });
    return lexicon;
  } catch (error) {
    throw new CommandError(
      `--lexicon ${path}: ${messageOf(error).replace(BY_INDEX, (_name, dot) => (dot ? "" : "It"))}`,
    );
  }
}
