// "ann2@example.com" -> { form: "email", parts: ["ann", "2", "@", "example", ".", "com"] }
import { codeAt, isWordChar, matchAt } from "../support/characters.js";
import type { Conventions, Parsed } from "./conventions.js";

export interface ElectronicValue {
  form: "url" | "email" | "handle" | "ip" | "file";
  /** Runs of letters, runs of digits, and single other characters. */
  parts: string[];
  /** The runs of letters that make no word, and are spelled: "www", "pdf". */
  spelled?: ReadonlySet<string>;
}

/** Without a scheme or "www", only these make a domain; "it", "is", "to" and the like follow a missing space too often. */
const TOP_LEVEL =
  "com|org|net|edu|gov|mil|int|info|biz|io|ai|app|dev|tv|fm|co|xyz|tech|online|shop|store|site|cloud|blog|news|" +
  "uk|us|ca|au|nz|ie|de|fr|es|pt|br|mx|ar|cl|jp|cn|tw|hk|kr|ru|ua|pl|cz|nl|ch|se|dk|fi|eu|za|sg|gr|tr|hu|ro|ly|gg";
const WORDLIKE_TOP_LEVEL = "it|in|at|be|no|me|is|to|so|am|id|my";
const EXTENSIONS =
  "pdf|docx?|xlsx?|pptx?|txt|csv|json|xml|html?|php|aspx?|jpe?g|png|gif|svg|webp|mp[34]|wav|mov|avi|zip|tar|gz|rar|" +
  "exe|dll|dmg|apk|js|ts|py|md|ya?ml|css|log|ini|cfg|conf|sh|sql|rtf|odt|ssml";

// Ideographs end an address, since Chinese and Japanese put no space after it.
const LETTER = String.raw`\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{M}\d`;
const LABEL = `[${LETTER}][${LETTER}-]{0,62}`;
const PATH = String.raw`[${LETTER}\-._~:/?#@!$&*+,;=%]{0,500}`;
const TAIL = `(?![${LETTER}]|[-.@][${LETTER}])(?::\\d{1,5})?(?:/${PATH}|\\?[${LETTER}]{1,40}=${PATH})?`;

const PATTERNS: readonly (readonly [ElectronicValue["form"], RegExp])[] = [
  ["url", new RegExp(String.raw`(?:[a-z][a-z+]{1,11}://|www\d?\.(?=[${LETTER}])|mailto:)${PATH}`, "iuy")],
  ["email", new RegExp(String.raw`[${LETTER}][${LETTER}._%+&'-]{0,63}@${LABEL}(?:\.${LABEL}){1,8}(?:/${PATH})?`, "uy")],
  ["ip", /(?:(?:25[0-5]|2[0-4]\d|1?\d?\d)\.){3}(?:25[0-5]|2[0-4]\d|1?\d?\d)(?!\.?\d)(?::\d{1,5}|\/\d{1,2}(?!\d))?/y],
  [
    "url",
    new RegExp(
      String.raw`(?:${LABEL}\.){1,8}(?:${TOP_LEVEL}|COM|ORG|NET|EDU|GOV|(?<=\.(?:com?|org|gov|ac|edu|net)\.)[a-z]{2})${TAIL}`,
      "uy",
    ),
  ],
  ["url", new RegExp(String.raw`(?:${LABEL}\.){1,8}(?:${WORDLIKE_TOP_LEVEL})(?=/[${LETTER}])${TAIL}`, "uy")],
  [
    "file",
    new RegExp(
      String.raw`[${LETTER}][${LETTER}_.-]{0,100}\.(?:${EXTENSIONS}|PDF|TXT|EXE|JPG|PNG|CSV)(?![${LETTER}])`,
      "uy",
    ),
  ],
  ["file", new RegExp(String.raw`\p{sc=Hangul}[\p{sc=Hangul}\d_-]{0,60}\.(?:${EXTENSIONS})(?![${LETTER}])`, "iuy")],
  ["file", new RegExp(String.raw`[A-Z]:\\[${LETTER}_.\\-]{0,200}|~?(?:/[a-z][${LETTER}_.-]{0,60}){2,20}`, "uy")],
  ["handle", new RegExp(String.raw`@(?!\d+(?![${LETTER}_]))[\p{sc=Latin}_][${LETTER}_.]{0,40}`, "uy")],
];
/** Every form has one of these in its first word; most words do not, and are spared the patterns. */
const MAY_BE_ELECTRONIC = /[^ .@:/]{0,100}(?:@|:[/\\a-z]|\/[a-z]|\.[^ ][^ ])|[^ ]{0,100}\.\d+\.\d/y;
const ANY_DOMAIN = /(?:[a-z][a-z\d-]{1,62}\.){1,4}(?<ending>[a-z]{2,6})(?![\p{L}\d@]|[-.]\p{L})/uy;
const TRAILING_PUNCTUATION = /[.,;:!?*]$/;
const PART = /[\p{L}\p{M}]+|\d+|\S/gu;

/** Text that is known to be such an address. */
export function toElectronic(written: string, form: ElectronicValue["form"]): ElectronicValue {
  return { form, parts: written.match(PART) ?? [] };
}

const HOST = /^(?:[a-z+]+:\/*(?:[^/@]*@)?)?(?:www\d?\.)?(?<host>[^/?#:]+)/i;

/** A web address without its scheme, "www", port and path. Other forms stay whole. */
export function hostOf(address: ElectronicValue): ElectronicValue {
  const written = address.parts.join("");
  const scheme = /^[a-z+]+:(?!\d)/i.test(written) ? "" : "http://";
  const host =
    address.form === "url" && !written.startsWith("mailto:") ? HOST.exec(scheme + written)?.groups?.host : undefined;
  return host ? { ...toElectronic(host, "url"), spelled: address.spelled } : address;
}

function parseHomeDomain(text: string, at: number, domains: readonly string[]): Parsed<ElectronicValue> | undefined {
  const match = domains.length > 0 ? matchAt(ANY_DOMAIN, text, at) : null;
  if (!match || !domains.includes(match.groups?.ending ?? "")) return undefined;
  return { value: toElectronic(match[0], "url"), end: at + match[0].length };
}

export function parseElectronic(
  text: string,
  at: number,
  { domains }: Conventions,
): Parsed<ElectronicValue> | undefined {
  MAY_BE_ELECTRONIC.lastIndex = at;
  if (!MAY_BE_ELECTRONIC.test(text)) return undefined;
  if (!isWordChar(codeAt(text, at)) && isWordChar(codeAt(text, at - 1))) return undefined;
  for (const [form, pattern] of PATTERNS) {
    let written = matchAt(pattern, text, at)?.[0];
    if (!written) continue;
    while (TRAILING_PUNCTUATION.test(written.slice(-1))) written = written.slice(0, -1);
    // "5.us" and "3.de" are a number and the next sentence.
    if (form === "url" && /^\d+\.[a-z]{2}$/.test(written)) return undefined;
    return { value: toElectronic(written, form), end: at + written.length };
  }
  return parseHomeDomain(text, at, domains);
}
