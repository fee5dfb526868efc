// The productions of XML that more than one file needs. The character classes are those that saxes uses.
import { NAME_CHAR, NAME_START_CHAR } from "xmlchars/xml/1.0/ed5.js";
import { NC_NAME_RE } from "xmlchars/xmlns/1.0/ed3.js";
import { NormalizeError, quote } from "../../api/errors.js";

export const MAX_NAME_LENGTH: number = 256;
/** For patterns with the `u` flag. */
export const NAME: string = `[${NAME_START_CHAR}][${NAME_CHAR}]{0,${MAX_NAME_LENGTH - 1}}`;

/** A name without a colon. */
export function isNcName(name: string): boolean {
  return NC_NAME_RE.test(name);
}

export function isQName(name: string): boolean {
  const colon = name.indexOf(":");
  return colon < 0 ? isNcName(name) : isNcName(name.slice(0, colon)) && isNcName(name.slice(colon + 1));
}

export function prefixOf(name: string): string {
  const colon = name.indexOf(":");
  return colon > 0 ? name.slice(0, colon) : "";
}

/** A vertical tab or a form feed: XML forbids them, but they part words. */
export function isSpaceControl(code: number): boolean {
  return code === 0x0b || code === 0x0c;
}

export function codePointName(code: number): string {
  return `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}

const ESCAPES = new Map([
  ["&", "&amp;"],
  ["<", "&lt;"],
  [">", "&gt;"],
  ['"', "&quot;"],
  ["\t", "&#9;"],
  ["\n", "&#10;"],
  ["\r", "&#13;"],
]);
const UNSAFE_IN_TEXT = /[&<>]|[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const UNSAFE_IN_ATTRIBUTE = /[&<>"]|[^ -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function escapeChar(char: string): string {
  return ESCAPES.get(char) ?? "";
}

/** Characters that XML 1.0 cannot hold are left out. */
export function escapeText(text: string): string {
  return text.replace(UNSAFE_IN_TEXT, escapeChar);
}

/** For a value in double quotes. */
export function escapeAttribute(value: string): string {
  return value.replace(UNSAFE_IN_ATTRIBUTE, escapeChar);
}

export function malformed(message: string, position: number): NormalizeError {
  return new NormalizeError(400, "malformed-xml", message, { position });
}

export function tooLarge(code: string, message: string, position: number): NormalizeError {
  return new NormalizeError(413, code, message, { position });
}

export function attributeTooLong(name: string, limit: number, position: number): NormalizeError {
  return tooLarge("attribute-too-long", `The value of ${quote(name)} is longer than ${limit} characters.`, position);
}
