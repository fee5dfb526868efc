// A document for input that was not SSML: paragraphs, sentences, breaks and emphasis around the words.
import type { Answer, Token } from "../../api/answer.js";
import { SSML_NAMESPACE } from "../../read/ssml/document.js";
import { Draft, startTag } from "./draft.js";

export function rootAttributes(lang: string): Map<string, string> {
  return new Map(Object.entries({ version: "1.1", xmlns: SSML_NAMESPACE, "xml:lang": lang }));
}

function writeBreak(draft: Draft, { break: pause }: Token): void {
  if (!pause) return;
  const time = pause.ms === undefined ? undefined : `${pause.ms}ms`;
  draft.markup(startTag("break", Object.entries({ time, strength: pause.strength }), true));
}

export function draftFromTokens(answer: Answer, maxLength: number): Draft {
  const draft = new Draft(answer, maxLength);
  draft.markup(startTag("speak", rootAttributes(answer.lang)));
  let open: number | undefined;
  for (const { firstToken, tokenCount, paragraph } of answer.sentences) {
    const tokens = answer.tokens.slice(firstToken, firstToken + tokenCount);
    const first = tokens.find((token: Token): boolean => token.text !== "");
    if (!first) {
      for (const token of tokens) writeBreak(draft, token);
      continue;
    }
    if (open !== undefined && open !== paragraph) draft.markup("</p>");
    draft.separate(first);
    draft.markup(open === paragraph ? "<s>" : "<p><s>");
    open = paragraph;
    for (const token of tokens) {
      writeBreak(draft, token);
      draft.token(token, { emphasis: answer.styles[token.style ?? -1]?.emphasis });
    }
    draft.markup("</s>");
  }
  draft.markup(open === undefined ? "</speak>" : "</p></speak>");
  return draft;
}
