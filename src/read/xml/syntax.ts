// The productions of XML that more than one file needs. Names are the same in XML 1.0 (fifth edition) and 1.1.
import { NormalizeError, quote } from "../../api/errors.js";

const START =
  "A-Z_a-z\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u200c-\\u200d\\u2070-\\u218f" +
  "\\u2c00-\\u2fef\\u3001-\\ud7ff\\uf900-\\ufdcf\\ufdf0-\\ufffd\\u{10000}-\\u{effff}";
const REST = `\\u0300-\\u036f${START}0-9.\\u00b7\\u203f\\u2040\\-`;

export const MAX_NAME_LENGTH: number = 256;
/** For patterns with the `u` flag. */
export const NAME: string = `[:${START}][${REST}:]{0,${MAX_NAME_LENGTH - 1}}`;

const NAME_START = new RegExp(`^[:${START}]`, "u");
const NAME_CHAR = new RegExp(`^[${REST}:]`, "u");
const NC_NAME = new RegExp(`^[${START}][${REST}]*$`, "u");

export function isNameStart(char: string): boolean {
  return NAME_START.test(char);
}

export function isNameChar(char: string): boolean {
  return NAME_CHAR.test(char);
}

/** A name without a colon. */
export function isNcName(name: string): boolean {
  return NC_NAME.test(name);
}

export function isQName(name: string): boolean {
  const colon = name.indexOf(":");
  return colon < 0 ? isNcName(name) : isNcName(name.slice(0, colon)) && isNcName(name.slice(colon + 1));
}

export function prefixOf(name: string): string {
  const colon = name.indexOf(":");
  return colon > 0 ? name.slice(0, colon) : "";
}

/** Whether XML 1.0 allows the code point in a document. */
export function isXmlChar(code: number): boolean {
  if (code < 0x20) return code === 9 || code === 10 || code === 13;
  return code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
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
