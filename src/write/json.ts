// An answer as JSON bytes. Tokens are most of it, and writing them straight to bytes takes about half of what
// JSON.stringify and encoding its result do.
import type { Answer, Token } from "../api/answer.js";

const PLAIN_KEY_COUNT = 6;
/** More than the keys, punctuation and numbers of a plain token take. */
const TOKEN_OVERHEAD = 128;
const SCRATCH_BYTES = 64 * 1024;

function bytesOf(key: string): Uint8Array {
  return Uint8Array.from(Buffer.from(key));
}

// Only the service writes JSON; the annotations let a bundler leave this file out.
const KIND = /* @__PURE__ */ bytesOf('{"kind":"');
const TEXT = /* @__PURE__ */ bytesOf('","text":"');
const OFFSET = /* @__PURE__ */ bytesOf('","offset":');
const SOURCE = /* @__PURE__ */ bytesOf(',"source":"');
const START = /* @__PURE__ */ bytesOf('","start":');
const END = /* @__PURE__ */ bytesOf(',"end":');

/** Used only within one synchronous call, so all calls can share it. */
const scratch = /* @__PURE__ */ Buffer.allocUnsafeSlow(SCRATCH_BYTES);

/** Each of these writes to `scratch` from `at`, and returns where it ended. */
function putKey(key: Uint8Array, at: number): number {
  for (let index = 0; index < key.length; index++) scratch[at + index] = key[index] as number;
  return at + key.length;
}

/** A string that needs no escape and no encoding; for any other it returns -1. */
function putPlain(text: string, at: number): number {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 32 || code > 126 || code === 34 || code === 92) return -1;
    scratch[at + index] = code;
  }
  return at + text.length;
}

function putWhole(number: number, at: number): number {
  let end = at + 1;
  for (let rest = number; rest >= 10; rest = Math.floor(rest / 10)) end++;
  for (let index = end - 1, rest = number; index >= at; index--, rest = Math.floor(rest / 10))
    scratch[index] = 48 + (rest % 10);
  return end;
}

/** Returns -1 for a token with further keys or other than plain strings, and where there is no room. */
function putPlainToken(token: Token, at: number): number {
  const { kind, text, offset, source, start, end } = token;
  let keyCount = 0;
  for (const _key in token) keyCount++;
  if (keyCount !== PLAIN_KEY_COUNT || at + TOKEN_OVERHEAD + kind.length + text.length + source.length > SCRATCH_BYTES)
    return -1;
  const afterKind = putPlain(kind, putKey(KIND, at));
  const afterText = afterKind < 0 ? -1 : putPlain(text, putKey(TEXT, afterKind));
  const afterSource =
    afterText < 0 ? -1 : putPlain(source, putKey(SOURCE, putWhole(offset, putKey(OFFSET, afterText))));
  if (afterSource < 0) return -1;
  const last = putWhole(end, putKey(END, putWhole(start, putKey(START, afterSource))));
  scratch[last] = 125;
  return last + 1;
}

/** The bytes of `before`, the tokens with commas between them, and `after`, in one piece where they are few. */
export function encodeTokens(before: string, tokens: readonly Token[], after: string): Buffer[] {
  const pieces: Buffer[] = [];
  let length = 0;
  const takeScratch = (): void => {
    const piece = Buffer.allocUnsafe(length);
    scratch.copy(piece, 0, 0, length);
    pieces.push(piece);
    length = 0;
  };
  // A UTF-16 unit takes at most three bytes, and a comma may follow.
  const put = (json: string): void => {
    if (length + 3 * json.length >= SCRATCH_BYTES) takeScratch();
    if (3 * json.length >= SCRATCH_BYTES) pieces.push(Buffer.from(json));
    else length += scratch.write(json, length);
  };
  put(before);
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    if (index > 0) scratch[length++] = 44;
    const end = putPlainToken(token, length);
    if (end >= 0) length = end;
    else put(JSON.stringify(token));
  }
  put(after);
  takeScratch();
  return pieces;
}

/** The JSON of an answer up to its first token, and from its last. */
export function aroundTokens({ text, lang, tokens: _tokens, ...rest }: Answer): [head: string, tail: string] {
  return [
    `{"text":${JSON.stringify(text)},"lang":${JSON.stringify(lang)},"tokens":[`,
    `],${JSON.stringify(rest).slice(1)}`,
  ];
}

/** The bytes of `JSON.stringify(answer)`. */
export function encodeAnswer(answer: Answer): Buffer {
  const [head, tail] = aroundTokens(answer);
  const pieces = encodeTokens(head, answer.tokens, tail);
  return pieces.length === 1 ? (pieces[0] as Buffer) : Buffer.concat(pieces);
}
