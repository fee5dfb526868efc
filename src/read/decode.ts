// Bytes to text. The text is read right or refused, never garbled; docs/input.md has the order of evidence.
import { isAscii, isUtf8 } from "node:buffer";
import { type CodePage, codePagesFor } from "./encoding/code-pages.js";
import {
  type Decoder,
  decoderFor,
  guessingDecoder,
  likelyIn,
  notText,
  utf8Length,
  wholeUtf8Length,
} from "./encoding/decoders.js";
import { isMultiByte, isWide, UTF_8 } from "./encoding/labels.js";
import { type Sniffed, sniff } from "./encoding/sniff.js";

const NO_BYTES: Buffer = Buffer.alloc(0);
/** Bytes of the first non-ASCII run that a stream weighs against a label. */
const EVIDENCE_LENGTH = 12;
/** Text before the first non-ASCII byte that is kept, to judge the word it stands in. */
const CONTEXT_LENGTH = 32;
/** The start of a stream that is kept, to find its language in. */
const HEAD_LENGTH = 2048;
/** Fewer NUL bytes than this, or than one in `NUL_SHARE`, are strays that the readers deal with. */
const STRAY_NULS = 4;
const NUL_SHARE = 8;
/** Letters and marks of two bytes that no Chinese, Japanese or Korean text has after a number. */
const RARE_LETTER = /^(?:[\u0180-\u02ff\u0460-\u052f]|\p{Mn})/u;
const ENDS_IN_NUMBER = /\d ?$/;

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Whether UTF-8 bytes may turn up under this name. A byte order mark is never wrong, and ISO-2022 is all ASCII. */
function mayBeMislabelled({ encoding, markLength }: Sniffed): boolean {
  return markLength === 0 && !isWide(encoding) && encoding !== "iso-2022-jp";
}

/** Two bytes of GBK or Shift JIS are often UTF-8 by chance; the three bytes of a Chinese character are not. */
function overrulesLabel(bytes: Buffer, encoding: string): boolean {
  return isUtf8(bytes) && (!isMultiByte(encoding) || bytes.some((byte: number): boolean => byte >= 0xe0));
}

/** GBK's 5元 is also UTF-8, for a 5 and a rare Cyrillic letter. `run` begins with the first byte that is not ASCII. */
function refuseUtf8ByChance(before: string, run: Buffer, offset: number, rivals: () => CodePage[]): void {
  const character = run.subarray(0, 2);
  if (!RARE_LETTER.test(character.toString()) || !ENDS_IN_NUMBER.test(before)) return;
  const rival = rivals().find(({ encoding }: CodePage): boolean => isMultiByte(encoding));
  if (rival) throw likelyIn(rival, "", character, offset);
}

function firstHighByte(bytes: Buffer): number {
  return isAscii(bytes) ? -1 : bytes.findIndex((byte: number): boolean => byte >= 0x80);
}

/** Counts NUL bytes, to tell binary data from text that merely has a stray one. */
class NulGuard {
  private count = 0;

  check(bytes: Buffer, offset: number): void {
    for (let index = bytes.indexOf(0); index >= 0; index = bytes.indexOf(0, index + 1)) {
      this.count++;
      if (this.count >= STRAY_NULS && this.count * NUL_SHARE > offset + index) throw notText(offset + index);
    }
  }
}

/**
 * `charset` is the label from a Content-Type header, and `lang` the language where the input names none.
 * Throws NormalizeError 400 or 415.
 */
export function decode(bytes: Uint8Array, charset?: string, lang?: string): string {
  const buffer = asBuffer(bytes);
  const sniffed = sniff(buffer, charset, true) ?? { encoding: UTF_8, markLength: 0 };
  const { encoding, markLength } = sniffed;
  if (!mayBeMislabelled(sniffed)) return decoderFor(encoding)(buffer.subarray(markLength), markLength, true).text;
  new NulGuard().check(buffer, 0);
  const first = firstHighByte(buffer);
  const rivals = (): CodePage[] => codePagesFor(buffer.toString("latin1"), lang);
  if (overrulesLabel(buffer, encoding)) {
    if (first > 0) {
      const before = buffer.toString("latin1", Math.max(0, first - CONTEXT_LENGTH), first);
      refuseUtf8ByChance(before, buffer.subarray(first), first, rivals);
    }
    return buffer.toString();
  }
  if (encoding !== UTF_8) return decoderFor(encoding)(buffer, 0, true).text;
  try {
    return guessingDecoder("", rivals())(buffer, 0, true).text;
  } catch (error) {
    // Where the input begins as UTF-8, the place at which it stops being so says more.
    if (isUtf8(buffer.subarray(first, first + utf8Length(buffer[first] ?? 0)))) decoderFor(UTF_8)(buffer, 0, true);
    throw error;
  }
}

