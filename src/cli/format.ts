import { extname } from "node:path";
import type { InputFormat } from "../api/request.js";
import { ssmlOrText } from "../read/guess.js";

/** `.txt` is not here: vendors' tools keep SSML in such files. */
const EXTENSIONS = new Map<string, InputFormat>([
  [".ssml", "ssml"],
  [".xml", "ssml"],
  [".md", "markdown"],
  [".markdown", "markdown"],
]);

/** By the extension, else by the content. */
export function guessFormat(path: string, content: string): InputFormat {
  const named = EXTENSIONS.get(extname(path).toLowerCase());
  return named ?? ssmlOrText(content);
}
