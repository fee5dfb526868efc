import { extname } from "node:path";
import type { InputFormat } from "../request.js";

/** `.txt` is not here: vendors' tools keep SSML in such files. */
const EXTENSIONS = new Map<string, InputFormat>([
  [".ssml", "ssml"],
  [".xml", "ssml"],
  [".md", "markdown"],
  [".markdown", "markdown"],
]);

const DOCUMENT_START = /^<(?:\?xml|!DOCTYPE|!--|speak[\s>]|sapi[\s>])/i;
/** An end tag, an empty element or a tag with an attribute: `a < b` and `<ann@example.com>` are none of these. */
const TAG = /<(?:\/[a-z][\w:.-]{0,64}\s{0,8}>|[a-z][\w:.-]{0,64}(?:\s{0,8}\/>|\s{1,64}[a-z][\w:.-]{0,64}\s{0,8}=))/i;

/** By the extension, else by the content. Markdown cannot be told from text, so only its extension shows it. */
export function guessFormat(path: string, content: string): InputFormat {
  const named = EXTENSIONS.get(extname(path).toLowerCase());
  return named ?? (DOCUMENT_START.test(content.trimStart()) || TAG.test(content) ? "ssml" : "text");
}
