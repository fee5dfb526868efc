import type { InputFormat } from "../api/request.js";
import { ColourFilter } from "./colour-codes.js";
import type { Emit, Reader, ReaderOptions } from "./events.js";
import { InsetFilter } from "./insets/filter.js";
import { findersFor } from "./insets/finders.js";
import type { InsetReader } from "./insets/inset.js";
import { MarkdownReader } from "./markdown/reader.js";
import { MarkdownElements } from "./ssml/in-markdown.js";
import { SsmlReader } from "./ssml/reader.js";
import { TextReader } from "./text.js";

const READERS: Record<InputFormat, (emit: Emit, options: ReaderOptions) => InsetReader> = {
  ssml: (emit, options) => new SsmlReader(emit, options),
  text: (emit, options) => new TextReader(emit, options),
  markdown: (emit, options) => new MarkdownReader(emit, options, new MarkdownElements(emit, options)),
};

export function createReader(format: InputFormat, emit: Emit, options: ReaderOptions): Reader {
  const reader = new InsetFilter(READERS[format](emit, options), findersFor(format, options.skip), options.limits);
  // In XML a colour code is a fault, which the repair step reports.
  return format === "ssml" ? reader : new ColourFilter(reader);
}
