// What stands between the tokens of a message.
import type { SentenceMessage, Token } from "../../api/answer.js";
import type { OffsetUnit } from "../../api/request.js";
import { measure } from "../../read/source.js";
import type { Neighbours } from "./letters.js";

export interface Placed {
  token: Token;
  /** Before it in the text: punctuation that belongs to no token, then white space. */
  sign: string;
  space: string;
  neighbours: Neighbours;
}

export function placeTokens({ text, separator, offset, tokens }: SentenceMessage, unit: OffsetUnit): Placed[] {
  const spoken = tokens.filter((token) => token.text !== "");
  let count = 0;
  let at = 0;
  let offsetAt = offset;
  return tokens.map((token) => {
    if (token.text === "") return { token, sign: "", space: "", neighbours: { before: undefined, after: undefined } };
    const from = at;
    for (; offsetAt < token.offset && at < text.length; at++) offsetAt += measure(text, at, at + 1, unit);
    const gap = (count === 0 ? separator : "") + text.slice(from, at);
    offsetAt += measure(token.text, 0, token.text.length, unit);
    at += token.text.length;
    const sign = gap.trimEnd();
    const neighbours = { before: spoken[count - 1], after: spoken[++count] };
    return { token, sign, space: gap.slice(sign.length), neighbours };
  });
}
