import type { Answer } from "../api/answer.js";
import type { Limits } from "../api/limits.js";
import type { InputFormat } from "../api/request.js";
import { DocumentRewriter } from "../write/ssml/from-document.js";
import { draftFromTokens } from "../write/ssml/from-tokens.js";
import { parseNodes } from "../write/ssml/nodes.js";
import { guardWords } from "./guard.js";

/** What a model thought need not be well-formed. Spaces in its place keep the positions. */
function withoutSkipped(input: string, { tokens }: Answer): string {
  let kept = "";
  for (const { kind, start, end } of tokens)
    if (kind === "skipped" && start >= kept.length) kept += input.slice(kept.length, start) + " ".repeat(end - start);
  return kept + input.slice(kept.length);
}

/** The answer as an SSML document for an engine. The answer's positions must count UTF-16 units. */
export function renderSsml(answer: Answer, input: string, format: InputFormat, limits: Limits): string {
  const draft =
    format === "ssml"
      ? new DocumentRewriter(
          answer,
          parseNodes(withoutSkipped(input, answer), limits),
          limits.maxAnswerLength,
        ).rewrite()
      : draftFromTokens(answer, limits.maxAnswerLength);
  return guardWords(draft, answer, limits);
}