/** `decode` for input that comes in pieces. ASCII passes at once; the first other character settles the encoding. */
export class StreamDecoder {
  private held: Buffer = NO_BYTES;
  /** The place of `held` in the input. */
  private offset = 0;
  private sniffed: Sniffed | undefined = undefined;
  private decoder: Decoder | undefined = undefined;
  private asciiBefore = "";
  private asciiHead = "";
  private readonly nuls = new NulGuard();

  constructor(
    private readonly charset?: string,
    private readonly lang?: string,
  ) {}

  write(bytes: Uint8Array): string {
    return this.read(asBuffer(bytes), false);
  }

  end(): string {
    return this.read(NO_BYTES, true);
  }

  private read(bytes: Buffer, final: boolean): string {
    this.held = this.held.length > 0 ? Buffer.concat([this.held, bytes]) : bytes;
    const text = this.decodeHeld(final);
    // The caller may use its buffer again.
    this.held = this.held.length > 0 ? Buffer.from(this.held) : NO_BYTES;
    return text;
  }

  private decodeHeld(final: boolean): string {
    if (!this.sniffed) {
      this.sniffed = sniff(this.held, this.charset, final);
      if (!this.sniffed) return "";
      this.offset = this.sniffed.markLength;
      this.held = this.held.subarray(this.offset);
      if (!mayBeMislabelled(this.sniffed)) this.decoder = decoderFor(this.sniffed.encoding);
    }
    let ascii = "";
    if (!this.decoder) {
      const high = firstHighByte(this.held);
      ascii = this.held.toString("latin1", 0, high < 0 ? undefined : high);
      this.advance(ascii.length);
      this.asciiBefore = (this.asciiBefore + ascii.slice(-CONTEXT_LENGTH)).slice(-CONTEXT_LENGTH);
      this.asciiHead += ascii.slice(0, HEAD_LENGTH - this.asciiHead.length);
      if (high >= 0) this.decoder = this.choose(this.sniffed.encoding, final);
      if (!this.decoder) return ascii;
    }
    const { text, used } = this.decoder(this.held, this.offset, final);
    this.advance(used);
    return ascii + text;
  }

  private advance(length: number): void {
    if (this.sniffed && mayBeMislabelled(this.sniffed)) this.nuls.check(this.held.subarray(0, length), this.offset);
    this.held = this.held.subarray(length);
    this.offset += length;
  }

  /** `held` starts with the first byte that is not ASCII. Undefined while that is too little to go by. */
  private choose(encoding: string, final: boolean): Decoder | undefined {
    const wanted = encoding === UTF_8 ? utf8Length(this.held[0] ?? 0) : EVIDENCE_LENGTH;
    let evidence = this.held.subarray(0, wanted);
    const runEnd = evidence.findIndex((byte: number): boolean => byte < 0x80);
    if (runEnd >= 0) evidence = evidence.subarray(0, runEnd);
    else if (evidence.length < wanted && !final) return undefined;
    else if (evidence.length === EVIDENCE_LENGTH) evidence = evidence.subarray(0, wholeUtf8Length(evidence));
    const rivals = (): CodePage[] => codePagesFor(this.asciiHead, this.lang);
    if (overrulesLabel(evidence, encoding)) {
      refuseUtf8ByChance(this.asciiBefore, evidence, this.offset, rivals);
      return decoderFor(UTF_8);
    }
    return encoding === UTF_8 ? guessingDecoder(this.asciiBefore, rivals()) : decoderFor(encoding);
  }
}
