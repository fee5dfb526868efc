const DOCUMENT_START = /^<(?:\?xml|!DOCTYPE|!--|speak[\s>]|sapi[\s>])/i;
/** An end tag, an empty element or a tag with an attribute: `a < b` and `<ann@example.com>` are none of these. */
const TAG = /<(?:\/[a-z][\w:.-]{0,64}\s{0,8}>|[a-z][\w:.-]{0,64}(?:\s{0,8}\/>|\s{1,64}[a-z][\w:.-]{0,64}\s{0,8}=))/i;

/** The format of an input that nothing names. Markdown cannot be told from text, so it is never guessed. */
export function ssmlOrText(input: string): "ssml" | "text" {
  return DOCUMENT_START.test(input.trimStart()) || TAG.test(input) ? "ssml" : "text";
}
