// What must hold for every input. Each check throws where it does not.
import assert from "node:assert/strict";
import { createStream, DEFAULT_LIMITS, NormalizeError, normalize } from "../../src/index.js";
import { Collector } from "../../src/write/collector.js";
import { damage } from "./inputs.js";

const formatOf = (request) => ["ssml", "text", "markdown"].find((format) => format in request);
export const inputOf = (request) => request[formatOf(request)];

/** The answer, or the refusal. Anything else that is thrown would be a 500. */
export async function outcomeOf(run) {
  try {
    return await run();
  } catch (error) {
    if (!(error instanceof NormalizeError)) throw error;
    return { refused: error.code, line: error.line, column: error.column };
  }
}

export async function streamed(request, pieces) {
  const stream = createStream(formatOf(request), request);
  const collector = new Collector(DEFAULT_LIMITS.maxWarnings);
  for (const piece of pieces) for (const message of await stream.write(piece)) collector.add(message);
  for (const message of await stream.end()) collector.add(message);
  return collector.answer;
}

const BETWEEN_TOKENS = /^[.,。、，،।։።။។]?(?: |\n\n)?$/;

export function checkSpans({ text, tokens, sentences, marks, styles, warnings }, input) {
  let [lastStart, spokenEnd] = [0, 0];
  for (const token of tokens) {
    assert.equal(input.slice(token.start, token.end), token.source, "a token's source");
    assert.ok(lastStart <= token.start && token.start <= token.end, "tokens are in source order");
    assert.ok(text.startsWith(token.text, token.offset), "a token's offset");
    assert.match(text.slice(spokenEnd, token.offset), BETWEEN_TOKENS, "only a pause and spacing stand between tokens");
    assert.ok(token.style === undefined || token.style in styles, "a token's style");
    [lastStart, spokenEnd] = [token.start, token.offset + token.text.length];
  }
  assert.equal(spokenEnd, text.length, "all of the text belongs to tokens");
  assert.equal(
    sentences.reduce((next, { firstToken, tokenCount }) => (firstToken === next ? next + tokenCount : -1), 0),
    tokens.length,
    "sentences cover the tokens",
  );
  for (const mark of marks) assert.equal(mark.offset, tokens[mark.token]?.offset ?? text.length, "a mark's offset");
  for (const { start, end } of warnings)
    assert.ok(start >= 0 && start <= end && end <= input.length, "a warning's span");
}

/** What is syntax in each format, and so need not be heard. A `sub` is heard through its alias. */
const SYNTAX = {
  text: /$^/g,
  ssml: /<!DOCTYPE.*?\]>|<!--.*?-->|<sub [^>]*>x|<[^>]*>|&#?\w+;/gs,
  // A link's address, a tag, a reference, the number of a list item, and a fence's language.
  markdown:
    /\]\([^)]*\)|<\/?[a-z][^<>]*>|&\w+;|(?<=(?:^|think>)[-+*>\d.) ]*)\d{1,9}[.)](?=\s|$)|(?<=^[-+*>\d.) ]*(?:```|~~~)).*/gim,
};
const MEANT_TO_BE_SILENT = ["skipped", "bleep"];

/** Promise 1: every letter and digit lies in a token that says something, or in a part of one that a tag cut off. */
export function checkNothingLost({ tokens, text }, input, format) {
  const heard = new Uint8Array(input.length);
  const silent = new Uint8Array(input.length);
  const written = tokens.filter(({ start, end, kind }) => start < end && kind !== "break" && kind !== "audio");
  for (const [index, { start, end, text, kind }] of written.entries()) {
    const isCutOff = kind !== "word" && [written[index - 1], written[index + 1]].some((other) => other?.kind === kind);
    if (text !== "" || (isCutOff && format !== "text")) heard.fill(1, start, end);
    if (MEANT_TO_BE_SILENT.includes(kind)) silent.fill(1, start, end);
  }
  for (const { 0: syntax, index } of input.matchAll(SYNTAX[format])) silent.fill(1, index, index + syntax.length);
  for (const { index } of input.matchAll(/[\p{L}\p{Nd}]/gu))
    assert.ok(heard[index] || silent[index], "a letter or digit is lost");
  // A say-as or a formula may spell a word.
  const plain = format === "text" ? input : tokens.map(({ kind, source }) => (kind === "word" ? source : "")).join(" ");
  for (const word of ["constructor", "naïve", "café"]) {
    const count = (within, pattern) => within.match(new RegExp(pattern, "g"))?.length ?? 0;
    assert.ok(count(text, word) >= count(plain, `(?<=\\s)${word}(?=\\s)`), "an ordinary word is lost");
  }
}

/** Promise 2. */
export function checkSpeakable({ text, warnings }) {
  const codes = warnings.map(({ code }) => code);
  assert.doesNotMatch(text, /undefined|NaN|\[object|native code|\{0\}/, "a slip of the program is spoken");
  assert.doesNotMatch(text, / {2}|^\s|\s$/, "stray white space");
  if (codes.includes("unsupported-language")) return;
  assert.doesNotMatch(text, /\p{Nd}/u, "a digit is left");
  if (!codes.includes("unspoken-text") && !codes.includes("partial-language"))
    assert.doesNotMatch(text, /(?![`´])[\p{S}\p{No}%&@#§]/u, "a symbol is left without a warning");
}

export async function checkAll(request, pieces) {
  const answer = await outcomeOf(() => normalize(request));
  assert.deepEqual(await outcomeOf(() => streamed(request, pieces)), answer, "chunking changes the answer");
  const isDamaged = request.ssml === damage.last;
  if (answer.refused) return assert.ok(isDamaged, "well-formed input is refused");
  checkSpans(answer, inputOf(request));
  checkSpeakable(answer);
  if (!isDamaged) checkNothingLost(answer, inputOf(request), formatOf(request));
}
