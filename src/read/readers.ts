import type { InputFormat } from "../api/request.js";
import { ColourFilter } from "./colour-codes.js";
import type { Emit, Reader, ReaderOptions } from "./events.js";
import { MarkdownReader } from "./markdown/reader.js";
import { SsmlReader } from "./ssml/reader.js";
import { TextReader } from "./text.js";

const READERS: Record<InputFormat, new (emit: Emit, options: ReaderOptions) => Reader> = {
  ssml: SsmlReader,
  text: TextReader,
  markdown: MarkdownReader,
};

export function createReader(format: InputFormat, emit: Emit, options: ReaderOptions): Reader {
  const reader = new READERS[format](emit, options);
  // In XML a colour code is a fault, which the repair step reports.
  return format === "ssml" ? reader : new ColourFilter(reader);
}
