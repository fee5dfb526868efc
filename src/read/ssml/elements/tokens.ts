// The elements whose content is one token: say-as, sub, phoneme, and token or w.

import { quote } from "../../../api/errors.js";
import type { Phoneme } from "../../../api/markup.js";
import type { PhonemeEvent, ReadEvent, SayAsEvent, Scope, Span, SubEvent, TextEvent, WordEvent } from "../../events.js";
import { declaredPrefix } from "../../xml/namespaces.js";
import { isQName, prefixOf } from "../../xml/syntax.js";
import { type ElementRule, type Frame, isBlank, present } from "../frame.js";
import { readLanguage } from "../language.js";
import { oneOf, words } from "../values.js";

const VXML_NAMESPACE = /^https?:\/\/www\.w3\.org\/2001\/vxml\/?$/;

const BOOLEAN = oneOf("true", "false");

type Hint = Pick<SayAsEvent, "interpretAs" | "format" | "detail" | "attributes">;

/** The scope of an element around all of the content, as in `<w><emphasis>now</emphasis></w>`; else the token's own. */
function scopeOf(parts: WordEvent["parts"], own: Scope): Scope {
  if (parts.every((part: TextEvent | SayAsEvent | SubEvent | PhonemeEvent): boolean => part.scope === own)) return own;
  const spoken = parts.filter(
    (part: TextEvent | SayAsEvent | SubEvent | PhonemeEvent): boolean => part.type !== "text" || !isBlank(part.text),
  );
  const scope = spoken[0]?.scope ?? own;
  return spoken.every((part: TextEvent | SayAsEvent | SubEvent | PhonemeEvent): boolean => part.scope === scope)
    ? scope
    : own;
}

/**
 * A pause or another token inside a say-as cuts it in two: "12<break/>34" must not become one number.
 * Marks go before it, and other tags are passed over.
 */
export function collectSayAs(frame: Frame, { interpretAs, format, detail, attributes }: Hint): void {
  let pieces: TextEvent[] = [];
  let cut = false;
  const send = ({ start, end }: Span, tag: Span): void => {
    const scope = scopeOf(pieces, frame.scope);
    out({ type: "say-as", interpretAs, format, detail, attributes, pieces, scope, start, end, tag });
  };
  const sendPart = (): void => {
    const span = { start: pieces[0]?.start ?? 0, end: pieces.at(-1)?.end ?? 0 };
    if (pieces.some((piece: TextEvent): boolean => !isBlank(piece.text))) send(span, span);
    else for (const piece of pieces) out(piece);
    pieces = [];
    cut = true;
  };
  const out = frame.capture((event: ReadEvent): void => {
    if (event.type === "text") pieces.push(event);
    else if (event.type !== "tag") {
      if (event.type !== "mark") sendPart();
      out(event);
    }
  });
  frame.coversTags = true;
  frame.atClose((endTag: Span): void => {
    if (cut || frame.language.muted) {
      sendPart();
      out({ type: "tag", start: endTag.start, end: endTag.end });
    } else send(frame.contentSpan(endTag), tagOf(frame));
  });
}

/** Gathers content that stays one token whatever it holds. Marks go before the token; pauses and audio after it. */
function collectToken(
  frame: Frame,
  build: (parts: WordEvent["parts"], place: Span & { scope: Scope }) => ReadEvent,
): void {
  const parts: WordEvent["parts"] = [];
  const after: ReadEvent[] = [];
  let audioDepth = 0;
  const out = frame.capture((event: ReadEvent): void => {
    if (event.type === "audio") audioDepth++;
    if (event.type === "mark") out(event);
    else if (audioDepth > 0 || event.type === "silent") after.push(event);
    else if (event.type === "word") for (const part of event.parts) parts.push(part);
    else if (event.type === "text" || "pieces" in event) parts.push(event);
    if (event.type === "audio-end") audioDepth--;
  });
  frame.coversTags = true;
  frame.atClose((endTag: Span): void => {
    if (frame.language.muted) out({ type: "tag", start: frame.element.start, end: endTag.end });
    else out(build(parts, { ...frame.contentSpan(endTag), scope: scopeOf(parts, frame.scope) }));
    for (const event of after) out(event);
  });
}

function piecesOf(parts: WordEvent["parts"]): TextEvent[] {
  return parts.flatMap((part: TextEvent | SayAsEvent | SubEvent | PhonemeEvent): TextEvent | TextEvent[] =>
    part.type === "text" ? part : part.pieces,
  );
}

function tagOf({ element }: Frame): Span {
  return { start: element.start, end: element.end };
}

export function collectPhoneme(frame: Frame, phoneme: Phoneme): void {
  collectToken(
    frame,
    (parts: (TextEvent | SayAsEvent | SubEvent | PhonemeEvent)[], place: Span & { scope: Scope }): ReadEvent => ({
      type: "phoneme",
      phoneme,
      pieces: piecesOf(parts),
      tag: tagOf(frame),
      ...place,
    }),
  );
}

