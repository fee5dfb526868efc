// xml:lang and onlangfailure.

import { canonicalTag } from "../../api/language-tag.js";
import { isSupported, whyUnsupported } from "../../locale/supported.js";
import { copyWith } from "../../support/copy.js";
import type { Frame } from "./frame.js";
import { oneOf, type ValueType } from "./values.js";

const LANGUAGE_TAG: ValueType<string> = {
  expected: 'a language tag such as "en-US"',
  parse: (value: string): string | undefined => (value === "" ? "" : canonicalTag(value)),
  conforms: (value: string): boolean => !value.includes("_"),
};

const ON_FAILURE = oneOf("changevoice", "ignoretext", "ignorelang", "processorchoice");

const OUTCOMES = new Map([
  ["ignoretext", "its text was left out"],
  ["ignorelang", "its text was read in the language around it"],
]);

/** `attribute` names the language. With `isRoot`, that becomes the language of the answer. */
export function readLanguage(frame: Frame, attribute: string = "xml:lang", isRoot: boolean = false): void {
  const tag = frame.read(attribute, LANGUAGE_TAG) || undefined;
  const onFailure = frame.read("onlangfailure", ON_FAILURE);
  if (tag !== undefined || onFailure !== undefined) changeLanguage(frame, tag, onFailure, isRoot);
  if (tag !== undefined && !isRoot) frame.scope = copyWith(frame.scope, { namesLang: true });
}

export function changeLanguage(
  frame: Frame,
  tag: string | undefined,
  onFailure?: string,
  isRoot: boolean = false,
): void {
  const outer = frame.language;
  const declared = tag ?? outer.declared;
  const action = onFailure ?? outer.onFailure;
  const supported = isSupported(declared);
  const fallback = supported ? declared : outer.fallback;
  frame.language = { declared, fallback, onFailure: action, muted: !supported && action === "ignoretext" };
  if (!supported && tag !== undefined) {
    const outcome = OUTCOMES.get(action) ?? "its text was left as written";
    frame.document.warn("unsupported-language", `${whyUnsupported(tag)}; ${outcome}.`, frame.element);
  }
  const lang = action === "ignorelang" ? fallback : declared;
  if (isRoot && frame.parent) {
    // Whatever follows the first root is in its language too.
    frame.document.lang = lang;
    frame.parent.language = frame.language;
    frame.parent.scope = frame.scope = { lang };
  }
  speakIn(frame, lang);
}

export function speakIn(frame: Frame, lang: string): void {
  if (lang === frame.scope.lang) return;
  frame.scope = copyWith(frame.scope, { lang });
  frame.setStyle("lang", lang === frame.document.lang ? undefined : lang);
}
