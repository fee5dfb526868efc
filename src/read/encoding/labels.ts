// The names of encodings, as headers and XML declarations write them.
import { NormalizeError, quote } from "../../api/errors.js";

export const UTF_8: string = "utf-8";
export const WINDOWS_1252: string = "windows-1252";

/** By label without its punctuation. `utf-16` and `utf-32` leave the byte order open. */
const ENCODINGS = new Map<string, string>([
  ["utf8", UTF_8],
  ["utf8sig", UTF_8],
  ["utf8bom", UTF_8],
  ["utf8mb4", UTF_8],
  // ASCII says nothing about the bytes above 127, so they are judged as if there were no label.
  ["ascii", UTF_8],
  ["usascii", UTF_8],
  ["ansi", UTF_8],
  ["latin1", WINDOWS_1252],
  ["utf16", "utf-16"],
  ["ucs2", "utf-16"],
  ["unicode", "utf-16"],
  ["utf16le", "utf-16le"],
  ["utf16be", "utf-16be"],
  ["utf32", "utf-32"],
  ["ucs4", "utf-32"],
  ["utf32le", "utf-32le"],
  ["utf32be", "utf-32be"],
  ["cp932", "shift_jis"],
  ["cp936", "gbk"],
  ["cp949", "euc-kr"],
  ["cp950", "big5"],
  ["latin9", "iso-8859-15"],
  ["macroman", "macintosh"],
]);

const MULTI_BYTE = new Set(["shift_jis", "euc-jp", "euc-kr", "gbk", "gb18030", "big5"]);

/** The canonical name of a label's encoding. */
export function encodingOf(label: string): string {
  if (label === UTF_8) return UTF_8;
  const known = ENCODINGS.get(label.toLowerCase().replace(/[-_\s"']/g, ""));
  if (known) return known;
  try {
    return new TextDecoder(label.replace(/["']/g, "")).encoding;
  } catch {
    throw new NormalizeError(415, "unsupported-encoding", `The encoding ${quote(label)} is not supported. Send UTF-8.`);
  }
}

/** UTF-16 or UTF-32, in which an ASCII character is not one byte. */
export function isWide(encoding: string): boolean {
  return encoding.startsWith("utf-16") || encoding.startsWith("utf-32");
}

export function isMultiByte(encoding: string): boolean {
  return MULTI_BYTE.has(encoding);
}

export function invalidEncoding(message: string): NormalizeError {
  return new NormalizeError(400, "invalid-encoding", message);
}
