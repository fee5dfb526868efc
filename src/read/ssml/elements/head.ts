// speak, and the elements that describe the document: meta, metadata, lexicon; and lookup.

import { quote } from "../../../api/errors.js";
import { copyWith } from "../../../support/copy.js";
import type { Span } from "../../events.js";
import { attributeTooLong, tooLarge } from "../../xml/syntax.js";
import { type ElementRule, type Frame, present, UNSPOKEN } from "../frame.js";
import { readLanguage } from "../language.js";
import { Trimmer } from "../trimming.js";
import { COUNT, oneOf, TIME, words } from "../values.js";

const VERSION = oneOf("1.0", "1.1");
/** Every relative URI repeats the base. */
const MAX_BASE_LENGTH = 1024;

/** The value as an `xsd:token`. */
export function token(value: string): string {
  return words(value).join(" ");
}

function optionalToken(value: string | undefined): string | undefined {
  return value === undefined ? undefined : token(value);
}

function openSpeak(frame: Frame): void {
  const { document, attributes, out } = frame;
  const isTop = frame.parent?.parent === undefined;
  const isFirst = isTop && !document.begun;
  const version = frame.read("version", VERSION);
  const base = attributes["xml:base"]?.trim();
  const outerBase = document.base;
  if (base !== undefined) {
    document.base = document.resolve(base);
    if (document.base.length > MAX_BASE_LENGTH)
      throw attributeTooLong("xml:base", MAX_BASE_LENGTH, frame.element.start);
  }
  for (const name of ["version", "xml:lang"]) {
    if (attributes[name] === undefined) frame.warnIfStrict("invalid-attribute", `needs the attribute "${name}"`);
  }
  readLanguage(frame, "xml:lang", isFirst);

  const startmark = optionalToken(attributes.startmark);
  const endmark = optionalToken(attributes.endmark);
  if (isFirst) {
    const info = present({ version, base, startmark, endmark });
    const lang = attributes["xml:lang"] === undefined ? undefined : document.lang;
    const described = (version ?? base ?? startmark ?? endmark) !== undefined;
    if (described || lang) document.emit(present({ type: "document", lang, info: described ? info : undefined }));
  } else if (isTop) out({ type: "boundary", level: "paragraph" });

  const trimmer = (startmark ?? endmark) === undefined ? undefined : new Trimmer(frame, startmark, endmark);
  if (!trimmer && base === undefined) return;
  frame.atClose((endTag: Span): void => {
    trimmer?.close(endTag);
    document.base = outerBase;
  });
}

export const SPEAK: ElementRule = {
  attributes: ["version", "xml:lang", "xml:base", "onlangfailure", "startmark", "endmark"],
  attributes10: ["version", "xml:lang", "xml:base"],
  open: openSpeak,
};

export const META: ElementRule = {
  attributes: ["name", "http-equiv", "content"],
  content: "empty",
  open(frame: Frame): void {
    const { name, "http-equiv": httpEquiv } = frame.attributes;
    const content = frame.required("content", "it was ignored");
    if ((name === undefined) === (httpEquiv === undefined)) {
      frame.warn("invalid-attribute", 'needs either "name" or "http-equiv", not both; it was ignored');
    } else if (content !== undefined) {
      const length = content.length + (name ?? httpEquiv ?? "").length;
      frame.document.describe({ meta: [present({ name, httpEquiv, content })] }, length, frame.element);
    }
  },
};

export const METADATA: ElementRule = {
  open(frame: Frame): void {
    const { document } = frame;
    frame.foreign = UNSPOKEN;
    frame.holds = true;
    frame.atClose((endTag: Span): void => {
      const { start, end } = frame.contentSpan(endTag);
      const content = document.input.slice(start - document.inputStart, end - document.inputStart);
      document.describe({ metadata: [content] }, content.length, frame.element);
    });
  },
};

export const LEXICON: ElementRule = {
  attributes: ["uri", "xml:id", "type", "fetchtimeout", "maxage", "maxstale"],
  attributes10: ["uri", "type"],
  content: "empty",
  open(frame: Frame): void {
    const { document, element } = frame;
    const uri = frame.required("uri", "it was ignored")?.trim();
    if (uri === undefined) return;
    const id = frame.id();
    if (id === undefined && document.version !== "1.0") {
      frame.warnIfStrict("invalid-attribute", 'needs the attribute "xml:id"');
    }
    const { maxLexicons } = document.options.limits;
    if (++document.lexiconCount > maxLexicons) {
      throw tooLarge("too-many-lexicons", `The document names more than ${maxLexicons} lexicons.`, element.start);
    }
    document.lexiconIds ??= new Set();
    if (id !== undefined) document.lexiconIds.add(id);
    document.emit({ type: "document", info: { lexicons: [present({ uri, id })] } });
    document.emit(
      present({
        type: "lexicon",
        start: element.start,
        end: element.end,
        uri,
        resolvedUri: document.resolve(uri),
        id,
        mediaType: frame.attributes.type?.trim(),
        fetchTimeoutMs: frame.read("fetchtimeout", TIME),
        maxAgeSeconds: frame.read("maxage", COUNT),
        maxStaleSeconds: frame.read("maxstale", COUNT),
      }),
    );
  },
};

export const LOOKUP: ElementRule = {
  attributes: ["ref"],
  open(frame: Frame): void {
    const ref = frame.required("ref", "its content was read without a lexicon")?.trim();
    if (ref === undefined) return;
    if (!frame.document.lexiconIds?.has(ref)) {
      frame.warn(
        "invalid-attribute",
        `refers to ${quote(ref)}, which no lexicon before it has as xml:id; it was ignored`,
      );
      return;
    }
    const outer = frame.scope.lookups?.filter((id: string): boolean => id !== ref) ?? [];
    frame.scope = copyWith(frame.scope, { lookups: [ref, ...outer] });
  },
};
