// One incremental decoder for each family of encodings. None of them ever writes a replacement character.
import { isUtf8 } from "node:buffer";
import { type NormalizeError, quote } from "../../api/errors.js";
import type { CodePage } from "./code-pages.js";
import { invalidEncoding, UTF_8, WINDOWS_1252 } from "./labels.js";
import { isControlByte } from "./sniff.js";
import { decodeWindows1252, isPlausiblyWestern } from "./western.js";

/** Decodes as much of `bytes` as is certain and says how much that was. `offset` is their place in the input. */
export type Decoder = (bytes: Buffer, offset: number, final: boolean) => { text: string; used: number };

const ADVICE =
  "Send UTF-8, or name the encoding: as the charset of the Content-Type header, in an XML declaration or with --encoding.";
/** A longer run without white space is judged in parts. */
const LONGEST_RUN = 256;
/** Lead bytes of the commonest UTF-8 sequences, as letters that end no Western word. */
const CUT_OFF_LEADS = new Set([0xc2, 0xc3, 0xe2, 0xf0]);

export function decoderFor(encoding: string): Decoder {
  if (encoding === UTF_8) return decodeUtf8;
  if (encoding === WINDOWS_1252)
    return (bytes: Buffer): { text: string; used: number } => ({
      text: decodeWindows1252(bytes),
      used: bytes.length,
    });
  if (encoding.startsWith("utf-32")) return utf32Decoder(encoding === "utf-32le");
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  return (bytes: Buffer, _offset: number, final: boolean): { text: string; used: number } => {
    try {
      return { text: decoder.decode(bytes, { stream: !final }), used: bytes.length };
    } catch {
      throw invalidEncoding(`The input is not valid ${encoding.toUpperCase()}, or is cut off inside a character.`);
    }
  };
}

export function utf8Length(lead: number): number {
  if (lead < 0xc2 || lead > 0xf4) return 1;
  return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** The length of `bytes` without a UTF-8 sequence that has begun but not ended. */
export function wholeUtf8Length(bytes: Buffer): number {
  for (let index = bytes.length - 1; index >= 0 && index >= bytes.length - 3; index--) {
    const byte = bytes[index] ?? 0;
    if ((byte & 0xc0) !== 0x80) return index + utf8Length(byte) > bytes.length ? index : bytes.length;
  }
  return bytes.length;
}

function decodeUtf8(bytes: Buffer, offset: number, final: boolean): ReturnType<Decoder> {
  const used = wholeUtf8Length(bytes);
  if (!isUtf8(bytes.subarray(0, used))) throw brokenUtf8(bytes, offset);
  if (final && used < bytes.length) throw cutOffUtf8(offset + used);
  return { text: bytes.toString("utf8", 0, used), used };
}

function brokenUtf8(bytes: Buffer, offset: number): NormalizeError {
  let index = 0;
  while (index < bytes.length) {
    const byte = bytes[index] ?? 0;
    if (byte >= 0x80 && !isUtf8(bytes.subarray(index, index + utf8Length(byte)))) break;
    index += utf8Length(byte);
  }
  const byte = `0x${bytes.toString("hex", index, index + 1).toUpperCase()}`;
  return invalidEncoding(
    `The input begins as UTF-8, but byte ${byte} at offset ${offset + index} is not UTF-8. ` +
      `It may mix encodings, such as UTF-8 and Windows-1252. ${ADVICE}`,
  );
}

function cutOffUtf8(offset: number): NormalizeError {
  return invalidEncoding(`The input is cut off inside a UTF-8 character, at offset ${offset}.`);
}

function utf32Decoder(littleEndian: boolean): Decoder {
  return (bytes: Buffer, offset: number, final: boolean): { text: string; used: number } => {
    const used = bytes.length - (bytes.length % 4);
    if (final && used < bytes.length) throw invalidEncoding("The input is cut off inside a UTF-32 character.");
    const chars: string[] = [];
    for (let index = 0; index < used; index += 4) {
      const code = littleEndian ? bytes.readUInt32LE(index) : bytes.readUInt32BE(index);
      if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) {
        throw invalidEncoding(`The input is not valid UTF-32 at offset ${offset + index}.`);
      }
      chars.push(String.fromCodePoint(code));
    }
    return { text: chars.join(""), used };
  };
}

/**
 * Windows-1252 that nobody declared: each run between white space is let through only if it is believable, and if the
 * code pages of the input's language, its `rivals`, read it the same.
 */
export function guessingDecoder(textBefore: string, rivals: readonly CodePage[]): Decoder {
  let runSent = textBefore.slice(textBefore.search(/\S*$/));
  return (bytes: Buffer, offset: number, final: boolean): { text: string; used: number } => {
    let start = 0;
    let firstHigh = -1;
    for (let index = 0; index < bytes.length + (final ? 1 : 0); index++) {
      const byte = bytes[index] ?? 32;
      if (byte <= 32 || runSent.length + index - start >= LONGEST_RUN) {
        if (firstHigh >= 0) {
          const run = bytes.subarray(start, index);
          for (const rival of rivals) compare(runSent, run, offset + firstHigh, rival);
          judge(runSent, run, offset + firstHigh, index === bytes.length);
        }
        runSent = "";
        start = byte <= 32 ? index + 1 : index;
        firstHigh = -1;
      }
      if (isControlByte(byte) && byte !== 0x1a) throw notText(offset + index);
      if (byte >= 0x80 && firstHigh < 0) firstHigh = index;
    }
    const used = firstHigh < 0 ? bytes.length : firstHigh;
    runSent += bytes.toString("latin1", start, used);
    return { text: decodeWindows1252(bytes.subarray(0, used)), used };
  };
}

/** A language has several code pages, which a short text cannot tell apart, so even the usual one is only suggested. */
function compare(sent: string, run: Buffer, offset: number, rival: CodePage): void {
  if (isUtf8(run)) return;
  if (new TextDecoder(rival.encoding).decode(run) !== decodeWindows1252(run)) throw likelyIn(rival, sent, run, offset);
}

export function likelyIn({ lang, encoding }: CodePage, sent: string, run: Buffer, offset: number): NormalizeError {
  const reading = new TextDecoder(encoding).decode(run);
  const sample = reading.includes("\ufffd") ? "" : `, in which it would read ${quote(sent + reading)}`;
  return invalidEncoding(
    `At offset ${offset} the input is not UTF-8. Text in ${quote(lang)} is often ${encoding}${sample}. ${ADVICE}`,
  );
}

function judge(sent: string, run: Buffer, offset: number, atEnd: boolean): void {
  const whole = wholeUtf8Length(run);
  if (atEnd && CUT_OFF_LEADS.has(run[whole] ?? 0) && isUtf8(run.subarray(0, whole))) throw cutOffUtf8(offset);
  const text = sent + decodeWindows1252(run);
  if (isPlausiblyWestern(text)) return;
  const reading = isUtf8(run)
    ? "mixes UTF-8 with another encoding, such as Windows-1252"
    : `is not UTF-8, and as Windows-1252 it would read ${quote(text)}`;
  throw invalidEncoding(`At offset ${offset} the input ${reading}. ${ADVICE}`);
}

export function notText(offset: number): NormalizeError {
  return invalidEncoding(
    `The input has control bytes (offset ${offset}): it is binary data, or UTF-16 without a byte order mark. ${ADVICE}`,
  );
}
