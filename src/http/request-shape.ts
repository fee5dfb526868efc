// JSON whose quotes a shell or an editor has spoilt counts too: it is better refused than spoken.
const JSON_START = /^(?:\[\s{0,256})?\{\s{0,256}(?:\\?["'“”]|\}|\/[/*]|(?:ssml|text|markdown|lang|items)\s{0,8}:)/i;
/** A request pasted with its code fence, or under a comment. */
const WRAPPED_JSON =
  /^(?:```|~~~|\/\/|\/\*|#)[^{]{0,512}\{\s{0,256}"(?:ssml|text|markdown|lang|strict|lexicons|offsets|emoji|render|engine)"/;

/** Whether input that nothing names a format for is meant as a JSON request. */
export function looksLikeRequest(input: string): boolean {
  const start = input.trimStart();
  return JSON_START.test(start) || WRAPPED_JSON.test(start);
}