export function collectWord(frame: Frame, details: Pick<WordEvent, "role" | "expandedRoles" | "id">): void {
  collectToken(
    frame,
    (parts: (TextEvent | SayAsEvent | SubEvent | PhonemeEvent)[], place: Span & { scope: Scope }): ReadEvent => ({
      type: "word",
      parts,
      ...place,
      ...present(details),
    }),
  );
}

function checkQName(frame: Frame, attribute: string, name: string): void {
  if (!frame.document.options.strict) return;
  const prefix = prefixOf(name);
  if (!isQName(name)) frame.invalid(attribute, `holds ${quote(name)}, which is not a qualified name`);
  else if (prefix && !frame.document.xml.namespaces.resolve(prefix)) {
    frame.invalid(attribute, `uses the prefix ${quote(prefix)}, which is not declared`);
  }
}

function isOtherAttribute(name: string): boolean {
  return name !== "interpret-as" && name !== "format" && name !== "detail" && declaredPrefix(name) === undefined;
}

function openSayAs(frame: Frame): void {
  let interpretAs = frame.required("interpret-as", "its content was read as plain text")?.trim();
  if (interpretAs === undefined) return;
  checkQName(frame, "interpret-as", interpretAs);
  // IBM's way to have an interjection said plainly.
  if (frame.read("enabled", BOOLEAN) === "false") return;
  const prefix = prefixOf(interpretAs);
  const { namespaces } = frame.document.xml;
  const uri = prefix ? namespaces.resolve(prefix) : undefined;
  if (uri !== undefined) {
    interpretAs = VXML_NAMESPACE.test(uri) ? `vxml${interpretAs.slice(prefix.length)}` : namespaces.expand(interpretAs);
  }
  const { format, detail } = frame.attributes;
  const hint: Hint = { interpretAs, format, detail };
  const { attributeNames } = frame.element;
  if (attributeNames.some(isOtherAttribute)) {
    hint.attributes = Object.fromEntries(
      Object.entries(frame.attributes).filter(([name]: [string, string]): boolean => isOtherAttribute(name)),
    );
  }
  collectSayAs(frame, hint);
}

export const SAY_AS: ElementRule = {
  attributes: ["interpret-as", "format", "detail"],
  vendorAttributes: ["language", "enabled"],
  content: "text",
  open: openSayAs,
};

export const SUB: ElementRule = {
  attributes: ["alias"],
  content: "text",
  open(frame: Frame): void {
    const alias = frame.required("alias", "its content was read instead");
    if (alias === undefined) return;
    collectToken(
      frame,
      (parts: (TextEvent | SayAsEvent | SubEvent | PhonemeEvent)[], place: Span & { scope: Scope }): ReadEvent => ({
        type: "sub",
        alias,
        pieces: piecesOf(parts),
        tag: tagOf(frame),
        ...place,
      }),
    );
  },
};

const PHONEME_TYPE = oneOf("default", "ruby");
const STANDARD_ALPHABET = /^(?:ipa|pinyin2001|jeita|x-\S+)$/;
const VENDOR_ALPHABET = /^(?:ipa|x-\S+|sapi|ups|ibm|yomigana|pinyin|jyutping|cmu-arpabet)$/i;

export const PHONEME: ElementRule = {
  attributes: ["ph", "alphabet", "type"],
  attributes10: ["ph", "alphabet"],
  content: "text",
  open(frame: Frame): void {
    const ph = frame.required("ph", "its content was read as plain text");
    if (ph === undefined) return;
    const alphabet = frame.attributes.alphabet?.trim();
    if (alphabet !== undefined && !STANDARD_ALPHABET.test(alphabet)) {
      if (frame.document.options.strict || !VENDOR_ALPHABET.test(alphabet)) {
        frame.invalid("alphabet", 'is not "ipa", a registered alphabet or one that starts with "x-"; it was passed on');
      }
    }
    collectPhoneme(frame, present({ ph, alphabet, type: frame.read("type", PHONEME_TYPE) }));
  },
};

export const WORD: ElementRule = {
  attributes: ["xml:lang", "xml:id", "onlangfailure", "role"],
  content: "word",
  open(frame: Frame): void {
    readLanguage(frame);
    const roles = words(frame.attributes.role ?? "");
    for (const role of roles) checkQName(frame, "role", role);
    const { namespaces } = frame.document.xml;
    const named =
      roles.length > 0
        ? { role: roles.join(" "), expandedRoles: roles.map((role: string): string => namespaces.expand(role)) }
        : {};
    collectWord(frame, { ...named, id: frame.id() });
  },
};
