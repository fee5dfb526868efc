// What the first bytes and the labels say about the encoding.
import { encodingOf, isWide, UTF_8 } from "./labels.js";

export interface Sniffed {
  encoding: string;
  /** Length of the byte order mark, which leaves no doubt about the encoding. */
  markLength: number;
}

const BYTE_ORDER_MARKS: readonly (readonly [string, readonly number[]])[] = [
  [UTF_8, [0xef, 0xbb, 0xbf]],
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];
const WIDE_SAMPLE = 8;
const LABELLED_WIDE_SAMPLE = 32;
const DECLARATION_SAMPLE = 256;
const DECLARED_ENCODING = /^<\?xml\s[^>]*?\bencoding\s*=\s*[^\w>]{1,3}(?<label>[\w.:-]+)/i;
/** What bytes read one by one show only if they are not UTF-16: markup, JSON or a run of words. */
const PLAINLY_NARROW = /^\s*(?:<[?!a-z]|[{[]\s*["{])|^[ -~]*[a-z]{2}[,.]? [\w$][ -~]*\s*$|^[\t\n\r -~]{32}/i;

/** A byte that text in an ASCII-based encoding has no use for. */
export function isControlByte(byte: number): boolean {
  return byte < 9 || (byte > 13 && byte < 32 && byte !== 27);
}

/** Undefined while more bytes could change the answer. */
export function sniff(head: Buffer, charset: string | undefined, final: boolean): Sniffed | undefined {
  if (head.length < 2 && !final) return undefined;
  const first = head[0] ?? 32;
  if (first === 0 || first >= 0xef) {
    for (const [encoding, mark] of BYTE_ORDER_MARKS) {
      if (!mark.every((byte: number, index: number): boolean => index >= head.length || head[index] === byte)) continue;
      if (head.length >= mark.length) return { encoding, markLength: mark.length };
      if (!final) return undefined;
    }
  }
  const encoding = unmarkedEncoding(head, charset, final);
  return encoding === undefined ? undefined : { encoding, markLength: 0 };
}

function unmarkedEncoding(head: Buffer, charset: string | undefined, final: boolean): string | undefined {
  const labelled = charset ? encodingOf(charset) : UTF_8;
  if (isWide(labelled)) {
    if (head.length < WIDE_SAMPLE && !final) return undefined;
    const wide = wideByShape(head);
    if (wide) return wide;
    if (head.length < LABELLED_WIDE_SAMPLE && !final) return undefined;
    if (!PLAINLY_NARROW.test(head.toString("latin1", 0, LABELLED_WIDE_SAMPLE))) {
      return labelled.endsWith("e") ? labelled : `${labelled}le`;
    }
  } else {
    if (isControlByte(head[0] ?? 32) || isControlByte(head[1] ?? 32)) {
      if (head.length < WIDE_SAMPLE && !final) return undefined;
      const wide = wideByShape(head);
      if (wide) return wide;
    }
    // Clients add "charset=utf-8" unasked, so that label alone yields to a declaration.
    if (labelled !== UTF_8) return labelled;
  }
  return declaredEncoding(head, final);
}

/** The high byte of a Latin, Greek, Cyrillic, Hebrew or Arabic character looks like a control character. */
function wideByShape(head: Buffer): string | undefined {
  const length = Math.min(head.length, WIDE_SAMPLE);
  if (length < 2 || length % 2 === 1) return undefined;
  if (length % 4 === 0) {
    const last = length - 4;
    const fits = (code: number): boolean => code > 0 && code < 0x20000;
    if (fits(head.readUInt32LE(0)) && fits(head.readUInt32LE(last))) return "utf-32le";
    if (fits(head.readUInt32BE(0)) && fits(head.readUInt32BE(last))) return "utf-32be";
  }
  let oddLead = 0;
  for (let index = 0; index < length; index += 2) {
    const even = head[index] ?? 0;
    const odd = head[index + 1] ?? 0;
    if (odd < 9 && odd < even) oddLead++;
    else if (even < 9 && even < odd) oddLead--;
  }
  if (Math.abs(oddLead) * 4 <= length - (length === WIDE_SAMPLE ? 1 : 0)) return undefined;
  return oddLead > 0 ? "utf-16le" : "utf-16be";
}

function declaredEncoding(head: Buffer, final: boolean): string | undefined {
  const limit = Math.min(head.length, DECLARATION_SAMPLE);
  const complete = final || limit === DECLARATION_SAMPLE;
  let start = 0;
  while (start < limit && (head[start] ?? 0) <= 32) start++;
  if (start < limit && head[start] !== 0x3c) return UTF_8;
  if (start + 1 < limit && head[start + 1] !== 0x3f) return UTF_8;
  const text = head.toString("latin1", start, limit);
  if (!complete && !text.includes(">")) return undefined;
  const label = DECLARED_ENCODING.exec(text)?.groups?.label;
  if (label === undefined) return UTF_8;
  const encoding = encodingOf(label);
  // It was just read byte by byte, so it cannot be UTF-16, whatever it says.
  return isWide(encoding) ? UTF_8 : encoding;
}
