// `data:` URIs (RFC 2397).
import { decode } from "../read/decode.js";

export function isDataUri(uri: string): boolean {
  return /^data:/i.test(uri);
}

/** The `charset` parameter of a media type. */
export function charsetOf(mediaType: string): string | undefined {
  return /;\s*charset="?(?<label>[^";\s]+)/i.exec(mediaType)?.groups?.label;
}

export function readDataUri(uri: string): string {
  const comma = uri.indexOf(",");
  if (comma < 0) throw new Error("the data URI has no comma before its content");
  const header = uri.slice(0, comma);
  // People leave characters unescaped; as Latin-1, each byte of their UTF-8 is one character.
  const content = Buffer.from(uri.slice(comma + 1))
    .toString("latin1")
    .replace(/%[\da-f]{2}/gi, (escaped: string): string => String.fromCharCode(Number.parseInt(escaped.slice(1), 16)));
  return decode(Buffer.from(content, /;\s*base64$/i.test(header) ? "base64" : "latin1"), charsetOf(header));
}
