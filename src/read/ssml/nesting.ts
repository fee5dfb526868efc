// Opens and closes elements by their rules, for SSML and for the tags inside Markdown.
import type { Span } from "../events.js";
import { contentEvent, type ElementInset } from "../insets/inset.js";
import type { XmlElement } from "../xml/types.js";
import { checkAttributes, checkElement } from "./checks.js";
import { passSettingsOn } from "./dialects/sapi.js";
import { VENDOR_PREFIXES, wrap } from "./dialects/vendors.js";
import type { DocumentState } from "./document.js";
import { Frame } from "./frame.js";
import { identify, type KnownElement } from "./rules.js";

function madeUp(name: string, attributes: Record<string, string>, { start, end }: Span): XmlElement {
  const attributeNames = Object.keys(attributes);
  return { name, prefix: "", local: name, uri: undefined, attributes, attributeNames, selfClosing: false, start, end };
}

const OUTSIDE = madeUp("", {}, { start: 0, end: 0 });

/** Stands for the element around the whole input. */
export function outsideFrame(document: DocumentState): Frame {
  return new Frame(document, OUTSIDE, undefined);
}

/** The elements that are open at `innermost`, from the outermost in. */
export function openFrames(innermost: Frame): Frame[] {
  const frames: Frame[] = [];
  for (let frame = innermost; frame.parent; frame = frame.parent) frames.push(frame);
  return frames.reverse();
}

/** The earlier of `position` and the start of what the open elements hold back. */
export function heldByFrames(innermost: Frame, position: number): number {
  let earliest = position;
  for (let frame: Frame | undefined = innermost; frame; frame = frame.parent) {
    if (frame.holds) earliest = Math.min(earliest, frame.element.start);
    if (frame.holder) earliest = Math.min(earliest, frame.holder.heldFrom);
  }
  return earliest;
}

export function openFrame(frame: Frame, parent: Frame, known: KnownElement | undefined): void {
  const { document, element } = frame;
  if (known) {
    checkElement(frame, known, parent);
    checkAttributes(frame, known);
    frame.content = known.rule.content ?? (parent.content === "empty" ? "any" : parent.content);
    const id = frame.id();
    if (id !== undefined) document.registerId(id, element);
    known.rule.open(frame);
  } else openUnknown(frame, parent);
  document.begun = true;
  sendStartTag(frame);
}

function sendStartTag({ coversTags, coversStartTag, element: { start, end, selfClosing }, out }: Frame): void {
  if (!coversTags && !coversStartTag) out({ type: "tag", start, end, opens: !selfClosing });
}

function openUnknown(frame: Frame, parent: Frame): void {
  frame.warn("unknown-element", "is not known; its content was read");
  parent.hasBody = true;
  frame.content = parent.content === "empty" ? "any" : parent.content;
  // A vendor's new element may mean something to its engine.
  if (frame.name.includes(":") && VENDOR_PREFIXES.has(frame.name.split(":")[0] ?? "")) wrap(frame);
}

export function closeFrame(frame: Frame, parent: Frame, { start, end }: Span): void {
  frame.onClose?.({ start, end });
  if (frame.lasting) passSettingsOn(frame, parent);
  if (!frame.coversTags && !frame.element.selfClosing) parent.out({ type: "tag", start, end });
}

/** Reads an engine's tag as the element that it stands for. */
export function readElementInset(parent: Frame, inset: ElementInset, start: number): void {
  const end = start + inset.length;
  const content = inset.content && contentEvent(inset.content, start, parent.scope);
  const element = madeUp(inset.name, inset.attributes, { start, end: content?.start ?? end });
  element.selfClosing = !content;
  const frame = new Frame(parent.document, element, parent);
  frame.name = inset.name;
  identify(element)?.rule.open(frame);
  sendStartTag(frame);
  if (content) frame.out(content);
  closeFrame(frame, parent, { start: content?.end ?? end, end });
}
