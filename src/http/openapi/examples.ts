// The requests that the reference shows. Their answers are computed, so they cannot drift from the service.

import { DEFAULT_LIMITS } from "../../api/limits.js";
import { createStream, type NormalizeRequest } from "../../index.js";
import { runBatch } from "../jobs/batch.js";
import type { Job, Outcome } from "../jobs/job.js";
import { runSingle } from "../jobs/single.js";
import type { ClientMessage } from "../schemas/request.js";

export const SSML_EXAMPLE: string = '<speak>Pay <mark name="m"/>$5.</speak>';

export const REQUESTS: Readonly<Record<string, NormalizeRequest>> = {
  ssml: { ssml: SSML_EXAMPLE },
  text: { text: "Gate 12 opens at 9:05.", lang: "en-US" },
  lexicon: { markdown: "Read the **W3C** note.", lexicons: [{ entries: { W3C: "web consortium" } }] },
  engine: { markdown: "Ask the **FBI** by 14:30.", engine: "polly", clock: "12" },
};
export const BROKEN_REQUEST: NormalizeRequest = { ssml: "<speak><s>Open</speak>" };
export const BATCH: { items: NormalizeRequest[] } = { items: [{ text: "2 cats" }, BROKEN_REQUEST] };

const PIECES = ["It costs $6.", "75. Thanks."];
export const CLIENT_MESSAGES: readonly ClientMessage[] = [
  { type: "start", format: "text" },
  ...PIECES.map((text: string): ClientMessage => ({ type: "text", text })),
  { type: "end" },
];

function job(value: unknown, batch: boolean): Job {
  return { batch, body: Buffer.from(JSON.stringify(value)), type: {}, query: undefined, wantsText: false };
}

function parsed(outcome: Outcome): object {
  return JSON.parse(String(outcome.body));
}

export function responseTo(request: NormalizeRequest): object {
  return parsed(runSingle(job(request, false), {}));
}

export async function batchResponse(): Promise<object> {
  return parsed(
    await runBatch(job(BATCH, true), { limits: DEFAULT_LIMITS }, { maxItems: BATCH.items.length, tight: false }),
  );
}

export async function serverMessages(): Promise<object[]> {
  const stream = createStream("text");
  return (
    await Promise.all([...PIECES.map((piece: string): Promise<object[]> => stream.write(piece)), stream.end()])
  ).flat();
}

export function asLines(messages: readonly object[]): string {
  return messages.map((message: object): string => `${JSON.stringify(message)}\n`).join("");
}
