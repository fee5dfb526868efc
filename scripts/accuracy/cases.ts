// A case is a request with what is expected of its answer; docs/accuracy.md has the format.

import { readFileSync } from "node:fs";
import type { Mark, Warning } from "../../src/api/answer.js";
import type { Answer, NormalizeRequest } from "../../src/index.js";
import { exactKey, type Key } from "./compare.js";

export interface Case {
  request: NormalizeRequest;
  input: string;
  lang: string;
  say?: string[];
  has?: string[];
  matches?: string;
  never?: string;
  warn?: string[];
  marks?: string[];
  status: number;
}

export interface Outcome {
  status: number;
  body: Answer & { code?: string; detail?: string };
}

const REWRITING = /<(say-as|sub|audio|metadata|lookup|math)\b.*?<\/\1>/gs;

export function readCases(file: string | URL): Case[] {
  return readFileSync(file, "utf8")
    .trimEnd()
    .split("\n")
    .map((line: string): Case => {
      const { kind: _kind, say, has, matches, never, warn, marks, status = 200, ...request } = JSON.parse(line);
      const input = request.ssml ?? request.text ?? request.markdown ?? "";
      return { request, input, lang: request.lang ?? "en-US", say, has, matches, never, warn, marks, status };
    });
}

function spanFault({ text, tokens }: Answer, input: string): string | undefined {
  if (text.trim() && tokens.length === 0) return "no tokens";
  for (const token of tokens) {
    if (!text.startsWith(token.text, token.offset)) return `offset of ${JSON.stringify(token)}`;
    const inRange = token.start >= 0 && token.start <= token.end && token.end <= input.length;
    if (!inRange || input.slice(token.start, token.end) !== token.source) return `span of ${JSON.stringify(token)}`;
  }
  return undefined;
}

/** With no reference reading: markup is silent, and the plain words outside REWRITING elements survive. */
function survivalFault(text: string, input: string): string | undefined {
  if (/<\/?[a-z][\w:-]*[\s/>]/i.test(text)) return `markup is spoken: ${text}`;
  const prose = input
    .replace(/<!--.*?-->/gs, "|")
    .replace(REWRITING, "|")
    .replace(/<[^>]*>/g, " ");
  const lost = prose.match(/(?<=\s)[a-z]{5,}(?=[\s,!?])/g)?.find((word: string): boolean => !text.includes(word));
  return lost && `lost "${lost}"`;
}

/** Whether `text` is one of the case's readings. */
export function isRight({ say, lang }: Case, text: string, key: Key): boolean {
  return say?.some((right: string): boolean => key(right, lang) === key(text, lang)) ?? false;
}

/** `has`, `matches` and `never`, which see the punctuation that tells a listener where a value ends. */
function partFault({ has, matches, never, lang }: Case, text: string): string | undefined {
  const padded = (words: string): string => ` ${exactKey(words, lang)} `;
  if (has && !has.some((part) => padded(text).includes(padded(part)))) return `said "${text}", without "${has[0]}"`;
  if (matches && !new RegExp(matches, "su").test(text)) return `said "${text}", which does not match /${matches}/`;
  const found = never ? new RegExp(never, "su").exec(text) : null;
  return found ? `said ${JSON.stringify(found[0])} in "${text}"` : undefined;
}

/** What is wrong with the answer to a case, or undefined. */
export function faultOf(test: Case, { status, body }: Outcome, key: Key): string | undefined {
  if (status !== test.status) return `status ${status}, not ${test.status}: ${JSON.stringify(body).slice(0, 200)}`;
  if (status !== 200) return body.code && body.detail ? undefined : "an error without code and detail";
  const codes = [...new Set(body.warnings.map(({ code }: Warning): string => code))].sort();
  if (test.warn && String(codes) !== String(test.warn.toSorted())) return `warned [${codes}], not [${test.warn}]`;
  const names = body.marks.map(({ name }: Mark): string => name);
  if (test.marks && String(names) !== String(test.marks)) return `marks [${names}], not [${test.marks}]`;
  if (test.say && !isRight(test, body.text, key)) return `said "${body.text}", not "${test.say[0]}"`;
  if (test.request.engine && !body.speech) return "no speech";
  const hasReading = test.say || test.has || test.matches;
  return (
    (hasReading ? undefined : survivalFault(body.text, test.input)) ??
    partFault(test, body.speech?.join("\n") ?? body.text) ??
    spanFault(body, test.input)
  );
}
