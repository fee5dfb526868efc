// p, s, lang, break and mark.

import type { Break } from "../../../api/markup.js";
import { copyWith } from "../../../support/copy.js";
import type { BoundaryEvent } from "../../events.js";
import type { ElementRule, Frame } from "../frame.js";
import { readLanguage } from "../language.js";
import { oneOf, TIME } from "../values.js";
import { token } from "./head.js";

const STRENGTH = oneOf("none", "x-weak", "weak", "medium", "strong", "x-strong");

/** Sets the content off as a sentence or paragraph of its own. */
export function setOff(frame: Frame, level: BoundaryEvent["level"], id?: string): void {
  const { out } = frame;
  out(id === undefined ? { type: "boundary", level } : { type: "boundary", level, id });
  frame.atClose((): void => out({ type: "boundary", level }));
}

export const PARAGRAPH: ElementRule = {
  attributes: ["xml:lang", "xml:id", "onlangfailure"],
  attributes10: ["xml:lang"],
  content: "paragraph",
  open(frame: Frame): void {
    readLanguage(frame);
    setOff(frame, "paragraph", frame.id());
  },
};

export const SENTENCE: ElementRule = {
  ...PARAGRAPH,
  content: "sentence",
  open(frame: Frame): void {
    readLanguage(frame);
    frame.scope = copyWith(frame.scope, { inSentence: true });
    setOff(frame, "sentence", frame.id());
  },
};

export const LANG: ElementRule = {
  attributes: ["xml:lang", "onlangfailure"],
  open(frame: Frame): void {
    frame.required("xml:lang", "the language was not changed");
    readLanguage(frame);
  },
};

export function sendBreak(frame: Frame, pause: Break): void {
  const { start, end } = frame.element;
  frame.coversStartTag = true;
  frame.out({ type: "silent", kind: "break", break: pause, scope: frame.scope, start, end });
}

export const BREAK: ElementRule = {
  attributes: ["time", "strength"],
  content: "empty",
  open(frame: Frame): void {
    const ms = frame.read("time", TIME);
    const strength = frame.read("strength", STRENGTH);
    if (ms === undefined) sendBreak(frame, { strength: strength ?? "medium" });
    else sendBreak(frame, strength === undefined ? { ms } : { ms, strength });
  },
};

/** `attribute` holds the mark's name. */
export function markRule(attribute: string): ElementRule {
  return {
    attributes: [attribute],
    content: "empty",
    open(frame: Frame): void {
      const name = frame.required(attribute, "it was ignored");
      if (name === undefined) return;
      const { start, end } = frame.element;
      frame.coversStartTag = true;
      frame.out({ type: "mark", name: /\s/.test(name) ? token(name) : name, start, end });
    },
  };
}
