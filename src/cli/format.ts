import { extname } from "node:path";
import type { BodyKind } from "../http/media.js";
import { looksLikeRequest } from "../http/request-shape.js";
import { ssmlOrText } from "../read/guess.js";

/** `.txt` is not here: vendors' tools keep SSML in such files. */
const EXTENSIONS = new Map<string, BodyKind>([
  [".json", "json"],
  [".ssml", "ssml"],
  [".xml", "ssml"],
  [".md", "markdown"],
  [".markdown", "markdown"],
]);

/** By the extension, else by the content. */
export function guessFormat(path: string, content: string): BodyKind {
  const named = EXTENSIONS.get(extname(path).toLowerCase());
  return named ?? (looksLikeRequest(content) ? "json" : ssmlOrText(content));
}
